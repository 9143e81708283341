import { deliveriesOf } from '../model/choices/deliveries';
import { Recycling } from '../model/choices/recycling';
import { unsolvable } from '../model/errors';
import { INPUT, type InputName } from '../model/inputs';
import { stated } from '../model/issues';
import { honours } from '../model/limits';
import { type Scenario, variantOf } from '../model/scenario';
import { Emissions } from './emissions';
import { cheapestPacked } from './packs';
import type { Region } from './region';

const ORDER_LIMITS: readonly InputName[] = ['fix_order_quantity', 'min_order_quantity', 'order_multiple'];
const BATCH_LIMITS: readonly InputName[] = ['fix_shipments', 'min_shipments'];
const SPEED_LIMITS: readonly InputName[] = ['fix_production_rate', 'min_production_rate', 'max_production_rate'];
const SOURCES: readonly InputName[] = [
  'emission_base',
  'emission_rate_linear',
  'emission_rate_quadratic',
  'delivery_emissions',
  'storage_emissions',
  'freight_distance',
  'max_recycled_share',
];

interface Least {
  readonly emissions: Emissions;
  /** Before recycling. */
  readonly tonnes: number;
  readonly quantity: number;
  readonly reached: boolean;
}

/** The inputs that keep emissions from falling further. */
function causesOf({ inputs, model }: Scenario, emissions: Emissions, quantity: number): InputName[] {
  const { perDelivery, holding, batchHolding } = emissions.form;
  const candidates: InputName[] = [
    ...(quantity > 0 && holding + batchHolding + perDelivery > 0 ? [...ORDER_LIMITS, ...BATCH_LIMITS] : []),
    ...(perDelivery > 0 ? (['max_order_quantity', 'emission_factor'] as const) : []),
    ...(emissions.dependOnRate ? SPEED_LIMITS : []),
    ...SOURCES,
  ];
  return candidates.filter((name) => inputs[name] && INPUT[name].usedBy.includes(model));
}

/** The least that one way to deliver can emit, which the fewest shipments do. */
function leastEmissions(scenario: Scenario, { quantity, pack, rate, shipments }: Region): Least | undefined {
  const emissions = new Emissions(scenario);
  const cleanest = cheapestPacked(pack, quantity, Infinity, (orders, cutoff) => {
    const found = emissions.cleanest(shipments.low, orders, rate);
    return found.cost < cutoff ? found : undefined;
  });
  if (!cleanest) return undefined;
  // The least emissions may lie at an order of 0, or one without end, and so be approached but never reached.
  const { holding } = emissions.at(shipments.low, cleanest.rate);
  const reached = cleanest.quantity < Infinity && (cleanest.quantity > 0 || holding === 0);
  return { emissions, tonnes: cleanest.cost, quantity: cleanest.quantity, reached };
}

/** Refuses a cap that no plan keeps. An express option with its own freight may emit less than the ordinary delivery. */
export function validateCap(scenario: Scenario, cap: number, region: Region): void {
  const recycling = new Recycling(scenario);
  const saved = recycling.most * recycling.tonnes;
  let best: Least | undefined;
  for (const delivery of deliveriesOf(scenario.inputs)) {
    const least = leastEmissions(delivery.option === 0 ? scenario : variantOf(scenario, delivery), region);
    if (!least || (least.reached ? honours('max', cap + saved, least.tonnes) : least.tonnes < cap + saved)) return;
    if (!best || least.tonnes < best.tonnes) best = least;
  }
  const { emissions, tonnes, quantity, reached } = best!;
  const causes = causesOf(scenario, emissions, quantity);
  const reasons = causes.map((name) => stated(scenario.inputs, name));
  throw unsolvable('cap-unreachable', cap, reasons, tonnes - saved, reached).about('max_emissions', ...causes);
}
