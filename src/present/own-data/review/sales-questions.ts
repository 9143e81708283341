// What the reader of a history refuses or doubts, as questions. Its own sentences name the choices of a formula instead.
import type { Headed } from '../../../import/figures';
import type { HistoryChoice, HistoryChoiceName } from '../../../import/history/choices';
import type { Code, Figures, Issue } from '../../../model/issues';
import { counted, listOf } from '../../../model/text';
import { headings, placed, quote, someOf } from '../../wording/parts';

export interface SalesQuestion {
  /** The choice that answers it. */
  readonly about: HistoryChoiceName | 'period';
  /** What raised it. */
  readonly why: string;
  /** The columns to offer first, or the one whose values are asked about. */
  readonly columns?: readonly Headed[];
  /** The values to leave out, or the units of measure that need a factor. */
  readonly values?: readonly string[];
}

type Asks = { readonly [Of in Code]?: (...figures: Figures<Of>) => SalesQuestion | undefined };

const name = (column?: Headed): string => (column ? headings([column]) : 'the quantities');
const about = (choice: SalesQuestion['about'], why: string, ...columns: Headed[]): SalesQuestion => ({
  about: choice,
  why,
  columns,
});

const ASKS: Asks = {
  'several-columns': (role, columns) => about(role, `It could be ${someOf(columns.map(name), 4, 'or')}.`, ...columns),
  'no-dates': () => about('date', 'No column of dates was found, and no header row of periods.'),
  'no-item-column': () => about('item', 'No column was found that names the items.'),
  'no-quantity-column': (figures) => about('quantity', 'No heading says that it is the units sold.', ...figures),
  'summed-as-one-item': (column) =>
    about('item', `All rows are summed as one item, but ${name(column)} may name them.`, column),
  'items-look-like-documents': (column) =>
    about('item', `Each value of ${name(column)} has one date, as a document's number has.`, column),
  'quantity-is-average': (column) =>
    about('quantity', `${name(column)} is an average, which hides how much sales vary.`, column),
  'quantity-may-be-money': (column, examples) =>
    about('quantity', `${name(column)} is read, but looks like money (${examples.map(quote).join(', ')}).`, column),
  'looks-running': (column) => about('quantity', `${name(column)} only ever rises, as a running total does.`, column),
  'period-twice': (one, other) => about('quantity', `${placed(one)} and ${placed(other)} head the same period.`),

  'kinds-unclear': (column) => about('keep', `${name(column)} mixes kinds of rows.`, column),
  'kinds-summed': (column, values) =>
    about('keep', `${listOf(values.slice(0, 3).map(quote))} may be no sales, but are counted.`, column),
  'stages-differ': (column, kept, others) =>
    about(
      'keep',
      `${listOf(others.map(quote))} seem to repeat ${listOf(kept.map(quote))}, but their units differ.`,
      column,
    ),
  'other-locations': (column, location, count) =>
    about(
      'keep',
      `The sales are those of ${count} places, and the items are only those of ${quote(location)}.`,
      column,
    ),
  'items-are-sums': (names, column) =>
    column && {
      ...about(
        'drop',
        `${someOf(names.map(quote), 3)} ${names.length > 1 ? 'are sums' : 'is the sum'} of other rows.`,
        column,
      ),
      values: names,
    },
  'not-a-date': ([cell, place], column) => ({
    ...about('drop', cell === 0 ? `The date at ${place} is blank.` : `${placed([cell, place])} is not a date.`, column),
    values: [typeof cell === 'object' ? cell.description : String(cell || '')],
  }),

  'signs-mixed': (_, negatives, all) =>
    about('sign', `${negatives} of ${all} quantities are negative, and are taken as returns.`),
  'inflows-unclear': (_, count, areReceipts) =>
    about(
      'sign',
      `Sales are negative, and the positive figures (${count}) are ${areReceipts ? 'left out as receipts' : 'taken as returns'}.`,
    ),
  'ambiguous-quantity': (cell, withPoint, withComma) =>
    about('decimal', `${placed(cell)} may be ${withPoint} or ${withComma}.`),
  'ambiguous-date-order': (date, [dayFirst], [monthFirst]) =>
    about('dates', `${placed(date)} may be ${dayFirst} or ${monthFirst}.`),
  'year-first-or-last': (date) => about('dates', `${placed(date)} may start or end with its year.`),
  'half-converted-dates': (date) =>
    about('dates', `${placed(date)} is text among real dates, whose day and month may have been swapped on import.`),
  'months-assumed': (date, first) =>
    about('dates', `${placed(date)} is taken as the start of a month, with the ${first} first.`),
  'periods-to-come': (count, period, first) =>
    about(
      'last',
      `Nothing sold in the ${counted(count, period)} from ${first} on. That is left out, as still to come.`,
    ),
  'last-period-collapses': (period, label) =>
    about('last', `In the last ${period}, ${label}, all items fall together. It is left out, as incomplete.`),
  'period-needed': () => about('period', 'The sales have no dates.'),
  'mixed-measures': (column, units) => ({
    ...about('factor', `One item is sold in ${listOf(units.map((unit) => quote(unit || 'pieces')))}.`, column),
    values: units.filter(Boolean),
  }),
};

export function questionOn({ code, figures }: Issue): SalesQuestion | undefined {
  return (ASKS[code] as ((...given: readonly unknown[]) => SalesQuestion | undefined) | undefined)?.(...figures);
}

/** The choices that have a few answers, each with the value that SALES takes. */
export const SETTINGS = {
  dates: {
    question: 'What comes first in a date?',
    answers: { dmy: 'The day (31/12/2025)', mdy: 'The month (12/31/2025)', ymd: 'The year (25/12/31)' },
  },
  sign: {
    question: 'Which sign does a sale have?',
    answers: {
      positive: 'Plus; minus is a return',
      'positive only': 'Plus; leave minus out',
      negative: 'Minus; plus is a return',
      'negative only': 'Minus; plus is a receipt',
    },
  },
  decimal: {
    question: 'What marks the decimals?',
    answers: { point: 'A point (1,234.5)', comma: 'A comma (1.234,5)' },
  },
  last: { question: 'Is the last period complete?', answers: { keep: 'Yes, count it', drop: 'No, leave it out' } },
} as const;

const subjectOf = ([choice, value]: HistoryChoice): string =>
  choice === 'keep' || choice === 'factor'
    ? `${choice} ${String(value).split('=')[0]}`
    : choice === 'drop'
      ? `drop ${value}`
      : choice;

/** A later answer replaces an earlier one to the same question. */
export function withChoice(choices: readonly HistoryChoice[] = [], added: HistoryChoice): HistoryChoice[] {
  return [...choices.filter((choice) => subjectOf(choice) !== subjectOf(added)), added];
}

/** A choice of rows or of a factor, in words. */
export function describeChoice([choice, value]: HistoryChoice): string {
  const [, subject = '', rest = ''] = /^([^=]*)=?(.*)$/s.exec(String(value))!;
  if (choice === 'factor')
    return rest ? `One ${quote(subject)} is ${rest} units.` : `Quantities are multiplied by ${quote(subject)}.`;
  const values = rest.split('|').map((each) => (each === '' ? 'blank' : quote(each)));
  return `${choice === 'keep' ? 'Only' : 'No'} rows whose ${quote(subject)} is ${someOf(values, 4, 'or')}.`;
}
