// The units that a column can be in, and the one that it is read in.
import { PERIODS } from '../../../demand/series';
import type { Dataset } from '../../../import/dataset';
import { isInput } from '../../../import/items/fields';
import { MEASURED } from '../../../import/labels/parts';
import type { Role } from '../../../import/table/spec';
import { converted, USUAL_DAYS_PER_YEAR } from '../../../import/units/convert';
import { dimensionsOf, type Measured } from '../../../import/units/dimensions';
import { unitFrom, unitOf } from '../../../import/units/unit';
import { MEASURES, measureWords } from '../../../import/vocabulary/freight';
import { isPart, PARTS } from '../../../import/vocabulary/parts';
import { wordsOf } from '../../../import/vocabulary/words';
import { INPUT } from '../../../model/inputs';
import { inCurrency } from '../../sheets/money';

const MASSES = ['kg', 'tonnes', 'g', 'lb'];
const OTHER_MEASURES: Readonly<Record<string, string[]>> = { km: ['km', 'miles'], 'm³': ['m3', 'litres', 'ft3'] };
const PLAIN_UNITS: Readonly<Record<string, string>> = { share: 'a share, or %', 'per year': 'a share a year, or %' };
const SAMPLED_ROWS = 50;

function measuredBy(role: Role): Measured | undefined {
  if (isInput(role)) return INPUT[role];
  if (isPart(role)) return MEASURED[PARTS[role].holds];
  return role === 'order_quantity' || role === 'reorder_point' ? MEASURED.quantity : undefined;
}

const spelt = (unit: string): string => unit.replace(/\//g, ' per ');

/** The units to choose among, with the usual one first. None where a role has only one. */
export function unitsFor(role: Role): string[] {
  const { unit = '' } = measuredBy(role) ?? {};
  if (unit === 'years') return PERIODS.map((period) => `${period}s`);
  if (unit === 'units/year' || role === 'demand_cv' || role === 'retailer_holding_cost')
    return [...PERIODS].reverse().map((period) => `per ${period}`);
  if (role === 'vehicle_capacity') return ['tonnes', 'kg', 'lb'];
  if (/^tonnes(?:\/\w+)*$/.test(unit)) return MASSES.map((mass) => spelt(unit.replace('tonnes', mass)));
  return OTHER_MEASURES[unit] ?? [];
}

/** The unit of a role that has no choice of them. */
export function onlyUnit(role: Role, currency: string): string {
  const { unit = '' } = role === 'lead_time_cv' ? { unit: 'share' } : (measuredBy(role) ?? {});
  return PLAIN_UNITS[unit] ?? inCurrency(spelt(unit), currency);
}

/** What 1 of a unit is in the model's own. */
function factorOf(measured: Measured, unit: string): number {
  const factor = MEASURES.get(measured.unit)?.get(unit);
  return factor ?? converted(1, unitOf(measured, unit), dimensionsOf(measured), USUAL_DAYS_PER_YEAR);
}

function withFactor(role: Role, factor: number | undefined): string | undefined {
  return unitsFor(role).find((unit) => Math.abs(factorOf(measuredBy(role)!, unit) / factor! - 1) < 1e-9);
}

/** The unit that a heading names, such as the kg of "kg CO2e per unit", or else the usual one. */
export function likelyUnit(role: Role, heading: string = ''): string | undefined {
  const [measured, units] = [measuredBy(role), unitsFor(role)];
  if (!measured || units.length === 0) return undefined;
  const factors = MEASURES.get(measured.unit);
  if (factors)
    return (
      withFactor(
        role,
        measureWords(heading)
          .map((word) => factors.get(word))
          .find(Boolean),
      ) ?? units[0]
    );
  // The reader takes no period from a heading with other words, so each word is tried alone.
  const period = wordsOf(heading)
    .map((word) => unitOf(measured, word).period)
    .find(Boolean);
  const isNamed = (unit: string): boolean =>
    dimensionsOf(measured).mass > 0
      ? unitOf(measured, unit).tonnes === unitOf(measured, heading).tonnes
      : period?.count === 1 && unit.includes(period.name);
  return units.find(isNamed) ?? units[0];
}

/** Judged by what becomes of its figures, so that a unit which the reader only assumes shows too. Undefined where they differ. */
export function unitRead(dataset: Dataset, column: number, role: Role): string | undefined {
  const { columns, unread, numbers } = dataset.table;
  const units = unitsFor(role);
  if (units.length === 0) return undefined;
  const part = unread.find(({ index }) => index === column)?.units;
  const stated = isPart(role)
    ? unitFrom(measuredBy(role)!, part ?? [])
    : columns.find(({ index }) => index === column)?.unit;
  const { period } = stated ?? {};
  if (period?.count === 1 && dimensionsOf(measuredBy(role)!).mass === 0)
    return units.find((unit) => unit.includes(period.name));
  if (!isInput(role)) return undefined;
  const found = new Set<string | undefined>();
  for (let item = 0; item < Math.min(dataset.size, SAMPLED_ROWS); item++) {
    const figure = numbers.amountOrZero(dataset.cell(item, column));
    const value = figure && dataset.ownValues(item).values[role];
    if (value) found.add(withFactor(role, Number(value) / figure));
  }
  return found.size === 1 ? [...found][0] : undefined;
}
