import { HostError } from '../workbook';

export const PROTECTED_WORKBOOK =
  "This workbook's structure is protected, so no sheet can be added. Choose Review > Protect Workbook to turn that off, then try again.";
export const PROTECTED_SHEET = 'This sheet is protected. Choose Review > Unprotect Sheet, then try again.';
export const OLD_EXCEL =
  'This Excel is too old for the SSCM pane. Update to Microsoft 365 or Excel 2021, or use Excel on the web.';

const REMEDIES: Readonly<Record<string, string>> = {
  InvalidOperationInCellEditMode: 'A cell is being edited. Press Enter or Esc in Excel, then try again.',
  AccessDenied:
    'Excel refused the change. If the workbook is read-only or protected, enable editing or unprotect it, then try again.',
  ApiNotFound: OLD_EXCEL,
  InvalidSelection: 'Select one block of cells, then try again.',
  ItemAlreadyExists: 'That name was taken a moment ago. Try again, and SSCM will choose another.',
  ItemNotFound: 'A sheet or range is no longer there. Select the inputs again.',
};

/** Excel.run, with Excel's refusals put into words that say what to do. */
export async function inExcel<T>(batch: (context: Excel.RequestContext) => Promise<T>): Promise<T> {
  try {
    return await Excel.run(batch);
  } catch (error) {
    if (!(error instanceof OfficeExtension.Error)) throw error;
    throw new HostError(
      REMEDIES[error.code] ?? `Excel could not do that (${error.code}: ${error.message}). Try again.`,
    );
  }
}
