// What the commonest doubts and errors are called where many items share one, and how to settle them.
import type { Code } from '../../model/issues';

/** `isAnswer` says that the fix is among the answers that the pane asks for. */
type Words = readonly [title: string, fix: string, isAnswer?: boolean];

const OWN_FORECAST = 'If you know better, give the item your own forecast.';
const MEND_CELL = 'Mend the cell in your table.';
const LAGS = "A steady plan does not follow that. This week's orders, from sales and stock, do.";

export const CAUSES: Readonly<Partial<Record<Code, Words>>> = {
  'no-such-item': [
    'The sales have no such item.',
    'Spell its code as the sales do. If it is new, give it a Demand or your own forecast.',
  ],
  'not-a-number': ['A cell holds no number.', MEND_CELL],
  'out-of-range': ['A figure is out of range.', MEND_CELL],
  'ambiguous-number': ['A figure can be read in two ways.', 'Enter it as a number.'],
  'too-short-to-forecast': ['There are too few sales to forecast from.', 'Add earlier sales.'],
  'rate-without-price': ['A price is missing.', 'Fill it in, or give one for the blank cells.', true],
  'items-lack-holding-cost': ["A supplier's item has no price.", 'Fill it in, or give one for the blank cells.', true],
  'items-lack-size': ['Freight needs weights or volumes.', "Add them to the items, or clear the supplier's freight."],
  'mode-lacks-distance': ['Freight has no distance.', 'Fill it in among the suppliers, or clear the mode.'],

  'short-before-delivery': [
    'Stock will run out before an order placed today can arrive.',
    'The fill rate shown holds only once that order has come. Order now, and ask for a faster delivery.',
  ],
  'no-stock-figure': [
    'There is no figure for the stock, so it is taken as 0.',
    'Add your items with their stock.',
    true,
  ],
  'order-overdue': ['An open order is overdue.', 'Chase it, then change its date or remove it.'],
  'orders-of-no-item': ['Some open orders match no item.', 'Spell their codes as the items do.'],
  'forecast-of-no-item': ['Some of your forecasts match no item.', 'They are kept, in case the item returns.'],
  'status-unknown': ['A status is not understood, and counts as still bought.', 'Say which are no longer bought.'],
  'no-such-supplier': ['The supplier is not among your suppliers.', 'Add a row for it to their table.'],
  'runs-out-while-waiting': [
    "Stock will run out before the supplier's next order arrives.",
    'That is too little to bring a whole order forward. If it cannot wait, type a quantity on the sheet.',
  ],
  'no-supplier-named': ['The item names no supplier.', 'Fill it in among the items.'],
  'unpriced-items': ["Items with no price do not count toward the supplier's minimum.", 'Fill in their prices.'],
  'items-left-out': ["The supplier's order leaves out items that have no plan.", 'Mend those items first.'],
  'order-cut-short': ['A limit keeps the order below what is needed.', 'Order more often.', true],
  'smallest-order-spoils': [
    'The smallest order will not sell in time.',
    'Ask for a smaller minimum, or stop stocking it.',
  ],
  'freight-not-counted': ['The emissions of freight are not all counted.', 'Give a mode, a distance and a weight.'],
  'item-repeats': ['The item stands in several rows.', 'Keep one row, or add a column of locations.'],
  'item-listed-twice': ['Several rows share the same open orders or forecast.', 'Keep one row for the item.'],
  'code-has-twin': ['The sales spell one code in two ways.', 'If they are one item, spell them alike.'],

  'history-is-stale': ['The sales end well before today.', 'Add the sales since then.'],
  'stopped-selling': ['The item has stopped selling, and is not ordered.', OWN_FORECAST],
  'never-sold': [
    'The item has never sold, and is not ordered.',
    'If it is new, it needs a Demand or your own forecast.',
  ],
  'few-periods-sold': ['A short history makes a rough forecast.', OWN_FORECAST],
  'blanks-at-end': ['The last periods are blank, and count as no sales.', 'Write NA where they are unknown.'],
  'returns-unmatched': [
    'Returns exceed the earlier sales, and are left out.',
    'Check them, or export from an earlier date.',
  ],
  'steady-without-sales': ['With no sales, the item is planned on its steady Demand.', OWN_FORECAST],
  'forecast-without-sales': ['Your forecast has no sales to show its errors.', 'Give the item a Min safety stock.'],
  'looks-dead': ['The item looks dead.', 'Leave it out, or mark it as discontinued.'],
  'looks-new': ['The item looks new, and its first periods count as 0.', 'Write NA in the periods before its launch.'],
  'short-history': ['A short history gives a rough fit.', 'Add earlier sales, if you have them.'],
  outlier: ['One large sale dominates.', 'Correct it in your sales if it will not recur.'],
  season: ['Sales have a season.', LAGS],
  'rising-trend': ['Sales are rising.', LAGS],
  'falling-trend': ['Sales are falling.', LAGS],

  'no-safety-stock': ['There is no safety stock.', 'Give a Demand std dev and a lead time, or add your sales.'],
  'lumpy-demand': [
    'Demand looks lumpy, so the service may fall short.',
    'Set Demand distribution to gamma on the sheet.',
  ],
  'order-lasts-years': ['One order lasts for years.', "Check the demand's period, the costs and any minimum order."],
  'order-below-one': ['The order is less than one unit.', 'Set Order multiple to 1 on the sheet.'],
  'orders-outnumber-reviews': ['Orders outnumber reviews.', 'Shorten the Review period, or check the Ordering cost.'],
};
