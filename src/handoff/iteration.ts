// The columns of one row of the workings: the first-order conditions of docs/model.md, applied round after round.
import { MONEY } from '../sheets/number-formats';
import { NO_LIMIT, packsWithin, speedTonnes } from './constants';
import type { Strategy } from './notation';

export interface Column {
  /** Other columns refer to this one as `{key}`. */
  readonly key: string;
  readonly heading: string;
  readonly formula: string;
  readonly format?: string;
}

export interface ColumnGroup {
  readonly title: string;
  readonly columns: readonly Column[];
}

const FREE_ROUNDS = 6;
const PACKED_ROUNDS = 3;
const FINE = '0.0000';
const STEP_FORMAT = '0.0E+00';
/** A relative step x in Q or P is taken to leave at most this many times x² of the cost. */
const CAUTION = 100;

const column = (key: string, heading: string, formula: string, format: string = MONEY): Column => ({
  key,
  heading,
  formula,
  format,
});
const holding = (rate: string): string => `({h0}+{h1}/${rate}+{h2}*${rate})`;

const SET_UP: readonly Column[] = [
  column('n', 'Least n allowed', 'MAX({from},calc_least_shipments)', '0'),
  column('last', 'Most n allowed', 'MIN({to},calc_most_shipments)', '0'),
  column('split', 'n that orders cheapest', 'MEDIAN({n},{last},calc_cheapest_split)', '0.0'),
  column(
    'KD',
    'K·D: ordering cost times Q',
    'calc_per_delivery+calc_per_batch/{split}+calc_per_shipment*{split}',
    '#,##0',
  ),
  column('h0', 'h0, in h = h0 + h1/P + h2·P', 'calc_holding+{n}*calc_flat'),
  column('h1', 'h1', 'calc_holding_slow+{n}*calc_slow', '#,##0'),
  column('h2', 'h2', '{n}*calc_fast', FINE),
  column('tonnes', 'Tonnes per unit of Q', '{n}*calc_tonnes_batch', FINE),
  column(
    'free',
    'Q where the penalty starts',
    'IF({tonnes}>0,([emission_allowance]-calc_speed_tonnes)/{tonnes},0)',
    'General',
  ),
  column(
    'capped',
    'Q at the cap or limit',
    `MIN(calc_most_order,IF([max_emissions]*{tonnes}>0,([max_emissions]-calc_speed_tonnes)/{tonnes},${NO_LIMIT}))`,
    'General',
  ),
  column('most', 'Largest Q', `MAX(calc_least_order,1E-9,${packsWithin('{capped}')})`, 'General'),
  column('allowed', 'Allowed?', 'AND({n}<={last},{capped}>0,{capped}>=calc_least_order*(1-1E-12))', 'General'),
];

function lostShare(strategy: Strategy, round: number): string {
  return strategy === 'B' ? `(1-[τ0]*{lever${round}}/[π0])` : `{lever${round}}`;
}

/** The best discount or lost share, safety factor and shortage for a round's Q and P, and what they do to Q. */
function response(strategy: Strategy, round: number): Column[] {
  const [Q, P, s, lever, M, k, S] = ['Q', 'P', 's', 'lever', 'M', 'k', 'S'].map((key) => `{${key}${round}}`) as [
    string,
    ...string[],
  ];
  const perDeviation = `calc_capital/${s}`;
  const inside = `${perDeviation}+SQRT(MAX(0,(${perDeviation})^2+[Hb]*(calc_demand*[π]/${Q}-[Hb])))`;
  const bestLever = {
    B: `MIN([π0],([π0]+[Hb]*${Q}/calc_demand)/2)`,
    L: `IF(${s}=0,[ρ0],MIN([ρ0],2*${perDeviation}*MAX(1/calc_floor_factor,(${inside})/[Hb])/([Hb]+calc_demand*[π0]/${Q})))`,
  }[strategy];
  const unitCost = strategy === 'B' ? `[π0]-[τ0]*${lever}*(1-${lever}/[π0])` : `[π]+${lever}*[π0]`;
  return [
    column(`s${round}`, 's: lead-time deviation', `[σ]*SQRT([ν]+${Q}/${P})`, '#,##0.000'),
    column(`lever${round}`, 'Discount or lost share', bestLever, FINE),
    column(`M${round}`, 'M: cost of a unit short', `[Hb]*${lostShare(strategy, round)}+calc_demand/${Q}*(${unitCost})`),
    column(
      `k${round}`,
      'k: safety factor',
      `MAX([min_safety_factor],IF(AND(${s}>0,${M}>2*[Hb]),(${M}/2-[Hb])/SQRT([Hb]*(${M}-[Hb])),0))`,
      FINE,
    ),
    column(`S${round}`, 'S: shortage per delivery', `${s}/2/(SQRT(1+${k}^2)+${k})`, FINE),
    column(
      `F${round}`,
      'F: costs that fall with Q',
      `{KD}+${Q}*${S}*(${M}-[Hb]*${lostShare(strategy, round)})`,
      '#,##0',
    ),
    column(`R${round}`, 'R: costs that rise with Q', `${holding(P!)}+([Hb]*${k}*${s}+${M}*${S})/2/([ν]*${P}+${Q})`),
  ];
}

/** Q = √(F/R), held at the start of the penalty where that is cheaper, and within its limits. */
function nextOrder(round: number): string {
  const [F, R] = [`{F${round}}`, `{R${round}}`];
  return `MEDIAN(calc_least_order,{most},MEDIAN(SQRT(${F}/${R}),{free},SQRT(${F}/(${R}+[emission_penalty]*{tonnes}))))`;
}

function nextRate(round: number, order: string): string {
  const falling = `calc_running+${order}*{P${round}}*({R${round}}-{h0}-{h2}*{P${round}})`;
  return `MEDIAN(calc_least_rate,calc_most_rate,SQRT(MAX(0,${falling})/MAX(1E-100,calc_wear+{h2}*${order})))`;
}

function roundGroup(strategy: Strategy, round: number, order: string, rate: string): ColumnGroup {
  const decisions = [
    column(`Q${round}`, 'Q: order quantity', order, '#,##0.000'),
    column(`P${round}`, 'P: production rate', rate, '#,##0.000'),
  ];
  return { title: `Round ${round}`, columns: [...decisions, ...response(strategy, round)] };
}

/** Rounds at the pack below or above the free order. With no packs, the rounds simply go on. */
function packedStage(strategy: Strategy, side: 'below' | 'above', first: number): ColumnGroup[] {
  const packs = `INT({Q${FREE_ROUNDS}}/[order_multiple]*(1+1E-12))${side === 'above' ? '+1' : ''}`;
  const packed = column(
    side,
    `Whole packs ${side}`,
    `IF([order_multiple]>0,MEDIAN(calc_least_order,{most},[order_multiple]*(${packs})),0)`,
  );
  const order = (round: number): string => `IF({${side}}>0,{${side}},${nextOrder(round)})`;
  const rounds = Array.from({ length: PACKED_ROUNDS }, (_, index) => first + index);
  const last = first + PACKED_ROUNDS - 1;
  const [Q, P] = [`{Q${last}}`, `{P${last}}`];
  const stock = `[Hb]*({k${last}}*{s${last}}+${lostShare(strategy, last)}*{S${last}})`;
  const capital = strategy === 'L' ? `+calc_capital*LN([ρ0]/{lever${last}})` : '';
  const carbon = `[Ec]*${speedTonnes(P)}+[emission_penalty]*MAX(0,{tonnes}*${Q}+${speedTonnes(P)}-[emission_allowance])`;
  const outcome = [
    column(
      `cost_${side}`,
      'Total cost',
      `{F${last}}/${Q}+${holding(P)}*${Q}+${stock}${capital}+calc_running/${P}+calc_wear*${P}+calc_per_unit+${carbon}`,
    ),
    column(
      `step_${side}`,
      'Next step in Q or P',
      `MAX(ABS(${order(last)}/${Q}-1),ABS(${nextRate(last, Q)}/${P}-1))`,
      STEP_FORMAT,
    ),
  ];
  return [
    { title: 'Packs', columns: [packed] },
    ...rounds.map((round) => roundGroup(strategy, round, order(round - 1), nextRate(round - 1, `{Q${round}}`))),
    { title: `After round ${last}`, columns: outcome },
  ];
}

const BELOW = FREE_ROUNDS + PACKED_ROUNDS;
const ABOVE = BELOW + PACKED_ROUNDS;
const picked = (key: string): string => `IF({lower},{${key}${BELOW}},{${key}${ABOVE}})`;
const freeMove = `ABS({Q${FREE_ROUNDS}}-{Q${FREE_ROUNDS - 1}})`;
const freeRateStep = `ABS({P${FREE_ROUNDS}}/{P${FREE_ROUNDS - 1}}-1)`;
const wrongPacks = `IF(${freeMove}+{Q${FREE_ROUNDS}}*${freeRateStep}>[order_multiple]/20,${freeMove}/{Q${FREE_ROUNDS}}+${freeRateStep},0)`;

/** What the row comes to. These columns stand first, so that a reader meets the answer before the rounds. */
const OUTCOME: readonly Column[] = [
  column('cost', 'Total cost', 'IF(AND({allowed},{n}={last}),MIN({cost_below},{cost_above}),"")'),
  column('Q', 'Order quantity', picked('Q')),
  column('P', 'Production rate', picked('P')),
  column('k', 'Safety factor', picked('k'), FINE),
  column('lever', 'Discount or lost share', picked('lever'), FINE),
  column(
    'step',
    'Step still to go',
    `IF([order_multiple]>0,MAX({step_below},{step_above},${wrongPacks}),{step_above})`,
    STEP_FORMAT,
  ),
  column('least', 'Least it could settle at', `IF(AND({allowed},{n}={last}),{cost}*(1-MIN(1,${CAUTION}*{step}^2)),"")`),
  column(
    'bound',
    'Lower bound for a block of n',
    `IF(AND({allowed},{n}<{last}),MIN({cost_below},{cost_above})*(1-MIN(1,${CAUTION}*{step}^2)),"")`,
  ),
  // The margin keeps rounding from deciding a tie, which each spreadsheet would decide its own way.
  column('lower', 'Smaller order wins?', '{cost_below}<{cost_above}*(1-1E-11)', 'General'),
];

export function iterationColumns(strategy: Strategy, startRate: string): ColumnGroup[] {
  const start = roundGroup(strategy, 1, `MEDIAN(calc_least_order,{most},SQRT({KD}/${holding('{P1}')}))`, startRate);
  const free = Array.from({ length: FREE_ROUNDS - 1 }, (_, index) =>
    roundGroup(strategy, index + 2, nextOrder(index + 1), nextRate(index + 1, `{Q${index + 2}}`)),
  );
  return [
    { title: 'Outcome of the row', columns: OUTCOME },
    { title: 'Set-up', columns: SET_UP },
    start,
    ...free,
    ...packedStage(strategy, 'below', FREE_ROUNDS + 1),
    ...packedStage(strategy, 'above', BELOW + 1),
  ];
}
