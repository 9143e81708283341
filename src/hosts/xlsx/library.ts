// The only file that names the library that writes .xlsx files.
export { writeXlsx as packWorkbook, writeXlsxStream as packRows } from 'hucre/xlsx';
export type { Cell, CellStyle, ConditionalRule, DataValidation, SheetChart, WriteSheet } from 'hucre/xlsx';
