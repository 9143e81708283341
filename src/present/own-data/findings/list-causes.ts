// The doubts about a steady plan. Its sheet holds only their sentences, so the list is planned again for their codes.
import { nameIn } from '../../../import/cell';
import { failed } from '../../../model/errors';
import { doubt, type Issue } from '../../../model/issues';
import type { Job } from '../../../model/job';
import { doubtsOf, type ListKind, type ListRanges, planList, type PlanRow, readList } from '../../../planning/list';
import { type Cause, causesOf } from './causes';

export interface ListedRow {
  readonly name: string;
  /** From 0 at the header. */
  readonly row: number;
  readonly issues: readonly Issue[];
}

/** A steady plan's fill rate is that of the long run, and says nothing of the weeks until the next delivery. */
function shortNow({ item: { inputs }, plan }: PlanRow): Issue[] {
  if (failed(inputs) || failed(plan) || inputs.on_hand === undefined || inputs.discontinued) return [];
  const { on_hand: onHand, on_order: onOrder = 0 } = inputs;
  const needed = plan.planning_demand * plan.lead_time;
  const isShort = needed > 0 && (onHand <= 0 || onHand + onOrder < needed * (1 - 1e-9));
  return isShort ? [doubt('short-before-delivery', onHand, onOrder, needed)] : [];
}

/** Throws where the list as a whole is at fault. */
export function* causesOfList(request: ListRanges & ListKind): Job<Cause<ListedRow>[]> {
  const { dataset, row } = yield* planList(yield* readList(request), request);
  function* rows(): Generator<ListedRow> {
    for (let index = 0; index < dataset.size; index++) {
      const planned = row(index);
      const { item, plan } = planned;
      const issues = failed(plan) ? plan.issues : [...shortNow(planned), ...doubtsOf(planned)];
      yield { name: nameIn(dataset.salesName(index)) || `No. ${item.row}`, row: item.row, issues };
    }
  }
  return yield* causesOf(rows(), ({ issues }) => issues);
}
