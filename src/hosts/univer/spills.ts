import type { ICellData, IObjectMatrixPrimitiveType, Nullable, Univer } from '@univerjs/core';
import { FormulaDataModel } from '@univerjs/engine-formula';

/** Univer keeps spilled values apart from the sheet's cells, and its own getters return them formatted. */
export function spilledCells(
  univer: Univer,
  bookId: string,
  sheetId: string,
): IObjectMatrixPrimitiveType<Nullable<ICellData>> | undefined {
  return univer.__getInjector().get(FormulaDataModel).getArrayFormulaCellData()?.[bookId]?.[sheetId] ?? undefined;
}
