import { EXPRESS_OPTIONS } from '../../../model/choices/deliveries';
import { attempt, failed } from '../../../model/errors';
import { type AnyModel, type Model, offersDiscount, rivalOf } from '../../../model/models';
import type { NumericOutputName, Plan } from '../../../model/outputs';
import { policyOf } from '../../../model/plan';
import type { ValidationRule } from '../../sheets/description';
import { solve } from '../../../solver/solve';
import { doubtWhen } from '../doubts';
import { FINE } from '../formulas/notation';
import { ordersHaveCost } from '../formulas/freight';
import { searchedOptions } from '../formulas/options';
import { DELIVERY_IS_ON } from '../formulas/settings';
import { outputStep } from '../formulas/table';
import { CURVE_POINTS, type Decision, type Optimiser, roughly, type Subject, UNSETTLED } from '../optimiser';
import { policySteps } from './policy';
import type { Strategy } from './strategy';
import { ChainWorkings } from './workings';

const POSITIVE: ValidationRule = { kind: 'above', min: 0 };
const NOT_NEGATIVE: ValidationRule = { kind: 'atLeast', min: 0 };

function decisionsNear(plan: Plan, model: Model): Decision[] {
  const decision = (name: NumericOutputName, rule: ValidationRule, sample: number): Decision => ({
    ...outputStep(name, ''),
    rule,
    sample,
  });
  const discountOrShare = roughly(policyOf(plan, model).discount_or_lost_share, Math.floor);
  return [
    decision('order_quantity', POSITIVE, roughly(plan.order_quantity, Math.ceil)),
    decision('shipments', { kind: 'whole', min: 1, max: 1e6 }, plan.shipments),
    decision(
      'production_rate',
      POSITIVE,
      roughly(plan.production_rate, (digits) => Math.floor(digits) + 1),
    ),
    decision('safety_factor', NOT_NEGATIVE, roughly(plan.safety_factor, Math.ceil)),
    {
      key: 'discountOrShare',
      label: 'Discount or lost share',
      format: FINE,
      rule: NOT_NEGATIVE,
      sample: discountOrShare,
    },
    decision('delivery_option', { kind: 'whole', min: 0, max: EXPRESS_OPTIONS.length }, plan.delivery_option),
    decision('recycled_share', { kind: 'decimal', min: 0, max: 1 }, roughly(plan.recycled_share, Math.floor)),
  ];
}

const RULES = [
  '{demand}>0',
  '{least_shipments}<={most_shipments}',
  '{least_rate}<={most_rate}*(1+1E-12)',
  '[a2]+[max_production_rate]+[fix_production_rate]>0',
  ...ordersHaveCost('[Av]+[T]'),
  '{inspecting}*{demand}<=1+1E-12',
  '[inspection_miss_share]+[false_reject_share]<=1+1E-12',
  '[e0]*(1+1E-12)+([e1]+[e2]*{cleanest_rate})*{cleanest_rate}>={most_share}*[recycling_emission_saving]*(1-1E-12)',
];

const DOUBTS: Optimiser['doubts'] = [
  doubtWhen('{production_rate}<={demand}', 'no-slack'),
  ['{production_rate}*(1-{defect_rate})<={demand}', 'Good output does not exceed demand, as the model assumes.'],
  doubtWhen('({failure_linear}+{failure_quadratic}*{production_rate})*{batch_size}>1', 'many-failures'),
  doubtWhen('[demand_distribution]="gamma"', 'gamma-needs-r'),
  doubtWhen(
    'AND(OR({normal},[min_service_level]+[min_fill_rate]+{review}>0),{deviation}>{demand}*({lead_time}+{review})/2)',
    'lumpy-demand',
    'B1',
  ),
];

const DISCOUNT_OR_SHARE_IS_ALLOWED =
  'IF({discounts},AND({discountOrShare}>=0,{discountOrShare}<=[π0]),AND({discountOrShare}>0,{discountOrShare}<=[ρ0]))';

/** Models B and L, a manufacturer and a retailer. */
export function chainOptimiser({ inputs, ...subject }: Subject): Optimiser {
  const [model, plan] = [subject.model as Model, subject.plan as Plan];
  const other = attempt(() => solve<AnyModel>(inputs, rivalOf(model)) as Plan);
  const rival = failed(other) ? plan : other;
  const options = searchedOptions(inputs);
  const workings = new ChainWorkings(options, offersDiscount(model) ? { B: plan, L: rival } : { B: rival, L: plan });
  return {
    workings: workings.sheet,
    decisions: decisionsNear(plan, model),
    steps: (side) => policySteps(side as Strategy | 'chosen'),
    best: (side, key) => {
      const [costs, values] = ['cost', key === 'shipments' ? 'n' : key].map((each) =>
        workings.column(side as Strategy, each),
      );
      return `INDEX(${values},MATCH(MIN(${costs}),${costs},0))`;
    },
    rules: RULES,
    proof: (side) => ({
      settled: `MIN(${workings.column(side as Strategy, 'least')})>={total_cost}*(1-${UNSETTLED})`,
      covered: `AND(${options.complete},${workings.covered(side as Strategy)})`,
      // Where shortages outweigh the order itself, the cost can have several valleys in Q.
      reach: '{deviation}<=2*{order_quantity}',
    }),
    allowed: {
      when: `AND({order_quantity}>0,{shipments}>=1,{shipments}=INT({shipments}),{production_rate}>={demand},{safety_factor}>=0,${DISCOUNT_OR_SHARE_IS_ALLOWED},${DELIVERY_IS_ON},{recycled_share}>=0,{recycled_share}<={most_share})`,
      otherwise:
        'The rate must be at least the planning demand; a discount at most the lost sale cost; a lost share above 0 and at most the initial one; an express option on; the recycled share within its limit.',
    },
    doubts: DOUBTS,
    curve: {
      x: (point) => `MAX({least_shipments},MIN({shipments}-4,{most_shipments}-${CURVE_POINTS - 1}))+${point}`,
      y: (side, _, shipments) => workings.costAt(side as Strategy, shipments),
    },
  };
}
