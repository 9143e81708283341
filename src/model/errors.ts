import type { AnyInputName } from './inputs';
import { type Code, fault, type Figures, type Issue, textOf } from './issues';
import type { Job } from './job';

/** A refusal whose message is written for the planner. Any other exception is a fault of ours. */
export abstract class PlanningError extends Error {
  readonly issues: readonly Issue[];

  constructor(
    cause: string | readonly Issue[],
    /** The inputs to change, where they are known. */
    public inputs: readonly AnyInputName[] = [],
  ) {
    super(typeof cause === 'string' ? cause : textOf(cause));
    this.issues = typeof cause === 'string' ? [fault('text', cause)] : cause;
  }

  /** Names the inputs to change. */
  about(...inputs: AnyInputName[]): this {
    this.inputs = inputs;
    return this;
  }

  has(code: Code): boolean {
    const among = (issues: readonly Issue[] = []): boolean =>
      issues.some((issue) => issue.code === code || among(issue.causes));
    return among(this.issues);
  }

  /** An Error's message is no key of its own, so JSON would lose it. */
  toJSON(): { name: string; message: string; inputs: readonly AnyInputName[] } {
    return { name: this.name, message: this.message, inputs: this.inputs };
  }
}

/** An input or argument is not allowed. A cell shows #VALUE!. */
export class InputError extends PlanningError {
  override readonly name = 'InputError';
}

/** Each input is allowed, but together they have no answer. A cell shows #N/A. */
export class NoSolutionError extends PlanningError {
  override readonly name = 'NoSolutionError';
}

export function invalid<Of extends Code>(code: Of, ...figures: Figures<Of>): InputError {
  return new InputError([fault(code, ...figures)]);
}

export function unsolvable<Of extends Code>(code: Of, ...figures: Figures<Of>): NoSolutionError {
  return new NoSolutionError([fault(code, ...figures)]);
}

/** The action's result, or the refusal in its place. Any other exception still propagates. */
export function attempt<T>(action: () => T): T | PlanningError {
  try {
    return action();
  } catch (error) {
    if (error instanceof PlanningError) return error;
    throw error;
  }
}

/** The same for a job. */
export function* attemptJob<T>(job: Job<T>): Job<T | PlanningError> {
  try {
    return yield* job;
  } catch (error) {
    if (error instanceof PlanningError) return error;
    throw error;
  }
}

export function failed(outcome: unknown): outcome is PlanningError {
  return outcome instanceof PlanningError;
}
