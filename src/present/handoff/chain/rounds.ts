// The first-order conditions of docs/model.md, applied round after round for one number of shipments. A cap or an
// allowance acts through an extra price on each tonne, which every round moves towards the one that just keeps it.
import { FINE, type Step, step } from '../formulas/notation';
import { tailAt } from '../formulas/standard-demand';
import { inRound, responseSteps, type Round } from './response';
import { shareAt } from './shared';
import { shortageSymbols, type Strategy } from './strategy';

export const THREE_PLACES = '#,##0.000';
const holdingAt = (P: string): string => `({h0}+{h1}/${P}+{h2}*${P})`;
export const tonnesPerOrder = (P: string): string => `({t0}+{t1}/${P})`;
export const speedTonnes = (P: string): string => `{t_fixed}+({t_rate}+{t_rate2}*${P})*${P}`;
/** Before recycling. */
export const tonnesAt = (Q: string, P: string): string => `{t_order}/${Q}+${tonnesPerOrder(P)}*${Q}+${speedTonnes(P)}`;
export const allowedOrder = (Q: string): string => `MEDIAN({least_order},{most_order},MAX(1E-9,${Q}))`;

/** What a cost of shortages adds for each year of lead time. */
export const perYearOfWaiting = (cost: string): string => `IF({uncertain},(${cost})*([σ]/{s#})^2/2,0)`;

/** Newton's step in the logarithms, to where the costs that fall with P balance those that rise. */
export function rateSteps(key: string, label: string, price: string, waiting: string): Step[] {
  const [u, b] = [`{u${key}#}`, `{b${key}#}`];
  const bend = `2*({wear2}+${price}*{t_rate2})*{P<}`;
  const falling = `(MAX(0,${u})+MAX(0,-${b}))`;
  const rising = `(MAX(0,${b})+MAX(1E-30,-${u})+${bend})`;
  const slope = `MAX(0.5,2*${u}/(${falling}+1E-30)+${bend}/${rising})`;
  return [
    step(`u${key}`, 'What more speed saves', `({running}+{Q#}*({h1}+${price}*{t1}+${waiting}))/{P<}^2`, FINE),
    step(`b${key}`, 'What more speed costs', `{wear}+{h2}*{Q#}+${price}*{t_rate}`, FINE),
    step(key, label, `MEDIAN({least_rate},{most_rate},{P<}*(${falling}/${rising})^(1/${slope}))`, THREE_PLACES),
  ];
}

/** Emissions fall ever more slowly with their price, so the step is longer than Newton's where the gap is wide. */
function priceFor(tonnes: string): string {
  return `{price<}+({E<}-${tonnes})/{give<}*MIN(10,{E<}/${tonnes}*(1+{E<}/${tonnes})/2)`;
}

const NEXT_PRICE = `MAX(IF([emission_allowance]>0,MEDIAN(0,{penalty},${priceFor('[emission_allowance]')}),{penalty}),IF([max_emissions]>0,MIN(1E+12,${priceFor('[max_emissions]')}),0))`;

/** Shortages pull Q both ways. Only their net pull enters, or the rounds would crawl where the two nearly cancel. */
function orderFor(pull: string): string {
  const rising = `${holdingAt('{P<}')}+{price#}*${tonnesPerOrder('{P<}')}+MAX(0,-${pull})/{Q<}^2`;
  return `SQRT(({K}+{price#}*{t_order}+MAX(0,${pull}))/(${rising}))`;
}

const WAIT = '{Q#}^2*(1/{P#}+{inspecting})';

const GROWTH = '{filled}*[σ]^2*(1/{P<}+{inspecting})';
/** How far the fill rate holds k up: fully below the order from which it is kept anyway, and partly at that order. */
const HELD = 'IF({Q#}<{Qf#},1,IF(OR({Q#}>{Qf#},{Qp#}<={Qu#}),0,MEDIAN(0,1,({Q#}-{Qu#})/({Qp#}-{Qu#}))))';

const DECISIONS: readonly Step[] = [
  step('price', 'Extra price of a tonne', NEXT_PRICE),
  step('Qu', 'Q without the fill rate', orderFor('{pull<}'), THREE_PLACES),
  step('Qp', 'Q while it holds k up', `IF({push<}>0,${orderFor('{held<}')},0)`, THREE_PLACES),
  step(
    'Qf',
    'Q from which it does not',
    `IF({short}>0,{filled}*(${GROWTH}+SQRT((${GROWTH})^2+4*{s_fixed}^2))/2,0)`,
    THREE_PLACES,
  ),
  step(
    'Q',
    'Q: order quantity',
    allowedOrder('IF({push<}>0,IF({Qp#}>{Qu#},MEDIAN({Qu#},{Qp#},{Qf#}),{Qp#}),{Qu#})'),
    THREE_PLACES,
  ),
  ...rateSteps('P', 'P: production rate', '{price#}', `{W<}+IF({push<}>0,{Wp<}*${HELD},0)`),
];

const START: Readonly<Record<string, string>> = {
  price: '0',
  Q: allowedOrder(`SQRT({K}/${holdingAt('{P#}')})`),
  P: '{start}',
};

/** How many tonnes a higher price would save, through each decision that no limit holds. */
function giveSteps(isFirst: boolean): Step[] {
  const byOrder = `(${tonnesPerOrder('{P#}')}*{Q#}-{t_order}/{Q#})^2*{Q#}/2/({K}+MAX(0,{pull#},{held#})+{price#}*{t_order}+1E-30)`;
  const bend = `2*{P#}*(${isFirst ? '{running}/{P#}^2' : 'ABS({uP#})'}+({wear2}+{price#}*{t_rate2})*{P#})+1E-30`;
  const byRate = `(({t_rate}+2*{t_rate2}*{P#})*{P#}-{t1}*{Q#}/{P#})^2/(${bend})`;
  const isFree = (value: string, limit: string): string => `AND(${value}>{least_${limit}},${value}<{most_${limit}})`;
  const free = `IF(${isFree('{Q#}', 'order')},{gQ#},0)+IF(${isFree('{P#}', 'rate')},{gP#},0)+IF({θ#}<{most_share},{recycled_tonnes}^2/{collecting},0)`;
  const ifRuled = (formula: string): string => `IF({ruled},${formula},0)`;
  return [
    step('gQ', 'Tonnes that a higher price saves through Q', ifRuled(byOrder), FINE),
    step('gP', 'The same through P', ifRuled(byRate), FINE),
    step('give', 'The same in all', `${ifRuled(`MAX(${free},({gQ#}+{gP#})/1E+3)`)}+1E-30`, FINE),
  ];
}

export function freeRound(strategy: Strategy, round: Round): Step[] {
  const isFirst = round.previous === undefined;
  const { ρ } = shortageSymbols(strategy, '{discountOrShare#}');
  const decisions = isFirst
    ? DECISIONS.filter(({ key }) => key in START).map((each) => ({ ...each, formula: START[each.key]! }))
    : DECISIONS;
  return inRound(round, [
    ...decisions,
    ...responseSteps(strategy, isFirst),
    step(
      'push',
      'What the fill rate adds to M·S',
      `IF(AND({short}>0,{k#}<={floor#}),MAX(0,{H}/${tailAt('{k#}')}-{M#})*{S#},0)`,
    ),
    step('W', 'W: cost of a year of lead time', perYearOfWaiting('{H}*{k#}*{s#}+{M#}*{S#}')),
    step('Wp', 'What the fill rate adds to W', perYearOfWaiting('{push#}')),
    step('pull', 'What a larger Q saves on shortages, times Q²', `{Q#}*{S#}*({M#}-{H}*${ρ})-{W#}*${WAIT}`, '#,##0'),
    step('held', 'The same with the fill rate', `IF({push#}>0,{pull#}+{push#}*{Q#}-{Wp#}*${WAIT},0)`, '#,##0'),
    step('θ', 'θ: recycled share', shareAt('{price#}'), FINE),
    step('E', 'E: emissions', `${tonnesAt('{Q#}', '{P#}')}-{θ#}*{recycled_tonnes}`),
    ...giveSteps(isFirst),
  ]);
}
