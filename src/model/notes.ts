import { EXPRESS_OPTIONS } from './choices/deliveries';
import { InputError } from './errors';
import { hasDemandPoints, INPUT } from './inputs';
import type { AnyPlan, Plan } from './outputs';
import { type Scenario, varianceOver } from './scenario';
import type { Checked } from './checks/validation';
import { figure, listOf } from './text';

export const NOTHING_TO_NOTE = 'OK';

/** Adds sentences to a plan's notes. */
export function withNotes(notes: string, more: readonly string[]): string {
  if (more.length === 0) return notes || NOTHING_TO_NOTE;
  return (notes === NOTHING_TO_NOTE || notes === '' ? more : [notes, ...more]).join(' ');
}

/** A result's notes, to add to another's: none where they only say that all is well. */
export function notesOf({ notes }: { readonly notes: string }): string[] {
  return notes === NOTHING_TO_NOTE ? [] : [notes];
}

/** Where the line runs outside what the model describes well. */
function noteLine(notes: string[], { given }: Scenario, plan: Plan): void {
  const { production_rate: rate, planning_demand: demand } = plan;
  if (rate <= demand) notes.push('The production rate equals demand, so the line has no slack.');
  const goodOutput = rate * (1 - plan.defect_rate);
  if (goodOutput <= demand) {
    notes.push(
      `Good output (${figure(Math.max(0, goodOutput))} units/year) does not exceed demand (${figure(demand)}), as the model assumes.`,
    );
  }
  if ((given.f1 + given.f2 * rate) * plan.batch_size > 1) {
    notes.push('More than one failure is expected per batch, so the short-run formula overstates defects.');
  }
}

export function noSafetyStock(hasDeviation: boolean, hasLeadTime: boolean): string {
  const lacking = [hasDeviation ? [] : INPUT.demand_std_dev.label, hasLeadTime ? [] : 'the lead time'].flat();
  const subject = listOf(lacking).replace(/^the/, 'The');
  return `${subject} ${lacking.length > 1 ? 'are' : 'is'} 0 or absent, so there is no safety stock.`;
}

/** Where the service figures promise more than they can keep. */
function noteService(notes: string[], scenario: Scenario, plan: AnyPlan): void {
  const { inputs, model, distribution, given } = scenario;
  const deviation = Math.sqrt(varianceOver(scenario, plan.lead_time));
  if (model === 'R' && deviation === 0) notes.push(noSafetyStock(Boolean(inputs.demand_std_dev), given.delay > 0));
  if (model !== 'R' && inputs.demand_distribution === 'gamma')
    notes.push('Gamma demand is for model R, so the worst case stands in for it.');
  const promises =
    model === 'R' || distribution === 'normal' || inputs.min_service_level || inputs.min_fill_rate || given.Rv;
  if (promises && distribution !== 'gamma' && deviation > (given.D * (plan.lead_time + given.Rv)) / 2) {
    const remedy = model === 'R' ? 'Set Demand distribution to gamma.' : 'Model R with gamma demand allows for that.';
    notes.push(`Demand looks lumpy, so the service may fall short of these figures. ${remedy}`);
  }
  if (plan.orders_per_year * given.Rv > 1)
    notes.push(
      'Orders outnumber reviews, so several would be placed at once, and ordering would cost less than shown.',
    );
}

function noteFigures(notes: string[], scenario: Scenario, plan: AnyPlan, line: AnyPlan, extended: boolean): void {
  if (scenario.model !== 'R') noteLine(notes, scenario, line as Plan);
  if (plan.fill_rate < 0.5) {
    const kind = scenario.distribution === 'worst case' ? 'worst-case fill rate' : 'fill rate';
    notes.push(`The ${kind} is under 50%, where the model is unreliable.`);
  }
  if (extended || scenario.model === 'R') noteService(notes, scenario, plan);
}

/** The decisions that the main outputs do not show. */
function noteChoices(notes: string[], plan: AnyPlan): void {
  if (plan.delivery_option > 0) notes.push(`Deliver by express option ${plan.delivery_option}.`);
  if (plan.recycled_share)
    notes.push(`Recycle ${figure(Number((100 * plan.recycled_share).toPrecision(3)))}% of the units.`);
}

function notePassedOver(notes: string[], { inputs }: Scenario): void {
  if (!inputs.demand && hasDemandPoints(inputs) && (inputs.demand_spread_below || inputs.demand_spread_above))
    notes.push('The demand points take the place of the spreads.');
  for (const { option, delay, cost, unitCost, emissions } of EXPRESS_OPTIONS) {
    if (!inputs[delay] && (inputs[cost] || inputs[unitCost] || inputs[emissions]))
      notes.push(`Express option ${option} is off, as ${INPUT[delay].label} is 0 or blank.`);
  }
}

/** Those of a plan's notes that question it. */
export function planDoubts(scenario: Scenario, plan: AnyPlan, line: AnyPlan): string[] {
  const doubts: string[] = [];
  noteFigures(doubts, scenario, plan, line, true);
  notePassedOver(doubts, scenario);
  return doubts;
}

export function outOfScale(): InputError {
  return new InputError('The inputs are too large or too small to calculate with. Check their units and exponents.');
}

/** Completes a plan's notes after those on its limits, and refuses a plan that overflowed. A network's `line` serves several plans. */
export function finishPlan(
  scenario: Scenario,
  plan: AnyPlan,
  notes: string[],
  { zeros, extended }: Checked,
  line: AnyPlan = plan,
): AnyPlan {
  const figures = plan.total_cost + plan.reorder_point + plan.fill_rate + plan.stock_value + (plan.batch_size ?? 0);
  if (
    !Number.isFinite(figures + plan.days_of_supply + plan.orders_per_year + plan.lead_time_days + (plan.order_now || 0))
  )
    throw outOfScale();
  noteFigures(notes, scenario, plan, line, extended);
  if (extended) {
    noteChoices(notes, plan);
    notePassedOver(notes, scenario);
  }
  if (zeros.length > 0) notes.push(`${listOf(zeros)} ${zeros.length > 1 ? 'are' : 'is'} 0 or blank.`);
  plan.notes = withNotes('', notes);
  return plan;
}
