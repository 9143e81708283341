import { type InputRow, OPTIONAL_ROWS, PAPER_ROWS } from './input-table';
import { type Model, MODELS } from './models';
import { RANGES, type ValueRange } from './ranges';
import { labelOf } from './wording';

export type PaperInputName = keyof typeof PAPER_ROWS;
export type OptionalInputName = keyof typeof OPTIONAL_ROWS;
export type InputName = PaperInputName | OptionalInputName;

type CommonInputName = {
  [Name in PaperInputName]: 'models' extends keyof (typeof PAPER_ROWS)[Name] ? never : Name;
}[PaperInputName];

/** What a model is solved for. Optional inputs, and those of other models, may be left out. */
export type Inputs = Readonly<Record<CommonInputName, number> & Partial<Record<InputName, number>>>;

/** All of the paper's inputs, which serve any of the four models. */
export type PaperInputs = Readonly<Record<PaperInputName, number>>;

export interface InputDefinition {
  readonly name: InputName;
  readonly label: string;
  readonly group: string;
  readonly symbols: readonly string[];
  readonly unit: string;
  readonly meaning: string;
  readonly range: ValueRange;
  readonly models: readonly Model[];
  readonly optional: boolean;
}

function define(rows: Record<string, InputRow>, optional: boolean): InputDefinition[] {
  return Object.entries(rows).map(([name, row]) => ({
    name: name as InputName,
    label: labelOf(name),
    group: row.group,
    symbols: row.symbols ?? [],
    unit: row.unit,
    meaning: row.meaning,
    range: RANGES[row.range ?? 'nonNegative'],
    models: row.models ?? MODELS,
    optional,
  }));
}

export const PAPER_INPUTS: readonly InputDefinition[] = define(PAPER_ROWS, false);
export const OPTIONAL_INPUTS: readonly InputDefinition[] = define(OPTIONAL_ROWS, true);
export const INPUTS: readonly InputDefinition[] = [...PAPER_INPUTS, ...OPTIONAL_INPUTS];

export const INPUT = Object.fromEntries(INPUTS.map((input) => [input.name, input])) as Readonly<
  Record<InputName, InputDefinition>
>;

const NEEDED = new Map(MODELS.map((model) => [model, PAPER_INPUTS.filter((input) => input.models.includes(model))]));

/** The paper's inputs that a model uses, and therefore needs. */
export function inputsNeededBy(model: Model): readonly InputDefinition[] {
  return NEEDED.get(model) ?? [];
}

const NO_INPUTS = Object.fromEntries(INPUTS.map((input) => [input.name, undefined]));

export type DraftInputs = { [Name in InputName]?: number };

/** A copy to fill in or change. All drafts share one shape, which keeps the solver's reads fast. */
export function draftOf(inputs?: DraftInputs): DraftInputs {
  return Object.assign({ ...NO_INPUTS }, inputs);
}
