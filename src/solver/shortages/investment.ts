import { NORMAL, normalDensity, normalLoss } from '../../model/demand/standard';

const MAX_STEPS = 100;
const LAST_STEP = 1e-8;

/** The least safety factor allowed, with the shortage and the tail of standard demand there. */
export interface Floor {
  readonly factor: number;
  readonly shortage: number;
  readonly tail: number;
}

/**
 * The choice of k and ρ in L, for one order and rate. Per standard deviation, the cost is
 *
 *     holding·k + (perLostShare·ρ + perUnitShort)·shortage(k) + charge·ln(initial/ρ)
 */
export interface Investment {
  readonly holding: number;
  readonly perLostShare: number;
  readonly perUnitShort: number;
  readonly charge: number;
  readonly initial: number;
}

function lostShareAt({ perLostShare, charge, initial }: Investment, shortage: number): number {
  return Math.min(initial, charge / (perLostShare * shortage));
}

export function worstCaseLostShare(investment: Investment, floor: Floor): number {
  const { holding, perLostShare, perUnitShort, charge, initial } = investment;
  const atFloor = lostShareAt(investment, floor.shortage);
  if ((atFloor * perLostShare + perUnitShort) * floor.tail <= holding) return atFloor;
  const u = (4 * charge * charge) / holding;
  const root = Math.sqrt(Math.max(0, u * (u + 4 * (perUnitShort - holding))));
  return Math.min(initial, (u + root) / (2 * perLostShare));
}

/** The valley in k where investing pays, if there is one. What more k saves is convex, so Newton finds its first root. */
function investingFactor({ holding, perUnitShort, charge }: Investment, least: number): number {
  let factor = least;
  for (let step = 0; step < MAX_STEPS; step++) {
    const { value: shortage, slope } = normalLoss(factor);
    const density = normalDensity(factor);
    const hazard = -slope / shortage;
    const surplus = charge * hazard - perUnitShort * slope - holding;
    const falls = perUnitShort * density - charge * (hazard * hazard - density / shortage);
    if (!(surplus > 0 && falls > 0)) break;
    factor += surplus / falls;
    if (surplus / falls < LAST_STEP) break;
  }
  return factor;
}

/** Under normal demand there can be two valleys, with investment and without. */
export function normalLostShare(investment: Investment, floor: Floor): number {
  const { holding, perLostShare, perUnitShort, charge, initial } = investment;
  if (lostShareAt(investment, floor.shortage) === initial) return initial;
  const weight = perLostShare * initial + perUnitShort;
  const withoutInvesting = weight * floor.tail > holding ? NORMAL.factorForTail(holding / weight) : floor.factor;
  const factor = investingFactor(investment, floor.factor);
  const shortage = NORMAL.shortage(factor);
  const share = lostShareAt(investment, shortage);
  const investing =
    holding * factor + (perLostShare * share + perUnitShort) * shortage + charge * Math.log(initial / share);
  return investing < holding * withoutInvesting + weight * NORMAL.shortage(withoutInvesting) ? share : initial;
}
