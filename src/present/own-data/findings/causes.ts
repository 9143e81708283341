// The doubts and errors of a list, grouped by their cause.
import type { ColumnSpec } from '../../../import/table/spec';
import type { Code, Issue } from '../../../model/issues';
import { type Job, mapInSteps } from '../../../model/job';
import { sentenceOf } from '../../wording';
import { CAUSES } from '../../wording/causes';
import type { Setup } from '../../week/setup';
import { correctionsFor, withoutRemedy } from '../review/roles';
import { questionOn } from '../review/sales-questions';

export interface Cause<Row> {
  readonly key: string;
  readonly title: string;
  readonly fix: string;
  /** Whether it leaves its items with no plan. */
  readonly isError: boolean;
  /** None where it belongs to no item. */
  readonly rows: readonly { readonly row: Row; readonly issue: Issue }[];
  /** The first of them, or what is said of the whole list. */
  readonly example: Issue;
  /** Whether it says the same of all its items. */
  readonly isUniform: boolean;
  /** Each of these settles it for all of its items. */
  readonly corrections: readonly ColumnSpec[];
  /** Whether an answer in the steps settles it. */
  readonly isAsked: boolean;
}

/** These only say where the issue that follows them arose. */
const PLACES: readonly Code[] = ['of-supplier', 'in-defaults', 'in-file', 'not-compared'];
/** These stand in the first row, for want of their own. */
const OF_NO_ITEM: readonly Code[] = ['orders-of-no-item', 'forecast-of-no-item'];

/** Their sentences would only repeat the title and the fix. */
const TOLD_IN_FULL: readonly Code[] = [
  'no-such-item',
  'stopped-selling',
  'lumpy-demand',
  'short-history',
  'no-safety-stock',
];

const rootOf = (issue: Issue): Issue =>
  PLACES.includes(issue.code) && issue.causes?.[0] ? rootOf(issue.causes[0]) : issue;

/** An issue's sentence, without the remedies that only a formula or the command can take. */
export function paneSentence(issue: Issue): string {
  return questionOn(issue)?.why ?? sentenceOf(withoutRemedy(issue));
}

/** What an issue adds to the title and the fix of its cause; "" if nothing. */
export function detailOf(issue: Issue, { title }: Pick<Cause<unknown>, 'title'>): string {
  const isToldInFull = issue.code in CAUSES && (issue.figures.length === 0 || TOLD_IN_FULL.includes(issue.code));
  const sentence = isToldInFull ? '' : paneSentence(issue);
  return sentence === title ? '' : sentence;
}

function causeOf(
  key: string,
  issue: Issue,
  corrections: readonly ColumnSpec[],
): Omit<Cause<never>, 'rows' | 'isUniform'> {
  const { code, severity, input } = rootOf(issue);
  const isError = issue.severity === 'error' || severity === 'error';
  const [title, fix, isAnswer] = CAUSES[code] ?? [];
  const question = questionOn(issue);
  const column = corrections[0]?.heading;
  const usualFix = question
    ? 'Answer the question about your sales.'
    : column !== undefined
      ? 'Say what the column is.'
      : 'Mend your tables, or how they are read.';
  return {
    key,
    title: title ?? (column === undefined ? paneSentence(issue) : `The column "${column}" is in doubt.`),
    fix: fix ?? usualFix,
    isError,
    example: issue,
    // One status named alone would count all others as still bought, so the steps ask about them together.
    corrections: code === 'status-unknown' ? [] : corrections.filter(({ role }) => role !== 'discontinued'),
    isAsked: Boolean(isAnswer ?? question) || column !== undefined || (isError && input !== undefined),
  };
}

/** Errors first, and then the causes with most items. One code is several causes where it is about several columns. */
export function* causesOf<Row>(rows: Iterable<Row>, issuesOf: (row: Row) => readonly Issue[]): Job<Cause<Row>[]> {
  const causes = new Map<string, Omit<Cause<Row>, 'isUniform'> & { rows: Cause<Row>['rows'][number][] }>();
  for (const row of rows) {
    for (const issue of issuesOf(row)) {
      if (issue.severity === 'note') continue;
      const root = rootOf(issue);
      // A correction is to the items' columns, and never to a supplier's.
      const corrections = root === issue ? correctionsFor(issue) : [];
      const key = JSON.stringify([root.code, root.input, corrections[0]?.heading]);
      if (!causes.has(key)) causes.set(key, { ...causeOf(key, issue, corrections), rows: [] });
      const { rows: own } = causes.get(key)!;
      if (!OF_NO_ITEM.includes(root.code) && own[own.length - 1]?.row !== row) own.push({ row, issue });
    }
    yield;
  }
  const all = yield* mapInSteps([...causes.values()], (cause) => {
    const detail = detailOf(cause.example, cause);
    return { ...cause, isUniform: cause.rows.every(({ issue }) => detailOf(issue, cause) === detail) };
  });
  return all.sort((a, b) => Number(b.isError) - Number(a.isError) || b.rows.length - a.rows.length);
}

export function withCorrection(setup: Setup, correction: ColumnSpec): Setup {
  const items = setup.tables.items!;
  const others = items.spec?.columns?.filter(({ heading }) => heading !== correction.heading) ?? [];
  return {
    ...setup,
    tables: { ...setup.tables, items: { ...items, spec: { ...items.spec, columns: [...others, correction] } } },
  };
}
