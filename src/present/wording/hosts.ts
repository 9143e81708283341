// What the pane says of a spreadsheet, and of the cells in it.
import { figure } from '../../model/text';

const CELL_ERRORS: Readonly<Record<string, string>> = {
  '#NAME?':
    "It was calculated while SSCM's functions were not loaded. Select it, and press F2 and Enter. If the error stays, restart Excel.",
  '#SPILL!': 'Its result has no room. Clear or move what has been typed or merged under it and to its right.',
  '#CALC!':
    'Excel on the web limits how many cells a function may read. Open the workbook in desktop Excel, or plan fewer rows at a time.',
  '#REF!': 'Cells that it reads are gone. Undo the deletion, or plan from your data again.',
};

const OLD_EXCEL =
  'This Excel is too old for the SSCM pane. Update to Microsoft 365 or Excel 2021, or use Excel on the web.';

/** By the code of Excel's refusal. */
const REMEDIES: Readonly<Record<string, string>> = {
  AccessDenied:
    'Excel refused the change. If the workbook is read-only or protected, enable editing or unprotect it, then try again.',
  ApiNotFound: OLD_EXCEL,
  InactiveWorkbook: 'Another workbook came to the front. Return to this one, then try again.',
  InvalidSelection: 'Select one block of cells, then try again.',
  ItemAlreadyExists: 'That name was taken a moment ago. Try again, and SSCM will choose another.',
  ItemNotFound: 'A sheet or range is no longer there. Select the inputs again.',
};

export const HOSTS = {
  'excel-too-old': () => OLD_EXCEL,
  'excel-refused': (code: string, message: string) =>
    REMEDIES[code] ?? `Excel could not do that (${code}: ${message}). Try again.`,
  'workbook-protected': () =>
    "This workbook's structure is protected, so no sheet can be added. Choose Review > Protect Workbook to turn that off, then try again.",
  'sheet-protected': () => 'This sheet is protected. Choose Review > Unprotect Sheet, then try again.',
  'orders-protected': (name: string) =>
    `The sheet "${name}" is protected, so it cannot be refreshed. Choose Review > Unprotect Sheet there, then try again.`,
  'sheet-gone': (name: string) => `The sheet "${name}" is no longer there. Select the inputs again.`,
  'sheet-left-behind': (name: string) =>
    `The sheet "${name}" could be neither finished nor removed. Delete it, then try again.`,
  'selection-empty': () => 'The selection is empty. Select the labels and values of your inputs.',
  'cell-occupied': (cell: string) =>
    `Cell ${cell} is not empty, and SSCM never overwrites a cell. Select an empty one.`,
  'action-cancelled': () => 'Cancelled. The workbook is as it was.',
  'calculation-cancelled': () => 'The calculation was cancelled.',
  'result-too-large-for-web': () =>
    'The result is over the 5 MB that Excel on the web takes. Ask for fewer rows or outputs, or use desktop Excel.',
  'formula-broken': (error: string, cell: string) =>
    `The formula in ${cell} shows ${error} ${CELL_ERRORS[error] ?? 'Its error flag says why.'}`,
  'format-unseen': (value: number) =>
    `The holding cost is formatted as a percentage, and is planned as one here, but a formula takes it as ${figure(value)} a unit. Label it "Holding rate".`,
  'manual-calculation': () =>
    'Calculation is set to Manual, so cells with formulas may be out of date. Press F9 in Excel to calculate them.',
};
