// The body of a long table, written straight into its sheet. Each column has one shared formula, as after a fill-down.
import type { FilledRows } from '../../../present/handoff/lists/rows-sheet';
import { columnLetters } from '../../../present/sheets/address';
import { CellError, type Value } from '../calculation';
import { storableFormula } from '../draw';
import { escaped } from '../patches';
import { storableText } from '../text';

function cellXml(opening: string, value: Value, formula: string): string {
  if (value === null) return `${opening}/>`;
  if (typeof value === 'number') return `${opening}>${formula}<v>${value}</v></c>`;
  if (typeof value === 'boolean') return `${opening} t="b">${formula}<v>${+value}</v></c>`;
  if (value instanceof CellError) return `${opening} t="e">${formula}<v>${value.code}</v></c>`;
  const text = escaped(storableText(value));
  return formula
    ? `${opening} t="str">${formula}<v>${text}</v></c>`
    : `${opening} t="inlineStr"><is><t xml:space="preserve">${text}</t></is></c>`;
}

/** The sheet's XML in pieces, with the rows in place of the one that is their pattern. */
export function* withRows(
  xml: string,
  filled: FilledRows,
  values: readonly Value[][],
  valuesOnly: boolean,
): Generator<string> {
  const { rows, firstRow, formulasIn, heightOf } = filled;
  const pattern = new RegExp(`<row r="${firstRow + 1}"[^>]*>.*?</row>`).exec(xml);
  if (!pattern) throw new Error('The table has no first row.');
  const letters = values[0]!.map((_, column) => columnLetters(column));
  const styles = letters.map(
    (letter) => new RegExp(`<c r="${letter}${firstRow + 1}"[^>]*?( s="\\d+")`).exec(pattern[0])?.[1] ?? '',
  );
  const [first, lastRow] = [rows.findIndex(({ isLive }) => isLive), firstRow + rows.length];
  const formulas = valuesOnly ? [] : formulasIn(firstRow + first);
  const shared = formulas.flatMap((formula, column) => (formula === undefined ? [] : column));
  const repeated = formulas.map((formula, column) => formula && `<f t="shared" si="${shared.indexOf(column)}"/>`);
  const stated = formulas.map((formula, column) => {
    const range = `${letters[column]}${firstRow + first + 1}:${letters[column]}${lastRow}`;
    return (
      formula && `<f t="shared" ref="${range}" si="${shared.indexOf(column)}">${escaped(storableFormula(formula))}</f>`
    );
  });

  yield xml.slice(0, pattern.index).replace(/(<dimension ref="[^:"]+:[A-Z]+)\d+/, `$1${lastRow}`);
  for (const [index, { isLive }] of rows.entries()) {
    const number = firstRow + index + 1;
    const own = !isLive ? [] : index === first ? stated : repeated;
    const cells = values[index]!.map((value, column) =>
      value === null && !(isLive && column > 0)
        ? ''
        : cellXml(`<c r="${letters[column]}${number}"${styles[column]}`, value, own[column] ?? ''),
    );
    const height = heightOf(values[index]!);
    yield `<row r="${number}"${height ? ` ht="${height}" customHeight="1"` : ''}>${cells.join('')}</row>`;
  }
  yield xml.slice(pattern.index + pattern[0].length);
}
