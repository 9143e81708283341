// The cost can have two valleys in n. One search climbs from the fewest shipments on a fast line, and one comes down
// from the most on a slow line. In each, scouts find the valley, and every whole number around it then gets a row.
import type { Plan } from '../../../model/outputs';
import { ONE_PAGE } from '../../sheets/description';
import { constant, offset, Sheet } from '../../sheets/sheet';
import { sharedName, type Step, step } from '../formulas/notation';
import type { SearchedOptions } from '../formulas/options';
import { packsDown } from '../formulas/settings';
import { type StepRow, StepTable, writeShared } from '../formulas/step-table';
import { SIDE_LABELS, UNSETTLED } from '../optimiser';
import { BOUND, nextShipments, rowGroups, warmStart } from './row';
import { SHARED_STEPS } from './shared';
import type { Strategy } from './strategy';

const NAME = 'Workings';
const HEADER = 'B6';
const SCOUTS = 9;
/** How many whole numbers on each side of a valley get a row. */
const REACH = 4;
const WINDOW = 2 * REACH + 1;
const STRATEGIES: readonly Strategy[] = ['B', 'L'];

const SEARCHES = [
  { name: 'Upward', shipments: '{least_shipments}', rate: 'fast_rate' },
  { name: 'Downward', shipments: '{most_shipments}', rate: 'least_rate' },
];

const LEADING: readonly Step[] = [
  step('strategy', 'Strategy', '', ''),
  step('search', 'Search', '', ''),
  step('delivery_option', 'Delivery option', '', '0'),
  step('n', 'n: shipments', '', '0.0'),
];

interface RowPlan {
  readonly search: string;
  readonly option: number;
  readonly isScout?: boolean;
  /** In place of the columns' own. */
  readonly formulas: Readonly<Record<string, string>>;
  /** The shared figures that stand for some keys. */
  readonly shared: Readonly<Record<string, string>>;
}

function searchRows(option: number, { name, shipments, rate }: (typeof SEARCHES)[number]): RowPlan[] {
  const row = { option, shared: { start: rate } };
  const first = {
    n: shipments,
    low: '{n}',
    low_tilt: 'MIN(0,{tilt})',
    high: '{n}',
    high_tilt: 'IF({tilt}<0,0,MAX(1E-9,{tilt}))',
  };
  const edge = `MAX({least_shipments},MIN(ROUND(${nextShipments(0)},0)-${REACH},{most_shipments}-${WINDOW - 1}))`;
  return [
    ...Array.from({ length: SCOUTS }, (_, index) => ({
      ...row,
      search: `${name} scout`,
      isScout: true,
      formulas: index === 0 ? first : { n: nextShipments(0.1) },
    })),
    ...Array.from({ length: WINDOW }, (_, index) => ({
      ...row,
      search: name,
      formulas: {
        n: index === 0 ? edge : 'MIN({^n}+1,{most_shipments})',
        ...warmStart(index === 0, index > 0 && rate === 'fast_rate'),
      },
    })),
  ];
}

/** The add-in's plan competes with the search, as far as today's limits allow it. It proves nothing. */
function exportedRow(strategy: Strategy, plan: Plan): RowPlan {
  const [order, rate] = [`exported_order_${strategy}`, `exported_rate_${strategy}`];
  return {
    search: 'As exported',
    option: plan.delivery_option,
    formulas: { n: `MEDIAN({least_shipments},{most_shipments},${plan.shipments})`, least: '' },
    shared: { least_order: order, most_order: order, start: rate, least_rate: rate, most_rate: rate },
  };
}

function exportedSteps(strategy: Strategy, { order_quantity: order, production_rate: rate }: Plan): Step[] {
  const label = `of the add-in's plan for ${strategy}, within the limits`;
  return [
    step(
      `exported_order_${strategy}`,
      `The order ${label}`,
      `MEDIAN({least_order},{most_order},${packsDown(constant(order))})`,
    ),
    step(`exported_rate_${strategy}`, `The rate ${label}`, `MEDIAN({least_rate},{most_rate},${constant(rate)})`),
  ];
}

function stepRows(strategy: Strategy, plans: readonly RowPlan[], { has }: SearchedOptions): StepRow[] {
  const [whole, scout] = [false, true].map(
    (isScout) =>
      new Map(
        rowGroups(strategy, isScout, has).flatMap(({ steps }) => steps.map(({ key, formula }) => [key, formula])),
      ),
  );
  return plans.map(({ search, option, isScout, formulas, shared }) => {
    const values: Record<string, string | number> = {
      strategy: SIDE_LABELS[strategy],
      search,
      delivery_option: option,
    };
    return {
      content: ({ key }) =>
        key in values ? { value: values[key]! } : (formulas[key] ?? (isScout ? scout : whole)!.get(key)) || undefined,
      outside: (key) => (key in shared ? sharedName(shared[key]!) : undefined),
    };
  });
}

export class ChainWorkings {
  readonly sheet: Sheet;
  private readonly table: StepTable;
  /** How many rows and searches each strategy has. */
  private readonly rows: number;
  private readonly searches: number;

  constructor(options: SearchedOptions, exported: Readonly<Record<Strategy, Plan>>) {
    const searching = options.numbers.flatMap((option) => SEARCHES.flatMap((search) => searchRows(option, search)));
    this.rows = searching.length + 1;
    this.searches = options.numbers.length * SEARCHES.length;
    this.table = new StepTable(NAME, HEADER, [{ title: 'Row', steps: LEADING }, ...rowGroups('L', false, options.has)]);
    const subtitle =
      'A row for each number of shipments n that is tried, with its rounds across. Only the outcomes print.';
    const widths = [13, 17, ...Array<number>(this.table.width - 2).fill(12)];
    const sheet = (this.sheet = new Sheet(NAME, 'Workings', subtitle, widths));
    sheet.put(
      'B3',
      'Scouts look for a valley in n from each end. The whole numbers around it then get a row each. Shared figures are below.',
      'subtitle',
    );

    const rows = STRATEGIES.flatMap((strategy) =>
      stepRows(strategy, [...searching, exportedRow(strategy, exported[strategy])], options),
    );
    this.table.write(sheet, rows);
    STRATEGIES.forEach((_, index) => {
      const costs = this.table.range('cost', index * this.rows, this.rows);
      const first = this.table.cell('cost', index * this.rows);
      sheet.highlights.push({ range: offset(first, 0, 0, this.rows), when: `${first}=MIN(${costs})`, style: 'good' });
    });
    const shared = [...SHARED_STEPS, ...STRATEGIES.flatMap((strategy) => exportedSteps(strategy, exported[strategy]))];
    writeShared(sheet, offset(HEADER, rows.length + 2, 0), shared);
    sheet.print = { ...ONE_PAGE, areas: [this.table.printArea(rows.length, 2)] };
    sheet.freeze = { rows: 6, columns: 1 + LEADING.length };
  }

  /** One column of a strategy's rows, as another sheet refers to it. */
  column(strategy: Strategy, key: string): string {
    return this.table.reference(key, STRATEGIES.indexOf(strategy) * this.rows, this.rows);
  }

  /** True where each search has a valley among its rows, and no packs could make a number beyond them cheaper. */
  covered(strategy: Strategy): string {
    const tests = this.windows(strategy).map((first) => {
      const at = (key: string, row: number): string => this.table.reference(key, first + row);
      const tilts = this.table.reference('tilt', first, WINDOW);
      const closed = (row: number, limit: string, turns: string): string =>
        `OR(${at('n', row)}={${limit}_shipments},AND(${turns},${at(BOUND, row)}>={total_cost}*(1-${UNSETTLED})))`;
      return `OR(NOT(${at('on', 0)}),AND(${closed(0, 'least', `MIN(${tilts})<=0`)},${closed(WINDOW - 1, 'most', `MAX(${tilts})>=0`)}))`;
    });
    return `AND(${tests.join(',')})`;
  }

  /** The least cost of the rows for a number of shipments, or #N/A. */
  costAt(strategy: Strategy, shipments: string): string {
    const reciprocals = this.windows(strategy).map((first) => {
      const [costs, counts] = ['cost', 'n'].map((key) => this.table.reference(key, first, WINDOW));
      return `IFERROR(1/INDEX(${costs},MATCH(${shipments},${counts},0)),0)`;
    });
    return `IFERROR(1/MAX(${reciprocals.join(',')}),NA())`;
  }

  /** The first row of whole numbers of each search. */
  private windows(strategy: Strategy): number[] {
    const first = STRATEGIES.indexOf(strategy) * this.rows + SCOUTS;
    return Array.from({ length: this.searches }, (_, search) => first + search * (SCOUTS + WINDOW));
  }
}
