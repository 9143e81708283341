// The workbook of an item list, a network or a shared limit.
import { finish } from '../../../model/job';
import { planList, readList } from '../../../planning/list';
import { validateNetworkModel } from '../../../solver/network';
import type { SheetDescription } from '../../sheets/description';
import { layoutOf } from './columns';
import { type List, listToHandOff } from './list';
import type { ListRequest } from './request';
import { type FilledRows, rowsSheet } from './rows-sheet';
import { sharedSheet } from './shared-sheet';
import { summarySheet } from './summary';
import { totalsSheet } from './totals';

export type { ListRequest } from './request';

export interface ListWorkbook {
  /** In order, with `rows.sheet` and `shared` among them. */
  readonly sheets: readonly SheetDescription[];
  readonly rows: FilledRows;
  /** It holds every name that the rows read, and reads no other sheet. */
  readonly shared: SheetDescription;
  readonly valuesOnly: boolean;
}

export function listWorkbook(list: List, valuesOnly: boolean = false): ListWorkbook {
  const layout = layoutOf(list);
  const rows = rowsSheet(list, layout, !valuesOnly);
  const shared = sharedSheet(list, layout);
  const totals = totalsSheet(list, layout, rows, !valuesOnly);
  return {
    sheets: [summarySheet(list, layout, rows, totals), rows.sheet, shared, totals.sheet],
    rows,
    shared,
    valuesOnly,
  };
}

/** Reads the ranges, plans every row, and lays the workbook out. Throws where the table as a whole is at fault. */
export function listHandoff(request: ListRequest): ListWorkbook {
  if (request.kind === 'network') validateNetworkModel(request.model);
  const dataset = finish(readList(request));
  const list = listToHandOff(finish(planList(dataset, request)), request);
  return listWorkbook({ ...list, assumed: request.assumed, outgrown: request.outgrown }, request.valuesOnly);
}
