import { attempt, failed, InputError } from '../model/errors';
import { type DraftInputs, draftOf, type InputDefinition, type AnyInputName } from '../model/inputs';
import { type Cell, type Position, type Range, shown, Unreadable } from './cell';
import { isValueHeading, labelIn, type Layout, layoutOf } from './layout';
import { type Label, labelFault } from './names';
import { holdsNumber, NumberReader } from './numbers';
import { looksLikeUnit, unitFault } from './units';

export interface Problem {
  readonly message: string;
  /** Absent where the fault is in a label or in the range as a whole. */
  readonly input?: AnyInputName;
  readonly cell?: Position;
}

/** What a range holds, before it is known which model needs what. */
export interface Reading {
  readonly values: DraftInputs;
  /** Every input that is provided for, with the cell of its value if it has one. */
  readonly cells: ReadonlyMap<AnyInputName, Position | undefined>;
  readonly problems: readonly Problem[];
  /** Unknown labels that have a number. */
  readonly ignored: readonly { readonly label: string; readonly cell: Position }[];
}

export const EMPTY_READING: Reading = { values: draftOf(), cells: new Map(), problems: [], ignored: [] };

const UNIT_HEADING = /^(units?(ofmeasure(ment)?)?|uom)$/;
const PROSE_HEADING = /^(notes?|comments?|remarks?|meaning|description|source|owner|symbol)$/;

/** A value in the model's own unit, or an InputError that names the input. */
export function readValue(input: InputDefinition, cell: Cell, units: readonly string[], numbers: NumberReader): number {
  const value = numbers.read(cell, input.label);
  for (const unit of units) {
    const fault = unitFault(input, unit, value);
    if (fault) throw new InputError(fault);
  }
  return value;
}

export function givenTwice(input: InputDefinition, first: number, second: number): string | undefined {
  if (first === second || first === 0 || second === 0) return undefined;
  return `${input.label} is given twice, as ${first} and as ${second}. Keep one.`;
}

class LineReader implements Reading {
  readonly values = draftOf();
  readonly cells = new Map<AnyInputName, Position>();
  readonly problems: Problem[] = [];
  readonly ignored: { label: string; cell: Position }[] = [];
  private readonly numbers: NumberReader;

  constructor(private readonly layout: Layout) {
    this.numbers = new NumberReader(layout.lines.map((line) => line[layout.valueField] ?? 0));
    layout.lines.forEach((line, index) => this.read(line, index));
  }

  private position(index: number, field: number): Position {
    return this.layout.across ? { row: field, column: index } : { row: index, column: field };
  }

  private read(line: readonly Cell[], index: number): void {
    const { labelFields, valueField } = this.layout;
    const cell = line[valueField] ?? 0;
    if (isValueHeading(cell)) return;
    // Every formula runs this for every line, and flatMap would take several times as long.
    const labels = labelFields.map((field) => labelIn(line[field])).filter((label) => label !== undefined);
    const label = chosen(labels);
    const fault = this.lineFault(line, labels, label);
    const labelCell = (): Position => this.position(index, labelFields[0]!);
    if (fault) this.problems.push({ message: fault, cell: labelCell() });
    else if (label?.input)
      this.take(label.input, cell, this.unitsOf(line, labels, label.input), this.position(index, valueField));
    else if (labels[0] && holdsNumber(cell)) this.ignored.push({ label: labels[0].text, cell: labelCell() });
  }

  private lineFault(line: readonly Cell[], labels: readonly Label[], label: Label | undefined): string | undefined {
    const { labelFields, valueField } = this.layout;
    const stray = line.findIndex(
      (cell, field) =>
        labelIn(cell)?.by === 'name' &&
        field + 1 !== valueField &&
        labelIn(cell)?.input !== label?.input &&
        holdsNumber(line[field + 1] ?? 0),
    );
    if (stray >= 0 && !labelFields.includes(stray)) {
      return `${shown(line[stray]!)} and its value stand beside the other inputs. Put all inputs in one list.`;
    }
    if (label?.input) {
      const rival = labels.find(({ input, by }) => input && input !== label.input && by !== 'looseSymbol');
      return rival
        ? `${shown(label.text)} and ${shown(rival.text)} name different inputs, but share one value. Put each in its own line.`
        : labelFault(label);
    }
    if (labels.some(({ output }) => output)) return undefined;
    const broken = line[labelFields[0]!];
    if (broken instanceof Unreadable && holdsNumber(line[valueField] ?? 0))
      return `A label holds ${broken.description}, so its value cannot be placed.`;
    return labels.map(labelFault).find(Boolean);
  }

  private unitsOf(line: readonly Cell[], labels: readonly Label[], input: InputDefinition): string[] {
    const { labelFields, valueField, headings } = this.layout;
    const units = [...(labelIn(headings[valueField])?.units ?? [])];
    for (const label of labels) units.push(...label.units);
    line.forEach((cell, field) => {
      if (typeof cell !== 'string' || cell === input.unit || field === valueField || labelFields.includes(field))
        return;
      const heading = labelIn(headings[field])?.key ?? '';
      if (UNIT_HEADING.test(heading) || (!PROSE_HEADING.test(heading) && !holdsNumber(cell) && looksLikeUnit(cell)))
        units.push(cell);
    });
    return units;
  }

  private take(input: InputDefinition, cell: Cell, units: readonly string[], position: Position): void {
    const { name } = input;
    const value = attempt(() => readValue(input, cell, units, this.numbers));
    const earlier = this.values[name] ?? 0;
    const message = failed(value) ? value.message : givenTwice(input, earlier, value);
    if (message) this.problems.push({ message, input: name, cell: position });
    if (earlier !== 0) return;
    this.cells.set(name, position);
    if (!failed(value)) this.values[name] = value;
  }
}

/** A name outranks a symbol, and a symbol beside an output's name, as in "Reorder point, r", is that output's. */
function chosen(labels: readonly Label[]): Label | undefined {
  const named = labels.find(({ by }) => by === 'name');
  if (named || labels.some(({ output }) => output)) return named;
  return labels.find(({ by }) => by === 'symbol') ?? (labels[0]?.input ? labels[0] : undefined);
}

/** Reads labels and values, however they are laid out. What it cannot read becomes a problem, never an exception. */
export function readInputs(range: Range): Reading {
  const layout = attempt(() => layoutOf(range));
  if (failed(layout)) return { ...EMPTY_READING, problems: [{ message: layout.message }] };
  return layout ? new LineReader(layout) : EMPTY_READING;
}
