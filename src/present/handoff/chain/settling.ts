// From the rounds to a plan that keeps every limit exactly: the order is fixed on either side, and the rest follows.
import { FINE, NO_LIMIT, type Step, step, TINY } from '../formulas/notation';
import { tailAt } from '../formulas/standard-demand';
import type { StepGroup } from '../formulas/step-table';
import { inRound, responseSteps } from './response';
import {
  allowedOrder,
  perYearOfWaiting,
  rateSteps,
  speedTonnes,
  THREE_PLACES,
  tonnesAt,
  tonnesPerOrder,
} from './rounds';
import { shareAt, TABLE } from './shared';
import { shortageSymbols, type Strategy } from './strategy';

export const SETTLING_ROUNDS = 3;

/** A term or the total of the cost table, at a round's decisions. */
export function costInRound(strategy: Strategy, term: string): string {
  const decisions = { Q: '{Q#}', n: '{n}', P: '{P#}', k: '{k#}', s: '{s#}', S: '{S#}', θ: '{θ#}', E: '{E#}', H: '{H}' };
  return TABLE.formula(term, { ...decisions, ...shortageSymbols(strategy, '{discountOrShare#}') });
}

const RISING = tonnesPerOrder('{P#}');

/** The order nearest to the last round's at which emissions are just at the cap or the allowance that binds. */
export const MENDED_ORDER: readonly Step[] = [
  step(
    'target',
    'Emissions to reach',
    `IF({price#}>{penalty},[max_emissions],MIN(IF([max_emissions]>0,[max_emissions],${NO_LIMIT}),IF(AND({price#}>0,{price#}<{penalty}),[emission_allowance],{E#})))`,
  ),
  step('room', 'What that leaves to Q', `{target#}+{θ#}*{recycled_tonnes}-(${speedTonnes('{P#}')})`),
  step('root', 'Its root', `{room#}+SQRT(MAX(0,{room#}^2-4*{t_order}*${RISING}))`),
  step(
    'mended',
    'Q that reaches them',
    `IF(OR({target#}={E#},{root#}<=0),{Q#},${allowedOrder(`IF(${RISING}*{Q#}^2>{t_order},{root#}/2/${RISING},2*{t_order}/{root#})`)})`,
    THREE_PLACES,
  ),
];

/** The rate nearest to the cheapest at which emissions come down to a level. They are taken as a parabola in P. */
function rateFor(level: string): string {
  const excess = `({G#}-(${level}))`;
  const root = `IF({slope#}<0,-1,1)*SQRT(MAX(0,{slope#}^2-4*{curve#}*${excess}))`;
  return `IF(AND(${excess}>0,{slope#}<>0),{Pa#}-2*${excess}/({slope#}+${root}),{Pa#})`;
}

/** Where recycling saves tonnes, the share keeps the rules, and the rate goes by the rounds' last price. */
function rateRound(free: string): Step[] {
  const priced = (price: string): string => `IF({recycled_tonnes}>0,{price_${free}},${price})`;
  const slope = '{t_rate}+2*{t_rate2}*{P<}-{t1}*{Q#}/{P<}^2';
  const capped = rateFor('[max_emissions]*(1+1E-13)+{most_share}*{recycled_tonnes}');
  const kept = 'IF({Pc#}>{Pa#},MAX({Pd#},{Pc#}),IF({Pc#}<{Pa#},MIN({Pd#},{Pc#}),{Pd#}))';
  return [
    ...rateSteps('Pa', 'P without the penalty', priced('0'), '{W<}'),
    ...rateSteps('Pb', 'P with it', priced('{penalty}'), '{W<}'),
    step('curve', 'How emissions curve in P', '{t_rate2}+{t1}*{Q#}/{P<}^3', TINY),
    step('slope', 'Their slope without the penalty', `${slope}+2*{curve#}*({Pa#}-{P<})`, FINE),
    step('G', 'Emissions there', `${tonnesAt('{Q#}', '{P<}')}+({slope#}-{curve#}*({Pa#}-{P<}))*({Pa#}-{P<})`),
    step('Pd', 'P under the allowance', `MEDIAN({Pa#},{Pb#},${rateFor('[emission_allowance]')})`, THREE_PLACES),
    step('Pc', 'P under the cap', `IF([max_emissions]>0,${capped},{Pa#})`, THREE_PLACES),
    step('P', 'P: production rate', `MEDIAN({least_rate},{most_rate},${kept})`, THREE_PLACES),
  ];
}

const WAITING = step(
  'W',
  'W: cost of a year of lead time',
  perYearOfWaiting(`{H}*{k#}*{s#}+{S#}*IF({floor#}>{floor},MAX({M#},{H}/${tailAt('{k#}')}),{M#})`),
);

function outcome(strategy: Strategy): Step[] {
  const over = (level: string): string => `({gross#}-${level})/{recycled_tonnes}`;
  const unforced = `MEDIAN(${shareAt('0')},${shareAt('{penalty}')},${over('[emission_allowance]')})`;
  const share = `IF({recycled_tonnes}>0,MEDIAN(${unforced},{most_share},IF([max_emissions]>0,${over('[max_emissions]')},0)),${shareAt('0')})`;
  const keepsCap = 'OR([max_emissions]=0,{E#}<=[max_emissions]*(1+1E-10))';
  return [
    step('gross', 'Emissions before recycling', tonnesAt('{Q#}', '{P#}')),
    step('θ', 'θ: recycled share', share, FINE),
    step('E', 'E: emissions', '{gross#}-{θ#}*{recycled_tonnes}'),
    step('cost', 'Total cost', `IF(${keepsCap},${costInRound(strategy, 'total_cost')},${NO_LIMIT})`, 'General'),
    step('step', 'Last step', 'ABS({P#}/{P<}-1)+ABS({discountOrShare#}/{discountOrShare<}-1)/10', TINY),
  ];
}

/** With no packs, the order stays as it is on one side, and is mended on the other. `free` names the last free round. */
export function settlingGroups(strategy: Strategy, side: 'below' | 'above', free: string): StepGroup[] {
  const packs = `[order_multiple]*(INT({Q_${free}}/[order_multiple]*(1+1E-12))${side === 'above' ? '+1' : ''})`;
  const order = `IF([order_multiple]>0,${allowedOrder(packs)},{${side === 'above' ? 'mended' : 'Q'}_${free}})`;
  return Array.from({ length: SETTLING_ROUNDS }, (_, index) => ({
    title: `Whole packs ${side}, round ${index + 1}`,
    steps: inRound({ name: `${side}${index + 1}`, previous: index === 0 ? free : `${side}${index}` }, [
      step('Q', 'Q: order quantity', index === 0 ? order : '{Q<}', THREE_PLACES),
      ...rateRound(free),
      ...responseSteps(strategy, false),
      ...(index < SETTLING_ROUNDS - 1 ? [WAITING] : outcome(strategy)),
    ]),
  }));
}
