// The plan for a planner's own items or retailers: a row for each, with the assumptions and the data to the right.
import { Dataset } from '../../../import/dataset';
import type { HistoryChoice } from '../../../import/history/choices';
import { EXPRESS_OPTIONS } from '../../../model/choices/deliveries';
import type { AnyInputName } from '../../../model/inputs';
import { absolute, columnLetters, parseRange, qualified, type Reference } from '../../sheets/address';
import { modelPicker } from '../../sheets/input-block';
import { currencyLabel, inCurrency, moneyPrefixFormula } from '../../sheets/money';
import { MONEY, PERCENT, WHOLE } from '../../sheets/number-formats';
import { amountFormula } from '../../sheets/recommendation';
import { formula, offset, quoted, Sheet } from '../../sheets/sheet';
import { FIT_FIELDS } from '../../tables/history-tables';
import { NOTHING_TO_NOTE, textOf } from '../../wording';
import type { ListPlace } from '../names';
import { placeInCopy, type Review, rowsUnderHeader, STEADY_DEMAND, stockColumn, type Trial } from '../review';
import type { Assumption } from '../review/questions';
import type { SalesReading } from '../review/sales';
import { GROWN, outgrownFormula, writeHeadline } from './growth';
import {
  ASSUMED,
  ASSUMPTION_WIDTHS,
  formatLike,
  type Total,
  UNITS,
  writeAssumptions,
  writeCopy,
  writeTotals,
} from './parts';
import { NO_DEVIATION, type ResultColumn, ResultTable, TEXT_WIDTH } from './results';

export interface PlanSheet {
  readonly sheet: Sheet;
  readonly place: ListPlace;
  readonly results: ResultTable;
  /** The sales as the plan reads them, and the arguments that follow them in STOCK_PATH. */
  readonly sales?: { readonly at: Reference; readonly period: string };
}

const BOUGHT: readonly ResultColumn[] = [
  ['order_quantity', WHOLE],
  ['reorder_point', UNITS],
  ['order_now', WHOLE],
  ['safety_stock', UNITS],
  ['lead_time_days', WHOLE],
  ['fill_rate', PERCENT],
  ['total_cost', WHOLE],
  ['stock_value', WHOLE],
  ['emissions', MONEY],
];
const SUPPLIED: readonly ResultColumn[] = [
  ['order_quantity', UNITS],
  ['reorder_point', UNITS],
  ['shipments', WHOLE],
  ['batch_size', WHOLE],
  ['production_rate', WHOLE],
  ['retailer_cost', WHOLE],
  ['manufacturer_cost', WHOLE],
  ['total_cost', WHOLE],
  ['emissions', MONEY],
];
const EMISSION_INPUTS: readonly AnyInputName[] = [
  'emission_base',
  'delivery_emissions',
  'storage_emissions',
  'freight_mode',
  ...EXPRESS_OPTIONS.map(({ emissions }) => emissions),
];
const [NAME_WIDTH, MARK_WIDTH, FIGURE_WIDTH] = [24, 10, 12];
const CHARTED = 12;
const [TOTALS, HEADER] = ['B5', 'B8'];

interface Data {
  readonly items: string;
  readonly today?: string;
  readonly history?: Reference;
  readonly sales?: PlanSheet['sales'];
  /** Where the items are FIT's table: the column of its doubts, under an empty cell. */
  readonly fit?: { readonly doubts: string; readonly period?: string };
}

/** The sales as the planner's choices read them. Returns their range. */
function writeSales(
  sheet: Sheet,
  at: string,
  { from, history, size }: SalesReading,
  choices: readonly HistoryChoice[],
): string {
  const given = [history!.period, ...choices.flat()].map((each) => (typeof each === 'number' ? each : quoted(each)));
  sheet.put(at, formula(`SSCM.SALES(${qualified(from.at)},${given.join(',')})`));
  sheet.style(offset(at, 0, 0, 1, size![1]), 'header');
  return offset(at, 0, 0, ...size!);
}

/** The data as it is read, to the right of the plan and row for row with it. */
function writeData(sheet: Sheet, at: string, { table, sales, draft }: Review, rows: number): Data {
  const width = table ? table.used.columns.length + table.today.length : FIT_FIELDS.length + 1;
  sheet.put(offset(at, -1, 0), 'Your data, as it is read. Change it on your own sheet.', 'note');
  const filled = table ? width : width + 1;
  const copied =
    sales && draft.choices?.length ? writeSales(sheet, offset(at, 0, filled + 1), sales, draft.choices) : undefined;
  sheet.columnWidths.push(2, ...Array<number>(filled + (copied ? 1 + sales!.size![1] : 0)).fill(13));
  const history = copied ? { sheet: sheet.name, range: copied } : sales?.from.at;
  if (table) {
    const all = writeCopy(sheet, at, { ...table.used, columns: [...table.used.columns, ...table.today] });
    return {
      items: offset(at, 0, 0, rows + 1, table.used.columns.length),
      today: table.today.length > 0 ? all : undefined,
      history,
      sales: history && { at: history, period: '' },
    };
  }
  if (draft.period) sheet.put(offset(at, -3, 0), 'Period', 'note');
  const periodCell = draft.period && sheet.put(offset(at, -3, 1), draft.period);
  const period = draft.period ? `,${quoted(draft.period)}` : '';
  sheet.put(at, formula(`SSCM.FIT(${qualified(history!)}${periodCell ? `,${periodCell}` : ''})`));
  // What FIT says of every item is said once here, and puts none in doubt.
  const common = sheet.put(offset(at, -2, 0), textOf(sales!.history!.issues) || null, 'note');
  const notes = absolute(offset(at, 1, width - 1, rows));
  const doubts = `IF(${notes}="${NOTHING_TO_NOTE}","",TRIM(SUBSTITUTE(${notes},${common}&"","")))`;
  sheet.put(offset(at, 1, width), formula(doubts), 'note');
  sheet.style(offset(at, 0, 0, 1, width), 'header');
  return {
    items: offset(at, 0, 0, rows + 1, width),
    sales: { at: history!, period },
    fit: { doubts: offset(at, 0, width, rows + 1), period: periodCell },
  };
}

/** Returns the cell that says whether the planner's tables have outgrown the sheet. */
function writeWatch(sheet: Sheet, at: string, { table, sales }: Review): string {
  const watched = [
    ...(table ? [{ at: table.used.from.at }] : []),
    ...(sales ? [{ at: sales.from.at, widens: sales.history!.layout !== 'long' }] : []),
  ];
  sheet.put(offset(at, 0, 1), 'Has your table grown past what is read here?', 'note');
  return sheet.put(at, formula(`IF(${outgrownFormula(watched)},"${GROWN}","No")`), 'note');
}

/** The columns for which the list and its assumptions give something to show. */
function columnsOf(
  { draft, table, warning }: Review,
  assumptions: readonly Assumption[],
  { dataset }: Trial,
): ResultColumn[] {
  if (draft.model !== 'R') return [...SUPPLIED];
  const has = (name: AnyInputName): boolean =>
    dataset.given.some((input) => input.name === name) ||
    assumptions.some(({ input, value }) => input === name && value);
  const shown: Record<string, unknown> = {
    order_now: has('on_hand') || (table && stockColumn(table)),
    safety_stock: !warning,
    fill_rate: !warning,
    stock_value: has('unit_price'),
    emissions: EMISSION_INPUTS.some(has),
  };
  return BOUGHT.filter(([name]) => !(name in shown) || shown[name]);
}

/** A tile for a plan that emits nothing yet. It appears once the cell `entered` holds what a delivery emits. */
function tonnesOnceEntered(entered: string, call: string): Total {
  const isOn = `SUM(${entered})>0`;
  return [formula(`IF(${isOn},"Tonnes a year","")`), `IF(${isOn},SUM(IFERROR(${call},0)),"")`, MONEY];
}

function chartCosts(sheet: Sheet, results: ResultTable, rows: number, currency: string): void {
  const top = (range: string): string => offset(range, 0, 0, Math.min(rows, CHARTED));
  sheet.charts.push({
    kind: 'column',
    fromZero: true,
    title: rows > CHARTED ? `Cost of the first ${CHARTED} retailers` : 'Cost of serving each retailer',
    xTitle: 'Retailer',
    yTitle: inCurrency('Total cost ($/year)', currency),
    yFormat: WHOLE,
    series: [{ name: 'Total cost', x: top(results.names), y: top(results.column('total_cost')) }],
    over: offset(HEADER, rows + 2, 0, 15, 7),
  });
}

function nameFormula(review: Review, { nameColumn, table, model }: Dataset, data: Data, rows: number): string {
  const column = (index: number): string =>
    absolute(offset(data.items, 1, Math.max(0, placeInCopy(review, index)), rows));
  if (nameColumn === undefined) return `"No. "&(ROW(${column(0)})-ROW(${absolute(offset(data.items, 0, 0))}))`;
  // A network's rows are told apart by the retailer, whatever their item.
  const retailer = table.unread.find(({ index, holds }) => holds === 'text' && index !== nameColumn);
  const hasBoth = model !== 'R' && retailer && table.itemColumn !== undefined;
  return hasBoth ? `${column(nameColumn)}&" "&${column(retailer.index)}` : column(nameColumn);
}

export function planSheet(name: string, review: Review, assumptions: readonly Assumption[], trial: Trial): PlanSheet {
  const { draft, table, sales } = review;
  const bought = draft.model === 'R';
  const origin = (table?.used.from ?? sales!.from).at;
  const columns = columnsOf(review, assumptions, trial);
  const shows = (output: string): boolean => columns.some(([each]) => each === output);
  const widths = [NAME_WIDTH, MARK_WIDTH, ...columns.map(() => FIGURE_WIDTH + (bought ? 0 : 2)), TEXT_WIDTH];
  const sheet = new Sheet(
    name,
    bought ? 'What to order, and when' : 'One manufacturer and its retailers',
    `From ${origin.sheet}!${origin.range}. ${bought ? 'Order when stock on hand and on order is at or below the reorder point.' : 'Each batch goes to each retailer in equal shipments.'}`,
    [...widths, 2, ...ASSUMPTION_WIDTHS],
  );
  const here = (range: string): Reference => ({ sheet: name, range: range.replace(/\$/g, '') });
  sheet.rowHeights[3] = 6;
  sheet.freeze = { rows: parseRange(HEADER).row + 1, columns: 0 };
  const settings = offset(HEADER, 0, widths.length + 1);
  const copy = offset(HEADER, 0, sheet.columnWidths.length);
  sheet.write(offset(settings, -3, 0), [['Currency'], [bought ? null : 'Model']]);
  const currency = sheet.put(offset(settings, -3, 1), draft.currency, 'input');
  const model = bought
    ? sheet.put(offset(copy, -6, 0), 'R', 'note')
    : modelPicker(sheet, offset(settings, -2, 1), draft.model);
  if (bought) sheet.put(offset(copy, -6, 1), 'It tells the formulas that these items are bought.', 'note');
  sheet.put(offset(settings, -1, 0), 'Type in the yellow cells. "Assumed" marks a suggestion of ours.', 'note');
  const defaults = writeAssumptions(sheet, settings, assumptions, draft.currency);

  const rows = rowsUnderHeader(trial.dataset);
  const data = writeData(sheet, copy, review, rows);
  const outgrown = writeWatch(sheet, offset(copy, -4, 0), review);
  const history = data.history ? `,${qualified(data.history)}` : '';
  const call = (outputs: string): string =>
    `SSCM.${bought ? 'SOLVE_TABLE' : 'NETWORK'}(${absolute(data.items)},${model},${absolute(defaults)},${outputs}${history})`;
  const stock = shows('order_now') ? table && stockColumn(table) : undefined;
  const results = new ResultTable(sheet, HEADER, {
    rows,
    columns,
    call,
    nameHeading: bought ? 'Item' : 'Retailer',
    names: nameFormula(review, trial.dataset, data, rows),
    salesDoubts: data.fit && absolute(data.fit.doubts),
    commonDoubt: review.warning && NO_DEVIATION,
    stock: stock && absolute(offset(data.items, 1, placeInCopy(review, stock.index), rows)),
  });
  if (table) formatLike(sheet, results.names, table.used, trial.dataset.nameColumn ?? -1);
  if (!bought) chartCosts(sheet, results, rows, draft.currency);

  const money = { currency: draft.currency, currencyReference: currency };
  const tile = (label: string, output: string, format: string): Total | undefined =>
    shows(output) ? [currencyLabel(label, money), results.sum(output), format] : undefined;
  const asked = 1 + assumptions.findIndex(({ input }) => input === 'delivery_emissions');
  const totals = writeTotals(sheet, TOTALS, [
    tile('Cost a year ($)', 'total_cost', WHOLE),
    bought ? tile('Stock value ($)', 'stock_value', WHOLE) : tile('Retailers pay ($)', 'retailer_cost', WHOLE),
    tile('Tonnes a year', 'emissions', MONEY) ??
      (asked > 0 ? tonnesOnceEntered(absolute(offset(defaults, asked, 1)), call('"emissions"')) : undefined),
  ]);
  const cost = `${moneyPrefixFormula(money)}&${amountFormula(results.sum('total_cost'))}`;
  const sources = `COUNTIF(${absolute(offset(defaults, 1, 2, assumptions.length))},"${ASSUMED}")`;
  const finding = [
    `"${bought ? 'Items' : 'Retailers'} planned: "&${results.planned}&", at "&${cost}&" a year${shows('stock_value') ? ' with purchases' : ''}."`,
    ...(shows('order_now') ? [`" To order now: "&COUNTIF(${results.column('order_now')},">0")&"."`] : []),
    `IF(${sources}>0," Assumed values: "&${sources}&", in column ${columnLetters(parseRange(defaults).column + 1)}.","")`,
    ...(bought && review.warning ? [quoted(` ${STEADY_DEMAND}`)] : []),
    results.doubtSentences,
  ].join('&');
  const headline = `IF(${results.planned}=0,"There is no plan yet; the doubts or the SSCM pane say why.",${finding})`;
  writeHeadline(sheet, offset('B4', 0, 0, 1, widths.length - (columns.length > 6 ? 1 : 0)), headline, outgrown);

  const place: ListPlace = {
    plan: here(results.range),
    totals: here(totals),
    items: here(data.items),
    defaults: here(defaults),
    model: here(model),
    currency: here(currency),
    today: data.today === undefined ? undefined : here(data.today),
    history: data.history,
    fitted: data.fit && data.sales!.at,
    period: data.fit?.period === undefined ? undefined : here(data.fit.period),
    doubts: data.fit && here(offset(data.fit.doubts, 1, 0, rows)),
    outgrown: here(outgrown),
    ordering: shows('order_now') ? here(results.column('order_now')) : undefined,
  };
  return { sheet, place, results, sales: data.sales };
}
