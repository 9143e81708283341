// What a shelf life, a minimum order value and the end of an item do to the steady policy of model R.
// Each is put in terms of R's own inputs, so that the solver and the hand-off need know no more.
import { tiersOf } from './choices/prices';
import { planningDemand } from './demand/fuzzy';
import { ALL_INPUTS, type DraftInputs } from './inputs';
import { doubt, type Issue, note, stated } from './issues';
import { honours, ROUNDING } from './limits';

const NO_DEMAND: DraftInputs = Object.fromEntries(
  ALL_INPUTS.filter(({ name }) => /^demand(?:$|_spread|_point)/.test(name)).map(({ name }) => [name, 0]),
);

/** Free of the last bit's noise, so that 14 days at 10 a day are 140. */
const tidy = (value: number): number => Number(value.toPrecision(14));

const soldWithinLife = (inputs: DraftInputs): number => tidy(planningDemand(inputs) * (inputs.shelf_life ?? 0));

/** The least order from which every larger one is worth the minimum, although a break lowers the price. */
function leastWorth(inputs: DraftInputs, value: number): number {
  const tiers = tiersOf(inputs);
  return tiers.reduce((least, { from, price, premium }, at) => {
    const needed = (value - premium) / price;
    return needed > from ? Math.min(needed, tiers[at + 1]?.from ?? Infinity) : least;
  }, 0);
}

/** The inputs with the minimum order value as a minimum quantity. In ORDERS, a supplier's items reach it together instead. */
export function withOrderValue<Given extends DraftInputs>(inputs: Given): Given {
  if (!inputs.min_order_value || !inputs.unit_price) return inputs;
  const least = tidy(leastWorth(inputs, inputs.min_order_value));
  return least > (inputs.min_order_quantity ?? 0) ? { ...inputs, min_order_quantity: least } : inputs;
}

/** The inputs with the shelf life as a largest order. The smallest order that can be placed outranks it. */
export function withShelfLife<Given extends DraftInputs>(inputs: Given): Given {
  const sold = inputs.shelf_life ? soldWithinLife(inputs) : 0;
  if (!sold) return inputs;
  const { min_order_quantity: min = 0, fix_order_quantity: fixed = 0, order_multiple: pack = 0 } = inputs;
  const least = Math.max(min, fixed);
  const most = Math.max(sold, pack ? pack * Math.max(1, Math.ceil((least / pack) * (1 - ROUNDING))) : least);
  return most < (inputs.max_order_quantity || Infinity) ? { ...inputs, max_order_quantity: most } : inputs;
}

/** A discontinued item has no demand to buy for. */
export function withLifeCycle(inputs: DraftInputs): DraftInputs {
  return inputs.discontinued ? { ...inputs, ...NO_DEMAND } : withShelfLife(inputs);
}

/** What these rules did to an order. They follow the notes on the limits. */
export function withRuleNotes(inputs: DraftInputs, order: number, issues: Issue[]): Issue[] {
  if (inputs.min_order_value && !inputs.unit_price) issues.push(doubt('order-value-lacks-price'));
  else if (
    inputs.min_order_value &&
    honours('fix', leastWorth(inputs, inputs.min_order_value), inputs.min_order_quantity ?? 0)
  )
    issues.push(note('order-value-sets-minimum', stated(inputs, 'min_order_value'), inputs.min_order_quantity!));
  if (!inputs.shelf_life) return issues;
  const sold = soldWithinLife(inputs);
  if (!honours('max', sold, order)) return [...issues, doubt('order-outlasts-life', order, sold)];
  return honours('fix', sold, inputs.max_order_quantity ?? 0) ? [...issues, note('life-sets-maximum', sold)] : issues;
}
