import type { InputRow } from './row';

/** Limits and carbon rules, which the paper lacks. For each, absent and 0 both mean "off". */
export const LIMIT_ROWS = {
  fix_order_quantity: {
    group: 'Fixed decisions',
    vocabulary: { exported: ['fixed lot size'] },
    inR: true,
    unit: 'units',
    meaning: 'Use this order quantity and optimise the rest.',
  },
  fix_production_rate: {
    group: 'Fixed decisions',
    unit: 'units/year',
    meaning: 'Use this production rate and optimise the rest.',
  },
  fix_shipments: {
    group: 'Fixed decisions',
    unit: 'per batch',
    meaning: 'Use this many shipments per batch and optimise the rest.',
    range: 'shipments',
  },
  min_order_quantity: {
    group: 'Limits',
    vocabulary: {
      also: ['min order quantity|size? supplier|vendor?', 'min purchase|buy quantity?'],
      exported: ['min lot size|quantity? order|purchase?', 'min supplier|vendor quantity'],
      unlike: 'value|amount|cost|point|level',
    },
    inR: true,
    unit: 'units',
    meaning: 'Smallest order allowed.',
  },
  max_order_quantity: {
    group: 'Limits',
    vocabulary: {
      also: ['max order quantity|size?'],
      exported: ['max lot size|quantity? order|purchase?'],
      unlike: 'value|amount|cost|point|level',
    },
    inR: true,
    unit: 'units',
    meaning: 'Largest order allowed, such as a truck or a shelf.',
  },
  order_multiple: {
    group: 'Limits',
    vocabulary: {
      also: [
        'pack|case|carton size|quantity',
        'case pack size|quantity?',
        'order|pack|lot multiple',
        'unit / pack|case|carton|box',
      ],
      exported: [
        'rounding value|quantity order?',
        'reorder|purchase multiple',
        'order|purchase increment',
        'quantity / pack|case|carton|box',
      ],
      weak: ['multiple'],
      unlike: 'cost|price|weight',
    },
    inR: true,
    unit: 'units',
    meaning: 'Pack size: the order is a whole number of these.',
  },
  min_production_rate: { group: 'Limits', unit: 'units/year', meaning: 'Slowest that the line can run.' },
  max_production_rate: { group: 'Limits', unit: 'units/year', meaning: 'Fastest that the line can run.' },
  min_shipments: { group: 'Limits', unit: 'per batch', meaning: 'Fewest shipments per batch.', range: 'shipments' },
  max_shipments: { group: 'Limits', unit: 'per batch', meaning: 'Most shipments per batch.', range: 'shipments' },
  min_safety_factor: {
    group: 'Limits',
    inR: true,
    unit: 'std devs',
    meaning: 'Least safety stock, in standard deviations of lead-time demand.',
  },
  emission_base: {
    group: 'Carbon rules',
    vocabulary: {
      exported: ['carbon footprint? embodied? intensity? factor? cradle? to? gate?'],
      unlike: 'price|cost|tax|total',
    },
    inR: true,
    symbols: ['e0'],
    unit: 'tonnes/unit',
    meaning: 'Emissions per unit that depend on speed are e0 + e1·P + e2·P². This is e0.',
  },
  emission_rate_linear: {
    group: 'Carbon rules',
    symbols: ['e1'],
    unit: 'tonnes/unit per unit of rate',
    meaning: 'e1 in e0 + e1·P + e2·P². It may be negative, if that sum never is.',
    range: 'any',
  },
  emission_rate_quadratic: {
    group: 'Carbon rules',
    symbols: ['e2'],
    unit: 'tonnes/unit per unit of rate²',
    meaning: 'e2 in e0 + e1·P + e2·P².',
  },
  emission_allowance: {
    group: 'Carbon rules',
    inR: true,
    unit: 'tonnes/year',
    meaning: 'Emissions that are free of the penalty. At 0 the penalty is on every tonne.',
  },
  emission_penalty: {
    group: 'Carbon rules',
    inR: true,
    unit: '$/tonne',
    meaning: 'Charged on top of the price, on each tonne above the allowance.',
  },
  max_emissions: { group: 'Carbon rules', inR: true, unit: 'tonnes/year', meaning: 'A hard cap on emissions.' },
} as const satisfies Record<string, InputRow>;
