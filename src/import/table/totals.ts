// Tells the rows of totals from the data, in lists and histories alike.
import type { Cell } from '../cell';
import { memoize } from '../memoize';
import { isYear } from '../../demand/calendar';
import { PERIOD_BY_WORD } from '../vocabulary/calendar';
import { BESIDE_TOTAL, ITEM_WORDS, QUANTITY_WORDS, STATISTIC_WORDS, TOTAL_WORDS } from '../vocabulary/headings';
import { wordsIn } from '../vocabulary/words';

const MAX_LABEL = 100;
const TOLERANCE = 1e-6;

const wordsIfTotal = memoize((text): string[] => {
  const words = wordsIn(text.replace(/\(.*\)/, ''));
  return words.some((word) => TOTAL_WORDS.has(word) || STATISTIC_WORDS.has(word)) ? words : [];
});
/** Most names have none of these, and need not be split into words. */
const MAY_BE_TOTAL = new RegExp([...TOTAL_WORDS, ...STATISTIC_WORDS, 'ogó', 'łą'].join('|'), 'i');

const mayBeTotal = (cell: Cell): cell is string =>
  typeof cell === 'string' && cell.length < MAX_LABEL && MAY_BE_TOTAL.test(cell);

/** The words of a label that speaks of a total, and else none. */
function totalWords(cell: Cell, withStatistics: boolean): string[] {
  const words = mayBeTotal(cell) ? wordsIfTotal(cell) : [];
  return withStatistics || words.some((word) => TOTAL_WORDS.has(word)) ? words : [];
}

export function mentionsTotal(cell: Cell): boolean {
  return totalWords(cell, true).length > 0;
}

/** "Total", "Grand total", "Total sales 2024" or "Total of all regions", but not a product called "Total Care". */
export function isTotalLabel(cell: Cell, withStatistics: boolean = true): boolean {
  const words = totalWords(cell, withStatistics);
  const belongs = (word: string, at: number): boolean =>
    [TOTAL_WORDS, STATISTIC_WORDS, BESIDE_TOTAL, QUANTITY_WORDS, ITEM_WORDS].some((set) => set.has(word)) ||
    words[at - 1] === 'all' ||
    isYear(Number(word)) ||
    (word.length > 1 && PERIOD_BY_WORD.has(word));
  return words.length > 0 && words.every(belongs);
}

export interface RowFacts {
  /** Its item, or 0 where it names none. */
  readonly name: Cell;
  /** The cells in which a total might be labelled. */
  readonly labels: readonly Cell[];
  /** The figures that a total would add up. */
  readonly amounts: readonly number[];
  /** Whether it may be a total although it has no label at all. */
  readonly mayBeBare: boolean;
}

interface Tally {
  readonly sums: number[];
  rows: number;
}

function add(tally: Tally, amounts: readonly number[]): void {
  for (let at = 0; at < amounts.length; at++) tally.sums[at] = (tally.sums[at] ?? 0) + amounts[at]!;
  tally.rows++;
}

/** It is shown a table's rows from the top, and keeps their sums: of all of them, and since the last total. */
export class TotalFinder {
  private sinceLast: Tally = { sums: [], rows: 0 };
  private readonly overall: Tally = { sums: [], rows: 0 };

  /** A row of a history that names no item can be no sale, so less makes it a total than in a list. */
  constructor(private readonly table: 'list' | 'history') {}

  /** "Total Quartz 5W-30" is an item, unless its figures are the sums of those above it. */
  isTotal({ name, labels, amounts, mayBeBare }: RowFacts): boolean {
    const inHistory = this.table === 'history';
    if (!mayBeBare && !labels.some(mayBeTotal)) {
      this.count(amounts);
      return false;
    }
    const marked = labels.filter((label) => mentionsTotal(label));
    const isLabelled = marked.some((label) =>
      name === 0 ? inHistory || isTotalLabel(label, false) : label === name && isTotalLabel(label, inHistory),
    );
    const isTotal = isLabelled || ((marked.length > 0 || mayBeBare) && this.addsUp(amounts));
    if (isTotal) this.sinceLast = { sums: [], rows: 0 };
    else this.count(amounts);
    return isTotal;
  }

  /** For a row that is certainly no total. */
  count(amounts: readonly number[]): void {
    add(this.sinceLast, amounts);
    add(this.overall, amounts);
  }

  /** One row is a sum only where an earlier total shows that the table has groups. */
  private addsUp(amounts: readonly number[]): boolean {
    const fewest = this.sinceLast.rows < this.overall.rows ? 1 : 2;
    return [this.sinceLast, this.overall].some(
      ({ sums, rows }) =>
        rows >= fewest &&
        sums.some((sum) => sum !== 0) &&
        sums.every((sum, at) => Math.abs(amounts[at]! - sum) <= TOLERANCE * Math.abs(sum)),
    );
  }
}
