import { type Period, PERIODS_PER_YEAR } from '../../../demand/series';
import { invalid } from '../../../model/errors';
import { type Issue, note } from '../../../model/issues';
import { countedSteps } from './counted-steps';
import { datedSteps } from './dated-steps';
import type { PeriodNumber } from './parse';
import { type DateCell, type DateOptions, extent } from './steps';

export interface Timeline {
  readonly period: Period;
  readonly labels: readonly (string | number)[];
  /** The first day of the first period, where the history has dates. */
  readonly start: number | undefined;
  /** The day or count of each mark. */
  readonly moments: readonly number[];
  /** The periods of each mark, from 0. One that was dropped is out of range. */
  readonly places: readonly (readonly number[])[];
  /** How many days one date stands for. */
  readonly daysPerDate: number;
  readonly issues: readonly Issue[];
}

/** Lays the marks that are in use out on whole periods, from the first to the last. */
export function timelineOf(all: readonly DateCell[], inUse: readonly boolean[], options: DateOptions): Timeline {
  const marks = all.filter((_, index) => inUse[index]);
  const isCount = ({ date }: DateCell): boolean => date.kind === 'count';
  const first = marks[0]!;
  const other = marks.find((mark) => isCount(mark) !== isCount(first) || mark.date.grain !== first.date.grain);
  if (other) throw invalid('mixed-date-kinds', other.placed(), first.placed());
  const { period, held, moments, steps, label, start, partial, issues } = isCount(first)
    ? countedSteps(marks as DateCell<PeriodNumber>[], options.period)
    : datedSteps(marks, options);

  const [least, most] = extent(steps.flat());
  const [from, to] = [least + Number(partial[0]), most - Number(partial[1])];
  if (to < from) throw invalid('no-whole-period', period);
  const dropped = [least, most].filter((_, end) => partial[end]).map((step) => String(label(step)));
  let used = 0;
  const among = inUse.map((isUsed) => (isUsed ? used++ : -1));
  return {
    period,
    labels: Array.from({ length: to - from + 1 }, (_, index) => label(from + index)),
    start: start?.(from),
    moments: among.map((at) => moments[at] ?? NaN),
    places: among.map((at) => (steps[at] ?? []).map((step) => step - from)),
    daysPerDate: PERIODS_PER_YEAR.day / PERIODS_PER_YEAR[held],
    issues: dropped.length > 0 ? [...issues, note('partial-periods', period, dropped)] : issues,
  };
}
