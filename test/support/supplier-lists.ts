// Made-up items of suppliers, from a seed.
import { randomSource, range } from './sales';

/** The normal distribution's quantiles, from tables. */
export const SAFETY_FACTORS = { 0.9: 1.2815515655446, 0.95: 1.6448536269515, 0.99: 2.3263478740408 };

export function supplierDraws(seed) {
  const { uniform } = randomSource(seed * 7919);
  const between = (low, high) => low * (high / low) ** uniform();
  const oneOf = (...choices) => choices[Math.floor(uniform() * choices.length)];
  const items = (count) =>
    range(count, (index) => {
      const [demand, unit_price] = [between(30, 20_000), between(1, 80)];
      return {
        Item: `P${index}`,
        demand,
        demand_std_dev: demand * between(0.02, 0.15),
        fixed_delay: between(0.01, 0.15),
        ordering_cost: between(1, 60),
        unit_price,
        retailer_holding_cost: unit_price / 4,
        unit_weight: between(2e-4, 0.03),
        min_service_level: oneOf(0.9, 0.95, 0.99),
      };
    });
  return { between, oneOf, items };
}
