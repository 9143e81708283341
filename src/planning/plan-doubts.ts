// What questions the plan of one item. Every verdict, in the pane or in a workbook, rests on this.
import { inputDoubts } from '../import/doubts';
import { type Issue, ofSeverity, type WithIssues } from '../model/issues';
import type { DraftInputs } from '../model/inputs';
import { orderDoubts } from '../model/notes';
import type { AnyPlan } from '../model/outputs';

export function doubtsAmong(issues: readonly Issue[]): Issue[] {
  return ofSeverity(issues, 'warning', 'doubt');
}

/** Those on how the inputs were read are not among them. */
export function planDoubts(inputs: DraftInputs, { result, issues }: WithIssues<AnyPlan>): Issue[] {
  return [...doubtsAmong(issues), ...orderDoubts(result), ...inputDoubts(inputs)];
}
