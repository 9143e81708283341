import { accept, noting } from '../reading/accept';
import { readModel } from '../reading/arguments';
import { check, type Finding } from '../reading/check';
import { readInputs } from '../reading/read-inputs';
import type { Workbook } from '../hosts/workbook';
import { attempt, failed } from '../model/errors';
import type { Model } from '../model/models';
import type { Plan } from '../model/outputs';
import { qualified, type Reference } from '../sheets/address';
import type { Source } from '../sheets/builders/source';
import { type NamedModel, namedModels } from '../sheets/naming';
import { offset } from '../sheets/sheet';
import { solve } from '../solver/solve';

export interface Problem extends Omit<Finding, 'cell'> {
  readonly at?: Reference;
}

/** A model in the workbook, as the engine sees it now. */
export interface ActiveModel {
  readonly place: NamedModel;
  readonly model: Model;
  readonly problems: readonly Problem[];
  /** Absent while the inputs have errors. */
  readonly solved?: { readonly source: Source; readonly plan: Plan };
}

/** Remembers which model the planner is working on, as they move between sheets. */
export class ModelFinder {
  /** Selected ranges by their sheet, and the model behind each sheet that the pane built. */
  private readonly bySheet = new Map<string, NamedModel>();
  private latest: NamedModel | undefined;

  constructor(private readonly workbook: Workbook) {}

  remember(sheet: string, place: NamedModel): void {
    this.bySheet.set(sheet, place);
  }

  /** The active sheet's own model, or else the one last seen, or else the first. */
  async find(): Promise<{ activeSheet: string; place?: NamedModel }> {
    const { sheets, activeSheet, names } = await this.workbook.outline();
    const named = namedModels(names);
    // A name follows its range when rows move, so it outranks the address that was remembered for it.
    const current = (place: NamedModel | undefined): NamedModel | undefined =>
      place?.modelCell
        ? named.find(({ inputs }) => inputs.sheet === place.inputs.sheet)
        : place && sheets.includes(place.inputs.sheet)
          ? place
          : undefined;
    this.latest =
      current(this.bySheet.get(activeSheet)) ??
      named.find(({ inputs }) => inputs.sheet === activeSheet) ??
      current(this.latest) ??
      named[0];
    return { activeSheet, place: this.latest };
  }
}

/** Reads a model's inputs and solves them. `fallback` is the model where no cell names one. */
export async function loadModel(workbook: Workbook, place: NamedModel, fallback: Model): Promise<ActiveModel> {
  const range = await workbook.read(place.inputs);
  const modelCells = place.modelCell && (await workbook.read(place.modelCell));
  const model = attempt(() => readModel(modelCells ?? fallback) as Model);
  if (failed(model))
    return {
      place,
      model: fallback,
      problems: [{ severity: 'Error', input: 'Model', message: model.message, at: place.modelCell }],
    };

  const reading = readInputs(range, model);
  const problems: Problem[] = check(reading, model).map(({ cell, ...finding }) => ({
    ...finding,
    at: cell && { sheet: place.inputs.sheet, range: offset(place.inputs.range, cell.row, cell.column) },
  }));
  if (problems.some(({ severity }) => severity === 'Error')) return { place, model, problems };

  const inputs = accept(reading, model);
  const plan = attempt(() => noting(reading, solve(inputs, model)));
  if (failed(plan))
    return { place, model, problems: [{ severity: 'Error', input: '', message: plan.message }, ...problems] };
  const source = {
    inputs,
    model,
    inputsReference: qualified(place.inputs),
    modelReference: place.modelCell && qualified(place.modelCell),
  };
  return { place, model, problems, solved: { source, plan } };
}
