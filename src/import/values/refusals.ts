// Why a figure cannot be taken in the unit that it comes with.
import { type Cell, shown } from '../cell';
import type { Column } from '../columns';
import { type Currency, mayBeSame } from '../vocabulary/currencies';
import { PACKS } from '../vocabulary/units';
import type { Unit } from '../units/unit';

export interface Refusal {
  readonly message: string;
  /** Whether the figure may be right as it stands. Version 1.0.0 took it so, and models B and L still do, with a warning. */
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

function unitRefusal({ subject, input }: Column, { fault, text }: Unit): Refusal | undefined {
  if (!fault) return undefined;
  const reasons = {
    unclear: 'which is not a period that SSCM knows. Use days, weeks, months, quarters or years.',
    unconvertible: `but the model needs ${input.unit}. Convert the value, and change the unit.`,
    contradictory: 'which disagree. Keep one unit.',
  };
  return {
    message: `${subject} is given in "${text.replace(/\p{Cc}/gu, ' ')}", ${reasons[fault]}`,
    mayStand: fault === 'unclear',
  };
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

function doubtAbout(column: Column, cell: Cell, unit: Unit, settled: Settled): string | undefined {
  const { subject, naming, dimensions, label } = column;
  const { currency, count } = unit;
  if (dimensions.time === 1 && lacksUnit(column, unit))
    return `${subject} is ${shown(cell)}, with no unit. Say whether that is days, weeks or months, as in ${shown(`${label.text} (days)`)}.`;
  if (dimensions.counted && (naming.released ? column.unit.currency : currency))
    return `${subject} is ${shown(cell)}, in money; it must be in units. Divide it by the price.`;
  if (lacksUnit(column, unit))
    return `${subject} is ${shown(cell)}, which may be units or money. If it is units, write ${shown(`${label.text} (units)`)}.`;
  if (dimensions.money && currency && settled.currency && !mayBeSame(currency, settled.currency))
    return `${subject} is ${shown(cell)}, in ${currency.shown}, but other amounts are in ${settled.currency.shown}. No currency is converted, so use one throughout.`;
  if (countsOtherwise(column, unit, settled.count))
    return `${subject} is ${shown(cell)}, by the ${count}, but demand is by the ${settled.count ?? 'unit'}. Count both in the same unit.`;
  return undefined;
}

export function refusalOf(column: Column, cell: Cell, unit: Unit, settled: Settled): Refusal | undefined {
  const refusal = unitRefusal(column, unit);
  if (refusal) return refusal;
  if (unit.period?.working && !settled.daysPerYear) {
    const message = `${column.subject} is ${shown(cell)}, by the working day. Give days_per_year, such as 250, to say how many a year has.`;
    return { message, mayStand: false };
  }
  const message = doubtAbout(column, cell, unit, settled);
  return message === undefined ? undefined : { message, mayStand: true };
}
