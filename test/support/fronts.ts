// One list, planned by every front. Each gives the order quantity of each item.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { stringify } from 'csv-stringify/sync';
import { solveItems } from '../../src';
import { finish } from '../../src/model/job';
import { planList, rowsOf } from '../../src/planning/list';
import { listHandoff } from '../../src/present/handoff/lists';
import { reviewJob, trialJob } from '../../src/present/own-data/review';
import { SSCM } from './add-in';
import { solved } from './cli';
import { columnsOf } from './lists';

export function csvIn(folder, name, rows) {
  writeFileSync(join(folder, name), stringify(rows));
  return join(folder, name);
}

export const settings = (defaults) =>
  Object.entries(defaults).flatMap(([name, value]) => ['--set', `${name}=${value}`]);

function inPane({ items, defaults, history }) {
  const picked = (cells) => cells && { at: { sheet: 'Data', range: 'A1' }, cells };
  const review = finish(
    reviewJob({ route: 'items', model: 'R', currency: '$', table: picked(items), sales: picked(history) }),
  );
  const answers = Object.entries(defaults).map(([label, value]) => ({ label, value }));
  const { dataset } = finish(trialJob(review, answers));
  return rowsOf(finish(planList(dataset, { kind: 'items' }))).map(({ plan }) => plan.order_quantity);
}

function inHandoff({ items, defaults, history }) {
  const workbook = listHandoff({ kind: 'items', model: 'R', items, defaults: Object.entries(defaults), history });
  const column = columnsOf(workbook).indexOf('Order quantity');
  return workbook.rows.rows.map(({ cells }) => cells[column]);
}

export async function ordersByFront(folder, list) {
  const { items, defaults, history } = list;
  const sales = history ? ['--history', csvIn(folder, 'sales.csv', history)] : [];
  const orders = (plans) => plans.map((plan) => plan.order_quantity);
  return {
    formula: (await SSCM.SOLVE_TABLE(items, 'R', Object.entries(defaults), 'Q', history))
      .flat()
      .filter(Number.isFinite),
    library: orders(solveItems(items, 'R', { defaults, history }).items.map(({ plan }) => plan)),
    command: orders(solved(csvIn(folder, 'items.csv', items), ...settings(defaults), ...sales)),
    pane: inPane(list),
    handoff: inHandoff(list),
  };
}
