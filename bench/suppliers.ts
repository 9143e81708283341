// SUPPLIERS beside SOLVE_TABLE on the same items, and against the size of one supplier.
import { SSCM } from '../test/support/add-in';
import { tableOf } from '../test/support/text';
import { range } from '../test/support/sales';
import { supplierDraws } from '../test/support/supplier-lists';
import { duration, measureLongCall, printTable, ratio } from './measure';

const COST = [['total_cost']];
const TARGETS = {
  'service level': {},
  'fill rate': { min_service_level: 0, min_fill_rate: 0.98 },
  'fill rate, gamma': { min_service_level: 0, min_fill_rate: 0.98, demand_distribution: 'gamma' },
};

function listOf(items, suppliers, target) {
  const draws = supplierDraws(1);
  const terms = range(suppliers, (index) => ({
    Supplier: `S${index}`,
    supplier_order_cost: draws.between(20, 1500),
    emission_price: 100,
    ...[
      { freight_mode: 'whole large truck', freight_distance: 500, vehicle_cost: 400 },
      { min_order_value: 20_000 },
      {},
    ][index % 3],
  }));
  const rows = draws.items(items).map((item, index) => ({ ...item, ...target, Supplier: `S${index % suppliers}` }));
  return { items: tableOf(rows), terms: tableOf(terms) };
}

async function seconds(call) {
  const { seconds: taken, result } = await measureLongCall(call);
  if (!result.slice(1).every(([cost]) => Number.isFinite(cost))) throw new Error('A row was not solved.');
  return taken;
}

const timeSuppliers = ({ items, terms }) => seconds(() => SSCM.SUPPLIERS(items, null, null, COST, terms));

export async function compareSuppliers() {
  const rows = [];
  for (const [name, target] of Object.entries(TARGETS)) {
    const list = listOf(10_000, 200, target);
    const [table, together] = [
      await seconds(() => SSCM.SOLVE_TABLE(list.items, 'R', null, COST)),
      await timeSuppliers(list),
    ];
    const [small, large] = [await timeSuppliers(listOf(200, 1, target)), await timeSuppliers(listOf(2000, 1, target))];
    rows.push([name, duration(together), ratio(together / table), ratio(large / small)]);
  }
  printTable('SUPPLIERS', [
    ['Target', '10,000 items of 200 suppliers', 'Against SOLVE_TABLE', 'One supplier: 2,000 items against 200'],
    ...rows,
  ]);
}
