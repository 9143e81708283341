import type { FreightMode } from '../freight';
import { type AnyModel, ALL_MODELS, type Model, MODELS } from '../models';
import { labelOf } from '../text';
import { type BREAK_KINDS, BUYER_ROWS, type DISTRIBUTIONS } from './buyer-rows';
import { EXTENSION_ROWS } from './extension-rows';
import { FREIGHT_ROWS, SUPPLIER_ROWS } from './freight-rows';
import { LIMIT_ROWS } from './limit-rows';
import { ORDER_ROWS } from './order-rows';
import { PAPER_ROWS } from './paper-rows';
import { RANGES, type ValueRange } from './ranges';
import type { InputRow, Vocabulary } from './row';

export type Distribution = (typeof DISTRIBUTIONS)[number];

/** The inputs that are text. */
export interface Choices {
  demand_distribution?: Distribution;
  price_breaks?: (typeof BREAK_KINDS)[number];
  freight_mode?: FreightMode;
  express_1_mode?: FreightMode;
  express_2_mode?: FreightMode;
  express_3_mode?: FreightMode;
}

export type ChoiceName = keyof Choices;
export type PaperInputName = keyof typeof PAPER_ROWS;
export type OptionalInputName = Exclude<
  | keyof typeof ORDER_ROWS
  | keyof typeof LIMIT_ROWS
  | keyof typeof BUYER_ROWS
  | keyof typeof EXTENSION_ROWS
  | keyof typeof FREIGHT_ROWS
  | keyof typeof SUPPLIER_ROWS,
  ChoiceName
>;
/** The inputs that are numbers. */
export type InputName = PaperInputName | OptionalInputName;
export type AnyInputName = InputName | ChoiceName;

type CommonInputName = {
  [Name in PaperInputName]: 'models' extends keyof (typeof PAPER_ROWS)[Name] ? never : Name;
}[PaperInputName];

/** Inputs of which any may be absent. A model says which it needs when it is solved. */
export type DraftInputs = { [Name in InputName]?: number } & Choices;

/** The paper's inputs that all of its models need, with any others. */
export type Inputs = Readonly<Record<CommonInputName, number> & DraftInputs>;

type Replaceable = 'demand' | 'demand_spread_below' | 'demand_spread_above' | 'retailer_holding_cost';

/** What a model takes. Demand points can stand in for the demand, and a holding rate for the holding cost. */
export type InputsOf<Of extends AnyModel> = Readonly<
  [Of] extends [Model] ? Record<Exclude<CommonInputName, Replaceable>, number> & DraftInputs : DraftInputs
>;

/** All of the paper's inputs, which serve any of the four models. */
export type PaperInputs = Readonly<Record<PaperInputName, number>>;

export interface InputDefinition<Name extends AnyInputName = InputName> {
  readonly name: Name;
  readonly label: string;
  readonly group: string;
  readonly symbols: readonly string[];
  readonly unit: string;
  readonly meaning: string;
  readonly range: ValueRange;
  /** The words that it takes, if it is text. */
  readonly choices?: readonly string[];
  /** Which of the paper's models use it. */
  readonly models: readonly Model[];
  /** The same, with R. */
  readonly usedBy: readonly AnyModel[];
  /** Whether it is an input of the week's orders, and of no model. */
  readonly onlyInOrders?: boolean;
  /** Whether model R reads it all the same, as a limit on its order. */
  readonly limitsOrder?: boolean;
  readonly vocabulary?: Vocabulary;
  /** Whether lists often have such a column for other ends. */
  readonly incidental?: boolean;
  /** False for the paper's inputs. */
  readonly optional: boolean;
  /** Whether it is among the fifty of version 1.0.0, which are read by their symbols too. */
  readonly released: boolean;
}

export type AnyInputDefinition = InputDefinition<AnyInputName>;

function define<Name extends AnyInputName>(rows: Record<Name, InputRow>): InputDefinition<Name>[] {
  return Object.entries<InputRow>(rows).map(([name, { range, inR, symbols = [], models = MODELS, ...row }]) => ({
    ...row,
    name: name as Name,
    label: labelOf(name),
    symbols,
    range: RANGES[range ?? 'nonNegative'],
    models,
    usedBy: inR ? [...models, 'R'] : models,
    optional: !(name in PAPER_ROWS),
    released: name in PAPER_ROWS || name in LIMIT_ROWS,
  }));
}

export const PAPER_INPUTS: readonly InputDefinition[] = define(PAPER_ROWS);
/** The paper's inputs, the limits and the carbon rules. */
export const INPUTS: readonly InputDefinition[] = [...PAPER_INPUTS, ...define(LIMIT_ROWS)];
export const ALL_INPUTS: readonly AnyInputDefinition[] = [
  ...INPUTS,
  ...define(BUYER_ROWS),
  ...define(EXTENSION_ROWS),
  ...define(ORDER_ROWS),
  ...define(FREIGHT_ROWS),
  ...define(SUPPLIER_ROWS),
];
export const NUMERIC_INPUTS = ALL_INPUTS.filter((input): input is InputDefinition => !input.choices);

export const INPUT = Object.fromEntries(ALL_INPUTS.map((input) => [input.name, input])) as {
  readonly [Name in AnyInputName]: InputDefinition<Name>;
};

const NEEDED = Object.fromEntries(
  ALL_MODELS.map((model) => [
    model,
    model === 'R'
      ? [INPUT.demand, INPUT.ordering_cost, INPUT.retailer_holding_cost]
      : PAPER_INPUTS.filter((input) => input.models.includes(model)),
  ]),
) as Record<AnyModel, InputDefinition[]>;

/** The inputs that a model needs, unless others stand in for them. */
export function inputsNeededBy(model: AnyModel): readonly InputDefinition[] {
  return NEEDED[model];
}

export function hasDemandPoints(inputs: DraftInputs): boolean {
  const { demand_point_1, demand_point_2, demand_point_3, demand_point_4, demand_point_5, demand_point_6 } = inputs;
  return Boolean(
    demand_point_1 || demand_point_2 || demand_point_3 || demand_point_4 || demand_point_5 || demand_point_6,
  );
}

/** Demand points stand in for the demand and its spreads, and a holding rate for the holding cost. */
export function hasStandIn(inputs: DraftInputs, name: AnyInputName): boolean {
  if (name === 'retailer_holding_cost') return Boolean(inputs.holding_rate);
  return (name === 'demand' || name.startsWith('demand_spread')) && hasDemandPoints(inputs);
}

/** The inputs that a model needs, and that are absent with nothing to stand in for them. */
export function inputsLacking(inputs: DraftInputs, model: AnyModel): InputDefinition[] {
  return NEEDED[model].filter(({ name }) => inputs[name] === undefined && !hasStandIn(inputs, name));
}

/** These only convert units or feed further outputs, but for the price where it sets the holding cost. */
const PASSIVE: readonly AnyInputName[] = [
  'days_per_year',
  'on_hand',
  'on_order',
  'unit_price',
  'unit_weight',
  'vehicle_capacity',
];

/** The optional inputs that are on, and that can move a plan of the paper's models. */
export function optionsInForce(inputs: DraftInputs, model: Model): AnyInputDefinition[] {
  const inForce: AnyInputDefinition[] = [];
  for (const name in inputs) {
    const value = inputs[name as AnyInputName];
    const input =
      value && value !== 'worst case' ? (INPUT[name as AnyInputName] as AnyInputDefinition | undefined) : undefined;
    if (!input?.optional || !input.models.includes(model) || PASSIVE.includes(input.name)) continue;
    if (name !== 'holding_rate' || !inputs.retailer_holding_cost) inForce.push(input);
  }
  return inForce.sort((a, b) => ALL_INPUTS.indexOf(a) - ALL_INPUTS.indexOf(b));
}

// Every key slows each copy and each validation, so those of freight and suppliers are added only where they are given.
const NO_INPUTS = Object.fromEntries(
  ALL_INPUTS.filter(({ incidental }) => !incidental).map((input) => [input.name, undefined]),
);

/** A copy to fill in or change. All drafts share one shape, which keeps the solver's reads fast. */
export function draftOf(inputs?: DraftInputs): DraftInputs {
  return Object.assign({ ...NO_INPUTS }, inputs);
}
