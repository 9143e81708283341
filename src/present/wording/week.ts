// What the pane says of a week's orders, and of what a refresh has changed.
import type { Period } from '../../demand/series';
import { counted, listOf } from '../../model/text';
import type { TableName } from '../week/setup';
import { dateInWords } from './dates';

const TABLE_LABELS: Readonly<Record<TableName, string>> = {
  items: 'items',
  sales: 'sales',
  suppliers: 'suppliers',
  openOrders: 'open orders',
};

const NAMES_SHOWN = 3;

function some(names: readonly string[]): string {
  const more = names.length - NAMES_SHOWN;
  return listOf(more > 1 ? [...names.slice(0, NAMES_SHOWN), `${more.toLocaleString('en-US')} more`] : names);
}

const quotedAll = (names: readonly string[]): string => some(names.map((name) => `"${name}"`));
const quantities = (count: number): string => (count === 1 ? 'The quantity' : `The ${count} quantities`);

export const WEEK = {
  'table-lost': (table: TableName, sheet: string, headings: readonly string[]) =>
    `The ${TABLE_LABELS[table]} are no longer on "${sheet}", and no new sheet has their headings: ${quotedAll(headings)}. Paste them again, or choose Change answers.`,
  'table-has-no-room': (sheet: string, cell: string) =>
    `The table on "${sheet}" must grow over cell ${cell}, which is not empty. Move what is there, then refresh again.`,
  'no-items-to-order': () => 'The table of items has no rows. Paste them again, then refresh.',
  'stored-unreadable': () =>
    "This workbook's answers were stored by a newer SSCM, or are damaged. Update SSCM, or plan from your data again.",
  'tables-have-changed': () => 'Your tables have changed since these orders were written. Refresh them first.',
  'orders-sheet-lost': () =>
    'The sheet of orders is gone, or has lost its Item or Order heading. Refresh writes it again.',
  'bad-quantity': (item: string, cell: string) => `The order for ${item}, in cell ${cell}, is no number of 0 or more.`,
  'edits-not-ordered': (count: number, cell: string) =>
    `Only the yellow quantities count here. What you typed in ${count === 1 ? cell : `${count} other places, from ${cell} on,`} does not.`,

  'table-moved': (table: TableName, sheet: string) => `The ${TABLE_LABELS[table]} now come from "${sheet}".`,
  'table-rows': (table: TableName, more: number) =>
    `The ${TABLE_LABELS[table]} have ${counted(Math.abs(more), 'row')} ${more > 0 ? 'more' : 'fewer'}.`,
  'table-figures': (table: TableName) => `The ${TABLE_LABELS[table]} have changed.`,
  'columns-moved': (table: TableName) => `Columns of the ${TABLE_LABELS[table]} have moved.`,
  'columns-new': (table: TableName, headings: readonly string[]) =>
    `New among the ${TABLE_LABELS[table]}' columns: ${quotedAll(headings)}.`,
  'columns-gone': (table: TableName, headings: readonly string[]) =>
    `Gone from the ${TABLE_LABELS[table]}' columns: ${quotedAll(headings)}. The orders are planned without.`,
  'history-shorter': (periods: number, before: number, period: Period) =>
    `The sales cover ${counted(periods, period)}, and covered ${before} before. The forecast needs the whole history, not only the latest sales.`,
  'items-new': (names: readonly string[]) => `New on the list: ${some(names)}.`,
  'items-gone': (names: readonly string[]) => `No longer on the list: ${some(names)}.`,
  'date-moved': (date: number) => `The date is now ${dateInWords(date)}.`,
  'stock-stands': () =>
    'The sales are newer, but the items and their stock are as they were. Paste those too, and refresh again.',
  'date-went-back': (date: number, before: number) =>
    `The date has gone back from ${dateInWords(before)} to ${dateInWords(date)}. Check that these are your newest tables.`,
  'date-stands': (date: number) => `The date is still ${dateInWords(date)}. Change it if the stock was counted later.`,
  'suggestions-changed': (count: number) => `The suggested order has changed for ${counted(count, 'item')}.`,
  'quantities-kept': (count: number) =>
    `${quantities(count)} that you typed still ${count === 1 ? 'stands' : 'stand'}.`,
  'quantities-set-aside': (count: number, sheet: string) =>
    `${quantities(count)} that you typed ${count === 1 ? 'was' : 'were'} for an earlier date or stock, and ${count === 1 ? 'is' : 'are'} now on "${sheet}".`,
  'edits-set-aside': (count: number, sheet: string) =>
    `What you typed in ${counted(count, 'other place')} is now on "${sheet}". To change a price or a stock, change your own table.`,
  'nothing-changed': () => 'Nothing has changed.',
};
