// A list's items, by their suppliers.
import { nameIn } from '../../import/cell';
import { orderKey } from '../../import/orders/open-orders';
import type { OrderBook } from '../../import/orders/order-book';
import { InputError, NoSolutionError, type PlanningError } from '../../model/errors';
import { because, fault } from '../../model/issues';
import type { Job } from '../../model/job';
import type { OrderRow } from '../orders/plan';

export interface SupplierGroup {
  /** As its first item spells it; "" where the items name none. */
  readonly name: string;
  /** The items' places in the list. */
  readonly indexes: readonly number[];
}

export type IndexedRow = OrderRow & { readonly index: number };

/** In the order in which the list first names them. With no supplier column, there is one. */
export function* groupsOf({ dataset, supplierColumn, suppliers }: OrderBook): Job<SupplierGroup[]> {
  const only = supplierColumn === undefined ? suppliers?.dataset.cell(0, suppliers.dataset.nameColumn) : undefined;
  const groups = new Map<string, { name: string; indexes: number[] }>();
  for (let index = 0; index < dataset.size; index++) {
    const name = nameIn(only ?? dataset.cell(index, supplierColumn));
    const key = orderKey(name);
    if (!groups.has(key)) groups.set(key, { name, indexes: [] });
    groups.get(key)!.indexes.push(index);
    if (index % 256 === 0) yield;
  }
  return [...groups.values()];
}

export function* rowsIn({ indexes }: SupplierGroup, row: (index: number) => Job<OrderRow>): Job<IndexedRow[]> {
  const rows: IndexedRow[] = [];
  for (const index of indexes) {
    const { item, policy, issues } = yield* row(index);
    rows.push({ item, policy, issues, index });
    yield;
  }
  return rows;
}

/** The same error, naming its supplier. */
export function ofSupplier({ name }: SupplierGroup, error: PlanningError): PlanningError {
  if (name === '' || error.has('of-supplier') || error.has('supplier-twice')) return error;
  const issues = [because(fault('of-supplier', name), error.issues)];
  return new (error instanceof InputError ? InputError : NoSolutionError)(issues, error.inputs);
}
