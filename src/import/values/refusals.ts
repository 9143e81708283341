// Why a figure cannot be taken in the unit that it comes with.
import { fault, type Issue } from '../../model/issues';
import type { Cell } from '../cell';
import type { Column } from '../columns';
import type { Unit } from '../units/unit';
import { type Currency, mayBeSame } from '../vocabulary/currencies';
import { PACKS } from '../vocabulary/units';

export interface Refusal {
  readonly issue: Issue;
  /** Whether the figure may be right as it stands. */
  readonly mayStand: boolean;
}

/** What the other figures of a row have settled. */
export interface Settled {
  currency?: Currency;
  /** What demand is counted in. */
  count?: string;
  /** 0 where it is not given. */
  daysPerYear: number;
}

/** In years. */
const LONGEST_LIFE = 4;

function unitFault({ subject, input }: Column, unit: Unit): Issue {
  if (unit.fault === 'unconvertible') return fault('unconvertible-unit', subject, unit.text, input.unit);
  return fault(unit.fault === 'unclear' ? 'unclear-period' : 'units-disagree', subject, unit.text);
}

function countsOtherwise({ dimensions, input }: Column, { count }: Unit, ofDemand: string | undefined): boolean {
  if (!count || count === ofDemand || input.name === 'demand') return false;
  if (count === 'unit') return dimensions.counted && ofDemand !== undefined;
  return ofDemand !== undefined || PACKS.has(count);
}

/** Only an input's own name says that it is in years, and "Sales" may be money. */
export function lacksUnit({ naming, dimensions }: Column, { period, count }: Unit): boolean {
  if (naming.by === 'ifCounted') return !count;
  return dimensions.time === 1 && !period && (naming.by === 'everyday' || naming.by === 'weak');
}

function doubtAbout(column: Column, cell: Cell, unit: Unit, settled: Settled): Issue | undefined {
  const { subject, naming, dimensions, label } = column;
  const { currency, count } = unit;
  // A shelf life of 14 is in no likely unit, even under the input's own name.
  const isUnlikely =
    dimensions.ages && !unit.period && Number(cell) >= (label.text === column.input.name ? LONGEST_LIFE : 1);
  if (dimensions.time === 1 && (isUnlikely || lacksUnit(column, unit)))
    return fault('duration-lacks-unit', subject, cell, label.text);
  if (dimensions.counted && (naming.exact ? column.unit.currency : currency))
    return fault('money-for-units', subject, cell);
  if (lacksUnit(column, unit)) return fault('units-or-money', subject, cell, label.text);
  if (dimensions.money && currency && settled.currency && !mayBeSame(currency, settled.currency))
    return fault('mixed-currencies', subject, cell, currency.symbol, settled.currency.symbol);
  if (countsOtherwise(column, unit, settled.count))
    return fault('mixed-counts', subject, cell, count!, settled.count ?? 'unit');
  return undefined;
}

export function refusalOf(column: Column, cell: Cell, unit: Unit, settled: Settled): Refusal | undefined {
  if (unit.fault) return { issue: unitFault(column, unit), mayStand: unit.fault === 'unclear' };
  if (unit.period?.working && !settled.daysPerYear)
    return { issue: fault('needs-working-days', column.subject, cell), mayStand: false };
  const issue = doubtAbout(column, cell, unit, settled);
  return issue && { issue, mayStand: true };
}
