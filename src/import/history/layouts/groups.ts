// Reports that say a thing once for several lines: an item above its sales, or a date on an order's first line.
import { type Cell, nameIn } from '../../cell';
import { mentionsTotal } from '../../table/totals';
import { headingOf } from '../headings';
import { roughFigure } from '../records/quantities';
import { isGroupHeading } from './dates-down';
import { RowDates } from './row-dates';

type Rows = readonly (readonly Cell[])[];

/** Tells the rows that head a group, in a report that has such rows. */
export class GroupHeadings {
  /** Whether a heading stands in the column of dates, beside its group's subtotal, as in a pivot table. */
  private readonly withSubtotals: boolean;
  readonly found: boolean;

  constructor(
    rows: Rows,
    private readonly dates: RowDates,
    figures: readonly number[],
  ) {
    const dated = rows.map((cells) => dates.hasDate(cells));
    const leads = (at: number): boolean => !dated[at] && Boolean(dated[at + 1]) && !rows[at]!.some(mentionsTotal);
    const isSubtotal = (cells: readonly Cell[], at: number): boolean => {
      const end = dated.indexOf(false, at + 1);
      const lines = rows.slice(at + 1, end < 0 ? undefined : end);
      const adds = (column: number): boolean => {
        const total = roughFigure(cells[column] ?? 0);
        return (
          total !== 0 &&
          Math.abs(lines.reduce((sum, line) => sum + roughFigure(line[column] ?? 0), 0) - total) <=
            1e-6 * Math.abs(total)
        );
      };
      return leads(at) && cells[dates.columns[0]!.index] !== 0 && figures.some(adds);
    };
    const first = dated.indexOf(true) - 1;
    this.withSubtotals = first >= 0 && isSubtotal(rows[first]!, first);
    this.found = first >= 0 && leads(first) && (this.withSubtotals || isGroupHeading(rows[first]!));
  }

  /** The name that a row with no date gives its group, or 0. */
  nameIn(cells: readonly Cell[]): Cell {
    if (!this.found || cells.some((cell) => /^total\b|\btotal$/i.test(nameIn(cell)))) return 0;
    if (this.withSubtotals) return cells[this.dates.columns[0]!.index] ?? 0;
    const heading = isGroupHeading(cells) ? cells.find((cell) => cell !== 0)! : 0;
    // "Item: A-1" heads the sales of A-1.
    const [, label, name] = /^([^:]+):\s*(\S.*)$/.exec(nameIn(heading)) ?? [];
    return label && headingOf(label).item > 1 && !headingOf(label).namesOneItem ? name! : heading;
  }
}

/**
 * The columns that stand only on the first line of an order or a group, to be filled down. `sales` are rows with a
 * quantity, and `line` is the first column that every line has.
 */
export function columnsToFill(sales: Rows, columns: readonly number[], line: number): number[] {
  const [lead] = columns;
  const continued = sales.filter((cells) => !cells[lead!]);
  if (lead === undefined || lead >= line || continued.length === 0 || !sales[0]![lead]) return [];
  const blankToo = columns.filter(
    (index) => continued.every((cells) => !cells[index]) && sales.some((cells) => cells[index]),
  );
  // One blank alone may be a date that is missing.
  return blankToo.length > 1 || continued.length > 1 ? blankToo : [];
}
