// How a column or a line was read, in a sentence.
import { listOf } from '../model/text';
import { shown } from './cell';
import type { Column } from './columns';
import type { Reading } from './range/read-inputs';
import { conversionText, USUAL_DAYS_PER_YEAR } from './units/convert';
import type { Unit } from './units/unit';
import { mayBePercent } from './values/row-reader';

/** `units` are those that its figures come in. */
export function readAsSentence(column: Column, units: readonly Unit[], daysPerYear: number): string {
  const { input, dimensions, label, inPercent } = column;
  const ways = units.map((unit) =>
    input.name === 'retailer_holding_cost' && unit.percent
      ? 'as Holding rate where it is a percentage'
      : conversionText(unit, dimensions, daysPerYear || USUAL_DAYS_PER_YEAR),
  );
  const how = [
    listOf([...new Set(ways)].filter(Boolean), 'or'),
    inPercent && mayBePercent(column) ? 'in percent (÷ 100)' : '',
  ];
  return `${[`${shown(label.text)} is read as ${input.label}`, ...how.filter(Boolean)].join(', ')}.`;
}

/** A sentence for each line of a range that is read under another name, or converted. */
export function reportLines({ columns, replaced, values, setting: { daysPerYear } }: Reading): string[] {
  return columns
    .filter(({ input }) => values[input.name] && !replaced.includes(input.name))
    .filter(
      ({ subject, input, unit, dimensions }) =>
        subject !== input.label || conversionText(unit, dimensions, USUAL_DAYS_PER_YEAR),
    )
    .map((column) => readAsSentence(column, [column.unit], daysPerYear));
}
