import type { InputDefinition } from '../model/inputs';

const words = (list: string): RegExp => new RegExp(`(?:^|[^a-z])(?:${list})(?![a-z])`, 'i');

const TIMES =
  'months?|monthly|mos?|mths?|weeks?|weekly|wks?|days?|daily|hours?|hourly|hrs?|minutes?|seconds?|secs?|quarters?|quarterly|qtrs?|fortnights?|shifts?';
const MASSES =
  '(?:kgs?|kilos?|kilogram(?:me)?s?|g|gram(?:me)?s?|lbs?|pounds?|kt|kilotonnes?|megatonnes?|(?:short|long|us) tons?)(?:co2e?q?)?';
const SCALES =
  'thousands?|hundreds?|millions?|billions?|lakhs?|crores?|dozens?|cents?|pence|mn|mm|mio|bn|[kmt](?:usd|eur|gbp|units?|pcs)';
const ENERGIES = '[kmg]wh?|[kmg]j|btu';
const HARMLESS =
  'per|in|of|a|an|units?|pcs|pieces?|items?|years?|yrs?|annum|orders?|deliver(?:y|ies)|batch(?:es)?|setups?|usd|eur|gbp|dollars?|euros?|t|tonnes?|tons?|co2e?|percent|[dhkmw]';

const OTHER_TIME = words(TIMES);
const OTHER_MASS = words(MASSES);
const OTHER_SCALE = new RegExp(
  `${words(SCALES).source}|000|¢|10\\s*\\^|(?:/|per)\\s*100|(?:^|[^a-z/])[km]\\s*\\p{Sc}|\\p{Sc}\\s*[km](?![a-z])`,
  'iu',
);
const UNIT_WORDS = new RegExp(words([TIMES, MASSES, SCALES, ENERGIES, HARMLESS].join('|')).source, 'gi');
/** "weekly × √52" describes a figure that is yearly already. */
const CONVERTED = /[×x*÷/]\s*(?:√|sqrt)?\s*\(?(?:4|12|52|365)\b/i;

/** Whether text is a unit and nothing more, as a column without a heading must be to count as one. */
export function looksLikeUnit(text: string): boolean {
  return text.length <= 40 && !/\p{L}/u.test(text.normalize('NFKC').replace(UNIT_WORDS, '').replace(/0s\b/, ''));
}

function conflicts(unit: string, input: InputDefinition): boolean {
  const shortTime = input.unit === 'years' ? /^(?:[dhmsw]|mins?)$/i : /(?:\/|per )\s*(?:[dhmsw]|min)(?![a-z])/i;
  if ((OTHER_TIME.test(unit) && !CONVERTED.test(unit)) || shortTime.test(unit)) return true;
  if (input.unit.includes('tonne') && (OTHER_MASS.test(unit) || /\bMt/.test(unit))) return true;
  if (input.name.endsWith('energy') && words(ENERGIES).test(unit) && !/\p{Sc}/u.test(unit)) return true;
  return OTHER_SCALE.test(unit) || (input.name !== 'min_safety_factor' && /^[km](?![a-z])/i.test(unit));
}

/** Says what to convert to, if a value in this unit would be misread. A 0 means the same in every unit. */
export function unitFault(input: InputDefinition, unitText: string, value: number): string | undefined {
  if (value === 0 || unitText === input.unit) return undefined;
  const unit = unitText.normalize('NFKC').trim();
  const percent = /%|per ?cent|\bpct\b/i.test(unit);
  const fraction = ['share', 'per year', 'ratio'].includes(input.unit);
  if (conflicts(unit.replace(/per ?cent/i, '%'), input) || (percent && !fraction)) {
    return `${input.label} is given in "${unit}", but the model needs ${input.unit}. Convert the value, and change the unit.`;
  }
  if (!percent || value <= 1) return undefined;
  return `${input.label} is ${value} with the unit %; it must be a fraction. For ${value}%, enter ${Number((value / 100).toPrecision(12))}.`;
}
