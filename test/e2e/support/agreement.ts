// Holds live workbooks, recalculated in LibreOffice, against reference cases.
import { ALL_INPUTS } from '../../../src/model/inputs';
import { exportHandoff } from '../../../src/hosts/xlsx/handoff';
import { loadCases, PAPER, relativeError } from '../../support/cases';
import { recalculate } from './libreoffice';

export const CHAIN_KINDS = ['paper', 'near', 'wide', 'two-valleys', 'limits', 'carbon', 'service', 'circular'];
export const BOUGHT_KINDS = ['reorder', 'reorder-carbon', 'lumpy', 'lumpy-service'];

const VERDICT = ['sscm_total_cost', 'sscm_checks_pass', 'sscm_status', 'sscm_recommendation'];
const EXPRESS = { express_1_delay: 0.005, express_1_cost: 20, express_2_delay: 0.002, express_2_cost: 50 };
export const BOUGHT = {
  demand: 1200,
  demand_std_dev: 150,
  fixed_delay: 0.04,
  ordering_cost: 40,
  unit_price: 12,
  holding_rate: 0.25,
  min_fill_rate: 0.98,
  break_1_quantity: 250,
  break_1_price: 11.8,
};

/** The workbook that a case is typed into. Only express options that are on at export are searched. */
export function exampleFor({ inputs, model }) {
  const express = inputs.express_1_delay ? EXPRESS : {};
  return model === 'R'
    ? { model, inputs: { ...BOUGHT, ...express } }
    : { model: 'B1', inputs: { ...PAPER, ...express } };
}

/** A run that types a case over every input. */
export function typing({ inputs, model }, read = VERDICT) {
  const used = ALL_INPUTS.filter(({ models, usedBy }) => (model === 'R' ? usedBy.includes('R') : models.length > 0));
  const values = used.map(({ name }) => [`sscm_${name}`, inputs[name] ?? null]);
  return { set: { sscm_model: model, ...Object.fromEntries(values) }, read };
}

export function verdictOf(read, { expected }) {
  const [cost, passes, status, words] = VERDICT.map((name) => read[name][0][0]);
  const error = cost === null ? Infinity : relativeError(cost, expected.total_cost);
  const flagged = !passes && /FAILED/.test(status) && /IN DOUBT|no answer/.test(words);
  return { agrees: error <= 1e-6, answers: cost !== null, flagged };
}

/** `save` writes bytes to a new file, and returns its path. */
export async function typedIn(cases, save) {
  const examples = cases.map((each) => JSON.stringify(exampleFor(each)));
  const jobs = [];
  for (const example of new Set(examples)) {
    const { bytes } = await exportHandoff({ ...JSON.parse(example), valuesOnly: false });
    const own = cases.filter((_, index) => examples[index] === example);
    jobs.push({ own, file: save(bytes), runs: own.map((each) => typing(each)) });
  }
  const reads = (await recalculate(jobs.map(({ file, runs }) => ({ file, runs })))).flat();
  const order = jobs.flatMap(({ own }) => own);
  return cases.map((each) => verdictOf(reads[order.indexOf(each)], each));
}

/** Typing a case's own inputs again makes LibreOffice discard the saved results. */
export async function exported(cases, save) {
  const jobs = [];
  const claims = [];
  for (const each of cases) {
    const { bytes, reachesOptimum } = await exportHandoff({ ...each, valuesOnly: false });
    jobs.push({ file: save(bytes), runs: [typing(each)] });
    claims.push(reachesOptimum);
  }
  return (await recalculate(jobs)).map(([read], index) => ({
    ...verdictOf(read, cases[index]),
    claimed: claims[index],
  }));
}

/** Every so many cases of some kinds. */
export function sampleOf(kinds, every) {
  return kinds.flatMap((kind) =>
    loadCases(kind).flatMap((each, index) => (index % every === 0 ? { ...each, kind, index } : [])),
  );
}
