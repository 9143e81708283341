import type { DraftInputs } from '../../model/inputs';
import type { AnyModel } from '../../model/models';
import { parseReference } from '../../present/sheets/address';
import { frozenHandoff, liveHandoff, subjectOf } from '../../present/handoff';
import { checkCell, CHECKS } from '../../present/handoff/checks';
import { writeXlsx } from './write';

export interface HandoffRequest {
  readonly inputs: DraftInputs;
  readonly model: AnyModel;
  /** The sign or code that labels money. */
  readonly currency?: string;
  readonly valuesOnly: boolean;
  /** What is in doubt about how the inputs were read, in sentences. */
  readonly readingDoubts?: string;
}

export interface Handoff {
  readonly bytes: Uint8Array;
  /** False where the workbook's formulas miss the add-in's answer. Its Summary then says so, too. */
  readonly reachesOptimum: boolean;
  /** What the Summary flags, and any text that was cut; else "". */
  readonly warning: string;
}

export async function exportHandoff({
  inputs,
  model,
  currency,
  valuesOnly,
  readingDoubts,
}: HandoffRequest): Promise<Handoff> {
  const subject = subjectOf(inputs, model, currency, readingDoubts);
  const { bytes, valueAt } = await writeXlsx((valuesOnly ? frozenHandoff : liveHandoff)(subject), valuesOnly);
  return {
    bytes,
    warning: subject.doubts && `The Summary says that the plan is in doubt. ${subject.doubts}`,
    reachesOptimum: valuesOnly || CHECKS.every(({ key }) => valueAt(parseReference(checkCell(key))) === true),
  };
}
