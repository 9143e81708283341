// Whether an item is still bought, by a flag or a status.
import { doubt, fault, note } from '../../../model/issues';
import { type Cell, cellOf, isBlank } from '../../cell';
import { answerIn, cellText, listable, MAX_STATUS_LENGTH, plain, type State, stateIn } from '../../values/answers';
import { PARTS } from '../../vocabulary/parts';
import { type Adjusted, cellsUnder, type Context, hasWord, type Outcome, type Part, settledBy } from './part';

/** The value of a column of codes that most items have, and that is therefore no exception. */
function usualAmong(cells: readonly Cell[]): string | undefined {
  const texts = cells.map(cellText);
  const usual = texts.find((text) => texts.filter((other) => other === text).length > texts.length / 2);
  return texts.some((text) => stateIn(text) === 'current') ? undefined : usual;
}

function stateReader(context: Context, part: Part): (cell: Cell) => State {
  // A choice may list the values that stop an item, as in "discontinued (Z1, Z2)".
  const code = (text: string): string => plain(listable(text)).replace(/^0+(?=\d)/, '');
  const listed =
    part.role === 'discontinued' && part.sure ? part.units.flatMap((text) => text.split(/[,;]/).map(code)) : [];
  if (listed.length > 0) return (cell) => (listed.includes(code(cellText(cell))) ? 'stopped' : 'current');
  const cells = cellsUnder(context, part);
  if (part.role === 'status') {
    const usual = usualAmong(cells);
    const isOrdinary = (cell: Cell): boolean => cell === 0 || cellText(cell) === usual || hasWord(part, 'stock');
    // Among ones, a 0 is no blank.
    const isFlag = cells.some((cell) => cellText(cell) === '1') && cells.every((cell) => /^[01]$/.test(cellText(cell)));
    return (cell) => {
      const state = stateIn(cellText(cell));
      return state === 'unknown' && (isFlag ? cellText(cell) === '1' : isOrdinary(cell)) ? 'current' : state;
    };
  }
  return (cell) => {
    const answer = answerIn(cell);
    if (answer === undefined) return stateIn(cellText(cell));
    return answer === (part.role === 'discontinued') ? 'stopped' : 'current';
  };
}

export function stillBought(context: Context): Outcome {
  const readers = context.parts
    .filter(({ role }) => PARTS[role].holds === 'words')
    .map((part) => {
      // Where a column spells out its "no", a blank is no answer.
      const raws = context.rows.map((row) => context.range[row]![part.index]);
      const saysNo = raws.some(
        (raw) => !isBlank(raw) && (answerIn(cellOf(raw)) === false || stateIn(cellText(cellOf(raw))) !== 'unknown'),
      );
      return { part, read: stateReader(context, part), skipsBlanks: part.role !== 'still_bought' || saysNo };
    });
  const step = ({ cells, inputs, issues }: Adjusted): void => {
    for (const { part, read, skipsBlanks } of readers) {
      if (skipsBlanks && isBlank(cells[part.index])) continue;
      const cell = cellOf(cells[part.index]);
      const state = read(cell);
      if (state === 'stopped') {
        inputs.discontinued = 1;
        issues.push(note('marked-discontinued', part.label.text, cellText(cell)));
      } else if (state === 'unknown') {
        const isFlag = part.sure && part.role === 'discontinued';
        const issue = isFlag
          ? fault('not-a-choice', part.label.text, cell, ['yes', 'no'])
          : doubt('status-unknown', part.label.text, cellText(cell));
        issues.push(
          settledBy(issue, part, ['discontinued', listable(cellText(cell)).slice(0, MAX_STATUS_LENGTH)], 'ignored'),
        );
      }
    }
  };
  return { step: readers.length > 0 ? step : undefined };
}
