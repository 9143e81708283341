// Notes, doubts and errors, as records. Logic tests their codes, and present/wording alone makes their sentences.
// This is the only file below `present` that may import it: a plan's notes and an error's message are released as text.
import { notesOf, textOf, type WORDING } from '../present/wording';
import type { AnyInputName, DraftInputs, InputName } from './inputs';

export type Code = keyof typeof WORDING;
export type Figures<Of extends Code> = Parameters<(typeof WORDING)[Of]>;

/**
 * An error leaves no answer. A warning is an error that models B and L pass over, and comes first in their notes.
 * A doubt questions the answer, and a note only describes it.
 */
export type Severity = 'error' | 'warning' | 'doubt' | 'note';

/** A cell's place in its range, from 0. */
export interface Position {
  readonly row: number;
  readonly column: number;
}

export interface Issue {
  readonly code: Code;
  readonly severity: Severity;
  /** The arguments of the code's wording. */
  readonly figures: readonly unknown[];
  /** The issues that complete its sentence. */
  readonly causes?: readonly Issue[];
  readonly input?: AnyInputName;
  readonly cell?: Position;
  /** The name of its file or its cell, to put before the sentence. */
  readonly where?: string;
}

function maker(severity: Severity): <Of extends Code>(code: Of, ...figures: Figures<Of>) => Issue {
  return (code, ...figures) => ({ code, severity, figures });
}

export const fault = maker('error');
export const doubt = maker('doubt');
export const note = maker('note');

export function ofSeverity<Each extends Issue>(issues: readonly Each[], ...severities: Severity[]): Each[] {
  return issues.filter(({ severity }) => severities.includes(severity));
}

/** An issue whose sentence other issues complete. */
export function because(issue: Issue, causes: readonly Issue[]): Issue {
  return { ...issue, causes };
}

/** A key that is equal for issues that say the same, wherever they stand. */
export function issueKey({ code, figures, causes = [] }: Issue): string {
  return JSON.stringify([code, figures]) + causes.map(issueKey).join();
}

/** The first of each, where several say the same. */
export function distinct<Each extends Issue>(issues: readonly Each[]): Each[] {
  const seen = new Set<string>();
  return issues.length < 2 ? [...issues] : issues.filter((issue) => seen.size < seen.add(issueKey(issue)).size);
}

/** An input's name with its value, as a figure. */
export function stated(inputs: DraftInputs, name: InputName): readonly [InputName, number] {
  return [name, inputs[name] ?? 0];
}

/** A result whose notes are still records. */
export interface WithIssues<Result> {
  readonly result: Result;
  readonly issues: readonly Issue[];
}

/** The result as it is released, with its notes as text. */
export function withNotes<Result extends { notes: string }>({ result, issues }: WithIssues<Result>): Result {
  result.notes = notesOf(issues);
  return result;
}

export { notesOf, textOf };
