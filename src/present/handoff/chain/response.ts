// The best discount or lost share and safety factor for a round's Q and P, and the shortage that they leave.
import { FINE, type Step, step } from '../formulas/notation';
import { deviationOver } from '../formulas/settings';
import {
  cheapestFactor,
  factorForShortage,
  normalLoss,
  normalTail,
  roughNormalFactor,
  shortageAt,
} from '../formulas/standard-demand';
import { shortageSymbols, type Strategy } from './strategy';

export interface Round {
  readonly name: string;
  readonly previous?: string;
}

/** Ends each key with the round's name. In the formulas, `{Q#}` is this round's Q and `{Q<}` the previous one's. */
export function inRound({ name, previous }: Round, steps: readonly Step[]): Step[] {
  const named = (text: string): string => text.replace(/#\}/g, `_${name}}`).replace(/<\}/g, `_${previous}}`);
  return steps.map((each) => ({ ...each, key: `${each.key}_${name}`, formula: named(each.formula) }));
}

/** Under normal demand, each round takes one of Newton's steps towards the k of the fill rate. */
function leastFactor(isFirst: boolean): string {
  const share = '({short}*{Q#}/{s#})';
  const loss = normalLoss('{floor<}');
  const normal = isFirst ? roughNormalFactor(share) : `{floor<}+LN(${loss}/${share})*${loss}/${normalTail('{floor<}')}`;
  return `IF({short}>0,MAX({floor},${factorForShortage(share, normal)}),{floor})`;
}

const CHARGE = '{capital}/{s#}';
const PER_LOST_SHARE = '({H}+{demand}*[π0]/{Q#})';
const REGARDLESS = '{demand}*[π]/{Q#}';
const PLAIN_WEIGHT = `(${PER_LOST_SHARE}*[ρ0]+${REGARDLESS})`;

/** Under normal demand L has two valleys, with investment and without. Each round takes a step towards the first. */
function investing(isFirst: boolean): Step[] {
  const ifNormal = (formula: string): string => `IF({normal},${formula},0)`;
  const density = '({loss<}+{ki<}*{tail<})';
  const surplus = `(${CHARGE}/{loss<}+${REGARDLESS})*{tail<}-{H}`;
  const falls = `${REGARDLESS}*${density}-${CHARGE}*({tail<}^2/{loss<}-${density})/{loss<}`;
  const next = `MAX({floor#},IF({falls#}>0,MIN(8,{ki<}+MIN(1,(${surplus})/{falls#})),0))`;
  return [
    step('falls', 'Normal, investing: how fast the gain from k falls', isFirst ? '0' : ifNormal(falls), FINE),
    step('ki', 'Normal, investing: k', ifNormal(isFirst ? '{floor#}' : next), FINE),
    step('tail', 'Its tail', ifNormal(normalTail('{ki#}')), FINE),
    step('loss', 'Its S/s', ifNormal('NORM.S.DIST({ki#},FALSE)-{ki#}*{tail#}'), FINE),
    step('share', 'Its lost share', ifNormal(`MIN([ρ0],${CHARGE}/${PER_LOST_SHARE}/{loss#})`), FINE),
    step('kp', 'Normal, not investing: k', ifNormal(`MAX({floor#},-NORM.S.INV(MIN(0.5,{H}/${PLAIN_WEIGHT})))`), FINE),
  ];
}

const WITH_INVESTMENT = `{H}*{ki#}+(${PER_LOST_SHARE}*{share#}+${REGARDLESS})*{loss#}+${CHARGE}*LN([ρ0]/{share#})`;
const WITHOUT_INVESTMENT = `{H}*{kp#}+${PLAIN_WEIGHT}*${normalLoss('{kp#}')}`;
const INSIDE = `(${CHARGE}+SQRT(MAX(0,(${CHARGE})^2+{H}*(${REGARDLESS}-{H}))))/{H}`;
const WORST_CASE_SHARE = `MIN([ρ0],2*${CHARGE}*MAX(SQRT(1+{floor#}^2)+{floor#},${INSIDE})/${PER_LOST_SHARE})`;

const BEST_DISCOUNT_OR_SHARE: Readonly<Record<Strategy, string>> = {
  B: 'MIN([π0],([π0]+{H}*{Q#}/{demand})/2)',
  L: `IF({normal},IF(${WITH_INVESTMENT}<${WITHOUT_INVESTMENT},{share#},[ρ0]),IF({uncertain},${WORST_CASE_SHARE},[ρ0]))`,
};

/** In B, the steps that only L needs have no formula. */
export function responseSteps(strategy: Strategy, isFirst: boolean): Step[] {
  const { ρ, c } = shortageSymbols(strategy, '{discountOrShare#}');
  return [
    step('s', 's: lead-time deviation', deviationOver('{delay}+{Q#}*(1/{P#}+{inspecting})'), '#,##0.000'),
    step('floor', 'Least k that keeps the targets', leastFactor(isFirst), FINE),
    ...investing(isFirst).map((each) => (strategy === 'L' ? each : { ...each, formula: '' })),
    step('discountOrShare', 'Discount or lost share', BEST_DISCOUNT_OR_SHARE[strategy], FINE),
    step('M', 'M: cost of a unit short', `{H}*${ρ}+{demand}/{Q#}*${c}`),
    step('k', 'k: safety factor', `IF({uncertain},MAX({floor#},${cheapestFactor('{H}', '{M#}')}),{floor})`, FINE),
    step('S', 'S: shortage per delivery', `{s#}*${shortageAt('{k#}')}`, FINE),
  ];
}
