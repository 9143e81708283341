// The one page that a manager reads.
import { OUTPUT } from '../../../model/outputs';
import { type Content, ONE_PAGE } from '../../sheets/description';
import { inCurrency } from '../../sheets/money';
import { outputFormat, PERCENT, WHOLE, withUnit } from '../../sheets/number-formats';
import { formula, offset, Sheet } from '../../sheets/sheet';
import { definedName } from '../formulas/notation';
import { nounOf } from './checks';
import type { Layout } from './columns';
import type { List } from './list';
import type { RowsSheet } from './rows-sheet';
import { summedFigures, type Totals } from './totals';
import { countOf, headlineFormula, smallPrint, subtitleOf } from './wording';

const COLUMNS = 9;
const [TOP_CHART_ROWS, COST_CHART_ROWS] = [16, 13];
const TITLES = { items: 'Stock plan', network: 'Network plan', portfolio: 'Stock plan under a limit' } as const;

const across = (row: number): string => offset(`B${row}`, 0, 0, 1, COLUMNS);
const orDash = (text: string): Content => formula(`IFERROR(${text},"–")`);

/** Whole numbers, unless the list is so small that they would hide the figure. */
function formatOf(name: 'total_cost' | 'stock_value' | 'average_stock' | 'emissions', { planned }: List): string {
  return planned.reduce((sum, { plan }) => sum + plan[name], 0) < 100 ? '#,##0.00' : WHOLE;
}

/** Returns the next free row. */
function writeTiles(sheet: Sheet, row: number, list: List, { shows }: Layout): number {
  const stock = shows.value ? 'stock_value' : 'average_stock';
  const tiles: [label: string, name: string, format: string, isShown: boolean][] = [
    ['Cost ($/year)', 'total_cost', formatOf('total_cost', list), true],
    ['Saving against today ($/year)', 'saving', formatOf('total_cost', list), shows.today],
    [`Stock tied up (${OUTPUT[stock].unit})`, stock, formatOf(stock, list), true],
    ['Emissions (tonnes/year)', 'emissions', formatOf('emissions', list), shows.tonnes],
    ['Service promised', 'fill_rate', PERCENT, true],
    ['Service delivered on past sales', 'delivered', PERCENT, shows.delivered],
  ];
  const shown = tiles.filter(([, , , isShown]) => isShown);
  shown.forEach(([label, name, format], index) => {
    const tile = offset(`B${row}`, 2 * Math.floor(index / 3), 3 * (index % 3), 1, 3);
    sheet.paragraph(tile, inCurrency(label, list.currency), 17, 'note');
    sheet.paragraph(offset(tile, 1, 0, 1, 3), orDash(definedName(name)), 27, 'figure');
    sheet.format(offset(tile, 1, 0), format);
  });
  const gap = row + 2 * Math.ceil(shown.length / 3);
  sheet.rowHeights[gap] = 6;
  return gap + 1;
}

/** Returns the next free row. */
function writeComparison(sheet: Sheet, row: number, list: List, layout: Layout): number {
  const compared = list.planned.filter(({ today }) => today).length;
  const scope = compared < list.planned.length ? `, for the ${countOf(compared, list)} that can be compared` : '';
  const lines = [
    ...summedFigures(layout).map(
      (name) => [name, withUnit(OUTPUT[name], list.currency), formatOf(name, list)] as const,
    ),
    ['fill_rate', 'Service promised', PERCENT] as const,
    ...(layout.shows.delivered ? [['delivered', 'Service delivered on past sales', PERCENT] as const] : []),
  ];
  const spaced = (label: Content, ...figures: Content[]): Content[] => [
    label,
    null,
    null,
    ...figures.flatMap((figure) => [null, figure]),
  ];
  const header = `B${row + 1}`;
  sheet.put(`B${row}`, `Against today${scope}`, 'section');
  sheet.write(header, [
    spaced(null, 'Today', 'This plan', 'Change'),
    ...lines.map(([name, label]) => {
      const [today, plan] = [definedName(`today_${name}`), definedName(`compared_${name}`)];
      return spaced(label, orDash(today), orDash(plan), orDash(`ROUND(${plan}-${today},6)`));
    }),
  ]);
  sheet.table(header, lines.length, [undefined, ...Array<string>(COLUMNS - 1).fill('General')]);
  lines.forEach(([, , format], index) => {
    sheet.format(offset(header, index + 1, 4, 1, 3), format);
    sheet.format(offset(header, index + 1, 8), `+${format};-${format};${format}`);
  });
  return row + lines.length + 3;
}

function writeTop(sheet: Sheet, row: number, list: List, layout: Layout, rows: RowsSheet, { top }: Totals): number {
  const { shows, rankedBy } = layout;
  const stock = shows.value ? 'stock_value' : 'average_stock';
  const cost = formatOf('total_cost', list);
  const columns: [key: string, heading: string, format: string][] = [
    ['order_quantity', 'Order quantity', outputFormat('order_quantity')!],
    ['reorder_point', 'Reorder point', outputFormat('reorder_point')!],
    ['total_cost', 'Cost ($/year)', cost],
    shows.today ? ['saving', 'Saving ($/year)', cost] : [stock, `Stock (${OUTPUT[stock].unit})`, formatOf(stock, list)],
    ['fill_rate', 'Service promised', PERCENT],
  ];
  const header = `B${row + 1}`;
  const which = top.length < list.planned.length ? `The ten ${nounOf(list)}s that matter most` : `The ${nounOf(list)}s`;
  sheet.put(`B${row}`, `${which}, by ${rankedBy === 'saving' ? 'change in cost' : 'cost'}`, 'section');
  const lines = top.map(({ name, place }) => {
    const of = (key: string): string => `INDEX(${rows.column(key)},${place})`;
    const flag = `IF(${of('alarm')}>0,"Fault",IF(${of('doubted')}+${of('today_doubted')}>0,"Doubt",IF(${of('overtyped')}>0,"Overtyped","")))`;
    return [formula(name), null, null, ...columns.map(([key]) => orDash(of(key))), formula(flag)];
  });
  const headings = columns.map(([, heading]) => inCurrency(heading, list.currency));
  // The last column has no heading, as it is empty until a row is flagged.
  sheet.write(header, [[list.kind.kind === 'network' ? 'Retailer' : 'Item', null, null, ...headings, null], ...lines]);
  sheet.table(header, lines.length, [
    undefined,
    undefined,
    undefined,
    ...columns.map(([, , format]) => format),
    undefined,
  ]);
  sheet.rowHeights[row + 1] = 32;
  const flags = offset(header, 1, COLUMNS - 1, lines.length);
  sheet.highlights.push({ range: flags, when: `${offset(flags, 0, 0)}="Fault"`, style: 'bad' });
  return row + lines.length + 3;
}

export function summarySheet(list: List, layout: Layout, rows: RowsSheet, totals: Totals): Sheet {
  const sheet = new Sheet('Summary', TITLES[list.kind.kind], subtitleOf(list), [10, 10, 13, 11, 11, 15, 13, 11, 12]);
  sheet.paragraph(across(4), formula(headlineFormula(list, layout)), 68, 'headline');
  sheet.paragraph(across(6), formula(definedName('status')), 62, 'good');
  for (const row of [3, 5, 7]) sheet.rowHeights[row] = 6;
  sheet.names.push({ name: definedName('recommendation'), range: 'B4' });
  sheet.highlights.push(
    { range: across(4), when: `NOT(${definedName('sound')})`, style: 'bad' },
    { range: across(6), when: `NOT(${definedName('checks_pass')})`, style: 'bad' },
  );
  const belowTiles = writeTiles(sheet, 8, list, layout);
  const topRow = layout.shows.today ? writeComparison(sheet, belowTiles, list, layout) : belowTiles;
  const chartRow = writeTop(sheet, topRow, list, layout, rows, totals);

  const bars = { kind: 'bar', yTitle: inCurrency('$/year', list.currency), yFormat: WHOLE } as const;
  const besides = layout.shows.value && layout.terms.includes('annual_purchases');
  sheet.charts.push(
    {
      ...bars,
      title: layout.rankedBy === 'saving' ? 'Saving against today' : 'The largest costs',
      xTitle: list.kind.kind === 'network' ? 'Retailer' : 'Item',
      fromZero: layout.rankedBy !== 'saving',
      series: [totals.topSeries],
      over: offset(`B${chartRow}`, 0, 0, TOP_CHART_ROWS, COLUMNS),
    },
    {
      ...bars,
      title: besides ? 'Costs besides the goods' : 'Where the money goes',
      xTitle: 'Cost',
      fromZero: true,
      series: [totals.costSeries],
      over: offset(`B${chartRow}`, TOP_CHART_ROWS, 0, COST_CHART_ROWS, COLUMNS),
    },
  );
  sheet.paragraph(across(chartRow + TOP_CHART_ROWS + COST_CHART_ROWS), smallPrint(list, layout), 88, 'fine');
  sheet.print = ONE_PAGE;
  return sheet;
}
