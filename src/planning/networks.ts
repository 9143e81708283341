// The retailers of a list, planned in a common cycle for each item.
import { cellOf, nameIn } from '../import/cell';
import { Dataset, type ListItem } from '../import/dataset';
import { namesAnItem } from '../import/items/header';
import { labelIn } from '../import/labels/label';
import { attempt, attemptJob, failed, InputError, invalid, PlanningError } from '../model/errors';
import type { Checked } from '../model/checks/validation';
import type { DraftInputs } from '../model/inputs';
import { because, fault, type WithIssues } from '../model/issues';
import { type Job, mapInSteps } from '../model/job';
import type { Model } from '../model/models';
import type { AnyPlan } from '../model/outputs';
import { networkPlans, validateNetworkModel, validateRetailer } from '../solver/network';

type Outcome = WithIssues<AnyPlan> | PlanningError;

/** The retailers of each item. One with no item is refused, and with it the item above, to which it may belong. */
function groupsOf(dataset: Dataset, retailers: readonly ListItem[]): ListItem[][] {
  const header = dataset.table.range[dataset.table.headerRow]!.map(cellOf);
  const column = header.findIndex((cell) => namesAnItem(labelIn(cell)));
  const names = retailers.map((_, index) => (column < 0 ? '' : nameIn(dataset.cell(index, column)).toLowerCase()));
  const needsName = names.some(Boolean);
  const groups = new Map<string, ListItem[]>();
  let name = '';
  retailers.forEach((retailer, index) => {
    name = names[index] || name;
    const member =
      needsName && !names[index]
        ? { ...retailer, inputs: invalid('retailer-without-item', header[column]!) }
        : retailer;
    (groups.get(name) ?? groups.set(name, []).get(name)!).push(member);
  });
  return [...groups.values()];
}

function* planGroup(group: readonly ListItem[], model: Model): Job<Outcome[]> {
  const checks = yield* mapInSteps(group, ({ inputs }) =>
    failed(inputs) ? inputs : attempt(() => validateRetailer(inputs, model)),
  );
  const first = checks.find(failed);
  if (first) {
    const shared = new InputError([
      because(fault('other-retailer-fails', group[checks.indexOf(first)]!.row), first.issues),
    ]);
    return checks.map((each) => (failed(each) ? each : shared));
  }
  const plans = yield* attemptJob(
    networkPlans(
      group.map(({ inputs }) => inputs as DraftInputs),
      model,
      checks as Checked[],
    ),
  );
  return failed(plans) ? group.map(() => plans) : plans;
}

/** A plan for each retailer. With an item column, each item is its own network. */
export function* networksJob(dataset: Dataset, retailers: readonly ListItem[]): Job<Outcome[]> {
  const { model } = dataset;
  validateNetworkModel(model);
  const byRow = new Map<number, Outcome>();
  for (const group of groupsOf(dataset, retailers)) {
    const outcomes = yield* planGroup(group, model);
    group.forEach(({ row }, index) => byRow.set(row, outcomes[index]!));
  }
  return retailers.map(({ row }) => byRow.get(row)!);
}
