// How the suppliers and the open orders are read beside a list of items.
import { type Cell, nameIn } from '../../../import/cell';
import type { Dataset } from '../../../import/dataset';
import { orderKey, readOpenOrders } from '../../../import/orders/open-orders';
import { readSuppliers, supplierColumns } from '../../../import/orders/suppliers';
import { attemptJob, failed } from '../../../model/errors';
import type { Job } from '../../../model/job';
import { counted, listOf } from '../../../model/text';
import { quote, someOf } from '../../wording/parts';
import type { Draft, Picked } from '../draft';
import { menuLabel } from './roles';

export interface TableNote {
  readonly text: string;
  /** Whether the table cannot be read at all. */
  readonly refused?: boolean;
}

export interface SupplyReading {
  /** The suppliers that the items name, as they are spelt there. */
  readonly names: readonly (string | number)[];
  readonly suppliers?: TableNote;
  readonly openOrders?: TableNote;
  readonly obstacle?: string;
}

function valuesIn(dataset: Dataset, column: number | undefined): Map<string, string | number> {
  const cells = Array.from({ length: dataset.size }, (_, index) => dataset.cell(index, column));
  return new Map(
    cells.flatMap((cell) => (cell === 0 || typeof cell === 'object' ? [] : [[orderKey(nameIn(cell)), cell]])),
  );
}

function* noteOnSuppliers({ cells }: Picked, named: readonly SupplyReading['names'][]): Job<TableNote> {
  const suppliers = yield* attemptJob(readSuppliers(cells, { model: 'R', forOrders: true }));
  if (failed(suppliers)) return { text: suppliers.message, refused: true };
  const { size, given } = suppliers.dataset;
  // The items may name their suppliers both by code and by name.
  const [unlisted = []] = named
    .map((names) => names.filter((name) => !suppliers.has(name)))
    .sort((a, b) => a.length - b.length);
  const columns =
    given.length > 0 ? listOf(given.map(({ name }) => menuLabel(name).toLowerCase())) : 'no column that SSCM knows';
  const lacking = unlisted.length > 0 ? ` It has no row for ${someOf(unlisted.map(quote), 3)}.` : '';
  return { text: `${counted(size, 'supplier')}, with ${given.length > 0 ? 'columns for ' : ''}${columns}.${lacking}` };
}

function* noteOnOrders({ cells }: Picked, dataset: Dataset): Job<TableNote> {
  const items = valuesIn(dataset, dataset.nameColumn);
  const isKnown = (name: Cell): boolean => items.has(orderKey(nameIn(name)));
  const byItem = yield* attemptJob(readOpenOrders(cells, isKnown));
  if (failed(byItem)) return { text: byItem.message, refused: true };
  const all = [...byItem.values()];
  const count = all.reduce((sum, { orders }) => sum + orders.length, 0);
  const strays = all.filter(({ name }) => !isKnown(name)).map(({ name }) => quote(name));
  const remarks = [
    ...(strays.length > 0 ? [`Not among the items: ${someOf(strays, 3)}.`] : []),
    ...all.flatMap(({ fault }) => fault?.message ?? []).slice(0, 1),
  ];
  return { text: [`${counted(count, 'open order')} for ${counted(all.length, 'item')}.`, ...remarks].join(' ') };
}

export function* readSupply(draft: Draft, dataset: Dataset): Job<SupplyReading> {
  const named = supplierColumns(dataset.table).map((column) => [...valuesIn(dataset, column).values()]);
  const suppliers = draft.suppliers && (yield* noteOnSuppliers(draft.suppliers, named));
  const openOrders = draft.openOrders && (yield* noteOnOrders(draft.openOrders, dataset));
  const unread = suppliers?.refused ? 'suppliers' : openOrders?.refused && 'open orders';
  const obstacle = unread
    ? `The ${unread} cannot be read. Remove their table, and add it again once it is mended.`
    : undefined;
  return { names: named[0] ?? [], suppliers, openOrders, obstacle };
}
