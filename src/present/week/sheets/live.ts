// The same orders as one live formula, for those who want them to follow their cells.
import type { OrderField } from '../../../planning/orders/line';
import type { OrderPlan } from '../../../planning/orders/plan';
import { GROWN, outgrownFormula, writeHeadline } from '../../own-data/sheets/growth';
import { absolute, parseRange, qualified } from '../../sheets/address';
import { formula, offset, quoted, Sheet } from '../../sheets/sheet';
import type { Saved } from '../saved';
import { defaultsOf, forecastCells, type Setup, TABLE_NAMES } from '../setup';
import { AMOUNT, COUNT, DAY } from './orders';

const OUTPUTS = [
  ['status', 21],
  ['order_now', 11, COUNT],
  ['order_value', 13, AMOUNT],
  ['runs_out_on', 13, DAY],
  ['reorder_point', 11, COUNT],
  ['order_up_to', 11, COUNT],
  ['doubts', 30],
  ['reason', 120],
] as const satisfies readonly (readonly [name: OrderField, width: number, numberFormat?: string])[];

const TABLE = 'B6';

/** The answers, and then each correction as a formula takes one. */
function defaultsWithCorrections({ setup, today }: Saved): (string | number)[][] {
  const corrections = (setup.tables.items?.spec?.columns ?? []).flatMap(({ heading, role, unit }) =>
    heading === undefined || role === 'unknown' ? [] : [['Column', `${heading}=${role}${unit ? ` (${unit})` : ''}`]],
  );
  return [...defaultsOf(setup, today), ...corrections];
}

function salesArgument({ sales }: Setup['tables'], plan: OrderPlan): string {
  if (!sales) return '';
  if (!sales.period && !sales.choices?.length) return qualified(sales.at);
  const given = [plan.forecast!.history.period, ...(sales.choices ?? []).flat()];
  return `SSCM.SALES(${qualified(sales.at)},${given.map((each) => (typeof each === 'number' ? each : quoted(each))).join(',')})`;
}

/** The setup must have a table of items. */
export function liveOrdersSheet(name: string, saved: Saved, plan: OrderPlan): Sheet {
  const { tables } = saved.setup;
  const { table, nameColumn = 0, history } = plan.book.dataset;
  const { at } = tables.items!;
  const rows = table.range.length - table.headerRow;
  const items = { ...at, range: offset(at.range, table.headerRow, 0, rows, parseRange(at.range).columns) };
  const names = qualified({ ...items, range: offset(items.range, 0, nameColumn, rows) });
  const widths = [22, ...OUTPUTS.map(([, width]) => width), 3, 30, 24, 3];
  const sheet = new Sheet(
    name,
    'Live orders',
    'One formula, which follows the cells of your tables. It cannot be sorted or typed over.',
    widths,
  );

  const defaults = defaultsWithCorrections(saved);
  const answers = sheet.write(offset(TABLE, 0, OUTPUTS.length + 2), defaults);
  sheet.style(offset(answers, 0, 0, 1, 2), 'header');
  if (defaults.length > 1) sheet.style(offset(answers, 1, 1, defaults.length - 1), 'input');
  const forecast = forecastCells(saved.setup, history);
  const given = [
    qualified(items),
    absolute(answers),
    salesArgument(tables, plan),
    `{${OUTPUTS.map(([output]) => quoted(output)).join(',')}}`,
    ...[tables.suppliers, tables.openOrders].map((source) => (source ? qualified(source.at) : '')),
    forecast ? absolute(sheet.write(offset(answers, 0, 3), forecast)) : '',
  ];
  sheet.write(TABLE, [
    [formula(`IF(${names}="","",${names})`), formula(`SSCM.ORDERS(${given.join(',').replace(/,+$/, '')})`)],
  ]);
  sheet.table(TABLE, rows - 1, [undefined, ...OUTPUTS.map(([, , numberFormat]) => numberFormat)]);
  sheet.rowHeights[6] = 32;
  sheet.freeze = { rows: 6, columns: 0 };

  const watched = TABLE_NAMES.flatMap((each) =>
    tables[each] ? { at: tables[each].at, widens: each === 'sales' && history?.layout !== 'long' } : [],
  );
  const grown = `IF(${outgrownFormula(watched)},${quoted(GROWN)},"")`;
  const ordered = absolute(offset(TABLE, 1, 2, rows - 1));
  writeHeadline(sheet, 'B4:I4', `"Lines to order: "&COUNTIF(${ordered},">0")&"."`, grown);
  return sheet;
}
