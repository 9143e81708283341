import { HostError, type Workbook } from '../hosts/workbook';
import type { Handoff } from '../hosts/xlsx/handoff';
import { listOf } from '../model/text';
import { parseRange, type Reference } from '../present/sheets/address';
import { type ModelContent, modelSheet } from '../present/sheets/builders/model';
import type { Source } from '../present/sheets/builders/source';
import type { SheetDescription } from '../present/sheets/description';
import { CURRENCIES, DEFAULT_CURRENCY } from '../present/sheets/money';
import { freeNameSuffix, freeSheetName, type NamedModel } from '../present/sheets/naming';
import { sampleFormula } from '../present/sheets/sample-formulas';
import { textOf } from '../present/wording';
import type { Solved } from './active-model';
import { exportInBackground } from './export-in-background';
import { localCurrency } from './local-currency';
import type { Notice, Task, TaskRunner } from './use-task';
import { type LiveWorkbook, MANUAL } from './use-workbook';

export type Builder = (name: string, source: Source) => SheetDescription;

const SHEET_NAMES: Readonly<Record<ModelContent, string>> = {
  '6.1': 'Example',
  '6.2': 'Example',
  new: 'Plan',
  bought: 'Bought item',
};

export const planFileName = (valuesOnly: boolean): string => (valuesOnly ? 'plan-values.xlsx' : 'plan.xlsx');

export function added(sheets: readonly string[], refused: readonly string[]): Notice {
  const what = `Added the sheet${sheets.length > 1 ? 's' : ''} ${listOf(sheets.map((name) => `"${name}"`))}`;
  if (refused.length === 0) return { intent: 'success', text: `${what}.` };
  return {
    intent: 'warning',
    text: `${what} with all ${sheets.length > 1 ? 'their' : 'its'} figures. The spreadsheet refused: ${refused.join(', ')}.`,
  };
}

/** What the pane's buttons do. */
export class Actions {
  constructor(
    private readonly workbook: Workbook,
    private readonly live: LiveWorkbook,
    private readonly tasks: TaskRunner,
    private readonly onBuilt: () => void,
  ) {}

  addModel(content: ModelContent): void {
    this.run('Writing the sheet…', async (options) => {
      const { sheets, names } = await this.workbook.outline();
      const name = freeSheetName(SHEET_NAMES[content], sheets);
      // The paper's figures are dollars.
      const currency = content === 'new' || content === 'bought' ? this.currency() : DEFAULT_CURRENCY;
      const refused = await this.workbook.addSheet(
        modelSheet(name, freeNameSuffix(names.map((defined) => defined.name)), content, currency),
        options,
      );
      await this.live.refresh();
      return added([name], refused);
    });
  }

  takeSelection(): void {
    this.run('Reading the selection…', async () => {
      const inputs = await this.workbook.selection();
      const { rows, columns } = parseRange(inputs.range);
      if (Math.min(rows, columns) < 2)
        throw new HostError('Select the labels of your inputs together with their values, then try again.');
      this.live.finder.remember(inputs.sheet, { inputs });
      await this.live.refresh();
      return undefined;
    });
  }

  build(wantedName: string, builder: Builder): void {
    this.run('Building the sheet…', async (options) => {
      const { place, source } = await this.currentModel();
      const sheet = builder(freeSheetName(wantedName, (await this.workbook.outline()).sheets), source);
      const refused = await this.workbook.addSheet(sheet, options);
      this.live.finder.remember(sheet.name, place);
      this.onBuilt();
      await this.live.refresh();
      return added([sheet.name], refused);
    });
  }

  handOff(valuesOnly: boolean): void {
    this.runHandOff(async ({ signal }): Promise<Notice> => {
      const { source, readingDoubts } = await this.currentModel();
      const { inputs, model, currency } = source;
      const request = { inputs, model, currency, valuesOnly, readingDoubts: textOf(readingDoubts) };
      const handoff = await exportInBackground(request, signal);
      if (!handoff.reachesOptimum) {
        const text =
          "Plain formulas cannot reach the add-in's answer for these inputs, so no workbook was made. A values-only copy holds the true optimum.";
        return {
          intent: 'warning',
          text,
          offer: { label: 'Make the values-only copy', accept: () => this.handOff(true) },
        };
      }
      return this.deliver(handoff, planFileName(valuesOnly));
    });
  }

  /** A hand-off would keep stale cells for good, and Excel does not reliably say whether there are any. So the user is asked. */
  runHandOff(task: Task): void {
    const label = 'Calculating the workbook…';
    this.run(label, async (options) => {
      if (!(await this.workbook.outline()).isManual) return task(options);
      const offer = { label: 'I have pressed F9', accept: () => this.run(label, task) };
      return { intent: 'warning', text: `No workbook has been made yet. ${MANUAL}`, offer };
    });
  }

  async deliver({ bytes, warning }: Handoff, fileName: string): Promise<Notice> {
    const outcome = await this.workbook.openFile(bytes, fileName);
    const text =
      outcome === 'opened' ? 'The workbook opened in a new window. Save it there.' : `Downloaded ${fileName}.`;
    return warning ? { intent: 'warning', text: `${text} ${warning}` } : { intent: 'success', text };
  }

  insertFormula(id: string): void {
    this.run('Inserting the formula…', async ({ signal }) => {
      const source = (await this.live.refresh()).active?.solved?.source;
      const formula = sampleFormula(
        id,
        source && {
          inputs: source.inputsReference!,
          model: source.modelReference ?? `"${source.model}"`,
          bought: source.model === 'R',
        },
      );
      const { range } = await this.workbook.insertFormula(formula, signal);
      return { intent: 'success', text: `Inserted ${id} in ${range}.` };
    });
  }

  goTo(reference: Reference): void {
    this.run('Finding the cell…', () => this.workbook.select(reference).then(() => undefined));
  }

  /** The currency for a new sheet: the one that the planner has entered, or else that of their country. */
  currency(): string {
    const current = this.live.list?.currency ?? this.live.active?.currency ?? DEFAULT_CURRENCY;
    return current !== DEFAULT_CURRENCY && CURRENCIES.includes(current) ? current : localCurrency();
  }

  /** A click in the pane does not end an edit, so an action waits for that where it can still be cancelled. */
  run(label: string, task: Task): void {
    this.tasks.run(label, async (options) => {
      await this.workbook.cellEdit?.ended(options.signal);
      return task(options);
    });
  }

  private async currentModel(): Promise<Solved & { place: NamedModel }> {
    const { active, trouble } = await this.live.refresh();
    if (!active?.solved) throw new HostError(trouble ?? 'This needs inputs that can be solved. See the Plan tab.');
    return { place: active.place, ...active.solved };
  }
}
