// Between the steps' draft and the setup that a workbook keeps.
import { cellOf, type Range } from '../../import/cell';
import { findHeaderRow } from '../../import/items/header';
import { Grid } from '../../import/table/grid';
import { likelyHeaderRow } from '../../import/table/header';
import { type ColumnSpec, findColumn } from '../../import/table/spec';
import type { Answer, Setup, TableCells, TableName, TableSource } from '../week/setup';
import type { Draft, Picked } from './draft';
import type { Review } from './review';
import { type Answers, answered, typed } from './review/questions';

const headerOf = (cells: Range): number => likelyHeaderRow(new Grid(cells));

function sourceOf({ at, cells }: Picked, headerRow: number = headerOf(cells)): TableSource {
  return { at, headings: Array.from(cells[headerRow] ?? [], (cell) => String(cell).trim()) };
}

/** The buyer's own answers of an earlier week, as they would be typed. */
export function storedAnswers({ draft, questions }: Review): Answers {
  const own = draft.stored?.answers.filter((answer) => answer.own) ?? [];
  return Object.fromEntries(
    questions.flatMap(({ input, label, percent }) => {
      const value = own.find((answer) => answer.label === label)?.value;
      if (value === undefined) return [];
      // A share under 1% is asked about again unless it has its sign.
      const sign = percent && value !== '' && Number(value) < 0.01 ? '%' : '';
      return [[input, typed({ suggested: value, percent }) + sign]];
    }),
  );
}

/** The first answer that cannot be taken, in words. */
export function faultIn({ questions, table }: Review, answers: Answers): string | undefined {
  const all = questions.map((question) => answered(question, answers));
  const faulty = all.find(({ fault }) => fault);
  if (faulty) return `${faulty.label}: ${faulty.fault}`;
  const has = (name: string): boolean =>
    all.some(({ input, value }) => input === name && value) || table!.columns.some(({ role }) => role === name);
  return has('ordering_cost') && !has('unit_price') && !has('retailer_holding_cost')
    ? 'With a cost of ordering, the size of an order depends on the price. Type one, or say which column has it.'
    : undefined;
}

/** The review must be of orders, and the answers without fault. */
export function setupOf({ draft, table, sales, questions }: Review, typedAnswers: Answers): Setup {
  const { currency, spec, choices, period, suppliers, openOrders, stored } = draft;
  const answers = questions
    .map((question) => answered(question, typedAnswers))
    .flatMap(({ label, value, own }): Answer | [] => {
      const same = stored?.answers.find(
        (before) => before.label === label && before.value === value && before.own === own,
      );
      return same ?? (value === undefined && !own ? [] : { label, value: value ?? '', own });
    });
  // An answer whose question a column settles this week may be needed again in the next.
  const unasked = stored?.answers.filter(({ label, own }) => own && !questions.some((each) => each.label === label));
  const { from, headerRow } = table!.used;
  // A header that the reader would not find by itself must be given.
  const header = findHeaderRow(from.cells) < 0 && { headerRow };
  return {
    version: 1,
    currency,
    tables: {
      items: { ...sourceOf(from, headerRow), spec: { columns: spec?.columns ?? [], ...header } },
      ...(sales && { sales: { ...sourceOf(sales.from, sales.headerRow), choices, period } }),
      ...(suppliers && { suppliers: sourceOf(suppliers) }),
      ...(openOrders && { openOrders: sourceOf(openOrders) }),
    },
    answers: [...answers, ...(unasked ?? [])],
    forecasts: stored?.forecasts ?? {},
  };
}

/** Each correction at the place that its column has now. One whose column is gone is dropped. */
function located(corrections: readonly ColumnSpec[], cells: Range): ColumnSpec[] {
  const found = findHeaderRow(cells);
  const header = Array.from(cells[found < 0 ? headerOf(cells) : found] ?? [], (cell, index) => ({
    cell: cellOf(cell),
    index,
  }));
  return corrections.flatMap((correction) => {
    const column = findColumn(header, correction)?.index;
    return column === undefined ? [] : { ...correction, column };
  });
}

/** `cells` are those of the setup's tables as they now stand. */
export function draftOf(stored: Setup, cells: TableCells): Draft {
  const { tables, currency } = stored;
  const picked = (name: TableName): Picked | undefined =>
    tables[name] && cells[name] && { at: tables[name].at, cells: cells[name] };
  const table = picked('items');
  return {
    route: tables.sales ? 'history' : 'items',
    model: 'R',
    goal: 'orders',
    currency,
    table,
    sales: picked('sales'),
    suppliers: picked('suppliers'),
    openOrders: picked('openOrders'),
    spec: table && { columns: located(tables.items?.spec?.columns ?? [], table.cells) },
    choices: tables.sales?.choices,
    period: tables.sales?.period,
    stored,
  };
}
