import type { InputRow } from './row';

const ORDERS_ONLY = { group: 'Orders', models: [], onlyInOrders: true } as const;

/** What the week's orders take besides model R's inputs. */
export const ORDER_ROWS = {
  today: {
    ...ORDERS_ONLY,
    unit: 'date',
    meaning: "The day of the stock figures. If absent, the day after the history ends, or the forecast's first day.",
  },
  min_safety_stock: { ...ORDERS_ONLY, unit: 'units', meaning: 'The least safety stock, whatever the target needs.' },
  shelf_life: {
    ...ORDERS_ONLY,
    limitsOrder: true,
    vocabulary: { also: ['shelf life total?'], unlike: 'min|rem|remaining' },
    unit: 'years',
    meaning: 'No order holds more than will sell in this time.',
  },
  discontinued: {
    ...ORDERS_ONLY,
    limitsOrder: true,
    unit: 'yes or no',
    meaning: 'Such an item orders only what customers are owed.',
  },
} as const satisfies Record<string, InputRow>;
