import { type BuildOptions, HostError, type Workbook } from '../../hosts/workbook';
import { InputError } from '../../model/errors';
import type { Measure } from '../../model/scenario';
import type { Draft, Picked, Route } from '../../present/own-data/draft';
import { type ListPlace, namesFor } from '../../present/own-data/names';
import { firstReview, type Review, reviewJob } from '../../present/own-data/review';
import type { Answers } from '../../present/own-data/review/questions';
import { sampleSheet } from '../../present/own-data/samples';
import { LIMIT_WORDS, limitSheet, TOTAL_COLUMNS } from '../../present/own-data/sheets/limit';
import { freeSheetName } from '../../present/sheets/naming';
import { type Actions, added } from '../actions';
import { exportInBackground } from '../export-in-background';
import type { LiveWorkbook } from '../use-workbook';
import { handOffRequest, loadList } from './list';
import { inBackground, makePlan } from './make-plan';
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
  ) {}

  start(route: Route): void {
    this.actions.run('Reading your table…', async (options) => {
      await this.begin(route, await pickSelection(this.workbook, options), options);
      return undefined;
    });
  }

  trySample(route: Route): void {
    this.actions.run('Writing the sample…', async (options) => {
      const { sheets } = await this.workbook.outline();
      const { sheet, table } = sampleSheet(route, (wanted) => freeSheetName(wanted, sheets));
      const refused = await this.workbook.addSheet(sheet, options);
      await this.begin(route, await readInParts(this.workbook, table, {}), {});
      return added([sheet.name], refused);
    });
  }

  /** Takes the selection as the draft's other table. */
  addSelection(draft: Draft, as: 'table' | 'sales'): void {
    this.actions.run('Reading your table…', async (options) => {
      const picked = await pickSelection(this.workbook, options);
      const { at } = (draft.table ?? draft.sales)!;
      if (picked.at.sheet === at.sheet && picked.at.range === at.range)
        throw new HostError('That is the table that you have picked already. Click a cell of the other one.');
      this.show(await inBackground(reviewJob({ ...draft, [as]: picked }), options.signal));
      return undefined;
    });
  }

  revise(draft: Draft): void {
    this.actions.run('Reading your table…', async ({ signal }) => {
      this.show(await inBackground(reviewJob(draft), signal));
      return undefined;
    });
  }

  plan(review: Review, answers: Answers): void {
    this.actions.run('Making the plan…', async (options) => {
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
      return this.actions.deliver(await exportInBackground({ ...request, valuesOnly }, signal), valuesOnly);
    });
  }

  private async begin(route: Route, picked: Picked, { signal }: BuildOptions): Promise<void> {
    const { active } = this.live;
    const chain = active?.solved && active.model !== 'R' && route === 'retailers' ? active : undefined;
    const start = {
      model: route === 'retailers' ? (chain?.model ?? 'B1') : 'R',
      currency: this.actions.currency(),
      known: chain && { sheet: chain.place.inputs.sheet, inputs: chain.solved!.source.inputs },
    } as const;
    this.show(await inBackground(firstReview(route, picked, start), signal));
  }
}
