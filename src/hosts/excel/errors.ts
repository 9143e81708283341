import { HostError } from '../workbook';

export const PROTECTED_WORKBOOK =
  "This workbook's structure is protected, so no sheet can be added. Choose Review > Protect Workbook to turn that off, then try again.";
export const PROTECTED_SHEET = 'This sheet is protected. Choose Review > Unprotect Sheet, then try again.';
export const OLD_EXCEL =
  'This Excel is too old for the SSCM pane. Update to Microsoft 365 or Excel 2021, or use Excel on the web.';

const REMEDIES: Readonly<Record<string, string>> = {
  AccessDenied:
    'Excel refused the change. If the workbook is read-only or protected, enable editing or unprotect it, then try again.',
  ApiNotFound: OLD_EXCEL,
  InactiveWorkbook: 'Another workbook came to the front. Return to this one, then try again.',
  InvalidSelection: 'Select one block of cells, then try again.',
  ItemAlreadyExists: 'That name was taken a moment ago. Try again, and SSCM will choose another.',
  ItemNotFound: 'A sheet or range is no longer there. Select the inputs again.',
};

/** A call that Excel refused, in words that say what to do. */
export class Refusal extends HostError {
  readonly code: string;

  constructor({ code, message }: OfficeExtension.Error) {
    super(REMEDIES[code] ?? `Excel could not do that (${code}: ${message}). Try again.`);
    this.code = code;
  }
}
