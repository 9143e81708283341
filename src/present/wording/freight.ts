// What there is to say about modes, distances and weights.
import type { Cell } from '../../import/cell';
import type { Subject } from '../../import/figures';
import { FREIGHT_MODES } from '../../model/freight';
import { figure, labelOf, listOf } from '../../model/text';
import { labels, named, quote } from './parts';

const USUAL_UNITS: Readonly<Record<string, string>> = { tonnes: 'kg', km: 'km', 'm³': 'm3' };

export const FREIGHT = {
  'unknown-mode': (subject: Subject, cell: Cell) =>
    `${named(subject)} is ${quote(cell)}, which is no mode of freight. Choose ${listOf(FREIGHT_MODES, 'or')}. For a second leg, add FREIGHT of one unit to Emission base.`,
  'measure-lacks-unit': (subject: Subject, cell: Cell, heading: string, unit: string) =>
    `${named(subject)} is ${quote(cell)}, with no unit. Give one, as in ${quote(`${heading} (${USUAL_UNITS[unit]})`)}.`,
  'column-passed-over': () => 'Not read for freight:',
  'measure-assumed': (subject: Subject, unit: string) => `${named(subject)} has no unit, so is taken in ${unit}.`,
  'shipment-incomplete': () => 'A shipment needs a mode, a distance and a weight. Give none of them to list the modes.',
  'freight-not-counted': (lacking: readonly string[]) =>
    `The emissions of freight are not all counted. Give ${labels(lacking)}.`,
  'express-counted-twice': (option: number, tonnes: string) =>
    `Express option ${option} has its own freight, and ${labelOf(tonnes)} is added to that. Clear it if it is the same journey's.`,
  'only-express-has-freight': (option: number) =>
    `Express option ${option} has freight and the ordinary delivery has none, which favours the ordinary one. Give Freight mode.`,
  'order-over-vehicle': (tonnes: number, capacity: number, units: number) =>
    `An order weighs ${figure(tonnes)} tonnes, and a vehicle takes ${figure(capacity)}, but only one vehicle is counted. ${units >= 1 ? `Set Max order quantity to ${units}, or give` : 'Check Unit weight, or give'} a larger Vehicle capacity.`,
};
