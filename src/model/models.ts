export const MODELS = ['B1', 'B2', 'L1', 'L2'] as const;

/**
 * The letter is the shortage strategy, a choice: B discounts backorders, L invests to lose fewer sales.
 * The digit is the failure case, a fact about the line: 1 is linear in speed, 2 is quadratic.
 */
export type Model = (typeof MODELS)[number];

/** R is a bought item: the retailer alone, with no manufacturer. */
export const ALL_MODELS = [...MODELS, 'R'] as const;
export type AnyModel = (typeof ALL_MODELS)[number];

export type FailureCase = 1 | 2;

export function offersDiscount(model: AnyModel): boolean {
  return model === 'B1' || model === 'B2';
}

export function failureCaseOf(model: Model): FailureCase {
  return model === 'B1' || model === 'L1' ? 1 : 2;
}

/** The other strategy on the same line: the only model that this one can be compared with. */
export function rivalOf(model: Model): Model {
  return `${offersDiscount(model) ? 'L' : 'B'}${failureCaseOf(model)}`;
}
