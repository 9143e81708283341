// Weights, distances and volumes, whose units have nothing to do with periods, money or counts.
import { invalid } from '../../model/errors';
import { type Cell, cellOf } from '../cell';
import type { Column } from '../columns';
import { memoize } from '../memoize';
import { type NumberReader, splitNumber } from '../numbers';
import { MEASURES, measureWords } from '../vocabulary/freight';
import { COUNTS, FILLERS } from '../vocabulary/units';
import { wordSet } from '../vocabulary/words';

const NEUTRAL = wordSet('/ one way gross net approx max vehicle truck container');
const wordsIn = memoize(measureWords);

export interface Measure {
  /** In the model's unit. */
  readonly value: number;
  /** Whether nothing says that the figure is in that unit. */
  readonly isAssumed: boolean;
}

export const isMeasure = ({ input }: Column): boolean => MEASURES.has(input.unit);

/** The cell's own unit comes first, then that of a column of units, then the heading's. */
export function readMeasure(column: Column, cell: Cell, cells: readonly unknown[], numbers: NumberReader): Measure {
  const { input, subject, label, naming } = column;
  const parts = typeof cell === 'string' ? splitNumber(cell) : undefined;
  const number = numbers.read(parts?.number ?? cell, subject);
  if (number === 0) return { value: 0, isAssumed: false };
  if (number < 0) throw invalid('out-of-range', subject, cell, input.name, number);

  const factors = MEASURES.get(input.unit)!;
  const beside = (column.unitColumns ?? []).map((index) => cellOf(cells[index]));
  const chosen = naming.chosen ? naming.units : [];
  for (const text of [parts?.unit, ...beside, ...column.units, ...chosen, ...label.units]) {
    if (typeof text !== 'string') continue;
    const words = wordsIn(text).filter(
      (word) => !NEUTRAL.has(word) && !FILLERS.has(word) && COUNTS.get(word) !== 'unit',
    );
    if (words.length === 0) continue;
    const factor = words.length === 1 && factors.get(words[0]!);
    if (!factor) throw invalid('unconvertible-unit', subject, text, input.unit);
    return { value: number * factor, isAssumed: false };
  }
  const named = wordsIn(label.text).find((word) => factors.has(word));
  if (named) return { value: number * factors.get(named)!, isAssumed: false };
  if (naming.by !== 'name') throw invalid('measure-lacks-unit', subject, cell, label.text, input.unit);
  return { value: number, isAssumed: label.text !== input.name };
}
