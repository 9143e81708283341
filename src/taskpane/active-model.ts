import type { Workbook } from '../hosts/workbook';
import { readModel } from '../import/arguments';
import type { Range } from '../import/cell';
import { likelyModel } from '../import/likely-model';
import { accept, notesOn } from '../import/range/accept';
import { type Reading, readInputs } from '../import/range/read-inputs';
import { attempt, failed } from '../model/errors';
import { type AnyInputName, inputsNeededBy } from '../model/inputs';
import { doubt, type Issue, ofSeverity, withNotes } from '../model/issues';
import type { AnyModel } from '../model/models';
import type { AnyPlan } from '../model/outputs';
import { check, type Finding } from '../planning/check';
import { doubtsAmong, planDoubts } from '../planning/plan-doubts';
import { type ListPlace, namedLists } from '../present/own-data/names';
import { qualified, type Reference } from '../present/sheets/address';
import type { Source } from '../present/sheets/builders/source';
import { DEFAULT_CURRENCY } from '../present/sheets/money';
import { type NamedModel, namedModels } from '../present/sheets/naming';
import { offset } from '../present/sheets/sheet';
import { withReadingNotes } from '../present/tables/results';
import { weekSheets } from '../present/week/sheets/frames';
import { textOf } from '../present/wording';
import { optimise } from '../solver/solve';
import { readFormatted } from './formatted';

export interface Problem extends Omit<Finding, 'cell' | 'issues'> {
  readonly message: string;
  readonly at?: Reference;
}

export interface Solved {
  readonly source: Source;
  readonly plan: AnyPlan;
  /** What questions the plan, and the part of that which is about how its cells were read. */
  readonly doubts: readonly Issue[];
  readonly readingDoubts: readonly Issue[];
  /** What only describes it. */
  readonly notes: readonly Issue[];
}

/** A model in the workbook, as the engine sees it now. */
export interface ActiveModel {
  readonly place: NamedModel;
  readonly model: AnyModel;
  readonly currency: string;
  readonly problems: readonly Problem[];
  /** Absent while the inputs have errors. */
  readonly solved?: Solved;
}

/** What applies where no cell says otherwise. */
export interface Preferences {
  /** Left out, it is the likeliest for the inputs. */
  readonly model?: AnyModel;
  /** Left out, it is the one that the inputs name, or else `localCurrency`. */
  readonly currency?: string;
  readonly localCurrency?: string;
}

/** What the planner is working on. */
export interface Focus {
  readonly activeSheet: string;
  /** What the active sheet itself is for, if SSCM knows it. */
  readonly activeHolds?: 'orders' | 'plan';
  readonly place?: NamedModel;
  readonly list?: ListPlace;
  readonly isManual?: boolean;
}

/** Remembers which model the planner is working on, as they move between sheets. */
export class ModelFinder {
  /** Selected ranges by their sheet, and the model behind each sheet that the pane built. */
  private readonly bySheet = new Map<string, NamedModel>();
  private latest: NamedModel | undefined;
  /** The sheet of the planned list last seen, until a model's sheet is. */
  private latestList: string | undefined;

  constructor(private readonly workbook: Workbook) {}

  remember(sheet: string, place: NamedModel): void {
    this.bySheet.set(sheet, place);
  }

  /** The active sheet's own model, or else the one last seen, or else the first. */
  async find(): Promise<Focus> {
    const { sheets, activeSheet, names, isManual } = await this.workbook.outline();
    const named = namedModels(names);
    // A name follows its range when rows move, so it outranks the address that was remembered for it.
    const current = (place: NamedModel | undefined): NamedModel | undefined =>
      place?.modelCell
        ? named.find(({ inputs }) => inputs.sheet === place.inputs.sheet)
        : place && sheets.includes(place.inputs.sheet)
          ? place
          : undefined;
    const own = current(this.bySheet.get(activeSheet)) ?? named.find(({ inputs }) => inputs.sheet === activeSheet);
    this.latest = own ?? current(this.latest) ?? named[0];
    const lists = namedLists(names);
    const listOn = (sheet?: string): ListPlace | undefined => lists.find(({ plan }) => plan.sheet === sheet);
    const list = own
      ? undefined
      : (listOn(activeSheet) ?? listOn(this.latestList) ?? (this.latest ? undefined : lists[0]));
    this.latestList = list?.plan.sheet;
    const activeHolds = weekSheets(names).includes(activeSheet) ? 'orders' : (own ?? listOn(activeSheet)) && 'plan';
    return { activeSheet, activeHolds, place: this.latest, list, isManual };
  }
}

function currencyNamedIn(range: Range, { setting }: Reading): string | undefined {
  const inDollars = range.some((row) => row.some((cell) => String(cell).includes(DEFAULT_CURRENCY)));
  return setting.currency?.symbol ?? (inDollars ? DEFAULT_CURRENCY : undefined);
}

/** A formula cannot tell a blank from 0, but the pane can: blank stock is no empty shelf, and a blank option no oversight. */
function readWithBlanks(range: Range, model: AnyModel): Reading {
  const reading = readInputs(range, model);
  const needed: readonly AnyInputName[] = inputsNeededBy(model).map(({ name }) => name);
  const values = { ...reading.values };
  for (const [name, { row, column }] of reading.cells)
    if (range[row]?.[column] === '' && !needed.includes(name)) values[name] = undefined;
  return { ...reading, values };
}

/** A holding cost that only its format makes a rate is money to the sheet's formulas, which then differ from the pane. */
async function unseenByFormulas(
  workbook: Workbook,
  place: NamedModel,
  { values, cells }: Reading,
  model: AnyModel,
): Promise<Issue[]> {
  if (values.retailer_holding_cost || !cells.has('retailer_holding_cost')) return [];
  const plain = readInputs(await workbook.read(place.inputs), model).values.retailer_holding_cost;
  return plain ? [doubt('format-unseen', plain)] : [];
}

/** Reads a model's inputs and solves them. */
export async function loadModel(
  workbook: Workbook,
  place: NamedModel,
  preferred: Preferences = {},
): Promise<ActiveModel> {
  const range = await readFormatted(workbook, place.inputs);
  const fallback = preferred.model ?? likelyModel(range);
  const modelCells = place.modelCell && (await workbook.read(place.modelCell));
  const model = attempt(() => readModel(modelCells ?? fallback));
  const reading = readWithBlanks(range, failed(model) ? fallback : model);
  const currency = place.currencyCell
    ? String((await workbook.read(place.currencyCell))[0]?.[0])
    : (preferred.currency ?? currencyNamedIn(range, reading) ?? preferred.localCurrency ?? DEFAULT_CURRENCY);
  if (failed(model))
    return {
      place,
      currency,
      model: fallback,
      problems: [{ severity: 'Error', input: 'Model', message: model.message, at: place.modelCell }],
    };

  const problems: Problem[] = check(reading, model).map(({ cell, issues, ...finding }) => ({
    ...finding,
    message: textOf(issues),
    at: cell && { sheet: place.inputs.sheet, range: offset(place.inputs.range, cell.row, cell.column) },
  }));
  if (problems.some(({ severity }) => severity === 'Error')) return { place, model, currency, problems };

  const inputs = accept(reading, model);
  const optimum = attempt(() => optimise(inputs, model));
  if (failed(optimum))
    return {
      place,
      model,
      currency,
      problems: [{ severity: 'Error', input: '', message: optimum.message }, ...problems],
    };
  const readingDoubts = doubtsAmong(reading.issues);
  const doubts = [
    ...(await unseenByFormulas(workbook, place, reading, model)),
    ...readingDoubts,
    ...planDoubts(inputs, optimum),
  ];
  const notes = ofSeverity([...optimum.issues, ...notesOn(reading)], 'note');
  const plan = withReadingNotes(reading, withNotes(optimum));
  const source = {
    inputs,
    model,
    currency,
    currencyReference: place.currencyCell && qualified(place.currencyCell),
    inputsReference: qualified(place.inputs),
    modelReference: place.modelCell && qualified(place.modelCell),
  };
  return { place, model, currency, problems, solved: { source, plan, doubts, readingDoubts, notes } };
}
