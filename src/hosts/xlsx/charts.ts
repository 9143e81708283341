import { parseRange, qualified } from '../../present/sheets/address';
import type { Chart } from '../../present/sheets/description';
import { COLORS, SERIES_COLORS } from '../../present/sheets/styles';
import type { SheetChart } from './library';

type Axis = NonNullable<NonNullable<SheetChart['axes']>['y']>;

const hex = (color: string): string => color.slice(1);

function axis(title: string, formatCode: string | undefined): Axis {
  return {
    title,
    axisTitleBold: true,
    ...(formatCode && { numberFormat: { formatCode, sourceLinked: false } }),
    tickLblPos: 'low',
    majorTickMark: 'none',
    minorTickMark: 'none',
    labelFontSize: 9,
    labelColor: hex(COLORS.ink),
  };
}

export function chartOf(chart: Chart, sheet: string): SheetChart {
  const isScatter = chart.kind === 'scatter';
  const horizontal = chart.kind === 'bar' || chart.kind === 'tornado';
  const reference = (range: string): string => (range.includes('!') ? range : qualified({ sheet, range }));
  const series = chart.series.map(({ name, x, y }, index) => {
    const color = hex(SERIES_COLORS[index % SERIES_COLORS.length]!);
    const marker = { symbol: 'circle', size: 5, fill: color, line: color } as const;
    return {
      name,
      categories: reference(x),
      values: reference(y),
      color,
      ...(isScatter && { stroke: { width: 1.75 }, marker }),
    };
  });
  const { row, column, rows, columns } = parseRange(chart.over);
  return {
    ...(isScatter
      ? { type: 'scatter', scatterStyle: 'lineMarker' }
      : { type: horizontal ? 'bar' : 'column', gapWidth: 50, overlap: chart.kind === 'tornado' ? 100 : 0 }),
    series,
    anchor: { from: { row, col: column }, to: { row: row + rows, col: column + columns } },
    varyColors: false,
    title: chart.title,
    altText: chart.title,
    titleFontSize: 12,
    titleBold: true,
    titleColor: hex(COLORS.brand),
    legend: series.length > 1 && 'bottom',
    dispBlanksAs: 'gap',
    chartSpaceFillColor: 'FFFFFF',
    chartSpaceBorderColor: hex(COLORS.line),
    axes: {
      x: {
        ...axis(chart.xTitle, chart.xFormat),
        ...(horizontal && { reverse: true, axisTitleRotation: -90 }),
      },
      y: {
        ...axis(chart.yTitle, chart.yFormat),
        ...(chart.fromZero && { scale: { min: 0 } }),
        gridlines: { major: true },
        crossBetween: isScatter ? 'midCat' : 'between',
        ...(horizontal ? { tickLblPos: 'high' } : { axisTitleRotation: -90 }),
      },
    },
  };
}
