// The plan for a planner's own items or retailers: totals and assumptions above, and a row for each below.
import { Dataset } from '../../../import/dataset';
import type { HistoryChoice } from '../../../import/history/choices';
import { absolute, qualified, type Reference } from '../../sheets/address';
import { modelPicker } from '../../sheets/input-block';
import { currencyLabel, inCurrency, moneyPrefixFormula } from '../../sheets/money';
import { MONEY, PERCENT, WHOLE } from '../../sheets/number-formats';
import { amountFormula } from '../../sheets/recommendation';
import { formula, offset, quoted, Sheet } from '../../sheets/sheet';
import { FIT_FIELDS } from '../../tables/history-tables';
import { NOTHING_TO_NOTE, textOf } from '../../wording';
import type { ListPlace } from '../names';
import { placeInCopy, type Review, rowsUnderHeader, STEADY_DEMAND, type Trial } from '../review';
import type { Assumption } from '../review/questions';
import type { SalesReading } from '../review/sales';
import { ASSUMED, formatLike, UNITS, writeAssumptions, writeCopy, writeTotals } from './parts';
import { NO_DEVIATION, type ResultColumn, Results, TEXT_WIDTH } from './results';

export interface PlanSheet {
  readonly sheet: Sheet;
  readonly place: ListPlace;
  readonly results: Results;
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
const WIDTHS = [24, 11, 10, 9, 9, 9, 10, 10, 13, 11, 10];
const CHARTED = 12;
/** Under more, the plan is out of sight. */
const FEW_ASSUMPTIONS = 12;
const [TOTALS, SETTINGS, ASSUMPTIONS] = ['B5', 'B8', 'B10'];

interface Data {
  readonly items: string;
  readonly today?: string;
  readonly history?: Reference;
  readonly sales?: PlanSheet['sales'];
  /** Where the items are FIT's table. */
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
  const copied =
    sales && draft.choices?.length ? writeSales(sheet, offset(at, 0, width + 1), sales, draft.choices) : undefined;
  sheet.columnWidths.push(2, ...Array<number>(width).fill(13));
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
  sheet.style(offset(at, 0, 0, 1, width), 'header');
  return {
    items: offset(at, 0, 0, rows + 1, width),
    sales: { at: history!, period },
    fit: { doubts, period: periodCell },
  };
}

/** The sheet has room for the rows that there were, so it says when their number has changed. */
function unlessResized({ table, sales }: Review, text: string): string {
  const sources = new Set([table?.used.from, sales?.from].flatMap((picked) => picked ?? []));
  const changed = [...sources].map(({ at, cells }) => `ROWS(${qualified(at)})<>${cells.length}`);
  return `IF(OR(${changed.join(',')}),"Your table has gained or lost rows, so this plan may be incomplete. Plan from your data again.",${text})`;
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
  const sheet = new Sheet(
    name,
    bought ? 'What to order, and when' : 'One manufacturer and its retailers',
    `From ${origin.sheet}!${origin.range}. ${bought ? 'Order when stock on hand and on order is at or below the reorder point.' : 'Each batch goes to each retailer in equal shipments.'}`,
    [...WIDTHS, ...Array<number>(table ? 2 : 3).fill(TEXT_WIDTH)],
  );
  const here = (range: string): Reference => ({ sheet: name, range: range.replace(/\$/g, '') });
  sheet.rowHeights[3] = sheet.rowHeights[7] = 6;
  sheet.write(SETTINGS, [['Currency'], ['Model']], 'body');
  const currency = sheet.put(offset(SETTINGS, 0, 1), draft.currency, 'input');
  const model = modelPicker(sheet, offset(SETTINGS, 1, 1), draft.model);
  sheet.put(offset(SETTINGS, 0, 3), 'Type in the yellow cells. "Assumed" marks a suggestion of ours.', 'note');
  const defaults = writeAssumptions(sheet, ASSUMPTIONS, assumptions, WIDTHS.length, draft.currency);

  const header = offset(ASSUMPTIONS, assumptions.length + 2, 0);
  const rows = rowsUnderHeader(trial.dataset);
  const data = writeData(sheet, offset(header, 0, sheet.columnWidths.length), review, rows);
  const history = data.history ? `,${qualified(data.history)}` : '';
  const results = new Results(sheet, header, {
    rows,
    columns: bought ? BOUGHT : SUPPLIED,
    call: (outputs) =>
      `SSCM.${bought ? 'SOLVE_TABLE' : 'NETWORK'}(${absolute(data.items)},${model},${absolute(defaults)},${outputs}${history})`,
    nameHeading: bought ? 'Item' : 'Retailer',
    names: nameFormula(review, trial.dataset, data, rows),
    salesDoubts: data.fit?.doubts,
    commonDoubt: review.warning && NO_DEVIATION,
  });

  if (table) formatLike(sheet, results.names, table.used, trial.dataset.nameColumn ?? -1);

  const money = { currency: draft.currency, currencyReference: currency };
  const label = (text: string): ReturnType<typeof currencyLabel> => currencyLabel(text, money);
  const ordering = `COUNTIF(${results.column('order_now')},">0")`;
  const knowsStock = table?.columns.some(({ role }) => role === 'on_hand' || role === 'available_stock');
  if (bought && !knowsStock) sheet.put(offset(header, -1, 4), 'Order now needs a column of stock on hand.', 'note');
  const totals = writeTotals(sheet, TOTALS, [
    [label('Cost a year ($)'), results.sum('total_cost'), WHOLE],
    bought
      ? [label('Stock value ($)'), results.sum('stock_value'), WHOLE]
      : [label('Retailers pay ($)'), results.sum('retailer_cost'), WHOLE],
    ['Tonnes a year', results.sum('emissions'), MONEY],
    ...(bought && knowsStock ? [['Items to order now', ordering, WHOLE] as const] : []),
    ['Rows in doubt', results.inDoubt, WHOLE],
  ]);
  const cost = `${moneyPrefixFormula(money)}&${amountFormula(results.sum('total_cost'))}`;
  const purchases = trial.dataset.given.some((input) => input.name === 'unit_price');
  const withPurchases = bought && (purchases || assumptions.some(({ input }) => input === 'unit_price'));
  const sources = `COUNTIF(${absolute(offset(defaults, 1, 2, assumptions.length))},"${ASSUMED}")`;
  const assumed = `IF(${sources}>0," Assumed values: "&${sources}&".","")`;
  const start = assumptions.length > FEW_ASSUMPTIONS ? `" The plan starts in row "&ROW(${header})&"."` : '""';
  const steady = quoted(bought && review.warning ? ` ${STEADY_DEMAND}` : '');
  const finding = `"${bought ? 'Items' : 'Retailers'} planned: "&${results.planned}&", at "&${cost}&" a year${withPurchases ? ' with purchases' : ''}."&${assumed}&${start}&${steady}&${results.doubtSentences}`;
  sheet.paragraph(
    'B4:L4',
    formula(
      unlessResized(
        review,
        `IF(${results.planned}=0,"There is no plan yet; the notes or the SSCM pane say why.",${finding})`,
      ),
    ),
    36,
    'headline',
  );
  if (!bought) {
    const top = (range: string): string => offset(range, 0, 0, Math.min(rows, CHARTED));
    sheet.charts.push({
      kind: 'column',
      fromZero: true,
      title: rows > CHARTED ? `Cost of the first ${CHARTED} retailers` : 'Cost of serving each retailer',
      xTitle: 'Retailer',
      yTitle: inCurrency('Total cost ($/year)', draft.currency),
      yFormat: WHOLE,
      series: [{ name: 'Total cost', x: top(results.names), y: top(results.column('total_cost')) }],
      over: 'M4:M18',
    });
  }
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
    doubts: data.fit && here(offset(header, 1, WIDTHS.length, rows)),
  };
  return { sheet, place, results, sales: data.sales };
}
