// What the library cannot write is patched into the file that it saved.
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { parseRange, parseReference } from '../../present/sheets/address';
import type { DataTable, SheetDescription } from '../../present/sheets/description';
import { offset } from '../../present/sheets/sheet';
import { COLORS } from '../../present/sheets/styles';
import { type Calculation, CellError } from './calculation';
import { FILTER_NAME } from './printing';

/** The library saves a formula's error as text. This character, which no text holds, marks such a result. */
export const ERROR_MARK = '\uf8f0';
const MARKED_ERROR = new RegExp(`t="str">(<f>[^<]*</f><v>)${ERROR_MARK}`, 'g');

const PALE_LINE = `<c:spPr><a:ln><a:solidFill><a:srgbClr val="${COLORS.line.slice(1)}"/></a:solidFill></a:ln></c:spPr>`;
const ENTITIES = Object.entries({ '&': '&amp;', '<': '&lt;', '>': '&gt;' });

export const escaped = (text: string): string =>
  ENTITIES.reduce((done, [sign, entity]) => done.split(sign).join(entity), text);
const unescaped = (xml: string): string =>
  ENTITIES.reduceRight((done, [sign, entity]) => done.split(entity).join(sign), xml);

/** A Data Table is one special formula in the first cell of its results. */
function withDataTable(xml: string, { body, columnInput, rowInput }: DataTable): string {
  const inputs = rowInput
    ? `dt2D="1" dtr="1" r1="${rowInput}" r2="${columnInput}"`
    : `dt2D="0" dtr="0" r1="${columnInput}"`;
  const firstCell = new RegExp(`<c r="${offset(body, 0, 0)}"[^>/]*>`);
  if (!firstCell.test(xml)) throw new Error(`The Data Table at ${body} has no first cell.`);
  return xml.replace(firstCell, `$&<f t="dataTable" ref="${body}" ${inputs}/>`);
}

/** A chart keeps a copy of its points, from which a preview draws it. */
function pointsOf(kind: string, reference: string, calculation: Calculation): string {
  const { sheet, range } = parseReference(unescaped(reference));
  const { row, column, rows, columns } = parseRange(range);
  const points = Array.from({ length: rows * columns }, (_, index) => {
    const value = calculation.valueIn(sheet, row + Math.floor(index / columns), column + (index % columns));
    if (value === null || value instanceof CellError || (kind === 'num' && typeof value !== 'number')) return '';
    return `<c:pt idx="${index}"><c:v>${escaped(String(value))}</c:v></c:pt>`;
  });
  return `<c:${kind}Cache><c:ptCount val="${points.length}"/>${points.join('')}</c:${kind}Cache>`;
}

/** Where the library is silent, Excel would curve the lines, draw negative bars white, and leave out labels. */
function finishedChart(xml: string, calculation: Calculation): string {
  return xml
    .replace(
      /<c:(num|str)Ref><c:f>([^<]*)<\/c:f>/g,
      (start, kind: string, reference: string) => start + pointsOf(kind, reference, calculation),
    )
    .replace(/<\/c:yVal>/g, '$&<c:smooth val="0"/>')
    .replace(/<a:ln>(?:(?!<a:ln>).)*?<\/a:ln><\/c:spPr><c:cat>/g, '</c:spPr><c:invertIfNegative val="0"/><c:cat>')
    .replace(/<c:noMultiLvlLbl /g, (next) =>
      xml.includes('<c:barDir val="bar"/>') ? `<c:tickLblSkip val="1"/>${next}` : next,
    )
    .replace(/<c:majorGridlines\/>/g, `<c:majorGridlines>${PALE_LINE}</c:majorGridlines>`)
    .replace(/<c:tickLblPos [^>]*>/g, `$&${PALE_LINE}`);
}

/** The file's sheets are in the order given. */
export function patched(file: Uint8Array, sheets: readonly SheetDescription[], calculation: Calculation): Uint8Array {
  const parts = unzipSync(file);
  const edit = (path: string, change: (xml: string) => string): void => {
    parts[path] = strToU8(change(strFromU8(parts[path]!)));
  };
  sheets.forEach(({ dataTables = [], fold }, index) =>
    edit(`xl/worksheets/sheet${index + 1}.xml`, (xml) => {
      // Without the depth of the outline, Excel leaves no margin for a fold's button.
      const outlined = fold ? xml.replace('<sheetFormatPr ', '$&outlineLevelRow="1" ') : xml;
      return dataTables.reduce(withDataTable, outlined.replace(MARKED_ERROR, 't="e">$1'));
    }),
  );
  edit('xl/workbook.xml', (xml) => xml.replace(new RegExp(`<definedName name="${FILTER_NAME}"`, 'g'), '$& hidden="1"'));
  // The schema has a font's size before its colour.
  edit('xl/styles.xml', (xml) => xml.replace(/(<color [^>]*\/>)(<sz [^>]*\/>)/g, '$2$1'));
  for (const path of Object.keys(parts).filter((each) => /^xl\/charts\/chart\d+\.xml$/.test(each)))
    edit(path, (xml) => finishedChart(xml, calculation));
  return zipSync(parts, { level: 6 });
}
