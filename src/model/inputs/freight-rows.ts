import { FREIGHT_MODES } from '../freight';
import { EXPRESS_NUMBERS } from './extension-rows';
import { type InputRow, numbered } from './row';

const FREIGHT = { group: 'Freight', inR: true, incidental: true } as const;
const NOT_ONE_UNIT = 'total|order|shipment|case|carton|box|pack|pallet|min|max|annual|sale|volumetric';

/** How the goods travel, from which their emissions follow. For each, absent and 0 both mean "off". */
export const FREIGHT_ROWS = {
  freight_mode: {
    ...FREIGHT,
    vocabulary: {
      also: ['transport|transportation|freight|shipping|shipment|ship|delivery mode|modes|method|via|by'],
      weak: ['mode|transport|freight|vehicle'],
    },
    unit: '',
    meaning:
      "How the goods travel: in a shared load, or in a whole vehicle. Its emissions are estimated from the UK government's factors (DESNZ, 2026; Open Government Licence v3.0).",
    choices: FREIGHT_MODES,
  },
  freight_distance: {
    ...FREIGHT,
    vocabulary: {
      also: ['distance transport|freight|shipping|delivery|supplier|vendor? km|kilometres|kilometers|mi|miles?'],
      weak: ['km|kilometres|kilometers|miles transport|freight|shipping|delivery|supplier|vendor?'],
      unlike: 'total|annual|cost',
    },
    unit: 'km',
    meaning: 'How far the goods travel, one way.',
  },
  unit_weight: {
    ...FREIGHT,
    vocabulary: {
      also: ['weight|mass unit|gross|shipping?', 'kg|lb|lbs|g|grams|tonnes / unit'],
      weak: ['weight net unit?'],
      unlike: NOT_ONE_UNIT,
    },
    unit: 'tonnes',
    meaning: 'The weight of one unit, with its packaging.',
  },
  vehicle_capacity: {
    ...FREIGHT,
    vocabulary: { also: ['vehicle|truck|lorry|container capacity|payload weight|max?', 'payload max?'] },
    unit: 'tonnes',
    meaning: "What one truck or container takes. Blank is a whole truck's usual load, and otherwise no limit.",
  },
  ...numbered(EXPRESS_NUMBERS, (index) => ({
    'express_#_mode': {
      ...FREIGHT,
      group: 'Faster delivery',
      unit: '',
      meaning: `The freight mode of option ${index}, if it is another.`,
      choices: FREIGHT_MODES,
    },
    'express_#_distance': {
      ...FREIGHT,
      group: 'Faster delivery',
      unit: 'km',
      meaning: `The freight distance of option ${index}, if it is another.`,
    },
  })),
} as const satisfies Record<string, InputRow>;

const SUPPLIER = { group: 'Suppliers', models: [], onlyInOrders: true, incidental: true } as const;

/** What orders from one supplier share. Of these, model R reads only the minimum order value. */
export const SUPPLIER_ROWS = {
  supplier_order_cost: {
    ...SUPPLIER,
    vocabulary: { also: ['supplier|vendor|joint|major order|ordering|po cost fixed?'], unlike: 'total|unit|line' },
    unit: '$/order',
    meaning: "The cost of an order, whatever is on it. An item's ordering cost is then the cost of its line.",
  },
  min_order_value: {
    ...SUPPLIER,
    limitsOrder: true,
    vocabulary: {
      also: ['min order|purchase|po value|amount|spend supplier|vendor?', 'min spend', 'mov'],
      exported: ['min order'],
    },
    unit: '$',
    meaning: 'The least that an order from the supplier may be worth.',
  },
  vehicle_cost: {
    ...SUPPLIER,
    vocabulary: { also: ['vehicle|truck|lorry|container|truckload cost|price freight?'], unlike: 'total|unit' },
    unit: '$',
    meaning: 'The price of each truck or container.',
  },
  vehicle_volume: {
    ...SUPPLIER,
    vocabulary: { also: ['vehicle|truck|lorry|container volume|cube capacity? m? 3? cbm|ft|cubic?'] },
    unit: 'm³',
    meaning: 'The room in one truck or container.',
  },
  unit_volume: {
    ...SUPPLIER,
    vocabulary: {
      also: ['volume|cube unit? m 3', 'volume|cube unit? ft 3', 'volume? unit? cbm|cuft', 'volume|cube unit'],
      unlike: NOT_ONE_UNIT,
    },
    unit: 'm³',
    meaning: 'The room that one unit takes.',
  },
  last_order: {
    ...SUPPLIER,
    vocabulary: { also: ['last order|ordered|po date|placed?'], unlike: 'quantity|value|cost|price' },
    unit: 'date',
    meaning: 'The date of the last order from the supplier, from which ORDERS follows its cycle.',
  },
} as const satisfies Record<string, InputRow>;
