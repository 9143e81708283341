// The one page that a manager reads about a week's orders. It is a record of values, which needs no add-in.
import type { Job } from '../../../model/job';
import { counted } from '../../../model/text';
import { VERSION } from '../../../model/version';
import type { Clock } from '../../../planning/orders/clock';
import type { OrderPlan } from '../../../planning/orders/plan';
import { type Content, ONE_PAGE } from '../../sheets/description';
import { inCurrency, moneyPrefix } from '../../sheets/money';
import { MONEY, WHOLE } from '../../sheets/number-formats';
import { amount } from '../../sheets/recommendation';
import { offset, Sheet } from '../../sheets/sheet';
import type { StyleName } from '../../sheets/styles';
import type { Setup } from '../../week/setup';
import {
  linesOf,
  NO_SUPPLIER,
  supplierTotals,
  type Week,
  type WeekTotals,
  weekTotals,
  withQuantities,
} from '../../week/week';
import { dateInWords } from '../../wording/dates';
import { outlookOf, type WeekOutlook } from './outlook';
import { DATE, fileNameOf, type WeekWorkbook } from './parts';
import { verdictsOn } from './verdict';

const WIDTHS = [30, 14, 14, 14, 14, 14, 14];
/** A longer table ends in one row for all the rest, so that the page stays legible. */
const MOST_ROWS = 9;
const CHART_ROWS = 10;
const CHARACTERS_PER_LINE = 115;
/** What fits of an item with its description, and of a supplier. */
const [ITEM_LETTERS, SUPPLIER_LETTERS] = [44, 28];

/** A column of figures at a table's right edge. */
type Figure<Row> = readonly [heading: string, format: string, of: (row: Row) => Content, adds?: boolean];

const cut = (text: string, letters: number): string =>
  [...text].length > letters ? `${[...text].slice(0, letters - 1).join('')}…` : text;
const sum = (figures: readonly number[]): number => figures.reduce((total, figure) => total + figure, 0);

/** Lays the page out from top to bottom. */
class Page {
  private row = 3;

  constructor(readonly sheet: Sheet) {}

  paragraph(text: string, style: StyleName): void {
    const lines = Math.ceil(text.length / (CHARACTERS_PER_LINE * (style === 'fine' ? 1.25 : 1)));
    this.sheet.rowHeights[this.row++] = 6;
    const height = 8 + lines * (style === 'fine' ? 12 : 16);
    this.sheet.paragraph(offset(`B${this.row++}`, 0, 0, 1, WIDTHS.length), text, height, style);
  }

  /** Returns the first cell under the heading, where it keeps so many rows free. */
  section(heading: string, rows: number): string {
    this.sheet.rowHeights[this.row] = 8;
    this.sheet.put(`B${this.row + 1}`, heading, 'section');
    const first = `B${this.row + 2}`;
    this.row += rows + 2;
    return first;
  }

  /** The first cells of a row are text, at every second column. Figures that add up get a total. */
  table<Row>(
    heading: string,
    names: readonly string[],
    rows: readonly Row[],
    namesOf: (row: Row) => string[],
    figures: readonly Figure<Row>[],
  ): void {
    const line = ([first, second]: readonly string[], cells: readonly Content[]): Content[] => {
      const texts = [first!, null, second ?? null];
      return [...texts, ...Array<null>(WIDTHS.length - texts.length - cells.length).fill(null), ...cells];
    };
    const added = (some: readonly Row[]): Content[] =>
      figures.map(([, , of, adds]) => (adds ? sum(some.map((row) => Number(of(row)))) : null));
    const shown = rows.length > MOST_ROWS ? rows.slice(0, MOST_ROWS - 1) : rows;
    const rest = rows.slice(shown.length);
    const body = [
      ...shown.map((row) =>
        line(
          namesOf(row),
          figures.map(([, , of]) => of(row)),
        ),
      ),
      ...(rest.length > 0 ? [line([`${rest.length.toLocaleString('en-US')} more`], added(rest))] : []),
      ...(rows.length > 1 ? [line(['Total'], added(rows))] : []),
    ];
    const at = this.section(heading, body.length + 1);
    this.sheet.write(at, [
      line(
        names,
        figures.map(([name]) => name),
      ),
      ...body,
    ]);
    const texts = Array<undefined>(WIDTHS.length - figures.length).fill(undefined);
    this.sheet.table(at, body.length, [...texts, ...figures.map(([, format]) => format)]);
    if (rows.length > 1) this.sheet.style(offset(at, body.length, 0, 1, WIDTHS.length), 'total');
  }
}

/** How the page gives an amount: in money, or in units where the items have no prices. */
interface Measure {
  readonly isMoney: boolean;
  readonly label: (words: string) => string;
  readonly of: (figures: { readonly units: number; readonly value: number }) => number;
  readonly inWords: (figure: number) => string;
}

function measureOf(week: Week): Measure {
  const isMoney = linesOf(week).some(({ tiers }) => tiers[0]!.price > 0);
  return {
    isMoney,
    label: (words) => (isMoney ? inCurrency(`${words} ($)`, week.currency) : 'Units'),
    of: ({ units, value }) => (isMoney ? value : units),
    inWords: (figure) =>
      isMoney ? moneyPrefix(week.currency) + amount(figure) : `${Math.round(figure).toLocaleString('en-US')} units`,
  };
}

type Order = WeekTotals & { readonly name: string; readonly units: number };

function ordersOf({ suppliers }: Week): Order[] {
  return suppliers
    .map((each) => ({
      ...supplierTotals(each),
      name: each.name,
      // A load with no limit, such as air freight, has no vehicle to count.
      ...(!each.vehicle?.capacity && !each.vehicle?.volume && { vehicles: 0 }),
      units: sum(each.lines.map(({ quantity }) => quantity)),
    }))
    .filter(({ lines }) => lines > 0);
}

function headlineOf(week: Week, { shortages, excesses }: WeekOutlook, measure: Measure): string {
  const total = (some: Week): string => measure.inWords(sum(ordersOf(some).map(measure.of)));
  const { lines, emissions } = weekTotals(week);
  const suppliers = ordersOf(week).filter(({ name }) => name).length;
  const changed = linesOf(week).filter(({ quantity, suggested }) => quantity !== suggested).length;
  const from = suppliers > 0 ? ` from ${counted(suppliers, 'supplier')}` : '';
  const tonnes = emissions > 0 ? `, and ${amount(emissions)} tonnes of CO2e` : '';
  return [
    lines > 0
      ? `This week's orders come to ${total(week)}, in ${counted(lines, 'line')}${from}${tonnes}.`
      : 'Nothing is ordered this week.',
    changed > 0 &&
      `The buyer changed ${counted(changed, 'line')}; the plan itself came to ${total(withQuantities(week, new Map()))}.`,
    shortages.length > 0
      ? `${counted(shortages.length, 'item')} will run short.`
      : 'By the forecast, nothing will run short.',
    excesses.length > 0 &&
      `Stock is in excess for ${counted(excesses.length, 'item')}, by ${measure.inWords(sum(excesses.map(measure.of)))}.`,
  ]
    .filter(Boolean)
    .join(' ');
}

function writeOrders(page: Page, week: Week, measure: Measure): void {
  const orders = ordersOf(week).sort((a, b) => measure.of(b) - measure.of(a));
  // The headline has said all that there is to say of one order with no name.
  if (!orders.some(({ name }) => name)) return;
  const figures: Figure<Order>[] = [
    ['Lines', WHOLE, ({ lines }) => lines, true],
    ['Vehicles', `${WHOLE};;`, ({ vehicles }) => vehicles, true],
    ['Tonnes CO2e', MONEY, ({ emissions }) => emissions, true],
    [measure.label('Spend'), WHOLE, measure.of, true],
  ];
  const shown = figures.filter(([, , of]) => orders.some(of));
  page.table(
    'This week, by supplier',
    ['Supplier'],
    orders,
    ({ name }) => [cut(name || NO_SUPPLIER, ITEM_LETTERS)],
    shown,
  );
}

function writeMonths(page: Page, { months }: WeekOutlook, measure: Measure): void {
  if (!months.some(({ units }) => units > 0)) return;
  const tonnes = months.map(({ emissions }) => emissions);
  const rows = [
    [measure.label('Spend'), ...months.map(measure.of)],
    ...(tonnes.some(Boolean) ? [['Tonnes CO2e', ...tonnes]] : []),
  ];
  const { sheet } = page;
  const at = page.section('The coming months', rows.length + 1 + CHART_ROWS);
  sheet.write(at, [['Orders placed in', ...months.map(({ label }) => label)], ...rows]);
  sheet.table(at, rows.length, [undefined, ...months.map(() => WHOLE)]);
  if (rows.length > 1) sheet.format(offset(at, 2, 1, 1, months.length), MONEY);
  sheet.charts.push({
    kind: 'column',
    title: measure.isMoney ? 'Spend by month' : 'Units ordered by month',
    xTitle: 'Month of the order',
    yTitle: measure.label('Spend'),
    yFormat: WHOLE,
    fromZero: true,
    series: [
      { name: measure.label('Spend'), x: offset(at, 0, 1, 1, months.length), y: offset(at, 1, 1, 1, months.length) },
    ],
    over: offset(at, rows.length + 1, 0, CHART_ROWS, WIDTHS.length),
  });
}

function writeItems(page: Page, { shortages, excesses }: WeekOutlook, measure: Measure, clock: Clock): void {
  type Item = WeekOutlook['excesses'][number];
  const names = (rows: readonly Item[]): string[] => [
    'Item',
    ...(rows.some(({ supplier }) => supplier) ? ['Supplier'] : []),
  ];
  const namesOf = ({ line, supplier }: Item): string[] => [
    cut([line.key, line.description].filter(Boolean).join('  '), ITEM_LETTERS),
    ...(supplier ? [cut(supplier, SUPPLIER_LETTERS)] : []),
  ];
  const when = (time: number): Content =>
    time === 0 ? 'Now' : clock.serialAt(time) || `In ${counted(Math.floor(clock.daysUntil(time)), 'day')}`;
  if (shortages.length > 0)
    page.table('What will run short', names(shortages), shortages, namesOf, [
      ['Runs out', DATE, ({ runsOut }) => when(runsOut)],
      [
        'Next delivery',
        DATE,
        ({ relief }) => (relief === undefined ? 'None due' : relief === 0 ? 'Awaited' : when(relief)),
      ],
      ['Units short', WHOLE, ({ units }) => Math.ceil(units - 1e-7), true],
    ]);
  const cover = ({ line: { daysOfCover, status } }: Item): Content =>
    status === 'not selling'
      ? 'Not selling'
      : daysOfCover === undefined
        ? 'Over a year'
        : counted(Math.floor(daysOfCover), 'day');
  if (excesses.length > 0)
    page.table<Item>('What is in excess', names(excesses), excesses, namesOf, [
      ['Stock lasts', WHOLE, cover],
      ['Units over', WHOLE, ({ units }) => Math.round(units), true],
      ...(measure.isMoney ? [[measure.label('Value'), WHOLE, measure.of, true] as const] : []),
    ]);
}

function smallPrint(week: Week, { months, shortages, excesses }: WeekOutlook, { isMoney }: Measure): string {
  const lines = linesOf(week);
  const unpriced = lines.filter(({ status, tiers }) => status !== 'no plan' && tiers[0]!.price === 0).length;
  return [
    `Made by SSCM ${VERSION}. The figures follow the forecast, and do not recalculate.`,
    isMoney && 'Spend is the price of the goods, without tax or freight, in the month of their order.',
    isMoney && unpriced > 0 && `It leaves out ${counted(unpriced, 'item')} with no price.`,
    lines.some(({ quantity, suggested }) => quantity !== suggested) && "Later orders make up for the buyer's changes.",
    shortages.length > 0 && 'Units short are counted until the next delivery, and ranked by their value.',
    excesses.length > 0 && 'Units over are stock and orders above the maximum, or past their shelf life.',
    months.some(({ emissions }) => emissions > 0) && 'Tonnes are an estimate.',
  ]
    .filter(Boolean)
    .join(' ');
}

/** `week` has the buyer's quantities. The `setup` tells which inputs were only assumed. */
export function* managersWorkbook(week: Week, plan: OrderPlan, setup?: Setup): Job<WeekWorkbook> {
  const outlook = yield* outlookOf(week, plan);
  const verdicts = yield* verdictsOn(week, plan, setup);
  const measure = measureOf(week);
  const title = week.date === undefined ? "This week's orders" : `Orders of ${dateInWords(week.date)}`;
  const items = linesOf(week).length;
  const subtitle = `${items.toLocaleString('en-US')} item${items === 1 ? '' : 's'}, planned on the stock of that day.`;
  const page = new Page(
    new Sheet(
      'Summary',
      title,
      week.date === undefined ? `${counted(items, 'item')}. The tables give no date.` : subtitle,
      WIDTHS,
    ),
  );
  const headline = headlineOf(week, outlook, measure);
  page.paragraph(headline, 'headline');
  for (const { text, style } of verdicts) page.paragraph(text, style);
  writeOrders(page, week, measure);
  writeMonths(page, outlook, measure);
  writeItems(page, outlook, measure, plan.clock);
  page.paragraph(smallPrint(week, outlook, measure), 'fine');
  page.sheet.print = ONE_PAGE;
  const warning = verdicts.flatMap(({ text, warns }) => (warns ? text : [])).join(' ');
  return { fileName: fileNameOf(week, 'orders-summary', 'xlsx'), sheets: [page.sheet], headline, warning };
}
