import { dayOf } from '../../../demand/calendar';
import { InputError, invalid } from '../../../model/errors';
import { doubt, note } from '../../../model/issues';
import { type Cell, isBlank, Unreadable } from '../../cell';
import { datedCell, Grid } from '../../table/grid';
import { fiscalStart, inFiscalYear } from '../dates/fiscal';
import { parseDate, type ParsedDate, withoutTime, yearOfDay } from '../dates/parse';
import { groupedBy } from '../names';
import { detached, Ledger } from '../records/ledger';
import type { DateColumn } from './dates-down';

/** Gives each row of a long or tall history its mark. Each distinct date is read once. */
export class RowDates {
  private fiscalStart: number | undefined;
  private readonly marks = new Map<string | number, number>();

  /** With `inSequence`, a period with no year that comes round again, such as a second January, is a new one. */
  constructor(
    private readonly grid: Grid,
    readonly columns: readonly DateColumn[],
    private readonly ledger: Ledger,
    private readonly inSequence: boolean,
  ) {}

  /** Follows each item's months through the opening rows. */
  learnYears(rows: readonly (readonly Cell[])[], keyOf: (cells: readonly Cell[]) => string): void {
    const [years, months] = this.columns;
    if (this.columns.length !== 2 || (months!.date.grain ?? 'month') !== 'month') return;
    const runs = [...groupedBy(rows, keyOf).values()].map((run) =>
      run.flatMap((cells) => {
        const [year, month] = [this.partOf(cells, years!), this.partOf(cells, months!)];
        return year?.kind === 'date' && month?.kind === 'count' ? [[yearOfDay(year.day), month.count] as const] : [];
      }),
    );
    this.fiscalStart = fiscalStart(runs);
    const isFiscal = years!.words.some((word) => /^(?:fiscal|fy|financial|geschaftsjahr)$/.test(word));
    if (this.fiscalStart) this.ledger.issues.push(note('fiscal-year', this.fiscalStart));
    else if (isFiscal && months!.date.kind === 'count' && months!.date.form === 'name')
      this.ledger.issues.push(doubt('fiscal-year-unclear', years!));
  }

  hasDate(cells: readonly unknown[]): boolean {
    return this.dateOf(cells) !== undefined;
  }

  /** Undefined where the row has no date. */
  markOf(cells: readonly unknown[], row: number): number | undefined {
    const { columns } = this;
    const key =
      columns.length === 1 ? keyIn(cells, columns[0]!) : columns.map((column) => keyIn(cells, column)).join('|');
    let mark = this.marks.get(key);
    if (mark !== undefined) return mark;
    const date = this.dateOf(cells);
    if (!date) return undefined;
    if (this.inSequence && date.kind === 'count') this.marks.clear();
    const { index } = columns[columns.length - 1]!;
    mark = this.ledger.mark(date, datedCell(cells[index]), row, index);
    this.marks.set(detached(key), mark);
    return mark;
  }

  refusal(cells: readonly unknown[], row: number): InputError {
    const column = this.columns.find((each) => !this.partOf(cells, each)) ?? this.columns[0]!;
    return invalid(
      'not-a-date',
      [datedCell(cells[column.index]), this.grid.locate({ row, column: column.index })],
      column,
    );
  }

  private partOf(cells: readonly unknown[], { index, period, date: usual }: DateColumn): ParsedDate | undefined {
    const cell = datedCell(cells[index]);
    // Periods may be numbered from 0, which Excel does not tell from a blank, but only before any other.
    if (cell === 0 && (isBlank(cells[index]) || this.ledger.marks.length > 0)) return undefined;
    const date = parseDate(cell, period);
    return date && (date.kind === 'count') === (usual.kind === 'count') ? date : undefined;
  }

  private dateOf(cells: readonly unknown[]): ParsedDate | undefined {
    const [first, part, day] = this.columns.map((column) => this.partOf(cells, column));
    if (this.columns.length === 1) return first;
    if (first?.kind !== 'date' || part?.kind !== 'count') return undefined;
    if (this.columns.length === 2) return inFiscalYear(yearOfDay(first.day), part, this.fiscalStart);
    return day?.kind === 'count'
      ? { kind: 'date', grain: 'day', day: dayOf(yearOfDay(first.day), part.count, day.count) }
      : undefined;
  }
}

function keyIn(cells: readonly unknown[], { index }: DateColumn): string | number {
  const cell = datedCell(cells[index]);
  return cell instanceof Unreadable ? '' : withoutTime(cell);
}
