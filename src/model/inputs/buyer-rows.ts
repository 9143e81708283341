import { type InputRow, numbered } from './row';

export const DISTRIBUTIONS = ['normal', 'worst case', 'gamma'] as const;
export const BREAK_KINDS = ['all units', 'incremental'] as const;
export const BREAK_NUMBERS = [1, 2, 3, 4, 5] as const;

/** Service, timing and prices, which the paper lacks. For each, absent and 0 both mean "off". */
export const BUYER_ROWS = {
  demand_distribution: {
    group: 'Service and timing',
    inR: true,
    unit: '',
    meaning: 'How demand varies. Blank is the worst case in B and L, and normal in R. Gamma suits lumpy demand, in R.',
    choices: DISTRIBUTIONS,
  },
  min_service_level: {
    group: 'Service and timing',
    vocabulary: {
      also: ['service level target|desired|required|min? cycle?'],
      weak: ['service target?'],
      unlike: 'actual|achieved',
    },
    inR: true,
    unit: 'share',
    meaning: 'Least chance that a delivery cycle has no shortage.',
    range: 'belowOne',
  },
  min_fill_rate: {
    group: 'Service and timing',
    vocabulary: { also: ['fill rate target|desired|required|min'], near: ['fill rate'], unlike: 'actual|achieved' },
    inR: true,
    unit: 'share',
    meaning: 'Least share of demand served from stock.',
    range: 'belowOne',
  },
  lead_time_std_dev: {
    group: 'Service and timing',
    vocabulary: {
      also: ['lead time sd supplier|vendor?'],
      near: ['lead time variance|variability|variation'],
      unlike: 'demand|usage',
    },
    inR: true,
    unit: 'years',
    meaning: 'Standard deviation of the lead time.',
  },
  review_period: {
    group: 'Service and timing',
    vocabulary: { also: ['review period|interval|cycle|time'], weak: ['review'] },
    inR: true,
    unit: 'years',
    meaning: 'Time between looks at the stock; 0 is continuous.',
  },
  days_per_year: {
    group: 'Service and timing',
    vocabulary: { also: ['working day year'] },
    inR: true,
    unit: 'days',
    meaning: 'Days in a year, wherever a figure is in days: 365, unless you count working days.',
    range: 'days',
  },
  unit_price: {
    group: 'Price and stock',
    vocabulary: {
      also: ['unit cost|price purchase|landed?', 'purchase|buy|landed|supplier|vendor price|cost', 'cost price'],
      exported: [
        'moving|valuation price|cost unit?',
        'direct cost unit?',
        'purchase price|cost net unit?',
        'unit price|cost net',
        'variant cost',
      ],
      weak: ['cost|price net?'],
      unlike: 'retail|selling|sell|sale|list|total|break|tier|holding|carrying',
    },
    inR: true,
    unit: '$/unit',
    meaning: 'What the retailer pays for a unit.',
  },
  holding_rate: {
    group: 'Price and stock',
    vocabulary: { also: ['holding|carrying rate|% cost? stock? value|price?'] },
    inR: true,
    unit: 'per year',
    meaning: 'Yearly cost of stock as a share of its price. It applies where there is no retailer holding cost.',
  },
  on_hand: {
    group: 'Price and stock',
    vocabulary: {
      also: ['on hand stock? current|total?', 'in stock current|total?', 'stock current|available|quantity level?'],
      exported: [
        'unrestricted use? stock?',
        'stock physical|actual|closing|total|variant|warehouse|balance',
        'on hand location|physical|balance',
      ],
      weak: ['stock level?'],
      unlike: 'average|expected|planned|safety|min|max|value|cost|day|week|month|out',
    },
    inR: true,
    unit: 'units',
    meaning: 'Stock now, less what customers are waiting for. It serves only to say what to order now.',
    range: 'any',
  },
  on_order: {
    group: 'Price and stock',
    vocabulary: {
      also: ['on order stock? total?', 'inbound|incoming stock|order?', 'open|outstanding order|po purchase?'],
      exported: [
        'ordered open|outstanding? purchase|supplier? total?',
        'on po|order purchase|supplier|location? open? total?',
        'po quantity',
        'open|outstanding order supplier',
        'scheduled|expected receipt|receipts',
        'due in',
      ],
      unlike: 'value|cost|date|freight',
    },
    inR: true,
    unit: 'units',
    meaning: 'Ordered and not yet delivered. It serves only to say what to order now.',
  },
  price_breaks: {
    group: 'Price breaks',
    models: [],
    inR: true,
    unit: '',
    meaning: "Whether a break's price applies to all units of an order (if blank), or only to those past the break.",
    choices: BREAK_KINDS,
  },
  ...numbered(BREAK_NUMBERS, (index) => ({
    'break_#_quantity': {
      group: 'Price breaks',
      vocabulary: { also: [`price? break|tier ${index} quantity min?`] },
      models: [],
      inR: true,
      unit: 'units',
      meaning: `The order from which price ${index} applies. Quantities rise from break to break.`,
    },
    'break_#_price': {
      group: 'Price breaks',
      vocabulary: { also: [`break|tier ${index} price|cost`] },
      models: [],
      inR: true,
      unit: '$/unit',
      meaning: `The price from break ${index} upward. Prices fall from break to break.`,
    },
  })),
} as const satisfies Record<string, InputRow>;
