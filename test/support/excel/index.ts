import { ExcelWorkbook } from '../../../src/hosts/excel/workbook';
import { METADATA, runFunctionsScript } from '../add-in';
import { invokeFunction } from './boot';
import { Functions } from './functions';
import { loadOfficeJs } from './office-js';
import { requestHandler } from './protocol';
import { TestWorkbook } from './workbook';

const context = {};
let office;
let handle = requestHandler(new TestWorkbook());

async function startOffice(excelApi) {
  const page = await loadOfficeJs((request, flags) => handle(request, flags), excelApi);
  runFunctionsScript({ CustomFunctions: page.CustomFunctions, Office: { context } });
  return page;
}

/** The product's Workbook and built functions, talking through Microsoft's office.js to a new test workbook. */
export async function openInExcel({
  firstSheet = 'Sheet1',
  dataTypes = true,
  web = false,
  metadata = METADATA,
  excelApi = undefined,
} = {}) {
  // office.js is loaded once for a suite, so its first test settles the version.
  office ??= await startOffice(excelApi);
  const host = new TestWorkbook(firstSheet);
  handle = requestHandler(host);
  host.functions = new Functions((message) => invokeFunction(office, message), dataTypes);
  host.functions.register(metadata);
  context.platform = office.Office.PlatformType[web ? 'OfficeOnline' : 'PC'];
  Object.assign(globalThis, { Excel: office.Excel, OfficeExtension: office.OfficeExtension });
  const calculate = (id, ...given) => host.functions.calculate(id, ...given);
  return { host, office, calculate, workbook: await ExcelWorkbook.connect() };
}
