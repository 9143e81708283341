import type { Chart, SheetDescription } from '../../present/sheets/description';
import { type BuildOptions, refused } from '../workbook';
import { addChart, chartDecorations, plot } from './charts';
import { contentSteps } from './contents';
import { type Decoration, layout, rules, view } from './decorations';
import { Refusal } from './errors';
import { inRequests, type Write } from './pieces';
import type { Session } from './session';

/** Finding a refused call takes several requests, so a kind that keeps failing is given up. */
const REFUSALS_PER_KIND = 3;

/** A sheet that is being drawn, and what became of its parts. */
class NewSheet {
  readonly refusals = new Map<string, number>();
  private readonly names: string[] = [];

  constructor(
    private readonly session: Session,
    private readonly id: string,
    private readonly signal: AbortSignal | undefined,
  ) {}

  write(steps: readonly Write[]): Promise<void> {
    return this.request((sheet) => steps.forEach(({ draw }) => draw(sheet)));
  }

  /** Excel drops all that follows a refused call, so the request is halved until that call stands alone. */
  async decorate(decorations: readonly Decoration[]): Promise<void> {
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

  /** One name a request, so that it is known which are ours to remove. */
  async name(name: string, range: string, on?: string): Promise<void> {
    await this.request((sheet) => {
      const { names, worksheets } = sheet.context.workbook;
      names.add(name, (on === undefined ? sheet : worksheets.getItem(on)).getRange(range));
    });
    this.names.push(name);
  }

  /** Fails if the user has deleted the sheet, which a decoration would take for a refusal. */
  confirm(): Promise<void> {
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
  const sheet = new NewSheet(session, id, signal);
  const decorating = (decorations: Decoration[]): (() => Promise<void>)[] =>
    inRequests(decorations).map((request) => () => sheet.decorate(request));
  try {
    const stages = [
      ...decorating(layout(description)),
      ...inRequests(contentSteps(description.blocks)).map((request) => () => sheet.write(request)),
      ...(description.names ?? []).map(({ name, range, sheet: on }) => sheet.name.bind(sheet, name, range, on)),
      ...decorating(rules(description)),
      ...(description.charts ?? []).map((chart) => () => sheet.chart(chart)),
      ...decorating(view(description)),
    ];
    for (const [index, stage] of stages.entries()) {
      await stage();
      onProgress?.((index + 1) / stages.length);
    }
    if (sheet.refusals.size > 0) await sheet.confirm();
    return [...sheet.refusals.keys()];
  } catch (error) {
    if (await accepted(sheet.discard())) throw error;
    throw refused('sheet-left-behind', description.name);
  }
}
