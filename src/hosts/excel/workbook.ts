import { limitCellsIn } from '../../reading/cell';
import { parseRange, parseReference, type Reference, referenceIn } from '../../sheets/address';
import type { SheetDescription } from '../../sheets/description';
import { download } from '../download';
import { type BuildOptions, HostError, occupied, type Outline, stopIfCancelled, type Workbook } from '../workbook';
import { drawingSteps } from './draw';
import { inExcel, PROTECTED_SHEET, PROTECTED_WORKBOOK } from './errors';

const BASE64_CHUNK = 0x8000;

function base64Of(bytes: Uint8Array): string {
  let binary = '';
  for (let start = 0; start < bytes.length; start += BASE64_CHUNK)
    binary += String.fromCharCode(...bytes.subarray(start, start + BASE64_CHUNK));
  return btoa(binary);
}

function rangeAt(context: Excel.RequestContext, { sheet, range }: Reference): Excel.Range {
  return context.workbook.worksheets.getItem(sheet).getRange(range);
}

/** Excel never rolls a failed batch back, so what a build made is removed by hand. */
async function discard(sheetName: string, names: readonly string[]): Promise<void> {
  try {
    await Excel.run({ delayForCellEdit: true }, async (context) => {
      for (const name of names) context.workbook.names.getItem(name).delete();
      context.workbook.worksheets.getItem(sheetName).delete();
      await context.sync();
    });
  } catch {
    throw new HostError(`The sheet "${sheetName}" could be neither finished nor removed. Delete it, then try again.`);
  }
}

/** The open workbook, through Office.js. It needs ExcelApi 1.12. */
export class ExcelWorkbook implements Workbook {
  readonly drawsCharts = true;
  private readonly listeners = new Set<() => void>();

  /** Resolves once Excel reports changes. */
  static async connect(): Promise<ExcelWorkbook> {
    const workbook = new ExcelWorkbook();
    const notify = (): Promise<void> => Promise.resolve(workbook.listeners.forEach((listener) => listener()));
    await Excel.run({ delayForCellEdit: true }, async (context) => {
      const { worksheets } = context.workbook;
      worksheets.onChanged.add(notify);
      worksheets.onCalculated.add(notify);
      worksheets.onActivated.add(notify);
      await context.sync();
    });
    return workbook;
  }

  outline(): Promise<Outline> {
    return inExcel(async (context) => {
      const sheets = context.workbook.worksheets.load('items/name');
      const active = context.workbook.worksheets.getActiveWorksheet().load('name');
      const shared = context.workbook.names.load('items/name,items/formula');
      // Copying a model's sheet gives the copy names of its own.
      const local = active.names.load('items/name,items/formula');
      await context.sync();
      const names = [...local.items, ...shared.items].map(({ name, formula }) => ({
        name,
        reference: referenceIn(String(formula)),
      }));
      return { sheets: sheets.items.map(({ name }) => name), activeSheet: active.name, names };
    });
  }

  selection(): Promise<Reference> {
    return inExcel(async (context) => {
      const selected = context.workbook.getSelectedRange().load('address,isEntireColumn,isEntireRow');
      const used = selected.getUsedRangeOrNullObject(true).load('address');
      await context.sync();
      if (!selected.isEntireColumn && !selected.isEntireRow) return parseReference(selected.address);
      if (used.isNullObject)
        throw new HostError('The selection is empty. Select the labels and values of your inputs.');
      return parseReference(used.address);
    });
  }

  read(reference: Reference): Promise<unknown[][]> {
    return inExcel(async (context) => {
      const { rows, columns } = parseRange(reference.range);
      limitCellsIn(rows * columns);
      const range = rangeAt(context, reference).load('values');
      await context.sync();
      return range.values as unknown[][];
    });
  }

  async addSheet(description: SheetDescription, { signal, onProgress }: BuildOptions = {}): Promise<void> {
    await inExcel(async (context) => {
      const protection = context.workbook.protection.load('protected');
      await context.sync();
      if (protection.protected) throw new HostError(PROTECTED_WORKBOOK);
      context.workbook.worksheets.add(description.name);
      await context.sync();
    });
    const addedNames: string[] = [];
    try {
      await inExcel(async (context) => {
        const sheet = context.workbook.worksheets.getItem(description.name);
        const steps = drawingSteps(description);
        for (const [index, step] of steps.entries()) {
          stopIfCancelled(signal);
          await step(sheet);
          await context.sync();
          onProgress?.((index + 1) / steps.length);
        }
        // One name a request, so that it is known which are ours to remove.
        for (const { name, range } of description.names ?? []) {
          context.workbook.names.add(name, sheet.getRange(range));
          await context.sync();
          addedNames.push(name);
        }
        stopIfCancelled(signal);
        sheet.activate();
        await context.sync();
      });
    } catch (error) {
      await discard(description.name, addedNames);
      throw error;
    }
  }

  insertFormula(formula: string): Promise<Reference> {
    return inExcel(async (context) => {
      const cell = context.workbook.getActiveCell().load('address,formulas');
      const spillParent = cell.getSpillParentOrNullObject().load('address');
      const protection = cell.worksheet.protection.load('protected');
      await context.sync();
      const reference = parseReference(cell.address);
      if (protection.protected) throw new HostError(PROTECTED_SHEET);
      if (cell.formulas[0]?.[0] !== '' || !spillParent.isNullObject) throw occupied(reference);
      cell.formulas = [[formula]];
      await context.sync();
      return reference;
    });
  }

  select(reference: Reference): Promise<void> {
    return inExcel(async (context) => {
      context.workbook.worksheets.getItem(reference.sheet).activate();
      rangeAt(context, reference).select();
      await context.sync();
    });
  }

  onChange(listener: () => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  async openFile(bytes: Uint8Array, fileName: string): Promise<'opened' | 'downloaded'> {
    try {
      await Excel.createWorkbook(base64Of(bytes));
      return 'opened';
    } catch {
      // Excel on the web and some company policies refuse this; the pane says that the file was downloaded.
      download(bytes, fileName);
      return 'downloaded';
    }
  }
}
