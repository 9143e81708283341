// The sentence for each code of an issue. A function's parameters are the figures that such an issue carries.
import type { Issue } from '../../model/issues';
import { ANALYSIS } from './analysis';
import { COLUMNS } from './columns';
import { DATES } from './dates';
import { DEMAND } from './demand';
import { EXPORTS } from './exports';
import { FILES } from './files';
import { FREIGHT } from './freight';
import { HISTORY } from './history';
import { HOSTS } from './hosts';
import { INPUTS } from './inputs';
import { LISTS } from './lists';
import { ORDERS } from './orders';
import { PLANS } from './plans';
import { SUPPLIERS } from './suppliers';
import { VALUES } from './values';
import { WEEK } from './week';

export const WORDING = {
  ...INPUTS,
  ...PLANS,
  ...ANALYSIS,
  ...DEMAND,
  ...COLUMNS,
  ...VALUES,
  ...DATES,
  ...FREIGHT,
  ...HISTORY,
  ...HOSTS,
  ...FILES,
  ...LISTS,
  ...EXPORTS,
  ...ORDERS,
  ...SUPPLIERS,
  ...WEEK,
  'in-file': (name: string) => `${name}:`,
  /** A sentence from elsewhere, such as a program that uses the library. */
  text: (sentence: string) => sentence,
};

export const NOTHING_TO_NOTE = 'OK';

export function sentenceOf({ code, figures, where, causes }: Issue): string {
  const sentence = (WORDING[code] as (...given: readonly unknown[]) => string)(...figures);
  const explained = causes ? `${sentence} ${textOf(causes)}` : sentence;
  return where ? `${where}: ${explained}` : explained;
}

export function textOf(issues: readonly Issue[]): string {
  return issues.map(sentenceOf).join(' ');
}

/** What a result says under "notes". */
export function notesOf(issues: readonly Issue[]): string {
  return issues.length === 0 ? NOTHING_TO_NOTE : textOf(issues);
}

/** A result's notes as a sentence to add to others: none where they only say that all is well. */
export function unlessOk(notes: string): string[] {
  return notes === NOTHING_TO_NOTE ? [] : [notes];
}

/** Notes that are text already, between other issues. */
export function notesBetween(before: readonly Issue[], notes: string, after: readonly Issue[]): string {
  if (before.length + after.length === 0) return notes;
  return [...before.map(sentenceOf), ...unlessOk(notes), ...after.map(sentenceOf)].join(' ');
}
