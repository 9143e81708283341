import {
  CellValueType,
  CommandType,
  ICommandService,
  IUndoRedoService,
  type IWorkbookData,
  ObjectMatrix,
  type Univer,
} from '@univerjs/core';
import { FUniver } from '@univerjs/core/facade';
import { SetWorksheetActiveOperation } from '@univerjs/sheets';
import type { FWorkbook, FWorksheet } from '@univerjs/sheets/facade';
import '@univerjs/engine-formula/facade';
import '@univerjs/sheets/facade';
import '@univerjs/sheets-formula/facade';
import {
  type Area,
  cellAddress,
  qualified,
  rangeAddress,
  type Reference,
  referenceIn,
} from '../../present/sheets/address';
import type { Chart, Content, Rules, SheetChange, SheetDescription } from '../../present/sheets/description';
import { download } from '../download';
import {
  type BuildOptions,
  cancelled,
  occupied,
  type Outline,
  refused,
  stopIfCancelled,
  type Workbook,
} from '../workbook';
import { followCalculation } from './calculation';
import { rewriteCells } from './rewrite';
import { type Extras, rangeOf, worksheetData } from './sheet-data';
import { spilledCells } from './spills';

const CALCULATION_MILLISECONDS = 60_000;
const LONG_LIST_ROWS = 600;
const STORED = 'sscm';

type Decorate = (univer: Univer, api: FUniver, sheet: FWorksheet, rules: Rules) => void;

/** Univer works at once; the Workbook interface wants promises that reject rather than throw. */
function promised<T>(action: () => T): Promise<T> {
  return new Promise((resolve) => resolve(action()));
}

export function extrasOf(sheet: FWorksheet | null): Extras {
  return sheet?.getSheet().getCustomMetadata() ?? {};
}

/** A Univer workbook, in the playground or in Node. */
export class UniverWorkbook implements Workbook {
  readonly api: FUniver;
  readonly book: FWorkbook;
  private readonly editListeners: (() => void)[] = [];

  /** Opens a saved workbook, or else an empty one. */
  constructor(
    private readonly univer: Univer,
    private readonly decorate?: Decorate,
    saved?: IWorkbookData,
  ) {
    this.api = FUniver.newAPI(univer);
    this.book = this.api.createWorkbook(saved ?? { name: 'SSCM' });
  }

  undrawnCharts(sheet: string): readonly Chart[] {
    return extrasOf(this.book.getSheetByName(sheet)).charts ?? [];
  }

  /** From A1 to the last cell that holds anything, spilled or not. */
  usedArea(name: string): Area {
    const sheet = this.sheetNamed(name);
    let [lastRow, lastColumn] = [sheet.getLastRow(), sheet.getLastColumn()];
    new ObjectMatrix(spilledCells(this.univer, this.book.getId(), sheet.getSheetId())).forValue((row, column) => {
      [lastRow, lastColumn] = [Math.max(lastRow, row), Math.max(lastColumn, column)];
    });
    return { row: 0, column: 0, rows: lastRow + 1, columns: lastColumn + 1 };
  }

  /** Waits for a calculation that is under way. False if it takes too long. */
  calculated(): Promise<boolean> {
    return this.api
      .getFormula()
      .onCalculationResultApplied(CALCULATION_MILLISECONDS)
      .then(
        () => true,
        () => false,
      );
  }

  outline(): Promise<Outline> {
    return promised(() => ({
      sheets: this.book.getSheets().map((sheet) => sheet.getSheetName()),
      activeSheet: this.book.getActiveSheet().getSheetName(),
      names: this.book
        .getDefinedNames()
        .map((name) => ({ name: name.getName(), reference: referenceIn(name.getFormulaOrRefString()) })),
    }));
  }

  selection(): Promise<Reference> {
    return promised(() => {
      const sheet = this.book.getActiveSheet();
      const {
        startRow: row,
        startColumn: column,
        endRow,
        endColumn,
      } = sheet.getActiveRange()?.getRange() ?? rangeOf('A1');
      const lastRow = endRow === sheet.getMaxRows() - 1 ? Math.max(row, sheet.getLastRow()) : endRow;
      return {
        sheet: sheet.getSheetName(),
        range: rangeAddress({ row, column, rows: lastRow - row + 1, columns: endColumn - column + 1 }),
      };
    });
  }

  usedRange(sheet: string): Promise<Reference> {
    return promised(() => ({ sheet, range: rangeAddress(this.usedArea(sheet)) }));
  }

  read(reference: Reference): Promise<unknown[][]> {
    return promised(() => {
      const sheet = this.sheetNamed(reference.sheet).getSheet();
      const { startRow, endRow, startColumn, endColumn } = rangeOf(reference.range);
      const spilled = spilledCells(this.univer, this.book.getId(), sheet.getSheetId());
      return Array.from({ length: endRow - startRow + 1 }, (_, down) =>
        Array.from({ length: endColumn - startColumn + 1 }, (_, right) => {
          const [row, column] = [startRow + down, startColumn + right];
          const own = sheet.getCellRaw(row, column);
          const cell = spilled?.[row]?.[column] ?? own;
          if (cell?.t === CellValueType.BOOLEAN) return Boolean(cell.v);
          return cell?.v ?? own?.p?.body?.dataStream.trim() ?? '';
        }),
      );
    });
  }

  async contents(reference: Reference): Promise<Content[][]> {
    const values = await this.read(reference);
    const sheet = this.sheetNamed(reference.sheet);
    const { startRow, startColumn } = rangeOf(reference.range);
    const formulaAt = (row: number, column: number): string | undefined => {
      const cell = sheet.getSheet().getCellRaw(row, column);
      // A formula that was filled down is kept only in its first cell.
      return cell?.f || (cell?.si ? sheet.getRange(row, column).getFormula() : undefined);
    };
    return values.map((line, down) =>
      line.map((value, right) => {
        const formula = formulaAt(startRow + down, startColumn + right);
        return formula ? { formula } : value === '' ? null : (value as Content);
      }),
    );
  }

  numberFormats(reference: Reference): Promise<string[][]> {
    return promised(() => {
      const sheet = this.sheetNamed(reference.sheet).getSheet();
      const styles = this.book.getWorkbook().getStyles();
      const { startRow, endRow, startColumn, endColumn } = rangeOf(reference.range);
      return Array.from({ length: endRow - startRow + 1 }, (_, down) =>
        Array.from(
          { length: endColumn - startColumn + 1 },
          (_, right) =>
            styles.getStyleByCell(sheet.getCellRaw(startRow + down, startColumn + right))?.n?.pattern ?? 'General',
        ),
      );
    });
  }

  /** For a long list, an action lasts until the sheet is calculated, since that is most of its time. */
  async addSheet(description: SheetDescription, { signal, onProgress }: BuildOptions = {}): Promise<string[]> {
    const data = worksheetData(description, this.book.getWorkbook().getStyles());
    const isLong = Object.keys(data.cellData!).length > LONG_LIST_ROWS;
    if (signal && isLong) await new Promise((resolve) => setTimeout(resolve));
    stopIfCancelled(signal);
    const before = this.book.getActiveSheet();
    const sheet = this.book.insertSheet(description.name, { sheet: data });
    const refused = this.decorated(sheet, description);
    const { names = [] } = description;
    for (const { name, range, sheet: on = description.name } of names)
      this.book.insertDefinedName(name, qualified({ sheet: on, range }));
    this.book.setActiveSheet(sheet);
    if (signal && isLong) await followCalculation(this.api, signal, onProgress);
    if (signal?.aborted) {
      for (const { name } of names) this.book.deleteDefinedName(name);
      this.book.setActiveSheet(before);
      this.book.deleteSheet(sheet);
      throw cancelled();
    }
    onProgress?.(1);
    return refused;
  }

  async rewrite(change: SheetChange, onProgress?: BuildOptions['onProgress']): Promise<string[]> {
    const sheet = this.sheetNamed(change.name);
    await rewriteCells(this.univer, sheet, change, onProgress);
    if (change.filtered) sheet.getSheet().setCustomMetadata({ ...extrasOf(sheet), filtered: change.filtered });
    const refused = this.decorated(sheet, change);
    // Undoing an earlier edit would put its value in the row of another item.
    this.univer.__getInjector().get(IUndoRedoService).clearUndoRedo(this.book.getId());
    return refused;
  }

  stored(): Promise<string | undefined> {
    return promised(() => this.book.getWorkbook().getCustomMetadata()?.[STORED] as string | undefined);
  }

  store(text: string): Promise<void> {
    return promised(() => {
      this.book.getWorkbook().setCustomMetadata({ [STORED]: text });
      for (const listener of this.editListeners) listener();
    });
  }

  async insertFormula(formula: string): Promise<Reference> {
    const sheet = this.book.getActiveSheet();
    const cell = this.book.getActiveCell() ?? sheet.getRange(0, 0);
    const reference = { sheet: sheet.getSheetName(), range: cellAddress(cell.getRow(), cell.getColumn()) };
    const [[value] = []] = await this.read(reference);
    const spilled = spilledCells(this.univer, this.book.getId(), sheet.getSheetId());
    const inSpill = spilled?.[cell.getRow()]?.[cell.getColumn()]?.v !== undefined;
    if (value !== '' || cell.getFormula() || inSpill) throw occupied(reference);
    cell.setFormula(formula);
    return reference;
  }

  select(reference: Reference): Promise<void> {
    return promised(() => {
      this.book.setActiveSheet(this.sheetNamed(reference.sheet)).getRange(rangeOf(reference.range)).activate();
    });
  }

  onChange(listener: () => void): () => void {
    const subscription = this.book.onCommandExecuted(({ id, type }) => {
      if (type === CommandType.MUTATION || id === SetWorksheetActiveOperation.id) listener();
    });
    const calculation = this.api.getFormula().calculationResultApplied(listener);
    return () => [subscription, calculation].forEach((each) => each.dispose());
  }

  /** Calls back when the workbook is edited, but not when it only recalculates. */
  onEdit(listener: () => void): void {
    this.editListeners.push(listener);
    this.univer
      .__getInjector()
      .get(ICommandService)
      .onCommandExecuted(({ id, type, params }, options) => {
        const isOurs = (params as { unitId?: string } | undefined)?.unitId === this.book.getId();
        const follows = id.startsWith('formula.') || options?.onlyLocal || options?.fromFormula;
        if (type === CommandType.MUTATION && isOurs && !follows) listener();
      });
  }

  openFile(bytes: Uint8Array, fileName: string): Promise<'downloaded'> {
    return promised(() => {
      download(bytes, fileName);
      return 'downloaded';
    });
  }

  /** Returns what was refused. */
  private decorated(sheet: FWorksheet, rules: Rules): string[] {
    try {
      this.decorate?.(this.univer, this.api, sheet, rules);
      return [];
    } catch {
      return ['data validation, filters or shading'];
    }
  }

  private sheetNamed(name: string): FWorksheet {
    const sheet = this.book.getSheetByName(name);
    if (!sheet) throw refused('sheet-gone', name);
    return sheet;
  }
}
