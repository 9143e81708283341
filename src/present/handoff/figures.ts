// The rows that the Results and Try a policy sheets show, and what is said of a plan's figures.
import { INPUT } from '../../model/inputs';
import { LIMITS } from '../../model/limits';
import type { AnyModel } from '../../model/models';
import { type NumericOutputName, OUTPUT, type OutputName, outputsOf } from '../../model/outputs';
import { inCurrency } from '../sheets/money';
import { definedName, type Step } from './formulas/notation';
import { outputStep } from './formulas/table';
import type { Optimiser, Subject } from './optimiser';

export interface FigureRow extends Omit<Step, 'formula'> {
  readonly unit: string;
}

/** The defined name of a result. The price that is paid needs another than the input's. */
export function resultName(name: string): string {
  return definedName(name === 'unit_price' ? 'average_price' : name);
}

/** In B and L the price is a transfer inside the chain. */
function shownOutputs(model: AnyModel): OutputName[] {
  return outputsOf(model).filter((name) => name !== 'notes' && (model === 'R' || name !== 'annual_purchases'));
}

export function termsOf(model: AnyModel): OutputName[] {
  return shownOutputs(model).filter((name) => OUTPUT[name].payer);
}

export function outputRows({ model, currency }: Subject): FigureRow[] {
  return shownOutputs(model).map((name) => ({
    ...outputStep(name as NumericOutputName, ''),
    unit: inCurrency(OUTPUT[name].unit, currency),
  }));
}

/** The decisions and steps that are no outputs. */
export function workingRows({ decisions, steps }: Optimiser): FigureRow[] {
  return [...decisions, ...steps('chosen')].filter(({ key }) => !(key in OUTPUT)).map((row) => ({ ...row, unit: '' }));
}

/** True where a plan keeps every limit and target that is set. */
export function limitsHonoured(model: AnyModel): string {
  const tests = LIMITS.filter(({ input }) => INPUT[input].usedBy.includes(model)).map(({ input, output, kind }) => {
    const [limit, value] = [`[${input}]`, `{${output}}`];
    // A share is found by Newton's steps, and under gamma demand from differences that lose digits.
    const slack = INPUT[input].unit === 'share' ? '1E-8' : '1E-9';
    const test = {
      min: `${value}>=${limit}*(1-${slack})`,
      max: `${value}<=${limit}*(1+${slack})`,
      fix: `ABS(${value}/${limit}-1)<${slack}`,
      multiple: `ABS(ROUND(${value}/${limit},0)*${limit}/${value}-1)<${slack}`,
    }[kind];
    return `IF(${limit}>0,${test},TRUE)`;
  });
  return `AND(${tests.join(',')})`;
}
