// What there is to say about a plan's figures. The solver adds what it knows about the limits.
import type { Checked } from './checks/validation';
import { freightDoubts } from './checks/freight';
import { capacityOf, vehiclesFor } from './freight';
import { EXPRESS_OPTIONS } from './choices/deliveries';
import { InputError, invalid } from './errors';
import { hasDemandPoints } from './inputs';
import { doubt, type Issue, note, type WithIssues } from './issues';
import type { AnyPlan, Plan } from './outputs';
import { type Scenario, varianceOver } from './scenario';

export const MOST_LIKELY_YEARS_OF_DEMAND = 3;

/** Where the line runs outside what the model describes well. */
function noteLine(issues: Issue[], { given }: Scenario, plan: Plan): void {
  const { production_rate: rate, planning_demand: demand } = plan;
  if (rate <= demand) issues.push(doubt('no-slack'));
  const goodOutput = rate * (1 - plan.defect_rate);
  if (goodOutput <= demand) issues.push(doubt('good-output-short', Math.max(0, goodOutput), demand));
  if ((given.f1 + given.f2 * rate) * plan.batch_size > 1) issues.push(doubt('many-failures'));
}

/** Where the service figures promise more than they can keep. */
function noteService(issues: Issue[], scenario: Scenario, plan: AnyPlan): void {
  const { inputs, model, distribution, given } = scenario;
  const deviation = Math.sqrt(varianceOver(scenario, plan.lead_time));
  if (model === 'R' && deviation === 0)
    issues.push(doubt('no-safety-stock', Boolean(inputs.demand_std_dev), given.delay > 0));
  if (model !== 'R' && inputs.demand_distribution === 'gamma') issues.push(doubt('gamma-needs-r'));
  const promises =
    model === 'R' || distribution === 'normal' || inputs.min_service_level || inputs.min_fill_rate || given.Rv;
  if (promises && distribution !== 'gamma' && deviation > (given.D * (plan.lead_time + given.Rv)) / 2)
    issues.push(doubt('lumpy-demand', model));
  if (plan.orders_per_year * given.Rv > 1) issues.push(doubt('orders-outnumber-reviews'));
}

/** The decisions that the main outputs do not show. */
function noteChoices(issues: Issue[], plan: AnyPlan): void {
  if (plan.delivery_option > 0) issues.push(note('express-chosen', plan.delivery_option));
  if (plan.recycled_share) issues.push(note('recycling-chosen', plan.recycled_share));
}

function notePassedOver(issues: Issue[], { inputs }: Scenario): void {
  if (!inputs.demand && hasDemandPoints(inputs) && (inputs.demand_spread_below || inputs.demand_spread_above))
    issues.push(doubt('points-replace-spreads'));
  for (const { option, delay, cost, unitCost, emissions, mode, distance } of EXPRESS_OPTIONS)
    if (!inputs[delay] && (inputs[cost] || inputs[unitCost] || inputs[emissions] || inputs[mode] || inputs[distance]))
      issues.push(doubt('express-off', option, delay));
}

function noteFreight(issues: Issue[], { inputs, given }: Scenario, plan: AnyPlan): void {
  issues.push(...freightDoubts(inputs));
  if (given.vehicle_freight === 0) return;
  const { unit_weight: weight = 0 } = inputs;
  const express = EXPRESS_OPTIONS[plan.delivery_option - 1];
  const capacity = capacityOf(express && inputs[express.mode] ? { freight_mode: inputs[express.mode] } : inputs);
  const tonnes = weight * plan.order_quantity;
  if (capacity && vehiclesFor(tonnes / capacity) > 1)
    issues.push(doubt('order-over-vehicle', tonnes, capacity, Math.floor(capacity / weight + 1e-9)));
}

/** An order that is unlikely to be meant points at a misread input. Only plans from a user's cells get these doubts. */
export function orderDoubts({ order_quantity: order, planning_demand: demand }: Partial<Plan>): Issue[] {
  if (!order || !demand) return [];
  if (order < 1) return [doubt('order-below-one', order)];
  const isLikely = order <= MOST_LIKELY_YEARS_OF_DEMAND * demand;
  return isLikely ? [] : [doubt('order-lasts-years', Number((order / demand).toPrecision(3)))];
}

export function outOfScale(): InputError {
  return invalid('out-of-scale');
}

/** Completes a plan's issues after those on its limits, and refuses a plan that overflowed. A network's `line` serves several plans. */
export function finishPlan(
  scenario: Scenario,
  plan: AnyPlan,
  issues: Issue[],
  { zeros, extended }: Checked,
  line: AnyPlan = plan,
): WithIssues<AnyPlan> {
  const figures = plan.total_cost + plan.reorder_point + plan.fill_rate + plan.stock_value + (plan.batch_size ?? 0);
  if (
    !Number.isFinite(figures + plan.days_of_supply + plan.orders_per_year + plan.lead_time_days + (plan.order_now || 0))
  )
    throw outOfScale();
  if (scenario.model !== 'R') noteLine(issues, scenario, line as Plan);
  if (plan.fill_rate < 0.5) issues.push(doubt('low-fill-rate', scenario.distribution));
  if (extended || scenario.model === 'R') noteService(issues, scenario, plan);
  if (extended) {
    noteChoices(issues, plan);
    notePassedOver(issues, scenario);
    noteFreight(issues, scenario, plan);
  }
  if (zeros.length > 0) issues.push(note('inputs-zero', zeros));
  return { result: plan, issues };
}
