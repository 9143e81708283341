// A purchase order for each supplier, on a sheet of its own. It holds nothing that a supplier should not see.
import { InputError } from '../../../model/errors';
import { counted } from '../../../model/text';
import type { OrderPlan } from '../../../planning/orders/plan';
import type { Content } from '../../sheets/description';
import { inCurrency } from '../../sheets/money';
import { freeSheetName } from '../../sheets/naming';
import { MONEY } from '../../sheets/number-formats';
import { formula, offset, Sheet } from '../../sheets/sheet';
import {
  linesOf,
  lineValue,
  NO_SUPPLIER,
  supplierTotals,
  type Week,
  type WeekLine,
  type WeekSupplier,
} from '../../week/week';
import { dateInWords } from '../../wording/dates';
import { DATE, fileNameOf, locator, underMinimum, type WeekWorkbook } from './parts';

interface Column {
  readonly heading: string;
  /** Absent for text. */
  readonly format?: string;
  readonly of: (line: WeekLine) => string | number | undefined;
}

const HEADER_ROW = 8;
const [NARROWEST, WIDEST] = [13, 44];
/** Excel allows a sheet's name 31 characters, and a second sheet of one name adds a number. */
const LONGEST_NAME = 27;
const TALLEST = 400;

const widthOf = (cell: unknown): number => 1.2 * String(cell).length + 3;

function sheetNameOf(supplier: string, taken: readonly string[]): string {
  const plain = supplier
    .replace(/[\\/?*[\]:'\p{Cc}]/gu, ' ')
    .replace(/\s+/g, ' ')
    .trim();
  const name = plain
    .slice(0, LONGEST_NAME)
    .replace(/[\ud800-\udbff]$/, '')
    .trim();
  // Excel keeps the name "History" for itself.
  return freeSheetName(name || (supplier ? 'Supplier' : NO_SUPPLIER), [...taken, 'History']);
}

/** One price for every item that lacks its own is a figure to plan with, and no price to offer a supplier. */
function pricer({ book: { dataset } }: OrderPlan): (line: WeekLine) => number | undefined {
  return (line) => (dataset.ownValues(line.index).values.unit_price ? lineValue(line) / line.quantity : undefined);
}

/** A column beside the quantities and the prices, which it follows, and its total. */
function writeValues(sheet: Sheet, at: string, priced: readonly boolean[], currency: string): void {
  const values = priced.map((isPriced, row): Content[] => [
    isPriced ? formula(`${offset(at, row + 1, -2)}*${offset(at, row + 1, -1)}`) : null,
  ]);
  const total = formula(`SUM(${offset(at, 1, 0, values.length)})`);
  sheet.write(at, [[inCurrency('Value ($)', currency)], ...values, [total]]);
}

function orderSheet(name: string, supplier: WeekSupplier, week: Week, candidates: readonly Column[]): Sheet {
  const lines = supplier.lines.filter(({ quantity }) => quantity > 0).sort((a, b) => a.index - b.index);
  const columns = candidates
    .map((column) => ({ ...column, cells: lines.map((line) => column.of(line) || null) }))
    .filter(({ cells }) => cells.some(Boolean));
  const last = columns[columns.length - 1]!;
  const prices = last.of === candidates[candidates.length - 1]!.of ? last.cells : undefined;
  const widths = columns.map(({ format, cells }) =>
    cells.reduce<number>(
      (width, cell) => (format ? width : Math.max(width, Math.min(WIDEST, widthOf(cell)))),
      NARROWEST,
    ),
  );
  const formats = [...columns.map(({ format }) => format), ...(prices ? [MONEY] : [])];
  const dated = dateInWords(week.date) ?? '';
  const sheet = new Sheet(name, 'Purchase order', dated, [...widths, ...(prices ? [16] : [])]);
  sheet.write('B4', [['To', supplier.name || null], ['From'], ['Order no.']]);
  sheet.style('B4:B6', 'subtitle');
  sheet.style('C4', 'section');
  sheet.style(offset('B4', 0, 0, 3, formats.length), 'body');
  for (const row of [4, 5, 6]) sheet.rowHeights[row] = 22;

  const header = `B${HEADER_ROW}`;
  sheet.write(header, [
    columns.map(({ heading }) => heading),
    ...lines.map((_, row) => columns.map(({ cells }) => cells[row]!)),
  ]);
  sheet.table(header, lines.length + (prices ? 1 : 0), formats);
  columns.forEach(({ format }, column) => format || sheet.style(offset(header, 1, column, lines.length), 'wrap'));
  lines.forEach((_, row) => {
    const longest = Math.max(...columns.map(({ format, cells }) => (format ? 0 : widthOf(cells[row]))));
    if (longest > WIDEST) sheet.rowHeights[HEADER_ROW + row + 1] = Math.min(TALLEST, 15 * Math.ceil(longest / WIDEST));
  });
  if (prices) {
    const total = offset(header, lines.length + 1, 0);
    writeValues(sheet, offset(header, 0, columns.length), prices.map(Boolean), week.currency);
    sheet.put(total, 'Total');
    sheet.style(offset(total, 0, 0, 1, formats.length), 'total');
    const left = prices.every(Boolean) ? 'tax and freight' : 'tax, freight and the lines with no price';
    sheet.put(offset(total, 1, 0), `The total leaves out ${left}.`, 'note');
  }
  sheet.freeze = { rows: HEADER_ROW, columns: 0 };
  sheet.print = { orientation: 'portrait', headerRow: HEADER_ROW, unnumbered: true };
  return sheet;
}

function warningsOn(week: Week): string[] {
  const count = (holds: (line: WeekLine) => boolean): number => linesOf(week).filter(holds).length;
  const unplanned = count(({ status, quantity }) => status === 'no plan' && quantity === 0);
  const doubted = count(({ doubts, quantity }) => quantity > 0 && doubts.length > 0);
  return [
    ...underMinimum(week),
    ...(unplanned > 0 ? [`On no order, as there is no plan: ${counted(unplanned, 'item')}.`] : []),
    ...(doubted > 0 ? [`Ordered, but in doubt: ${counted(doubted, 'line')}.`] : []),
  ];
}

/** With the buyer's own quantities. Throws where there is nothing to order. */
export function purchaseOrders(week: Week, plan: OrderPlan): WeekWorkbook {
  const ordering = week.suppliers.filter((supplier) => supplierTotals(supplier).lines > 0);
  if (ordering.length === 0)
    throw new InputError(['There is nothing to order this week.', ...warningsOn(week)].join(' '));
  const all = linesOf(week);
  const locationOf = locator(plan, all);
  const isWhole = all.every(({ quantity }) => Number.isInteger(quantity));
  const columns: Column[] = [
    { heading: 'Item', of: ({ item, key }) => item || key },
    { heading: 'Description', of: ({ description }) => description },
    { heading: 'Location', of: (line) => locationOf?.(line) },
    { heading: 'Deliver by', format: DATE, of: ({ dueOn }) => dueOn },
    { heading: 'Quantity', format: isWhole ? '#,##0' : 'General', of: ({ quantity }) => quantity },
    { heading: inCurrency('Price ($)', week.currency), format: '#,##0.00##', of: pricer(plan) },
  ];
  const names: string[] = [];
  const sheets = ordering.map((supplier) => {
    const name = sheetNameOf(supplier.name, names);
    names.push(name);
    return orderSheet(name, supplier, week, columns);
  });
  const lines = all.filter(({ quantity }) => quantity > 0).length;
  return {
    fileName: fileNameOf(week, 'purchase-orders', 'xlsx'),
    sheets,
    headline: `${counted(sheets.length, 'purchase order')}, with ${counted(lines, 'line')}.${sheets.length > 1 ? ' Send each supplier only its own sheet.' : ''}`,
    warning: warningsOn(week).join(' '),
  };
}
