// A planned list in the workbook: what its sheet shows now, and the ranges behind it.
import type { BuildOptions, Workbook } from '../../hosts/workbook';
import { readModel } from '../../import/arguments';
import { readSharedLimit } from '../../import/arguments/limit';
import { cellOf, Unreadable } from '../../import/cell';
import { attempt } from '../../model/errors';
import { fault, type Issue } from '../../model/issues';
import type { ListRequest } from '../../present/handoff/lists/request';
import type { Cause } from '../../present/own-data/findings/causes';
import { causesOfList, type ListedRow } from '../../present/own-data/findings/list-causes';
import type { ListPlace } from '../../present/own-data/names';
import { ASSUMED } from '../../present/own-data/sheets/parts';
import { parseRange, type Reference } from '../../present/sheets/address';
import { offset } from '../../present/sheets/sheet';
import { inBackground } from '../long-work';
import { isOutgrown } from './growth';
import { readInParts } from './pick';

export interface ListState {
  readonly place: ListPlace;
  readonly bought: boolean;
  readonly currency: string;
  /** With the column of each on the sheet, from 0. A figure is absent until it has been calculated, or where it has failed. */
  readonly totals: readonly {
    readonly label: string;
    readonly column: number;
    readonly value?: number;
    readonly error?: string;
  }[];
  /** Whether the formula has refused the table as a whole. */
  readonly failed: boolean;
  /** Whether its source has rows that it leaves out. */
  readonly outgrown: boolean;
  /** The first formula that Excel itself will not calculate. */
  readonly broken?: { readonly at: Reference; readonly issue: Issue };
}

const valueAt = async (workbook: Workbook, at: Reference): Promise<unknown> => (await workbook.read(at))[0]?.[0];

/** SSCM's own refusals. */
const REFUSALS: readonly unknown[] = ['#VALUE!', '#N/A'];
const PENDING: readonly unknown[] = ['#BUSY!', '#GETTING_DATA'];

const isError = (cell: unknown): cell is string =>
  typeof cell === 'string' && cellOf(cell) instanceof Unreadable && !PENDING.includes(cell);

/** A table's formulas stand in its first two rows. The second also shows the planner's cells, whose errors are their own. */
async function brokenIn(workbook: Workbook, table: Reference): Promise<ListState['broken']> {
  const rows = await workbook.read({ ...table, range: offset(table.range, 0, 0, 2, parseRange(table.range).columns) });
  for (const [row, cells] of rows.entries()) {
    const column = cells.findIndex((cell) =>
      row === 0 ? isError(cell) && !REFUSALS.includes(cell) : cell === '#SPILL!',
    );
    if (column < 0) continue;
    const at = { ...table, range: offset(table.range, row, column) };
    return { at, issue: fault('formula-broken', String(cells[column]), `${at.sheet}!${at.range}`) };
  }
  return undefined;
}

export async function loadList(workbook: Workbook, place: ListPlace): Promise<ListState> {
  const { plan } = place;
  const [labels = [], figures = []] = await workbook.read(place.totals);
  const model = await valueAt(workbook, place.model);
  return {
    place,
    bought: attempt(() => readModel(model)) === 'R',
    currency: String(await valueAt(workbook, place.currency)),
    totals: labels.flatMap((label, column) => {
      const value = figures[column];
      const figure = typeof value === 'number' ? { value } : isError(value) ? { error: value } : {};
      return label === '' ? [] : { label: String(label), column, ...figure };
    }),
    failed: REFUSALS.includes(await valueAt(workbook, { ...plan, range: offset(plan.range, 0, 2) })),
    outgrown: await isOutgrown(workbook, place),
    // The plan reads the items, so an error there is the cause.
    broken: (await brokenIn(workbook, place.items)) ?? (await brokenIn(workbook, plan)),
  };
}

/** The ranges that the list's formulas read, for the engine to plan afresh. */
async function requestFor(workbook: Workbook, place: ListPlace, options: BuildOptions): Promise<ListRequest> {
  const cells = async (at: Reference): Promise<ListRequest['items']> =>
    (await readInParts(workbook, at, { ...options, codes: true })).cells;
  const model = readModel(await valueAt(workbook, place.model));
  const ranges = {
    model,
    items: await cells(place.today ?? place.items),
    defaults: await cells(place.defaults),
    history: place.history && (await cells(place.history)),
    currency: String(await valueAt(workbook, place.currency)),
  };
  if (!place.measure || !place.limit) return { ...ranges, kind: model === 'R' ? 'items' : 'network' };
  return {
    ...ranges,
    kind: 'portfolio',
    ...readSharedLimit(await valueAt(workbook, place.measure), await valueAt(workbook, place.limit)),
  };
}

export async function handOffRequest(
  workbook: Workbook,
  place: ListPlace,
  options: BuildOptions,
): Promise<ListRequest> {
  const firstColumns = (at: Reference, count: number): Reference => ({
    ...at,
    range: offset(at.range, 0, 0, parseRange(at.range).rows, count),
  });
  // In place of FIT's table the workbook is given the sales themselves, so that it can replay them.
  const sources = place.fitted ? { ...place, items: firstColumns(place.items, 1), history: place.fitted } : place;
  const assumptions = await workbook.read(firstColumns(place.defaults, 3));
  return {
    ...(await requestFor(workbook, sources, options)),
    period: place.period && String(await valueAt(workbook, place.period)),
    outgrown: await isOutgrown(workbook, place),
    assumed: assumptions.flatMap(([label, , source]) => (source === ASSUMED ? String(label) : [])),
  };
}

/** Rejects as the list's formula does, with the message that a cell hardly shows. */
export async function causesIn(
  workbook: Workbook,
  place: ListPlace,
  signal?: AbortSignal,
): Promise<Cause<ListedRow>[]> {
  const request = await handOffRequest(workbook, { ...place, today: undefined }, { signal });
  return inBackground(causesOfList(request), signal);
}
