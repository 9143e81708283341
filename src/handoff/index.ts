import { compare } from '../analysis/compare';
import { failed } from '../model/errors';
import type { DraftInputs, Inputs } from '../model/inputs';
import { type AnyModel, type Model, rivalOf } from '../model/models';
import { solve } from '../solver/solve';
import { carbonSheet } from '../sheets/builders/carbon';
import { sensitivitySheet } from '../sheets/builders/sensitivity';
import type { SheetDescription } from '../sheets/description';
import { formula, type Sheet } from '../sheets/sheet';
import { checksSheet } from './checks';
import { computable } from './computable';
import { coverage } from './coverage';
import { frozenInputsSheet, liveInputsSheet } from './inputs';
import { addInFigures, liveFigures, resultsSheet } from './results';
import { summarySheet } from './summary';
import { tryPolicySheet } from './try-policy';
import { workingsSheet } from './workings';

function snapshots(inputs: Inputs, model: Model): Sheet[] {
  return [sensitivitySheet('Sensitivity', { inputs, model }), carbonSheet('Carbon', { inputs, model })];
}

function flagWhenStale(sheet: Sheet): Sheet {
  const current = 'A snapshot from the add-in, for the inputs as exported. It does not recalculate.';
  const stale = 'OUT OF DATE: this snapshot is for the inputs as exported, and they have changed.';
  sheet.paragraph('E6:K6', formula(`IF(check_snapshot_current,"${current}","${stale}")`), 18, 'subtitle');
  for (const range of ['B4', 'E6:K6'])
    sheet.highlights.push({ range, when: 'NOT(check_snapshot_current)', style: 'bad' });
  return sheet;
}

/** A workbook in which the optimiser is plain formulas. */
export function liveHandoff(draft: DraftInputs, anyModel: AnyModel): SheetDescription[] {
  const { inputs, model } = computable(draft, anyModel);
  const plan = solve(inputs, model);
  const rival = compare(inputs)[rivalOf(model)].outcome;
  const workings = workingsSheet(coverage([plan.shipments, ...(failed(rival) ? [] : [rival.shipments])]));
  return [
    summarySheet(true),
    liveInputsSheet(inputs, model),
    tryPolicySheet(plan, model),
    ...snapshots(inputs, model).map(flagWhenStale),
    resultsSheet(liveFigures(workings)),
    checksSheet(inputs, model, workings),
    workings.sheet,
  ];
}

/** The add-in's own answer in the same layout. Its few formulas only arrange that answer, and are saved as values. */
export function frozenHandoff(draft: DraftInputs, anyModel: AnyModel): SheetDescription[] {
  const { inputs, model } = computable(draft, anyModel);
  return [
    summarySheet(false),
    frozenInputsSheet(inputs, model),
    ...snapshots(inputs, model),
    resultsSheet(addInFigures(inputs, model)),
  ];
}
