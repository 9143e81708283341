// All that a buyer tells the pane once, as plain JSON that the workbook keeps from week to week.
import { Periods } from '../../demand/periods';
import type { Period } from '../../demand/series';
import type { Range } from '../../import/cell';
import { type HistoryChoice, readChoices } from '../../import/history/choices';
import type { SalesHistory } from '../../import/history/history';
import { readHistoryJob } from '../../import/history/read-history';
import { readOrderBook } from '../../import/orders/order-book';
import { readInputs } from '../../import/range/read-inputs';
import type { TableSpec } from '../../import/table/spec';
import type { Job } from '../../model/job';
import { type OrderPlan, planOrders } from '../../planning/orders/plan';
import type { Reference } from '../sheets/address';

export const TABLE_NAMES = ['items', 'sales', 'suppliers', 'openOrders'] as const;
export type TableName = (typeof TABLE_NAMES)[number];

export interface TableSource {
  /** Where it was last seen. */
  readonly at: Reference;
  /** The cells of its header row, by which it is found again. */
  readonly headings: readonly string[];
}

/** A line of the defaults, in the label's own unit. */
export interface Answer {
  readonly label: string;
  readonly value: string | number;
  /** Whether the buyer typed it, and did not just accept a suggestion. */
  readonly own: boolean;
  /** The service that the buyer wants, where the value is a higher aim that a backtest has shown to deliver it. */
  readonly wanted?: number;
}

/** Corrections name their columns by heading and name no rows, since next week's export may be laid out anew. */
export interface Setup {
  readonly version: 1;
  readonly currency: string;
  /** The items, the sales, or both are given. One table may be both. */
  readonly tables: {
    readonly items?: TableSource & { readonly spec?: TableSpec };
    readonly sales?: TableSource & { readonly choices?: readonly HistoryChoice[]; readonly period?: Period };
    readonly suppliers?: TableSource;
    readonly openOrders?: TableSource;
  };
  /** Never today's date, which would be out of date next week. */
  readonly answers: readonly Answer[];
  /** Overtyped forecasts: units by item, and by the first day of a period of the sales, such as "2027-03-01". */
  readonly forecasts: Readonly<Record<string, Readonly<Record<string, number>>>>;
}

export type TableCells = Readonly<Partial<Record<TableName, Range>>>;

export function defaultsOf({ answers }: Setup, today?: string): (string | number)[][] {
  return [
    ['Input', 'Value'],
    ...answers.map(({ label, value }) => [label, value]),
    ...(today ? [['Today', today]] : []),
  ];
}

/** Three dates in a row show how long a period is. */
const FEWEST_PERIODS = 3;

/** Laid out as FORECAST's result. Figures for periods that have been sold by now are left out. */
export function forecastCells(
  { forecasts }: Setup,
  history: SalesHistory | undefined,
): (string | number)[][] | undefined {
  if (history?.start === undefined) return undefined;
  const periods = new Periods(history.period, history.start);
  const dateAt = (ahead: number): string => periods.dateAt(history.labels.length + ahead);
  const coming = Object.entries(forecasts).filter(([, units]) => Object.keys(units).some((date) => date >= dateAt(0)));
  if (coming.length === 0) return undefined;
  const last = coming.flatMap(([, units]) => Object.keys(units)).reduce((a, b) => (a > b ? a : b));
  const dates: string[] = [];
  while (dates.length < FEWEST_PERIODS || dateAt(dates.length) <= last) dates.push(dateAt(dates.length));
  return [['Item', ...dates], ...coming.map(([item, units]) => [item, ...dates.map((date) => units[date] ?? '')])];
}

/** `today`, such as "2027-03-01", is the day of the stock figures. Throws where a whole table is at fault. */
export function* planSetup(setup: Setup, cells: TableCells, today?: string): Job<OrderPlan> {
  const { items, sales } = setup.tables;
  const history =
    cells.sales &&
    (yield* readHistoryJob(cells.sales, { period: sales?.period, spec: readChoices(sales?.choices?.flat() ?? []) }));
  const book = yield* readOrderBook(cells.items ?? [['Item'], ...history!.items.map((name) => [name])], {
    spec: cells.items ? items?.spec : { headerRow: 0, columns: [{ column: 0, role: 'item' }], skippedRows: [] },
    defaults: readInputs(defaultsOf(setup, today), 'orders'),
    history,
    suppliers: cells.suppliers,
    openOrders: cells.openOrders,
    forecast: forecastCells(setup, history),
  });
  return yield* planOrders(book);
}
