// Notes also say which limits bind and how a figure was read. These words mark the ones that question a row.
import { quoted } from '../sheet';

const DOUBTS = [
  'is that days',
  'which is very high',
  'more than half of this',
  'One order lasts',
  'less than one unit',
  'looks lumpy',
  'unreliable',
  'does not exceed demand',
  'Sales show a',
  'The item looks',
  'No sales in',
  'An outlier',
  'A short history',
];
const NO_SAFETY_STOCK = 'there is no safety stock';

export const NO_PLAN = 'No plan';
export const IN_DOUBT = 'Check';

/** The sentences of a row's notes that put it in doubt. */
export function doubtsIn(notes: string): string {
  const sentences = notes.match(/\S.*?[.?](?= [A-Z]|$)/g) ?? [];
  return sentences.filter((each) => [...DOUBTS, NO_SAFETY_STOCK].some((words) => each.includes(words))).join(' ');
}

/** Marks the rows of a plan. Where the table gives no deviation at all, a row without safety stock is no surprise. */
export function marksFormula(costs: string, notes: string, expectsSafetyStock: boolean): string {
  const found = [...DOUBTS, ...(expectsSafetyStock ? [NO_SAFETY_STOCK] : [])].map(
    (words) => `ISNUMBER(SEARCH(${quoted(words)},${notes}))`,
  );
  return `IF(ISERROR(${costs}),"${NO_PLAN}",IF(${found.join('+')}>0,"${IN_DOUBT}",""))`;
}
