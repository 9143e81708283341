import { columnLetters, parseRange } from '../../sheets/address';
import type {
  Block,
  Content,
  Format,
  Highlight,
  SheetDescription,
  Validation,
  ValidationRule,
} from '../../sheets/description';
import { HEAT_COLORS, STYLES } from '../../sheets/styles';
import { pixelsOf, POINTS_PER_PIXEL } from '../cell-map';
import { drawChart } from './charts';

/** One piece of a sheet. The caller syncs between pieces, to keep each request small. */
export type DrawingStep = (sheet: Excel.Worksheet) => void | Promise<void>;

/** The most that Office.js writes in one piece, and far below the 5 MB that Excel on the web allows in a request. */
const CELLS_PER_REQUEST = 1500;
const SETTINGS_PER_REQUEST = 150;
const ALIGNMENTS = { left: 'Left', center: 'Center', right: 'Right' } as const;

/** Excel turns text that looks like a formula, number, date or TRUE into one, unless an apostrophe leads. */
function entryOf(content: Content | undefined): string | number | boolean | null {
  if (content === undefined || content === null) return null;
  if (typeof content === 'object') return content.formula;
  return typeof content === 'string' && /^\P{L}|\d|^(true|false)$/iu.test(content) ? `'${content}` : content;
}

function chunks<Item>(items: readonly Item[], size: number): Item[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, index) =>
    items.slice(index * size, (index + 1) * size),
  );
}

function inBatches<Item>(
  items: readonly Item[] = [],
  draw: (sheet: Excel.Worksheet, item: Item) => void,
): DrawingStep[] {
  return chunks(items, SETTINGS_PER_REQUEST).map((batch) => (sheet) => batch.forEach((item) => draw(sheet, item)));
}

function contentSteps(blocks: readonly Block[]): DrawingStep[] {
  const requests: { cells: number; steps: ((sheet: Excel.Worksheet) => void)[] }[] = [];
  for (const { at, rows } of blocks) {
    const { row, column } = parseRange(at);
    const width = rows.reduce((widest, line) => Math.max(widest, line.length), 1);
    const height = Math.max(1, Math.floor(CELLS_PER_REQUEST / width));
    chunks(rows, height).forEach((part, index) => {
      const entries = part.map((line) => Array.from({ length: width }, (_, right) => entryOf(line[right])));
      const cells = part.length * width;
      if ((requests[requests.length - 1]?.cells ?? Infinity) + cells > CELLS_PER_REQUEST)
        requests.push({ cells: 0, steps: [] });
      const request = requests[requests.length - 1]!;
      request.cells += cells;
      request.steps.push(
        (sheet) => (sheet.getRangeByIndexes(row + index * height, column, part.length, width).formulas = entries),
      );
    });
  }
  return requests.map(
    ({ steps }) =>
      (sheet) =>
        steps.forEach((step) => step(sheet)),
  );
}

function drawFormat(sheet: Excel.Worksheet, { range: address, style, numberFormat }: Format): void {
  const range = sheet.getRange(address);
  const { rows, columns } = parseRange(address);
  if (numberFormat) range.numberFormat = Array.from({ length: rows }, () => Array<string>(columns).fill(numberFormat));
  if (!style) return;
  const { bold, size, color, fill, align, indent, wrap, rule } = STYLES[style];
  const { format } = range;
  if (bold) format.font.bold = true;
  if (size) format.font.size = size;
  if (color) format.font.color = color;
  if (fill) format.fill.color = fill;
  if (align) format.horizontalAlignment = ALIGNMENTS[align];
  if (indent) format.indentLevel = 1;
  if (wrap) format.wrapText = true;
  if (!rule) return;
  for (const side of rows > 1 ? (['EdgeBottom', 'InsideHorizontal'] as const) : (['EdgeBottom'] as const)) {
    const border = format.borders.getItem(side);
    border.style = 'Continuous';
    border.color = rule;
  }
}

function ruleOf(rule: ValidationRule): Excel.DataValidationRule {
  if (rule.kind === 'list') return { list: { inCellDropDown: true, source: rule.options.join(',') } };
  if (!('max' in rule))
    return {
      decimal: { operator: rule.kind === 'above' ? 'GreaterThan' : 'GreaterThanOrEqualTo', formula1: rule.min },
    };
  const between = { operator: 'Between', formula1: rule.min, formula2: rule.max } as const;
  return rule.kind === 'whole' ? { wholeNumber: between } : { decimal: between };
}

function drawValidation(sheet: Excel.Worksheet, { range, rule, message }: Validation): void {
  const validation = sheet.getRange(range).dataValidation;
  validation.rule = ruleOf(rule);
  validation.errorAlert = { title: 'SSCM', message, showAlert: true, style: 'Stop' };
}

function drawHeatMap(sheet: Excel.Worksheet, range: string): void {
  sheet.getRange(range).conditionalFormats.add('ColorScale').colorScale.criteria = {
    minimum: { type: 'LowestValue', color: HEAT_COLORS[0] },
    midpoint: { type: 'Percentile', formula: '50', color: HEAT_COLORS[1] },
    maximum: { type: 'HighestValue', color: HEAT_COLORS[2] },
  };
}

function drawHighlight(sheet: Excel.Worksheet, { range, when, style }: Highlight): void {
  const { custom } = sheet.getRange(range).conditionalFormats.add('Custom');
  const { color, fill } = STYLES[style];
  custom.rule.formula = `=${when}`;
  if (color) custom.format.font.color = color;
  if (fill) custom.format.fill.color = fill;
}

function drawFrame(
  sheet: Excel.Worksheet,
  { columnWidths, rowHeights = {}, merges = [], freeze }: SheetDescription,
): void {
  sheet.showGridlines = false;
  columnWidths.forEach((width, index) => {
    const { format } = sheet.getRange(`${columnLetters(index)}:${columnLetters(index)}`);
    format.columnWidth = pixelsOf(width) * POINTS_PER_PIXEL;
    format.verticalAlignment = 'Center';
  });
  for (const [row, height] of Object.entries(rowHeights)) sheet.getRange(`${row}:${row}`).format.rowHeight = height;
  for (const range of merges) sheet.getRange(range).merge();
  if (freeze?.columns) sheet.freezePanes.freezeAt(sheet.getRangeByIndexes(0, 0, freeze.rows, freeze.columns));
  else if (freeze) sheet.freezePanes.freezeRows(freeze.rows);
}

/** Formats come before content, so that Excel does not choose its own. */
export function drawingSteps(description: SheetDescription): DrawingStep[] {
  return [
    (sheet) => drawFrame(sheet, description),
    ...inBatches(description.formats, drawFormat),
    ...contentSteps(description.blocks),
    ...inBatches(description.validations, drawValidation),
    ...inBatches(description.heatMaps, drawHeatMap),
    ...inBatches(description.highlights, drawHighlight),
    ...(description.charts ?? []).map(
      (chart): DrawingStep =>
        (sheet) =>
          drawChart(sheet, chart),
    ),
  ];
}
