// A refusal of a whole column says which choice settles it, so that nobody need edit an export.
import { type AnyInputName, INPUT } from '../../../model/inputs';
import type { Code, Issue } from '../../../model/issues';
import type { Column } from '../../columns';
import { dimensionsOf } from '../../units/dimensions';
import type { Remark } from '../../values/row-reader';
import { type Choice, columnFor, type Context, settledBy } from './part';

const ABOUT_THE_HEADING: readonly Code[] = [
  'duration-lacks-unit',
  'units-or-money',
  'money-for-units',
  'unclear-period',
  'unconvertible-unit',
  'units-disagree',
  'mixed-counts',
];

/** An input as a choice, with a unit to show where one goes. */
export function choiceOf(name: AnyInputName): Choice {
  const { time, mass, fraction, counted } = dimensionsOf(INPUT[name]);
  if (time === 1) return [name, 'days'];
  return mass > 0
    ? [name, 'kg']
    : time < 0 && !fraction
      ? [name, counted ? 'units per month' : 'per year']
      : counted
        ? [name, 'units']
        : name;
}

export function withRemedy(remark: Remark, columns: readonly Column[]): Remark {
  const isTwice = remark.code === 'given-twice';
  const column =
    (isTwice || ABOUT_THE_HEADING.includes(remark.code)) && columns.find(({ index }) => index === remark.field);
  if (!column) return remark;
  const { name } = column.input;
  const asPart: Choice[] = name === 'fixed_delay' ? [['extra_lead_time', column.unit.text || 'days']] : [];
  const settled: Issue = settledBy(remark, column, ...(isTwice ? asPart : [choiceOf(name)]), 'ignored');
  return { ...remark, ...settled };
}

/** The same for a figure that is unlikely in the unit that its heading gives it. */
export function doubtWithRemedy(issue: Issue, table: Pick<Context, 'columns'>): Issue {
  const column = issue.input && columnFor(table, issue.input);
  if (!column) return issue;
  if (issue.code === 'duration-in-days') return settledBy(issue, column, choiceOf(column.input.name));
  return column.input === INPUT.retailer_holding_cost ? settledBy(issue, column, 'holding_rate') : issue;
}
