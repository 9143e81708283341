// The columns of a list's sheet: what each holds, and in which group it stands.
import { TERMS } from '../../../model/cost/terms';
import { ALL_INPUTS, type AnyInputDefinition, type AnyInputName, INPUT } from '../../../model/inputs';
import { type NumericOutputName, OUTPUT, type OutputName, outputsOf } from '../../../model/outputs';
import { shareOfNetwork, type Today } from '../../../planning/today';
import { inCurrency } from '../../sheets/money';
import { inputFormat, MONEY, outputFormat, PERCENT, withUnit } from '../../sheets/number-formats';
import { textOf } from '../../wording';
import { expand, FINE, type HasInput, type Step, step } from '../formulas/notation';
import { costingSteps } from '../reorder/costing';
import { chainSteps } from './chain-costing';
import { flagSteps } from './flags';
import type { List, PlannedRow } from './list';

export type Constant = string | number | null;

/** A column of formulas or of constants. An empty format is that of text. */
export type Column = Omit<Step, 'formula'> &
  ({ readonly formula: string } | { readonly valueIn: (row: PlannedRow) => Constant | undefined });

export interface Layout {
  /** The first group is the one that prints. */
  readonly groups: readonly { readonly title: string; readonly columns: readonly Column[] }[];
  /** The inputs and steps that are the same in every row, and so have one named cell each. */
  readonly sharedInputs: readonly AnyInputDefinition[];
  readonly sharedSteps: readonly Step[];
  readonly ownInputs: readonly AnyInputDefinition[];
  readonly terms: readonly NumericOutputName[];
  readonly has: HasInput;
  /** Which of the manager's figures the list gives anything for. */
  readonly shows: Readonly<Record<'today' | 'value' | 'tonnes' | 'delivered', boolean>>;
  readonly rankedBy: 'saving' | 'total_cost';
}

export const TOP = 10;
/** The decisions that stay as planned when an order quantity or a reorder point is overtyped. */
const HELD = [
  'shipments',
  'production_rate',
  'batch_size',
  'backorder_discount',
  'lost_share',
  'investment',
  'recycled_share',
  'delivery_option',
] as const;
const OF_TODAY = [
  'order_quantity',
  'reorder_point',
  'total_cost',
  'fill_rate',
  'average_stock',
  'stock_value',
  'emissions',
] as const;
const RECOMMENDED = ['order_quantity', 'reorder_point', 'total_cost', 'fill_rate'] as const;

export const inputKey = (name: AnyInputName): string => `input_${name}`;

function constant(
  key: string,
  label: string,
  format: string,
  valueIn: (row: PlannedRow) => Constant | undefined,
): Column {
  return { key, label, format, valueIn };
}

function headingOf(name: OutputName, currency: string | undefined): string {
  const { label, unit } = OUTPUT[name];
  return unit.includes('$') || unit.includes('tonnes') ? withUnit({ label, unit }, currency) : label;
}

function constantsOf({ headings, currency }: List): Column[] {
  const figure = (prefix: string, name: NumericOutputName, valueIn: (row: PlannedRow) => number | undefined): Column =>
    constant(prefix + name, headingOf(name, currency), outputFormat(name)!, valueIn);
  const flag = (key: string, label: string, holds: (row: PlannedRow) => unknown): Column =>
    constant(key, label, '0', (row) => (holds(row) ? 1 : 0));
  return [
    constant('name', headings.name, '', ({ name }) => name),
    constant('description', headings.description ?? '', '', ({ description }) => description),
    ...(['order_quantity', 'reorder_point', ...HELD] as const).map((name) =>
      figure('', name, ({ plan }) => plan[name]),
    ),
    constant('share', "Share of the network's demand", FINE, ({ plan }) => shareOfNetwork(plan)),
    ...RECOMMENDED.map((name) => figure('planned_', name, ({ plan }) => plan[name])),
    constant('notes', 'Notes', '', ({ notes }) => notes.join(' ')),
    ...OF_TODAY.map((name: keyof Today & NumericOutputName) => figure('today_', name, ({ today }) => today?.[name])),
    constant('today_notes', 'What it misses', '', ({ today }) => today && textOf(today.misses)),
    constant('delivered', 'Fill rate delivered', PERCENT, ({ delivered }) => delivered?.fillRate),
    constant('sold', 'Units sold', '#,##0', ({ delivered }) => delivered?.sold),
    constant('delivered_today', "Today's fill rate", PERCENT, (row) => row.today && row.delivered?.todayFillRate),
    constant('doubts', 'Text for the flag', '', ({ doubts, todayDoubts }) =>
      [...doubts, textOf(todayDoubts)].join(' ').trim(),
    ),
    constant('place', 'Row in the original table', '0', ({ place }) => place),
    flag('left_out', 'Left out?', () => false),
    flag('doubted', 'In doubt?', ({ doubts }) => doubts.length),
    flag('compared', 'Compared with today?', ({ today }) => today),
    flag('today_doubted', 'Today in doubt?', ({ todayDoubts }) => todayDoubts.length),
  ];
}

function stepsOf(list: List, has: HasInput, rankedBy: Layout['rankedBy']): Step[] {
  const { model, kind, currency } = list;
  const costing = model === 'R' ? costingSteps(outputsOf('R'), has) : chainSteps(model, has, kind.kind === 'network');
  // Nearly every figure follows from the safety stock, so none looks sound beside an unusable policy.
  const guarded = (each: Step): Step =>
    each.key === 'safety_stock' ? { ...each, formula: `IF({unusable}=1,NA(),${each.formula})` } : each;
  const headed = (each: Step): Step =>
    each.key in OUTPUT ? { ...each, label: headingOf(each.key as OutputName, currency) } : each;
  return [
    ...costing.map(guarded).map(headed),
    ...flagSteps(list, has),
    step(
      'saving',
      inCurrency('Saving ($/year)', currency),
      'IF({compared}=1,{today_total_cost}-{total_cost},"")',
      MONEY,
    ),
    step(
      'rank',
      'Weight in the ranking, with ties split',
      `IFERROR(ABS(SUM({${rankedBy}})),0)*(1-{place}*1E-13)-{place}*1E-9`,
    ),
  ];
}

/** The keys of the steps, the constants and the inputs that a formula reads. */
function keysIn(column: Column): string[] {
  const keys: string[] = [];
  const note = (key: string): string => String(keys.push(key));
  if ('formula' in column) expand(column.formula, note, (name) => note(inputKey(name)));
  return keys;
}

export function layoutOf(list: List): Layout {
  const { model, kind, currency, planned, headings } = list;
  const some = (holds: (row: PlannedRow) => unknown): boolean => planned.some(holds);
  const isGiven = ({ name, usedBy }: AnyInputDefinition): boolean =>
    usedBy.includes(model) && some(({ inputs }) => (name === 'on_hand' ? inputs[name] !== undefined : inputs[name]));
  const given = new Set(ALL_INPUTS.filter(isGiven).map(({ name }) => name));
  const has: HasInput = (name) => given.has(name);
  const compared = planned.filter(({ today }) => today).length;
  const shows = {
    today: compared > 0,
    value: has('unit_price'),
    tonnes: some(({ plan, today }) => plan.emissions || today?.emissions),
    delivered: some(({ delivered }) => delivered),
  };
  const rankedBy = compared >= Math.min(TOP, planned.length) ? 'saving' : 'total_cost';

  const steps = stepsOf(list, has, rankedBy);
  const inputs = [...given].map((name) =>
    constant(
      inputKey(name),
      INPUT[name].unit ? withUnit(INPUT[name], currency) : INPUT[name].label,
      inputFormat(name),
      (row) => row.inputs[name],
    ),
  );
  const all = new Map(
    [...constantsOf(list), ...inputs, ...steps].map((column): [string, Column] => [column.key, column]),
  );
  const terms = steps
    .filter(({ key, formula }) => key in TERMS && formula !== '0')
    .map(({ key }) => key as NumericOutputName);
  const only = (condition: unknown, ...keys: string[]): string[] => (condition ? keys : []);
  const stock = shows.value ? 'stock_value' : 'average_stock';
  const listed: [string, string[]][] = [
    [
      'The plan',
      [
        ['name', ...only(headings.description, 'description'), 'order_quantity', 'reorder_point'],
        [...only(has('on_hand'), 'order_now'), ...only(model !== 'R', 'shipments', 'production_rate')],
        ['total_cost', ...only(shows.today, 'saving'), stock, ...only(shows.tonnes, 'emissions')],
        ['service_level', 'fill_rate', ...only(shows.delivered, 'delivered'), 'flag'],
      ].flat(),
    ],
    [
      'As recommended',
      [
        ...RECOMMENDED.map((name) => `planned_${name}`),
        ...only(
          some(({ notes }) => notes.length),
          'notes',
        ),
      ],
    ],
    [
      'Today',
      only(
        shows.today,
        ...[
          ...OF_TODAY.slice(0, 4),
          stock,
          ...only(shows.tonnes, 'emissions'),
          ...only(
            some(({ today }) => today?.misses.length),
            'notes',
          ),
        ].map((name) => `today_${name}`),
      ),
    ],
    ['On past sales', only(shows.delivered, 'sold', ...only(shows.today, 'delivered_today'))],
    ['Costs', terms],
  ];
  const counts = ['left_out', 'doubted', 'today_doubted', 'alarm', 'breaks_limit', 'rank', 'planning_demand'];
  const limited = kind.kind === 'portfolio' ? [kind.measure] : [];
  const needed = new Set([...listed.flatMap(([, keys]) => keys), ...counts, ...limited]);
  const pinned = new Set(needed);
  for (const key of needed) for (const read of all.has(key) ? keysIn(all.get(key)!) : []) needed.add(read);

  const varies = (name: AnyInputName): boolean => some((row) => row.inputs[name] !== planned[0]!.inputs[name]);
  const used = ALL_INPUTS.filter(({ name }) => has(name) && needed.has(inputKey(name)));
  const ownInputs = used.filter(({ name }) => varies(name));
  const ownKeys = ownInputs.map(({ name }) => inputKey(name));
  const isShared = (key: string): boolean => {
    const column = all.get(key);
    if (key.startsWith('input_')) return !ownKeys.includes(key);
    return !pinned.has(key) && column !== undefined && 'formula' in column && keysIn(column).every(isShared);
  };
  const placed = new Set(listed.flatMap(([, keys]) => keys));
  const workings = [...all.keys()].filter(
    (key) => needed.has(key) && !placed.has(key) && !ownKeys.includes(key) && !isShared(key),
  );
  return {
    groups: [...listed, ['Inputs', ownKeys] as const, ['Workings', workings] as const]
      .filter(([, keys]) => keys.length > 0)
      .map(([title, keys]) => ({ title, columns: keys.map((key) => all.get(key)!) })),
    sharedInputs: used.filter((input) => !ownInputs.includes(input)),
    sharedSteps: steps.filter(({ key }) => needed.has(key) && isShared(key)),
    ownInputs,
    terms,
    has,
    shows,
    rankedBy,
  };
}
