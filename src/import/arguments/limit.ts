// The arguments that say what one limit across items counts, and how much it allows.
import { failed, invalid } from '../../model/errors';
import { type Measure, MEASURES } from '../../model/scenario';
import { parsedLabel } from '../labels/label';
import { readAxis, singleCell } from './index';

/** An input in the same unit, whose reading converts "800 kg" or "€50,000". */
const READ_AS = { emissions: 'max_emissions', stock_value: 'investment_scale' } as const;

function readMeasure(argument: unknown): Measure {
  const cell = singleCell(argument, 'The measure');
  const label = typeof cell === 'string' ? parsedLabel(cell) : undefined;
  const measure = MEASURES.find((name) => parsedLabel(name).key === label?.key && label.units.length === 0);
  if (measure) return measure;
  throw invalid('unknown-measure', cell);
}

function readLimit(argument: unknown, measure: Measure): number {
  const cell = singleCell(argument, 'The limit');
  const { values, cells } = readAxis(READ_AS[measure], argument ?? 0);
  if (!failed(cells[0])) return values[0]!;
  throw invalid('limit-unreadable', cell, measure);
}

export function readSharedLimit(measureName: unknown, limit: unknown): { measure: Measure; limit: number } {
  const measure = readMeasure(measureName);
  return { measure, limit: readLimit(limit, measure) };
}
