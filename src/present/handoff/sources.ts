// The two sources of the Results sheet's figures.
import { attempt, failed, type PlanningError } from '../../model/errors';
import type { DraftInputs } from '../../model/inputs';
import { type AnyModel, failureCaseOf } from '../../model/models';
import type { AnyPlan, OutputName } from '../../model/outputs';
import { planWithoutDemand } from '../../model/plan';
import { scenarioOf } from '../../model/scenario';
import { regionOf } from '../../solver/region';
import { solve } from '../../solver/solve';
import { type Content, NOT_AVAILABLE } from '../sheets/description';
import { formula } from '../sheets/sheet';
import { unlessOk } from '../wording';
import { DOUBTS, IN_DOUBT } from './doubts';
import { CURVE_POINTS, forChosen, type Optimiser, type Side, type Subject } from './optimiser';
import { CHARTED_ORDERS } from './reorder/workings';
import type { Figures, Results } from './results';

/** R's figures where there is no demand. */
function withoutDemand(key: string): string {
  const figure = planWithoutDemand({})[key as 'total_cost' | 'order_now'] ?? 0;
  return figure === '' ? 'IF(ISNUMBER([on_hand]),0,"")' : String(figure);
}

export function liveFigures({ model }: Subject, optimiser: Optimiser, results: Results): Figures {
  const templateOf = (side: Side, key: string): string => {
    const isDecision = optimiser.decisions.some((decision) => decision.key === key);
    const own = isDecision
      ? optimiser.best(side, key)
      : optimiser.steps(side).find((step) => step.key === key)!.formula;
    const any = model === 'R' ? `IF({demand}=0,${withoutDemand(key)},${own})` : own;
    return isDecision || model === 'R' ? `IF(check_inputs_${side},${any},NA())` : any;
  };
  const on = (column: Side | 'chosen', template: string): Content => formula(results.expand(column, template, false));
  return {
    of: (column, key) =>
      column === 'chosen'
        ? formula(forChosen(model, (side) => results.expand(side, `{${key}}`, false)))
        : on(column, templateOf(column, key)),
    notes: formula(`IF(${IN_DOUBT},${DOUBTS},"")`),
    curveX: (point) => on('chosen', optimiser.curve.x(point)),
    curveY: (side, point, x) => on(side, optimiser.curve.y(side, point, x)),
  };
}

const FREE_ORDER: DraftInputs = { min_order_quantity: 0, max_order_quantity: 0, order_multiple: 0, max_emissions: 0 };

export function addInFigures({ inputs, model, plan }: Subject): Figures {
  const modelOf = (side: Side): AnyModel => (side === 'R' || model === 'R' ? 'R' : `${side}${failureCaseOf(model)}`);
  const solved = (side: Side, changes: DraftInputs = {}): AnyPlan | PlanningError =>
    attempt(() => solve<AnyModel>({ ...inputs, ...changes }, modelOf(side)));
  const figure = (outcome: AnyPlan | PlanningError, key: string): Content =>
    failed(outcome) ? NOT_AVAILABLE : outcome[key as OutputName]!;
  const plans = model === 'R' ? { R: plan } : { B: solved('B'), L: solved('L') };
  const curveX = (point: number): number => {
    if (model === 'R') return CHARTED_ORDERS[point]! * plan.order_quantity;
    const { low, high } = regionOf(scenarioOf(inputs, model)).shipments;
    return Math.max(low, Math.min(plan.shipments! - 4, high - CURVE_POINTS + 1)) + point;
  };
  const fixing = (x: number): DraftInputs =>
    model === 'R'
      ? { ...FREE_ORDER, fix_order_quantity: x }
      : {
          fix_shipments: x,
          min_shipments: inputs.fix_shipments || inputs.min_shipments,
          max_shipments: inputs.fix_shipments || inputs.max_shipments,
        };
  return {
    of: (column, key) => figure(column === 'chosen' ? plan : plans[column]!, key),
    notes: unlessOk(plan.notes).join(''),
    curveX,
    curveY: (side, point) => figure(solved(side, fixing(curveX(point))), 'total_cost'),
  };
}
