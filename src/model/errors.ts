import type { AnyInputName } from './inputs';

/** A refusal whose message is written for the planner. Any other exception is a fault of ours. */
export abstract class PlanningError extends Error {
  constructor(
    message: string,
    /** The inputs to change, where they are known. */
    readonly inputs: readonly AnyInputName[] = [],
  ) {
    super(message);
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

/** The action's result, or the refusal in its place. Any other exception still propagates. */
export function attempt<T>(action: () => T): T | PlanningError {
  try {
    return action();
  } catch (error) {
    if (error instanceof PlanningError) return error;
    throw error;
  }
}

export function failed(outcome: unknown): outcome is PlanningError {
  return outcome instanceof PlanningError;
}
