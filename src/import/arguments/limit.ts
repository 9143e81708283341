// The arguments that say what one limit across items counts, and how much it allows.
import { failed, InputError } from '../../model/errors';
import { type Measure, MEASURES } from '../../model/scenario';
import { readAxis, singleCell } from '.';
import { shown } from '../cell';
import { parsedLabel } from '../labels/label';

/** An input in the same unit, whose reading converts "800 kg" or "€50,000". */
const READ_AS = { emissions: 'max_emissions', stock_value: 'investment_scale' } as const;

export function readMeasure(argument: unknown): Measure {
  const cell = singleCell(argument, 'The measure');
  const label = typeof cell === 'string' ? parsedLabel(cell) : undefined;
  const measure = MEASURES.find((name) => parsedLabel(name).key === label?.key && label.units.length === 0);
  if (measure) return measure;
  throw new InputError(`The measure is ${shown(cell)}; it must be "emissions" or "stock_value".`);
}

export function readLimit(argument: unknown, measure: Measure): number {
  const cell = singleCell(argument, 'The limit');
  const { values, cells } = readAxis(READ_AS[measure], argument ?? 0);
  if (!failed(cells[0])) return values[0]!;
  throw new InputError(
    `The limit is ${shown(cell)}; it must be ${measure === 'emissions' ? 'tonnes a year' : 'a sum of money'}, such as 5000.`,
  );
}
