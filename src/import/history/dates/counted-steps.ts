// Periods that have a number or a name, but no year.
import { type Period, PERIODS, PERIODS_PER_YEAR } from '../../../demand/series';
import { invalid } from '../../../model/errors';
import { labelOf } from '../../../model/text';
import type { PeriodNumber } from './parse';
import { cannotSplit, type DateCell, extent, isFiner, type Placement, unevenSumNotes } from './steps';

const MONTH_LABELS = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');
/** The longest step over a year's end that still reads as a sequence. */
const MAX_STRIDE = 3;

/** Counts that run on past a year's end, as in Nov, Dec, Jan, keep rising. Others stand as they are. */
function unwrapped(counts: readonly number[], grain: Period | undefined): readonly number[] {
  if (!grain || grain === 'day' || grain === 'year') return counts;
  if (counts.every((count, index) => index === 0 || count > counts[index - 1]!)) return counts;
  const perYear = PERIODS_PER_YEAR[grain];
  const longest = Math.min(MAX_STRIDE, perYear / 4);
  const runningOn = (direction: number): number[] | undefined => {
    const steps = [counts[0]!];
    for (let index = 1; index < counts.length; index++) {
      const [before, count] = [counts[index - 1]!, counts[index]!];
      const change = direction * (count - before);
      const stride = change > 0 ? change : change + Math.max(perYear, before, count);
      if (stride < 1 || stride > longest) return undefined;
      steps.push(steps[index - 1]! + direction * stride);
    }
    return steps;
  };
  return runningOn(1) ?? runningOn(-1) ?? counts;
}

/** "M-3, M-2, M-1" counts back from today. */
function countsOf(marks: readonly DateCell<PeriodNumber>[], grain: Period | undefined): readonly number[] {
  const counts = marks.map(({ date }) => date.count);
  const minus = marks.find(({ date }) => date.form === 'minus');
  if (!minus) return unwrapped(counts, grain);
  if (counts.every((count, index) => index === 0 || count < counts[index - 1]!)) return counts.map((count) => -count);
  throw invalid('counts-either-way', minus.placed());
}

export function countedSteps(marks: readonly DateCell<PeriodNumber>[], wanted: Period | undefined): Placement {
  const { grain, form } = marks[0]!.date;
  const held = grain ?? wanted;
  if (!held) throw invalid('period-needed', PERIODS);
  const period = wanted ?? held;
  if (isFiner(period, held)) throw cannotSplit(held, period);

  const counts = countsOf(marks, grain);
  const [least, most] = extent(counts);
  if (period === held) {
    const written = new Map(counts.map((count, index) => [count, marks[index]!.date.count]));
    const label = (step: number): string | number => {
      if (form === 'name') return MONTH_LABELS[(((step - 1) % 12) + 12) % 12]!;
      const count = form === 'minus' ? step : (written.get(step) ?? step);
      return form === 'number' ? count : `${labelOf(period)} ${count}`;
    };
    return {
      period,
      moments: counts,
      held,
      steps: counts.map((count) => [count]),
      label,
      partial: [false, false],
      issues: [],
    };
  }
  // Named months fall into the calendar's quarters; numbered periods are grouped from the first.
  const origin = form === 'name' ? 1 : least;
  const [parts, wholes] = period === 'week' ? [7, 1] : [PERIODS_PER_YEAR[held], PERIODS_PER_YEAR[period]];
  const stepOf = (count: number): number => Math.floor(((count - origin) * wholes) / parts);
  return {
    period,
    moments: counts,
    held,
    steps: counts.map((count) => [stepOf(count)]),
    label: (step) => `${labelOf(period)} ${step + 1}`,
    partial: [stepOf(least - 1) === stepOf(least), stepOf(most + 1) === stepOf(most)],
    issues: unevenSumNotes(held, period),
  };
}
