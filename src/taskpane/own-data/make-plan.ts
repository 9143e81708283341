// From a reviewed draft to its sheets in the workbook.
import { type BuildOptions, HostError, type Workbook } from '../../hosts/workbook';
import type { SheetDescription } from '../../present/sheets/description';
import { freeSheetName } from '../../present/sheets/naming';
import type { Picked } from '../../present/own-data/draft';
import { namesFor } from '../../present/own-data/names';
import { type Review, reviewJob, trialJob } from '../../present/own-data/review';
import { type Answers, answered } from '../../present/own-data/review/questions';
import { backtestOf, backtestSheet } from '../../present/own-data/sheets/backtest';
import { planSheet } from '../../present/own-data/sheets/plan';
import { savingsSheet } from '../../present/own-data/sheets/savings';
import { inBackground, phase } from '../long-work';
import { readInParts, withFormats } from './pick';

export interface Added {
  readonly sheets: readonly string[];
  /** The decorations that the host refused. */
  readonly refused: readonly string[];
}

function sameCells(now?: Picked, before?: Picked): boolean {
  return !now || now.cells.every((row, at) => row.every((cell, column) => cell === before!.cells[at]![column]));
}

/** The planner may have mended a cell since they picked the table. A moved heading would make their corrections wrong. */
async function readAgain(workbook: Workbook, review: Review, options: BuildOptions): Promise<Review> {
  const { draft, table } = review;
  const again = async (picked?: Picked): Promise<Picked | undefined> =>
    picked && readInParts(workbook, picked.at, options);
  const items = await again(draft.table);
  const sales = draft.sales === draft.table ? items : await again(draft.sales);
  const header = (picked?: Picked): string => JSON.stringify(table && picked?.cells[table.used.headerRow]);
  if (header(items) !== header(draft.table))
    throw new HostError('The headings have changed since you picked the table. Pick it again.');
  if (sameCells(items, draft.table) && sameCells(sales, draft.sales)) return review;
  return inBackground(reviewJob({ ...draft, goal: 'policy', table: items, sales }), options.signal);
}

export async function addAll(
  workbook: Workbook,
  sheets: readonly SheetDescription[],
  options: BuildOptions,
): Promise<Added> {
  const refused: string[] = [];
  for (const [index, sheet] of sheets.entries()) {
    try {
      refused.push(
        ...(await workbook.addSheet(sheet, phase(options, index / sheets.length, (index + 1) / sheets.length))),
      );
    } catch (error) {
      if (index === 0 || !(error instanceof HostError)) throw error;
      const reason = options.signal?.aborted ? 'Cancelled.' : error.message;
      throw new HostError(`${reason} "${sheets[0]!.name}" is finished, but "${sheet.name}" was not made.`);
    }
  }
  return { sheets: sheets.map(({ name }) => name), refused: [...new Set(refused)] };
}

export async function makePlan(
  workbook: Workbook,
  seen: Review,
  answers: Answers,
  options: BuildOptions = {},
): Promise<Added> {
  const current = await readAgain(workbook, seen, phase(options, 0, 0.1));
  const review = { ...current, table: current.table && (await withFormats(workbook, current.table)) };
  const assumptions = review.questions.map((question) => answered(question, answers));
  const faulty = assumptions.find(({ fault }) => fault);
  const obstacle = review.obstacle ?? (faulty && `${faulty.label}: ${faulty.fault}`);
  if (obstacle) throw new HostError(obstacle);
  const trial = await inBackground(trialJob(review, assumptions), options.signal);

  const history = review.sales?.history;
  const items = trial.dataset.size;
  let tested = 0;
  const onItem = (): void =>
    void (++tested % 200 === 0 && options.onProgress?.(0.1 + (0.3 * tested) / (tested + 3 * items)));
  const test = history && (await inBackground(backtestOf(trial, onItem), options.signal));

  const outline = await workbook.outline();
  const free = (name: string): string => freeSheetName(name, outline.sheets);
  const plan = planSheet(free(review.draft.model === 'R' ? 'Order plan' : 'Supply plan'), review, assumptions, trial);
  plan.sheet.names.push(...namesFor(plan.place, outline.names));
  const sheets = [
    plan.sheet,
    ...(plan.place.today ? [savingsSheet(free('Savings'), plan.place, review.draft.currency)] : []),
    ...(test ? [backtestSheet(free('Backtest'), plan, review, trial, test)] : []),
  ];
  const added = await addAll(workbook, sheets, phase(options, test ? 0.4 : 0.1, 1));
  await workbook.select({ sheet: plan.sheet.name, range: 'A1' });
  return added;
}
