// One row of the search for a bought item: an order quantity, the best safety factor for it, and the cost.
import { FINE, type Step, step, TINY } from '../formulas/notation';
import {
  cheapestFactor,
  densityAt,
  factorForShortage,
  roughNormalFactor,
  SERVICE_FACTOR,
  shortageAt,
  tailAt,
} from '../formulas/standard-demand';
import type { StepGroup } from '../formulas/step-table';
import { CostTable } from '../formulas/table';
import { GAMMA_ORDER_STEPS, gammaCycle } from './gamma';

const NEWTON_STEPS = 4;
const TABLE = new CostTable('reorder');

const KEEPS_SERVICE = 'AND({gamma},[min_service_level]>0)';

/** S, how fast it falls and how fast that does, and the stockouts, at a round's k. */
function cycleSteps(round: number): Step[] {
  const k = `{k${round}}`;
  const gamma = gammaCycle(`({mean}+${k}*{deviation})`, String(round));
  return [
    ...gamma.steps,
    step(`S${round}`, 'S: shortage per delivery', `IF({gamma},${gamma.shortage},{deviation}*${shortageAt(k)})`, FINE),
    step(`saving${round}`, 'How fast S falls', `IF({gamma},${gamma.saving},${tailAt(k)})`, FINE),
    step(`bend${round}`, 'How fast that falls', `IF({gamma},${gamma.bend},${densityAt(k)})`, FINE),
    step(`stockouts${round}`, 'Gamma: stockouts per delivery', `IF(${KEEPS_SERVICE},${gamma.stockouts},0)`, FINE),
    step(`fall${round}`, 'How fast they fall', `IF(${KEEPS_SERVICE},${gamma.stockoutsFall},0)`, FINE),
  ];
}

/** Newton's step on the logarithms, to where more stock no longer pays and the targets are kept. */
function nextFactor(round: number): string {
  const [k, S, saving, bend, stockouts, fall] = ['k', 'S', 'saving', 'bend', 'stockouts', 'fall'].map(
    (key) => `{${key}${round}}`,
  );
  const paying = `IF({M}>0,LN(${saving}*{M}/{H})*${saving}/${bend},-${k})`;
  const filling = `IF([min_fill_rate]>0,LN(${S}/{short})*${S}/${saving}/{deviation},-${k})`;
  const serving = `IF(${KEEPS_SERVICE},LN(${stockouts}/(1-[min_service_level]))*${stockouts}/${fall},-${k})`;
  // So far out that no digits are left of the shortage, the step is back.
  return `MAX({floor},IFERROR(MIN(${k}+MAX(${paying},${filling},${serving}),3*${k}+3),${k}/2))`;
}

/** The first k. Under gamma demand, which has no closed form, the row above knows better. */
export function firstFactor(nearby?: string): string {
  const share = '({short}/{deviation})';
  const filling = `IF([min_fill_rate]>0,${factorForShortage(share, roughNormalFactor(share))},0)`;
  const serving = `IF(${KEEPS_SERVICE},${SERVICE_FACTOR},0)`;
  const standard = `IF({deviation}>0,MAX({floor},${serving},${cheapestFactor('{H}', '{M}')},${filling}),{floor})`;
  return nearby ? `IF({gamma},${nearby},${standard})` : standard;
}

const LAST = NEWTON_STEPS + 1;

/** The figures that a reader wants come first, before the rounds that lead to them. */
export const TRIAL_OUTCOME: readonly Step[] = [
  step('k', 'Best safety factor', `{k${LAST}}`, FINE),
  step('cost', 'Total cost', TABLE.formula('total_cost', { k: '{k}', S: `{S${LAST}}`, ρ: '{lost}' })),
  step('doubt', 'What one more round could change', `{deviation}*{H}*ABS(${nextFactor(LAST)}-{k})`, TINY),
];

export const TRIAL_ROUNDS: readonly StepGroup[] = [
  {
    title: 'Weights',
    steps: [
      step('H', 'H: cost of a unit in stock', TABLE.formula('H'), FINE),
      step('M', 'M: cost of a unit short', '{H}*{lost}+{demand}/{order_quantity}*{unit_shortage}'),
      step('short', 'Shortage that the fill rate allows', '(1-[min_fill_rate])*{order_quantity}', FINE),
      ...GAMMA_ORDER_STEPS,
    ],
  },
  ...Array.from({ length: LAST }, (_, index) => ({
    title: `Round ${index + 1}`,
    steps: [
      step(
        `k${index + 1}`,
        'k: safety factor',
        index === 0 ? firstFactor('{^k}') : `IF({deviation}>0,${nextFactor(index)},{floor})`,
        FINE,
      ),
      ...cycleSteps(index + 1),
    ],
  })),
];
