import type { Univer } from '@univerjs/core';
import type { FUniver } from '@univerjs/core/facade';
import {
  FormulaCalculationSessionService,
  FormulaDependencyTree,
  FormulaDependencyTreeVirtual,
  FormulaExecuteStageType,
  type IExecutionInProgressParams,
} from '@univerjs/engine-formula';
import '@univerjs/engine-formula/facade';
import { NAMESPACE } from '../../present/sheets/sample-formulas';

// Univer calculates every formula, and then again those that read a spill. That second pass skips a formula that reads
// the first cell of any spill, although it may have read another spill too early. Only our own functions may still be
// skipped: they take whole tables, and are dear to calculate twice.
for (const { prototype } of [FormulaDependencyTree, FormulaDependencyTreeVirtual]) {
  // eslint-disable-next-line @typescript-eslint/unbound-method
  const readsFirstCell = prototype.isExcludeRange;
  prototype.isExcludeRange = function (this: typeof prototype, firstCells): boolean {
    return this.formula.includes(`${NAMESPACE}.`) && readsFirstCell.call(this, firstCells);
  };
}

function shareDone(report: IExecutionInProgressParams): number {
  if (report.stage === FormulaExecuteStageType.CURRENTLY_CALCULATING)
    return (0.9 * report.completedFormulasCount) / report.totalFormulasToCalculate;
  if (report.stage !== FormulaExecuteStageType.CURRENTLY_CALCULATING_ARRAY_FORMULA) return 0;
  return 0.9 + (0.1 * report.completedArrayFormulasCount) / report.totalArrayFormulasToCalculate;
}

/** Reports on the calculation that an edit sets off, until that ends or the signal is given. */
export async function followCalculation(
  api: FUniver,
  signal: AbortSignal,
  onProgress?: (done: number) => void,
): Promise<void> {
  const engine = api.getFormula();
  let shown = 0;
  const reports = engine.calculationProcessing((report) => {
    const percent = Math.floor(100 * shareDone(report));
    if (percent > shown) onProgress?.((shown = percent) / 100);
  });
  try {
    const aborted = new Promise((resolve) => signal.addEventListener('abort', resolve, { once: true }));
    await Promise.race([engine.onCalculationResultApplied(), aborted]);
  } finally {
    reports.dispose();
  }
}

/** Unless this is awaited first, a calculation under way can put its result into a cell whose formula was just replaced. */
export async function calculationEnded(univer: Univer): Promise<void> {
  const session = univer.__getInjector().get(FormulaCalculationSessionService);
  if (session.state.started && !session.state.resultApplied) await session.waitForLatestApplied();
}
