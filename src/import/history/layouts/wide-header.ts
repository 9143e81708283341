// The rows of headings around a row of periods: years above it, and measures such as units and revenue above or below it.
import { invalid } from '../../../model/errors';
import { type Issue, note, type WithIssues } from '../../../model/issues';
import { type Cell, nameIn } from '../../cell';
import { Grid } from '../../table/grid';
import { type ColumnSpec, requireColumn, type TableSpec } from '../../table/spec';
import { mentionsTotal } from '../../table/totals';
import { COUNT_WORDS } from '../../vocabulary/headings';
import { kindOf } from '../../vocabulary/kinds';
import { chosenFor } from '../choices';
import { fiscalStart, inFiscalYear } from '../dates/fiscal';
import { parseDate, yearOfDay } from '../dates/parse';
import { headingOf, splitMeasure } from '../headings';
import { groupedBy } from '../names';
import { isQuantity, saysUnknown } from '../records/quantities';
import { filledRight } from './columns';
import type { PeriodColumn, PeriodsAcross } from './periods-across';

/** A pivot table has years and quarters above its months. */
const ROWS_ABOVE = 3;

export interface WideHeader {
  /** The last row of the headings. */
  readonly header: number;
  readonly headings: readonly Cell[];
  /** The columns that hold sales. */
  readonly periods: readonly PeriodColumn[];
  /** The indexes of these, and of the columns of other measures and of subtotals. */
  readonly taken: ReadonlySet<number>;
  readonly issues: readonly Issue[];
}

interface Measured extends PeriodColumn {
  readonly measure: string;
}

const isWord = (cell: Cell): boolean =>
  typeof cell === 'string' && /\p{L}/u.test(cell) && !saysUnknown(cell) && !isQuantity(cell);

/** Each period's heading spans the columns of its measures. */
function withMeasuresBelow(grid: Grid, { header, periods }: PeriodsAcross): Measured[] {
  let current: PeriodColumn | undefined;
  return grid.columns.flatMap((index) => {
    current = periods.find((period) => period.index === index) ?? (grid.at(header, index) === 0 ? current : undefined);
    return current && isWord(grid.at(header + 1, index))
      ? { index, date: current.date, measure: nameIn(grid.at(header + 1, index)) }
      : [];
  });
}

function chooseMeasure(measured: readonly Measured[], chosen: ColumnSpec | undefined): WithIssues<readonly Measured[]> {
  const byName = groupedBy(measured, ({ measure }) => measure);
  const measures = [...byName].map(([cell, [first]]) => ({ ...headingOf(cell), index: first!.index }));
  if (measures.length < 2) return { result: measured, issues: [] };
  const sales = measures.filter(
    ({ quantity, derived, words }) => (quantity && !derived) || kindOf(words.join(' ')) === 'sale',
  );
  const counted = sales.filter(({ words }) => words.some((word) => COUNT_WORDS.has(word)));
  const [only, ...more] = chosen ? [requireColumn(measures, chosen, 'history')] : counted.length > 0 ? counted : sales;
  if (!only || more.length > 0) throw invalid('several-columns', 'quantity', measures);
  return {
    result: byName.get(only.cell as string)!,
    issues: [
      note(
        'quantity-taken',
        only,
        measures.filter((each) => each !== only),
      ),
    ],
  };
}

/** Months that have their years in a row above them. */
function withYears(
  periods: readonly PeriodColumn[],
  above: readonly (readonly Cell[])[],
): WithIssues<readonly PeriodColumn[]> {
  const yearIn = (cell: Cell | undefined): number => {
    const date = parseDate(cell, 'year');
    return date?.kind === 'date' && date.grain === 'year' ? yearOfDay(date.day) : NaN;
  };
  const years = above
    .map((cells) => periods.map(({ index }) => yearIn(cells[index])))
    .find((row) => !row.some(Number.isNaN));
  const numbers = periods.flatMap(({ date }) => (date.kind === 'count' ? date : []));
  if (!years || numbers.length < periods.length) return { result: periods, issues: [] };
  const start =
    (numbers[0]!.grain ?? 'month') === 'month'
      ? fiscalStart([numbers.map(({ count }, at) => [years[at]!, count])])
      : undefined;
  const result = periods.map(({ index, date }, at) => ({
    index,
    date: inFiscalYear(years[at]!, numbers[at]!, start) ?? date,
  }));
  return { result, issues: start ? [note('fiscal-year', start)] : [] };
}

export function wideHeader(grid: Grid, found: PeriodsAcross, spec: TableSpec): WideHeader {
  const { header: row, periods: own } = found;
  const width = Math.max(...grid.columns) + 1;
  const above = Array.from({ length: Math.min(row, ROWS_ABOVE) }, (_, up) =>
    filledRight(grid.row(row - 1 - up), width),
  );
  const hasRowBelow =
    own.every(({ index }) => isWord(grid.at(row + 1, index))) &&
    grid.row(row + 1).some((cell) => headingOf(cell).quantity ?? headingOf(cell).figure);
  const repeats = new Set(own.map(({ date }) => JSON.stringify(date))).size < own.length;
  const measuresAbove = above.find((cells) =>
    own.every(({ index }) => isWord(cells[index]!) && !parseDate(cells[index])),
  );
  const measureOf = (index: number): string =>
    splitMeasure(nameIn(grid.at(row, index)))[1] || nameIn(measuresAbove?.[index] ?? 0);
  const measured = hasRowBelow
    ? withMeasuresBelow(grid, found)
    : own.map((period) => ({ ...period, measure: repeats ? measureOf(period.index) : '' }));

  const sales = chooseMeasure(measured, chosenFor(spec, 'quantity'));
  const dated = withYears(sales.result, above);
  const subtotals = grid.columns.filter(
    (index) =>
      index > own[0]!.index &&
      above.some((_, up) => mentionsTotal(grid.at(row - 1 - up, index))) &&
      grid.at(row, index) === 0,
  );
  const lower = hasRowBelow ? grid.row(row + 1) : [];
  return {
    header: hasRowBelow ? row + 1 : row,
    headings: Array.from({ length: width }, (_, index) => lower[index] || grid.at(row, index)),
    periods: dated.result,
    taken: new Set([...[...own, ...measured].map(({ index }) => index), ...subtotals]),
    issues: [...sales.issues, ...dated.issues],
  };
}
