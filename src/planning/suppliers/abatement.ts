// What a tonne less would cost: the suppliers' cheapest cycles as the price of carbon rises.
import { nameIn } from '../../import/cell';
import { failed, invalid } from '../../model/errors';
import { because, doubt, type Issue, note, notesOf, textOf } from '../../model/issues';
import type { Job } from '../../model/job';
import type { OrderPlan } from '../orders/plan';
import { doubtsAmong } from '../plan-doubts';
import type { SupplierCycles } from './cycle';
import { type SupplierGroup, groupsOf } from './groups';
import { daysIn, itemIssues, withCycles } from './plans';
import { isJoint } from './supplier';

export interface AbatementStep {
  /** The first step has the list's own price, or "" where its suppliers have several. */
  readonly emission_price: number | '';
  readonly emissions: number;
  /** For a year, without the price of the emissions, which only steers the plan. */
  readonly cost: number;
  /** These three compare with the first step. The cost of a tonne is "" where none is saved. */
  readonly emissions_saved: number;
  readonly extra_cost: number;
  readonly cost_per_tonne: number | '';
  /** Whose cycle or way to deliver is not that of the step before. */
  readonly changes: string;
  readonly notes: string;
}

export const ABATEMENT_FIELDS = [
  'emission_price',
  'emissions',
  'cost',
  'emissions_saved',
  'extra_cost',
  'cost_per_tonne',
  'changes',
  'notes',
] as const satisfies readonly (keyof AbatementStep)[];

const USUAL_PRICES = [50, 100, 200, 500, 1000, 2000, 5000];
const MOST_PRICES = 100;
/** Flat optima differ in their tonnes by less than this share. */
const NOISE = 1e-6;

/** A supplier's plan at one price. */
export interface Choice {
  readonly days: number;
  readonly option: number;
  readonly mode: string | undefined;
  readonly cost: number;
  readonly tonnes: number;
}

interface Curve {
  readonly name: string;
  readonly ownPrice: number;
  /** At its own price, and then at each of the others. */
  readonly choices: readonly Choice[];
  readonly doubts: readonly Issue[];
}

function* curveOf(name: string, cycles: SupplierCycles, prices: readonly number[]): Job<Curve> {
  const choices: Choice[] = [];
  for (const price of cycles.stocked.length > 0 ? [cycles.carbonPrice, ...prices] : []) {
    const { years, transport, cost, tonnes } = yield* cycles.together(price);
    const { option, mode } = transport;
    choices.push({ days: Math.round(daysIn(cycles, years)), option, mode, cost: cost - price * tonnes, tonnes });
  }
  const { issues, members } = cycles.supplier;
  const doubts = doubtsAmong([...issues, ...itemIssues(members)]);
  return { name, ownPrice: cycles.carbonPrice, choices, doubts };
}

/** In a list with no suppliers and nothing that orders share, each item has its own journey. */
function* groupsToPrice({ book }: OrderPlan): Job<SupplierGroup[]> {
  const { dataset, supplierColumn, suppliers } = book;
  const singles: SupplierGroup[] = [];
  for (let index = 0; index < dataset.size; index++) {
    const { inputs, row } = dataset.item(index);
    if (suppliers || supplierColumn !== undefined || (!failed(inputs) && isJoint(inputs, false)))
      return yield* groupsOf(book);
    singles.push({ name: nameIn(dataset.cell(index, dataset.nameColumn)) || `row ${row + 1}`, indexes: [index] });
    yield;
  }
  return singles;
}

function changesAt(curves: readonly Curve[], from: number, to: number): string {
  const changed = curves
    .map(({ name, choices }) => ({ name, from: choices[from]!, to: choices[to]! }))
    .filter(({ from: before, to: after }) => before.days !== after.days || before.option !== after.option)
    .sort((a, b) => Math.abs(b.from.tonnes - b.to.tonnes) - Math.abs(a.from.tonnes - a.to.tonnes));
  return changed.length > 0 ? textOf([note('cycles-change', changed)]) : '';
}

function validatePrices(prices: readonly number[]): void {
  const bad = prices.find((price) => !(price >= 0 && price < Infinity));
  if (bad !== undefined || prices.length > MOST_PRICES) throw invalid('bad-carbon-prices', bad, MOST_PRICES);
}

/** Without `asked`, the usual prices above the list's own. Throws where no supplier can be planned. */
export function* abatementJob(
  plan: OrderPlan,
  asked?: readonly number[],
): Job<{ steps: AbatementStep[]; leftOut: number }> {
  const prices = asked ?? USUAL_PRICES;
  validatePrices(prices);
  const outcomes = [];
  for (const group of yield* groupsToPrice(plan))
    outcomes.push({ group, curve: yield* withCycles(plan, group, (cycles) => curveOf(group.name, cycles, prices)) });
  const curves = outcomes.flatMap(({ curve }) => (failed(curve) || curve.choices.length === 0 ? [] : curve));
  const faults = outcomes.flatMap(({ group, curve }) => (failed(curve) ? { name: group.name, error: curve } : []));
  if (curves.length === 0) throw faults[0]?.error ?? invalid('nothing-sells');

  const total = (at: number, key: 'cost' | 'tonnes'): number =>
    curves.reduce((sum, { choices }) => sum + choices[at]![key], 0);
  const ownPrices = [...new Set(curves.map(({ ownPrice }) => ownPrice))];
  const isShown = (price: number): boolean => Boolean(asked) || ownPrices.every((own) => price > own);
  const places = [0, ...prices.flatMap((price, index) => (isShown(price) ? index + 1 : []))];
  const [cost, tonnes] = [total(0, 'cost'), total(0, 'tonnes')];
  const savedAt = (at: number): number => {
    const saved = tonnes - total(at, 'tonnes');
    return Math.abs(saved) > NOISE * tonnes ? saved : 0;
  };

  const doubted = curves.filter(({ doubts }) => doubts.length > 0);
  const namesOf = (named: readonly { name: string }[]): string[] => named.map(({ name }) => name);
  const issues = [
    faults.length > 0 && because(doubt('items-left-out', namesOf(faults)), faults[0]!.error.issues),
    doubted.length > 0 && because(doubt('items-in-doubt', namesOf(doubted)), doubted[0]!.doubts),
    places.every((at) => savedAt(at) === 0) && note(tonnes > 0 ? 'nothing-to-abate' : 'no-emissions-given'),
  ].filter((issue) => issue !== false);
  const steps = places.map((at, step): AbatementStep => {
    const saved = savedAt(at);
    const extra = saved && total(at, 'cost') - cost;
    return {
      emission_price: at > 0 ? prices[at - 1]! : ownPrices.length === 1 ? ownPrices[0]! : '',
      emissions: tonnes - saved,
      cost: cost + extra,
      emissions_saved: saved,
      extra_cost: extra,
      cost_per_tonne: saved > 0 ? extra / saved : '',
      changes: step > 0 ? changesAt(curves, places[step - 1]!, at) : '',
      notes: step > 0 ? '' : notesOf(issues),
    };
  });
  return { steps, leftOut: faults.length };
}
