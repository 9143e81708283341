// What the columns beside the dates hold: the item and the quantity, or an item each.
import { InputError } from '../../../model/errors';
import { isTotal } from '../headings';
import { chosenColumn, type Column, type ColumnChoices, headedItemColumn, namesOf, severalCouldBe } from './columns';

interface Roles {
  readonly layout: 'long' | 'tall';
  /** One in a long history; in a tall one, a column for each item. */
  readonly quantities: readonly Column[];
  readonly item?: Column;
  readonly notes: readonly string[];
}

function itemColumn(columns: readonly Column[], choices: ColumnChoices, isLong: boolean): Column | undefined {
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
  if (unexplained.length > 1) throw severalCouldBe('item', unexplained);
  return unexplained[0];
}

/** `repeated` says that many rows share a date. */
export function rolesOf(columns: readonly Column[], choices: ColumnChoices, repeated: boolean): Roles {
  const figures = columns.filter(
    ({ holds, time, cell }) => holds !== 'text' && time !== 'only' && (holds === 'numbers' || cell !== 0),
  );
  const headedAs = (extent: Column['quantity']): Column[] =>
    columns.filter((column) => column.quantity === extent && (extent === 'only' || figures.includes(column)));
  const chosen = choices.quantity === undefined ? undefined : chosenColumn(columns, choices.quantity);
  const plain = headedAs('only');
  const isSum = ({ cell }: Column): boolean => isTotal(cell) && figures.length > 2;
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
    const quantities = open.filter((column) => !isTotal(column.cell) && !isOther(column));
    const passedOver = figures.filter((column) => isOther(column) && column.holds === 'numbers');
    const notes = passedOver.length > 0 ? [`Not read as sales: ${namesOf(passedOver)}.`] : [];
    if (quantities.length > 0) return { layout: 'tall', quantities, notes };
  }
  const unexplained = open.filter(({ holds, other, item, time }) => holds === 'numbers' && !other && !item && !time);
  const empty = open.filter(({ holds }) => holds === 'nothing');
  const quantities = chosen
    ? [chosen]
    : [[...plain, ...headedAs('partly')], unexplained, empty].find((kind) => kind.length > 0);
  if (!quantities) {
    const seen = figures.length > 0 ? `; ${namesOf(figures)} may be something else` : '';
    throw new InputError(`The history has dates, but no column of quantities${seen}. Head the units sold "Quantity".`);
  }
  const filled = quantities.filter(({ holds }) => holds === 'numbers');
  if ((filled.length > 0 ? filled : quantities).length > 1)
    throw severalCouldBe(
      'quantity',
      quantities.sort((a, b) => a.index - b.index),
    );
  const quantity = filled[0] ?? quantities[0]!;
  const mayBeItems = item || !repeated ? [] : unexplained.filter((column) => column !== quantity && column.repeats);
  const notes =
    mayBeItems.length > 0
      ? [`All rows were summed as one item; if ${namesOf(mayBeItems.slice(0, 1))} names the items, head it "Item".`]
      : [];
  return { layout: 'long', quantities: [quantity], item, notes };
}
