// From the tables as they now stand to the week's sheets, and back from those sheets to the buyer's orders.
import { dayOf, isoDate } from '../../demand/calendar';
import type { BuildOptions, Workbook } from '../../hosts/workbook';
import { failed, invalid } from '../../model/errors';
import { doubt, type Issue, type WithIssues } from '../../model/issues';
import type { OrderPlan } from '../../planning/orders/plan';
import { cellAddress } from '../../present/sheets/address';
import { changesBetween } from '../../present/week/changes';
import { isInOwnColumn } from '../../present/week/kept/find';
import { readSaved, type Saved } from '../../present/week/saved';
import { planSetup, type Setup, TABLE_NAMES } from '../../present/week/setup';
import { namedCell } from '../../present/week/sheets/frames';
import { ORDER_COLUMN } from '../../present/week/sheets/orders';
import { type Week, withQuantities } from '../../present/week/week';
import { weekOf } from '../../present/week/week-of';
import { inBackground, phase } from '../long-work';
import { readExisting, readQuantities } from './read-sheets';
import { findTables, type Tables } from './tables';
import { writeWeek, type WrittenWeek } from './write-sheets';

/** The plan behind the sheets. */
export interface Run {
  readonly saved: Saved;
  readonly plan: OrderPlan;
  /** With the suggested quantities. */
  readonly week: Week;
}

export interface Refreshed extends Run, Pick<WrittenWeek, 'added' | 'refused'> {
  /** Undefined the first time. */
  readonly changes?: readonly Issue[];
}

export interface RefreshRequest {
  /** In place of the one that is stored. */
  readonly setup?: Setup;
  /** Whether its tables have just been chosen. */
  readonly isNew?: boolean;
  /** The day of the stock figures, such as "2027-03-01". It holds until the sales change. */
  readonly today?: string;
}

export async function loadSaved(workbook: Workbook): Promise<Saved | undefined> {
  const text = await workbook.stored();
  return text === undefined ? undefined : readSaved(text);
}

function localDate(): string {
  const now = new Date();
  return isoDate(dayOf(now.getFullYear(), now.getMonth() + 1, now.getDate()));
}

async function planTables(
  { setup, cells }: Tables,
  today: string | undefined,
  options: BuildOptions,
): Promise<Omit<Run, 'saved'>> {
  const plan = await inBackground(planSetup(setup, cells, today), options.signal);
  if (plan.book.dataset.size === 0) throw invalid('no-items-to-order');
  const week = await inBackground(weekOf(plan, setup.currency, phase(options, 0.3, 1).onProgress), options.signal);
  return { plan, week };
}

export async function refreshWeek(
  workbook: Workbook,
  request: RefreshRequest = {},
  options: BuildOptions = {},
): Promise<Refreshed> {
  // A buyer who starts again is not held up by answers that cannot be read.
  const before = await loadSaved(workbook).catch((error: unknown) => {
    if (request.isNew && failed(error)) return undefined;
    throw error;
  });
  const tables = await findTables(
    workbook,
    request.setup ?? before!.setup,
    request.isNew ? undefined : before,
    phase(options, 0, 0.15),
  );
  const { setup, seen } = tables;
  const storedToday = seen.sales?.hash === before?.seen.sales?.hash ? before?.today : undefined;
  const today = request.today ?? (seen.sales ? storedToday : localDate());
  const { plan, week } = await planTables(tables, today, phase(options, 0.15, 0.6));
  const { orders, totals, sheet, added, refused, issues } = await writeWeek(
    workbook,
    week,
    before,
    phase(options, 0.6, 1),
  );

  const { history } = plan.book.dataset;
  const saved: Saved = {
    version: 1,
    setup,
    today,
    date: week.date,
    history: history && { period: history.period, periods: history.labels.length },
    sheets: (await workbook.outline()).sheets,
    seen,
    orders,
    totals,
  };
  await workbook.store(JSON.stringify(saved));
  await workbook.select({ sheet, range: 'A1' });
  return { saved, plan, week, added, refused, changes: before && [...changesBetween(before, saved), ...issues] };
}

/** The plan that the sheets show. `known` saves planning it again. Undefined where the tables have changed since. */
export async function currentRun(
  workbook: Workbook,
  saved: Saved,
  known: Run | undefined,
  options: BuildOptions = {},
): Promise<Run | undefined> {
  const tables = await findTables(workbook, saved.setup, saved, phase(options, 0, 0.3));
  if (TABLE_NAMES.some((name) => tables.seen[name]?.hash !== saved.seen[name]?.hash)) return undefined;
  if (known && JSON.stringify(known.saved) === JSON.stringify(saved)) return known;
  return { saved, ...(await planTables(tables, saved.today, phase(options, 0.3, 1))) };
}

/** The week with the quantities on the sheet, and a doubt where the buyer has typed what does not count. */
export async function orderedWeek(workbook: Workbook, { week, saved }: Run): Promise<WithIssues<Week>> {
  const outline = await workbook.outline();
  const result = withQuantities(week, await readQuantities(workbook, outline, saved.orders));
  const { found, edits } = (await readExisting(workbook, namedCell('orders', outline.names), saved.orders))!;
  const unused = edits.filter((edit) => edit.id !== ORDER_COLUMN && !isInOwnColumn(edit));
  const [first] = unused;
  return {
    result,
    issues: first
      ? [doubt('edits-not-ordered', unused.length, cellAddress(first.row, first.column ?? found.area.column))]
      : [],
  };
}
