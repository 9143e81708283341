// The columns of one row of a chain's workings: the cheapest plan for one number of shipments.
import { FINE, type HasInput, LOGICAL, NO_LIMIT, type Step, step, TINY } from '../formulas/notation';
import { DELIVERY_IS_ON, deliverySteps, deviationOver } from '../formulas/settings';
import type { StepGroup } from '../formulas/step-table';
import { inRound } from './response';
import { allowedOrder, freeRound, THREE_PLACES } from './rounds';
import { costInRound, MENDED_ORDER, SETTLING_ROUNDS, settlingGroups } from './settling';
import { COST, TONNES } from './shared';
import type { Strategy } from './strategy';

const ROUNDS = 9;
/** A scout only has to tell which way the cost falls. */
const SCOUTING_ROUNDS = 6;
const LAST = String(ROUNDS);
const [BELOW, ABOVE] = [`below${SETTLING_ROUNDS}`, `above${SETTLING_ROUNDS}`];
export const BOUND = `bound_${LAST}`;

/** A last step x in Q or P, relative to them, is taken to leave at most twice x² of the cost. */
const cautious = (cost: string, move: string): string => `${cost}/(1+2*(${move})^2)`;
const moveIn = (round: number): string =>
  `MAX(ABS({Q_${round}}/{Q_${round - 1}}-1),ABS({P_${round}}/{P_${round - 1}}-1))`;
const picked = (key: string): string => `IF({lower},{${key}_${BELOW}},{${key}_${ABOVE}})`;

/** The logarithm of what one more shipment adds over what it saves: below 0 while more shipments are cheaper. */
function tilt(round: number): string {
  const [Q, P, price] = ['Q', 'P', 'price'].map((key) => `{${key}_${round}}`);
  const held = `MAX(0,{flat}+{slow}/${P}+{fast}*${P}+${price}*({t_flat}+{t_slow}/${P}))`;
  return `LN(({n}*({per_shipment}/${Q}+${Q}*${held})+1E-30)/({per_batch}/{n}/${Q}+1E-30))`;
}

const PACKED = `MIN({cost_${BELOW}},{cost_${ABOVE}})`;
const SETTLED = cautious(PACKED, `MAX({step_${BELOW}},{step_${ABOVE}},{step_${LAST}})`);
/** With the order fixed, the rate and the recycled share are not chosen together. */
const SETTLES_EXACTLY =
  'AND(OR([order_multiple]>0,{least_order}>={most_order}),OR(NOT({ruled}),{recycled_tonnes}*(ABS({t_rate})+{t_rate2}+ABS({t1}))=0))';

/** COUNT, here and below, also keeps LibreOffice from leaving a Data Table's trial values in cells that nothing read. */
const OUTCOME: readonly Step[] = [
  step(
    'cost',
    'Total cost',
    `IFERROR(IF(AND({on},COUNT({order_quantity}:{recycled_share})=5,${PACKED}<${NO_LIMIT}),${PACKED},""),"")`,
  ),
  step('order_quantity', 'Order quantity', picked('Q')),
  step('production_rate', 'Production rate', picked('P')),
  step('safety_factor', 'Safety factor', picked('k'), FINE),
  step('discountOrShare', 'Discount or lost share', picked('discountOrShare'), FINE),
  step('recycled_share', 'Recycled share', picked('θ'), FINE),
  step(
    'least',
    'Least it could settle at',
    `IF({on},MAX({${BOUND}},IF(${SETTLES_EXACTLY},${SETTLED},0)),"")`,
    'General',
  ),
  // The margin keeps rounding from deciding a tie, which each spreadsheet would decide its own way.
  step('lower', 'Smaller order wins?', `{cost_${BELOW}}<{cost_${ABOVE}}*(1-1E-11)`, LOGICAL),
];

/** A scout narrows the bracket of the row above. A tilt of 0 marks an end that has not been found yet. */
const BRACKET: readonly Step[] = [
  step('low', 'The valley is above', 'IF({tilt}<0,{n},{^low})', '0.0'),
  step('low_tilt', 'Tilt there', 'IF({tilt}<0,{tilt},{^low_tilt})', FINE),
  step('high', 'And below', 'IF({tilt}<0,{^high},{n})', '0.0'),
  step('high_tilt', 'Tilt there', 'IF({tilt}<0,{^high_tilt},MAX(1E-9,{tilt}))', FINE),
];

/** The n to try next, by the bracket of the row above. It keeps a share `margin` of the bracket from each end. */
export function nextShipments(margin: number): string {
  const between = `{^low}*({^high}/{^low})^MEDIAN(${margin},${1 - margin},{^low_tilt}/({^low_tilt}-{^high_tilt}))`;
  const up = 'MIN({most_shipments},{^low}*MAX(2,EXP(-{^low_tilt}/2)))';
  const down = 'MAX({least_shipments},{^high}/MAX(2,EXP({^high_tilt}/2)))';
  return `IF(COUNT({^low}:{^high_tilt})<4,NA(),IF({^high_tilt}=0,${up},IF({^low_tilt}=0,${down},${between})))`;
}

/**
 * Starts a row from where the row above ended. That row's rate may trap it in the same valley, so without `withRate`
 * the rate is taken over only where a tonne has an extra price.
 */
export function warmStart(afterScout: boolean, withRate: boolean): Record<string, string> {
  const round = afterScout ? SCOUTING_ROUNDS : ROUNDS;
  return {
    price_1: `{^price_${round}}`,
    Q_1: allowedOrder(`{^Q_${round}}*SQRT({^n}/{n})`),
    P_1: withRate ? `{^P_${round}}` : `IF({price_1}>0,{^P_${round}},{start})`,
  };
}

function setUp(has: HasInput): Step[] {
  return [
    step('on', 'Option on?', DELIVERY_IS_ON, LOGICAL),
    ...deliverySteps(has),
    step('s_fixed', 's of the delay alone', deviationOver('{delay}'), THREE_PLACES),
    step('K', 'K: ordering cost times Q', `${COST.perDelivery}+{per_batch}/{n}+{per_shipment}*{n}`, '#,##0'),
    step('h0', 'h0, in the cost of a unit of Q: h0 + h1/P + h2·P', '{holding}+{n}*{flat}'),
    step('h1', 'h1', '{holding_slow}+{n}*{slow}', '#,##0'),
    step('h2', 'h2', '{n}*{fast}', FINE),
    step('t_order', 'Tonnes that fall with Q, times Q', TONNES.perDelivery, FINE),
    step('t0', 't0, in its tonnes: t0 + t1/P', '{t_holding}+{n}*{t_flat}', FINE),
    step('t1', 't1', '{t_holding_slow}+{n}*{t_slow}', FINE),
    step('t_fixed', 'Tonnes that no decision moves', TONNES.constant),
  ];
}

/** At any price of a tonne, the cheapest plan under that price bounds all plans that keep the rules. */
function boundSteps(strategy: Strategy): Step[] {
  const priced = 'MIN({price#},{penalty})*({E#}-[emission_allowance])+MAX(0,{price#}-{penalty})*({E#}-[max_emissions])';
  const cost = `(${costInRound(strategy, 'total_cost')}-${costInRound(strategy, 'annual_penalty')}+${priced})`;
  return inRound({ name: LAST, previous: String(ROUNDS - 1) }, [
    step('earlier', 'Last step but one', moveIn(ROUNDS - 1), TINY),
    step('move', 'Last step', moveIn(ROUNDS), TINY),
    step(
      'step',
      'The same, enlarged where the steps hardly shrink',
      '{move#}*SQRT(MAX(1,{move#}/MAX({earlier#}-{move#},{move#}/1E+3,1E-30)))+ABS({discountOrShare#}/{discountOrShare<}-1)/10',
      TINY,
    ),
    step('bound', 'Lower bound', cautious(cost, '{step#}'), 'General'),
    ...MENDED_ORDER,
  ]);
}

/** A step that the row does not need has no formula. */
export function rowGroups(strategy: Strategy, isScout: boolean, has: HasInput): StepGroup[] {
  const only = (needed: boolean, { title, steps }: StepGroup): StepGroup => ({
    title,
    steps: needed ? steps : steps.map((each) => ({ ...each, formula: '' })),
  });
  const rounds = Array.from({ length: ROUNDS }, (_, index) =>
    only(!isScout || index < SCOUTING_ROUNDS, {
      title: `Round ${index + 1}`,
      steps: freeRound(strategy, { name: String(index + 1), previous: index > 0 ? String(index) : undefined }),
    }),
  );
  const settling = [
    { title: 'After the rounds', steps: boundSteps(strategy) },
    ...settlingGroups(strategy, 'below', LAST),
    ...settlingGroups(strategy, 'above', LAST),
  ];
  return [
    only(!isScout, { title: 'Outcome of the row', steps: OUTCOME }),
    {
      title: 'Tilt',
      steps: [step('tilt', 'Below 0 if more shipments pay', tilt(isScout ? SCOUTING_ROUNDS : ROUNDS), FINE)],
    },
    only(isScout, { title: 'Scouting', steps: BRACKET }),
    { title: 'Set-up', steps: setUp(has) },
    ...rounds,
    ...settling.map((group) => only(!isScout, group)),
  ];
}
