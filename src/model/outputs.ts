import type { AnyModel } from './models';
import { labelOf } from './wording';

interface OutputRow {
  readonly symbol?: string;
  readonly unit: string;
  readonly meaning: string;
  /** Set for the cost terms. */
  readonly payer?: 'retailer' | 'manufacturer';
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
  fill_rate: { unit: 'share', meaning: 'Share of demand met from stock, under the worst distribution of demand.' },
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

const TERM_ROWS = {
  annual_ordering: { payer: 'retailer', unit: '$/year', meaning: 'Placing orders.' },
  annual_retailer_holding: { payer: 'retailer', unit: '$/year', meaning: "Keeping the retailer's stock." },
  annual_shortage: { payer: 'retailer', unit: '$/year', meaning: 'Discounts, shortage costs and lost margin.' },
  annual_transport: { payer: 'retailer', unit: '$/year', meaning: 'Carrying the goods.' },
  annual_investment: { payer: 'retailer', unit: '$/year', meaning: 'Capital tied up in losing fewer sales.' },
  annual_setup: { payer: 'manufacturer', unit: '$/year', meaning: 'Setting the line up.' },
  annual_manufacturer_holding: { payer: 'manufacturer', unit: '$/year', meaning: "Keeping the manufacturer's stock." },
  annual_rework: { payer: 'manufacturer', unit: '$/year', meaning: 'Reworking defective units.' },
  annual_inspection: { payer: 'manufacturer', unit: '$/year', meaning: 'Inspecting every unit.' },
  annual_production: { payer: 'manufacturer', unit: '$/year', meaning: 'Running the line, and its wear.' },
  annual_warranty: { payer: 'manufacturer', unit: '$/year', meaning: 'Warranty on every unit sold.' },
  annual_production_energy: { payer: 'manufacturer', unit: '$/year', meaning: 'Energy for production.' },
  annual_rework_energy: { payer: 'manufacturer', unit: '$/year', meaning: 'Energy for rework.' },
  annual_emission: { payer: 'manufacturer', unit: '$/year', meaning: 'The price of all emissions.' },
  annual_penalty: { payer: 'manufacturer', unit: '$/year', meaning: 'The penalty on emissions above the allowance.' },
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

const FURTHER_TERM_ROWS = {
  annual_purchases: { payer: 'retailer', unit: '$/year', meaning: 'Buying the goods, in R.' },
  annual_express: { payer: 'retailer', unit: '$/year', meaning: 'Faster delivery.' },
  annual_escapes: { payer: 'manufacturer', unit: '$/year', meaning: 'Defective units that pass inspection.' },
  annual_recycling: { payer: 'manufacturer', unit: '$/year', meaning: 'Collecting, less the material saved.' },
} as const satisfies Record<string, OutputRow>;

export type CostTermName = keyof typeof TERM_ROWS | keyof typeof FURTHER_TERM_ROWS;
export type PaperOutputName = keyof typeof SUMMARY_ROWS | keyof typeof TERM_ROWS;
export type OutputName = keyof typeof SUMMARY_ROWS | keyof typeof FURTHER_ROWS | CostTermName;
export type NumericOutputName = Exclude<OutputName, 'notes' | 'order_now'>;

/** A policy with all that follows from it. */
export type Plan = Record<NumericOutputName, number> & { order_now: number | ''; notes: string };

export interface OutputDefinition<Name extends OutputName = OutputName> extends OutputRow {
  readonly name: Name;
  readonly label: string;
}

export const SUMMARY_OUTPUTS = Object.keys(SUMMARY_ROWS) as readonly PaperOutputName[];
export const COST_TERMS = Object.keys(TERM_ROWS) as readonly (keyof typeof TERM_ROWS)[];

function define<Name extends OutputName>(rows: Record<Name, OutputRow>): OutputDefinition<Name>[] {
  return Object.entries<OutputRow>(rows).map(([name, row]) => ({ ...row, name: name as Name, label: labelOf(name) }));
}

/** The summary, then the paper's cost terms. */
export const OUTPUTS: readonly OutputDefinition<PaperOutputName>[] = define({ ...SUMMARY_ROWS, ...TERM_ROWS });
export const ALL_OUTPUTS: readonly OutputDefinition[] = [
  ...OUTPUTS,
  ...define({ ...FURTHER_ROWS, ...FURTHER_TERM_ROWS }),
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
