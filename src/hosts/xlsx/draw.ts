import { parseRange } from '../../present/sheets/address';
import { type Content, NOT_AVAILABLE, type SheetDescription, type Validation } from '../../present/sheets/description';
import { HEAT_COLORS, STYLES } from '../../present/sheets/styles';
import { cellsOf, type DrawnCell, foldedRows } from '../cell-map';
import { type Calculation, CellError, type Value } from './calculation';
import { chartOf } from './charts';
import type { Cell, CellStyle, ConditionalRule, DataValidation, WriteSheet } from './library';
import { ERROR_MARK } from './patches';
import { pagesOf } from './printing';
import { storableText } from './text';

/** A file's column widths include a cell's padding: 5 pixels, at 7 to a character. */
const COLUMN_PADDING = 0.71;

const argb = (color: string): string => `FF${color.slice(1)}`;
const rgb = (color: string): { rgb: string } => ({ rgb: color.slice(1) });

/** In a file, the functions that Excel 2010 added carry a prefix. Of those that we use, they are the ones with a dot. */
export function storableFormula(formula: string): string {
  return formula
    .slice(1)
    .replace(/"[^"]*"|'[^']*'|([A-Z]+(?:\.[A-Z]+)+\()/g, (token, call) => (call ? `_xlfn.${token}` : token));
}

function storedCell(content: Content, value: Value, valuesOnly: boolean): Partial<Cell> {
  const plain = value instanceof CellError ? value.code : typeof value === 'string' ? storableText(value) : value;
  if (content !== null && typeof content === 'object' && content !== NOT_AVAILABLE && !valuesOnly) {
    const formulaResult = value instanceof CellError ? ERROR_MARK + value.code : plain;
    return { formula: storableFormula(content.formula), formulaResult };
  }
  // The library would make an error of plain text such as "#N/A".
  return typeof value === 'string' && /^#[A-Z_/0]+[!?]?$/.test(value)
    ? { richText: [{ text: storableText(value) }] }
    : { value: plain };
}

function styleOf({
  style: { bold, size = 11, color, fill, align, indent, wrap, rule },
  numberFormat,
}: DrawnCell): CellStyle {
  return {
    font: { name: 'Calibri', size, bold, ...(color && { color: rgb(color) }) },
    alignment: { vertical: 'center', horizontal: align, wrapText: wrap, ...(indent && { indent: 1 }) },
    ...(fill && { fill: { type: 'pattern', pattern: 'solid', fgColor: rgb(fill) } }),
    ...(rule && { border: { bottom: { style: 'thin', color: rgb(rule) } } }),
    ...(numberFormat && { numFmt: numberFormat }),
  };
}

function validationOf({ range, rule, message }: Validation): DataValidation {
  const alert = { range, allowBlank: true, showErrorMessage: true, errorTitle: 'SSCM', errorMessage: message };
  if (rule.kind === 'list') return { ...alert, type: 'list', values: [...rule.options] };
  const formula1 = String(rule.min);
  if ('max' in rule) return { ...alert, type: rule.kind, operator: 'between', formula1, formula2: String(rule.max) };
  return {
    ...alert,
    type: 'decimal',
    operator: rule.kind === 'above' ? 'greaterThan' : 'greaterThanOrEqual',
    formula1,
  };
}

function rulesOf({ heatMaps = [], highlights = [] }: SheetDescription): ConditionalRule[] {
  const cfvo = [{ type: 'min' }, { type: 'percentile', value: '50' }, { type: 'max' }] as const;
  const scales = heatMaps.map((range): Omit<ConditionalRule, 'priority'> => ({
    range,
    type: 'colorScale',
    colorScale: { cfvo: [...cfvo], colors: HEAT_COLORS.map(argb) },
  }));
  const conditions = highlights.map(({ range, when, style: name }): Omit<ConditionalRule, 'priority'> => {
    const { bold, color = '#000000', fill = '#FFFFFF' } = STYLES[name];
    const style: CellStyle = {
      font: { bold, color: rgb(color) },
      fill: { type: 'pattern', pattern: 'solid', bgColor: rgb(fill) },
    };
    return { range, type: 'expression', formula: when, style };
  });
  return [...scales, ...conditions].map((rule, index) => ({ ...rule, priority: index + 1 }));
}

function rowsOf(description: SheetDescription): WriteSheet['rowDefs'] {
  const { rowHeights = {}, fold } = description;
  const rows: NonNullable<WriteSheet['rowDefs']> = new Map();
  for (const [row, height] of Object.entries(rowHeights)) rows.set(Number(row) - 1, { height });
  for (const row of foldedRows(description)) rows.set(row, { ...rows.get(row), hidden: true, outlineLevel: 1 });
  // The row below a fold carries its button.
  return fold ? rows.set(fold.to, { ...rows.get(fold.to), collapsed: true }) : rows;
}

/** A sheet as the library takes it. With `valuesOnly`, each formula gives way to its result. */
export function drawSheet(description: SheetDescription, calculation: Calculation, valuesOnly: boolean): WriteSheet {
  const { name, columnWidths, merges = [], validations = [], charts = [], freeze } = description;
  const cells = cellsOf(description).map((drawn): [string, Partial<Cell>] => {
    const value = calculation.valueIn(name, drawn.row, drawn.column);
    return [`${drawn.row},${drawn.column}`, { ...storedCell(drawn.content, value, valuesOnly), style: styleOf(drawn) }];
  });
  return {
    name,
    cells: new Map(cells),
    columns: columnWidths.map((width) => ({ width: width + COLUMN_PADDING })),
    rowDefs: rowsOf(description),
    merges: merges.map(parseRange).map(({ row, column, rows, columns }) => ({
      startRow: row,
      startCol: column,
      endRow: row + rows - 1,
      endCol: column + columns - 1,
    })),
    dataValidations: validations.map(validationOf),
    conditionalRules: rulesOf(description),
    charts: charts.map((chart) => chartOf(chart, name)),
    freezePane: freeze,
    ...(description.filtered && { autoFilter: { range: description.filtered } }),
    view: { showGridLines: false },
    ...pagesOf(description),
  };
}
