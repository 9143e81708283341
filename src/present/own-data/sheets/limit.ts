// A planned list under one budget for stock or one cap on emissions, and what tighter limits cost.
import type { Measure } from '../../../model/scenario';
import { absolute, parseRange, qualified, type Reference } from '../../sheets/address';
import { currencyLabel, inCurrency, moneyPrefixFormula } from '../../sheets/money';
import { MONEY, PERCENT, WHOLE } from '../../sheets/number-formats';
import { amountFormula } from '../../sheets/recommendation';
import { formula, offset, Sheet } from '../../sheets/sheet';
import type { ListPlace } from '../names';
import { writeHeadline } from './growth';
import { UNITS, writeTotals } from './parts';
import { NO_DEVIATION, type ResultColumn, ResultTable, TEXT_WIDTH } from './results';

export interface SharedLimit {
  readonly measure: Measure;
  readonly limit: number;
  readonly currency: string;
}

export const LIMIT_WORDS = {
  stock_value: { title: 'Stock budget', label: 'Budget for stock ($)', total: 'Stock value ($)', format: WHOLE },
  emissions: { title: 'Carbon cap', label: 'Cap (tonnes a year)', total: 'Tonnes a year', format: MONEY },
} as const;

/** Where the plan's own sheet has these totals. */
export const TOTAL_COLUMNS = { total_cost: 0, stock_value: 1, emissions: 3 } as const;

const SHARES = [1, 0.95, 0.9, 0.8, 0.7, 0.6];
const [TOTALS, SETTINGS, CURVE, TABLE] = ['B5', 'B8', 'B11', 'B19'];

function withEmptyHeader(column: Reference): string {
  const range = qualified({ ...column, range: offset(column.range, -1, 0, parseRange(column.range).rows + 1) });
  return `IF(ROW(${range})=MIN(ROW(${range})),"",${range})`;
}

export function limitSheet(name: string, list: ListPlace, shared: SharedLimit): { sheet: Sheet; place: ListPlace } {
  const words = LIMIT_WORDS[shared.measure];
  // A sheet of 1.1.0 does not say whether it knows the stock.
  const knowsStock = list.ordering || !list.outgrown;
  const columns: ResultColumn[] = [
    ['order_quantity', WHOLE],
    ['reorder_point', UNITS],
    ...(knowsStock ? [['order_now', WHOLE] as const] : []),
    ['fill_rate', PERCENT],
    ['total_cost', WHOLE],
    [shared.measure, words.format],
  ];
  const widths = [24, 12, ...columns.map(() => 13), TEXT_WIDTH];
  const history = list.history ? `,${qualified(list.history)}` : '';
  const sheet = new Sheet(
    name,
    words.title,
    `The items of "${list.plan.sheet}" under one limit, with its assumptions.`,
    [...widths, 2, ...SHARES.map(() => 12)],
  );
  const money = { currency: shared.currency, currencyReference: qualified(list.currency) };
  const unlimited = (total: keyof typeof TOTAL_COLUMNS): string =>
    qualified({ ...list.totals, range: offset(list.totals.range, 1, TOTAL_COLUMNS[total]) });
  sheet.rowHeights[3] = sheet.rowHeights[7] = 6;
  sheet.write(SETTINGS, [[currencyLabel(words.label, money)], ['What it counts']], 'body');
  const limit = sheet.put(offset(SETTINGS, 0, 1), shared.limit, 'input');
  const measure = sheet.put(offset(SETTINGS, 1, 1), shared.measure, 'right');
  sheet.format(limit, words.format);
  sheet.validations.push({ range: limit, rule: { kind: 'above', min: 0 }, message: 'The limit must be above 0.' });
  sheet.key(offset(SETTINGS, 0, 3));
  const call = (amount: string, outputs: string): string =>
    `SSCM.PORTFOLIO(${qualified(list.items)},${qualified(list.model)},${measure},${amount},${qualified(list.defaults)},${outputs}${history})`;

  const rows = parseRange(list.items.range).rows - 1;
  const results = new ResultTable(sheet, TABLE, {
    rows,
    columns,
    call: (outputs) => call(limit, outputs),
    nameHeading: 'Item',
    names: qualified({ ...list.plan, range: offset(list.plan.range, 1, 0, rows) }),
    salesDoubts: list.doubts && withEmptyHeader(list.doubts),
    commonDoubt: NO_DEVIATION,
  });
  const extra = `${results.sum('total_cost')}-${unlimited('total_cost')}`;
  const totals = writeTotals(sheet, TOTALS, [
    [currencyLabel('Cost a year ($)', money), results.sum('total_cost'), WHOLE],
    [currencyLabel('Of that, extra ($)', money), extra, WHOLE],
    [currencyLabel(words.total, money), results.sum(shared.measure), words.format],
  ]);
  const finding = `"Keeping this limit costs "&${moneyPrefixFormula(money)}&${amountFormula(extra)}&" a year more than the plan without it."&${results.doubtSentences}`;
  const unmet = '"No plan keeps this limit with these service targets and order sizes. Raise it."';
  const headline = `IF(${results.planned}=0,${unmet},${finding})`;
  writeHeadline(sheet, offset('B4', 0, 0, 1, widths.length - 1), headline, list.outgrown && qualified(list.outgrown));

  const workings = offset(TABLE, 0, widths.length + 1);
  sheet.put(offset(workings, -1, 0), "Each item's cost under each of the limits above", 'note');
  sheet.style(offset(workings, 0, 0, 1, SHARES.length), 'header');
  const curve = SHARES.map((share, index) => {
    const [own, amount] = [0, 1].map((column) => offset(CURVE, index + 1, column));
    sheet.put(offset(workings, 0, index), formula(call(absolute(amount!), '"total_cost"')));
    const costs = absolute(offset(workings, 1, index, rows));
    const cost = `IF(COUNT(${costs})=0,NA(),AGGREGATE(9,6,${costs})-${unlimited('total_cost')})`;
    return [share, formula(`${own}*${unlimited(shared.measure)}`), formula(cost)];
  });
  sheet.write(CURVE, [["Share of the plan's own", 'Limit', 'Extra cost'], ...curve]);
  sheet.table(CURVE, SHARES.length, ['0%', words.format, WHOLE]);
  sheet.style(offset(CURVE, 1, 0, SHARES.length), 'input');
  sheet.put(offset(CURVE, 1, 3), '#N/A is a limit that no plan can keep.', 'note', 'indented');
  const column = (index: number): string => offset(CURVE, 1, index, SHARES.length);
  sheet.charts.push({
    kind: 'scatter',
    title: 'What a tighter limit costs',
    xTitle: inCurrency(words.label, shared.currency),
    yTitle: inCurrency('Extra cost ($/year)', shared.currency),
    xFormat: words.format,
    yFormat: WHOLE,
    series: [{ name: 'Extra cost', x: column(1), y: column(2) }],
    over: offset('B4', 0, widths.length - 1, 14),
  });
  const here = (range: string): Reference => ({ sheet: name, range: range.replace(/\$/g, '') });
  const own = { plan: here(results.range), totals: here(totals), measure: here(measure), limit: here(limit) };
  return { sheet, place: { ...list, today: undefined, ...own } };
}
