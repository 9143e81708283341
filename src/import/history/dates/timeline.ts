import { counted, type Period } from '../../../demand/series';
import { InputError } from '../../../model/errors';
import { listOf } from '../../../model/text';
import { countedSteps } from './counted-steps';
import { datedSteps } from './dated-steps';
import type { CountStamp } from './parse';
import { extent, type Mark } from './steps';

export interface Timeline {
  readonly period: Period;
  readonly labels: readonly (string | number)[];
  /** The day or count of each mark. */
  readonly moments: readonly number[];
  /** The period of each mark, from 0. One in a period that was dropped is out of range. */
  readonly places: readonly number[];
  readonly notes: readonly string[];
}

/** Lays the marks out on whole periods, from the first to the last. */
export function timelineOf(marks: readonly Mark[], wanted: Period | undefined): Timeline {
  const isCount = ({ stamp }: Mark): boolean => stamp.kind === 'count';
  const first = marks[0]!;
  const other = marks.find((mark) => isCount(mark) !== isCount(first) || mark.stamp.grain !== first.stamp.grain);
  if (other)
    throw new InputError(
      `${other.describe()} is another kind of date or period than ${first.describe()}. Write them all the same way.`,
    );
  const { period, moments, steps, label, partial, notes } = isCount(first)
    ? countedSteps(marks as Mark<CountStamp>[], wanted)
    : datedSteps(marks, wanted);

  const [least, most] = extent(steps);
  const [from, to] = [least + Number(partial[0]), most - Number(partial[1])];
  if (to < from) throw new InputError(`The history holds no whole ${period}. Choose a shorter period.`);
  const dropped = [least, most].filter((_, end) => partial[end]).map((step) => String(label(step)));
  const droppedNote = `Dropped ${counted(dropped.length, `partial ${period}`)}: ${listOf(dropped)}.`;
  return {
    period,
    labels: Array.from({ length: to - from + 1 }, (_, index) => label(from + index)),
    moments,
    places: steps.map((step) => step - from),
    notes: dropped.length > 0 ? [...notes, droppedNote] : notes,
  };
}
