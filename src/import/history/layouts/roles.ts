// What the columns beside the dates hold: the item and the quantity, or an item each.
import { invalid } from '../../../model/errors';
import { type Issue, note } from '../../../model/issues';
import { requireColumn } from '../../table/spec';
import { isTotalLabel } from '../../table/totals';
import { type Choices, type Column, headedItemColumn } from './columns';

interface Roles {
  readonly layout: 'long' | 'tall';
  /** One in a long history; in a tall one, a column for each item. */
  readonly quantities: readonly Column[];
  readonly item?: Column;
  readonly issues: readonly Issue[];
}

function itemColumn(columns: readonly Column[], choices: Choices, isLong: boolean): Column | undefined {
  // Over numbers, "Product A" heads an item's sales, and "Product" its codes.
  const isCodes = ({ namesOneItem, holds }: Column): boolean => holds === 'text' || !namesOneItem;
  const headed = headedItemColumn(
    choices.item === undefined ? columns.filter(isCodes) : columns,
    choices,
    ({ repeats, cell }) => repeats || /code/i.test(cell as string),
  );
  if (headed || !isLong) return headed;
  const unexplained = columns.filter(
    ({ holds, other, time, quantity }) => holds === 'text' && !other && !time && !quantity,
  );
  if (unexplained.length > 1) throw invalid('several-columns', 'item', unexplained);
  return unexplained[0];
}

/** `repeated` says that many rows share a date. */
export function rolesOf(columns: readonly Column[], choices: Choices, repeated: boolean): Roles {
  const figures = columns.filter(
    ({ holds, time, cell }) => holds !== 'text' && time !== 'only' && (holds === 'numbers' || cell !== 0),
  );
  const headedAs = (extent: Column['quantity']): Column[] =>
    columns.filter((column) => column.quantity === extent && (extent === 'only' || figures.includes(column)));
  const chosen = choices.quantity === undefined ? undefined : requireColumn(columns, choices.quantity, 'history');
  const plain = headedAs('only');
  const isSum = ({ cell }: Column): boolean => isTotalLabel(cell) && figures.length > 2;
  const isLong = repeated || chosen !== undefined || plain.some((column) => !isSum(column)) || figures.length === 1;
  const item = itemColumn(
    columns.filter((column) => column !== chosen && (figures.length > 1 || column !== figures[0])),
    choices,
    isLong,
  );
  const open = figures.filter((column) => column !== item && column.other !== 'only');

  if (!isLong && !item) {
    // Beside "Car sales", a "Fuel price" is no item; among other names, a "Stock cube" may be.
    const isOther = ({ other, figure }: Column): boolean =>
      other === 'only' || (figure && headedAs('partly').length > 0);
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
  const filled = quantities.filter(({ holds }) => holds === 'numbers');
  if ((filled.length > 0 ? filled : quantities).length > 1)
    throw invalid(
      'several-columns',
      'quantity',
      quantities.sort((a, b) => a.index - b.index),
    );
  const quantity = filled[0] ?? quantities[0]!;
  const mayBeItems = item || !repeated ? [] : unexplained.filter((column) => column !== quantity && column.repeats);
  const issues = mayBeItems.length > 0 ? [note('summed-as-one-item', mayBeItems[0]!)] : [];
  return { layout: 'long', quantities: [quantity], item, issues };
}
