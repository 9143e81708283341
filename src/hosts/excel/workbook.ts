import { parseReference, type Reference, referenceIn } from '../../present/sheets/address';
import type { Content, SheetChange, SheetDescription } from '../../present/sheets/description';
import { download } from '../download';
import { type BuildOptions, type CellEdit, occupied, type Outline, refused, type Workbook } from '../workbook';
import { addSheet, rewrite } from './drawing';
import { readCells, readContents } from './read';
import { Session } from './session';
import { readStored, writeStored } from './stored';

const BASE64_CHUNK = 0x8000;

function base64Of(bytes: Uint8Array): string {
  let binary = '';
  for (let start = 0; start < bytes.length; start += BASE64_CHUNK)
    binary += String.fromCharCode(...bytes.subarray(start, start + BASE64_CHUNK));
  return btoa(binary);
}

/** The open workbook, through Office.js. It needs ExcelApi 1.12. */
export class ExcelWorkbook implements Workbook {
  readonly cellEdit: CellEdit;
  private readonly listeners = new Set<() => void>();

  private constructor(private readonly session: Session) {
    this.cellEdit = session;
  }

  /** Resolves once Excel reports changes. */
  static async connect(session: Session = new Session()): Promise<ExcelWorkbook> {
    const workbook = new ExcelWorkbook(session);
    const notify = (): Promise<void> => Promise.resolve(workbook.listeners.forEach((listener) => listener()));
    await session.run(async (context) => {
      const { worksheets } = context.workbook;
      worksheets.onChanged.add(notify);
      worksheets.onCalculated.add(notify);
      worksheets.onActivated.add(notify);
      await context.sync();
    });
    return workbook;
  }

  outline(): Promise<Outline> {
    return this.session.run(async (context) => {
      const sheets = context.workbook.worksheets.load('items/name');
      const active = context.workbook.worksheets.getActiveWorksheet().load('name');
      const shared = context.workbook.names.load('items/name,items/formula');
      // Copying a model's sheet gives the copy names of its own.
      const local = active.names.load('items/name,items/formula');
      const application = context.workbook.application.load('calculationMode');
      await context.sync();
      const names = [...local.items, ...shared.items].map(({ name, formula }) => ({
        name,
        reference: referenceIn(String(formula)),
      }));
      const isManual = String(application.calculationMode) === 'Manual';
      return { sheets: sheets.items.map(({ name }) => name), activeSheet: active.name, names, isManual };
    });
  }

  selection(): Promise<Reference> {
    return this.session.run(async (context) => {
      const selected = context.workbook.getSelectedRange().load('address,isEntireColumn,isEntireRow');
      const used = selected.getUsedRangeOrNullObject(true).load('address');
      await context.sync();
      if (!selected.isEntireColumn && !selected.isEntireRow) return parseReference(selected.address);
      if (used.isNullObject) throw refused('selection-empty');
      return parseReference(used.address);
    });
  }

  usedRange(sheet: string): Promise<Reference | undefined> {
    return this.session.run(async (context) => {
      const all = context.workbook.worksheets.getItem(sheet).getRange('A:XFD');
      const used = all.getUsedRangeOrNullObject(true).load('address');
      await context.sync();
      return used.isNullObject ? undefined : parseReference(used.address);
    });
  }

  read(reference: Reference): Promise<unknown[][]> {
    return readCells(this.session, reference, 'values');
  }

  contents(reference: Reference): Promise<Content[][]> {
    return readContents(this.session, reference);
  }

  numberFormats(reference: Reference): Promise<string[][]> {
    return readCells(this.session, reference, 'numberFormat') as Promise<string[][]>;
  }

  addSheet(description: SheetDescription, options: BuildOptions = {}): Promise<string[]> {
    return addSheet(this.session, description, options);
  }

  rewrite(change: SheetChange, onProgress?: BuildOptions['onProgress']): Promise<string[]> {
    return rewrite(this.session, change, onProgress);
  }

  stored(): Promise<string | undefined> {
    return this.session.run(readStored);
  }

  store(text: string): Promise<void> {
    return this.session.run((context) => writeStored(context, text));
  }

  insertFormula(formula: string, signal?: AbortSignal): Promise<Reference> {
    return this.session.run(async (context) => {
      const cell = context.workbook.getActiveCell().load('address,formulas');
      const spillParent = cell.getSpillParentOrNullObject().load('address');
      const protection = cell.worksheet.protection.load('protected');
      await context.sync();
      const reference = parseReference(cell.address);
      if (protection.protected) throw refused('sheet-protected');
      if (cell.formulas[0]?.[0] !== '' || !spillParent.isNullObject) throw occupied(reference);
      cell.formulas = [[formula]];
      await context.sync();
      return reference;
    }, signal);
  }

  select(reference: Reference): Promise<void> {
    return this.session.run(async (context) => {
      const sheet = context.workbook.worksheets.getItem(reference.sheet);
      sheet.activate();
      sheet.getRange(reference.range).select();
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
