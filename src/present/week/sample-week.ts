// The sample shop a week later, for a newcomer to try a refresh on. It has placed the buyer's orders, and sold as it did a year ago.
import { DAY_MILLISECONDS, isoDate, SERIAL_OF_DAY_ZERO } from '../../demand/calendar';
import { exported, type SampleTable, SHOP_EXPORTS } from '../own-data/sample-shop';
import type { Content } from '../sheets/description';
import { textIn } from './kept/find';
import type { Setup, TableCells } from './setup';
import { linesOf, type Week } from './week';

type Export = keyof typeof SHOP_EXPORTS;

const WEEK_DAYS = 7;
const YEAR_DAYS = 52 * WEEK_DAYS;

/** Whether the tables are the sample's, and laid out as it made them. */
export function isSampleShop({ tables }: Setup): boolean {
  return (Object.keys(SHOP_EXPORTS) as Export[]).every((name) => {
    const { title, headings } = SHOP_EXPORTS[name];
    return tables[name]?.at.sheet.startsWith(title) && tables[name].headings.join() === headings.join();
  });
}

function bodyOf(cells: TableCells, name: Export): Content[][] {
  const rows = cells[name] as Content[][];
  return rows.slice(1 + rows.findIndex(([first]) => first === SHOP_EXPORTS[name].headings[0]));
}

const dateOf = (serial: number): string => isoDate(serial - SERIAL_OF_DAY_ZERO);

export function nextSampleWeek(week: Week, cells: TableCells): SampleTable[] {
  const sales = bodyOf(cells, 'sales');
  const last = Math.max(...sales.map(([day]) => Date.parse(textIn(day)) / DAY_MILLISECONDS || 0));
  const start = last + WEEK_DAYS;
  const sold = sales
    .filter(([day]) => day === isoDate(start - YEAR_DAYS))
    .map(([, ...rest]) => [isoDate(start), ...rest]);
  const placed = linesOf(week).flatMap(({ item, quantity, dueOn }) =>
    quantity > 0 && dueOn ? [[item, quantity, dateOf(dueOn)]] : [],
  );
  const orders = [...bodyOf(cells, 'openOrders'), ...placed];
  const hasCome = ([, , due]: Content[]): boolean => textIn(due) <= isoDate(start + WEEK_DAYS);
  const stock = bodyOf(cells, 'items').map(([item = '', description = '', supplier = '', units, ...rest]) => {
    const come = orders
      .filter((order) => order[0] === item && hasCome(order))
      .reduce((sum, order) => sum + Number(order[1]), 0);
    const left = Math.max(0, Number(units) - Number(sold.find((sale) => sale[1] === item)?.[2] ?? 0));
    return [item, description, supplier, left + come, ...rest];
  });
  return [
    exported('sales', [...sales, ...sold]),
    exported('items', stock),
    exported(
      'openOrders',
      orders.filter((order) => !hasCome(order)),
    ),
  ];
}
