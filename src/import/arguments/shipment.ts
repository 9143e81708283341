import { invalid } from '../../model/errors';
import type { FreightMode } from '../../model/freight';
import { NumberReader } from '../numbers';
import { readMode } from '../values/amount';
import { readMeasure } from '../values/measures';
import { singleCell } from '.';
import { argumentColumn } from './changes';

function measured(argument: unknown, input: 'freight_distance' | 'unit_weight', subject: string): number {
  if (argument === null || argument === undefined) throw invalid('shipment-incomplete');
  const column = { ...argumentColumn(input), subject: { label: subject } };
  return readMeasure(column, singleCell(argument, subject), [], new NumberReader()).value;
}

/** A mode in everyday words, with kilometres and tonnes, or with text such as "300 miles" and "800 kg". */
export function readShipment(mode: unknown, distance: unknown, weight: unknown): [FreightMode, number, number] {
  return [
    readMode(singleCell(mode, 'The mode'), 'The mode'),
    measured(distance, 'freight_distance', 'The distance'),
    measured(weight, 'unit_weight', 'The weight'),
  ];
}
