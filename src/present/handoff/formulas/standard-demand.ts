// Demand in one lead time, in standard deviations: normal where `{normal}` is true, and else the worst case.

export const normalDensity = (k: string): string => `NORM.S.DIST(${k},FALSE)`;
export const normalTail = (k: string): string => `NORM.S.DIST(-${k},TRUE)`;
export const normalLoss = (k: string): string => `(${normalDensity(k)}-${k}*${normalTail(k)})`;

const either = (normal: string, worstCase: string): string => `IF({normal},${normal},${worstCase})`;

/** S/s. */
export const shortageAt = (k: string): string => either(normalLoss(k), `0.5/(SQRT(1+${k}^2)+${k})`);

/** How fast that falls as k rises. */
export const tailAt = (k: string): string => either(normalTail(k), `0.5/(1+${k}*(${k}+SQRT(1+${k}^2)))`);

/** How fast the tail falls. */
export const densityAt = (k: string): string => either(normalDensity(k), `0.5/(1+${k}^2)^1.5`);

export const serviceAt = (k: string): string => either(`NORM.S.DIST(${k},TRUE)`, `MAX(0,${k})^2/(1+${k}^2)`);

/** The k that is cheapest where a unit in stock costs `holding`, and a unit short in each delivery `weight`. */
export function cheapestFactor(holding: string, weight: string): string {
  const worstCase = `(${weight}/2-${holding})/SQRT(${holding}*(${weight}-${holding}))`;
  return `IF(${weight}>2*${holding},${either(`-NORM.S.INV(${holding}/${weight})`, worstCase)},0)`;
}

/** The k at which S/s is `shortage`: exact in the worst case, and `normal` otherwise. */
export const factorForShortage = (shortage: string, normal: string): string =>
  either(normal, `0.25/${shortage}-${shortage}`);

/** The normal loss is close to 0.4·exp(−1.25·k − 0.39·k²). */
export const roughNormalFactor = (shortage: string): string => `SQRT(MAX(2.56,0.21-LN(${shortage})/0.39))-1.6`;

/** The k of the least service level, which must be above 0. */
export const SERVICE_FACTOR = either(
  'NORM.S.INV([min_service_level])',
  'SQRT([min_service_level]/(1-[min_service_level]))',
);
