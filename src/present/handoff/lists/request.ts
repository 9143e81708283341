import type { AnyModel } from '../../../model/models';
import type { Measure } from '../../../model/scenario';
import type { Range } from '../../../import/cell';

/** How the rows are planned: each by itself, as retailers in a common cycle, or under one limit on their sum. */
export type ListKind =
  | { readonly kind: 'items' | 'network' }
  | { readonly kind: 'portfolio'; readonly measure: Measure; readonly limit: number };

/** Plain data, which can be sent to a worker. The ranges are those that SOLVE_TABLE, NETWORK and PORTFOLIO take. */
export type ListRequest = ListKind & {
  /** A header row, and then the items or the retailers. */
  readonly items: Range;
  readonly model: AnyModel;
  readonly defaults?: Range;
  readonly history?: Range;
  /** The history's period, as FIT takes it. */
  readonly period?: string;
  /** The sign or code that labels money. Left out, it is the one that the items or the defaults name. */
  readonly currency?: string;
  /** The labels of the defaults that were only suggested to the planner. */
  readonly assumed?: readonly string[];
  readonly valuesOnly?: boolean;
};
