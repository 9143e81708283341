import { Workbook } from '@cj-tech-master/excelts';
import { installChartSupport } from '@cj-tech-master/excelts/chart';
import type { Reference } from '../../sheets/address';
import type { SheetDescription } from '../../sheets/description';
import { calculate } from './calculate';
import { addChart } from './charts';
import { addDataTables } from './data-tables';
import { drawSheet } from './draw';

export interface CalculatedFile {
  readonly bytes: Uint8Array;
  readonly valueAt: (reference: Reference) => unknown;
}

/** An .xlsx file in which every formula holds its result, or, with `valuesOnly`, gives way to it. */
export async function writeXlsx(sheets: readonly SheetDescription[], valuesOnly: boolean): Promise<CalculatedFile> {
  installChartSupport();
  const workbook = new Workbook();
  workbook.creator = workbook.lastModifiedBy = 'SSCM';
  workbook.views = [{ x: 0, y: 0, width: 28800, height: 16000, firstSheet: 0, activeTab: 0, visibility: 'visible' }];
  const drawn = sheets.map((description) => drawSheet(workbook, description));
  calculate(workbook, valuesOnly);
  drawn.forEach((sheet, index) => sheets[index]?.charts?.forEach((chart) => addChart(sheet, chart)));
  const saved = new Uint8Array(await workbook.xlsx.writeBuffer({ zip: { level: 0 } }));
  return {
    bytes: addDataTables(saved, sheets),
    valueAt: ({ sheet, range }) => {
      const cell = workbook.getWorksheet(sheet)?.getCell(range);
      return cell?.formula ? cell.result : cell?.value;
    },
  };
}
