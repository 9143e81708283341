// Values that cannot be read as they stand, and their units.
import type { Cell } from '../../import/cell';
import type { Twin, Subject } from '../../import/figures';
import type { Span } from '../../import/units/terms';
import { type AnyInputName, INPUT } from '../../model/inputs';
import { figure, labelOf } from '../../model/text';
import { named, oneOf, quote } from './parts';

const is = (subject: Subject, cell: Cell): string => `${named(subject)} is ${quote(cell)}`;
const givenIn = (subject: Subject, unit: string): string =>
  `${named(subject)} is given in "${unit.replace(/\p{Cc}/gu, ' ')}"`;
const isOrHolds = (subject: Subject, cell: Cell): string =>
  typeof cell === 'object' ? `${named(subject)} holds ${cell.description}` : is(subject, cell);

function twin([value, heading, column]: Twin): string {
  const place =
    heading === undefined ? '' : ` (${quote(heading)}${column === undefined ? '' : `, column ${column + 1}`})`;
  return (typeof value === 'number' ? figure(value) : quote(value)) + place;
}

/** "in days" for a duration, whose power of `time` is 1, and else "per month". */
export function spanText({ name, count }: Span, time: number): string {
  return time === 1 ? `in ${name}s` : `per ${count === 1 ? name : `${count} ${name}s`}`;
}

export const VALUES = {
  'not-a-number': (subject: Subject, cell: Cell) => `${isOrHolds(subject, cell)}; it must be a number.`,
  'not-a-choice': (subject: Subject, cell: Cell, choices: readonly string[]) =>
    `${isOrHolds(subject, cell)}; it must be ${oneOf(choices)}.`,
  'ambiguous-number': (subject: Subject, cell: Cell, withPoint: number, withComma: number) =>
    `${is(subject, cell)}, which is ambiguous: the separator may mark decimals or thousands (${withPoint} or ${withComma}). Enter it as a number, or without grouping.`,
  'out-of-range': (subject: Subject, cell: Cell, name: AnyInputName, value: number) =>
    `${is(subject, cell)}; it must be ${INPUT[name].range.text}${INPUT[name].range.max <= 1 && value > 0 ? ' (100%)' : ''}.`,
  'given-twice': (name: string, first: Twin, second: Twin) =>
    `${labelOf(name)} is given twice, as ${twin(first)} and as ${twin(second)}. Keep one.`,

  'unclear-period': (subject: Subject, unit: string) =>
    `${givenIn(subject, unit)}, which is not a period that SSCM knows. Use days, weeks, months, quarters or years.`,
  'unconvertible-unit': (subject: Subject, unit: string, needed: string) =>
    `${givenIn(subject, unit)}, but the model needs ${needed}. Convert the value, and change the unit.`,
  'units-disagree': (subject: Subject, unit: string) => `${givenIn(subject, unit)}, which disagree. Keep one unit.`,
  'needs-working-days': (subject: Subject, cell: Cell) =>
    `${is(subject, cell)}, by the working day. Give days_per_year, such as 250, to say how many a year has.`,
  'duration-lacks-unit': (subject: Subject, cell: Cell, heading: string) =>
    `${is(subject, cell)}, with no unit. Say whether that is days, weeks or months, as in ${quote(`${heading} (days)`)}.`,
  'money-for-units': (subject: Subject, cell: Cell) =>
    `${is(subject, cell)}, in money; it must be in units. Divide it by the price.`,
  'units-or-money': (subject: Subject, cell: Cell, heading: string) =>
    `${is(subject, cell)}, which may be units or money. If it is units, write ${quote(`${heading} (units)`)}.`,
  'mixed-currencies': (subject: Subject, cell: Cell, currency: string, others: string) =>
    `${is(subject, cell)}, in ${currency}, but other amounts are in ${others}. No currency is converted, so use one throughout.`,
  'mixed-counts': (subject: Subject, cell: Cell, count: string, ofDemand: string) =>
    `${is(subject, cell)}, by the ${count}, but demand is by the ${ofDemand}. Count both in the same unit.`,
  'percent-without-price': (subject: Subject, cell: Cell) =>
    `${is(subject, cell)}, a share of the price, but there is no price. Give a Unit price, or the cost in money.`,
  'cannot-vary-percent': (subject: Subject, cell: Cell) =>
    `${is(subject, cell)}; to vary a percentage, name holding_rate.`,

  'value-ignored': () => 'It is ignored.',
  'value-kept': (unit?: string) => `It is taken ${unit ? `in ${unit}` : 'as it stands'}.`,
  'taken-as-percent': (subject: Subject, value: number) =>
    `${named(subject)} is ${value}, and is taken as ${value}%, since ${value > 1 ? 'it is' : 'its column has a figure'} above 1.`,
  'period-assumed': (subject: Subject, span: Span, time: number, follows?: 'demand' | 'fixed_delay') =>
    `${named(subject)} has no period, so is taken ${spanText(span, time)}${follows ? `, as ${follows === 'demand' ? follows : 'the lead time'} is` : ''}.`,
};
