import { columnLetters, parseRange } from '../../present/sheets/address';
import type {
  Format,
  Highlight,
  Rules,
  SheetChange,
  SheetDescription,
  Validation,
  ValidationRule,
} from '../../present/sheets/description';
import { HEAT_COLORS, STYLES } from '../../present/sheets/styles';
import { pixelsOf, POINTS_PER_PIXEL } from '../cell-map';
import { CELLS_PER_WRITE, matrixOf, rangeOver, tiles, type Write } from './pieces';

/** What a sheet can do without, should Excel refuse it. */
export interface Decoration extends Write {
  /** What the user is told is missing. */
  readonly kind: string;
}

const SETTINGS_PER_REQUEST = 300;
const ALIGNMENTS = { left: 'Left', center: 'Center', right: 'Right' } as const;

/** A decoration that shares its request with others, and so is made again if one of them is refused. */
export function setting(kind: string, draw: Write['draw']): Decoration {
  return { kind, draw, share: 1 / SETTINGS_PER_REQUEST };
}

/** A decoration that adds something, and so must not be made twice. */
function addition(kind: string, draw: Write['draw']): Decoration {
  return { kind, draw, share: 1 };
}

function numberFormats({ range, numberFormat }: Format): Decoration[] {
  if (!numberFormat) return [];
  return tiles(parseRange(range), CELLS_PER_WRITE).map((area) => ({
    kind: 'number formats',
    share: Math.max((area.rows * area.columns) / CELLS_PER_WRITE, 1 / SETTINGS_PER_REQUEST),
    draw: (sheet) => (rangeOver(sheet, area).numberFormat = matrixOf(area, () => numberFormat)),
  }));
}

function styling({ range, style }: Format): Decoration[] {
  if (!style) return [];
  const { bold, size, color, fill, align, indent, wrap, rule } = STYLES[style];
  const parts: Decoration[] = [];
  const add = (kind: string, draw: (format: Excel.RangeFormat) => void): void =>
    void parts.push(setting(kind, (sheet) => draw(sheet.getRange(range).format)));
  // Text and its fill go together, since one without the other can be white on white.
  if (fill || color)
    add('colours', (format) => {
      if (fill) format.fill.color = fill;
      if (color) format.font.color = color;
    });
  if (bold || size)
    add('fonts', ({ font }) => {
      if (bold) font.bold = true;
      if (size) font.size = size;
    });
  if (align || indent || wrap)
    add('alignment', (format) => {
      if (align) format.horizontalAlignment = ALIGNMENTS[align];
      if (indent) format.indentLevel = 1;
      if (wrap) format.wrapText = true;
    });
  if (rule)
    add('borders', ({ borders }) => {
      const sides = ['EdgeBottom', 'InsideHorizontal'] as const;
      for (const side of sides.slice(0, parseRange(range).rows)) {
        const border = borders.getItem(side);
        border.style = 'Continuous';
        border.color = rule;
      }
    });
  return parts;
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
  validation.clear();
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

function columnLayout(width: number, index: number): Decoration[] {
  const formatIn = (sheet: Excel.Worksheet): Excel.RangeFormat =>
    sheet.getRange(`${columnLetters(index)}:${columnLetters(index)}`).format;
  return [
    setting('column widths', (sheet) => (formatIn(sheet).columnWidth = pixelsOf(width) * POINTS_PER_PIXEL)),
    setting('alignment', (sheet) => (formatIn(sheet).verticalAlignment = 'Center')),
  ];
}

export function layoutOfChange({ widths = {}, formats }: SheetChange): Decoration[] {
  return [
    ...Object.entries(widths).flatMap(([index, width]) => columnLayout(width, Number(index))),
    ...formats.flatMap(numberFormats),
    ...formats.flatMap(styling),
  ];
}

/** These come before the contents, so that Excel does not choose formats of its own. */
export function layout({ columnWidths, rowHeights = {}, merges = [], formats }: SheetDescription): Decoration[] {
  return [
    setting('hiding the gridlines', (sheet) => (sheet.showGridlines = false)),
    ...columnWidths.flatMap(columnLayout),
    ...Object.entries(rowHeights).map(([row, height]) =>
      setting('row heights', (sheet) => (sheet.getRange(`${row}:${row}`).format.rowHeight = height)),
    ),
    ...merges.map((range) => setting('merged cells', (sheet) => sheet.getRange(range).merge())),
    ...formats.flatMap(numberFormats),
    ...formats.flatMap(styling),
  ];
}

/** Rows are hidden only once they are grouped, so that there is always a button to open them. */
function drawFold(sheet: Excel.Worksheet, { from, to }: NonNullable<SheetDescription['fold']>): void {
  const rows = sheet.getRange(`${from}:${to}`);
  rows.group('ByRows');
  rows.rowHidden = true;
}

export function rules({ fold, validations = [], heatMaps = [], highlights = [] }: Rules): Decoration[] {
  return [
    ...(fold ? [addition('folded rows', (sheet) => drawFold(sheet, fold))] : []),
    ...validations.map((validation) => setting('data validation', (sheet) => drawValidation(sheet, validation))),
    ...heatMaps.map((range) => addition('heat maps', (sheet) => drawHeatMap(sheet, range))),
    ...highlights.map((highlight) => addition('highlights', (sheet) => drawHighlight(sheet, highlight))),
  ];
}

/** Frozen panes belong to a window, so the sheet is shown first. */
export function view({ freeze }: SheetDescription): Decoration[] {
  const show = setting('showing the sheet', (sheet) => sheet.activate());
  if (!freeze) return [show];
  const { rows, columns } = freeze;
  return [
    show,
    setting('frozen headings', (sheet) =>
      columns
        ? sheet.freezePanes.freezeAt(sheet.getRangeByIndexes(0, 0, rows, columns))
        : sheet.freezePanes.freezeRows(rows),
    ),
  ];
}
