// The layout of a table of items: its header, its row of units, and the column that names each item.
import { INPUT, inputsNeededBy } from '../../model/inputs';
import { type Cell, cellOf, type Range } from '../cell';
import { anyNaming, type Label, labelIn, namingIn } from '../labels/label';
import { holdsAmount, holdsNumber } from '../numbers';
import { isValueHeading } from '../range/layout';
import { Grid } from '../table/grid';
import { headerCandidates } from '../table/header';
import { looksLikeUnit, unitOf } from '../units/unit';
import { IDENTIFIER_WORDS, ITEM_WORDS, NAME_WORDS } from '../vocabulary/headings';

const JUDGED_ROWS = 20;

const isItemWord = (word: string): boolean => ITEM_WORDS.has(word) || word === 'stock';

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
    !words.every((word) => isItemWord(word) || IDENTIFIER_WORDS.has(word) || NAME_WORDS.has(word))
  )
    return 0;
  if (words.some((word) => NAME_WORDS.has(word)) || /^(?:no|nr)$/.test(label!.key)) return 1;
  return words.some(isItemWord) ? 3 : 2;
}

/** Whether a heading says "item" in some words. A bare "Name" or "Code" could as well be a retailer's. */
export function namesAnItem(label: Label | undefined): boolean {
  const rank = itemRank(label);
  return rank === 3 || (rank > 0 && label!.words.some(isItemWord));
}

/** Among numbers, a "D" or a "Stock" is more likely an item's own text than a heading. */
function headerScore(cells: readonly Cell[]): number {
  const doubtful = cells.some(holdsNumber) ? 0.25 : 1;
  const weights = new Map<string, number>();
  for (const cell of cells) {
    const naming = anyNaming(cell);
    if (naming) weights.set(naming.input.name, naming.by === 'name' ? 1 : doubtful);
  }
  const namesItems = cells.some((cell) => itemRank(labelIn(cell)) > 0);
  return [...weights.values()].reduce((sum, weight) => sum + weight, weights.size > 0 && namesItems ? doubtful / 8 : 0);
}

function headsAmounts(items: Range, row: number): boolean {
  const columns = items[row]!.flatMap((cell, index) => (anyNaming(cellOf(cell)) ? index : []));
  return items.some((line, at) => at > row && columns.some((index) => holdsAmount(cellOf(line[index]))));
}

/** The row, among the first few, that names most inputs, or else the first that heads a column of items; -1 if none does. */
export function findHeaderRow(items: Range): number {
  const grid = new Grid(items);
  const headsItems = (cells: readonly Cell[]): boolean => cells.some((cell) => itemRank(labelIn(cell)) > 0);
  const candidates = headerCandidates(grid, headerScore);
  // Far down, a row that names more inputs is less likely a header than part of a list of them.
  const best = candidates.find((row) => row < JUDGED_ROWS) ?? candidates[0];
  if (best !== undefined && (best === grid.top[0] || headsItems(grid.row(best)))) return best;
  const [first = -1] = headerCandidates(grid, (cells) => Number(headsItems(cells)));
  if (best === undefined) return first;
  // In a bare list of names, an item may be called "D" or "Sales".
  const isAnItem = first >= 0 && first < best && !headsAmounts(items, best);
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
  const namings = header.map((cell) => anyNaming(cell));
  const columns = namings.flatMap((naming, index) => (naming ? [index] : []));
  const below = range.slice(headerRow + 1, headerRow + 1 + JUDGED_ROWS).map((row) => row.map(cellOf));
  const itemRows = below.filter((row) => columns.some((index) => holdsAmount(row[index] ?? 0)));
  // In a list of inputs, the labels go on down the column. Under a distribution, "gamma" is a value and no symbol.
  const isList = columns.some(
    (index) =>
      !namings[index]!.input.choices &&
      below.filter((row) => anyNaming(row[index])).length >= Math.max(1, itemRows.length),
  );
  if (isList || below.some((row) => isValueHeading(row[0]))) return false;
  if (itemRows.length > 1) return true;
  const isWholeModel = namings.filter((naming) => naming?.exact).length >= inputsNeededBy('B1').length;
  return (
    !isWholeModel &&
    columns.length > 0 &&
    !header.some(holdsNumber) &&
    header.some((cell) => itemRank(labelIn(cell)) > 0)
  );
}

/** One table may be both the items and their history, and its months are then read, not ignored. */
export function isMonth({ key }: Label): boolean {
  return /^(?:jan(?:uary)?|feb(?:ruary)?|mar(?:ch)?|apr(?:il)?|may|june?|july?|aug(?:ust)?|sep(?:t|tember)?|oct(?:ober)?|nov(?:ember)?|dec(?:ember)?)\d*$/.test(
    key,
  );
}
