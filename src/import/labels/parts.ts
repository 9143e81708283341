// Whether a heading names a column that changes an input, such as the reserved stock or the price unit.
import { INPUT } from '../../model/inputs';
import type { Measured } from '../units/dimensions';
import { isPart, type PartName, type PartRow, PARTS } from '../vocabulary/parts';
import { inEnglish } from './english';
import type { Label } from './label';
import { isUnlike, leftOver, measuresOther, phraseOf, says, unitBeside } from './phrase';

export interface PartMatch {
  readonly role: PartName;
  /** The words that say its unit. Undefined where the heading has words besides, so that it only looks like the part. */
  readonly units?: readonly string[];
  /** By the role's own name, which leaves nothing to doubt. A "Purchase unit" still leaves open what is counted in it. */
  readonly byName?: boolean;
}

const PLAIN: Measured = { name: '', label: '', unit: '' };

export const MEASURED: Readonly<Record<PartRow['holds'], Measured>> = {
  quantity: INPUT.on_hand,
  duration: INPUT.fixed_delay,
  share: { name: 'variation', label: 'Variation', unit: 'per year' },
  count: PLAIN,
  unit: PLAIN,
  words: PLAIN,
};

const ROWS = Object.entries<PartRow>(PARTS) as [PartName, PartRow][];
const PHRASES = ROWS.flatMap(([role, { phrases = [], unlike, holds }]) =>
  phrases.map((phrase) => ({ ...phraseOf(phrase, unlike), role, measured: MEASURED[holds] })),
).sort((a, b) => b.needed.length - a.needed.length);

/** The parts that a heading may name, likeliest first. Its cells settle which it is. */
export function partsNamedBy({ outer, units, english }: Label): PartMatch[] {
  const name = outer.toLowerCase().replace(/ /g, '_');
  const [words, aside] = [inEnglish(outer), units.flatMap(inEnglish)];
  const matches: PartMatch[] = isPart(name) ? [{ role: name, units, byName: name !== 'purchase_unit' }] : [];
  for (const [role, { exactly }] of ROWS) if (exactly?.includes(words.join(' '))) matches.push({ role, units });
  const alike: PartMatch[] = [];
  for (const phrase of PHRASES.filter((each) => says(each, english))) {
    const { role, measured } = phrase;
    const unit = says(phrase, words) ? unitBeside(phrase, measured, words, aside) : undefined;
    const whole = unitBeside(phrase, measured, english, []);
    if (unit !== undefined) matches.push({ role, units: [unit, ...units] });
    else if (whole !== undefined) matches.push({ role, units: [whole] });
    else if (!isUnlike(phrase, english) && !measuresOther(measured, leftOver(phrase, measured, english)))
      alike.push({ role });
  }
  return [...matches, ...alike];
}
