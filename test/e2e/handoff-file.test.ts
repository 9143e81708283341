// The exported files, read from their raw XML. Excel "repairs" faults of order and form that LibreOffice forgives.
import { posix } from 'node:path';
import { apart } from '../../src';
import { exportHandoff } from '../../src/hosts/xlsx/handoff';
import { frozenHandoff, liveHandoff, subjectOf } from '../../src/present/handoff';
import { parseRange } from '../../src/present/sheets/address';
import { loadCases } from '../support/cases';
import { expectPlan } from '../support/expect';
import { brokenHeaders } from '../support/headers';
import { words } from '../support/text';
import { elements, openXlsx } from '../support/xlsx';

const AXIS =
  'axId scaling delete axPos majorGridlines title numFmt majorTickMark minorTickMark tickLblPos spPr txPr crossAx crosses';

/** The order of children in ECMA-376, for the elements that these files use. */
const ORDER = {
  workbook: 'fileVersion workbookPr bookViews sheets definedNames calcPr',
  worksheet: `sheetPr dimension sheetViews sheetFormatPr cols sheetData mergeCells conditionalFormatting dataValidations
    printOptions pageMargins pageSetup headerFooter rowBreaks drawing extLst`,
  c: 'f v',
  colorScale: 'cfvo color',
  dataValidation: 'formula1 formula2',
  styleSheet: 'numFmts fonts fills borders cellStyleXfs cellXfs cellStyles dxfs tableStyles extLst',
  dxf: 'font numFmt fill alignment border',
  border: 'left right top bottom diagonal',
  'c:chartSpace': 'date1904 lang roundedCorners style chart spPr txPr printSettings',
  'c:chart': 'title autoTitleDeleted plotArea legend plotVisOnly dispBlanksAs showDLblsOverMax',
  'c:barChart': 'barDir grouping varyColors ser dLbls gapWidth overlap axId',
  'c:scatterChart': 'scatterStyle varyColors ser dLbls axId',
  'c:ser': 'idx order tx spPr invertIfNegative marker cat val xVal yVal smooth',
  'c:catAx': `${AXIS} auto lblAlgn lblOffset tickLblSkip noMultiLvlLbl`,
  'c:valAx': `${AXIS} crossBetween majorUnit`,
  'c:numRef': 'f numCache',
  'c:strRef': 'f strCache',
  'c:title': 'tx layout overlay spPr txPr',
};

const EXCEL_2010_FUNCTIONS =
  words(`ABS AND COUNT EXP FIXED IF IFERROR INDEX INT ISBLANK ISNUMBER LEFT LN LOWER MATCH MAX MEDIAN
  MIN NA NOT OR RIGHT ROUND SQRT SUM SUMPRODUCT TRIM UPPER VLOOKUP
  _xlfn.GAMMA.DIST _xlfn.NORM.S.DIST _xlfn.NORM.S.INV`);

const [reference] = loadCases('paper');
const bought = loadCases('lumpy').find(({ inputs }) => inputs.min_fill_rate && !inputs.break_1_price);
const CASES = { live: reference, 'values-only': reference, 'live bought': bought, 'values-only bought': bought };
const children = (node) => Array.from(node.childNodes).filter(({ nodeType }) => nodeType === 1);
const formulasOf = ({ sheets }) => sheets.flatMap(({ cells }) => cells.filter(({ formula }) => formula));
const files = {};

beforeAll(async () => {
  for (const [kind, each] of Object.entries(CASES)) {
    const { bytes } = await exportHandoff({ ...each, valuesOnly: !kind.startsWith('live') });
    files[kind] = { size: bytes.length, ...openXlsx(bytes) };
  }
}, 120_000);

describe.each(Object.keys(CASES))('the %s file', (kind) => {
  test('is under 1 MB, and holds the optimum and the inputs by name', () => {
    const { size, named } = files[kind];
    expect(size).toBeLessThan(1_000_000);
    const byName = (names) => Object.fromEntries(names.map((name) => [name, named(`sscm_${name}`)]));
    const { inputs, expected } = CASES[kind];
    expectPlan({ ...byName(Object.keys(expected)), unit_price: named('sscm_average_price') }, expected);
    expect(byName(Object.keys(inputs))).toEqual(inputs);
  });

  test('has no header that breaks inside a word, and folds the inputs that are not in use', () => {
    const { inputs, model } = CASES[kind];
    const sheets = (kind.startsWith('live') ? liveHandoff : frozenHandoff)(subjectOf(inputs, model));
    expect(sheets.flatMap((sheet) => brokenHeaders(sheet))).toEqual([]);
    const { root, cells } = files[kind].sheets.find(({ name }) => name === 'Inputs');
    const folded = elements(root, 'row').filter(
      (row) => row.getAttribute('hidden') && row.getAttribute('outlineLevel'),
    );
    const numbers = folded.map((row) => +row.getAttribute('r'));
    const inFold = cells.filter(({ address }) => numbers.includes(parseRange(address).row + 1));
    expect(folded.length).toBeGreaterThan(40);
    expect(inFold.filter(({ value, formula }) => formula || typeof value === 'number')).toEqual([]);
  });

  test("keeps the schema's order of elements", () => {
    const { parts, xml } = files[kind];
    const nodes = Object.keys(parts).flatMap((part) => elements(xml(part), '*'));
    const checked = nodes.filter(({ nodeName }) => nodeName in ORDER);
    const faults = checked.filter((node) => {
      const places = children(node).map(({ localName }) => words(ORDER[node.nodeName]).indexOf(localName));
      return places.some((place, index) => place < (places[index - 1] ?? 0));
    });
    expect(checked.filter(({ nodeName }) => nodeName === 'c:chartSpace')).toHaveLength(kind.endsWith('bought') ? 4 : 6);
    expect(faults.map((node) => `${node.nodeName}: ${children(node).map(({ localName }) => localName)}`)).toEqual([]);
  });

  test('has no part but sheets and charts, and every link resolves', () => {
    const { parts, xml } = files[kind];
    expect(Object.keys(parts).filter((part) => /vba|webextension|external|metadata/i.test(part))).toEqual([]);
    const linked = Object.keys(parts)
      .filter((part) => part.endsWith('.rels'))
      .flatMap((part) =>
        elements(xml(part), 'Relationship').map((link) =>
          posix.resolve('/', part, '../..', link.getAttribute('Target')),
        ),
      );
    const typed = elements(xml('[Content_Types].xml'), 'Override').map((type) => type.getAttribute('PartName'));
    const content = Object.keys(parts)
      .filter((part) => !/\.rels$|^\[/.test(part))
      .map((part) => `/${part}`);
    expect([new Set(linked), new Set(typed)]).toEqual([new Set(content), new Set(content)]);
  });

  test('keeps the points of each series in its chart, for previews', () => {
    const { parts, xml } = files[kind];
    const charts = Object.keys(parts).filter((part) => /charts\/chart\d+\.xml$/.test(part));
    const points = charts
      .flatMap((part) => elements(xml(part), 'c:numRef'))
      .map((data) => elements(data, 'c:pt').length);
    expect(points.length).toBeGreaterThanOrEqual(6);
    expect(points).not.toContain(0);
  });

  test('draws straight lines, and negative bars in their own colour', () => {
    const { parts, xml } = files[kind];
    const series = Object.keys(parts).flatMap((part) => (part.includes('charts/') ? elements(xml(part), 'c:ser') : []));
    const setting = (each) =>
      elements(each, each.parentNode.localName === 'barChart' ? 'c:invertIfNegative' : 'c:smooth');
    expect(new Set(series.map((each) => setting(each)[0]?.getAttribute('val')))).toEqual(new Set(['0']));
  });

  test('has its cells in order, with no error, and no merges that overlap', () => {
    for (const { name, root, cells } of files[kind].sheets) {
      const places = cells.map(({ address }) => parseRange(address)).map(({ row, column }) => row * 20_000 + column);
      const merged = elements(root, 'mergeCell').flatMap((merge) => {
        const { row, column, rows, columns } = parseRange(merge.getAttribute('ref'));
        return Array.from(
          { length: rows * columns },
          (_, index) => `${row + Math.floor(index / columns)} ${column + (index % columns)}`,
        );
      });
      expect({
        name,
        inOrder: places.every((place, index) => place > (places[index - 1] ?? -1)),
        overlaps: merged.length - new Set(merged).size,
        errors: cells.filter(({ type }) => type === 'e').map(({ address }) => address),
      }).toEqual({ name, inOrder: true, overlaps: 0, errors: [] });
    }
  });
});

test.each(['live', 'live bought'])(
  'every %s formula has a cached value, and keeps to old functions and to the limits of Excel',
  (kind) => {
    const cells = formulasOf(files[kind]);
    expect(cells.filter(({ value }) => value === undefined).map(({ address }) => address)).toEqual([]);
    const texts = cells.map(({ formula }) => formula.textContent);
    const called = new Set(texts.flatMap((text) => text.replace(/"[^"]*"/g, '').match(/[\w.]+(?=\()/g) ?? []));
    expect([...called].filter((name) => !EXCEL_2010_FUNCTIONS.includes(name))).toEqual([]);
    expect(
      texts.filter((text) => text.length > 8192 || text.match(/"[^"]*"/g)?.some(({ length }) => length > 257)),
    ).toEqual([]);
  },
);

test('the live file has a one-way and a two-way Data Table, fed by cells of their own sheet', () => {
  const { sheets, names } = files.live;
  const cellOf = (input) => names[`sscm_${input}`].replace(/^'?Inputs'?!|\$/g, '');
  const tables = elements(sheets[1].root, 'f').filter((formula) => formula.getAttribute('t') === 'dataTable');
  expect(tables.map((table) => ['dt2D', 'r1', 'r2'].map((name) => table.getAttribute(name)))).toEqual([
    ['0', cellOf('demand'), null],
    ['1', cellOf('ordering_cost'), cellOf('emission_price')],
  ]);
});

test('the formulas find the optimum under gamma demand with a service level', async () => {
  const [{ inputs, expected }] = loadCases('lumpy-service');
  const { bytes, reachesOptimum } = await exportHandoff({ inputs, model: 'R', valuesOnly: false });
  expect(reachesOptimum).toBe(true);
  expect(openXlsx(bytes).named('sscm_total_cost') / expected.total_cost).toBeCloseTo(1, 7);
}, 60_000);

test('the values-only file has no formula', () => expect(formulasOf(files['values-only'])).toEqual([]));

test.each(['live', 'values-only'])('the %s Summary shows what APART gives', (kind) => {
  const { gain, even_rebate: rebate, apart: alone } = apart(reference.inputs, reference.model);
  const words = files[kind].named('sscm_cooperation');
  expect(words).toContain(`saves $${gain.toFixed(0)} a year`);
  expect(words).toContain(`the retailer pays the manufacturer a rebate of $${(-rebate).toFixed(2)} a unit`);
  expect(files[kind].sheets[0].cells.map(({ value }) => value)).toContainEqual(expect.closeTo(alone.total_cost, 9));
});
