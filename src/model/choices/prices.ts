import type { DraftInputs } from '../inputs';
import { BREAK_NUMBERS } from '../inputs/buyer-rows';
import { honours } from '../limits';

export const BREAKS = BREAK_NUMBERS.map(
  (index) => ({ quantity: `break_${index}_quantity`, price: `break_${index}_price` }) as const,
);

/** From an order of `from` up, a unit costs price + premium/Q on average. */
export interface Tier {
  readonly from: number;
  readonly price: number;
  readonly premium: number;
}

export function listPrice(inputs: DraftInputs): Tier {
  return { from: 0, price: inputs.unit_price ?? 0, premium: 0 };
}

/** The unit price, and then each break. */
export function tiersOf(inputs: DraftInputs): Tier[] {
  let last = listPrice(inputs);
  const tiers = [last];
  for (const names of BREAKS) {
    const from = inputs[names.quantity];
    if (!from) continue;
    const price = inputs[names.price] ?? 0;
    const premium = inputs.price_breaks === 'incremental' ? last.premium + (last.price - price) * from : 0;
    tiers.push((last = { from, price, premium }));
  }
  return tiers;
}

export function tierAt(inputs: DraftInputs, quantity: number): Tier {
  return tiersOf(inputs).reduce((reached, tier) => (honours('min', tier.from, quantity) ? tier : reached));
}
