// What an item's inputs must satisfy to be ordered by, and what is doubtful in them.
import { priceBreaks } from '../../model/checks/rules';
import { valueProblems } from '../../model/checks/validation';
import { InputError, invalid, unsolvable } from '../../model/errors';
import { ALL_INPUTS, type DraftInputs } from '../../model/inputs';
import { doubt, type Issue, note, stated } from '../../model/issues';
import type { ItemDemand } from './outlook';
import type { Terms } from './terms';

/** Model R's inputs that shape a year's policy, and have no meaning for a single order. */
const YEARLY_ONLY = ALL_INPUTS.map(({ name }) => name).filter((name) =>
  /^(?:express_\d_delay|emission_penalty|max_emissions)$/.test(name),
);
const LONGEST_YEARS = 10;

export function validateValues(inputs: DraftInputs): void {
  const problems = valueProblems(inputs, 'R');
  if (problems.length > 0)
    throw new InputError(
      problems,
      problems.map(({ input }) => input),
    );
  priceBreaks(inputs, 'R');
  const long = (['fixed_delay', 'review_period'] as const).find((name) => inputs[name]! > LONGEST_YEARS);
  if (long) throw new InputError([{ ...doubt('duration-in-days', long, inputs[long]!), severity: 'error' }], [long]);
}

/** Throws where no size of order is the cheapest. */
export function checkCosts(terms: Terms): Terms {
  const { inputs } = terms;
  if (terms.favoursLots && !(terms.holding(inputs.unit_price ?? 0) > 0)) {
    if (inputs.holding_rate) throw invalid('rate-without-price', stated(inputs, 'holding_rate')).about('unit_price');
    throw invalid('no-holding-cost').about('retailer_holding_cost');
  }
  if (inputs.max_order_quantity && terms.minimum > inputs.max_order_quantity)
    throw unsolvable('no-order-allowed', terms.minimum, inputs.max_order_quantity).about('max_order_quantity');
  return terms;
}

/** Throws where the item cannot be ordered on these terms. */
export function checkTerms(terms: Terms, demand: ItemDemand): Issue[] {
  const { inputs } = terms;
  const issues: Issue[] = [];
  if (demand.idle || inputs.discontinued) return issues;
  checkCosts(terms);
  const { min_fill_rate, min_service_level, min_safety_factor, min_safety_stock, shortage_cost, lost_sale_cost } =
    inputs;
  const hasTarget = min_fill_rate || min_service_level || min_safety_factor || min_safety_stock;
  if (!hasTarget && (terms.leadDeviation > 0 || demand.spread(1).variance > 0)) {
    if (!shortage_cost && !lost_sale_cost) throw invalid('shortages-cost-nothing').about('min_fill_rate');
    if (!(terms.holding(inputs.unit_price ?? 0) > 0)) throw invalid('no-holding-cost').about('retailer_holding_cost');
  }
  if (terms.lead === 0) issues.push(note('no-lead-time'));
  const unused = YEARLY_ONLY.filter((name) => inputs[name]);
  if (unused.length > 0) issues.push(doubt('not-used-in-orders', unused));
  return issues;
}
