// What the columns beside the dates hold: the item and the quantity, or an item each.
import { invalid } from '../../../model/errors';
import { doubt, type Issue, note } from '../../../model/issues';
import type { Cell } from '../../cell';
import { type ColumnSpec, requireColumn, type TableSpec } from '../../table/spec';
import { isTotalLabel } from '../../table/totals';
import { MEASURE_HEADING } from '../../vocabulary/kinds';
import { chosenFor } from '../choices';
import { type HistoryColumn, headedItemColumn } from './columns';
import { quantityAmong } from './quantity';

interface Roles {
  readonly layout: 'long' | 'tall';
  /** One in a long history; in a tall one, a column for each item. */
  readonly quantities: readonly HistoryColumn[];
  readonly item?: HistoryColumn;
  readonly issues: readonly Issue[];
}

function itemColumn(
  columns: readonly HistoryColumn[],
  chosen: ColumnSpec | undefined,
  isLong: boolean,
): HistoryColumn | undefined {
  // Over numbers, "Product A" heads an item's sales, and "Product" its codes.
  const isCodes = ({ namesOneItem, holds }: HistoryColumn): boolean => holds === 'text' || !namesOneItem;
  const headed = headedItemColumn(
    chosen ? columns : columns.filter(isCodes),
    chosen,
    ({ repeats, cell }) => repeats || /code/i.test(cell as string),
  );
  if (headed || chosen || !isLong) return headed;
  const unexplained = columns.filter(
    ({ holds, other, time, quantity, words }) =>
      holds === 'text' && !other && !time && !quantity && !MEASURE_HEADING.test(words.join(' ')),
  );
  if (unexplained.length > 1) throw invalid('several-columns', 'item', unexplained);
  return unexplained[0];
}

/** `repeated` says that many rows share a date, and `grouped` that the rows stand under headings. `rows` are some with sales. */
export function rolesOf(
  columns: readonly HistoryColumn[],
  spec: TableSpec,
  rows: readonly (readonly Cell[])[],
  { repeated, grouped }: Record<'repeated' | 'grouped', boolean>,
): Roles {
  const figures = columns.filter(
    ({ holds, time, cell }) => holds !== 'text' && time !== 'only' && (holds === 'numbers' || cell !== 0),
  );
  const headedAs = (extent: HistoryColumn['quantity']): HistoryColumn[] =>
    columns.filter((column) => column.quantity === extent && (extent === 'only' || figures.includes(column)));
  const wanted = chosenFor(spec, 'quantity');
  const chosen = wanted && requireColumn(columns, wanted, 'history');
  const plain = headedAs('only');
  const isSum = ({ cell }: HistoryColumn): boolean => isTotalLabel(cell) && figures.length > 2;
  const isLong =
    repeated || grouped || chosen !== undefined || plain.some((column) => !isSum(column)) || figures.length === 1;
  const free = columns.filter((column) => column !== chosen && (figures.length > 1 || column !== figures[0]));
  // Under headings, a "Num" or a "Name" is the document's or the customer's.
  const named = grouped && !chosenFor(spec, 'item') ? free.filter((column) => column.item > 1) : free;
  const item = itemColumn(named, chosenFor(spec, 'item'), isLong);
  const open = figures.filter((column) => column !== item && column.other !== 'only');

  if (!isLong && !item) {
    // Beside "Car sales", a "Fuel price" is no item; among other names, a "Stock cube" may be.
    const isOther = ({ other, figure, derived, quantity }: HistoryColumn): boolean =>
      other === 'only' || Boolean(derived && quantity) || (figure && headedAs('partly').length > 0);
    const quantities = open.filter((column) => !isTotalLabel(column.cell) && !isOther(column));
    const passedOver = figures.filter((column) => isOther(column) && column.holds === 'numbers');
    const issues = passedOver.length > 0 ? [note('not-read-as-sales', passedOver)] : [];
    if (quantities.length > 0) return { layout: 'tall', quantities, issues };
  }
  const unexplained = open.filter(({ holds, other, item, time }) => holds === 'numbers' && !other && !item && !time);
  const empty = open.filter(({ holds }) => holds === 'nothing');
  const quantities = chosen
    ? [chosen]
    : [[...plain, ...headedAs('partly')], unexplained, empty].find((kind) => kind.length > 0);
  if (!quantities) throw invalid('no-quantity-column', figures);
  const { result: quantity, issues } = chosen
    ? { result: chosen, issues: [] }
    : quantityAmong(quantities, figures, rows);
  const isUnnamed = !item && repeated && !grouped && !chosenFor(spec, 'item');
  const mayBeItems = isUnnamed ? unexplained.filter((column) => column !== quantity && column.repeats) : [];
  return {
    layout: 'long',
    quantities: [quantity],
    item,
    issues: [...issues, ...mayBeItems.slice(0, 1).map((column) => doubt('summed-as-one-item', column))],
  };
}
