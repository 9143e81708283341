import type { Chart, SheetChange, SheetDescription } from '../../present/sheets/description';
import { type BuildOptions, refused } from '../workbook';
import { addChart, chartDecorations, plot } from './charts';
import { contentSteps } from './contents';
import { type Decoration, layout, layoutOfChange, rules, view } from './decorations';
import { Refusal } from './errors';
import { inRequests, type Write } from './pieces';
import type { Session } from './session';
import { fitTable } from './table';

/** Finding a refused call takes several requests, so a kind that keeps failing is given up. */
const REFUSALS_PER_KIND = 3;

type Stage = () => Promise<void>;

/** A sheet that is being drawn, and what became of its parts. */
class Drawing {
  private readonly refusals = new Map<string, number>();
  private readonly names: string[] = [];

  constructor(
    private readonly session: Session,
    private readonly id: string,
    private readonly signal: AbortSignal | undefined,
  ) {}

  private write(steps: readonly Write[]): Promise<void> {
    return this.request((sheet) => steps.forEach(({ draw }) => draw(sheet)));
  }

  /** Excel drops all that follows a refused call, so the request is halved until that call stands alone. */
  private async decorate(decorations: readonly Decoration[]): Promise<void> {
    const wanted = decorations.filter(({ kind }) => (this.refusals.get(kind) ?? 0) < REFUSALS_PER_KIND);
    if (wanted.length === 0 || (await accepted(this.write(wanted)))) return;
    if (wanted.length === 1) return this.noteRefusal(wanted[0]!.kind);
    const half = Math.ceil(wanted.length / 2);
    await this.decorate(wanted.slice(0, half));
    await this.decorate(wanted.slice(half));
  }

  async chart(chart: Chart): Promise<void> {
    const adding = this.session.run((context) => addChart(this.sheetIn(context), chart), this.signal);
    if (!(await accepted(adding))) return this.noteRefusal('charts');
    const { name, guesses } = await adding;
    if (await accepted(this.request((sheet) => plot(sheet, sheet.charts.getItem(name), guesses, chart))))
      return this.decorate(chartDecorations(name, chart));
    // A chart of the wrong series would mislead.
    await this.request((sheet) => sheet.charts.getItem(name).delete());
    this.noteRefusal('charts');
  }

  /** Resizing a table needs ExcelApi 1.13. Where it is refused, the table is made anew. */
  async table(range: string): Promise<void> {
    for (const anew of [false, true])
      if (await accepted(this.session.run((context) => fitTable(this.sheetIn(context), range, anew), this.signal)))
        return;
    this.noteRefusal("the table's filters");
  }

  decorating(decorations: readonly Decoration[]): Stage[] {
    return inRequests(decorations).map((request) => () => this.decorate(request));
  }

  writing(steps: readonly Write[]): Stage[] {
    return inRequests(steps).map((request) => () => this.write(request));
  }

  /** Resolves to the kinds of decoration that Excel refused. */
  async run(stages: readonly Stage[], onProgress: BuildOptions['onProgress']): Promise<string[]> {
    for (const [index, stage] of stages.entries()) {
      await stage();
      onProgress?.((index + 1) / stages.length);
    }
    if (this.refusals.size > 0) await this.confirm();
    return [...this.refusals.keys()];
  }

  /** Defines a name. Each takes a request, so that it is known which are ours to remove. */
  async name(name: string, range: string, on?: string): Promise<void> {
    await this.request((sheet) => {
      const { names, worksheets } = sheet.context.workbook;
      names.add(name, (on === undefined ? sheet : worksheets.getItem(on)).getRange(range));
    });
    this.names.push(name);
  }

  /** Fails if the user has deleted the sheet, which a decoration would take for a refusal. */
  private confirm(): Promise<void> {
    return this.request((sheet) => sheet.load('name'));
  }

  /** Excel never rolls a failed batch back, so what was made is removed by hand. */
  discard(): Promise<void> {
    return this.session.run(async (context) => {
      for (const name of this.names) context.workbook.names.getItem(name).delete();
      const sheet = context.workbook.worksheets.getItemOrNullObject(this.id);
      sheet.delete();
      await context.sync();
    });
  }

  private sheetIn(context: Excel.RequestContext): Excel.Worksheet {
    return context.workbook.worksheets.getItem(this.id);
  }

  private request(draw: Write['draw']): Promise<void> {
    return this.session.run(async (context) => {
      draw(this.sheetIn(context));
      await context.sync();
    }, this.signal);
  }

  private noteRefusal(kind: string): void {
    this.refusals.set(kind, (this.refusals.get(kind) ?? 0) + 1);
  }
}

async function accepted(request: Promise<unknown>): Promise<boolean> {
  try {
    await request;
    return true;
  } catch (error) {
    if (error instanceof Refusal) return false;
    throw error;
  }
}

async function addEmptySheet(context: Excel.RequestContext, name: string): Promise<string> {
  const protection = context.workbook.protection.load('protected');
  await context.sync();
  if (protection.protected) throw refused('workbook-protected');
  const sheet = context.workbook.worksheets.add(name).load('id');
  await context.sync();
  return sheet.id;
}

/** Contents and names must succeed. Resolves to the kinds of decoration that Excel refused. */
export async function addSheet(
  session: Session,
  description: SheetDescription,
  { signal, onProgress }: BuildOptions,
): Promise<string[]> {
  const id = await session.run((context) => addEmptySheet(context, description.name), signal);
  const sheet = new Drawing(session, id, signal);
  const { filtered } = description;
  try {
    const stages = [
      ...sheet.decorating(layout(description)),
      ...sheet.writing(contentSteps(description.blocks)),
      ...(description.names ?? []).map(({ name, range, sheet: on }) => sheet.name.bind(sheet, name, range, on)),
      ...(filtered ? [() => sheet.table(filtered)] : []),
      ...sheet.decorating(rules(description)),
      ...(description.charts ?? []).map((chart) => () => sheet.chart(chart)),
      ...sheet.decorating(view(description)),
    ];
    return await sheet.run(stages, onProgress);
  } catch (error) {
    if (await accepted(sheet.discard())) throw error;
    throw refused('sheet-left-behind', description.name);
  }
}

async function unprotectedSheet(context: Excel.RequestContext, name: string): Promise<string> {
  const sheet = context.workbook.worksheets.getItem(name).load('id');
  const protection = sheet.protection.load('protected');
  await context.sync();
  if (protection.protected) throw refused('orders-protected', name);
  return sheet.id;
}

/** The table comes first: Excel fills its new rows with formulas of its own choosing, which ours then replace. */
export async function rewrite(
  session: Session,
  change: SheetChange,
  onProgress: BuildOptions['onProgress'],
): Promise<string[]> {
  const { name, filtered, erased, blocks } = change;
  const sheet = new Drawing(session, await session.run((context) => unprotectedSheet(context, name)), undefined);
  const stages = [
    ...(filtered ? [() => sheet.table(filtered)] : []),
    ...sheet.decorating(layoutOfChange(change)),
    ...sheet.writing(contentSteps(blocks)),
    ...sheet.writing(erased ? [{ share: 1, draw: (on) => on.getRange(erased).clear('All') }] : []),
    ...sheet.decorating(rules(change)),
  ];
  return sheet.run(stages, onProgress);
}
