import { compare } from '../analysis/compare';
import type { Outcome } from '../analysis/varying';
import { attempt, failed } from '../model/errors';
import type { Inputs } from '../model/inputs';
import { failureCaseOf, type Model } from '../model/models';
import { COST_TERMS, type NumericOutputName, OUTPUT } from '../model/outputs';
import { scenarioOf } from '../model/scenario';
import { regionOf } from '../solver/region';
import { solve } from '../solver/solve';
import { absolute, qualified } from '../sheets/address';
import { type Content, NOT_AVAILABLE, type Series } from '../sheets/description';
import { MONEY } from '../sheets/number-formats';
import { formula, offset, Sheet } from '../sheets/sheet';
import { definedName, expand, forChosen, STRATEGIES, type Strategy, STRATEGY_LABELS } from './notation';
import {
  DECISIONS,
  type Decision,
  type Figure,
  type FigureRow,
  HELPER_ROWS,
  OUTPUT_ROWS,
  policyFormulas,
  WARNINGS,
} from './policy';
import type { Workings } from './workings';

const NAME = 'Results';
const TABLE = 'B5';
const BY_SHIPMENTS = 'H5';
const BY_SIZE = 'H19';
const CHARTED_SHIPMENTS = 9;
const ROWS = [...OUTPUT_ROWS, ...HELPER_ROWS];
const WORKINGS_KEYS: Record<Decision, string> = {
  order_quantity: 'Q',
  shipments: 'n',
  production_rate: 'P',
  safety_factor: 'k',
  lever: 'lever',
};

export type ResultColumn = Strategy | 'chosen';

function cellOf(column: ResultColumn, name: string): string {
  return offset(TABLE, 1 + ROWS.findIndex((row) => row.name === name), { chosen: 1, B: 2, L: 3 }[column]);
}

/** A result, as another sheet refers to it. */
export function result(column: ResultColumn, name: Figure): string {
  return qualified({ sheet: NAME, range: cellOf(column, name) });
}

function seriesOf(name: string, at: string, rows: number, column: number): Series {
  const [x, y] = [0, column].map((right) => qualified({ sheet: NAME, range: offset(at, 1, right, rows) })) as [
    string,
    string,
  ];
  return { name, x, y };
}

export const SHIPMENT_SERIES = STRATEGIES.map((strategy, index) =>
  seriesOf(STRATEGY_LABELS[strategy], BY_SHIPMENTS, CHARTED_SHIPMENTS, index + 1),
);
export const COST_SERIES = seriesOf('Cost', BY_SIZE, COST_TERMS.length, 1);

/** Where the figures come from: the workings, or the add-in. */
interface Figures {
  readonly rows: readonly FigureRow[];
  readonly of: (strategy: Strategy, name: Figure) => Content;
  readonly chosen: (name: Figure) => Content;
  readonly notes: Content;
  readonly firstShipments: Content;
  readonly atShipments: (strategy: Strategy, row: number) => Content;
}

export function liveFigures({ columnOf }: Workings): Figures {
  const of = (strategy: Strategy, name: Figure): Content => {
    const costs = columnOf(strategy, 'cost');
    if (DECISIONS.includes(name as Decision)) {
      return formula(
        `IF(check_inputs_${strategy},INDEX(${columnOf(strategy, WORKINGS_KEYS[name as Decision])},MATCH(MIN(${costs}),${costs},0)),NA())`,
      );
    }
    const templates: Partial<Record<Figure, string>> = policyFormulas((ifDiscounting, ifInvesting) =>
      strategy === 'B' ? ifDiscounting : ifInvesting,
    );
    return formula(expand(templates[name]!, (key) => cellOf(strategy, key)));
  };
  return {
    rows: ROWS,
    of,
    chosen: (name) => formula(forChosen(cellOf('B', name), cellOf('L', name))),
    notes: formula(`IFERROR(${expand(WARNINGS, (key) => cellOf('chosen', key))},"")`),
    firstShipments: formula(
      `MAX(calc_least_shipments,MIN(${cellOf('chosen', 'shipments')}-4,calc_most_shipments-${CHARTED_SHIPMENTS - 1}))`,
    ),
    atShipments: (strategy, row) => {
      const shipments = offset(BY_SHIPMENTS, row + 1, 0);
      const place = `MATCH(${shipments},${columnOf(strategy, 'from', 0)},1)`;
      const costs = [0, 1].map((start) => `INDEX(${columnOf(strategy, 'cost', start)},${place})`);
      return formula(
        `IF(AND(ISNUMBER(${costs[0]}),INDEX(${columnOf(strategy, 'n', 0)},${place})=${shipments}),MIN(${costs.join(',')}),NA())`,
      );
    },
  };
}

export function addInFigures(inputs: Inputs, model: Model): Figures {
  const plan = solve(inputs, model);
  const comparison = compare(inputs);
  const modelOf = (strategy: Strategy): Model => `${strategy}${failureCaseOf(model)}`;
  const { low, high } = regionOf(scenarioOf(inputs, model)).shipments;
  const first = Math.max(low, Math.min(plan.shipments - 4, high - CHARTED_SHIPMENTS + 1));
  const figure = (outcome: Outcome, name: Figure): Content =>
    failed(outcome) ? NOT_AVAILABLE : outcome[name as NumericOutputName];
  return {
    rows: OUTPUT_ROWS,
    of: (strategy, name) => figure(comparison[modelOf(strategy)].outcome, name),
    chosen: (name) => figure(plan, name),
    notes: plan.notes === 'OK' ? '' : plan.notes,
    firstShipments: first,
    atShipments: (strategy, row) => {
      const allowed = first + row <= high;
      return allowed
        ? figure(
            attempt(() => solve({ ...inputs, fix_shipments: first + row }, modelOf(strategy))),
            'total_cost',
          )
        : NOT_AVAILABLE;
    },
  };
}

function writeCostsBySize(sheet: Sheet): void {
  const terms = absolute(offset(cellOf('chosen', COST_TERMS[0]!), 0, 0, COST_TERMS.length));
  const rows = COST_TERMS.map((term, row) => {
    const place = `MATCH(${row + 1},${absolute(offset(BY_SIZE, 1, 4, COST_TERMS.length))},0)`;
    const own = cellOf('chosen', term);
    // Equal costs take their places in the order of the list.
    const rank = `1+SUMPRODUCT(--(${terms}>${own}))${row > 0 ? `+SUMPRODUCT(--(${offset(terms, 0, 0, row)}=${own}))` : ''}`;
    const label = OUTPUT[term].label.replace(/^Annual (.)/, (_, initial: string) => initial.toUpperCase());
    return [
      formula(`INDEX(${absolute(offset(BY_SIZE, 1, 3, COST_TERMS.length))},${place})`),
      formula(`INDEX(${terms},${place})`),
      null,
      label,
      formula(rank),
    ];
  });
  sheet.put(offset(BY_SIZE, -1, 0), 'Costs, largest first', 'section');
  sheet.write(BY_SIZE, [['Cost', '$/year', null, 'Cost', 'Place'], ...rows]);
  sheet.table(BY_SIZE, rows.length, [undefined, MONEY]);
  sheet.table(offset(BY_SIZE, 0, 3), rows.length, [undefined, '0']);
}

export function resultsSheet(figures: Figures): Sheet {
  const subtitle = 'The cheapest plan of each strategy, and the figures behind the charts.';
  const sheet = new Sheet(NAME, 'Results', subtitle, [28, 14, 14, 14, 22, 3, 22, 14, 14, 22, 8]);
  const rows = figures.rows.map(({ name, label, unit }) => [
    label,
    figures.chosen(name),
    ...STRATEGIES.map((strategy) => figures.of(strategy, name)),
    unit,
  ]);
  sheet.put(offset(TABLE, -1, 0), 'Cheapest plan', 'section');
  sheet.write(TABLE, [
    ['Result', 'Chosen model', ...STRATEGIES.map((strategy) => STRATEGY_LABELS[strategy]), 'Unit'],
    ...rows,
  ]);
  sheet.table(TABLE, rows.length, [undefined, MONEY, MONEY, MONEY, undefined]);
  figures.rows.forEach(({ format }, row) => sheet.format(offset(TABLE, row + 1, 1, 1, 3), format));
  sheet.style(offset(TABLE, 1, 4, rows.length), 'note');
  sheet.style(offset(TABLE, 1, 0, 1, 5), 'total');
  const notes = offset(TABLE, rows.length + 1, 1);
  sheet.write(offset(notes, 0, -1), [['Notes', figures.notes]]);
  sheet.names.push(...OUTPUT_ROWS.map(({ name }) => ({ name: definedName(name), range: cellOf('chosen', name) })), {
    name: definedName('notes'),
    range: notes,
  });

  const counts = Array.from({ length: CHARTED_SHIPMENTS }, (_, row) => [
    row === 0 ? figures.firstShipments : formula(`${offset(BY_SHIPMENTS, row, 0)}+1`),
    ...STRATEGIES.map((strategy) => figures.atShipments(strategy, row)),
  ]);
  sheet.put(offset(BY_SHIPMENTS, -1, 0), 'Total cost by shipments', 'section');
  sheet.write(BY_SHIPMENTS, [
    ['Shipments per batch', ...STRATEGIES.map((strategy) => STRATEGY_LABELS[strategy])],
    ...counts,
  ]);
  sheet.table(BY_SHIPMENTS, counts.length, ['0', MONEY, MONEY]);
  sheet.put(
    offset(BY_SHIPMENTS, counts.length + 1, 0),
    '#N/A marks a number of shipments that is ruled out, or has no row of its own.',
    'note',
  );
  writeCostsBySize(sheet);
  return sheet;
}
