// What to ask for where the table does not say, and what to suggest.
import { example } from '../../../model/examples';
import { type AnyInputName, INPUT, type InputName, inputsNeededBy } from '../../../model/inputs';
import { inputFormat, PERCENT } from '../../sheets/number-formats';
import { inDays, isDuration } from '../../sheets/time';
import type { Draft } from '../draft';
import { headingFor } from './roles';

export interface Question {
  readonly input: AnyInputName;
  /** As the sheet heads it, for the reader. */
  readonly label: string;
  readonly words: string;
  /** With "$" for any currency. */
  readonly unit: string;
  /** A share is typed in percent, and kept as a share. */
  readonly percent: boolean;
  /** In the label's unit, or one of the input's choices. Absent where the input may stay off. */
  readonly suggested?: number | string;
  /** Its column has blank cells, and only those take the answer. */
  readonly forBlanks: boolean;
}

export interface Assumption extends Question {
  readonly value?: number | string;
  /** Whether the planner typed it. */
  readonly own: boolean;
  readonly fault?: string;
}

/** As typed, for the questions that the planner has answered. */
export type Answers = Readonly<Partial<Record<AnyInputName, string>>>;

/** Whether the table has a column for an input, and whether that has blank cells. */
export type Coverage = (input: AnyInputName) => 'none' | 'some' | 'all';

type Wanted = readonly [input: AnyInputName, words: string, suggested?: number | string];

const SERVICE: readonly InputName[] = [
  'min_service_level',
  'min_fill_rate',
  'min_safety_factor',
  'shortage_cost',
  'lost_sale_cost',
];
const OWN_TO_A_RETAILER = /^demand/;

export function isSteady(covered: Coverage): boolean {
  return covered('demand_std_dev') === 'none' && covered('lead_time_std_dev') === 'none';
}

function buyerQuestions(covered: Coverage, hasHistory: boolean): Wanted[] {
  const lacks = (input: AnyInputName): boolean => covered(input) === 'none';
  const holding: Wanted[] = [
    ...(lacks('unit_price') ? [['unit_price', 'What do you pay for one unit?', 10] as const] : []),
    ['holding_rate', 'What does stock cost you a year, as a share of its value?', 0.25],
  ];
  const targets: Wanted[] = [
    ['min_service_level', 'What share of deliveries should arrive before you run out?', 0.95],
    ['min_fill_rate', 'What share of demand should be served from stock?', 0.95],
  ];
  const service = SERVICE.every(lacks) ? [targets[hasHistory ? 1 : 0]!] : targets.filter(([input]) => !lacks(input));
  const review: Wanted[] = [['review_period', 'How often do you look at the stock, if not all the time?']];
  const shape: Wanted[] = [
    ['demand_distribution', 'How does demand vary? Choose gamma if it comes in lumps.', 'normal'],
  ];
  return [
    ['ordering_cost', 'What does it cost to place and receive one order?', 50],
    ...(covered('retailer_holding_cost') === 'all' ? [] : holding),
    ['fixed_delay', 'How long does a delivery take?', 14],
    ...service,
    ...(hasHistory || isSteady(covered) ? [] : shape),
    ['order_multiple', 'In what multiples do you order? 1 gives whole units.', 1],
    ...(lacks('review_period') ? review : []),
    ['delivery_emissions', 'What does one delivery emit, if you know?'],
  ];
}

/** No cost is assumed: a made-up price would stand on purchase orders, and a made-up cost of ordering would swell them. */
function orderQuestions(covered: Coverage): Wanted[] {
  const lacks = (input: AnyInputName): boolean => covered(input) === 'none';
  const targets: Wanted[] = [
    ['min_fill_rate', 'What share of demand should be served from stock?', 0.95],
    ['min_service_level', 'What share of deliveries should arrive before you run out?', 0.95],
  ];
  const holding: Wanted[] = [['holding_rate', 'What does stock cost you a year, as a share of its value?', 0.25]];
  return [
    ['review_period', 'How often do you order?', 7],
    ['fixed_delay', 'How long does a delivery take?', 14],
    ...(SERVICE.every(lacks) ? [targets[0]!] : targets.filter(([input]) => !lacks(input))),
    ['unit_price', 'What do you pay for one unit?'],
    ['ordering_cost', 'What does each line of an order cost you to handle?'],
    ...(covered('retailer_holding_cost') === 'all' ? [] : holding),
  ];
}

function manufacturerQuestions(covered: Coverage, { model, known }: Draft): Wanted[] {
  const figures = { ...example(), ...known?.inputs };
  const hasRate = covered('holding_rate') !== 'none' && covered('unit_price') !== 'none';
  return inputsNeededBy(model)
    .filter(({ name }) => name !== 'demand' && covered(name) === 'none')
    .filter(({ name }) => name !== 'retailer_holding_cost' || !hasRate)
    .map((input): Wanted => {
      const value = OWN_TO_A_RETAILER.test(input.name) ? 0 : (figures[input.name] ?? 0);
      const words = input.meaning.replace(/ (Time is in years|One week is).*/, '');
      return [input.name, words, isDuration(input) ? inDays(value, {}) : value];
    });
}

/** The draft's goal must be settled. */
export function questionsFor(draft: Draft, covered: Coverage, hasHistory: boolean): Question[] {
  const wanted =
    draft.goal === 'orders'
      ? orderQuestions(covered)
      : draft.model === 'R'
        ? buyerQuestions(covered, hasHistory)
        : manufacturerQuestions(covered, draft);
  return wanted
    .filter(([input]) => covered(input) !== 'all')
    .map(([input, words, suggested]) => {
      const percent = inputFormat(input) === PERCENT;
      const isLineCost = input === 'ordering_cost' && draft.goal === 'orders';
      const inDaysToo = isDuration(INPUT[input]);
      return {
        input,
        label: inDaysToo ? headingFor({ role: input }) : INPUT[input].label,
        words,
        unit: percent ? '%' : inDaysToo ? 'days' : isLineCost ? '$/line' : INPUT[input].unit,
        percent,
        suggested,
        forBlanks: covered(input) === 'some',
      };
    });
}

/** A suggestion as the planner would type it. */
export function typed({ suggested, percent }: Pick<Question, 'suggested' | 'percent'>): string {
  return typeof suggested === 'number'
    ? String(Number((suggested * (percent ? 100 : 1)).toPrecision(12)))
    : (suggested ?? '');
}

/** "1,200" may be a thousand and more, or one and a bit. */
const AMBIGUOUS = /^[1-9]\d{0,2},\d{3}$/;

export const NOT_A_FIGURE = 'Type a number of 0 or more, such as 1200 or 12.5.';

/** Undefined for a blank, and for what is no number of 0 or more. */
export function figureIn(typedText: string): number | undefined {
  const text = typedText.replace(/\s/g, '');
  const figure = Number(text.replace(',', '.'));
  return text !== '' && figure >= 0 && figure < Infinity && !AMBIGUOUS.test(text) ? figure : undefined;
}

export function answered(question: Question, answers: Answers): Assumption {
  const text = answers[question.input]?.replace(/[\s%]/g, '');
  if (text === undefined) return { ...question, value: question.suggested, own: false };
  if (INPUT[question.input].choices) return { ...question, value: answers[question.input], own: true };
  const mayBeOff = question.suggested === undefined || question.forBlanks || question.input === 'order_multiple';
  if (text === '')
    return { ...question, own: true, fault: mayBeOff ? undefined : 'Type a figure; the plan needs one.' };
  const figure = figureIn(text);
  if (figure === undefined) return { ...question, own: true, fault: NOT_A_FIGURE };
  if (question.percent && figure > 0 && figure < 1 && !answers[question.input]!.includes('%'))
    return { ...question, own: true, fault: `This is in percent. Type ${figure * 100}, or ${text}% if you mean that.` };
  return { ...question, value: question.percent ? figure / 100 : figure, own: true };
}
