// What the files of a week's orders have in common.
import { DAY_MILLISECONDS, isoDate, SERIAL_OF_DAY_ZERO } from '../../../demand/calendar';
import { nameIn } from '../../../import/cell';
import { headingWords, LOCATION_WORDS } from '../../../import/vocabulary/headings';
import type { OrderPlan } from '../../../planning/orders/plan';
import type { SheetDescription } from '../../sheets/description';
import { supplierLabel, supplierTotals, type Week, type WeekLine } from '../../week/week';
import { quote, someOf } from '../../wording/parts';

/** A workbook that is ready to be written. It is plain data, which can be sent to a worker. */
export interface WeekWorkbook {
  readonly fileName: string;
  readonly sheets: readonly SheetDescription[];
  /** What the workbook comes to, in a sentence or two. */
  readonly headline: string;
  /** What its user should know before passing it on; else "". */
  readonly warning: string;
}

export const DATE = 'd mmm yyyy';

const NAMED_SUPPLIERS = 3;

/** Excel's serial number as "Mar 2027". */
export function monthInWords(serial: number): string {
  const date = new Date((serial - SERIAL_OF_DAY_ZERO) * DAY_MILLISECONDS);
  return date.toLocaleDateString('en-US', { month: 'short', year: 'numeric', timeZone: 'UTC' });
}

/** With the date, so that next week's file does not replace this one. */
export function fileNameOf({ date }: Week, name: string, ending: string): string {
  return `${name}${date === undefined ? '' : `-${isoDate(date - SERIAL_OF_DAY_ZERO)}`}.${ending}`;
}

/** A sentence, if the buyer's quantities leave any order under its supplier's minimum value. */
export function underMinimum({ suppliers }: Week): string[] {
  const low = suppliers.filter((supplier) => {
    const { lines, value } = supplierTotals(supplier);
    return lines > 0 && value < supplier.minimum * (1 - 1e-9);
  });
  const names = low.map(supplierLabel).map(quote);
  return low.length > 0 ? [`Under the supplier's minimum value: ${someOf(names, NAMED_SUPPLIERS)}.`] : [];
}

/** Where a line's stock is kept. Undefined where the list has no such column, and its items tell its lines apart. */
export function locator({ book }: OrderPlan, lines: readonly WeekLine[]): ((line: WeekLine) => string) | undefined {
  const { dataset, supplierColumn } = book;
  const column = dataset.table.unread.find(
    ({ index, label }) =>
      index !== dataset.nameColumn &&
      index !== supplierColumn &&
      headingWords(label.text).some((word) => LOCATION_WORDS.has(word)),
  );
  if (column) return ({ index }) => nameIn(dataset.cell(index, column.index));
  return new Set(lines.map(({ item }) => item)).size < lines.length ? ({ key }) => key : undefined;
}
