// The Orders sheet: a row for each item, as dated values. Only what follows from the buyer's quantity is a formula.
import type { Tier } from '../../../model/choices/prices';
import { paneSentence } from '../../own-data/findings/causes';
import { parseRange } from '../../sheets/address';
import type { Content, Format, SheetChange } from '../../sheets/description';
import { constant, formula, offset } from '../../sheets/sheet';
import type { KeptColumn, KeptTable, Written } from '../kept/write';
import { hasSupplierNames, isShort, linesOf, supplierLabel, type Week, type WeekLine } from '../week';
import { needsAction } from '../week-of';

export interface OrdersRow {
  readonly supplier: string;
  readonly line: WeekLine;
}

export const ORDER_COLUMN = 'order';
export const TONNES = '#,##0.000;-#,##0.000;-';
export const AMOUNT = '#,##0.00;-#,##0.00;-';
export const COUNT = '#,##0;-#,##0;-';
export const DAY = 'yyyy-mm-dd';

const MEASURED_ROWS = 500;

/** Wide enough for most of its texts. */
export function widthFor(texts: readonly string[], least: number, most: number): number {
  return Math.min(most, Math.max(least, ...texts.slice(0, MEASURED_ROWS).map(({ length }) => length + 3)));
}

/** What asks for action comes first, by supplier, and then the other items in the same order. */
function rowsOf(week: Week): OrdersRow[] {
  const rows = week.suppliers.flatMap((supplier) =>
    supplier.lines.map((line) => ({ supplier: supplierLabel(supplier), line })),
  );
  return [...rows.filter(({ line }) => needsAction(line)), ...rows.filter(({ line }) => !needsAction(line))];
}

function priceOf({ tiers: [list, ...breaks] }: WeekLine, quantity: string): Content {
  if (breaks.length === 0) return list!.price || null;
  const priced = (below: string, { from, price, premium }: Tier): string =>
    `IF(${quantity}>=${constant(from)},${constant(price)}${premium ? `+${constant(premium)}/${quantity}` : ''},${below})`;
  return formula(breaks.reduce(priced, constant(list!.price)));
}

function scaled(quantity: string, perUnit: number, perOrder: number = 0): Content {
  if (perUnit + perOrder === 0) return null;
  return formula(`${quantity}*${constant(perUnit)}${perOrder ? `+IF(${quantity}>0,${constant(perOrder)},0)` : ''}`);
}

const isWholeUnits = (week: Week): boolean => linesOf(week).every(({ suggested }) => Number.isInteger(suggested));

export function linesTable(week: Week): KeptTable<OrdersRow> {
  const rows = rowsOf(week);
  const any = (test: (line: WeekLine) => unknown): boolean => rows.some(({ line }) => test(line));
  const units = isWholeUnits(week) ? COUNT : AMOUNT;
  const text = (id: string, heading: string, most: number, of: (row: OrdersRow) => string): KeptColumn<OrdersRow> => {
    const texts = rows.map(of);
    const width = widthFor(texts, heading.length + 6, most);
    return { id, heading, width, shown: texts.some(Boolean), content: (row) => of(row) || null };
  };
  const figure = (
    id: string,
    heading: string,
    numberFormat: string,
    shown: boolean,
    of: (line: WeekLine, cell: (id: string) => string) => Content | undefined,
  ): KeptColumn<OrdersRow> => ({
    id,
    heading,
    // With room for a filter's button.
    width: Math.max(10, heading.length + 5),
    numberFormat,
    shown,
    content: ({ line }, cell) => of(line, cell) ?? null,
  });
  const hasPrices = any(({ tiers }) => tiers[0]!.price);
  const columns: KeptColumn<OrdersRow>[] = [
    { ...text('supplier', 'Supplier', 26, ({ supplier }) => supplier), shown: hasSupplierNames(week) },
    text('item', 'Item', 30, ({ line }) => line.key),
    text('description', 'Description', 32, ({ line }) => line.description),
    { ...text('status', 'Status', 22, ({ line }) => line.status), width: 21, style: 'calm' },
    figure(
      'runsOut',
      'Runs out',
      DAY,
      any(({ runsOutOn }) => runsOutOn),
      ({ runsOutOn }) => runsOutOn,
    ),
    figure('stock', 'In stock', units, true, ({ onHand }) => onHand),
    figure(
      'onOrder',
      'On order',
      units,
      any(({ onOrder }) => onOrder),
      ({ onOrder }) => onOrder,
    ),
    figure('suggested', 'Suggested', units, true, ({ suggested }) => suggested),
    { ...figure(ORDER_COLUMN, 'Order', units, true, ({ suggested }) => suggested), style: 'input' },
    figure('price', 'Price', AMOUNT, hasPrices, (line, cell) => priceOf(line, cell(ORDER_COLUMN))),
    figure('value', `Value (${week.currency})`, AMOUNT, hasPrices, (_, cell) =>
      formula(`${cell(ORDER_COLUMN)}*${cell('price')}`),
    ),
    text('doubts', 'Doubts', 30, doubtsWriter(rows)),
    text('reason', 'Reason', 160, ({ line }) => line.reason),
    figure(
      'weight',
      'Weight (t)',
      TONNES,
      any(({ unitWeight }) => unitWeight),
      (line, cell) => scaled(cell(ORDER_COLUMN), line.unitWeight),
    ),
    figure(
      'volume',
      'Volume (m³)',
      TONNES,
      any(({ unitVolume }) => unitVolume),
      (line, cell) => scaled(cell(ORDER_COLUMN), line.unitVolume),
    ),
    figure(
      'emissions',
      'CO2e (t)',
      TONNES,
      any((line) => line.emissionsPerUnit + line.emissionsPerOrder),
      (line, cell) => scaled(cell(ORDER_COLUMN), line.emissionsPerUnit, line.emissionsPerOrder),
    ),
  ];
  return { columns, rows, key: 'item', keyOf: ({ line }) => line.key };
}

/** A doubt that every row shares is the pane's to show, once. */
function doubtsWriter(rows: readonly OrdersRow[]): (row: OrdersRow) => string {
  const planned = rows.filter(({ line }) => line.status !== 'no plan');
  const sentences = new Map(planned.map((row) => [row, row.line.doubts.map(paneSentence)]));
  const [first = [], ...others] = sentences.values();
  const shared = others.length > 0 ? first.filter((each) => others.every((own) => own.includes(each))) : [];
  return (row) => (sentences.get(row) ?? []).filter((each) => !shared.includes(each)).join(' ');
}

/** The colours of the statuses, and what the buyer may type. */
export function ordersRules(
  week: Week,
  { rows }: KeptTable<OrdersRow>,
  { bodyOf, range }: Written,
): Pick<SheetChange, 'formats' | 'validations'> {
  const isAlarm = (index: number): boolean =>
    index < rows.length && (isShort(rows[index]!.line) || rows[index]!.line.status === 'no plan');
  const formats: Format[] = [];
  for (let first = 0, next = 0; first < rows.length; first = ++next) {
    while (isAlarm(next)) next++;
    if (next > first) formats.push({ range: offset(bodyOf('status'), first, 0, next - first), style: 'urgent' });
  }
  // Excel's filter buttons would cover the end of a heading that stands to the right.
  formats.push({ range: offset(range, 0, 0, 1, parseRange(range).columns), style: 'indented' });
  const isWhole = isWholeUnits(week);
  const rule = isWhole ? ({ kind: 'whole', min: 0, max: 1e15 } as const) : ({ kind: 'atLeast', min: 0 } as const);
  const message = `Type a ${isWhole ? 'whole ' : ''}number of 0 or more.`;
  return { formats, validations: [{ range: bodyOf(ORDER_COLUMN), rule, message }] };
}
