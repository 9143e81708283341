// An offer is one way to deliver at one price. Within it only the order is left to choose.
import { FINE, type HasInput, LOGICAL, NO_LIMIT, type Step, step } from '../formulas/notation';
import { DELIVERY_IS_ON, packsDown, packsUp } from '../formulas/settings';
import { SERVICE_FACTOR } from '../formulas/standard-demand';
import type { StepGroup } from '../formulas/step-table';
import { CostTable } from '../formulas/table';
import { leadTimeSteps, tierSteps } from './costing';

const TABLE = new CostTable('reorder');
const COST = TABLE.pricedCost();
const TONNES = TABLE.tonnes();

/** Under gamma demand the service level depends on the order, so each trial sees to it. */
const FLOOR = step(
  'floor',
  'Least safety factor',
  `MAX([min_safety_factor]+0,IF([min_service_level]*{deviation}>0,IF({gamma},0,${SERVICE_FACTOR}),0))`,
  FINE,
);

/** The tonnes are a/Q + b·Q + c, so a cap allows the orders between two roots. */
const ORDERS: readonly Step[] = [
  step('falling', 'Tonnes that fall with Q, times Q', TONNES.perDelivery, FINE),
  step('rising', 'Tonnes for each unit of Q', TONNES.holding, FINE),
  step('room', 'What the cap leaves for these', `[max_emissions]*(1+1E-13)-(${TONNES.constant})`, FINE),
  step('root', 'Root of the cap', 'IFERROR({room}+SQRT({room}^2-4*{falling}*{rising}),0)', FINE),
  step('capped_low', 'Least Q under the cap', 'IF(AND([max_emissions]>0,{root}>0),2*{falling}/{root},0)'),
  step(
    'capped_high',
    'Most Q under the cap',
    `IF([max_emissions]>0,IF({root}>0,IF({rising}>0,{root}/2/{rising},${NO_LIMIT}),0),${NO_LIMIT})`,
    'General',
  ),
  step('least', 'Least Q allowed', packsUp('MAX({least_order},{from},{capped_low})')),
  step('most', 'Most Q allowed', packsDown('MIN({most_order},{capped_high})'), 'General'),
];

const CURVE: readonly Step[] = [
  step('K', 'Costs that fall with Q, times Q', COST.perDelivery),
  step('h', 'Cost for each unit of Q', COST.holding, FINE),
  step('constant', 'Costs that Q does not move', COST.constant),
  step('start', 'First Q to try', 'IF({on},MEDIAN({least},{most},SQRT(MAX({K},{h}*{deviation}^2)/{h})),"")'),
];

/** No order can win whose costs without shortages already exceed the first trial's, `{first_cost}`. */
const BRACKET: readonly Step[] = [
  step(
    'spare',
    'What the first Q costs above the constant',
    'IF({on},({first_cost}+10*{first_doubt}-{constant})*(1+1E-9),"")',
  ),
  step('reach', 'Most Q that could win', 'IF({on},({spare}+SQRT(MAX(0,{spare}^2-4*{K}*{h})))/2/{h},"")'),
  step('lowest', 'Search from', 'IF({on},MEDIAN({least},{start},MAX({K}/{h}/{reach},{start}/1E+6)),"")'),
  step('highest', 'Search to', 'IF({on},MEDIAN({start},{most},{reach}),"")'),
];

/** `{offered}` says whether the price break is given. The columns without a formula are filled in by the search. */
export function offerGroups(has: HasInput): StepGroup[] {
  const on = `AND({offered},${DELIVERY_IS_ON},{demand}>0,{most}>0,{least}<={most}*(1+1E-12))`;
  return [
    {
      title: 'Offer',
      steps: [
        step('name', 'Price', '', ''),
        step('delivery_option', 'Delivery option', '', '0'),
        step('from', 'From an order of', ''),
        step('on', 'Open?', on, LOGICAL),
      ],
    },
    {
      title: 'Its cheapest plan',
      steps: [
        step('offer_cost', 'Total cost', ''),
        step('offer_order', 'Order quantity', ''),
        step('offer_factor', 'Safety factor', '', FINE),
        step('offer_least', 'Least it could settle at', ''),
      ],
    },
    { title: 'Price and lead time', steps: [...tierSteps('{from}'), ...leadTimeSteps(has), FLOOR] },
    { title: 'Orders allowed', steps: ORDERS },
    { title: 'Orders worth trying', steps: [...CURVE, ...BRACKET] },
  ];
}
