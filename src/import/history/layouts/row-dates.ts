import { dayOf, monthOf } from '../../../demand/calendar';
import { InputError, invalid } from '../../../model/errors';
import { Unreadable } from '../../cell';
import type { Grid } from '../../table/grid';
import { inYear, parseDate, type ParsedDate, withoutTime } from '../dates/parse';
import type { Ledger } from '../ledger';
import type { DateColumn } from './dates-down';

/** Gives each row of a long or tall history its mark. Each distinct date is read once. */
export class RowDates {
  private readonly marks = new Map<string | number, number>();

  /** With `inSequence`, a period with no year that comes round again, such as a second January, is a new one. */
  constructor(
    private readonly grid: Grid,
    private readonly columns: readonly DateColumn[],
    private readonly ledger: Ledger,
    private readonly inSequence: boolean,
  ) {}

  /** Undefined where the row has no date. */
  markOf(row: number): number | undefined {
    const key =
      this.columns.length === 1
        ? this.keyAt(row, this.columns[0]!)
        : this.columns.map((column) => this.keyAt(row, column)).join('|');
    let mark = this.marks.get(key);
    if (mark !== undefined) return mark;
    const date = this.dateAt(row);
    if (!date) return undefined;
    if (this.inSequence && date.kind === 'count') this.marks.clear();
    this.marks.set(key, (mark = this.ledger.mark(date, row, this.columns[this.columns.length - 1]!.index)));
    return mark;
  }

  refusal(row: number): InputError {
    const { index } = this.columns.find((column) => !this.partAt(row, column)) ?? this.columns[0]!;
    const [cell, place] = this.grid.placed(row, index);
    return cell === 0 ? invalid('blank-date', place) : invalid('not-a-date', [cell, place]);
  }

  private keyAt(row: number, { index }: DateColumn): string | number {
    const cell = this.grid.at(row, index);
    return cell instanceof Unreadable ? '' : withoutTime(cell);
  }

  private partAt(row: number, { index, period, date: usual }: DateColumn): ParsedDate | undefined {
    const cell = this.grid.at(row, index);
    // Periods may be numbered from 0, which Excel does not tell from a blank, but only before any other.
    if (cell === 0 && (this.grid.isBlank(row, index) || this.ledger.marks.length > 0)) return undefined;
    const date = parseDate(cell, period);
    return date && (date.kind === 'count') === (usual.kind === 'count') ? date : undefined;
  }

  private dateAt(row: number): ParsedDate | undefined {
    const [first, part, day] = this.columns.map((column) => this.partAt(row, column));
    if (this.columns.length === 1) return first;
    if (first?.kind !== 'date' || part?.kind !== 'count') return undefined;
    const year = Math.floor(monthOf(first.day) / 12);
    if (this.columns.length === 2) return inYear(year, part.grain ?? 'month', part.count);
    return day?.kind === 'count' ? { kind: 'date', grain: 'day', day: dayOf(year, part.count, day.count) } : undefined;
  }
}
