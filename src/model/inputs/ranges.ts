/** The most shipments per batch that the solver considers. */
export const MAX_SHIPMENTS = 1000;

/** The values that an input may take. */
export interface ValueRange {
  readonly min: number;
  readonly max: number;
  readonly whole: boolean;
  /** Where 0 is refused: in the paper's four models, or only in the B models. Model R refuses no 0. */
  readonly refusesZero: 'always' | 'inB' | 'never';
  /** Completes "it must be …". */
  readonly text: string;
}

export const RANGES = {
  any: { min: -Infinity, max: Infinity, whole: false, refusesZero: 'never', text: 'any number' },
  nonNegative: { min: 0, max: Infinity, whole: false, refusesZero: 'never', text: '0 or more' },
  positive: { min: 0, max: Infinity, whole: false, refusesZero: 'always', text: 'more than 0' },
  positiveInB: {
    min: 0,
    max: Infinity,
    whole: false,
    refusesZero: 'inB',
    text: 'more than 0 (or 0, in the L models)',
  },
  share: { min: 0, max: 1, whole: false, refusesZero: 'never', text: 'from 0 to 1' },
  positiveShare: { min: 0, max: 1, whole: false, refusesZero: 'always', text: 'more than 0 and at most 1' },
  belowOne: { min: 0, max: 1 - Number.EPSILON / 2, whole: false, refusesZero: 'never', text: '0 or more and below 1' },
  days: { min: 0, max: 366, whole: false, refusesZero: 'never', text: 'from 0 (365 days) to 366' },
  shipments: {
    min: 0,
    max: MAX_SHIPMENTS,
    whole: true,
    refusesZero: 'never',
    text: `a whole number from 0 (off) to ${MAX_SHIPMENTS}`,
  },
} as const satisfies Record<string, ValueRange>;

export type RangeName = keyof typeof RANGES;
