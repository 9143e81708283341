// Purchase orders that are still to come: a row for each, with its item, its quantity and its due date.
import { attempt, failed, invalid, type PlanningError } from '../../model/errors';
import type { Job } from '../../model/job';
import { type Cell, nameIn, type Range } from '../cell';
import { parseDate } from '../history/dates/parse';
import { caseless } from '../history/names';
import { itemRank } from '../items/header';
import { labelIn } from '../labels/label';
import type { Subject } from '../figures';
import { memoize } from '../memoize';
import { holdsAmount, NumberReader } from '../numbers';
import { Grid } from '../table/grid';
import { isTotalLabel } from '../table/totals';
import { unitOf } from '../units/unit';
import { dayOrderOf, readDay } from '../values/days';
import { readAmount } from '../values/amount';
import { INPUT } from '../../model/inputs';
import { folded } from '../vocabulary/calendar';
import { DATE_WORDS, OTHER_FIGURE_WORDS, QUANTITY_WORDS } from '../vocabulary/headings';
import { kindOf, STATUS_WORDS } from '../vocabulary/kinds';
import { PACKS } from '../vocabulary/units';
import { wordSet, wordsOf } from '../vocabulary/words';

export interface OpenOrder {
  readonly units: number;
  /** Counted from 1970; undefined where the row gives none. */
  readonly due: number | undefined;
}

const DUE_WORDS = wordSet(`due eta delivery expected arrival arrives arrive arriving promised confirmed receipt
  liefertermin lieferdatum termin livraison entrega consegna`);
const OPEN_WORDS = wordSet('open outstanding remaining pending balance due offen offene rest restmenge');
/** What has come already, or when the order was placed. */
const PAST_WORDS = wordSet('received delivered invoiced billed shipped');
const RECEIVED_WORDS = wordSet('received delivered');
const CLOSED_WORDS = wordSet('closed complete completed done received delivered erledigt abgeschlossen');
const PARTLY_WORDS = wordSet('not non part partly partial partially to awaiting pending teilweise nicht');
const PLACED_WORDS = wordSet('order ordered po created placed issued document bestelldatum');

const ROLES = ['item', 'quantity', 'due date'] as const;
type Role = (typeof ROLES)[number];

const foldedWords = memoize((text) => wordsOf(text).map(folded));
const says = (cell: Cell, set: ReadonlySet<string>): boolean =>
  typeof cell === 'string' && foldedWords(cell).some((word) => set.has(word));

/** How well a heading suits a role; 0 if not at all. */
function rankOf(role: Role, heading: Cell): number {
  if (typeof heading !== 'string') return 0;
  const words = foldedWords(heading);
  if (role === 'item') return itemRank(labelIn(heading));
  const isQuantity = says(heading, QUANTITY_WORDS) && !says(heading, DATE_WORDS);
  if (role === 'due date')
    return isQuantity
      ? 0
      : says(heading, DUE_WORDS)
        ? 1 + Number(says(heading, DATE_WORDS))
        : says(heading, DATE_WORDS) && !says(heading, PLACED_WORDS)
          ? 0.5
          : 0;
  if (
    says(heading, PAST_WORDS) ||
    says(heading, DATE_WORDS) ||
    words.some((word) => word !== 'balance' && OTHER_FIGURE_WORDS.has(word))
  )
    return 0;
  const isOnOrder = labelIn(heading)?.everyday?.input === INPUT.on_order;
  return says(heading, OPEN_WORDS) && (isQuantity || !says(heading, DUE_WORDS)) ? 2 : Number(isQuantity || isOnOrder);
}

interface Layout {
  readonly headerRow: number;
  readonly columns: readonly (number | undefined)[];
}

function layoutOf(grid: Grid, isKnown: (name: Cell) => boolean): Layout {
  for (const headerRow of grid.top) {
    const header = grid.row(headerRow);
    const columns = ROLES.map((role) => {
      const ranks = header.map((heading) => rankOf(role, heading));
      // The items may be known by their codes or by their descriptions.
      if (role === 'item')
        ranks.forEach(
          (rank, column) => (ranks[column] = rank && rank + 10 * grid.below(headerRow, column).filter(isKnown).length),
        );
      const best = ranks.flatMap((rank, column) => (rank > 0 && rank === Math.max(...ranks) ? column : []));
      return { role, best };
    });
    if (columns[1]!.best.length === 0 || columns[0]!.best.length + columns[2]!.best.length === 0) continue;
    const unsure = columns.find(({ role, best }) => role !== 'item' && best.length > 1);
    if (unsure)
      throw invalid(
        'open-orders-either-column',
        unsure.role,
        unsure.best.map((column) => header[column]!),
      );
    const missing = columns.find(({ best }) => best.length === 0);
    if (missing) throw invalid('open-orders-lack-column', missing.role);
    return { headerRow, columns: columns.map(({ best }) => best[0]) };
  }
  const [first = 0] = grid.top;
  const [, quantity = 0, due = 0] = grid.columns.map((column) => grid.at(first, column));
  if (grid.columns.length === 3 && holdsAmount(quantity) && parseDate(due))
    return { headerRow: first - 1, columns: grid.columns };
  throw invalid('open-orders-lack-column', 'quantity');
}

/** What has come of each order, unless the quantity is already what is left. */
function receivedColumn(
  headings: readonly Cell[],
  quantity: number,
  cellsIn: (column: number) => readonly Cell[],
): number | undefined {
  const isOther = (word: string): boolean =>
    word === '%' || [DATE_WORDS, OTHER_FIGURE_WORDS, PARTLY_WORDS].some((set) => set.has(word));
  const column = headings.findIndex(
    (heading, at) =>
      says(heading, RECEIVED_WORDS) &&
      !wordsOf(nameIn(heading)).some((word) => !RECEIVED_WORDS.has(word) && isOther(word)) &&
      (says(heading, QUANTITY_WORDS) ||
        cellsIn(at).every((cell) => holdsAmount(cell) && parseDate(cell)?.grain !== 'day')),
  );
  return column < 0 || says(headings[quantity] ?? 0, OPEN_WORDS) ? undefined : column;
}

const isOver = (status: Cell): boolean =>
  typeof status === 'string' &&
  (kindOf(status) === 'cancelled' || (says(status, CLOSED_WORDS) && !says(status, PARTLY_WORDS)));

/** The cell or its heading may count in thousands. The size of a pack is not known here. */
function readUnits(cell: Cell, heading: Cell, subject: Subject, numbers: NumberReader): number {
  const { number, unit } = readAmount(cell, INPUT.on_order, subject, numbers);
  const units = [unit, ...(labelIn(heading)?.units ?? []).map((text) => unitOf(INPUT.on_order, text))];
  const other =
    number !== 0 && units.find(({ count = '', currency, percent }) => PACKS.has(count) || currency || percent);
  if (other) throw invalid('unconvertible-unit', subject, other.text, INPUT.on_order.unit);
  return number * (units.find(({ scale }) => scale)?.scale ?? 1);
}

/** The form in which the names of items and suppliers are matched between tables. */
export const orderKey = caseless;

export interface ItemOrders {
  readonly name: string;
  readonly orders: OpenOrder[];
  /** The error in its first unreadable row. */
  fault?: PlanningError;
}

/** Each item's open orders, by `orderKey` of its name. A bad row spoils only its own item. */
export function* readOpenOrders(range: Range, isKnown: (name: Cell) => boolean): Job<Map<string, ItemOrders>> {
  const grid = new Grid(range);
  const byItem = new Map<string, ItemOrders>();
  if (grid.top.length === 0) return byItem;
  const { headerRow, columns } = layoutOf(grid, isKnown);
  const [item, quantity, due] = columns as [number, number, number];
  const rows = range.map((_, row) => row).slice(headerRow + 1);
  const order = dayOrderOf(rows.map((row) => range[row]![due]));
  const headings = headerRow < 0 ? [] : grid.row(headerRow);
  const received = receivedColumn(headings, quantity, (column) => grid.below(headerRow, column));
  const statuses = grid.columns.filter((column) => says(headings[column] ?? 0, STATUS_WORDS));
  const numbers = new NumberReader();
  for (const row of rows) numbers.learnFromAmount(grid.at(row, quantity));

  for (const row of rows) {
    if (row % 2048 === 0) yield;
    const name = grid.at(row, item);
    const isTotal = grid.at(row, due) === 0 && !isKnown(name) && (name === 0 || isTotalLabel(name));
    if (grid.at(row, quantity) === 0 || isTotal || statuses.some((column) => isOver(grid.at(row, column)))) continue;
    const key = orderKey(nameIn(name));
    if (!byItem.has(key)) byItem.set(key, { name: nameIn(name), orders: [] });
    const read = attempt((): OpenOrder => {
      const subject = (label: string): { label: string; place: string } => ({
        label,
        place: `row ${row + 1} of the open orders`,
      });
      const unitsIn = (column: number, label: string): number =>
        readUnits(grid.at(row, column), headings[column] ?? 0, subject(label), numbers);
      const units = unitsIn(quantity, 'The quantity');
      if (units < 0) throw invalid('negative-open-order', subject('The quantity'), units);
      return {
        units: received === undefined ? units : Math.max(0, units - unitsIn(received, 'The quantity received')),
        due: grid.at(row, due) === 0 ? undefined : readDay(range[row]![due], subject('The due date'), order),
      };
    });
    if (failed(read)) byItem.get(key)!.fault ??= read;
    else if (read.units > 0) byItem.get(key)!.orders.push(read);
  }
  return byItem;
}
