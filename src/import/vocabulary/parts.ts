// The columns of an item list that are no input, but change one. Their phrases are written as an input's are.
import type { AnyInputName } from '../../model/inputs';

export interface PartRow {
  /** The input that it changes. */
  readonly of: AnyInputName;
  /** What its cells hold. */
  readonly holds: 'quantity' | 'duration' | 'share' | 'count' | 'unit' | 'words';
  readonly phrases?: readonly string[];
  /** Whole headings, whose words come in just this order. */
  readonly exactly?: readonly string[];
  readonly unlike?: string;
}

const STOCK = 'in? stock? total? location? current? variant?';
export const NO_QUANTITY =
  'value|cost|price|date|safety|min|max|average|capacity|space|budget|id|no|number|count|time|rate';
/** The stages that a delivery goes through after it has left the supplier's hands, or our own margin. */
export const LATER_STAGES =
  'gr|processing|receipt|receiving|putaway|quarantine|picking|inspection|quality|qc|qa|customs|handling|safety|buffer|internal|admin|approval|extra';
const STAGES = `${LATER_STAGES}|transit|transport|transportation|shipping|freight|sea|ocean|air|production|manufacturing`;
const STAGE_WORDS = `${STAGES}? goods? in? house? inbound? warehouse? whse? order? purchase? po? supplier? vendor? clearance?`;
const VARIATION = 'cv|volatility|variability|variation|uncertainty';
const FLAG =
  'is? flag? flagged? for? indicator? status? purchase? order? at? plant? client? customer? level? y? n? yes? no? /?';
const PER = ['unit', 'unit quantity', 'quantity', 'uom', 'base', 'divisor', '/', '/ quantity'];

export const PARTS = {
  reserved_stock: {
    of: 'on_hand',
    holds: 'quantity',
    phrases: [
      `reserved|allocated|committed|assigned|earmarked|promised reserved|allocated|committed? hard|soft? ${STOCK} on? to? order? sale? customer? physical? /?`,
      'for assemblies',
      'on component lines',
    ],
    unlike: `${NO_QUANTITY}|purchase`,
  },
  backorders: {
    of: 'on_hand',
    holds: 'quantity',
    phrases: [`backorder|backlog|owed ${STOCK} on? open? order? customer? sale?`],
    unlike: `${NO_QUANTITY}|discount|share|supplier|vendor|purchase`,
  },
  open_sales_orders: {
    of: 'on_hand',
    holds: 'quantity',
    phrases: [
      `sale|customer order on|open|outstanding|unfilled|unshipped|quantity ${STOCK}`,
      `so on|open|quantity ${STOCK}`,
      'due out',
      `outgoing|unfulfilled|unshipped order? ${STOCK}`,
    ],
    unlike: `${NO_QUANTITY}|reserved`,
  },
  unusable_stock: {
    of: 'on_hand',
    holds: 'quantity',
    phrases: [
      `blocked|damaged|quarantine|unavailable|unusable|restricted|expired|hold on? use? quality? qc? ${STOCK}`,
      `quality inspection|control ${STOCK}`,
      `qc|inspection stock|quantity|in ${STOCK}`,
    ],
    unlike: NO_QUANTITY,
  },
  available_stock: {
    of: 'on_hand',
    holds: 'quantity',
    phrases: [`available|atp to? promise? sell? sale? net? physical? ${STOCK}`, `free stock|quantity|use to? ${STOCK}`],
    unlike: `${NO_QUANTITY}|virtual|projected|supplier|vendor`,
  },
  extra_on_order: {
    of: 'on_order',
    holds: 'quantity',
    phrases: [
      `transit|pipeline|extra on? order? transfer? and? goods? inbound? ${STOCK}`,
      'on|open production|work|transfer|assembly order',
      `on water ${STOCK}`,
      'in production|transfer quantity|stock|unit',
    ],
    unlike: `${NO_QUANTITY}|lead`,
  },
  extra_lead_time: {
    of: 'fixed_delay',
    holds: 'duration',
    phrases: [`${STAGES} time|lead time? lead? ${STAGE_WORDS}`, `${STAGES} ${STAGE_WORDS}`],
    exactly: ['days to purchase'],
    unlike: 'sd|variance|variability|variation|cv|demand|stock|cost|customer|sale|date|min|max|total',
  },
  demand_cv: {
    of: 'demand_std_dev',
    holds: 'share',
    phrases: [
      `${VARIATION} ${VARIATION}? coefficient? demand|usage|consumption|sale|forecast?`,
      'sd %|relative demand|usage|consumption|sale|forecast?',
    ],
    unlike: 'lead|price|cost',
  },
  lead_time_cv: {
    of: 'lead_time_std_dev',
    holds: 'share',
    phrases: [`lead time ${VARIATION} coefficient? supplier?`, 'lead time sd %|relative'],
    unlike: 'demand|usage',
  },
  price_unit: {
    of: 'unit_price',
    holds: 'count',
    // "Base price" and "Unit price" are prices.
    exactly: ['/', '/ quantity', ...['price', 'cost'].flatMap((price) => PER.map((words) => `${price} ${words}`))],
    phrases: ['pricing unit|quantity'],
    unlike: 'break|tier|sale',
  },
  purchase_unit: {
    of: 'order_multiple',
    holds: 'unit',
    phrases: ['purchase|order|ordering|buy|supplier|vendor|po uom|unit uom? code? primary?'],
  },
  stock_unit: {
    of: 'order_multiple',
    holds: 'unit',
    phrases: ['uom|unit uom? base|stock|stocking|primary? keeping? code?'],
  },
  purchase_factor: {
    of: 'order_multiple',
    holds: 'count',
    phrases: [
      'conversion|numerator factor|rate|ratio? uom|unit? purchase|order? to? base?',
      'factor|ratio uom|unit|purchase|pack|case?',
      '/ purchase|order|buy uom|unit base|stock? quantity?',
      'quantity / uom',
    ],
  },
  discontinued: {
    of: 'discontinued',
    holds: 'words',
    phrases: [`discontinued|deleted|blocked|inactive ${FLAG}`],
    unlike: 'sale|stock|quantity|date',
  },
  still_bought: {
    of: 'discontinued',
    holds: 'words',
    phrases: [`active|purchasable|orderable ${FLAG}`, 'can be purchase', 'purchase ok|allowed'],
    unlike: 'sale|date',
  },
  status: {
    of: 'discontinued',
    holds: 'words',
    phrases: ['status|lifecycle status? stage? phase? code? stock? purchase? plant? sp? specific? cross? variant?'],
  },
} as const satisfies Record<string, PartRow>;

export type PartName = keyof typeof PARTS;

export const isPart = (role: string): role is PartName => Object.keys(PARTS).includes(role);

/** Columns that bear on the order, and that no rule can apply. Each comes under the input that would settle it. */
export const BEARING_ON = {
  shelf_life: ['expiry', 'expired', 'perishable', 'remaining|rem shelf life'],
  discontinued: ['discontinued date'],
  on_hand: [
    'sale order',
    'picked|preorder|preorders|consignment|consigned',
    'pre order',
    'to ship|pick',
    'pending shipment',
    'net stock',
  ],
  on_order: [
    'purchase order',
    'outstanding|due|expected|confirmed|open quantity|order',
    'pending|awaiting receipt|receipts|delivery|order',
    'to receive',
    'not received',
    'supplier|vendor backorder',
    'wip|requisition|requisitions',
  ],
  min_order_value: ['min invoice', 'free freight|shipping|delivery', 'franco', 'carriage paid'],
  demand_std_dev: ['mape|wmape|wape'],
} as const satisfies Partial<Record<AnyInputName, readonly string[]>>;

/** The spans of time that a list may hold, and that are no part of a lead time or a shelf life. */
export const OTHER_DURATIONS = `stock|supply|cover|coverage|hand|stockout|out|since|ago|payment|terms|credit|warranty|guarantee|review|cycle|history|horizon|working|dio|dsi|doh|demand|usage|sale|sold|forecast|safety|fence|late|early|delay|variance|sd|per|/|periods|turnover|order|active|zero|no|with`;

/** Beside the column that is read, one with such a word is plainly another figure, and not a part of it. */
export const OTHER_FIGURES = 'min|max|last|previous|prior|opening|actual|customer|sale|target|old|quoted|count|number';
