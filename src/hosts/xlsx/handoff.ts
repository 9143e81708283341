import type { DraftInputs } from '../../model/inputs';
import type { AnyModel } from '../../model/models';
import { parseReference } from '../../present/sheets/address';
import { frozenHandoff, liveHandoff } from '../../present/handoff';
import { checkCell, CHECKS } from '../../present/handoff/checks';
import { writeXlsx } from './write';

export interface HandoffRequest {
  readonly inputs: DraftInputs;
  readonly model: AnyModel;
  /** The sign or code that labels money. */
  readonly currency?: string;
  readonly valuesOnly: boolean;
}

export interface Handoff {
  readonly bytes: Uint8Array;
  /** False where the workbook's formulas miss the add-in's answer. Its Summary then says so, too. */
  readonly reachesOptimum: boolean;
}

export async function exportHandoff({ inputs, model, currency, valuesOnly }: HandoffRequest): Promise<Handoff> {
  const { bytes, valueAt } = await writeXlsx(
    (valuesOnly ? frozenHandoff : liveHandoff)(inputs, model, currency),
    valuesOnly,
  );
  return {
    bytes,
    reachesOptimum: valuesOnly || CHECKS.every(({ key }) => valueAt(parseReference(checkCell(key))) === true),
  };
}
