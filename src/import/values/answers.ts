// A cell that says yes or no, or whether an item is still bought.
import { invalid } from '../../model/errors';
import { type Cell, Unreadable } from '../cell';
import type { Subject } from '../figures';
import { inEnglish } from '../labels/english';
import { memoize } from '../memoize';
import { CURRENT_WORDS, NO_WORDS, STOPPED_WORDS, YES_WORDS } from '../vocabulary/translations';

export type State = 'stopped' | 'current' | 'unknown';

export const MAX_STATUS_LENGTH = 60;

export const cellText = (cell: Cell): string => (cell instanceof Unreadable ? cell.description : String(cell));
export const plain = (text: string): string =>
  text.normalize('NFKD').replace(/\p{M}/gu, '').replace('ł', 'l').trim().toLowerCase();

/** A value as it stands in a list of values, where a comma would split it. */
export const listable = (text: string): string => text.replace(/[,;\s]+/g, ' ').trim();

export function answerIn(cell: Cell): boolean | undefined {
  const word = plain(cellText(cell));
  return YES_WORDS.has(word) || (NO_WORDS.has(word) ? false : undefined);
}

/** What a status says in words. "Blocked for sales" and "To be discontinued" say neither. */
export const stateIn = memoize((text): State => {
  const words = text.length > MAX_STATUS_LENGTH ? [] : inEnglish(text);
  const isNegated = words.includes('not') || words.includes('no');
  if (words.some((word) => STOPPED_WORDS.has(word)))
    return words.some((word) => /^(?:sale|be|soon)$/.test(word)) ? 'unknown' : isNegated ? 'current' : 'stopped';
  if (isNegated) return words.includes('active') ? 'stopped' : 'unknown';
  return words.some((word) => CURRENT_WORDS.has(word)) ? 'current' : 'unknown';
});

export function readYesOrNo(cell: Cell, subject: Subject): number {
  const answer = answerIn(cell) ?? { stopped: true, current: false, unknown: undefined }[stateIn(cellText(cell))];
  if (answer === undefined) throw invalid('not-a-choice', subject, cell, ['yes', 'no']);
  return Number(answer);
}
