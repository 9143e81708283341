// Gamma demand under a reviewed (r, Q) policy, as in model/demand/gamma.ts. `{gamma}` says whether it applies.
import { GAMMA_RANGE } from '../../../model/demand/gamma';
import { QUADRATURE } from '../../../model/demand/quadrature';
import { offset, type Sheet } from '../../sheets/sheet';
import { FINE, LOGICAL, sharedName, type Step, step } from '../formulas/notation';

/** From this shape on, spreadsheets' gamma functions give up, and the cube root of demand is as good as normal. */
const LARGE_SHAPE = '1E+5';

const ifGamma = (formula: string): string => `IF({gamma},${formula},0)`;

export const GAMMA_STEPS: readonly Step[] = [
  step('gamma', 'Gamma demand?', 'AND([demand_distribution]="gamma",{deviation}>0,{demand}>0)', LOGICAL),
  step('scale', 'Gamma: scale', ifGamma('{deviation}^2/{mean}'), FINE),
  step('late', 'Gamma: shape, with the review', ifGamma('{mean}/{scale}'), FINE),
  step('early', 'Gamma: shape, without it', '{late}*IF({gamma},MIN(1-1E-7,{delay}/({delay}+{review})),0)', FINE),
];

const largeTail = (shape: string, z: string): string =>
  `NORM.S.DIST((1-1/9/${shape}-(${z}/${shape})^(1/3))*3*SQRT(${shape}),TRUE)`;
const smallTail = (shape: string, z: string): string => `(1-GAMMA.DIST(${z},${shape},1,TRUE))`;

function tail(shape: string, z: string): string {
  return `IF(${z}<=0,1,IF(${shape}=0,0,IF(${shape}>${LARGE_SHAPE},${largeTail(shape, z)},${smallTail(shape, z)})))`;
}

function meanExcess(shape: string, z: string): string {
  return `(IF(${z}>0,${z}*GAMMA.DIST(${z},${shape},1,FALSE),0)-(${z}-${shape})*${tail(shape, z)})`;
}

const [NODES, WEIGHTS] = [sharedName('nodes'), sharedName('weights')];

/** The points of the service level's integral. A workbook whose formulas have gamma demand needs them once. */
export function writeQuadrature(sheet: Sheet, at: string): void {
  sheet.put(at, 'Points of the integral in the gamma service level', 'section');
  const header = offset(at, 1, 0);
  sheet.write(header, [['Node', 'Weight'], ...QUADRATURE.map(({ node, weight }) => [node, weight])]);
  sheet.table(header, QUADRATURE.length, ['0.000000000', '0.000000000']);
  for (const [column, name] of [NODES, WEIGHTS].entries())
    sheet.names.push({ name, range: offset(header, 1, column, QUADRATURE.length) });
}

const REACH = `${GAMMA_RANGE.deviations}*SQRT({gap})`;

/** What the service level needs of `{order_quantity}`, whatever the reorder point. */
export const GAMMA_ORDER_STEPS: readonly Step[] = [
  step('gap', 'Gamma: shape of one review', '{late}-{early}', FINE),
  step('lot', 'Gamma: Q ÷ scale', ifGamma('{order_quantity}/{scale}'), FINE),
  step('covered', "Gamma: a review's demand, up to Q", ifGamma(`{gap}-${meanExcess('{gap}', '{lot}')}`), FINE),
  step('integral_from', 'Gamma: integral from', `MEDIAN(0,{lot},{gap}-${REACH})`, FINE),
  step('integral_width', 'Gamma: its width', `MIN({lot},{gap}+${REACH}+${GAMMA_RANGE.margin})-{integral_from}`, FINE),
];

/** The integral in the service level, and how fast it falls as the reorder point rises. */
function overlap(top: string, topTail: string, topExcess: string): { value: string; fall: string } {
  const [v, start] = [`({integral_from}+{integral_width}*${NODES})`, `(${top}-{integral_from})`];
  const rest = `(${start}-{integral_width}*${NODES})`;
  const integral = (second: (tailOf: typeof smallTail) => string): string => {
    const sum = (tailOf: typeof smallTail): string => `SUMPRODUCT(${WEIGHTS}*${tailOf('{gap}', v)}*${second(tailOf)})`;
    return `IF({integral_width}>0,{integral_width}*IF({late}>${LARGE_SHAPE},${sum(largeTail)},${sum(smallTail)}),0)`;
  };
  const whole = (closedForm: string, numerical: string): string =>
    `IF({early}>0,IF({integral_from}>0,${closedForm},0)+${numerical},0)`;
  return {
    value: whole(
      `${meanExcess('{early}', start)}-${topExcess}`,
      integral((tailOf) => tailOf('{early}', rest)),
    ),
    fall: whole(
      `${tail('{early}', start)}-${topTail}`,
      integral(() => `GAMMA.DIST(${rest},{early},1,FALSE)`),
    ),
  };
}

export interface GammaCycle {
  readonly steps: readonly Step[];
  /** S, the units short in one delivery. */
  readonly shortage: string;
  /** How fast S falls as the reorder point rises. */
  readonly saving: string;
  /** How fast that falls, per standard deviation. */
  readonly bend: string;
  /** One less the service level. It and the next need GAMMA_ORDER_STEPS. */
  readonly stockouts: string;
  /** How fast that falls, per standard deviation. */
  readonly stockoutsFall: string;
}

/** The cycle of `{order_quantity}` at a reorder point. `suffix` ends the keys of its steps. */
export function gammaCycle(reorderPoint: string, suffix: string = ''): GammaCycle {
  const ends = [
    step(`bottom${suffix}`, 'Gamma: r ÷ scale', ifGamma(`${reorderPoint}/{scale}`), FINE),
    step(`top${suffix}`, 'Gamma: (r + Q) ÷ scale', ifGamma(`{bottom${suffix}}+{order_quantity}/{scale}`), FINE),
  ];
  const corners = [
    ['+', 'late', 'bottom', 'r, with the review'],
    ['-', 'late', 'top', 'r + Q, with the review'],
    ['-', 'early', 'bottom', 'r, without it'],
    ['+', 'early', 'top', 'r + Q, without it'],
  ].map(([sign, shape, end, place]) => {
    const key = `${shape}_${end}${suffix}`;
    const [a, z] = [`{${shape}}`, `{${end}${suffix}}`];
    const steps = [
      step(`tail_${key}`, `Tail at ${place}`, ifGamma(tail(a, z)), FINE),
      step(`mass_${key}`, `Mass at ${place}`, `IF(${a}*${z}>0,${z}*GAMMA.DIST(${z},${a},1,FALSE),0)`, FINE),
    ];
    return { sign, steps, a, above: `(${z}-${a})`, t: `{tail_${key}}`, m: `{mass_${key}}` };
  });
  type Part = (corner: (typeof corners)[number]) => string;
  const signed = (part: Part): string =>
    corners
      .map((corner) => corner.sign + part(corner))
      .join('')
      .slice(1);
  const sum = (part: Part): string => `(${signed(part)})/({late}-{early})`;
  const excess: Part = ({ above, t, m }) => `(${m}-${above}*${t})`;
  const shared = overlap(`{top${suffix}}`, corners[3]!.t, excess(corners[3]!));
  return {
    steps: [...ends, ...corners.flatMap(({ steps }) => steps)],
    shortage: `MAX(0,{scale}/2*${sum(({ a, above, t, m }) => `((${a}+${above}^2)*${t}+(1-${above})*${m})`)})`,
    saving: sum(excess),
    bend: `SQRT({late})*${sum(({ t }) => t)}`,
    stockouts: `MEDIAN(0,1,(${signed(excess)}+${shared.value})/{covered})`,
    stockoutsFall: `SQRT({late})*(${signed(({ t }) => t)}+${shared.fall})/{covered}`,
  };
}
