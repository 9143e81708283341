import type { Chart } from '../../sheets/description';
import { COLORS, SERIES_COLORS } from '../../sheets/styles';

const TYPES = {
  scatter: 'XYScatterLines',
  column: 'ColumnClustered',
  bar: 'BarClustered',
  tornado: 'BarClustered',
} as const;

function drawSeries(sheet: Excel.Worksheet, drawn: Excel.Chart, { kind, series }: Chart): void {
  series.forEach(({ name, x, y }, index) => {
    const color = SERIES_COLORS[index % SERIES_COLORS.length]!;
    const added = drawn.series.add(name);
    added.setValues(sheet.getRange(y));
    added.setXAxisValues(sheet.getRange(x));
    if (kind === 'scatter') {
      added.format.line.color = added.markerBackgroundColor = added.markerForegroundColor = color;
      added.markerStyle = 'Circle';
      added.markerSize = 5;
    } else {
      added.format.fill.setSolidColor(color);
      added.gapWidth = 50;
      if (kind === 'tornado') added.overlap = 100;
    }
  });
}

function drawAxes({ axes: { categoryAxis, valueAxis } }: Excel.Chart, chart: Chart): void {
  categoryAxis.title.text = chart.xTitle;
  valueAxis.title.text = chart.yTitle;
  if (chart.xFormat) categoryAxis.numberFormat = chart.xFormat;
  if (chart.yFormat) valueAxis.numberFormat = chart.yFormat;
  categoryAxis.tickLabelPosition = valueAxis.tickLabelPosition = 'Low';
  categoryAxis.majorGridlines.visible = false;
  valueAxis.majorGridlines.format.line.color = COLORS.line;
  if (chart.kind === 'bar' || chart.kind === 'tornado') categoryAxis.reversePlotOrder = true;
}

export async function drawChart(sheet: Excel.Worksheet, chart: Chart): Promise<void> {
  // A chart needs a source to be made, and guesses series from it. Those give way to explicit ones.
  const drawn = sheet.charts.add(TYPES[chart.kind], sheet.getRange(chart.series[0]!.y), 'Columns');
  const guessed = drawn.series.load('items/name');
  await sheet.context.sync();
  for (const series of [...guessed.items].reverse()) series.delete();
  drawSeries(sheet, drawn, chart);
  drawAxes(drawn, chart);
  drawn.title.text = chart.title;
  drawn.legend.visible = chart.series.length > 1;
  if (chart.series.length > 1) drawn.legend.position = 'Bottom';
  const [from = chart.over, to] = chart.over.split(':');
  drawn.setPosition(from, to);
}
