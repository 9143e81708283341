// Turns the lines of a laid-out range into fields, each with its label and its units.
import { fault, type Issue } from '../../model/issues';
import { type Cell, Unreadable } from '../cell';
import type { Field } from '../columns';
import type { Dialect } from '../dialect';
import { type Label, labelFault, labelIn, type Naming, namingIn, namingOf } from '../labels/label';
import { holdsAmount, holdsNumber } from '../numbers';
import { looksLikeUnit, unitOf } from '../units/unit';
import { isValueHeading, type Layout } from './layout';

const UNIT_HEADING = /^(units?(ofmeasure(ment)?)?|uom)$/;
const PROSE_HEADING = /^(notes?|comments?|remarks?|meaning|description|source|owner|symbol)$/;

interface Named {
  readonly label: Label;
  readonly naming: Naming;
}

/** A name outranks a symbol, and a symbol beside an output's name, as in "Reorder point, r", is that output's. */
function chosen(labels: readonly Label[], named: readonly Named[], bought: boolean): Named | undefined {
  const everyday = named.find(({ naming }) => !naming.exact);
  const byName = named.find(({ naming }) => naming.exact && naming.by === 'name');
  if (byName) return byName;
  const symbol =
    named.find(({ naming }) => naming.by === 'symbol') ??
    named.find(({ label, naming }) => label === labels[0] && naming.exact);
  if (!symbol || symbol.naming.input === everyday?.naming.input) return symbol ?? everyday;
  // Textbooks use the paper's letters for other things.
  const outranked = labels.some(({ output }) => output) || (bought && everyday && symbol.label.text.length === 1);
  return outranked ? everyday : symbol;
}

function lineFault(
  line: readonly Cell[],
  layout: Layout,
  labels: readonly Label[],
  pick: Named | undefined,
  dialect: Dialect,
): Issue | undefined {
  const { bought } = dialect;
  const { labelFields, valueField } = layout;
  const stray = line.findIndex((cell, field) => {
    const naming = field + 1 === valueField ? undefined : namingIn(cell, bought);
    const isName = naming && (naming.exact ? naming.by === 'name' : bought);
    return isName && naming.input !== pick?.naming.input && holdsNumber(line[field + 1] ?? 0);
  });
  if (stray >= 0 && !labelFields.includes(stray)) return fault('input-beside-list', line[stray]!);
  if (pick) {
    if (!pick.naming.exact) return undefined;
    const isRival = ({ exact, text }: Label): boolean =>
      Boolean(
        exact && exact.input !== pick.naming.input && exact.by !== 'looseSymbol' && !(bought && text.length === 1),
      );
    const rival = labels.find(isRival);
    return rival ? fault('labels-share-value', pick.label.text, rival.text) : labelFault(pick.label, dialect);
  }
  if (labels.some(({ output }) => output)) return undefined;
  const broken = line[labelFields[0]!];
  if (broken instanceof Unreadable && holdsNumber(line[valueField] ?? 0)) return fault('label-unreadable', broken);
  const checked = labels.filter((label) => label === labels[0] || !labels[0]!.exact);
  return checked.map((label) => labelFault(label, dialect)).find(Boolean);
}

function unitsOf(line: readonly Cell[], layout: Layout, labels: readonly Label[], pick: Named): string[] {
  const { labelFields, valueField, headings } = layout;
  const { input } = pick.naming;
  // "Value ($)" speaks only of the lines that are money.
  const units = (labelIn(headings[valueField])?.units ?? []).filter((text) => {
    const { currency, fault, period } = unitOf(input, text);
    return input.unit.startsWith('$') || !currency || fault || period;
  });
  for (const label of labels)
    if (label !== pick.label) units.push(...(label.everyday?.input === input ? label.everyday.units : label.units));
  line.forEach((cell, field) => {
    if (typeof cell !== 'string' || field === valueField || labelFields.includes(field)) return;
    const heading = labelIn(headings[field])?.key ?? '';
    // On the add-in's own sheets, "$" stands for any currency.
    if (cell === input.unit) units.push(cell.replace('$', ''));
    else if (UNIT_HEADING.test(heading)) units.push(cell);
    else if (
      !PROSE_HEADING.test(heading) &&
      !holdsNumber(cell) &&
      !isSymbol(cell, field < valueField) &&
      looksLikeUnit(input, cell)
    )
      units.push(cell);
  });
  return units;
}

/** A lone letter before the value is a symbol of the user's own, such as H or L. */
function isSymbol(text: string, beforeValue: boolean): boolean {
  return beforeValue && /^[A-Z]$/.test(text);
}

export interface Lines {
  readonly fields: readonly Field[];
  readonly faults: readonly { readonly index: number; readonly issue: Issue }[];
}

export function fieldsOfLines(layout: Layout, dialect: Dialect): Lines {
  const { bought } = dialect;
  const fields: Field[] = [];
  const faults: { index: number; issue: Issue }[] = [];
  layout.lines.forEach((line, index) => {
    const value = line[layout.valueField] ?? 0;
    if (isValueHeading(value)) return;
    const labels = layout.labelFields.map((field) => labelIn(line[field])).filter((label) => label !== undefined);
    const named = labels
      .map((label) => ({ label, naming: namingOf(label, bought) }))
      .filter((each): each is Named => Boolean(each.naming));
    const pick = chosen(labels, named, bought);
    const issue = lineFault(line, layout, labels, pick, dialect);
    const holds = value === 0 ? 'nothing' : value instanceof Unreadable || holdsAmount(value) ? 'numbers' : 'text';
    if (issue) faults.push({ index, issue });
    // A heading such as "Stock" or "Price" gives no input.
    else if (pick && (holds !== 'nothing' || pick.naming.by !== 'weak'))
      fields.push({ index, label: pick.label, naming: pick.naming, units: unitsOf(line, layout, labels, pick), holds });
    else if (labels[0] && (labels[0].resembles || bought ? holdsAmount : holdsNumber)(value))
      fields.push({ index, label: labels[0], units: [], holds });
  });
  return { fields, faults };
}
