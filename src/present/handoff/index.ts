import { withLifeCycle } from '../../model/buying-rules';
import { DEFAULT_CUTS } from '../../analysis/frontier';
import { attempt, failed } from '../../model/errors';
import type { DraftInputs } from '../../model/inputs';
import { withNotes } from '../../model/issues';
import type { AnyModel } from '../../model/models';
import { planDoubts } from '../../planning/plan-doubts';
import { carbonSheet } from '../sheets/builders/carbon';
import { sensitivitySheet } from '../sheets/builders/sensitivity';
import type { SheetDescription } from '../sheets/description';
import { formula, type Sheet } from '../sheets/sheet';
import { optimise, solve } from '../../solver/solve';
import { textOf } from '../wording';
import { chainOptimiser } from './chain';
import { checksSheet } from './checks';
import { workingRows } from './figures';
import { frozenInputsSheet, liveInputsSheet } from './inputs';
import type { Subject } from './optimiser';
import { reorderOptimiser } from './reorder';
import { Results } from './results';
import { addInFigures, liveFigures } from './sources';
import { summarySheet } from './summary';
import { tryPolicySheet } from './try-policy';

function canCutEmissions({ inputs, model, plan }: Subject): boolean {
  const cap = plan.emissions * (1 - DEFAULT_CUTS.find((cut) => cut > 0)!);
  return cap > 0 && !failed(attempt(() => solve({ ...inputs, max_emissions: cap }, model)));
}

/** Leaves out those with nothing to show: for a plan that orders nothing, or a bought item that cannot emit less. */
function snapshots(subject: Subject): Sheet[] {
  const { model, plan } = subject;
  return [
    ...(plan.order_quantity > 0 ? [sensitivitySheet('Sensitivity', subject)] : []),
    ...(model !== 'R' || canCutEmissions(subject) ? [carbonSheet('Carbon', subject)] : []),
  ];
}

function flagWhenStale(sheet: Sheet): Sheet {
  const current = 'A snapshot from the add-in, for the inputs as exported. It does not recalculate.';
  const stale = 'OUT OF DATE: this snapshot is for the inputs as exported, and they have changed.';
  sheet.paragraph('E6:K6', formula(`IF(check_snapshot_current,"${current}","${stale}")`), 18, 'subtitle');
  for (const range of ['B4', 'E6:K6'])
    sheet.highlights.push({ range, when: 'NOT(check_snapshot_current)', style: 'bad' });
  return sheet;
}

/** `readingDoubts` are the sentences on how the inputs were read. */
export function subjectOf(
  inputs: DraftInputs,
  model: AnyModel,
  currency?: string,
  readingDoubts: string = '',
): Subject {
  const optimum = optimise(inputs, model);
  const doubts = `${readingDoubts} ${textOf(planDoubts(inputs, optimum))}`.trim();
  // The workbook has no cell for a shelf life, and shows the largest order that follows from it.
  return { inputs: model === 'R' ? withLifeCycle(inputs) : inputs, model, currency, plan: withNotes(optimum), doubts };
}

/** A workbook in which the optimiser is plain formulas. */
export function liveHandoff(subject: Subject): SheetDescription[] {
  const optimiser = (subject.model === 'R' ? reorderOptimiser : chainOptimiser)(subject);
  const results = new Results(subject, workingRows(optimiser));
  return [
    summarySheet(subject, results, true),
    liveInputsSheet(subject),
    tryPolicySheet(subject, optimiser, results),
    ...snapshots(subject).map(flagWhenStale),
    results.sheet(liveFigures(subject, optimiser, results)),
    checksSheet(subject, optimiser, results),
    optimiser.workings,
  ];
}

/** The add-in's own answer in the same layout. Its few formulas only arrange that answer, and are saved as values. */
export function frozenHandoff(subject: Subject): SheetDescription[] {
  const results = new Results(subject);
  return [
    summarySheet(subject, results, false),
    frozenInputsSheet(subject),
    ...snapshots(subject),
    results.sheet(addInFigures(subject)),
  ];
}
