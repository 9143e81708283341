// The week's way of ordering, tried on the buyer's own past sales.
import { attemptJob, failed, type PlanningError } from '../../model/errors';
import { INPUT } from '../../model/inputs';
import { doubt } from '../../model/issues';
import type { Job } from '../../model/job';
import { counted } from '../../model/text';
import { itemsToTest, periodsToReplay, type TestedItem } from '../../planning/backtest';
import type { OrderPlan } from '../../planning/orders/plan';
import { replanJob, type Replanned } from '../../planning/trial/replan';
import type { Answer, Setup } from '../week/setup';
import { sentenceOf } from '../wording';
import { verdictOf, verdictOnAim } from '../wording/verdict';

export interface Tried {
  readonly trial: Replanned;
  /** How many of the last periods were replayed. */
  readonly replayed: number;
  /** Whether only some of a long list were tried. */
  readonly isSample: boolean;
  /** Whether most orders cover less than one period, within which sales are replayed as an even flow. */
  readonly isFlattered: boolean;
}

/** Items times periods: a few seconds' work. Of a longer list, items at even steps are tried. */
const MOST_CELLS = 60_000;
const FEWEST_ITEMS = 100;

function* replay({ book: { dataset }, clock }: OrderPlan): Job<Tried | undefined> {
  if (!dataset.history) return undefined;
  const { labels, period } = dataset.history;
  const replayed = periodsToReplay(labels.length, period);
  const step = Math.ceil(dataset.size / Math.max(FEWEST_ITEMS, MOST_CELLS / labels.length));
  const items: TestedItem[] = [];
  let place = 0;
  for (const item of itemsToTest(dataset)) {
    if (place++ % step === 0) items.push(item);
    yield;
  }
  const trial = yield* replanJob(items, period, labels.length - replayed);
  const isBrief = ({ inputs }: TestedItem): boolean => !failed(inputs) && clock.termsOf(inputs).exposure < 1;
  return trial && { trial, replayed, isSample: step > 1, isFlattered: 2 * items.filter(isBrief).length > items.length };
}

/** Undefined where there are no sales, or no item has a target. */
export function trialOf(plan: OrderPlan): Job<Tried | PlanningError | undefined> {
  return attemptJob(replay(plan));
}

/** The buyer's answer that sets the target of every item, unless a table gives targets of its own. */
export function targetAnswer({ answers }: Setup, { book }: OrderPlan, { measure }: Replanned): Answer | undefined {
  const input = INPUT[`min_${measure}`];
  const hasColumn = [book.dataset, book.suppliers?.dataset].some((table) => table?.given.includes(input));
  return hasColumn ? undefined : answers.find(({ label }) => label === input.label);
}

export interface Judgement {
  /** Absent where the orders are not tested. */
  readonly isKept?: boolean;
  readonly sentences: readonly string[];
  readonly method: string;
}

/** The trial in words, for the pane and for the manager's page. */
export function judged(tried: Tried | PlanningError | undefined, plan: OrderPlan, setup?: Setup): Judgement {
  const { history, size } = plan.book.dataset;
  if (!history || !tried || failed(tried)) {
    const why = failed(tried) ? tried.message : history ? 'No item has a target of service.' : 'No history was given.';
    return { sentences: ['The orders are not tested on past sales.', why], method: '' };
  }
  const { trial, replayed, isSample, isFlattered } = tried;
  const wanted = setup && targetAnswer(setup, plan, trial)?.wanted;
  const servesAim = trial.verdict === 'missed' && wanted !== undefined && trial.plan[trial.measure] >= wanted;
  const method = [
    `Replayed on the last ${counted(replayed, history.period)}, with only earlier sales known at each review.`,
    isSample && `That is for ${trial.items.length} of the ${size} items, taken at even steps.`,
    isFlattered && sentenceOf(doubt('backtest-flatters', history.period)),
    plan.hasTotals && "Each item was ordered by itself, and not on its supplier's cycle.",
  ];
  return {
    isKept: trial.verdict === 'kept' || servesAim,
    sentences: servesAim ? verdictOnAim(trial, wanted) : verdictOf(trial),
    method: method.filter(Boolean).join(' '),
  };
}

/** Aims higher, and remembers what for: judged by the higher aim, the next trial would only ask for more again. */
export function withHigherAim(setup: Setup, answer: Answer, aim: number): Setup {
  const raised = { ...answer, value: aim, own: true, wanted: answer.wanted ?? Number(answer.value) };
  return { ...setup, answers: setup.answers.map((each) => (each === answer ? raised : each)) };
}
