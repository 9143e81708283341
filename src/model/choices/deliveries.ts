import { type Freight, freightOf } from '../freight';
import type { DraftInputs } from '../inputs';
import { EXPRESS_NUMBERS } from '../inputs/extension-rows';

export const EXPRESS_OPTIONS = EXPRESS_NUMBERS.map(
  (option) =>
    ({
      option,
      delay: `express_${option}_delay`,
      cost: `express_${option}_cost`,
      unitCost: `express_${option}_unit_cost`,
      emissions: `express_${option}_emissions`,
      mode: `express_${option}_mode`,
      distance: `express_${option}_distance`,
    }) as const,
);

/** A way to deliver. Its costs and emissions are on top of the ordinary way's, but its freight is in place of that. */
export interface Delivery {
  readonly option: number;
  readonly delay: number;
  readonly cost: number;
  readonly unitCost: number;
  readonly emissions: number;
  readonly freight: Freight;
}

export function ordinaryDelivery(inputs: DraftInputs): Delivery {
  return { option: 0, delay: inputs.fixed_delay ?? 0, cost: 0, unitCost: 0, emissions: 0, freight: freightOf(inputs) };
}

/** The ordinary way, and then each express option that is on. */
export function deliveriesOf(inputs: DraftInputs): Delivery[] {
  const deliveries = [ordinaryDelivery(inputs)];
  for (const names of EXPRESS_OPTIONS) {
    const delay = inputs[names.delay];
    if (!delay) continue;
    const [cost, unitCost, emissions] = [inputs[names.cost], inputs[names.unitCost], inputs[names.emissions]];
    deliveries.push({
      option: names.option,
      delay,
      cost: cost ?? 0,
      unitCost: unitCost ?? 0,
      emissions: emissions ?? 0,
      freight: freightOf(inputs, inputs[names.mode] || undefined, inputs[names.distance] || undefined),
    });
  }
  return deliveries;
}
