// What a planner has picked, corrected and answered on the way to a plan.
import type { Period } from '../../demand/series';
import type { Range } from '../../import/cell';
import type { HistoryChoice } from '../../import/history/choices';
import type { ColumnSpec, TableSpec } from '../../import/table/spec';
import type { DraftInputs } from '../../model/inputs';
import type { AnyModel } from '../../model/models';
import type { Reference } from '../sheets/address';
import type { Setup } from '../week/setup';

export type Route = 'items' | 'history' | 'retailers';

/** This week's orders, or an order size and a reorder point that hold all year. */
export type Goal = 'orders' | 'policy';

/** A range of the planner's own, with what it held when it was picked. */
export interface Picked {
  readonly at: Reference;
  readonly cells: Range;
}

export interface Draft {
  readonly route: Route;
  readonly model: AnyModel;
  readonly currency: string;
  /** The items or the retailers. */
  readonly table?: Picked;
  readonly sales?: Picked;
  readonly suppliers?: Picked;
  readonly openOrders?: Picked;
  /** Left out, it is the orders where there are sales and stock. */
  readonly goal?: Goal;
  /** The planner's corrections to how the table is read. */
  readonly spec?: TableSpec;
  /** Their choices about the sales, as SALES takes them. */
  readonly choices?: readonly HistoryChoice[];
  readonly period?: Period;
  /** Where suggestions for a manufacturer come from, if not from the paper. */
  readonly known?: { readonly sheet: string; readonly inputs: DraftInputs };
  /** The setup that is being changed, with its answers and its forecasts. */
  readonly stored?: Setup;
}

export type DraftTable = 'table' | 'sales' | 'suppliers' | 'openOrders';

/** Some columns of a picked range, to copy under the headings that say to a formula what they are. */
export interface Extract {
  readonly from: Picked;
  readonly headerRow: number;
  readonly columns: readonly { readonly index: number; readonly heading: string }[];
  /** The number format of each column of the picked range. */
  readonly formats?: readonly string[];
}

export function correctionAt(spec: TableSpec | undefined, index: number): ColumnSpec | undefined {
  return spec?.columns?.find(({ column }) => column === index);
}

/** Later corrections replace earlier ones for the same column. */
export function withCorrections(spec: TableSpec | undefined, columns: readonly ColumnSpec[]): TableSpec {
  const all = [...(spec?.columns ?? []), ...columns];
  return { ...spec, columns: [...new Map(all.map((each) => [each.column, each])).values()] };
}
