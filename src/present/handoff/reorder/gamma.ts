// Gamma demand under a reviewed (r, Q) policy, as in model/demand/gamma.ts. `{gamma}` says whether it applies.
import { FINE, LOGICAL, type Step, step } from '../formulas/notation';

/** From this shape on, spreadsheets' gamma functions give up, and the cube root of demand is as good as normal. */
const LARGE_SHAPE = '1E+5';

const ifGamma = (formula: string): string => `IF({gamma},${formula},0)`;

export const GAMMA_STEPS: readonly Step[] = [
  step('gamma', 'Gamma demand?', 'AND([demand_distribution]="gamma",{deviation}>0,{demand}>0)', LOGICAL),
  step('scale', 'Gamma: scale', ifGamma('{deviation}^2/{mean}'), FINE),
  step('late', 'Gamma: shape, with the review', ifGamma('{mean}/{scale}'), FINE),
  step('early', 'Gamma: shape, without it', '{late}*IF({gamma},MIN(1-1E-7,{delay}/({delay}+{review})),0)', FINE),
];

function tail(shape: string, z: string): string {
  const large = `NORM.S.DIST((1-1/9/${shape}-(${z}/${shape})^(1/3))*3*SQRT(${shape}),TRUE)`;
  return `IF(${z}<=0,1,IF(${shape}=0,0,IF(${shape}>${LARGE_SHAPE},${large},1-GAMMA.DIST(${z},${shape},1,TRUE))))`;
}

const LARGE_QUANTILE = '{late}*(1-1/9/{late}+NORM.S.INV([min_service_level])/3/SQRT({late}))^3';

/** The k of the least service level, or 0 where the mean demand gives that already. */
export const GAMMA_SERVICE_FACTOR = `IF(${tail('{late}', '{late}')}>1-[min_service_level],(IF({late}>${LARGE_SHAPE},${LARGE_QUANTILE},GAMMA.INV([min_service_level],{late},1))-{late})/SQRT({late}),0)`;

export interface GammaCycle {
  readonly steps: readonly Step[];
  /** S, the units short in one delivery. */
  readonly shortage: string;
  /** How fast S falls as the reorder point rises. */
  readonly saving: string;
  /** How fast that falls, per standard deviation. */
  readonly bend: string;
  readonly service: string;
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
  const sum = (part: (corner: (typeof corners)[number]) => string): string =>
    `(${corners
      .map((corner) => corner.sign + part(corner))
      .join('')
      .slice(1)})/({late}-{early})`;
  return {
    steps: [...ends, ...corners.flatMap(({ steps }) => steps)],
    shortage: `MAX(0,{scale}/2*${sum(({ a, above, t, m }) => `((${a}+${above}^2)*${t}+(1-${above})*${m})`)})`,
    saving: sum(({ above, t, m }) => `(${m}-${above}*${t})`),
    bend: `SQRT({late})*${sum(({ t }) => t)}`,
    service: `1-${corners[0]!.t}`,
  };
}
