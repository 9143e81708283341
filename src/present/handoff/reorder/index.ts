import { EXPRESS_OPTIONS } from '../../../model/choices/deliveries';
import { BREAKS } from '../../../model/choices/prices';
import { ordersHaveCost } from '../formulas/freight';
import { doubtWhen } from '../doubts';
import { searchedOptions } from '../formulas/options';
import { DELIVERY_IS_ON } from '../formulas/settings';
import { outputStep } from '../formulas/table';
import { type Optimiser, roughly, type Subject, UNSETTLED } from '../optimiser';
import { leadTimeSteps, policySteps } from './costing';
import { ReorderWorkings } from './workings';

/** A break has both figures or neither. Its quantity is above, and its price at most, those before it. */
const BREAK_RULES = BREAKS.map(({ quantity, price }, index) => {
  const earlier = BREAKS.slice(0, index).map(
    (other) => `OR([${other.quantity}]=0,AND([${quantity}]>[${other.quantity}],[${price}]<=[${other.price}]))`,
  );
  return `IF([${quantity}]>0,AND(${[`[${price}]>0`, `[${price}]<=[unit_price]`, ...earlier].join(',')}),[${price}]=0)`;
});

const SHORTAGES_MATTER =
  'OR([min_service_level]+[min_fill_rate]+[min_safety_factor]+[π]+[π0]>0,[σ]*([ν]+{review})+[lead_time_std_dev]=0)';

/** Model R, a bought item. */
export function reorderOptimiser({ inputs, plan }: Subject): Optimiser {
  const options = searchedOptions(inputs);
  const workings = new ReorderWorkings(options);
  const best: Record<string, string> = {
    order_quantity: workings.cheapest('offer_order'),
    reorder_point: `${workings.cheapest('mean')}+${workings.cheapest('offer_factor')}*${workings.cheapest('deviation')}`,
    delivery_option: workings.cheapest('delivery_option'),
  };
  const found = (text: string): string => `IF(${workings.cheapest('on')},${text},NA())`;
  const pack = inputs.order_multiple;
  return {
    workings: workings.sheet,
    decisions: [
      {
        ...outputStep('order_quantity', ''),
        rule: { kind: 'above', min: 0 },
        sample: pack ? plan.order_quantity + pack : roughly(plan.order_quantity, Math.ceil) || 1,
      },
      {
        ...outputStep('reorder_point', ''),
        rule: { kind: 'atLeast', min: 0 },
        sample: roughly(plan.reorder_point, Math.ceil),
      },
      {
        ...outputStep('delivery_option', ''),
        rule: { kind: 'whole', min: 0, max: EXPRESS_OPTIONS.length },
        sample: plan.delivery_option,
      },
    ],
    steps: () => [...leadTimeSteps(), ...policySteps()],
    best: (_, key) => found(best[key]!),
    rules: [...BREAK_RULES, `OR({demand}=0,AND(${SHORTAGES_MATTER},${ordersHaveCost('[T]').join(',')}))`],
    proof: () => ({
      settled: `MIN(${workings.everyOffer('offer_least')})>={total_cost}*(1-${UNSETTLED})`,
      covered: options.complete,
      reach: `ABS(${workings.cheapest('offer_cost')}/{total_cost}-1)<${UNSETTLED}`,
    }),
    allowed: {
      when: `AND({order_quantity}>0,{reorder_point}>=0,${DELIVERY_IS_ON})`,
      otherwise: 'The order must be above 0, the reorder point 0 or more, and an express option on.',
    },
    doubts: [
      ['AND({demand}>0,{deviation}=0)', 'Demand or its lead time is certain, so there is no safety stock.'],
      doubtWhen('AND({demand}>0,NOT({gamma}),{deviation}>{mean}/2)', 'lumpy-demand', 'R'),
    ],
    curve: {
      x: (point) => found(workings.charted('order_quantity', point)),
      y: (_, point) => found(workings.charted('cost', point)),
    },
  };
}
