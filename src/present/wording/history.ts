// The layout, the items and the quantities of a history.
import type { Period } from '../../demand/series';
import type { Cell } from '../../import/cell';
import type { Headed } from '../../import/figures';
import { SalesHistory } from '../../import/history/history';
import type { Role } from '../../import/table/spec';
import { counted, listOf } from '../../model/text';
import { headings, quote } from './parts';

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

export const HISTORY = {
  'history-empty': () => 'The history is empty.',
  'no-dates': () =>
    'The history has no dates or periods. It needs a column of dates, or a header row of periods, such as 2025-03 or Week 1; or it can be one row or column of numbers.',
  'no-sales-figures': () => 'The history has no sales figures.',
  'empty-end': () =>
    'The history ends in thousands of empty cells, which would count as periods. Select only the cells in use.',
  'several-columns': (role: 'date' | 'item' | 'quantity', columns: readonly Headed[]) =>
    `Several columns of the history could be the ${role}: ${headings(columns)}. Say which is the ${role} column.`,
  'no-such-column': (table: 'history' | 'table', heading: Cell, columns: readonly Headed[]) =>
    `The ${table} has no column ${quote(heading)}; it has ${headings(columns)}.`,
  'column-without-dates': (column: Headed) => `The column ${headings([column])} holds no dates.`,
  'column-without-heading': (index: number) =>
    `Column ${index + 1} of the history has numbers, but no heading to say what they are.`,
  'no-quantity-column': (figures: readonly Headed[]) =>
    `The history has dates, but no column of quantities${figures.length > 0 ? `; ${headings(figures)} may be something else` : ''}. Head the units sold "Quantity".`,
  'no-item-column': () => 'The history has several rows of sales, but no column that names their items.',
  'sale-without-item': (place: string, cell: Cell) =>
    `The item at ${place} ${cell === 0 ? 'is blank' : `holds ${quote(cell)}`}, but its row has sales. Name the item.`,
  'quantity-not-in-units': (place: string, cell: Cell) =>
    `The quantity at ${place} is ${quote(cell)}; it must be a number of units.`,

  'not-read-as-sales': (columns: readonly Headed[]) => `Not read as sales: ${headings(columns)}.`,
  'summed-as-one-item': (column: Headed) =>
    `All rows were summed as one item; if ${headings([column])} names the items, head it "Item".`,
  'columns-summed': () => 'Columns with the same heading were summed.',
  'rows-summed': (count: number, heading: Cell) =>
    `Summed ${counted(count, 'row')} with an earlier row of the same ${heading ? quote(heading) : 'item'}.`,
  'returns-exceed-sales': (count: number, period: Period) =>
    `Returns exceed sales in ${counted(count, period)}, taken as 0.`,
  'mixed-measures': (measures: readonly string[]) =>
    `Quantities in ${listOf(measures.map(quote))} were summed as they stand.`,

  'row-names-no-item': (count: number) => `The history has ${count} items, so the row must name its item.`,
  'item-unreadable': (cell: Cell) => `The item holds ${quote(cell)}; it must be a name.`,
  'no-such-item': (name: string) => `The history has no item ${quote(name)}.`,
  'only-series-used': () => 'The history names no item, so its one series is used.',
};
