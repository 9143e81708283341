// The layout, the items and the quantities of a history.
import type { Period } from '../../demand/series';
import type { Cell } from '../../import/cell';
import type { Headed, PlacedCell } from '../../import/figures';
import { SalesHistory } from '../../import/history/history';
import type { Role } from '../../import/table/spec';
import { counted, figure, listOf } from '../../model/text';
import { choice, headings, orBlank, quote, rowChoice, someOf } from './parts';

/** Which cells were read as what, such as `dates in "Day" and quantities in "Qty"`. */
export function describeLayout({ layout, spec: { columns = [] } }: SalesHistory): string {
  const inRole = (lead: string, role: Role): string[] => {
    const some = columns.filter((column) => column.role === role);
    return some.length > 0
      ? [`${lead} in ${headings(some.map(({ heading = 0, column = 0 }) => ({ cell: heading, index: column })))}`]
      : [];
  };
  if (layout === 'bare') return 'one series of numbers, oldest first';
  if (layout === 'wide') return ['a column for each period', ...inRole('items', 'item')].join(', and ');
  const sales = layout === 'tall' ? ['a column for each item'] : inRole('quantities', 'quantity');
  return listOf([...inRole('dates', 'date'), ...inRole('items', 'item'), ...sales]);
}

export function describeHistory(history: SalesHistory): string {
  const { items, labels, period } = history;
  const periods = `${counted(labels.length, period)} from ${labels[0]} to ${labels[labels.length - 1]}`;
  return `${counted(items.length, 'item')} over ${periods}; ${describeLayout(history)}.`;
}

const columnChoice = (role: string, column?: Headed): string =>
  column?.cell === 0
    ? `the choice "${role}", ${column.index + 1}`
    : choice(role, typeof column?.cell === 'object' || !column ? 'its heading' : String(column.cell));
const inColumn = (column?: Headed): string => (column ? ` in ${headings([column])}` : '');
const whose = (column: Headed, values: readonly string[]): string =>
  `whose ${headings([column])} is ${values.length === 0 ? 'filled in' : someOf(values.map(value), undefined, 'or')}`;
const value = (text: string): string => (text === '' ? 'blank' : quote(text));
const chooseRows = (column: Headed, values: readonly string[]): string =>
  `Say which are sales, as with ${rowChoice('keep', column, values[0]!)}, or "drop" for those that are not.`;

export const HISTORY = {
  'history-empty': () => 'The history is empty.',
  'no-dates': () =>
    'The history has no dates or periods. It needs a column of dates, or a header row of periods, such as 2025-03 or Week 1; or it can be one row or column of numbers.',
  'no-sales-figures': () => 'The history has no sales figures.',
  'empty-end': () =>
    'The history ends in thousands of empty cells, which would count as periods. Select only the cells in use.',
  'several-columns': (role: 'date' | 'item' | 'quantity', columns: readonly Headed[]) =>
    `Several columns of the history could be the ${role}: ${headings(columns)}. Say which, with ${columnChoice(role, columns[0])}.`,
  'no-such-column': (table: 'history' | 'table', heading: Cell, columns: readonly Headed[]) =>
    `The ${table} has no column ${quote(heading)}; it has ${headings(columns)}.`,
  'column-without-dates': (column: Headed) => `The column ${headings([column])} holds no dates.`,
  'column-without-heading': (index: number) =>
    `Column ${index + 1} of the history has numbers, but no heading to say what they are.`,
  'no-quantity-column': (figures: readonly Headed[]) =>
    `The history has dates, but no column of quantities${figures.length > 0 ? `; ${headings(figures)} may be something else` : ''}. Name the units sold with ${columnChoice('quantity', figures[0])}.`,
  'no-item-column': () => 'The history has several rows of sales, but no column that names their items.',
  'sale-without-item': (place: string, cell: Cell) =>
    `The item at ${place} ${cell === 0 ? 'is blank' : `holds ${quote(cell)}`}, but its row has sales. Name the item.`,
  'quantity-not-in-units': (place: string, cell: Cell) =>
    `The quantity at ${place} is ${quote(cell)}; it must be a number of units.`,

  'not-read-as-sales': (columns: readonly Headed[]) => `Not read as sales: ${headings(columns)}.`,
  'summed-as-one-item': (column: Headed) =>
    `All rows were summed as one item; if ${headings([column])} names the items, say so with ${columnChoice('item', column)}.`,
  'columns-summed': () => 'Columns with the same heading were summed.',
  'rows-summed': (count: number, heading: Cell) =>
    `Summed ${counted(count, 'row')} with an earlier row of the same ${heading ? quote(heading) : 'item'}.`,
  'returns-unmatched': (units: number) =>
    `Returns of ${figure(units)} find no earlier sale to take back, and are left out.`,
  'mixed-measures': (column: Headed, units: readonly string[]) =>
    `The item's quantities are in ${listOf(units.map((unit) => quote(unit || 'pieces')))} (${headings([column])}), which cannot be summed. Convert them with ${choice('factor', `${units.find(Boolean)}=12`)}, or name a column of factors.`,
  'converted-by-factor': (column: Headed) => `Quantities are multiplied by ${headings([column])}.`,
  'ambiguous-quantity': ([cell, place]: PlacedCell, withPoint: number, withComma: number) =>
    `The quantity at ${place} is ${quote(cell)}, which is ambiguous: the separator may mark decimals or thousands (${withPoint} or ${withComma}). Settle it with ${choice('decimal', '.')} or ",".`,
  'quantity-taken': (taken: Headed, others: readonly Headed[]) =>
    `The sales are read from ${headings([taken])}, and not from ${headings(others)}.`,
  'quantity-is-average': (column: Headed) =>
    `${headings([column])} is an average, which hides how much sales vary. Name the sales with the choice "quantity".`,
  'quantity-may-be-money': (column: Headed, examples: readonly Cell[]) =>
    `${headings([column])} is read as units, but looks like money (${examples.map(quote).join(', ')}). Name the units with the choice "quantity", even if they are these.`,
  'running-undone': (column: Headed) =>
    `${headings([column])} is a running total, so each period's sales are its rise.`,
  'looks-running': (column: Headed) =>
    `${headings([column])} only ever rises, as a running total does. If it is each period's own sales, say so with ${columnChoice('quantity', column)}.`,
  'items-look-like-documents': (column: Headed) =>
    `Each value of ${headings([column])} has one date, as a document's number has. Name the items with the choice "item", or with ${choice('item', 'none')}.`,
  'items-are-sums': (names: readonly string[], column?: Headed) =>
    `${someOf(names.map(quote), 3)} ${names.length > 1 ? 'are sums' : 'is the sum'} of other rows, and so may be no item.${column ? ` Leave it out with ${rowChoice('drop', column, names[0]!)}.` : ''}`,
  'items-from-headings': () => 'Each item is named by the heading above its rows.',
  'filled-down': (columns: readonly Headed[]) => `Blanks in ${headings(columns)} are taken from the line above.`,
  'rows-without-item': (count: number, column?: Headed) =>
    `Left out ${counted(count, 'row')} with no item${inColumn(column)}.`,
  'rows-left-out': (count: number, column: Headed, values: readonly string[]) =>
    `Left out ${counted(count, 'row')} ${whose(column, values)}.`,
  'rows-as-returns': (count: number, column: Headed, values: readonly string[]) =>
    `Took ${counted(count, 'row')} ${whose(column, values)} as returns.`,
  'rows-not-chosen': (count: number, column: Headed) =>
    `Left out ${counted(count, 'row')} by ${headings([column])}, as chosen.`,
  'chosen-value-unseen': (column: Headed, values: readonly string[]) =>
    `The history has no row ${whose(column, values)}.`,
  'kinds-unclear': (column: Headed, values: readonly string[]) =>
    `${headings([column])} mixes kinds of rows: ${someOf(values.map(value), 12)}. ${chooseRows(column, values)}`,
  'kinds-summed': (column: Headed, values: readonly string[]) =>
    `The rows ${whose(column, values)} all count as sales. ${chooseRows(column, values)}`,
  'stages-differ': (column: Headed, counted: readonly string[], others: readonly string[]) =>
    `The rows ${whose(column, others)} are taken to repeat those of ${listOf(counted.map(value))}, but their units differ. ${chooseRows(column, others)}`,
  'sign-turned': (column?: Headed) => `Sales are negative${inColumn(column)}, so the signs were turned.`,
  'signs-mixed': (column: Headed | undefined, negatives: number, all: number) =>
    `${negatives} of ${all} quantities${inColumn(column)} are negative, and are taken as returns. If they are the sales, use ${choice('sign', 'negative')}.`,
  'inflows-unclear': (column: Headed | undefined, count: number, areReceipts: boolean) =>
    `Sales are negative${inColumn(column)}, and ${count} positive ${count > 1 ? 'quantities are' : 'quantity is'} ${areReceipts ? 'left out as receipts' : 'taken as returns'}. Settle it with ${choice('sign', 'negative')} for returns, or "negative only" for receipts.`,
  'out-of-stock': (count: number, period: Period) =>
    `The item was out of stock in ${counted(count, period)}, whose sales are unknown.`,
  'new-item': (count: number, period: Period) =>
    `The item looks new, so the ${counted(count, period)} before its first sale are unknown.`,
  'spellings-summed': (names: readonly string[]) => `${listOf(names.map(quote))} are taken as one item.`,
  'matched-loosely': (name: string) => `The history has the item as ${quote(name)}.`,
  'code-has-twin': (name: string) => `The history also has ${quote(name)}, which is taken as another item.`,
  'no-such-location': (name: string, column: Headed, location: string) =>
    `The history has no row of ${quote(name)} ${whose(column, [location])}.`,
  'item-repeats': (name: string, location?: Headed) =>
    `${quote(name)} stands in several rows${location ? `, which the history cannot tell apart by ${headings([location])}` : ''}, and each is planned for all of its demand.`,
  'other-locations': (column: Headed, location: string, count: number) =>
    `The sales are those of ${count} places in ${headings([column])}. For ${quote(location)} alone, read them with ${rowChoice('keep', column, location)}.`,
  'choice-needs-column': (name: string, given: Cell) =>
    `The choice "${name}" is ${quote(given)}; it must be a heading and a value, such as "Status=Cancelled".`,
  'choice-lacks-value': (name: string) => `Choices come in pairs of a name and a value, but "${name}" has no value.`,
  'history-read': describeHistory,
  'more-items': (count: number) => `The like holds for ${counted(count, 'more item')}.`,
  'bad-factor': (factor: number) => `The factor is ${orBlank(factor)}; it must be more than 0.`,

  'row-names-no-item': (count: number) => `The history has ${count} items, so the row must name its item.`,
  'item-unreadable': (cell: Cell) => `The item holds ${quote(cell)}; it must be a name.`,
  'no-such-item': (name: string) => `The history has no item ${quote(name)}.`,
  'only-series-used': () => 'The history names no item, so its one series is used.',
};
