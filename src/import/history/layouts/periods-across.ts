// Finds a header row of periods, as a wide history has.
import type { Period } from '../../../demand/series';
import type { Cell } from '../../cell';
import type { Grid } from '../../table/grid';
import { headerCandidates } from '../../table/header';
import { certaintyOf, isPlainNumber, parseDate, type ParsedDate } from '../dates/parse';
import { headingOf, splitMeasure } from '../headings';
import { isQuantity, saysUnknown } from '../records/quantities';

export interface PeriodColumn {
  readonly index: number;
  readonly date: ParsedDate;
}

export interface PeriodsAcross {
  readonly header: number;
  readonly periods: readonly PeriodColumn[];
  readonly certainty: number;
}

const YEAR_ENDS = [4, 12, 13, 52, 53];
const USUAL_STRIDES = [1, 7, 28, 29, 30, 31, 89, 90, 91, 92, 365, 366];

function parseHeading(cell: Cell, hint: Period | undefined): ParsedDate | undefined {
  if (typeof cell !== 'string' || isPlainNumber(cell)) return parseDate(cell, hint);
  return parseDate(cell, hint) ?? parseDate(splitMeasure(cell)[0], hint);
}

/** Plain numbers head periods only where they count up, or step as dates do. */
function runsLikeTime(periods: readonly PeriodColumn[]): boolean {
  const values = periods.map(({ date }) =>
    date.kind === 'count' ? date.count : date.kind === 'date' ? date.day : NaN,
  );
  const strides = values.slice(1).map((value, index) => value - values[index]!);
  if (periods[0]!.date.kind === 'count') {
    const isNext = (stride: number, index: number): boolean =>
      stride === 1 || (values[index + 1] === 1 && YEAR_ENDS.includes(values[index]!));
    return values.length > 2 && strides.every(isNext);
  }
  const forward = strides.map((stride) => stride * Math.sign(strides[0]!));
  const usual = forward.filter((stride) => USUAL_STRIDES.includes(stride)).length;
  return forward.every((stride) => stride > 0) && 2 * usual >= strides.length;
}

function periodsIn(grid: Grid, header: number): PeriodsAcross | undefined {
  const corner = headingOf(grid.at(header, grid.columns[0]!));
  const hint = corner.time === 'only' && corner.period !== 'year' ? corner.period : undefined;
  // Months may stand beside their quarters' sums, and periods beside other numbers: the commonest kind is meant.
  const kinds = new Map<string, (PeriodColumn & { certainty: number })[]>();
  for (const index of grid.columns) {
    const cell = grid.at(header, index);
    const date = cell === 0 ? undefined : parseHeading(cell, hint);
    if (!date) continue;
    const kind = `${date.kind === 'count' && (date.form === 'number' ? 'number' : 'count')} ${date.grain}`;
    if (!kinds.has(kind)) kinds.set(kind, []);
    kinds.get(kind)!.push({ index, date, certainty: certaintyOf(cell, date) });
  }
  const [periods] = [...kinds.values()].sort((a, b) => b.length - a.length);
  if (!periods || periods.length < 2) return undefined;
  const certainty = periods.reduce((most, period) => Math.max(most, period.certainty), 0);

  const most = (row: number, test: (cell: Cell) => boolean): boolean =>
    2 * periods.filter(({ index }) => test(grid.at(row, index))).length > periods.length;
  const isDate = (cell: Cell): boolean =>
    !isPlainNumber(cell) && (parseDate(cell)?.kind ?? 'count') !== 'count' && !/^\d+[.,]\d+$/.test(cell as string);
  const next = grid.sample.find((row) => row > header) ?? header + 1;
  if (next >= grid.range.length || most(next, isDate)) return undefined;
  // A title may say from when to when.
  const isWord = (cell: Cell): boolean => !isQuantity(cell) && !saysUnknown(cell);
  const hasMeasures =
    periods.every(({ index }) => headingOf(grid.at(next, index)).quantity ?? headingOf(grid.at(next, index)).other) &&
    grid.row(next).some((cell) => headingOf(cell).quantity) &&
    !grid.row(next).some((cell) => headingOf(cell).time);
  if (periods.length === 2 && !hasMeasures && (periods[1]!.index - periods[0]!.index > 1 || most(next, isWord)))
    return undefined;
  if (certainty > 0) return { header, periods, certainty };
  const isUnderAHeader = grid.top.some(
    (row) =>
      row < header && periods.slice(1).every(({ index }) => grid.at(row, index) !== 0 && !isDate(grid.at(row, index))),
  );
  return !isUnderAHeader && runsLikeTime(periods) ? { header, periods, certainty } : undefined;
}

/** The row among the first that heads most periods. Text beats plain numbers, such as the years above months. */
export function findPeriodsAcross(grid: Grid): PeriodsAcross | undefined {
  const [header] = headerCandidates(grid, (_, row) => {
    const found = periodsIn(grid, row);
    return found ? found.periods.length + found.certainty / 4 : 0;
  });
  return header === undefined ? undefined : periodsIn(grid, header);
}
