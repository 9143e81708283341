import { ExcelWorkbook } from '../../../src/hosts/excel/workbook';
import { loadOfficeJs } from './office-js';
import { requestHandler } from './protocol';
import { TestWorkbook } from './workbook';

let office;
let handle;

/** The product's Workbook, talking through Microsoft's office.js to a new test workbook. */
export async function openInExcel(firstSheet?) {
  const host = new TestWorkbook(firstSheet);
  handle = requestHandler(host);
  office ??= await loadOfficeJs((request, flags) => handle(request, flags));
  Object.assign(globalThis, { Excel: office.Excel, OfficeExtension: office.OfficeExtension });
  return { host, office, workbook: await ExcelWorkbook.connect() };
}
