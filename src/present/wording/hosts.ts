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

export const HOSTS = {
  'formula-broken': (error: string, cell: string) =>
    `The formula in ${cell} shows ${error} ${CELL_ERRORS[error] ?? 'Its error flag says why.'}`,
  'format-unseen': (value: number) =>
    `The holding cost is formatted as a percentage, and is planned as one here, but a formula takes it as ${figure(value)} a unit. Label it "Holding rate".`,
  'manual-calculation': () =>
    'Calculation is set to Manual, so cells with formulas may be out of date. Press F9 in Excel to calculate them.',
};
