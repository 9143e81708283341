// A column of demand with no period, beside a history. Odoo's "Forecast" is stock, and an ERP's "Usage" may be a month's.
import { PERIODS_PER_YEAR } from '../../demand/series';
import { attempt, failed } from '../../model/errors';
import { INPUT } from '../../model/inputs';
import { doubt } from '../../model/issues';
import { cellOf } from '../cell';
import { type Column, unread } from '../columns';
import type { Dialect } from '../dialect';
import type { SalesHistory } from '../history/history';
import { splitNumber } from '../numbers';
import { unitOf } from '../units/unit';
import { unitAround } from '../values/row-reader';
import { joinOf } from './join';
import { settledBy, type Step } from './parts/part';
import type { ItemTable } from './table';

const SAMPLE_ROWS = 50;
/** Within this factor of the sales, a figure is a year's: a quarter's would be further off. */
const ALIKE = 2;

function lacksPeriod(column: Column, { range, itemRows }: ItemTable): boolean {
  if (column.naming.chosen || column.unit.fault) return false;
  return itemRows.slice(0, SAMPLE_ROWS).every((row) => {
    const cell = cellOf(range[row]![column.index]);
    const own = typeof cell === 'string' ? splitNumber(cell)?.unit : undefined;
    return !unitAround(column, range[row]!).period && !unitOf(column.input, own ?? '').period;
  });
}

/** The median of the column's figures, each divided by its item's sales in a year. */
function ratioToSales(column: Column, table: ItemTable, history: SalesHistory, nameColumn: number | undefined): number {
  const join = joinOf(table, nameColumn, history, false);
  const ratios = table.itemRows.slice(0, SAMPLE_ROWS).flatMap((row, index) => {
    const cells = table.range[row]!;
    const sales = attempt(() => join.history!.salesOf(join.nameOf(index)));
    const known = failed(sales) ? [] : sales.series.filter((sold) => sold !== null);
    const yearly = (known.reduce((sum, sold) => sum + sold, 0) / known.length) * PERIODS_PER_YEAR[history.period];
    const figure = table.numbers.amountOrZero(cellOf(cells[column.index])) * (column.unit.scale ?? 1);
    return yearly > 0 && figure > 0 ? figure / yearly : [];
  });
  return ratios.sort((a, b) => a - b)[ratios.length >> 1] ?? NaN;
}

/**
 * Such a column gives way to the history unless its figures are about a year's sales, and either way earns a doubt.
 * The input's own name says that it is yearly, so that column stays, and is doubted only where the sales are far from it.
 */
export function againstHistory(
  table: ItemTable,
  history: SalesHistory,
  nameColumn: number | undefined,
  { bought }: Dialect,
): ItemTable {
  const demands = table.columns.filter(({ input }) => input === INPUT.demand);
  const [column] = demands;
  if (!column || !demands.every((each) => lacksPeriod(each, table))) return table;
  const ratio = ratioToSales(column, table, history, nameColumn);
  const isAlike = ratio > 1 / ALIKE && ratio < ALIKE;
  if (column.naming.exact && (isAlike || Number.isNaN(ratio))) return table;

  const stays = column.naming.exact || !bought || (isAlike && column.naming.by !== 'ifCounted');
  const issue = settledBy(
    doubt('demand-lacks-period', column.label.text, stays),
    column,
    ['demand', 'per year'],
    ['demand', 'per month'],
    'ignored',
  );
  const step: Step = ({ cells, issues }) => void ((stays || cellOf(cells[column.index]) !== 0) && issues.push(issue));
  if (stays) return { ...table, steps: [...table.steps, step] };
  // A deviation with no period goes with that demand.
  const dropped = table.columns.filter(
    (each) =>
      demands.includes(each) || (each.input === INPUT.demand_std_dev && !each.naming.exact && lacksPeriod(each, table)),
  );
  return {
    ...table,
    columns: table.columns.filter((each) => !dropped.includes(each)),
    unread: [...table.unread, ...dropped.map((each) => unread(each, 'doubted', issue))].sort(
      (a, b) => a.index - b.index,
    ),
    steps: [...table.steps, step],
  };
}
