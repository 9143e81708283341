import { type BuildOptions, HostError, type Workbook } from '../../hosts/workbook';
import { InputError } from '../../model/errors';
import type { Measure } from '../../model/scenario';
import type { Draft, DraftTable, Picked, Route } from '../../present/own-data/draft';
import { type ListPlace, namesFor } from '../../present/own-data/names';
import { firstReview, type Review, reviewJob } from '../../present/own-data/review';
import type { Answers } from '../../present/own-data/review/questions';
import { sampleSheets } from '../../present/own-data/samples';
import { LIMIT_WORDS, limitSheet, TOTAL_COLUMNS } from '../../present/own-data/sheets/limit';
import { supplierSheet } from '../../present/own-data/supplier-sheet';
import { draftOf, faultIn, setupOf } from '../../present/own-data/to-setup';
import type { ModelContent } from '../../present/sheets/builders/model';
import { freeSheetName } from '../../present/sheets/naming';
import type { Setup, TableCells } from '../../present/week/setup';
import { type Actions, added, planFileName } from '../actions';
import { exportInBackground } from '../export-in-background';
import { inBackground } from '../long-work';
import type { LiveWorkbook } from '../use-workbook';
import { handOffRequest, loadList } from './list';
import { addAll, makePlan } from './make-plan';
import { pickSelection, readInParts } from './pick';

/** Where the planner is on the way from their data to a plan. */
export type Stage = 'closed' | 'routes' | Review;

/** A first limit is this share of what the plan uses without one. */
const FIRST_LIMIT = 0.9;

/** What the buttons of "Plan from my data" do. */
export class OwnDataActions {
  constructor(
    private readonly workbook: Workbook,
    private readonly live: LiveWorkbook,
    private readonly actions: Actions,
    readonly show: (stage: Stage) => void,
    /** Makes the week's orders, and closes the steps once they are made. */
    private readonly onSetup: (setup: Setup) => void,
  ) {}

  start(route: Route): void {
    this.actions.run('Reading your table…', async (options) => {
      const picked = await pickSelection(this.workbook, options);
      this.show(await inBackground(firstReview(route, picked, this.startOf(route)), options.signal));
      return undefined;
    });
  }

  trySample(route: Route): void {
    this.actions.run('Writing the sample…', async (options) => {
      const { sheets } = await this.workbook.outline();
      const samples = sampleSheets(route, (wanted) => freeSheetName(wanted, sheets));
      const made = await addAll(
        this.workbook,
        samples.map(({ sheet }) => sheet),
        options,
      );
      const tables: Partial<Record<DraftTable, Picked>> = {};
      for (const { as, table } of samples) tables[as] = await readInParts(this.workbook, table, {});
      await this.review({ ...this.startOf(route), ...tables }, {});
      return added(made.sheets, made.refused);
    });
  }

  addModel(content: ModelContent): void {
    this.show('closed');
    this.actions.addModel(content);
  }

  takeSelection(): void {
    this.show('closed');
    this.actions.takeSelection();
  }

  /** Opens the steps again, with every answer in place. */
  edit(setup: Setup, cells: TableCells, options: BuildOptions): Promise<undefined> {
    return this.review(draftOf(setup, cells), options);
  }

  /** Takes the selection as another of the draft's tables. */
  addSelection(draft: Draft, as: DraftTable): void {
    this.actions.run('Reading your table…', async (options) => {
      const picked = await pickSelection(this.workbook, options);
      const isPicked = (other?: Picked): boolean =>
        other?.at.sheet === picked.at.sheet && other.at.range === picked.at.range;
      if ([draft.table, draft.sales, draft.suppliers, draft.openOrders].some(isPicked))
        throw new HostError('That is the table that you have picked already. Click a cell of the other one.');
      return this.review({ ...draft, [as]: picked }, options);
    });
  }

  addSupplierSheet(review: Review): void {
    this.actions.run('Writing the sheet…', async (options) => {
      const { sheet, table } = supplierSheet(
        freeSheetName('Suppliers', (await this.workbook.outline()).sheets),
        review,
      );
      const refused = await this.workbook.addSheet(sheet, options);
      await this.review({ ...review.draft, suppliers: await readInParts(this.workbook, table, {}) }, {});
      const { intent, text } = added([sheet.name], refused);
      return { intent, text: `${text} Fill in its yellow cells, now or later.` };
    });
  }

  revise(draft: Draft): void {
    this.actions.run('Reading your table…', (options) => this.review(draft, options));
  }

  plan(review: Review, answers: Answers): void {
    const obstacle = review.goal === 'orders' ? (review.obstacle ?? faultIn(review, answers)) : undefined;
    if (review.goal === 'orders' && !obstacle) return this.onSetup(setupOf(review, answers));
    this.actions.run('Making the plan…', async (options) => {
      if (obstacle) throw new HostError(obstacle);
      const { sheets, refused } = await makePlan(this.workbook, review, answers, options);
      await this.live.refresh();
      this.show('closed');
      return added(sheets, refused);
    });
  }

  shareLimit(list: ListPlace, measure: Measure): void {
    this.actions.run('Building the sheet…', async (options) => {
      const { totals, currency, broken } = await loadList(this.workbook, list);
      if (broken) throw new InputError([broken.issue]);
      const total = totals.find(({ column }) => column === TOTAL_COLUMNS[measure]);
      const used = total ? total.value : 0;
      if (!used)
        throw new HostError(
          used === undefined
            ? 'The plan is still being calculated. Try again when its totals show.'
            : measure === 'emissions'
              ? 'This plan emits nothing. Enter the emissions of a delivery among its assumptions.'
              : 'This stock has no value. A budget needs a column of unit prices.',
        );
      const { sheets, names } = await this.workbook.outline();
      const limit = Number((FIRST_LIMIT * used).toPrecision(3));
      const name = freeSheetName(LIMIT_WORDS[measure].title, sheets);
      const { sheet, place } = limitSheet(name, list, { measure, limit, currency });
      sheet.names.push(...namesFor(place, names));
      const refused = await this.workbook.addSheet(sheet, options);
      await this.live.refresh();
      this.show('closed');
      return added([name], refused);
    });
  }

  handOff(list: ListPlace, valuesOnly: boolean): void {
    this.actions.runHandOff(async ({ signal }) => {
      const request = await handOffRequest(this.workbook, list, { signal });
      return this.actions.deliver(
        await exportInBackground({ ...request, valuesOnly }, signal),
        planFileName(valuesOnly),
      );
    });
  }

  private startOf(route: Route): Draft {
    const { active } = this.live;
    const chain = active?.solved && active.model !== 'R' && route === 'retailers' ? active : undefined;
    return {
      route,
      model: route === 'retailers' ? (chain?.model ?? 'B1') : 'R',
      currency: this.actions.currency(),
      known: chain && { sheet: chain.place.inputs.sheet, inputs: chain.solved!.source.inputs },
    };
  }

  private async review(draft: Draft, { signal }: BuildOptions): Promise<undefined> {
    this.show(await inBackground(reviewJob(draft), signal));
    return undefined;
  }
}
