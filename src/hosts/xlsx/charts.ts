import type { Worksheet } from '@cj-tech-master/excelts';
import { parseRange, qualified } from '../../sheets/address';
import type { Chart } from '../../sheets/description';
import { COLORS, SERIES_COLORS } from '../../sheets/styles';

type ChartOptions = Parameters<Worksheet['addChart']>[0];
type AxisOptions = NonNullable<ChartOptions['valueAxis']>;

const hex = (color: string): string => color.slice(1);
const text = (points: number, color: string, bold: boolean = false): AxisOptions['txPr'] => ({
  size: points * 100,
  bold,
  color: { srgb: hex(color) },
});

function axis(title: string, numFmt: string | undefined): AxisOptions {
  return {
    title,
    titleOptions: { overlay: false },
    ...(numFmt && { numFmt, numFmtLinked: false }),
    tickLblPos: 'low',
    majorTickMark: 'none',
    minorTickMark: 'none',
    txPr: text(9, COLORS.ink),
    lineColor: hex(COLORS.line),
  };
}

export function addChart(sheet: Worksheet, chart: Chart): void {
  const isScatter = chart.kind === 'scatter';
  const horizontal = chart.kind === 'bar' || chart.kind === 'tornado';
  const reference = (range: string): string => (range.includes('!') ? range : qualified({ sheet: sheet.name, range }));
  const series = chart.series.map(({ name, x, y }, index) => {
    const color = hex(SERIES_COLORS[index % SERIES_COLORS.length]!);
    const marker = { symbol: 'circle', size: 5, fill: color, border: color } as const;
    return isScatter
      ? { name, xValues: reference(x), values: reference(y), line: color, lineWidth: 1.75, marker, smooth: false }
      : { name, categories: reference(x), values: reference(y), fill: color, invertIfNegative: false };
  });
  const options: ChartOptions = {
    ...(isScatter
      ? { type: 'scatter', scatterStyle: 'lineMarker' }
      : {
          type: 'bar',
          barDir: horizontal ? 'bar' : 'col',
          grouping: 'clustered',
          gapWidth: 50,
          overlap: chart.kind === 'tornado' ? 100 : 0,
        }),
    series,
    varyColors: false,
    title: { paragraphs: [{ runs: [{ text: chart.title, properties: text(12, COLORS.brand, true) }] }] },
    titleOptions: { overlay: false },
    showLegend: series.length > 1,
    legendPosition: 'b',
    displayBlanksAs: 'gap',
    categoryAxis: {
      ...axis(chart.xTitle, chart.xFormat),
      majorGridlines: false,
      ...(horizontal && { orientation: 'maxMin', tickLblSkip: 1 }),
    },
    valueAxis: {
      ...axis(chart.yTitle, chart.yFormat),
      majorGridlines: true,
      crossBetween: isScatter ? 'midCat' : 'between',
      majorGridlinesStyle: { border: hex(COLORS.line) },
      ...(horizontal && { tickLblPos: 'high' }),
    },
  };
  const { row, column, rows, columns } = parseRange(chart.over);
  sheet.addChart(options, { tl: { row, col: column }, br: { row: row + rows, col: column + columns } });
}
