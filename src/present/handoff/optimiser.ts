// What the sheets of a live workbook ask of a family of models.
import type { DraftInputs } from '../../model/inputs';
import type { AnyModel } from '../../model/models';
import type { AnyPlan } from '../../model/outputs';
import type { SheetDescription, ValidationRule } from '../sheets/description';
import type { Step } from './formulas/notation';

/** The item that a workbook is about, with the add-in's answer. */
export interface Subject {
  readonly inputs: DraftInputs;
  readonly model: AnyModel;
  readonly plan: AnyPlan;
  readonly currency?: string;
  /** All that the add-in doubts about the plan and its inputs, in sentences; "" where nothing is. */
  readonly doubts: string;
}

/** What a workbook optimises side by side: the two shortage strategies of a chain, or a bought item alone. */
export type Side = 'B' | 'L' | 'R';

export const SIDE_LABELS: Readonly<Record<Side, string>> = { B: 'Discount (B)', L: 'Invest (L)', R: 'Bought item' };

export function sidesOf(model: AnyModel): readonly Side[] {
  return model === 'R' ? ['R'] : ['B', 'L'];
}

/** The formula for the side of the model that the Inputs sheet names. */
export function forChosen(model: AnyModel, formulaOf: (side: Side) => string): string {
  return model === 'R' ? formulaOf('R') : `IF(calc_discounts,${formulaOf('B')},${formulaOf('L')})`;
}

export interface Decision extends Omit<Step, 'formula'> {
  readonly rule: ValidationRule;
  /** A value near the optimum, for the reader to type over. */
  readonly sample: number;
}

/** Conditions under which the search has found the optimum. In them, `{key}` is a figure of the side's plan. */
export interface Proof {
  readonly settled: string;
  readonly covered: string;
  readonly reach: string;
}

export type LiveDoubt = readonly [when: string, sentence: string];

/** How many points the chart of cost against a decision has. */
export const CURVE_POINTS = 9;

/** Formulas are in the notation that `expand` reads. */
export interface Optimiser {
  readonly workings: SheetDescription;
  readonly decisions: readonly Decision[];
  /** From the decisions to every output. */
  readonly steps: (side: Side | 'chosen') => readonly Step[];
  /** A decision of the cheapest plan that the search found. */
  readonly best: (side: Side, key: string) => string;
  /** What the inputs must satisfy together. */
  readonly rules: readonly string[];
  readonly proof: (side: Side) => Proof;
  /** Which policies can be costed, as a condition and in words. */
  readonly allowed: { readonly when: string; readonly otherwise: string };
  /** Those of this family alone. */
  readonly doubts: readonly LiveDoubt[];
  /** A point of the chart: the decision, and the cost on a side where the cell `x` holds that decision. */
  readonly curve: {
    readonly x: (point: number) => string;
    readonly y: (side: Side, point: number, x: string) => string;
  };
}

/** To two significant digits. */
export function roughly(value: number, round: (digits: number) => number): number {
  const unit = 10 ** (Math.floor(Math.log10(value)) - 1);
  return value && Number((round(value / unit) * unit).toPrecision(2));
}

/** How much cheaper than the answer a plan may be that the search has not ruled out. */
export const UNSETTLED = '5E-7';
