// The labels of a range, the headings of a table, and the names in arguments.
import type { Cell } from '../../import/cell';
import type { Headed, InputSource } from '../../import/figures';
import type { Conversion } from '../../import/units/convert';
import { type AnyInputName, INPUT } from '../../model/inputs';
import { type AnyModel, MODELS } from '../../model/models';
import { figure, labelOf, listOf } from '../../model/text';
import { grouped, oneOf, quote, someOf } from './parts';
import { spanText } from './values';

function looksLike(heading: string, name: AnyInputName, time: number): string {
  const { label, unit } = INPUT[name];
  const example = `${label}${time === 1 ? ' (days)' : time < 0 && unit !== 'per year' ? ' per year' : ''}`;
  return `${quote(heading)} looks like ${label}, but is not understood. If it is, name it so, as in "${example}"; if not, rename it or leave it out.`;
}

const PLACES = { range: 'a row', table: 'a column or a default', values: 'a value' };

function lacksInputs(model: AnyModel, names: readonly AnyInputName[], source: InputSource): string {
  const orRate = (name: string): string =>
    model === 'R' && name === 'retailer_holding_cost' ? ' (or Holding rate, with Unit price)' : '';
  return `Model ${model} needs ${PLACES[source]} for ${listOf(names.map((name) => labelOf(name) + orRate(name)))}.`;
}

/** Such as "in days (÷ 365)". */
function conversionText(way: Conversion | 'rate'): string {
  if (way === 'rate') return 'as Holding rate where it is a percentage';
  const { from, factor } = way;
  const sum = factor < 1 ? `÷ ${figure(1 / factor)}` : `× ${figure(factor)}`;
  return `${typeof from === 'string' ? `in "${from}"` : spanText(from.span, from.time)} (${sum})`;
}

function converted(label: string, name: string, ways: readonly (Conversion | 'rate')[], inPercent: boolean): string {
  const how = [listOf([...new Set(ways.map(conversionText))], 'or'), inPercent ? 'in percent (÷ 100)' : ''];
  return `${quote(label)} is read as ${[labelOf(name), ...how.filter(Boolean)].join(', ')}.`;
}

export const COLUMNS = {
  'too-many-cells-in': (count: number, limit: number) =>
    `This call reads ${grouped(count)} cells; the limit is ${grouped(limit)}. Select only the cells in use.`,
  'too-many-cells-out': (count: number, limit: number) =>
    `The result would have ${grouped(count)} cells; the limit is ${grouped(limit)}. Ask for fewer rows or outputs.`,
  'not-one-value': (subject: string, count: number) => `${subject} is a range of ${count} cells; it must be one value.`,
  'name-needed': (cell: Cell) => `An input's name is needed, but the argument is ${quote(cell)}.`,
  'not-an-input': (cell: Cell, guess?: string) =>
    `${quote(cell)} is not an input${guess ? `; did you mean ${labelOf(guess)}?` : '. SSCM.PARAMETERS("all") lists them all.'}`,
  'not-an-output': (cell: Cell, guess?: string) =>
    `${quote(cell)} is not an output; ${guess ? `did you mean ${labelOf(guess)}?` : 'use a name such as total_cost, order_quantity or emissions.'}`,
  'not-an-output-of': (cell: Cell, owner: string, outputs: readonly string[]) =>
    `${quote(cell)} is not an output of ${owner}; use ${listOf(outputs, 'or')}.`,
  'cannot-vary-text': (name: AnyInputName) =>
    `${labelOf(name)} is ${oneOf(INPUT[name].choices!)}, not a number, so it cannot be varied.`,
  'cannot-vary-days': (name: string) =>
    `Days per year cannot be varied, since it converts ${labelOf(name)}. Try each value as a change in SOLVE.`,
  'change-lacks-value': (name: string) =>
    `Changes come in pairs of a name and a value, but ${labelOf(name)} has no value.`,

  'label-names-two': (label: string, one: string, other: string) =>
    `${quote(label)} names both ${labelOf(one)} and ${labelOf(other)}. Correct the name or the symbol.`,
  'ambiguous-n': () =>
    '"n" is ambiguous: write N or investment_scale for the investment scale, or fix_shipments for the number of shipments.',
  'lost-greek-letter': (label: string) =>
    `The label ${quote(label)} has lost its Greek letter to a file's encoding. Save the file as UTF-8, or use a name such as demand_std_dev.`,
  'several-value-rows': () =>
    'The inputs have several rows of numbers under their labels. Head just one row (or column) "Value", or use SOLVE_TABLE for a table of items.',
  'several-value-columns': () =>
    'The inputs have several columns of numbers. Head just one column "Value", or select only the labels and one column.',
  'input-beside-list': (label: Cell) =>
    `${quote(label)} and its value stand beside the other inputs. Put all inputs in one list.`,
  'labels-share-value': (one: string, other: string) =>
    `${quote(one)} and ${quote(other)} name different inputs, but share one value. Put each in its own line.`,
  'label-unreadable': (cell: Cell) => `A label holds ${quote(cell)}, so its value cannot be placed.`,
  'heading-unreadable': (cell: Cell) => `A heading of the items holds ${quote(cell)}.`,
  'no-header': () => 'The items need a header row of input names, such as demand and ordering_cost.',

  'read-as': (label: string, name: string) => converted(label, name, [], false),
  converted,
  'column-empty': () => 'It holds nothing but 0 or blanks.',
  'names-item': (label: string) => `${quote(label)} names the item.`,
  'describes-item': (label: string) => `${quote(label)} describes the item.`,
  'names-supplier': (heading: string) => `${quote(heading)} names the supplier.`,
  'column-left-out': (label: string) => `${quote(label)} is not used.`,
  'gives-today': (label: string, decision: string) => `${quote(label)} is today's ${labelOf(decision).toLowerCase()}.`,
  'gives-unit': ({ cell, index }: Headed, owners: readonly string[]) =>
    `${cell === 0 ? `Column ${index + 1}` : quote(cell)} gives the unit of ${listOf(owners.map(quote))}.`,
  'unknown-label': (label: string) => `${quote(label)} is ignored, as no input has that name.`,
  'unknown-labels': (labels: readonly string[]) => `Ignored, as no input has that name: ${someOf(labels.map(quote))}.`,
  'unused-by-model': (label: string, name: string) =>
    `${quote(label)} is ignored, as this model does not use ${labelOf(name)}.`,
  outranked: (label: string, winner: string) => `${quote(label)} is ignored in favour of ${quote(winner)}.`,
  'needs-own-name': (label: string, name: string) =>
    `${quote(label)} is ignored; for models B and L to read it, name it "${labelOf(name)}".`,
  'looks-like-input': looksLike,

  'no-inputs-found': () => 'No inputs were found; select their labels together with their values.',
  'lacks-inputs': lacksInputs,
  'lacks-row': (name: AnyInputName) =>
    `${labelOf(name)} has no row; ${INPUT[name].models.length === MODELS.length ? 'every model needs' : `${listOf(INPUT[name].models)} need`} one.`,
  'more-problems': (count: number) => `There are ${count} more problems; SSCM.CHECK lists them all.`,
};
