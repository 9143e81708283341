// Items whose plans depend on each other: the retailers of a network, and a list under one limit.
import { type Job, mapInSteps } from '../model/job';
import { portfolioJob, type PortfolioPlan } from './portfolio';
import type { Outcome } from '../analysis/varying';
import { attempt, failed, InputError, type PlanningError } from '../model/errors';
import type { DraftInputs } from '../model/inputs';
import type { AnyModel, Model } from '../model/models';
import type { AnyPlan } from '../model/outputs';
import type { Measure } from '../model/scenario';
import { networkPlans, validateNetworkModel, validateRetailer } from '../solver/network';
import { withReadingNotes } from '../import/range/accept';
import { cellOf, shown } from '../import/cell';
import { labelIn } from '../import/labels/label';
import { withDoubts } from './doubts';
import { namesAnItem } from '../import/items/header';
import { type Item, type ItemTable, nameIn } from './item-table';

function withItemNotes<Of extends AnyPlan>(plan: Of | PlanningError, { warnings, notes }: Item): Of | PlanningError {
  if (!failed(plan)) plan.notes = withReadingNotes(plan, warnings, notes);
  return plan;
}

function itemsOf(table: ItemTable): Job<Item[]> {
  return mapInSteps(table.survey.itemRows, (row) => table.item(row));
}

/** The retailers of each item. One with no item is refused, and with it the item above, to which it may belong. */
function groupsOf({ range, survey }: ItemTable, retailers: readonly Item[]): Item[][] {
  const column = range[survey.headerRow]!.findIndex((cell) => namesAnItem(labelIn(cellOf(cell))));
  const names = retailers.map(({ row }) => (column < 0 ? '' : nameIn(cellOf(range[row]![column])).toLowerCase()));
  const needsName = names.some(Boolean);
  const groups = new Map<string, Item[]>();
  let name = '';
  retailers.forEach((retailer, index) => {
    name = names[index] || name;
    const blank = needsName && !names[index];
    const heading = blank && shown(cellOf(range[survey.headerRow]![column]));
    const member = blank
      ? { ...retailer, inputs: new InputError(`${heading} is blank; name the item in every row.`) }
      : retailer;
    (groups.get(name) ?? groups.set(name, []).get(name)!).push(member);
  });
  return [...groups.values()];
}

function* solveGroup(group: readonly Item[], model: Model): Job<Outcome[]> {
  const faults = yield* mapInSteps(group, ({ inputs }) =>
    failed(inputs) ? inputs : attempt(() => validateRetailer(inputs, model)),
  );
  const first = faults.findIndex(failed);
  if (first >= 0) {
    const shared = new InputError(
      `The retailer in row ${group[first]!.row + 1} of the table shares this cycle, and has an error: ${(faults[first] as PlanningError).message}`,
    );
    return faults.map((fault) => (failed(fault) ? fault : shared));
  }
  try {
    return yield* networkPlans(
      group.map(({ inputs }) => inputs as DraftInputs),
      model,
    );
  } catch (error) {
    if (!failed(error)) throw error;
    return group.map(() => error);
  }
}

/** A plan for each of the table's item rows. With an item column, each item is its own network. */
export function* solveNetworks(table: ItemTable, outputs?: readonly string[]): Job<Outcome[]> {
  const { model } = table;
  validateNetworkModel(model);
  const retailers = yield* itemsOf(table);
  const byRow = new Map<number, Outcome>();
  for (const group of groupsOf(table, retailers)) {
    const outcomes = yield* solveGroup(group, model);
    group.forEach((retailer, index) => {
      byRow.set(retailer.row, withDoubts(outputs, withItemNotes(outcomes[index]!, retailer), retailer, model, true));
    });
  }
  return retailers.map(({ row }) => byRow.get(row)!);
}

/** A plan for each of the table's item rows, under one limit on their sum. */
export function* solvePortfolio(
  table: ItemTable,
  measure: Measure,
  limit: number,
  outputs?: readonly string[],
): Job<(PortfolioPlan<AnyModel> | PlanningError)[]> {
  const items = yield* itemsOf(table);
  const plans = yield* portfolioJob(
    items.map(({ inputs }) => inputs),
    table.model,
    measure,
    limit,
  );
  return yield* mapInSteps(items, (item, index) =>
    withDoubts(outputs, withItemNotes(plans[index]!, item), item, table.model),
  );
}
