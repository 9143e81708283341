import type { Cell, CellValue, Workbook, Worksheet } from '@cj-tech-master/excelts';
import { qualified } from '../../sheets/address';
import { type Content, NOT_AVAILABLE, type SheetDescription, type Validation } from '../../sheets/description';
import { HEAT_COLORS, STYLES } from '../../sheets/styles';
import { cellsOf, type DrawnCell } from '../cell-map';

type DataValidation = NonNullable<Cell['dataValidation']>;

const A4 = 9;
const argb = (color: string): { argb: string } => ({ argb: `FF${color.slice(1)}` });

function valueOf(content: Content): CellValue {
  if (content === NOT_AVAILABLE) return { error: '#N/A' };
  if (content === null || typeof content !== 'object') return content;
  return { formula: content.formula.slice(1) };
}

function styleOf({
  style: { bold, size = 11, color, fill, align, indent, wrap, rule },
  numberFormat,
}: DrawnCell): Cell['style'] {
  return {
    font: { name: 'Calibri', size, bold, ...(color && { color: argb(color) }) },
    alignment: { vertical: 'middle', horizontal: align, wrapText: wrap, ...(indent && { indent: 1 }) },
    ...(fill && { fill: { type: 'pattern', pattern: 'solid', fgColor: argb(fill) } }),
    ...(rule && { border: { bottom: { style: 'thin', color: argb(rule) } } }),
    ...(numberFormat && { numFmt: numberFormat }),
  };
}

function validationOf({ rule, message }: Validation): DataValidation {
  const alert = { allowBlank: true, showErrorMessage: true, errorTitle: 'SSCM', error: message };
  if (rule.kind === 'list') return { ...alert, type: 'list', formulae: [`"${rule.options.join(',')}"`] };
  if ('max' in rule) return { ...alert, type: rule.kind, operator: 'between', formulae: [rule.min, rule.max] };
  return {
    ...alert,
    type: 'decimal',
    operator: rule.kind === 'above' ? 'greaterThan' : 'greaterThanOrEqual',
    formulae: [rule.min],
  };
}

function drawRules(sheet: Worksheet, { validations = [], heatMaps = [], highlights = [] }: SheetDescription): void {
  for (const validation of validations) sheet.dataValidations.add(validation.range, validationOf(validation));
  let priority = 0;
  for (const ref of heatMaps) {
    const cfvo = [{ type: 'min' }, { type: 'percentile', value: 50 }, { type: 'max' }] as const;
    sheet.addConditionalFormatting({
      ref,
      rules: [{ type: 'colorScale', priority: ++priority, cfvo: [...cfvo], color: HEAT_COLORS.map(argb) }],
    });
  }
  for (const { range, when, style: name } of highlights) {
    const { bold, color = '#000000', fill = '#FFFFFF' } = STYLES[name];
    const style = {
      font: { bold, color: argb(color) },
      fill: { type: 'pattern', pattern: 'solid', bgColor: argb(fill) },
    } as const;
    sheet.addConditionalFormatting({
      ref: range,
      rules: [{ type: 'expression', priority: ++priority, formulae: [when], style }],
    });
  }
}

/** Everything but the charts, which need calculated values, and the Data Tables, which the library cannot write. */
export function drawSheet(workbook: Workbook, description: SheetDescription): Worksheet {
  const { name, columnWidths, rowHeights = {}, merges = [], names = [], freeze, onePage } = description;
  const sheet = workbook.addWorksheet(name, {
    views: [
      freeze
        ? { state: 'frozen', ySplit: freeze.rows, xSplit: freeze.columns, showGridLines: false }
        : { state: 'normal', showGridLines: false },
    ],
    pageSetup: {
      paperSize: A4,
      orientation: onePage ?? 'landscape',
      fitToPage: true,
      fitToWidth: Math.ceil(columnWidths.length / 22),
      fitToHeight: onePage ? 1 : 0,
      margins: { left: 0.4, right: 0.4, top: 0.5, bottom: 0.5, header: 0.2, footer: 0.2 },
    },
  });
  columnWidths.forEach((width, index) => (sheet.getColumn(index + 1).width = width + 0.71));
  for (const [row, height] of Object.entries(rowHeights)) sheet.getRow(Number(row)).height = height;
  for (const drawn of cellsOf(description)) {
    const cell = sheet.getCell(drawn.row + 1, drawn.column + 1);
    cell.value = valueOf(drawn.content);
    cell.style = styleOf(drawn);
  }
  for (const range of merges) sheet.mergeCellsWithoutStyle(range);
  for (const defined of names)
    workbook.definedNames.add(qualified({ sheet: name, range: defined.range }), defined.name);
  drawRules(sheet, description);
  return sheet;
}
