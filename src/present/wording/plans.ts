// What the solver says of a plan, or of why there is none.
import type { Distribution } from '../../model/inputs';
import { MAX_SHIPMENTS } from '../../model/inputs/ranges';
import type { AnyModel } from '../../model/models';
import { figure, labelOf, listOf } from '../../model/text';
import { labels, type Stated, withValue } from './parts';

function limitsConflict(decision: string, limits: readonly Stated[], demand?: number): string {
  const also = demand === undefined ? [] : [`the need to keep up with Demand (${figure(demand)} for planning)`];
  const subject = decision === 'shipments' ? 'number of shipments' : labelOf(decision).toLowerCase();
  return `No ${subject} satisfies ${listOf([...limits.map(withValue), ...also])}. Change or clear ${limits.length > 1 ? 'one of them' : 'it'}.`;
}

function noSafetyStock(hasDeviation: boolean, hasLeadTime: boolean): string {
  const lacking = hasDeviation ? 'The lead time is' : `Demand std dev ${hasLeadTime ? 'is' : 'and the lead time are'}`;
  return `${lacking} 0 or absent, so there is no safety stock.`;
}

export const PLANS = {
  'limits-conflict': limitsConflict,
  'cap-unreachable': (cap: number, causes: readonly Stated[], least: number, isReached: boolean) =>
    `Max emissions (${figure(cap)}) cannot be met: with ${listOf(causes.map(withValue))}, emissions are ${isReached ? 'at least' : 'more than'} ${figure(least)} tonnes/year.`,
  'not-converged': () =>
    'The search did not converge, so there is no answer to trust. Check the units and exponents of the inputs, or narrow the search with limits.',
  'iteration-unsettled': () => "The paper's algorithm does not settle for these inputs. SOLVE finds their optimum.",
  'iteration-has-options': (names: readonly string[]) =>
    `The paper's algorithm knows no optional inputs. Clear ${labels(names)}, or use SOLVE.`,

  'decision-fixed': (output: string, value: number) =>
    `${labelOf(output)} ${output === 'shipments' ? 'are' : 'is'} fixed at ${figure(value)}.`,
  'order-in-packs': (pack: Stated) => `The order keeps to ${withValue(pack)}.`,
  'limit-binds': (limit: Stated) => `${withValue(limit)} binds.`,
  'limit-broken': (output: Stated, limit: Stated) => `${withValue(output)} breaks ${withValue(limit)}.`,
  'allowance-binds': (limit: Stated) => `${withValue(limit)} binds: emissions stop there to avoid the penalty.`,
  'allowance-exceeded': (limit: Stated) => `Emissions exceed ${withValue(limit)}, so the penalty is paid.`,
  'cap-rules-out': (cap: Stated) => `${withValue(cap)} binds: it rules out a cheaper plan.`,
  'search-ends': () => `The search ends at ${MAX_SHIPMENTS} shipments; more might cost less.`,
  'no-demand': () => 'Demand is 0 or blank, so there is nothing to order.',
  'express-chosen': (option: number) => `Deliver by express option ${option}.`,
  'recycling-chosen': (share: number) => `Recycle ${figure(Number((100 * share).toPrecision(3)))}% of the units.`,
  'inputs-zero': (names: readonly string[]) => `${labels(names)} ${names.length > 1 ? 'are' : 'is'} 0 or blank.`,

  'no-slack': () => 'The production rate equals demand, so the line has no slack.',
  'good-output-short': (output: number, demand: number) =>
    `Good output (${figure(output)} units/year) does not exceed demand (${figure(demand)}), as the model assumes.`,
  'many-failures': () => 'More than one failure is expected per batch, so the short-run formula overstates defects.',
  'low-fill-rate': (distribution: Distribution) =>
    `The ${distribution === 'worst case' ? 'worst-case ' : ''}fill rate is under 50%, where the model is unreliable.`,
  'no-safety-stock': noSafetyStock,
  'gamma-needs-r': () => 'Gamma demand is for model R, so the worst case stands in for it.',
  'lumpy-demand': (model: AnyModel) =>
    `Demand looks lumpy, so the service may fall short of these figures. ${model === 'R' ? 'Set Demand distribution to gamma.' : 'Model R with gamma demand allows for that.'}`,
  'orders-outnumber-reviews': () =>
    'Orders outnumber reviews, so several would be placed at once, and ordering would cost less than shown.',
  'points-replace-spreads': () => 'The demand points take the place of the spreads.',
  'express-off': (option: number, delay: string) =>
    `Express option ${option} is off, as ${labelOf(delay)} is 0 or blank.`,
  'order-below-one': (order: number) =>
    `The order is less than one unit (${figure(order)}); set order_multiple to 1 for whole units.`,
  'order-lasts-years': (years: number) =>
    `One order lasts ${years} years; check the demand's period, the costs and any minimum order.`,
  'duration-in-days': (name: string, years: number) =>
    `${labelOf(name)} is ${figure(years)} years; is that days? If so, write "${labelOf(name)} (days)".`,
  'may-be-percent': ([name, value]: Stated, whole: Stated) =>
    `${withValue([name, value])} is tiny beside ${withValue(whole)}; is it ${figure(100 * value)}%? A formula cannot see a cell's format. ${name === 'retailer_holding_cost' ? 'If so, head it "Holding rate".' : 'If so, give the amount itself.'}`,
  'high-safety-factor': (factor: number) =>
    `Min safety factor is ${figure(factor)} standard deviations, which is very high; for a percentage, use min_service_level.`,
};
