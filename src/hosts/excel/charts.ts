import type { Chart } from '../../present/sheets/description';
import { COLORS, SERIES_COLORS } from '../../present/sheets/styles';
import { type Decoration, setting } from './decorations';

const TYPES = {
  scatter: 'XYScatterLines',
  column: 'ColumnClustered',
  bar: 'BarClustered',
  tornado: 'BarClustered',
} as const;

/** A chart needs a source to be made, and guesses series from it. */
export async function addChart(sheet: Excel.Worksheet, chart: Chart): Promise<{ name: string; guesses: number }> {
  const drawn = sheet.charts.add(TYPES[chart.kind], sheet.getRange(chart.series[0]!.y), 'Columns').load('name');
  const guessed = drawn.series.load('items/name');
  await sheet.context.sync();
  return { name: drawn.name, guesses: guessed.items.length };
}

/** Puts the chart's own series in place of the guessed ones, and moves it off the figures. */
export function plot(sheet: Excel.Worksheet, drawn: Excel.Chart, guesses: number, { series, over }: Chart): void {
  for (let index = guesses - 1; index >= 0; index--) drawn.series.getItemAt(index).delete();
  for (const { name, x, y } of series) {
    const added = drawn.series.add(name);
    added.setValues(sheet.getRange(y));
    added.setXAxisValues(sheet.getRange(x));
  }
  const [from = over, to] = over.split(':');
  drawn.setPosition(from, to);
}

export function chartDecorations(name: string, chart: Chart): Decoration[] {
  const { kind, series, xFormat, yFormat } = chart;
  const parts: Decoration[] = [];
  const add = (what: string, draw: (drawn: Excel.Chart) => void): void =>
    void parts.push(setting(what, (sheet) => draw(sheet.charts.getItem(name))));

  add('chart titles', ({ title }) => (title.text = chart.title));
  add('axis titles', ({ axes }) => {
    axes.categoryAxis.title.text = chart.xTitle;
    axes.valueAxis.title.text = chart.yTitle;
  });
  add('legends', ({ legend }) => {
    legend.visible = series.length > 1;
    if (series.length > 1) legend.position = 'Bottom';
  });
  add('axis labels', ({ axes: { categoryAxis, valueAxis } }) => {
    if (xFormat) categoryAxis.numberFormat = xFormat;
    if (yFormat) valueAxis.numberFormat = yFormat;
    categoryAxis.tickLabelPosition = valueAxis.tickLabelPosition = 'Low';
  });
  add('chart gridlines', ({ axes }) => {
    axes.categoryAxis.majorGridlines.visible = false;
    axes.valueAxis.majorGridlines.format.line.color = COLORS.line;
  });
  if (chart.fromZero) add('axes that start at 0', ({ axes }) => (axes.valueAxis.minimum = 0));
  if (kind === 'bar' || kind === 'tornado')
    add('order of bars', ({ axes }) => (axes.categoryAxis.reversePlotOrder = true));

  series.forEach((_, index) => {
    const color = SERIES_COLORS[index % SERIES_COLORS.length]!;
    const style = (what: string, draw: (line: Excel.ChartSeries) => void): void =>
      add(what, (drawn) => draw(drawn.series.getItemAt(index)));
    if (kind === 'scatter') {
      style('chart colours', (line) => {
        line.format.line.color = color;
        line.markerBackgroundColor = line.markerForegroundColor = color;
      });
      style('chart markers', (line) => {
        line.markerSize = 5;
        line.markerStyle = 'Circle';
      });
    } else {
      style('chart colours', (bars) => bars.format.fill.setSolidColor(color));
      style('spacing of bars', (bars) => {
        bars.gapWidth = 50;
        if (kind === 'tornado') bars.overlap = 100;
      });
    }
  });
  return parts;
}
