// How often to order from each supplier: the one thing that SUPPLIERS, the command and the library all show.
import { attemptJob, failed, type PlanningError } from '../../model/errors';
import type { AnyInputName } from '../../model/inputs';
import { because, type Code, doubt, type Issue, note, notesOf, ofSeverity, textOf } from '../../model/issues';
import type { Job } from '../../model/job';
import type { OrderPlan } from '../orders/plan';
import { doubtsAmong } from '../plan-doubts';
import { type Cycle, SupplierCycles } from './cycle';
import { type SupplierGroup, groupsOf, ofSupplier, rowsIn } from './groups';
import { labelOfRow, type Member, supplierOf } from './supplier';

export interface SupplierPlan {
  /** "" where none of its items sells. */
  readonly cycle_days: number | '';
  /** These three are of the average order. The weight is in tonnes. */
  readonly vehicles: number;
  readonly order_value: number;
  readonly order_weight: number;
  /** For a year, with the purchases and the price of the emissions. */
  readonly total_cost: number;
  readonly emissions: number;
  /** Of ordering each item by itself, on the same terms. */
  readonly cost_alone: number;
  readonly emissions_alone: number;
  readonly saving: number;
  readonly emissions_saved: number;
  /** 0 for the ordinary way, or the number of an express option. */
  readonly delivery_option: number;
  readonly freight_mode: string;
  readonly doubts: string;
  readonly notes: string;
  /** Those that could be planned and have demand, in the list's order. */
  readonly items: readonly ItemInCycle[];
}

export interface ItemInCycle {
  readonly item: string;
  /** Its row in the range, from 0. */
  readonly row: number;
  /** It is on every so many orders. */
  readonly multiple: number;
  readonly order_quantity: number;
  readonly safety_stock: number;
  /** Each of its orders brings stock and open orders up to this. */
  readonly order_up_to: number;
}

export interface SupplierOutcome {
  readonly supplier: string;
  readonly plan: SupplierPlan | PlanningError;
}

/** What ORDERS says of a row's stock and of its express options has no bearing on a cycle. */
const ONLY_OF_ORDERS: readonly Code[] = ['no-stock-figure', 'not-used-in-orders', 'item-listed-twice'];
const NOT_USED_IN_CYCLES: readonly AnyInputName[] = ['break_1_quantity', 'emission_penalty', 'max_emissions'];
const LONGEST_LIKELY_YEARS = 2;

export const daysIn = ({ supplier }: SupplierCycles, years: number): number =>
  years * (supplier.figures.days_per_year ?? 365);

/** One doubt for all the items that have any, and each note on the table's columns once. */
export function itemIssues(members: readonly Member[]): Issue[] {
  const doubtsOf = ({ issues }: Member): Issue[] =>
    doubtsAmong(issues).filter(({ code }) => !ONLY_OF_ORDERS.includes(code));
  const doubted = members.filter((member) => doubtsOf(member).length > 0);
  const unused = NOT_USED_IN_CYCLES.filter((name) => members.some(({ policy }) => policy.terms.inputs[name]));
  const ofColumns: readonly Code[] = ['unknown-labels', 'supplier-columns-unread', 'column-passed-over'];
  return [
    ...(doubted.length > 0 ? [because(doubt('items-in-doubt', doubted.map(labelOfRow)), doubtsOf(doubted[0]!))] : []),
    ...(unused.length > 0 ? [doubt('not-used-in-cycles', unused)] : []),
    ...members[0]!.issues.filter(({ code }) => ofColumns.includes(code)),
  ];
}

function cycleIssues(cycles: SupplierCycles, cycle: Cycle, alone: readonly Cycle[]): Issue[] {
  const { years, transport, multiples, lines } = cycle;
  const names = (test: (index: number) => boolean): string[] =>
    cycles.stocked.filter((_, index) => test(index)).map(labelOfRow);
  const issues: Issue[] = [];
  if (years > LONGEST_LIKELY_YEARS) issues.push(doubt('cycle-lasts-years', years));
  const overLimit = names((index) => years > lines[index]!.gaps.high * (1 + 1e-9));
  if (overLimit.length > 0) issues.push(doubt('cycle-over-limit', overLimit));
  if (transport.option > 0) issues.push(note('express-chosen', transport.option));
  if (cycle.isAtMinimumValue) issues.push(note('minimum-value-binds'));
  const rare = cycles.stocked.flatMap((member, index) =>
    multiples[index]! > 1 ? [[labelOfRow(member), multiples[index]!] as const] : [],
  );
  if (rare.length > 0) issues.push(note('not-on-every-order', rare));
  const hoarded = names(
    (index) => alone[index]!.isAtMinimumValue && alone[index]!.years > Math.max(years, LONGEST_LIKELY_YEARS),
  );
  if (alone.reduce((sum, { cost }) => sum + cost, 0) < cycle.cost * (1 - 1e-6)) issues.push(note('alone-is-cheaper'));
  else if (hoarded.length > 0) issues.push(note('alone-is-hoarded', hoarded));
  return issues;
}

const NO_CYCLE = { years: 0, vehicles: 0, value: 0, weight: 0, cost: 0, tonnes: 0 };

function* planOf(cycles: SupplierCycles): Job<SupplierPlan> {
  const { supplier, stocked } = cycles;
  const cycle = stocked.length > 0 ? yield* cycles.together() : undefined;
  const alone = cycle ? yield* cycles.alone(cycle) : [];
  const { years, vehicles, value, weight, cost, tonnes } = cycle ?? NO_CYCLE;
  // One item is by itself already, and a second search would differ in its last digits.
  const sum = (key: 'cost' | 'tonnes'): number =>
    alone.length === 1 ? cycle![key] : alone.reduce((total, each) => total + each[key], 0);
  const all = [
    ...supplier.issues,
    ...(cycle ? cycleIssues(cycles, cycle, alone) : [note('nothing-sells')]),
    ...itemIssues(supplier.members),
  ];
  const doubts = doubtsAmong(all);
  return {
    cycle_days: cycle ? daysIn(cycles, years) : '',
    vehicles,
    order_value: value,
    order_weight: weight,
    total_cost: cost,
    emissions: tonnes,
    cost_alone: sum('cost'),
    emissions_alone: sum('tonnes'),
    saving: sum('cost') - cost,
    emissions_saved: sum('tonnes') - tonnes,
    delivery_option: cycle?.transport.option ?? 0,
    freight_mode: cycle?.transport.mode ?? '',
    doubts: textOf(doubts),
    notes: notesOf([...doubts, ...ofSeverity(all, 'note')]),
    items: stocked.map(({ item }, index) => {
      const multiple = cycle!.multiples[index]!;
      const { demand, delivery, risk } = cycle!.lines[index]!.item;
      const [order_quantity, safety_stock] = [demand.units * multiple * years, risk.safetyStock(multiple * years)];
      const order_up_to = demand.units * delivery.delay + order_quantity + safety_stock;
      return { item: item.name, row: item.row, multiple, order_quantity, safety_stock, order_up_to };
    }),
  };
}

/** Does some work on one supplier's cycles. A fault spoils only that supplier, and names it. */
export function* withCycles<Result>(
  plan: OrderPlan,
  group: SupplierGroup,
  work: (cycles: SupplierCycles) => Job<Result>,
): Job<Result | PlanningError> {
  function* job(): Job<Result> {
    return yield* work(new SupplierCycles(supplierOf(yield* rowsIn(group, plan.ownRow))));
  }
  const outcome = yield* attemptJob(job());
  return failed(outcome) ? ofSupplier(group, outcome) : outcome;
}

export function* planSuppliers(plan: OrderPlan): Job<SupplierOutcome[]> {
  const outcomes: SupplierOutcome[] = [];
  for (const group of yield* groupsOf(plan.book))
    outcomes.push({ supplier: group.name, plan: yield* withCycles(plan, group, planOf) });
  return outcomes;
}
