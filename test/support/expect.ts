import { relativeError } from './cases';

export function expectClose(actual, expected, tolerance, what = 'value') {
  const close = typeof actual === 'number' && relativeError(actual, expected) <= tolerance;
  expect({ [what]: close ? expected : actual }).toEqual({ [what]: expected });
}

/** A flat optimum leaves decisions less sharp than its cost. */
export function expectPlan(plan, expected, costTolerance = 1e-9, decisionTolerance = 1e-4) {
  for (const [name, value] of Object.entries(expected)) {
    expectClose(plan[name], value, name === 'total_cost' ? costTolerance : decisionTolerance, name);
  }
}

export function thrownBy(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error('Nothing was thrown.');
}
