// The columns that are not read, although they could change an order. Each raises a doubt wherever it holds a value.
import { type AnyInputName, INPUT } from '../../../model/inputs';
import { doubt, type Issue } from '../../../model/issues';
import { type Cell, cellOf } from '../../cell';
import type { Unread } from '../../columns';
import { labelIn } from '../../labels/label';
import { isUnlike, measuresOther, phraseOf, says } from '../../labels/phrase';
import { answerIn, cellText, stateIn } from '../../values/answers';
import { BEARING_ON, NO_QUANTITY, OTHER_DURATIONS, OTHER_FIGURES, PARTS } from '../../vocabulary/parts';
import { partResembled } from './find';
import { cellsUnder, type Choice, columnFor, type Context, hasWord, settledBy, type Step } from './part';
import { choiceOf } from './remedies';

const BEARING = Object.entries(BEARING_ON).flatMap(([name, phrases]) => {
  const input = INPUT[name as AnyInputName];
  return phrases.map((phrase) => ({ ...phraseOf(phrase, input.unit === 'units' ? NO_QUANTITY : ''), input }));
});
/** The part that a second column about an input may be. */
const SECOND: Partial<Record<AnyInputName, Choice>> = {
  on_hand: 'reserved_stock',
  on_order: 'extra_on_order',
  fixed_delay: ['extra_lead_time', 'days'],
};
/** Any list may have several of these, and one is enough. */
const OFTEN_SEVERAL: readonly AnyInputName[] = ['unit_price', 'demand'];
const MAX_STATUS_WORDS = 3;

interface Grounds {
  /** The input that the column bears on. */
  readonly input: AnyInputName;
  readonly choices: readonly Choice[];
  /** Whether it is of no account for an item that has that input. */
  readonly mootIfGiven?: boolean;
  /** Which of its values matter, if not all. */
  readonly matters?: (cell: Cell, cells: readonly unknown[]) => boolean;
}

export interface Suspicion extends Grounds {
  readonly column: Unread;
}

type Test = (column: Unread, context: Context, supplied: readonly AnyInputName[]) => Grounds | undefined;

/** Such as "Minimum lot size" beside "MOQ". */
const disagrees: Test = ({ naming, issue: { input }, holds }, context) => {
  const read = naming?.exported && input && !OFTEN_SEVERAL.includes(input) && columnFor(context, input);
  if (!read || holds !== 'numbers') return undefined;
  return { input, choices: [input], matters: (cell, cells) => cell !== cellOf(cells[read.index]) };
};

/** Such as "Obsolete" among the remarks. */
const holdsStatus: Test = (column, context) => {
  if (column.holds !== 'text' || hasWord(column, 'name|description|desc|title')) return undefined;
  const stops = (cell: Cell): boolean =>
    typeof cell === 'string' && cell.split(' ').length <= MAX_STATUS_WORDS && stateIn(cell) === 'stopped';
  const stop = cellsUnder(context, column).find(stops);
  return stop ? { input: 'discontinued', choices: [['discontinued', cellText(stop)]], matters: stops } : undefined;
};

const bearsOnOrder: Test = (column, context) => {
  const { english } = column.label;
  const input = BEARING.find((phrase) => says(phrase, english) && !isUnlike(phrase, english))?.input;
  if (!input) return undefined;
  const { name } = input;
  if (input.unit !== 'units') {
    const isSpan = name === 'shelf_life' && hasWord(column, 'time|days|weeks|months');
    return { input: name, mootIfGiven: true, choices: isSpan || name === 'min_order_value' ? [choiceOf(name)] : [] };
  }
  const counts = column.holds === 'numbers' && !measuresOther(input, english) && !hasWord(column, 'last|cycle|class');
  return counts && knowsStock(context) ? { input: name, choices: [SECOND[name]!] } : undefined;
};

/** With no stock, nothing is ordered now, and nothing about stock can change an order. */
function knowsStock(context: Context): boolean {
  return Boolean(columnFor(context, 'on_hand')) || context.parts.some(({ role }) => role === 'available_stock');
}

const looksLikePart: Test = (column, context) => {
  if (hasWord(column, 'last|previous|prior') || (column.label.resembles && hasWord(column, OTHER_FIGURES)))
    return undefined;
  const part = partResembled(column, cellsUnder(context, column).filter(Boolean));
  if (!part) return undefined;
  const { of: input, holds } = PARTS[part];
  if (holds === 'share') return { input, mootIfGiven: true, choices: [choiceOf(input), [part, '%']] };
  if (holds === 'quantity') return knowsStock(context) ? { input, choices: [part] } : undefined;
  return { input, choices: [holds === 'duration' ? [part, 'days'] : 'purchase_factor'] };
};

const looksLikeInput: Test = (column, context, supplied) => {
  const { resembles, resemblesExported } = column.label;
  const input = (resembles ?? resemblesExported)?.name;
  if (!input || column.holds !== 'numbers' || hasWord(column, OTHER_FIGURES.replace('min|max|', ''))) return undefined;
  if (!columnFor(context, input))
    return supplied.includes(input) || resembles ? undefined : { input, choices: [choiceOf(input)] };
  return SECOND[input] && !hasWord(column, OTHER_FIGURES) ? { input, choices: [SECOND[input]] } : undefined;
};

/** Whatever else is counted in days may be a part of the lead time, or a shelf life. */
const isDuration: Test = (column) => {
  const { holds, label } = column;
  if (holds !== 'numbers' || label.output || label.words.length < 2 || !hasWord(column, 'days|weeks')) return undefined;
  if (hasWord(column, `${OTHER_FIGURES}|${OTHER_DURATIONS}`)) return undefined;
  return { input: 'fixed_delay', choices: [SECOND.fixed_delay!, choiceOf('shelf_life')] };
};

/** Beside a maximum, a "Min quantity" is a reorder point. Alone, it may be the supplier's. */
const isLoneMinimum: Test = (column, context) => {
  const isAlone = !context.range[context.headerRow]!.some((cell) => labelIn(cellOf(cell))?.english.includes('max'));
  const isMinimum = [...column.label.english].sort().join(' ') === 'min quantity' && column.holds === 'numbers';
  return isMinimum && isAlone
    ? { input: 'min_order_quantity', mootIfGiven: true, choices: ['min_order_quantity'] }
    : undefined;
};

const TESTS_OF_UNKNOWN = [isLoneMinimum, looksLikePart, bearsOnOrder, holdsStatus, looksLikeInput, isDuration];

export function suspicions(
  context: Context,
  unread: readonly Unread[],
  supplied: readonly AnyInputName[],
): Suspicion[] {
  return unread.flatMap((column) => {
    if (column.holds === 'nothing') return [];
    for (const test of column.why === 'unknown' ? TESTS_OF_UNKNOWN : column.why === 'ignored' ? [disagrees] : []) {
      const grounds = test(column, context, supplied);
      if (grounds) return { ...grounds, column };
    }
    return [];
  });
}

export function doubtAbout({ column, input, choices }: Suspicion, cell?: Cell): Issue {
  return settledBy(doubt('column-not-applied', column.label.text, input, cell), column, ...choices, 'ignored');
}

/** A 0 or a "no" is as good as a blank. */
const saysSomething = (cell: Cell): boolean => answerIn(cell) !== false && !/^0*[.,]?0*$/.test(cellText(cell));

export function doubting(suspects: readonly Suspicion[]): Step {
  return ({ cells, inputs, own, issues }) => {
    if (inputs.discontinued) return;
    for (const suspicion of suspects) {
      const { column, input, mootIfGiven, matters } = suspicion;
      const cell = cellOf(cells[column.index]);
      if (cell === 0 || (mootIfGiven && inputs[input] && (own.includes(input) || input === 'shelf_life'))) continue;
      if (saysSomething(cell) && (!matters || matters(cell, cells))) issues.push(doubtAbout(suspicion, cell));
    }
  };
}
