// The pane's steps without the pane.
import { finish } from '../../src/model/job';
import { reviewJob } from '../../src/present/own-data/review';
import { sampleSheets } from '../../src/present/own-data/samples';
import { setupOf } from '../../src/present/own-data/to-setup';
import { offset } from '../../src/present/sheets/sheet';
import { planSetup } from '../../src/present/week/setup';
import { weekOf } from '../../src/present/week/week-of';

const START = { route: 'history', model: 'R', currency: '€' };

export const picked = (cells) => ({
  at: { sheet: 'Data', range: offset('A1', 0, 0, cells.length, cells[0].length) },
  cells,
});

/** A row for each item and week, up to Sunday 4 January 2026. `items` gives each one's sales by the number of the week. */
export function weeklySales(items, weeks = 30) {
  const mondays = Array.from({ length: weeks }, (_, week) =>
    new Date(Date.UTC(2026, 0, 5 + 7 * (week - weeks))).toISOString().slice(0, 10),
  );
  const rows = mondays.flatMap((day, week) => Object.entries(items).map(([item, sold]) => [day, item, sold(week)]));
  return [['Date', 'Item', 'Quantity'], ...rows];
}

/** The draft's tables are given as their cells. */
export function reviewOf({ goal, ...tables }) {
  const draft = Object.fromEntries(Object.entries(tables).map(([name, cells]) => [name, picked(cells)]));
  return finish(reviewJob({ ...START, goal, ...draft }));
}

export function sampleDraft() {
  const cellsOf = (sheet) => sheet.blocks.at(-1).rows.map((row) => row.map((cell) => cell ?? ''));
  const tables = sampleSheets('history', (name) => name).map(({ as, sheet }) => [as, picked(cellsOf(sheet))]);
  return { ...START, ...Object.fromEntries(tables) };
}

export function ordersFrom(review, setup = setupOf(review, {})) {
  const { table, sales, suppliers, openOrders } = review.draft;
  const cells = { items: table.cells, sales: sales?.cells, suppliers: suppliers?.cells, openOrders: openOrders?.cells };
  const plan = finish(planSetup(setup, cells));
  return { setup, plan, week: finish(weekOf(plan, setup.currency)) };
}
