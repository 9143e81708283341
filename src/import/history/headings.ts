// What a column's heading says that it holds.
import type { Period } from '../../demand/series';
import type { Cell } from '../cell';
import { ANY_PERIOD, folded, PERIOD_BY_WORD } from '../vocabulary/calendar';
import {
  AVERAGE_WORDS,
  COUNT_WORDS,
  DATE_WORDS,
  DIMENSION_WORDS,
  FILLER_WORDS,
  headingWords,
  IDENTIFIER_WORDS,
  ITEM_WORDS,
  NAME_WORDS,
  OTHER_FIGURE_WORDS,
  OUTFLOW_WORDS,
  QUANTITY_WORDS,
  RUNNING_WORDS,
} from '../vocabulary/headings';
import { wordSet } from '../vocabulary/words';

/** In a list of items, these head other things. */
const SERIES_NAMES = wordSet('series model');

export interface Heading {
  readonly cell: Cell;
  /** 'only' says nothing but time, as "Week no." does; 'partly' is "Order date". */
  readonly time?: 'only' | 'partly';
  readonly period?: Period;
  /** How surely it names the item: 3 for "SKU", 2 for "Product name", 1 for "Code" or "Description", else 0. */
  readonly item: number;
  /** Whether it says more than that, as "Product Alpha" does over the sales of a tall history. */
  readonly namesOneItem: boolean;
  /** 'only' is "Units sold"; 'partly' is "Widget sales". */
  readonly quantity?: 'only' | 'partly';
  /** The same for a price, a customer and the like. */
  readonly other?: 'only' | 'partly';
  /** Whether it speaks of a figure that is not units sold, such as a price. */
  readonly figure: boolean;
  /** Whether it is worked out from the sales of several periods. */
  readonly derived?: 'average' | 'running';
  readonly words: readonly string[];
}

export function headingOf(cell: Cell): Heading {
  const words = headingWords(cell);
  const has = (set: ReadonlySet<string>): boolean => words.some((word) => set.has(word));
  const isPeriod = (word: string): boolean => word.length > 1 && (PERIOD_BY_WORD.has(word) || ANY_PERIOD.has(word));
  const isTime = (word: string): boolean => DATE_WORDS.has(word) || isPeriod(word);
  const isName = (word: string): boolean => NAME_WORDS.has(word) || SERIES_NAMES.has(word);
  const isCode = (word: string): boolean => IDENTIFIER_WORDS.has(word);
  // "Value" by itself may head anything.
  const isFigure = (word: string): boolean =>
    (OTHER_FIGURE_WORDS.has(word) && words.join() !== 'value') || /[\p{Sc}%]/u.test(word);
  const isOther = (word: string): boolean => isFigure(word) || DIMENSION_WORDS.has(word) || isCode(word);
  const extent = (is: (word: string) => boolean, beside: (word: string) => boolean): Heading['time'] => {
    if (!words.some(is)) return undefined;
    return words.every((word) => is(word) || FILLER_WORDS.has(word) || beside(word)) ? 'only' : 'partly';
  };

  const stockCode = words.includes('stock') && words.some(isCode);
  const isOutflow =
    has(OUTFLOW_WORDS) && words.filter(isFigure).every((word) => word === 'stock' || word === 'inventory');
  const figure = words.some(isFigure) && !stockCode && !isOutflow;
  const derived = has(AVERAGE_WORDS)
    ? 'average'
    : has(RUNNING_WORDS) || / to date$/.test(words.join(' '))
      ? 'running'
      : undefined;
  const counts = has(QUANTITY_WORDS) || derived === 'running' || (has(ITEM_WORDS) && words.includes('count'));
  const money = words.includes('sales') && words.includes('amount');
  // "Sales order" and "Sales date" are no quantities, though "Store sales" is.
  const last = words[words.length - 1] ?? '';
  const aside =
    isCode(last) ||
    (DATE_WORDS.has(last) && !derived) ||
    (!has(COUNT_WORDS) && words.some((word, at) => word === 'sales' && DIMENSION_WORDS.has(words[at + 1] ?? '')));
  const quantity =
    counts && !figure && !money && !aside
      ? extent(
          (word) => QUANTITY_WORDS.has(word) || word === 'count',
          (word) => isPeriod(word) || isOther(word) || ITEM_WORDS.has(word),
        )
      : undefined;
  const periods = words.flatMap((word) => (isPeriod(word) && PERIOD_BY_WORD.get(word)) || []);
  const isItemLike = !figure && !quantity && !has(DIMENSION_WORDS) && !words.some(isTime);
  const named = words.some(isName);
  const weak = words.length > 0 && words.every((word) => isName(word) || isCode(word) || word === 'unique');
  return {
    cell,
    time: quantity || figure ? undefined : periods.length > 1 ? 'partly' : extent(isTime, isCode),
    period: periods.find((period) => period !== 'year') ?? periods[0],
    item: !isItemLike ? 0 : has(ITEM_WORDS) || stockCode ? (named ? 2 : 3) : Number(weak),
    namesOneItem:
      extent(
        (word) => ITEM_WORDS.has(word),
        (word) => isCode(word) || isName(word) || word === 'stock',
      ) === 'partly',
    quantity,
    figure,
    derived,
    words,
    other: money
      ? 'only'
      : quantity
        ? undefined
        : extent(isOther, (word) => QUANTITY_WORDS.has(word) || ITEM_WORDS.has(word) || isName(word)),
  };
}

/** Parts "Sales Jan 2025" or "Jan-25 (units)" into its period and its words for sales. */
export function splitMeasure(text: string): [period: string, measure: string] {
  const measure: string[] = [];
  const period = text
    .replace(/\p{L}+/gu, (word) =>
      QUANTITY_WORDS.has(folded(word)) || /^actuals?$/i.test(word) ? (measure.push(word), '') : word,
    )
    .replace(/[()[\]]/g, '')
    .replace(/^[\s_:-]+|[\s_:-]+$/g, '');
  return [period, measure.join(' ')];
}
