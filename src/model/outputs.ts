import { type Payer, type Term, TERMS } from './cost/terms';
import { invalid } from './errors';
import { type DraftInputs, NUMERIC_INPUTS } from './inputs';
import type { AnyModel, Model } from './models';
import { labelOf } from './text';

interface OutputRow {
  readonly symbol?: string;
  readonly unit: string;
  readonly meaning: string;
  /** Set for the cost terms. */
  readonly payer?: Payer;
}

const SUMMARY_ROWS = {
  total_cost: { symbol: 'J', unit: '$/year', meaning: 'Yearly cost of the retailer and the manufacturer together.' },
  order_quantity: { symbol: 'Q', unit: 'units', meaning: 'Size of each delivery.' },
  shipments: { symbol: 'n', unit: 'per batch', meaning: 'Deliveries that one batch is split into.' },
  batch_size: { unit: 'units', meaning: 'Units made in one run: n·Q.' },
  production_rate: { symbol: 'P', unit: 'units/year', meaning: 'Speed of the line.' },
  safety_factor: {
    symbol: 'k',
    unit: 'std devs',
    meaning: 'Safety stock, in standard deviations of lead-time demand.',
  },
  safety_stock: { unit: 'units', meaning: 'Stock held against demand above the mean.' },
  reorder_point: { symbol: 'r', unit: 'units', meaning: 'Order when stock on hand and on order falls to this.' },
  lead_time: { unit: 'years', meaning: 'From order to delivery.' },
  backorder_discount: { symbol: 'πx', unit: '$/unit', meaning: 'Discount for customers who wait; 0 in the L models.' },
  lost_share: { symbol: 'ρ', unit: 'share', meaning: 'Share of short customers who are lost.' },
  investment: { unit: '$', meaning: 'Spent once to lose fewer sales; 0 in the B models.' },
  fill_rate: {
    unit: 'share',
    meaning: 'Share of demand met from stock. In B and L it is the worst case, unless you choose normal demand.',
  },
  defect_rate: { unit: 'share', meaning: 'Share of a batch that needs rework.' },
  energy: { unit: '$/year', meaning: 'Energy for production and rework.' },
  emissions: { symbol: 'E', unit: 'tonnes/year', meaning: 'Greenhouse gases emitted.' },
  retailer_cost: { unit: '$/year', meaning: "The retailer's part of the total." },
  manufacturer_cost: { unit: '$/year', meaning: "The manufacturer's part of the total." },
  planning_demand: {
    symbol: 'D̂',
    unit: 'units/year',
    meaning: 'The one figure that stands for the fuzzy demand: its signed distance.',
  },
  notes: { unit: '', meaning: '"OK", or which limits bind and which warnings apply.' },
} as const satisfies Record<string, OutputRow>;

/** In B and L these are given only by name, so that the summary keeps its size. */
const FURTHER_ROWS = {
  service_level: { unit: 'share', meaning: 'Chance that a delivery cycle has no shortage.' },
  average_stock: { unit: 'units', meaning: "The retailer's stock, averaged over time." },
  unit_price: { unit: '$/unit', meaning: 'Average price paid at this order size.' },
  stock_value: { unit: '$', meaning: 'Average stock at that price.' },
  orders_per_year: { unit: 'per year', meaning: 'Deliveries in a year.' },
  days_of_supply: { unit: 'days', meaning: 'How long one delivery lasts.' },
  lead_time_days: { unit: 'days', meaning: 'The lead time, in days.' },
  delivery_option: { unit: 'option', meaning: 'Which express option to use; 0 for the ordinary delivery.' },
  recycled_share: { unit: 'share', meaning: 'Share of units to make from recycled material.' },
  order_now: {
    unit: 'units',
    meaning: 'Whole orders that lift stock on hand and on order above the reorder point. Empty with no on_hand.',
  },
} as const satisfies Record<string, OutputRow>;

export type CostTermName = keyof typeof TERMS;
export type OutputName = keyof typeof SUMMARY_ROWS | keyof typeof FURTHER_ROWS | CostTermName;
export type NumericOutputName = Exclude<OutputName, 'notes' | 'order_now'>;

/** A policy with all that follows from it. */
export type Plan = Record<NumericOutputName, number> & { order_now: number | ''; notes: string };

const CHAIN_FIGURES = [
  'shipments',
  'batch_size',
  'production_rate',
  'backorder_discount',
  'investment',
  'defect_rate',
  'energy',
  'manufacturer_cost',
  'recycled_share',
] as const satisfies readonly OutputName[];

type ChainTermName = { [Name in CostTermName]: 'inR' extends keyof (typeof TERMS)[Name] ? never : Name }[CostTermName];

/** A plan of model R, which has nothing that needs a manufacturer. */
export type ReorderPlan = Omit<Plan, (typeof CHAIN_FIGURES)[number] | ChainTermName>;
export type AnyPlan = ReorderPlan & Partial<Plan>;
export type PlanOf<Of extends AnyModel> = [Of] extends [Model] ? Plan : [Of] extends ['R'] ? ReorderPlan : AnyPlan;

export interface OutputDefinition extends OutputRow {
  readonly name: OutputName;
  readonly label: string;
}

function termsWhere(test: (term: Term) => unknown): CostTermName[] {
  return (Object.keys(TERMS) as CostTermName[]).filter((name) => test(TERMS[name]));
}

export const SUMMARY_OUTPUTS = Object.keys(SUMMARY_ROWS) as readonly OutputName[];
/** The fifteen terms that B and L always list. */
export const COST_TERMS: readonly CostTermName[] = termsWhere(({ inR, listedWith }) => inR !== 'only' && !listedWith);
const FURTHER_TERMS = termsWhere(() => true).filter((name) => !COST_TERMS.includes(name));
const REORDER_TERMS = termsWhere(({ inR }) => inR);

function define(rows: Record<string, OutputRow>): OutputDefinition[] {
  return Object.entries(rows).map(([name, row]) => ({ ...row, name: name as OutputName, label: labelOf(name) }));
}

function defineTerm(name: CostTermName): OutputDefinition {
  const { payer, meaning } = TERMS[name];
  return { payer, unit: '$/year', meaning, name, label: labelOf(name) };
}

/** The summary, then the paper's cost terms. */
export const OUTPUTS: readonly OutputDefinition[] = [...define(SUMMARY_ROWS), ...COST_TERMS.map(defineTerm)];
export const ALL_OUTPUTS: readonly OutputDefinition[] = [
  ...OUTPUTS,
  ...define(FURTHER_ROWS),
  ...FURTHER_TERMS.map(defineTerm),
];

export const OUTPUT = Object.fromEntries(ALL_OUTPUTS.map((output) => [output.name, output])) as Readonly<
  Record<OutputName, OutputDefinition>
>;

const REORDER_SUMMARY: readonly OutputName[] = [
  'total_cost',
  'order_quantity',
  'reorder_point',
  'safety_stock',
  'safety_factor',
  'orders_per_year',
  'days_of_supply',
  'service_level',
  'fill_rate',
  'unit_price',
  'average_stock',
  'stock_value',
  'emissions',
  'order_now',
  'planning_demand',
  'notes',
];

const CHAIN_COLUMNS: readonly OutputName[] = [
  'total_cost',
  'order_quantity',
  'shipments',
  'production_rate',
  'safety_factor',
  'backorder_discount',
  'lost_share',
  'energy',
  'emissions',
  'notes',
];

const REORDER_COLUMNS: readonly OutputName[] = [
  'total_cost',
  'order_quantity',
  'reorder_point',
  'safety_stock',
  'orders_per_year',
  'service_level',
  'fill_rate',
  'unit_price',
  'emissions',
  'notes',
];

/** The rows of "summary". */
export function summaryOutputs(model: AnyModel): readonly OutputName[] {
  return model === 'R' ? REORDER_SUMMARY : SUMMARY_OUTPUTS;
}

/** The columns of a table for which no outputs are named. */
export function defaultOutputs(model: AnyModel): readonly OutputName[] {
  return model === 'R' ? REORDER_COLUMNS : CHAIN_COLUMNS;
}

/** The terms that "costs" lists. */
export function costTerms(model: AnyModel, inputs: DraftInputs): readonly CostTermName[] {
  if (model === 'R') return REORDER_TERMS;
  const isOn = (start: string): boolean => NUMERIC_INPUTS.some(({ name }) => name.startsWith(start) && inputs[name]);
  return [...COST_TERMS, ...FURTHER_TERMS.filter((name) => (TERMS[name] as Term).listedWith?.some(isOn))];
}

const CHAIN_OUTPUTS = ALL_OUTPUTS.map(({ name }) => name);
const CHAIN_ONLY: readonly OutputName[] = [...CHAIN_FIGURES, ...termsWhere(({ inR }) => !inR)];
const REORDER_OUTPUTS = [...new Set([...REORDER_SUMMARY, ...CHAIN_OUTPUTS])].filter(
  (name) => !CHAIN_ONLY.includes(name),
);

/** Every output that a plan of this model has. */
export function outputsOf(model: AnyModel): readonly OutputName[] {
  return model === 'R' ? REORDER_OUTPUTS : CHAIN_OUTPUTS;
}

/** Refuses a name that is no output of this model. */
export function validateOutputs(names: readonly OutputName[], model: AnyModel): void {
  const stranger = names.find((name) => !outputsOf(model).includes(name));
  if (stranger === undefined) return;
  throw invalid(CHAIN_OUTPUTS.includes(stranger) ? 'output-needs-manufacturer' : 'unknown-output', stranger);
}
