// Faults of a list's header or defaults, which would spoil every item.
import { InputError, invalid } from '../../model/errors';
import { INPUT, inputsLacking } from '../../model/inputs';
import { type Issue, note } from '../../model/issues';
import type { Unread } from '../columns';
import type { Dataset, Sources } from '../dataset';
import type { InputSource } from '../figures';
import { accept } from '../range/accept';
import type { Reading } from '../range/read-inputs';
import { isMonth } from './header';

/** `passedOver` are the columns of numbers that were not read. Where an input is missing, they may say why. */
export function validateList(
  { table, given, model, remainingDefaults: remaining }: Dataset,
  passedOver: readonly Unread[],
  { forOrders, locateDefault }: Sources,
  source: InputSource,
): void {
  const { faults, unread, headerRow } = table;
  if (faults.length > 0) throw new InputError(faults);
  const known = unread.filter(({ why }) => why !== 'unknown' && why !== 'aside');
  if (given.length + known.length === 0 && !forOrders) throw invalid('no-header');

  const unknown = passedOver.filter(({ why }) => why === 'unknown');
  const hints = known.filter(({ holds }) => holds === 'numbers').map(({ issue }) => issue);
  if (unknown.some(({ label }) => isMonth(label)) && !given.includes(INPUT.demand))
    hints.push(note('months-need-history'));
  const ignored = unknown.map(({ label, index }) => ({ label: label.text, cell: { row: headerRow, column: index } }));
  const optional = forOrders ? inputsLacking(remaining.values, model) : [];
  const explained: Reading = {
    ...remaining,
    issues: [...hints.map((hint): Issue => ({ ...hint, severity: 'warning' })), ...remaining.issues],
    ignored: [...ignored, ...remaining.ignored],
    replaced: [...remaining.replaced, ...optional.map(({ name }) => name)],
  };
  accept(explained, model, locateDefault, source);
}
