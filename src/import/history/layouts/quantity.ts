// Which of several columns of figures holds the units sold.
import { invalid } from '../../../model/errors';
import { doubt, note, type WithIssues } from '../../../model/issues';
import type { Cell } from '../../cell';
import { COUNT_WORDS, PRICE_WORDS, SALES_WORDS } from '../../vocabulary/headings';
import { FACTOR_HEADING } from '../../vocabulary/kinds';
import { roughFigure } from '../records/quantities';
import type { HistoryColumn } from './columns';

const near = (one: number, other: number): boolean => Math.abs(one - other) <= 0.011 + 1e-3 * Math.abs(other);

/** The column that `column` is the product of, with a price. A line's discount may spoil some of the rows. */
function unitsBehind(
  column: HistoryColumn,
  figures: readonly HistoryColumn[],
  rows: readonly (readonly Cell[])[],
): HistoryColumn | undefined {
  const others = figures.filter((each) => each !== column && each.holds === 'numbers');
  const at = (row: readonly Cell[], { index }: HistoryColumn): number => Math.abs(roughFigure(row[index] ?? 0));
  const prices = others.filter(({ words, quantity }) => !quantity && !FACTOR_HEADING.test(words.join(' ')));
  return others.find(
    (units) =>
      (units.quantity ?? !(units.other || units.item || units.time)) &&
      prices.some((price) => {
        const telling = rows.filter(
          (row) => price !== units && at(row, units) > 0 && at(row, price) > 0 && at(row, price) !== 1,
        );
        const products = telling.filter((row) => near(at(row, units) * at(row, price), at(row, column)));
        const isPrice = units.quantity ?? price.words.some((word) => PRICE_WORDS.has(word));
        return isPrice && products.length > 1 && products.length >= 0.4 * telling.length;
      }),
  );
}

/** Sums of money have cents, and seldom more digits than that. */
function hasCents({ index }: HistoryColumn, rows: readonly (readonly Cell[])[]): boolean {
  const cents = rows.map((row) => 100 * roughFigure(row[index] ?? 0)).filter(Boolean);
  const isWhole = (value: number): boolean => Math.abs(value - Math.round(value)) < 1e-6;
  return (
    cents.length > 2 && cents.every(isWhole) && 2 * cents.filter((each) => !isWhole(each / 50)).length > cents.length
  );
}

/** Such a column has converted each row's own unit already. */
export const isInBaseUnits = ({ words }: HistoryColumn): boolean => words.includes('base');
const counts = ({ words }: HistoryColumn): boolean => words.some((word) => COUNT_WORDS.has(word));
const mayBeMoney = (column: HistoryColumn): boolean =>
  !counts(column) && column.words.some((word) => SALES_WORDS.has(word) || /^(?:amount|value|total)$/.test(word));

/** `candidates` are those that their headings allow, among all the `figures`. Throws where the table does not settle it. */
export function quantityAmong(
  candidates: readonly HistoryColumn[],
  figures: readonly HistoryColumn[],
  rows: readonly (readonly Cell[])[],
): WithIssues<HistoryColumn> {
  const preferring = (
    some: readonly HistoryColumn[],
    test: (column: HistoryColumn) => boolean,
  ): readonly HistoryColumn[] => (some.some(test) ? some.filter(test) : some);
  let left = preferring(candidates, ({ holds }) => holds === 'numbers');
  left = preferring(left, ({ words }) => !FACTOR_HEADING.test(words.join(' ')) && words[words.length - 1] !== 'in');
  left = preferring(left, ({ derived }) => !derived);
  left = preferring(left, ({ derived }) => derived !== 'average');
  left = [
    ...new Set(left.map((column) => (counts(column) ? undefined : unitsBehind(column, figures, rows)) ?? column)),
  ];
  if (left.some(counts)) left = preferring(left, (column) => !mayBeMoney(column));
  left = preferring(left, isInBaseUnits);
  if (left.length > 1)
    throw invalid(
      'several-columns',
      'quantity',
      [...left].sort((a, b) => a.index - b.index),
    );

  const quantity = left[0]!;
  const passedOver = candidates.filter((column) => column !== quantity && column.holds === 'numbers');
  const issues = passedOver.length > 0 ? [note('quantity-taken', quantity, passedOver)] : [];
  if (quantity.derived === 'average') issues.push(doubt('quantity-is-average', quantity));
  if (quantity.derived === 'running') issues.push(note('running-undone', quantity));
  if (mayBeMoney(quantity) && hasCents(quantity, rows))
    issues.push(
      doubt(
        'quantity-may-be-money',
        quantity,
        rows
          .map((row) => row[quantity.index] ?? 0)
          .filter(Boolean)
          .slice(0, 3),
      ),
    );
  return { result: quantity, issues };
}
