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

export type CostTermName = keyof typeof TERM_ROWS;
export type OutputName = keyof typeof SUMMARY_ROWS | CostTermName;
export type NumericOutputName = Exclude<OutputName, 'notes'>;

/** A policy with all that follows from it. */
export type Plan = Record<NumericOutputName, number> & { notes: string };

export interface OutputDefinition extends OutputRow {
  readonly name: OutputName;
  readonly label: string;
}

export const SUMMARY_OUTPUTS = Object.keys(SUMMARY_ROWS) as readonly OutputName[];
export const COST_TERMS = Object.keys(TERM_ROWS) as readonly CostTermName[];

/** The summary, then the cost terms. */
export const OUTPUTS: readonly OutputDefinition[] = Object.entries({ ...SUMMARY_ROWS, ...TERM_ROWS }).map(
  ([name, row]) => ({ ...row, name: name as OutputName, label: labelOf(name) }),
);

export const OUTPUT = Object.fromEntries(OUTPUTS.map((output) => [output.name, output])) as Readonly<
  Record<OutputName, OutputDefinition>
>;
