import { attempt, failed } from '../../model/errors';
import { cellOf, type Range } from '../cell';
import { type NumberReader, splitNumber } from '../numbers';

const TOTAL =
  'totals?|sub[- ]?totals?|sum|summe|gesamt(?:summe|ergebnis)?|zwischensumme|totaal|subtotaal|totale|totales|totaux|somme|suma|soma|razem|ogółem|łącznie';
const ONLY_TOTAL = new RegExp(
  `^[\\s*=-]*(?:grand |overall |sous-)?(?:${TOTAL})(?: (?:général|general|geral|generale|all|(?:of |for )?all \\p{L}+|items|skus))?[\\s:*=-]*(?:\\(.*\\))?:?$`,
  'iu',
);
const WITH_TOTAL = new RegExp(`(?:^|\\P{L})(?:${TOTAL})(?!\\p{L})`, 'iu');

/** Tells the rows of totals from the items, row by row from the top. */
export class TotalFinder {
  private sinceLast = { sum: 0, rows: 0 };
  private overall = { sum: 0, rows: 0 };
  private allNamed = true;

  /** `summed` is a column that a total would add up, and `texts` are those in which it might be labelled. */
  constructor(
    private readonly summed: number | undefined,
    private readonly texts: readonly number[],
    private readonly nameColumn: number | undefined,
    private readonly numbers: NumberReader,
  ) {}

  private amountIn(row: Range[number]): number {
    const cell = this.summed === undefined ? 0 : cellOf(row[this.summed]);
    if (typeof cell === 'number') return cell;
    const number = typeof cell === 'string' && splitNumber(cell)?.number;
    const amount = number ? attempt(() => this.numbers.read(number, '')) : 0;
    return failed(amount) ? 0 : amount;
  }

  /** "Total Quartz 5W-30" is an item, unless its figure is the sum of those above it. */
  isTotal(row: Range[number], isLast: boolean): boolean {
    const amount = this.amountIn(row);
    const addsUp = (least: number): boolean =>
      [this.sinceLast, this.overall].some(
        ({ sum, rows }) => rows >= least && sum > 0 && Math.abs(amount - sum) <= 1e-6 * sum,
      );
    const name = this.nameColumn === undefined ? 0 : cellOf(row[this.nameColumn]);
    const labels = this.texts.map((column) => cellOf(row[column])).filter((cell) => typeof cell === 'string');
    const marked = labels.filter((text) => text.length < 100 && WITH_TOTAL.test(text));
    const total =
      marked.length > 0
        ? marked.some((text) => ONLY_TOTAL.test(text) && (name === 0 || text === name)) ||
          addsUp(this.sinceLast.rows < this.overall.rows ? 1 : 2)
        : isLast && name === 0 && labels.length === 0 && this.nameColumn !== undefined && this.allNamed && addsUp(2);
    if (total) this.sinceLast = { sum: 0, rows: 0 };
    else {
      for (const tally of [this.sinceLast, this.overall])
        [tally.sum, tally.rows] = [tally.sum + amount, tally.rows + 1];
      this.allNamed &&= name !== 0;
    }
    return total;
  }
}
