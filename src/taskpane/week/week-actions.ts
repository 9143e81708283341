import { download } from '../../hosts/download';
import type { BuildOptions, Workbook } from '../../hosts/workbook';
import { invalid } from '../../model/errors';
import { doubt, ofSeverity } from '../../model/issues';
import { levelsFile, type LevelsFile } from '../../present/handoff/week/levels';
import { managersWorkbook } from '../../present/handoff/week/page';
import type { WeekWorkbook } from '../../present/handoff/week/parts';
import { purchaseOrders } from '../../present/handoff/week/purchase-orders';
import { sampleSheet } from '../../present/own-data/samples';
import { freeSheetName } from '../../present/sheets/naming';
import { nextSampleWeek } from '../../present/week/sample-week';
import type { Saved } from '../../present/week/saved';
import type { Setup, TableCells } from '../../present/week/setup';
import { namedCell } from '../../present/week/sheets/frames';
import { liveOrdersSheet } from '../../present/week/sheets/live';
import type { Week } from '../../present/week/week';
import { sentenceOf, textOf } from '../../present/wording';
import { dateInWords } from '../../present/wording/dates';
import { Actions, added } from '../actions';
import { exportInBackground } from '../export-in-background';
import { inBackground, phase } from '../long-work';
import { addAll } from '../own-data/make-plan';
import type { Notice } from '../use-task';
import type { LiveWorkbook } from '../use-workbook';
import {
  currentRun,
  loadSaved,
  orderedWeek,
  type Refreshed,
  type RefreshRequest,
  refreshWeek,
  type Run,
} from './refresh';
import { findTables } from './tables';
import type { LiveWeek } from './use-week';

function refreshNotice({ added: sheets, refused, changes, week }: Refreshed): Notice {
  if (!changes) return added(sheets, refused);
  const doubts = ofSeverity(changes, 'doubt');
  const text = [
    `Refreshed the orders${week.date === undefined ? '' : ` of ${dateInWords(week.date)}`}.`,
    ...doubts.map(sentenceOf),
    ...(refused.length > 0 ? [`The spreadsheet refused: ${refused.join(', ')}.`] : []),
  ];
  return { intent: text.length > 1 ? 'warning' : 'success', text: text.join(' ') };
}

/** What the buttons of a week's orders do. */
export class WeekActions {
  constructor(
    private readonly workbook: Workbook,
    private readonly live: LiveWorkbook,
    private readonly actions: Actions,
    private readonly week: LiveWeek,
  ) {}

  /** `onDone` is called once the sheets are written. */
  refresh(request: RefreshRequest = {}, onDone?: () => void): void {
    this.actions.run(request.isNew ? 'Making the orders…' : 'Refreshing the orders…', async (options) => {
      const run = await refreshWeek(this.workbook, request, options);
      await this.live.refresh();
      this.week.setState({ saved: run.saved, run, changes: run.changes });
      onDone?.();
      return refreshNotice(run);
    });
  }

  /** Reads the tables for the steps. One that is lost is left out, for the buyer to pick again. */
  edit(open: (setup: Setup, cells: TableCells, options: BuildOptions) => Promise<undefined>): void {
    this.actions.run('Reading your tables…', async (options) => {
      const saved = await this.saved();
      const { setup, cells } = await findTables(this.workbook, saved.setup, saved, { ...options, skipsLost: true });
      return open(setup, cells, options);
    });
  }

  showSheet(): void {
    this.actions.run('Finding the sheet…', async () => {
      const named = namedCell('orders', (await this.workbook.outline()).names);
      if (!named) throw invalid('orders-sheet-lost');
      await this.workbook.select({ ...named, range: 'A1' });
      await this.live.refresh();
      return undefined;
    });
  }

  addLiveSheet(): void {
    this.withRun('Writing the sheet…', async ({ saved, plan }, options) => {
      const name = freeSheetName('Live orders', (await this.workbook.outline()).sheets);
      return added([name], await this.workbook.addSheet(liveOrdersSheet(name, saved, plan), options));
    });
  }

  addSampleWeek(): void {
    this.withRun('Writing the sample…', async (run, options) => {
      const { cells } = await findTables(this.workbook, run.saved.setup, run.saved, {});
      const { sheets } = await this.workbook.outline();
      const tables = nextSampleWeek((await orderedWeek(this.workbook, run)).result, cells);
      const samples = tables.map((table) => sampleSheet(table, (wanted) => freeSheetName(wanted, sheets)).sheet);
      const made = await addAll(this.workbook, samples, options);
      await this.live.refresh();
      return added(made.sheets, made.refused);
    });
  }

  purchaseOrders(): void {
    this.handOff((week, { plan }) => Promise.resolve(purchaseOrders(week, plan)));
  }

  managersPage(): void {
    this.handOff((week, { plan, saved }, { signal }) =>
      inBackground(managersWorkbook(week, plan, saved.setup), signal),
    );
  }

  /** Excel for Mac drops a download in silence, so the same rows are offered as a sheet. */
  levels(): void {
    this.withRun('Writing the levels…', ({ week, plan }) => {
      const { fileName, csv, rows, warning } = levelsFile(week, plan);
      download(new TextEncoder().encode(csv), fileName, 'text/csv');
      const offer = { label: 'No download? Add them as a sheet', accept: () => this.addLevels(rows) };
      return Promise.resolve({
        intent: warning ? 'warning' : 'success',
        text: `Downloaded ${fileName}. ${warning}`.trim(),
        offer,
      });
    });
  }

  private addLevels(rows: LevelsFile['rows']): void {
    this.actions.run('Writing the sheet…', async (options) => {
      const name = freeSheetName('Levels', (await this.workbook.outline()).sheets);
      const sheet = { name, columnWidths: rows[0]!.map(() => 16), blocks: [{ at: 'A1', rows }], formats: [] };
      return added([name], await this.workbook.addSheet(sheet, options));
    });
  }

  private handOff(make: (week: Week, run: Run, options: BuildOptions) => Promise<WeekWorkbook>): void {
    this.withRun('Writing the workbook…', async (run, options) => {
      const { result: week, issues } = await orderedWeek(this.workbook, run);
      const made = await make(week, run, options);
      const file = await exportInBackground(made, options.signal!);
      const warning = [made.warning, textOf(issues)].join(' ').trim();
      return this.actions.deliver({ ...file, warning }, made.fileName);
    });
  }

  private async saved(): Promise<Saved> {
    // A colleague may have refreshed a shared workbook meanwhile.
    return (await loadSaved(this.workbook)) ?? this.week.state!.saved;
  }

  /** Nothing is made from orders whose tables have changed since. */
  private withRun(label: string, use: (run: Run, options: BuildOptions) => Promise<Notice>): void {
    this.actions.run(label, async (options) => {
      const { state, setState } = this.week;
      const saved = await this.saved();
      const run = await currentRun(this.workbook, saved, state?.run, phase(options, 0, 0.5));
      if (run !== state?.run || !run) setState({ saved: run?.saved ?? saved, run, isOutdated: !run });
      if (run) return use(run, phase(options, 0.5, 1));
      return { intent: 'warning', text: sentenceOf(doubt('tables-have-changed')) };
    });
  }
}
