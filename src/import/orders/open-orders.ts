// Purchase orders that are still to come: a row for each, with its item, its quantity and its due date.
import { attempt, failed, invalid, type PlanningError } from '../../model/errors';
import type { Job } from '../../model/job';
import { type Cell, nameIn, type Range } from '../cell';
import { parseDate } from '../history/dates/parse';
import { caseless } from '../history/names';
import { itemRank } from '../items/header';
import { labelIn } from '../labels/label';
import { holdsAmount, NumberReader } from '../numbers';
import { Grid } from '../table/grid';
import { isTotalLabel } from '../table/totals';
import { dayOrderOf, readDay } from '../values/days';
import { readAmount } from '../values/amount';
import { INPUT } from '../../model/inputs';
import { folded } from '../vocabulary/calendar';
import { DATE_WORDS, OTHER_FIGURE_WORDS, QUANTITY_WORDS } from '../vocabulary/headings';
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
const PLACED_WORDS = wordSet('order ordered po created placed issued document bestelldatum');

const ROLES = ['item', 'quantity', 'due date'] as const;
type Role = (typeof ROLES)[number];

/** How well a heading suits a role; 0 if not at all. */
function rankOf(role: Role, heading: Cell): number {
  if (typeof heading !== 'string') return 0;
  const words = wordsOf(heading).map(folded);
  const says = (set: ReadonlySet<string>): boolean => words.some((word) => set.has(word));
  if (role === 'item') return itemRank(labelIn(heading));
  const isQuantity = says(QUANTITY_WORDS) && !says(DATE_WORDS);
  if (role === 'due date')
    return isQuantity
      ? 0
      : says(DUE_WORDS)
        ? 1 + Number(says(DATE_WORDS))
        : says(DATE_WORDS) && !says(PLACED_WORDS)
          ? 0.5
          : 0;
  if (says(PAST_WORDS) || says(DATE_WORDS) || words.some((word) => word !== 'balance' && OTHER_FIGURE_WORDS.has(word)))
    return 0;
  const isOnOrder = labelIn(heading)?.everyday?.input === INPUT.on_order;
  return says(OPEN_WORDS) && (isQuantity || !says(DUE_WORDS)) ? 2 : Number(isQuantity || isOnOrder);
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
  const numbers = new NumberReader();
  for (const row of rows) numbers.learnFromAmount(grid.at(row, quantity));

  for (const row of rows) {
    if (row % 2048 === 0) yield;
    const name = grid.at(row, item);
    const isTotal = grid.at(row, due) === 0 && !isKnown(name) && (name === 0 || isTotalLabel(name));
    if (grid.at(row, quantity) === 0 || isTotal) continue;
    const key = orderKey(nameIn(name));
    if (!byItem.has(key)) byItem.set(key, { name: nameIn(name), orders: [] });
    const read = attempt((): OpenOrder => {
      const subject = (label: string): { label: string; place: string } => ({
        label,
        place: `row ${row + 1} of the open orders`,
      });
      const units = readAmount(grid.at(row, quantity), INPUT.on_order, subject('The quantity'), numbers).number;
      if (units < 0) throw invalid('negative-open-order', subject('The quantity'), units);
      return {
        units,
        due: grid.at(row, due) === 0 ? undefined : readDay(range[row]![due], subject('The due date'), order),
      };
    });
    if (failed(read)) byItem.get(key)!.fault ??= read;
    else byItem.get(key)!.orders.push(read);
  }
  return byItem;
}
