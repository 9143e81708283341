// The layout of a table of items: its header, its row of units, and the column that names each item.
import { INPUT, inputsNeededBy } from '../../model/inputs';
import { type Cell, cellOf, type Range } from '../cell';
import { type Label, labelIn } from '../labels/label';
import { isValueHeading, namingIn } from '../range/layout';
import { holdsAmount, holdsNumber } from '../numbers';
import { looksLikeUnit, unitOf } from '../units/unit';
import { wordSet } from '../vocabulary/words';

const MAX_TITLE_ROWS = 20;

const ITEM_WORDS =
  wordSet(`sku skus item items part product article material stock artikel produkt produit articulo producto
  produto articolo prodotto towar indeks ean upc gtin asin barcode`);
const CODE_WORDS = wordSet('id code no nr num number ref reference key');
const NAME_WORDS = wordSet('name description desc title bezeichnung nazwa');

/** 3 for "SKU" or "Part no.", 2 for "Code", 1 for "Description", and 0 for a heading that names no item. */
export function itemRank(label: Label | undefined): number {
  const words = label?.words.filter((word) => word !== '/') ?? [];
  if (
    /^(?:sku|item|part|product|article|artikel|material|stock)(?:id|code|no|nr|number|nummer)$/.test(label?.key ?? '')
  )
    return 3;
  if (
    words.length === 0 ||
    label?.key === 'stock' ||
    !words.every((word) => [ITEM_WORDS, CODE_WORDS, NAME_WORDS].some((set) => set.has(word)))
  )
    return 0;
  if (words.some((word) => NAME_WORDS.has(word)) || /^(?:no|nr)$/.test(label!.key)) return 1;
  return words.some((word) => ITEM_WORDS.has(word)) ? 3 : 2;
}

/** Whether a heading says "item" in some words. A bare "Name" or "Code" could as well be a retailer's. */
export function namesAnItem(label: Label | undefined): boolean {
  const rank = itemRank(label);
  return rank === 3 || (rank > 0 && label!.words.some((word) => ITEM_WORDS.has(word)));
}

/** Among numbers, a "D" or a "Stock" is more likely an item's own text than a heading. */
function headerScore(row: readonly unknown[]): number {
  const cells = row.map(cellOf);
  const doubtful = cells.some(holdsNumber) ? 0.25 : 1;
  const weights = new Map<string, number>();
  for (const cell of cells) {
    const naming = namingIn(cell, false);
    if (naming) weights.set(naming.input.name, naming.by === 'name' ? 1 : doubtful);
  }
  const namesItems = cells.some((cell) => itemRank(labelIn(cell)) > 0);
  return [...weights.values()].reduce((sum, weight) => sum + weight, weights.size > 0 && namesItems ? doubtful / 8 : 0);
}

function headsAmounts(items: Range, row: number): boolean {
  const columns = items[row]!.flatMap((cell, index) => (namingIn(cellOf(cell), false) ? index : []));
  return items.some((line, at) => at > row && columns.some((index) => holdsAmount(cellOf(line[index]))));
}

/** The row, among the first few, that names most inputs, or else the first that heads a column of items; -1 if none does. */
export function findHeaderRow(items: Range): number {
  const rows = items.slice(0, MAX_TITLE_ROWS);
  const scores = rows.map(headerScore);
  const most = Math.max(0, ...scores);
  const headsItems = (row: readonly unknown[]): boolean => row.some((cell) => itemRank(labelIn(cellOf(cell))) > 0);
  const [best, first] = [scores.indexOf(most), rows.findIndex(headsItems)];
  if (most === 0) return first;
  // In a bare list of names, an item may be called "D" or "Sales".
  const isAnItem = first >= 0 && first < best && !headsItems(rows[best]!) && !headsAmounts(items, best);
  return isAnItem ? first : best;
}

/** Whether a row holds the units of the columns above it, and so is no item. */
export function isUnitRow(header: readonly Cell[], row: readonly Cell[]): boolean {
  const cells = header.flatMap((heading, index) => {
    const [input, cell = 0] = [namingIn(heading, true)?.input, row[index]];
    // "Weekly" is a review period's value, and not its unit.
    const isWord = input?.choices ?? (input === INPUT.review_period && typeof cell === 'string' && /ly$/i.test(cell));
    return input && !isWord && cell !== 0 && cell !== '-' ? { input, cell } : [];
  });
  const units = cells.filter(
    ({ input, cell }) =>
      typeof cell === 'string' && !holdsAmount(cell) && /[^\d.,-]/.test(cell) && looksLikeUnit(input, cell),
  );
  const isText = ({ cell }: { cell: Cell }): boolean =>
    typeof cell === 'string' && (!holdsAmount(cell) || /^1[ ,.]?000 ?[^\d.,\s]/.test(cell));
  // One unknown word among the units must not hide a "per month" beside it.
  const telling = units.some(({ input, cell }) => unitOf(input, cell as string).period);
  return units.length > 0 && cells.every(isText) && (telling || units.length * 2 > cells.length);
}

/** Tells a table of items from one model's inputs, whose labels may run across too. */
export function looksLikeItems(range: Range): boolean {
  const headerRow = findHeaderRow(range);
  const header = (range[headerRow] ?? []).map(cellOf);
  const namings = header.map((cell) => namingIn(cell, false));
  const columns = namings.flatMap((naming, index) => (naming ? [index] : []));
  const below = range.slice(headerRow + 1, headerRow + 1 + MAX_TITLE_ROWS).map((row) => row.map(cellOf));
  const itemRows = below.filter((row) => columns.some((index) => holdsAmount(row[index] ?? 0)));
  // In a list of inputs, the labels go on down the column.
  const isList = columns.some(
    (index) => below.filter((row) => namingIn(row[index], false)).length >= Math.max(1, itemRows.length),
  );
  if (isList || below.some((row) => isValueHeading(row[0]))) return false;
  if (itemRows.length > 1) return true;
  const isWholeModel = namings.filter((naming) => naming?.released).length >= inputsNeededBy('B1').length;
  return (
    !isWholeModel &&
    columns.length > 0 &&
    !header.some(holdsNumber) &&
    header.some((cell) => itemRank(labelIn(cell)) > 0)
  );
}
