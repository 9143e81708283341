import { LocaleType, Univer } from '@univerjs/core';
import { UniverFormulaEnginePlugin } from '@univerjs/engine-formula';
import { UniverSheetsPlugin } from '@univerjs/sheets';
import { UniverSheetsFormulaPlugin } from '@univerjs/sheets-formula';
import { CustomFunctionsRuntime, registerFunctions } from '../../src/hosts/univer/functions';
import { UniverWorkbook } from '../../src/hosts/univer/workbook';
import { METADATA, runFunctionsScript } from './add-in';

const open = [];
afterEach(() => open.splice(0).forEach((univer) => univer.dispose()));

/** Univer's formula engine, running the built functions over the given sheet descriptions. */
export async function calculateInUniver(sheets) {
  const univer = new Univer({ locale: LocaleType.EN_US, locales: { [LocaleType.EN_US]: {} } });
  open.push(univer);
  for (const plugin of [UniverFormulaEnginePlugin, UniverSheetsPlugin, UniverSheetsFormulaPlugin])
    univer.registerPlugin(plugin);
  const workbook = new UniverWorkbook(univer);
  const CustomFunctions = new CustomFunctionsRuntime();
  runFunctionsScript({ CustomFunctions });
  registerFunctions(univer, METADATA.functions, CustomFunctions);

  const engine = workbook.api.getFormula();
  const after = async (change) => {
    await change();
    await engine.onCalculationResultApplied();
  };
  for (const sheet of sheets) await after(() => workbook.addSheet(sheet));
  return {
    workbook,
    read: (sheet, range) => workbook.read({ sheet, range }),
    type: (sheet, cell, value) => after(() => workbook.book.getSheetByName(sheet).getRange(cell).setValue(value)),
  };
}

/** A bare sheet of cells, by their top-left addresses. */
export const plainSheet = (name, blocks) => ({
  name,
  columnWidths: [],
  formats: [],
  blocks: Object.entries(blocks).map(([at, rows]) => ({ at, rows })),
});
