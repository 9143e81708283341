import { finish, type Job } from '../../../model/job';
import type { Range, Table } from '../../../import/cell';
import { failed } from '../../../model/errors';
import type { DraftInputs } from '../../../model/inputs';
import type { AnyModel } from '../../../model/models';
import { absolute } from '../address';
import { type Content, NOT_AVAILABLE } from '../description';
import { modelPicker } from '../input-block';
import { type Currency, inCurrency, moneyPrefixFormula } from '../money';
import { amountFormula } from '../recommendation';
import { formula, offset, type Sheet } from '../sheet';
import { writeWithNotes } from './noted-table';

/** The model that an analysis sheet is about. */
export interface Source extends Currency {
  readonly inputs: DraftInputs;
  readonly model: AnyModel;
  /** How a formula on another sheet refers to the inputs. Absent for a snapshot, which holds values. */
  readonly inputsReference?: string;
  /** The same for the cell that names the model. Absent where there is none. */
  readonly modelReference?: string;
}

function contentOf(table: Table): Content[][] {
  return table.map((row) => row.map((cell) => (failed(cell) ? NOT_AVAILABLE : cell)));
}

/** Writes an analysis as live SSCM formulas, or as a snapshot of what they would give. */
export class Analysis {
  /** The first two arguments of most functions. */
  readonly call: string;

  /** Every analysis sheet has its finding in row 4, its model in row 6, and the rest from row 8. */
  constructor(
    readonly sheet: Sheet,
    private readonly source: Source,
    namesModel: boolean = true,
  ) {
    const { inputsReference, modelReference, model } = source;
    this.call = `${inputsReference},$C$6`;
    sheet.rowHeights[3] = sheet.rowHeights[5] = sheet.rowHeights[7] = 6;
    if (namesModel) {
      sheet.put('B6', 'Model');
      if (inputsReference && !modelReference) modelPicker(sheet, 'C6', model);
      else sheet.put('C6', modelReference ? formula(modelReference) : model, 'right');
    }
    if (inputsReference) sheet.key('E6');
  }

  /** A formula for an amount of money in words. */
  money(cell: string): string {
    return `${moneyPrefixFormula(this.source)}&${amountFormula(cell)}`;
  }

  /** A title with the planner's currency for its "$". */
  title(text: string): string {
    return inCurrency(text, this.source.currency);
  }

  finding(lastColumn: string, text: string): void {
    this.sheet.paragraph(
      `B4:${lastColumn}4`,
      formula(`IFERROR(${text},"Some of these points cannot be solved; the notes or the SSCM pane say why.")`),
      40,
      'headline',
    );
  }

  /** A labelled row of values that the planner can change. Returns their absolute range. */
  axis(at: string, label: string, values: readonly number[], numberFormat: string): string {
    this.sheet.put(at, label);
    const range = this.sheet.write(offset(at, 0, 1), [values], this.source.inputsReference ? 'input' : 'right');
    this.sheet.format(range, numberFormat);
    return absolute(range);
  }

  /** A table that ends in notes says how many columns these may take, so that a snapshot can fit them in. */
  spill(
    at: string,
    live: string,
    snapshot: (inputs: Range, model: AnyModel) => Job<Table> | Table,
    noteColumns?: number,
  ): void {
    const { inputs, model, inputsReference } = this.source;
    if (inputsReference) return void this.sheet.put(at, formula(live));
    const made = snapshot(
      Object.entries(inputs).filter(([, value]) => value !== undefined),
      model,
    );
    const table = contentOf(Array.isArray(made) ? made : finish(made));
    if (noteColumns) writeWithNotes(this.sheet, at, table, noteColumns);
    else this.sheet.write(at, table);
  }
}
