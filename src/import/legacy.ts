// All that exists only to keep the answers of version 1.0.0, which had models B and L, read fifty inputs by their exact
// names and symbols, and ignored every other label. What it read is read as it was then, and what it ignored can spoil nothing.
import { type AnyInputName, INPUT, INPUTS } from '../model/inputs';
import type { AnyModel } from '../model/models';
import type { Column, Field } from './columns';
import type { Dialect } from './dialect';
import { keyOf, nearest } from './labels/spelling';
import { lacksUnit } from './values/refusals';

const KNOWN_THEN = new Map(INPUTS.map((input) => [keyOf(input.name), input]));
/** B and L can do without these. */
const INCIDENTAL: readonly AnyInputName[] = ['unit_price', 'holding_rate', 'on_hand', 'on_order'];

export const LEGACY: Dialect = {
  bought: false,
  lookalike: 'warning',
  witnesses: (all, isExact) => [all.filter(isExact), all],
  misspelling: ({ key }) => nearest(key, KNOWN_THEN),
  needsOwnName: ({ released }) => !released,
  blankOutranks: ({ range }) => range.refusesZero !== 'always',
  blankIsZero: ({ released }) => released,
  blankIsAbsent: (column, unit) =>
    !column.naming.exact &&
    (lacksUnit(column, unit) || (column.input.range.refusesZero === 'always' && column.input !== INPUT.demand)),
  dashIsZero: ({ naming }) => !naming.exact,
  canIgnore: (column) => {
    const { naming, input, unit } = column;
    return (
      !naming.exact &&
      (INCIDENTAL.includes(input.name) || (input.released && input.optional) || lacksUnit(column, unit))
    );
  },
  onRefusal: ({ naming }, { mayStand }) => (!naming.exact ? 'ignore' : mayStand ? 'keep' : 'fail'),
};

/** Whether a percent sign only moves the decimal point: "0.03%" was 0.0003 under any input. */
export function percentIsNotation({ naming, input }: Column): boolean {
  return naming.exact && !input.name.endsWith('holding_cost');
}

/** Whether the command leaves a column out of an item's own cells. It passed through all that it did not know. */
export function isInputColumn({ naming }: Field, model: AnyModel): boolean {
  return Boolean(model === 'R' ? naming?.input.usedBy.includes('R') && !naming.input.incidental : naming?.exact);
}
