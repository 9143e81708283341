// The doubts about a plan, for the Summary's verdict. The add-in's own hold until an input changes; then formulas take over.
import {
  DURATIONS,
  LARGEST_LIKELY_SAFETY_FACTOR,
  LEAST_LIKELY_SHARES,
  LIKE_A_SHARE,
  LONGEST_LIKELY_YEARS,
} from '../../import/doubts';
import { EXPRESS_OPTIONS } from '../../model/choices/deliveries';
import { type Code, doubt, type Figures } from '../../model/issues';
import { MOST_LIKELY_YEARS_OF_DEMAND } from '../../model/notes';
import { labelOf } from '../../model/text';
import { formula, offset, quoted, type Sheet } from '../sheets/sheet';
import { sentenceOf } from '../wording';
import { definedName } from './formulas/notation';
import type { LiveDoubt, Optimiser, Subject } from './optimiser';
import type { Results } from './results';
import { HAS_POINTS } from './validity';

/** LibreOffice passes no change on through a cell that was saved with empty text. */
const NONE = 'None';

export const DOUBTS = definedName('doubts');
export const IN_DOUBT = `${DOUBTS}<>"${NONE}"`;
export const IS_SOUND = `AND(sscm_checks_pass,${DOUBTS}="${NONE}")`;

/** A doubt in the add-in's own words. They must hold no figure that can change. */
export function doubtWhen<Of extends Code>(when: string, code: Of, ...figures: Figures<Of>): LiveDoubt {
  return [when, sentenceOf(doubt(code, ...figures))];
}

/** As in model/notes.ts and import/doubts.ts. */
const COMMON: readonly LiveDoubt[] = [
  doubtWhen('{fill_rate}<0.5', 'low-fill-rate', 'normal'),
  doubtWhen('{orders_per_year}*{review}>1', 'orders-outnumber-reviews'),
  doubtWhen(`AND(${HAS_POINTS},[demand_spread_below]+[demand_spread_above]>0)`, 'points-replace-spreads'),
  ...EXPRESS_OPTIONS.map(({ option, delay, cost, unitCost, emissions }) =>
    doubtWhen(`AND([${delay}]=0,[${cost}]+[${unitCost}]+[${emissions}]>0)`, 'express-off', option, delay),
  ),
  ['AND({order_quantity}>0,{order_quantity}<1)', 'The order is less than one unit.'],
  [
    `{order_quantity}>${MOST_LIKELY_YEARS_OF_DEMAND}*{demand}`,
    `One order lasts more than ${MOST_LIKELY_YEARS_OF_DEMAND} years.`,
  ],
  ...DURATIONS.map((name): LiveDoubt => [
    `[${name}]>${LONGEST_LIKELY_YEARS}`,
    `${labelOf(name)} is in years; is that days?`,
  ]),
  ...LEAST_LIKELY_SHARES.map(([name, whole, share]): LiveDoubt => [
    `AND([${name}]>=${LIKE_A_SHARE.least},[${name}]<MIN(${LIKE_A_SHARE.below},${share}*[${whole}]))`,
    `${labelOf(name)} is tiny beside ${labelOf(whole)}; is it a percentage?`,
  ]),
  [`[min_safety_factor]>${LARGEST_LIKELY_SAFETY_FACTOR}`, 'Min safety factor is very high; is it a percentage?'],
];

function doubtsFormula({ doubts }: Optimiser): string {
  const all = [...doubts, ...COMMON];
  const sentences = all.map(([when, sentence]) => `IF(${when},${quoted(`${sentence} `)},"")`);
  return `IFERROR(IF(OR(${all.map(([when]) => when).join(',')}),TRIM(${sentences.join('&')}),"${NONE}"),"${NONE}")`;
}

/** Writes three rows from `at`: the doubts that apply, the add-in's, and the formulas'. */
export function writeDoubts(sheet: Sheet, at: string, subject: Subject, optimiser: Optimiser, results: Results): void {
  const [exported, typed] = [offset(at, 1, 1), offset(at, 2, 1)];
  const found = results.expand('chosen', doubtsFormula(optimiser));
  const rows = [
    ['Doubts about the plan', formula(`IF(check_snapshot_current,${exported},${typed})`)],
    ["The add-in's, for the inputs as exported", subject.doubts || NONE],
    ["The formulas', for the inputs as they are", formula(found)],
  ] as const;
  rows.forEach(([label, content], row) => {
    sheet.put(offset(at, row, 0), label);
    sheet.paragraph(offset(at, row, 1, 1, 4), content, 52, 'fine');
  });
  sheet.names.push({ name: DOUBTS, range: offset(at, 0, 1) }, { name: 'check_doubts_found', range: typed });
}
