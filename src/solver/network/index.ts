import { type Checked, validateInputs, validateModel } from '../../model/checks/validation';
import { invalid } from '../../model/errors';
import { type DraftInputs, INPUT, type InputName, optionsInForce } from '../../model/inputs';
import type { WithIssues } from '../../model/issues';
import type { Job } from '../../model/job';
import { type AnyModel, type Model, offersDiscount } from '../../model/models';
import { finishPlan } from '../../model/notes';
import { clamp } from '../../model/numbers';
import { type AnyPlan, COST_TERMS, type NumericOutputName, type Plan } from '../../model/outputs';
import { MANUFACTURER_INPUTS } from '../../model/parties';
import { planOf } from '../../model/plan';
import { scenarioOf } from '../../model/scenario';
import { bindingLimits, searchLimits } from '../binding-limits';
import { quantities, shipmentCounts } from '../region';
import { Network } from './network';
import { cheapestCycle } from './rate-search';

const ALLOWED_GROUPS = [
  'Service and timing',
  'Price and stock',
  'Shape of demand',
  'Delivery and storage emissions',
  'Freight',
  'Limits',
];
const ALLOWED_CARBON: readonly string[] = ['emission_base', 'emission_rate_linear', 'emission_rate_quadratic'];

export function validateNetworkModel(model: AnyModel): asserts model is Model {
  validateModel(model);
  if (model === 'R') throw invalid('needs-manufacturer', 'network');
}

/** Refuses one retailer's inputs where they are wrong by themselves. */
export function validateRetailer(inputs: DraftInputs, model: Model): Checked {
  const refused = optionsInForce(inputs, model)
    .filter(
      ({ name, group }) =>
        name === 'order_multiple' || !(ALLOWED_GROUPS.includes(group) || ALLOWED_CARBON.includes(name)),
    )
    .map(({ name }) => name);
  if (refused.length > 0) throw invalid('not-in-network', refused).about(...refused);
  const checked = validateInputs(inputs, model);
  const scenario = scenarioOf(inputs, model);
  // These throw where the limits conflict.
  quantities(scenario);
  shipmentCounts(scenario);
  return checked;
}

function validateAgreement([first, ...others]: readonly DraftInputs[], model: Model): void {
  const differs = (name: InputName): DraftInputs | undefined =>
    others.find((row) => (row[name] ?? 0) !== (first![name] ?? 0));
  const name = MANUFACTURER_INPUTS.find((each) => INPUT[each].models.includes(model) && differs(each));
  if (!name) return;
  throw invalid('manufacturer-differs', name, first![name] ?? 0, differs(name)![name] ?? 0).about(name);
}

/** The money and tonnes of the item, which each retailer bears in proportion to its demand. */
const BORNE: readonly NumericOutputName[] = [...COST_TERMS, 'manufacturer_cost', 'total_cost', 'energy', 'emissions'];

/** The cheapest common cycle for one item's retailers: a plan for each, in their order. */
export function* networkPlans(
  rows: readonly DraftInputs[],
  model: Model,
  validated?: readonly Checked[],
): Job<WithIssues<AnyPlan>[]> {
  validateNetworkModel(model);
  if (rows.length === 0) return [];
  const checked = validated ?? rows.map((row) => validateRetailer(row, model));
  validateAgreement(rows, model);
  const network = new Network(rows, model);
  const { cycle, rate } = yield* cheapestCycle(network);

  const batch = network.item.given.D * cycle;
  // The item has no shortages, so this discount or lost share costs nothing.
  const discountOrShare = offersDiscount(model) ? 0 : rows[0]!.initial_lost_share!;
  const whole = {
    order_quantity: batch,
    safety_factor: 0,
    discount_or_lost_share: discountOrShare,
    production_rate: rate,
    shipments: 1,
  };
  const item = planOf(network.item, whole) as Plan;
  return network.retailers.map((retailer, index) => {
    const { shipments } = retailer.cheapest(cycle, rate, { cycles: { low: cycle, high: cycle }, fastest: rate });
    const quantity = clamp((retailer.demand * cycle) / shipments, retailer.orders.low, retailer.orders.high);
    const response = retailer.responseAt(quantity, rate);
    const plan = planOf(retailer.scenario, {
      order_quantity: quantity,
      safety_factor: Math.max(response.safetyFactor, rows[index]!.min_safety_factor ?? 0),
      discount_or_lost_share: response.discountOrShare,
      production_rate: rate * retailer.share,
      shipments,
    }) as Plan;
    for (const name of BORNE) plan[name] += retailer.share * item[name];
    Object.assign(plan, { production_rate: rate, batch_size: batch, defect_rate: item.defect_rate });
    const notes = searchLimits(rows[index]!, plan, bindingLimits(retailer.scenario, plan, retailer.orders));
    return finishPlan(retailer.scenario, plan, notes, checked[index]!, item);
  });
}
