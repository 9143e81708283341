import type { ListKind, ListRanges } from '../../../planning/list';

/** Plain data, which can be sent to a worker. */
export type ListRequest = ListKind &
  ListRanges & {
    /** The sign or code that labels money. Left out, it is the one that the items or the defaults name. */
    readonly currency?: string;
    /** The labels of the defaults that were only suggested to the planner. */
    readonly assumed?: readonly string[];
    /** Whether the planner's tables have rows beyond these ranges. */
    readonly outgrown?: boolean;
    readonly valuesOnly?: boolean;
  };
