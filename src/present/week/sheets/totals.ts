// What each supplier's order comes to, in formulas over the Orders sheet, and the sentence at the top of that sheet.
import { parseRange, qualified } from '../../sheets/address';
import type { Format, Formula } from '../../sheets/description';
import { moneyPrefix } from '../../sheets/money';
import { constant, formula, offset, quoted } from '../../sheets/sheet';
import { dateInWords } from '../../wording/dates';
import type { KeptColumn, KeptTable, Written } from '../kept/write';
import { hasSupplierNames, hasVehicles, supplierLabel, type Week, type WeekSupplier } from '../week';
import { AMOUNT, COUNT, ORDER_COLUMN, type OrdersRow, TONNES, widthFor } from './orders';

/** The first row is the sum of the others, and has no supplier. */
type TotalRow = WeekSupplier | undefined;

const ALL = 'All suppliers';
/** SUMIF is far quicker than SUMPRODUCT, but reads a name such as "A*" or "007" as a pattern or a number. */
const PLAIN_NAME = /^\p{L}[^*?~]{0,200}$/u;

/** A table as it now stands on its sheet. */
export interface Placed<Row> {
  readonly sheet: string;
  readonly table: KeptTable<Row>;
  readonly written: Written;
}

const shows = <Row>({ table }: Placed<Row>, id: string): boolean =>
  table.columns.some((column) => column.id === id && column.shown);

export function totalsTable(week: Week, orders: Placed<OrdersRow>): KeptTable<TotalRow> {
  const isNamed = hasSupplierNames(week);
  const { suppliers } = week;
  const from = (id: string): string => qualified({ sheet: orders.sheet, range: orders.written.bodyOf(id) });
  type Cell = (id: string) => string;
  const isPlain = suppliers.every((supplier) => PLAIN_NAME.test(supplierLabel(supplier)));
  const matches = (cell: Cell): string =>
    isPlain ? `${from('supplier')},${cell('supplier')}` : `EXACT(${from('supplier')},${cell('supplier')})`;
  const sumOf = (id: string, cell: Cell): string => {
    if (!shows(orders, id)) return '0';
    if (!isNamed) return `SUM(${from(id)})`;
    return isPlain ? `SUMIF(${matches(cell)},${from(id)})` : `SUMPRODUCT(${matches(cell)}*${from(id)})`;
  };
  const countLines = (cell: Cell): string => {
    const quantities = from(ORDER_COLUMN);
    if (!isNamed) return `COUNTIF(${quantities},">0")`;
    return isPlain ? `COUNTIFS(${matches(cell)},${quantities},">0")` : `SUMPRODUCT(${matches(cell)}*(${quantities}>0))`;
  };
  const figure = (
    id: string,
    heading: string,
    numberFormat: string,
    shown: boolean,
    of: (supplier: WeekSupplier, cell: Cell) => string | undefined = (_, cell) => sumOf(id, cell),
  ): KeptColumn<TotalRow> => ({
    id,
    heading,
    width: 14,
    numberFormat,
    shown,
    content: (supplier, cell) => {
      const own = isNamed ? supplier : suppliers[0];
      const text = own ? of(own, cell) : `SUM(${offset(cell(id), 1, 0, suppliers.length)})`;
      return text === undefined ? null : formula(text);
    },
  });
  const vehicles = ({ vehicle }: WeekSupplier, cell: Cell): string | undefined => {
    if (!vehicle) return undefined;
    const limits = [
      ['weight', vehicle.capacity],
      ['volume', vehicle.volume],
    ] as const;
    const loads = limits.flatMap(([id, limit]) =>
      limit && shows(orders, id) ? `,ROUNDUP(ROUND(${cell(id)}/${constant(limit)},9),0)` : [],
    );
    return `IF(${cell('lines')}>0,MAX(1${loads.join('')}),0)`;
  };
  const emissions = ({ vehicle }: WeekSupplier, cell: Cell): string =>
    sumOf('emissions', cell) + (vehicle?.emissions ? `+${cell('vehicles')}*${constant(vehicle.emissions)}` : '');
  const hasMinimum = shows(orders, 'value') && suppliers.some(({ minimum }) => minimum);
  const minimumOf = (supplier: TotalRow): number => (isNamed ? supplier : suppliers[0])?.minimum ?? 0;
  const keyOf = (supplier: TotalRow): string => (supplier ? supplierLabel(supplier) : ALL);
  const columns: KeptColumn<TotalRow>[] = [
    {
      id: 'supplier',
      heading: 'Supplier',
      width: widthFor(suppliers.map(supplierLabel), 18, 40),
      shown: true,
      content: keyOf,
    },
    figure('lines', 'Lines', COUNT, true, (_, cell) => countLines(cell)),
    figure('value', `Value (${week.currency})`, AMOUNT, shows(orders, 'value')),
    figure('weight', 'Weight (t)', TONNES, shows(orders, 'weight')),
    figure('volume', 'Volume (m³)', TONNES, shows(orders, 'volume')),
    figure('vehicles', 'Vehicles', COUNT, hasVehicles(week), vehicles),
    figure(
      'emissions',
      'CO2e (t)',
      TONNES,
      shows(orders, 'emissions') || suppliers.some(({ vehicle }) => vehicle?.emissions),
      emissions,
    ),
    {
      id: 'minimum',
      heading: `Minimum (${week.currency})`,
      width: 16,
      numberFormat: AMOUNT,
      shown: hasMinimum,
      content: (supplier) => minimumOf(supplier) || null,
    },
    {
      id: 'check',
      heading: 'Check',
      width: 22,
      style: 'alert',
      shown: hasMinimum,
      content: (supplier, cell) =>
        minimumOf(supplier)
          ? formula(`IF(AND(${cell('lines')}>0,ROUND(${cell('value')},2)<${cell('minimum')}),"Below the minimum","")`)
          : null,
    },
  ];
  return { columns, key: 'supplier', keyOf, rows: [undefined, ...(isNamed ? suppliers : [])] };
}

export function totalsFormats({ range }: Written): Format[] {
  return [{ range: offset(range, 1, 0, 1, parseRange(range).columns), style: 'total' }];
}

/** The date and the totals. FIXED writes numbers as the user's Excel does. */
export function summaryOf(week: Week, totals: Placed<TotalRow>): Formula {
  const total = (id: string): string =>
    qualified({ sheet: totals.sheet, range: offset(totals.written.bodyOf(id), 0, 0) });
  const count = (id: string, noun: string): string => `FIXED(${total(id)},0)&IF(${total(id)}=1," ${noun}"," ${noun}s")`;
  const parts = {
    lines: (): string => `${count('lines', 'line')}&" to order"`,
    value: (): string => `${quoted(`, worth ${moneyPrefix(week.currency)}`)}&FIXED(${total('value')},2)`,
    vehicles: (): string => `", in "&${count('vehicles', 'vehicle')}`,
    emissions: (): string => `", with "&FIXED(${total('emissions')},2)&" t of CO2e"`,
  };
  const shown = Object.entries(parts).flatMap(([id, part]) => (shows(totals, id) ? part() : []));
  return formula([quoted(`${dateInWords(week.date) ?? 'Today'}: `), ...shown, '"."'].join('&'));
}
