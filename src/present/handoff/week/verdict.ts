// How far a week's orders can be trusted: what such orders did on past sales, and what is in doubt.
import type { Dataset } from '../../../import/dataset';
import { readInputs } from '../../../import/range/read-inputs';
import type { AnyInputName } from '../../../model/inputs';
import { type Issue, ofSeverity } from '../../../model/issues';
import type { Job } from '../../../model/job';
import { counted, listOf } from '../../../model/text';
import type { OrderPlan } from '../../../planning/orders/plan';
import { judged, trialOf } from '../../own-data/verdict';
import type { StyleName } from '../../sheets/styles';
import type { Answer, Setup } from '../../week/setup';
import { linesOf, type Week, type WeekLine } from '../../week/week';
import { sentenceOf } from '../../wording';
import { quote } from '../../wording/parts';
import { underMinimum } from './parts';

export interface Verdict {
  readonly text: string;
  readonly style: StyleName;
  readonly warns: boolean;
}

const NAMED_CAUSES = 3;
const LONGEST_SENTENCE = 240;

function* onPastSales(plan: OrderPlan, setup?: Setup): Job<Verdict> {
  const { isKept, sentences, method } = judged(yield* trialOf(plan), plan, setup);
  const style = isKept === undefined ? 'caution' : isKept ? 'good' : 'bad';
  return { text: [...sentences, method].join(' ').trim(), style, warns: isKept === false };
}

const brief = (text: string): string => (text.length > LONGEST_SENTENCE ? `${text.slice(0, LONGEST_SENTENCE)}…` : text);

/** Each cause once, by its first item, with the commonest first. */
function causesIn(lines: readonly WeekLine[], said: readonly Issue[]): string[] {
  const causes = new Map<string, { line: WeekLine; issue: Issue; count: number }>();
  for (const line of lines)
    for (const issue of new Map(line.doubts.map((each) => [each.code, each])).values()) {
      if (said.some(({ code }) => code === issue.code)) continue;
      (causes.get(issue.code) ?? causes.set(issue.code, { line, issue, count: 0 }).get(issue.code)!).count++;
    }
  const sentences = [...causes.values()]
    .sort((a, b) => b.count - a.count)
    .map(
      ({ line, issue, count }) =>
        `${quote(line.key)}${count > 1 ? ` and ${count - 1} more` : ''}: ${brief(sentenceOf(issue))}`,
    );
  const more = sentences.length - NAMED_CAUSES;
  return more > 0 ? [...sentences.slice(0, NAMED_CAUSES), `And ${counted(more, 'other cause')}.`] : sentences;
}

/** An answer may be kept only for the blanks of a later week. */
function isUnused({ label, value }: Answer, dataset: Dataset): boolean {
  const { values } = readInputs([[label, value]], 'orders');
  const input = (Object.keys(values) as AnyInputName[]).find((name) => values[name] !== undefined);
  return input !== undefined && dataset.table.itemRows.every((_, index) => dataset.ownValues(index).values[input]);
}

function onDoubts(week: Week, { book }: OrderPlan, setup?: Setup): Verdict {
  const lines = linesOf(week);
  const unplanned = lines.filter(({ status }) => status === 'no plan');
  const ofTables = ofSeverity([...book.issues, ...(book.dataset.history?.issues ?? [])], 'warning', 'doubt');
  const doubted = lines.filter(
    ({ status, doubts }) =>
      status !== 'no plan' && doubts.some(({ code }) => !ofTables.some((issue) => issue.code === code)),
  );
  const [first] = unplanned;
  const doubts = [
    ...(first
      ? [`No plan for ${counted(unplanned.length, 'item')}, such as ${quote(first.key)}. ${brief(first.reason)}`]
      : []),
    ...underMinimum(week),
    ...ofTables.slice(0, NAMED_CAUSES).map((issue) => brief(sentenceOf(issue))),
    ...(ofTables.length > NAMED_CAUSES
      ? [`The tables raise ${counted(ofTables.length - NAMED_CAUSES, 'more doubt')}.`]
      : []),
    ...(doubted.length > 0 ? [`In doubt: ${counted(doubted.length, 'item')}.`, ...causesIn(doubted, ofTables)] : []),
  ];
  const assumed = (setup?.answers ?? [])
    .filter((answer) => !answer.own && answer.value !== '' && !isUnused(answer, book.dataset))
    .map(({ label }) => label.toLowerCase());
  const rests = assumed.length > 0 ? [`The plan rests on assumed values for ${listOf(assumed)}.`] : [];
  const warns = doubts.length > 0;
  return {
    text: [...(warns ? doubts : ['No item is in doubt.']), ...rests].join(' '),
    style: first ? 'bad' : warns || rests.length > 0 ? 'caution' : 'good',
    warns,
  };
}

export function* verdictsOn(week: Week, plan: OrderPlan, setup?: Setup): Job<Verdict[]> {
  return [yield* onPastSales(plan, setup), onDoubts(week, plan, setup)];
}
