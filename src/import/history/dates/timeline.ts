import type { Period } from '../../../demand/series';
import { invalid } from '../../../model/errors';
import { type Issue, note } from '../../../model/issues';
import { countedSteps } from './counted-steps';
import { datedSteps } from './dated-steps';
import type { PeriodNumber } from './parse';
import { type DateCell, extent } from './steps';

export interface Timeline {
  readonly period: Period;
  readonly labels: readonly (string | number)[];
  /** The first day of the first period, where the history has dates. */
  readonly start: number | undefined;
  /** The day or count of each mark. */
  readonly moments: readonly number[];
  /** The period of each mark, from 0. One in a period that was dropped is out of range. */
  readonly places: readonly number[];
  readonly issues: readonly Issue[];
}

/** Lays the marks out on whole periods, from the first to the last. */
export function timelineOf(marks: readonly DateCell[], wanted: Period | undefined): Timeline {
  const isCount = ({ date }: DateCell): boolean => date.kind === 'count';
  const first = marks[0]!;
  const other = marks.find((mark) => isCount(mark) !== isCount(first) || mark.date.grain !== first.date.grain);
  if (other) throw invalid('mixed-date-kinds', other.placed(), first.placed());
  const { period, moments, steps, label, start, partial, issues } = isCount(first)
    ? countedSteps(marks as DateCell<PeriodNumber>[], wanted)
    : datedSteps(marks, wanted);

  const [least, most] = extent(steps);
  const [from, to] = [least + Number(partial[0]), most - Number(partial[1])];
  if (to < from) throw invalid('no-whole-period', period);
  const dropped = [least, most].filter((_, end) => partial[end]).map((step) => String(label(step)));
  return {
    period,
    labels: Array.from({ length: to - from + 1 }, (_, index) => label(from + index)),
    start: start?.(from),
    moments,
    places: steps.map((step) => step - from),
    issues: dropped.length > 0 ? [...issues, note('partial-periods', period, dropped)] : issues,
  };
}
