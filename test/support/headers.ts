// Whether a sheet's headers fit, by the widths of Arial Bold at 10 points, which the playground uses and Calibri stays within.
import { cellsOf, pixelsOf } from '../../src/hosts/cell-map';
import { cellAddress, parseRange } from '../../src/present/sheets/address';
import { STYLES } from '../../src/present/sheets/styles';

/** In thousandths of the font's size. Any other sign counts as 611. */
const WIDTHS = {
  278: "ijlI.,/' ",
  333: 'ft():-',
  389: 'r',
  500: 'z',
  556: 'aceksvxyJ0123456789$€_',
  667: 'EPSVXY',
  722: 'ABCDHKNRU',
  778: 'wGOQ',
  833: 'M',
  889: 'm%',
  944: 'W',
};
const pixels = (text) =>
  [...text].reduce((sum, sign) => sum + +(Object.keys(WIDTHS).find((key) => WIDTHS[key].includes(sign)) ?? 611), 0) /
  75;

function linesOf(words, room) {
  let [lines, line] = [1, ''];
  for (const word of words) {
    if (line && pixels(`${line} ${word}`) > room) [lines, line] = [lines + 1, word];
    else line = `${line} ${word}`.trim();
  }
  return lines;
}

/** The headers that break inside a word, or have more lines than their row shows. `rows` are the calculated cells from A1. */
export function brokenHeaders(sheet, rows = []) {
  const merges = (sheet.merges ?? []).map(parseRange);
  return cellsOf(sheet).flatMap(({ row, column, content, style }) => {
    const text = rows[row]?.[column] ?? content;
    if (style.fill !== STYLES.header.fill || typeof text !== 'string') return [];
    const span = merges.find((merge) => merge.row === row && merge.column === column)?.columns ?? 1;
    const widths = Array.from({ length: span }, (_, right) => pixelsOf(sheet.columnWidths[column + right] ?? 8.43));
    const room = widths.reduce((sum, width) => sum + width) - (style.indent ? 12 : 4);
    const words = text.split(/\s+/);
    const isCut = 14 * linesOf(words, room) > (sheet.rowHeights?.[row + 1] ?? Infinity);
    const place = `${sheet.name}!${cellAddress(row, column)}`;
    return words.some((word) => pixels(word) > room)
      ? `${place} breaks: ${text}`
      : isCut
        ? `${place} is cut: ${text}`
        : [];
  });
}
