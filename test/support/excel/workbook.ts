// A workbook that keeps Excel's rules for entries, names and protection. It stores formulas, and does not calculate.
import { cellAddress, parseRange, rangeAddress } from '../../../src/present/sheets/address';
import { flawsIn } from '../formula-rules';
import { customXmlParts, overlap, table } from './objects';
import { refuse } from './protocol';
import { chart, conditionalFormat, dataValidation, rangeFormat } from './settings';

const [ROWS, COLUMNS] = [1_048_576, 16_384];
const sameName = (a, b) => a.toLowerCase() === b.toLowerCase();
const quoted = (name) => (/^[a-z_]\w*$/i.test(name) ? name : `'${name.replaceAll("'", "''")}'`);

/** What Excel makes of an entry. */
function entered(entry, numberFormat) {
  if (typeof entry !== 'string') return entry;
  if (entry.startsWith("'")) return entry.slice(1);
  if (numberFormat === '@') return entry;
  if (/^[=+\-@]/.test(entry)) {
    const texts = entry.match(/"(?:[^"]|"")*"/g) ?? [];
    if (entry.length > 8192 || texts.some((each) => each.length > 257)) refuse('InvalidArgument', `Too long: ${entry}`);
    for (const flaw of flawsIn(entry)) refuse('InvalidArgument', `${flaw}: ${entry}`);
    return { formula: entry };
  }
  if (/^(true|false)$/i.test(entry)) return sameName(entry, 'true');
  return /^[$(]?[\d.,/: ]+(e?-?\d+|%|\))?$/i.test(entry) ? parseFloat(entry) : entry;
}

function areaOf(address) {
  if (/^[A-Z]+:[A-Z]+$/.test(address)) return { ...parseRange(address.replace(/[A-Z]+/g, '$&1')), rows: ROWS };
  if (/^\d+:\d+$/.test(address)) return { ...parseRange(address.replace(/\d+/g, 'A$&')), columns: COLUMNS };
  return parseRange(address);
}

class Range {
  readonly _ReferenceId;
  readonly address;

  constructor(
    readonly Worksheet,
    readonly area,
  ) {
    const { references } = Worksheet.workbook;
    references.set((this._ReferenceId = `range ${references.size}`), this);
    this.address = rangeAddress(area);
  }

  private map(read) {
    const { row, column, rows, columns } = this.area;
    return Array.from({ length: rows }, (_, down) =>
      Array.from({ length: columns }, (_, right) => read(cellAddress(row + down, column + right), down, right)),
    );
  }

  private write(matrix, store) {
    if (this.Worksheet.Protection.Protected) refuse('AccessDenied');
    if (matrix.length !== this.area.rows || matrix.some((line) => line.length !== this.area.columns))
      refuse('InvalidArgument', 'The array does not fit the range.');
    this.map((at, down, right) => matrix[down][right] === null || store(at, matrix[down][right]));
  }

  get Address() {
    return `${quoted(this.Worksheet.Name)}!${this.address}`;
  }
  get IsEntireColumn() {
    return this.area.rows === ROWS;
  }
  get IsEntireRow() {
    return this.area.columns === COLUMNS;
  }
  get Values() {
    const { cells, results } = this.Worksheet;
    return this.map((at) => (cells.get(at)?.formula ? (results.get(at) ?? '#BUSY!') : (cells.get(at) ?? '')));
  }
  get Formulas() {
    return this.map((at) => this.Worksheet.cells.get(at)?.formula ?? this.Worksheet.cells.get(at) ?? '');
  }
  set Formulas(matrix) {
    const { cells, numberFormats } = this.Worksheet;
    this.write(matrix, (at, entry) =>
      entry === '' ? cells.delete(at) : cells.set(at, entered(entry, numberFormats.get(at))),
    );
  }
  get NumberFormat() {
    return this.map((at) => this.Worksheet.numberFormats.get(at) ?? 'General');
  }
  set NumberFormat(matrix) {
    this.write(matrix, (at, format) => this.Worksheet.numberFormats.set(at, format));
  }
  get Format() {
    return rangeFormat();
  }
  get DataValidation() {
    return (this.Worksheet.validations[this.address] ??= dataValidation());
  }
  get ConditionalFormats() {
    return { Add: (type) => (this.Worksheet.conditionalFormats.push(this.address), conditionalFormat(type)) };
  }

  set RowHidden(hidden) {
    this.Worksheet.hiddenRows = hidden ? this.area : undefined;
  }
  Group(option) {
    if (this.IsEntireRow !== (option === 'ByRows')) refuse('InvalidArgument');
    this.Worksheet.groups.push(this.area);
  }
  Clear(what) {
    if (what !== 'All') refuse('InvalidArgument');
    if (this.Worksheet.Protection.Protected) refuse('AccessDenied');
    this.map((at) => [this.Worksheet.cells.delete(at), this.Worksheet.numberFormats.delete(at)]);
  }
  GetTables() {
    const Items = this.Worksheet.tables.filter(({ area }) => overlap(area, this.area));
    return { Items, GetItem: (id) => Items.find(({ Id }) => Id === id) };
  }
  Merge() {
    this.map((at, down, right) => down + right > 0 && this.Worksheet.cells.delete(at));
  }
  Select() {
    this.Worksheet.workbook.selected = this.address;
  }
  GetSpillParentOrNullObject() {
    return this.Worksheet.spilled.includes(this.address) ? this.Worksheet.GetRange('A1') : null;
  }
  GetUsedRangeOrNullObject() {
    const { row, column, rows, columns } = this.area;
    const used = [...this.Worksheet.cells.keys()]
      .map(parseRange)
      .filter(
        (cell) => cell.row >= row && cell.row < row + rows && cell.column >= column && cell.column < column + columns,
      );
    const corner = (pick) =>
      cellAddress(...['row', 'column'].map((side) => used.map((cell) => cell[side]).reduce((a, b) => pick(a, b))));
    return used.length > 0 ? this.Worksheet.GetRange(`${corner(Math.min)}:${corner(Math.max)}`) : null;
  }
}

class Worksheet {
  readonly cells = new Map();
  /** What a test declares formulas to show. It stays when their inputs change, as under manual calculation. */
  readonly results = new Map();
  readonly numberFormats = new Map();
  readonly validations = {};
  readonly conditionalFormats = [];
  readonly charts = [];
  readonly groups = [];
  hiddenRows;
  /** Cells that a test declares to be filled by a spill. */
  readonly spilled = [];
  readonly Protection = { Protected: false };
  readonly Names = { Items: [] };
  readonly FreezePanes = {
    FreezeAt: ({ address }) => void (this.frozen = address),
    FreezeRows: (count) => void (this.frozen = `1:${count}`),
  };
  readonly Charts = {
    Add: (type) => chart(`Chart ${++this.chartsMade}`, type, this.charts),
    GetItem: (key) => this.charts.find(({ Id, Name }) => Id === key || Name === key) ?? refuse('ItemNotFound'),
  };
  readonly tables = [];
  readonly Tables = {
    Add: (range, hasHeaders) => {
      if (!hasHeaders || range.GetTables().Items.length > 0) refuse('InvalidOperation');
      this.tables.push(table(`${this.Id} ${this.tables.length}`, range));
      return this.tables.at(-1);
    },
  };
  Gridlines = true;
  frozen;
  private chartsMade = 0;

  constructor(
    readonly workbook,
    readonly Id,
    readonly Name,
  ) {}

  GetRange(address) {
    return new Range(this, areaOf(address));
  }
  GetRangeByIndexes(row, column, rows, columns) {
    return new Range(this, { row, column, rows, columns });
  }
  Activate() {
    this.workbook.active = this;
  }
  Delete() {
    const { Worksheets, Protection } = this.workbook;
    if (Protection.Protected) refuse('AccessDenied');
    Worksheets.Items.splice(Worksheets.Items.indexOf(this), 1);
    if (this.workbook.active === this) Worksheets.Items[0].Activate();
  }
}

export class TestWorkbook {
  readonly references = new Map();
  readonly requestSizes = [];
  /** Files that were opened as new workbooks, in base64. */
  readonly opened = [];
  readonly Protection = { Protected: false };
  /** While this is true, a request is refused, or held back if it asks for that. */
  editing = false;
  functions;
  active;
  selected = 'A1';
  /** A test's chance to interfere. */
  beforeAction;
  private sheetsMade = 0;

  readonly Worksheets = {
    Items: [],
    Add: (name) => {
      if (this.Protection.Protected) refuse('AccessDenied');
      if (!/^(?!'|history$)[^\\/?*[\]:]{1,31}(?<!')$/i.test(name)) refuse('InvalidArgument');
      if (this.sheet(name)) refuse('ItemAlreadyExists');
      this.Worksheets.Items.push(new Worksheet(this, `{${++this.sheetsMade}}`, name));
      return this.sheet(name);
    },
    GetItem: (key) => this.sheet(key) ?? refuse('ItemNotFound'),
    GetItemOrNullObject: (key) => this.sheet(key) ?? null,
    GetActiveWorksheet: () => this.active,
    _RegisterDataChangedEvent: () => undefined,
    _RegisterCalculatedEvent: () => undefined,
    _RegisterActivatedEvent: () => undefined,
  };

  readonly Names = {
    Items: [],
    Add: (Name, range) => {
      const { Items } = this.Names;
      if (!/^[a-z_\\][\w.]{0,254}$/i.test(Name) || /^([a-z]{1,3}\d+|r\d*|(r\d*)?c\d*)$/i.test(Name))
        refuse('InvalidArgument');
      if (Items.some((item) => sameName(item.Name, Name))) refuse('ItemAlreadyExists');
      const Formula = `=${quoted(range.Worksheet.Name)}!${range.address.replace(/[A-Z]+|\d+/g, '$$$&')}`;
      const item = { Name, Formula, Delete: () => void Items.splice(Items.indexOf(item), 1) };
      Items.push(item);
      return item;
    },
    GetItem: (name) => this.Names.Items.find((item) => sameName(item.Name, name)) ?? refuse('ItemNotFound'),
    GetItemAt: (index) => this.Names.Items[index],
  };

  readonly Tables = {
    GetItem: (id) =>
      this.Worksheets.Items.flatMap(({ tables }) => tables).find(({ Id }) => Id === id) ?? refuse('ItemNotFound'),
  };
  readonly CustomXmlParts = customXmlParts();

  readonly Application = {
    CalculationMode: 'Automatic',
    CreateWorkbook: (base64) => ({ Open: () => void this.opened.push(base64) }),
  };

  constructor(firstSheet = 'Sheet1') {
    this.Worksheets.Add(firstSheet).Activate();
  }

  sheet(key) {
    return this.Worksheets.Items.find(({ Id, Name }) => Id === key || sameName(Name, key));
  }
  /** Refuses every call of these names, as some versions of Excel do. */
  refuses(...calls) {
    this.beforeAction = (name) => calls.includes(name) && refuse('GeneralException', 'Not here');
  }
  get sheetNames() {
    return this.Worksheets.Items.map(({ Name }) => Name);
  }
  GetSelectedRange() {
    return this.active.GetRange(this.selected);
  }
  GetActiveCell() {
    return this.active.GetRange(this.selected.split(':')[0]);
  }
}
