// Ranges in and a table out, for the suppliers' cycles and the price of their carbon.
import { givenRange, readAllNumbers, readNames } from '../../import/arguments';
import { fieldNamed } from '../../import/arguments/names';
import { limitCellsOut, rangeOf, type Table } from '../../import/cell';
import { failed } from '../../model/errors';
import type { Job } from '../../model/job';
import { planOrders } from '../../planning/orders/plan';
import { ABATEMENT_FIELDS, abatementJob } from '../../planning/suppliers/abatement';
import { planSuppliers, type SupplierOutcome } from '../../planning/suppliers/plans';
import { type OrderArguments, readBook } from './order-tables';
import { fieldsOf, headerOf } from './results';

const USUAL_FIELDS = [
  'supplier',
  'cycle_days',
  'vehicles',
  'order_value',
  'total_cost',
  'emissions',
  'cost_alone',
  'emissions_alone',
  'saving',
  'emissions_saved',
  'notes',
] as const;
const ITEM_FIELDS = ['item', 'multiple', 'order_quantity', 'safety_stock', 'order_up_to'] as const;
const FIELDS = [...USUAL_FIELDS, 'order_weight', 'delivery_option', 'freight_mode', 'doubts', ...ITEM_FIELDS] as const;
export type SupplierField = (typeof FIELDS)[number];

export function supplierFields(outputs: unknown): readonly SupplierField[] {
  return readNames(outputs, fieldNamed('SUPPLIERS', FIELDS)) ?? USUAL_FIELDS;
}

/** A row for each supplier, or for each item where an item's field is asked for. A supplier that failed has one row. */
export function supplierRows(outcomes: readonly SupplierOutcome[], names: readonly SupplierField[]): Table {
  const isByItem = ITEM_FIELDS.some((name) => names.includes(name));
  const noItem = Object.fromEntries(ITEM_FIELDS.map((name) => [name, '']));
  return outcomes.flatMap(({ supplier, plan }) => {
    const items = isByItem && !failed(plan) && plan.items.length > 0 ? plan.items : [noItem];
    return items.map((item) =>
      fieldsOf<SupplierField>(failed(plan) ? plan : { ...plan, ...item }, names).map((cell, column) =>
        names[column] === 'supplier' ? supplier : cell,
      ),
    );
  });
}

type SupplierArguments = Omit<OrderArguments, 'openOrders' | 'forecast'>;
const NO_ORDERS = { openOrders: undefined, forecast: undefined };

export function* suppliersTable(given: SupplierArguments, outputs: unknown): Job<Table> {
  const names = supplierFields(outputs);
  const plan = yield* planOrders(yield* readBook(rangeOf(given.items), { ...given, ...NO_ORDERS }));
  const rows = supplierRows(yield* planSuppliers(plan), names);
  limitCellsOut(rows.length + 1, names.length);
  return [headerOf(names), ...rows];
}

export function* abatementTable(given: SupplierArguments, pricesArgument: unknown): Job<Table> {
  const prices = givenRange(pricesArgument) && readAllNumbers(pricesArgument, 'A price');
  const plan = yield* planOrders(yield* readBook(rangeOf(given.items), { ...given, ...NO_ORDERS }));
  const { steps } = yield* abatementJob(plan, prices);
  return [headerOf(ABATEMENT_FIELDS), ...steps.map((step) => ABATEMENT_FIELDS.map((name) => step[name]))];
}
