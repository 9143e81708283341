// Every reason to doubt a list's totals, each with its count and its sentence.
import { OUTPUT } from '../../../model/outputs';
import { amountFormula } from '../../sheets/recommendation';
import { constant, quoted } from '../../sheets/sheet';
import { definedName } from '../formulas/notation';
import { inputKey, type Layout } from './columns';
import type { List } from './list';
import type { RowsSheet } from './rows-sheet';

export interface Check {
  readonly key: string;
  readonly label: string;
  /** A formula that is above 0 where the check fails. */
  readonly faults: string;
  /** A formula for the sentence that says so. */
  readonly words: string;
  /** Whether the totals as a whole are then in doubt, and not just some rows. */
  readonly isGrave: boolean;
  /** Set where no row is flagged for it. */
  readonly isOfList?: boolean;
}

export const checkName = (key: string): string => `check_${key}`;

export const nounOf = ({ kind }: List): string => (kind.kind === 'network' ? 'retailer' : 'item');

/** A formula for "1 item is …" or "3 items are …". `rest` writes the two forms as "(is|are)". */
export function countedFormula(count: string, noun: string, rest: string): string {
  const form = (pick: string): string => quoted(` ${`${noun}(|s) ${rest}`.replace(/\(([^|)]*)\|([^)]*)\)/g, pick)} `);
  return `FIXED(${count},0)&IF(${count}=1,${form('$1')},${form('$2')})`;
}

/** A column of inputs is held to its sum, which any one change moves. */
function changedInputs({ planned }: List, { sharedInputs, ownInputs }: Layout, { column }: RowsSheet): string[] {
  const moved = (cell: string, values: readonly number[]): string => {
    const sum = (parts: readonly number[]): number => parts.reduce((total, part) => total + part, 0);
    const slack = (1e-11 * sum(values.map(Math.abs))).toExponential(0);
    return `(ABS(${cell}-(${constant(sum(values))}))>${slack.toUpperCase()})`;
  };
  const shared = sharedInputs.map(({ name }) => {
    const value = planned[0]!.inputs[name]!;
    return typeof value === 'string'
      ? `IF(${definedName(name)}=${quoted(value)},0,1)`
      : moved(definedName(name), [value]);
  });
  const own = ownInputs
    .filter(({ choices }) => !choices)
    .map(({ name }) =>
      moved(
        `SUM(${column(inputKey(name))})`,
        planned.map(({ inputs }) => Number(inputs[name] ?? 0)),
      ),
    );
  return [...shared, ...own];
}

function commonDoubts(list: List): Check[] {
  const { doubts } = list.common;
  const words = [`Every ${nounOf(list)} is in doubt.`, ...doubts].map((sentence) => quoted(`${sentence} `)).join('&');
  const check = { key: 'all_doubted', label: 'Doubts about every row', faults: String(doubts.length), words };
  return doubts.length > 0 ? [{ ...check, isGrave: false, isOfList: true }] : [];
}

export function checksOf(list: List, layout: Layout, rows: RowsSheet): Check[] {
  const { kind } = list;
  const counting = (key: string, label: string, noun: string, rest: string, isGrave: boolean = true): Check => ({
    key,
    label,
    faults: `SUM(${rows.column(key)})`,
    words: countedFormula(checkName(key), noun, rest),
    isGrave,
  });
  const [noun, overtyped] = [nounOf(list), 'overtyped row'];
  const checks = [
    counting('unusable', 'Rows with no usable policy', 'row', '(has|have) no usable order quantity or reorder point.'),
    counting(
      'breaks_limit',
      'Overtyped rows that break a limit',
      overtyped,
      '(breaks|break) a limit or a service target.',
    ),
    counting(
      'beyond_model',
      'Overtyped rows beyond the model',
      overtyped,
      '(is|are) beyond what the model costs well.',
    ),
  ];
  if (list.outgrown)
    checks.unshift({
      key: 'outgrown',
      label: 'The source had grown',
      faults: '1',
      words: quoted(
        'The items or the sales had gained or lost rows since the plan was made, so it may leave some out. ',
      ),
      isGrave: true,
      isOfList: true,
    });
  if (kind.kind === 'network')
    checks.push(
      counting('off_cycle', 'Orders off the common cycle', 'overtyped order', '(breaks|break) the common cycle.'),
    );
  if (kind.kind === 'portfolio') {
    const [used, limit] = [definedName('limit_used'), definedName('limit')];
    checks.push({
      key: 'over_limit',
      label: 'The shared limit is broken',
      faults: `IFERROR(IF(${used}>${limit}*(1+1E-9),1,0),0)`,
      words: `${quoted(`The shared limit on ${OUTPUT[kind.measure].label.toLowerCase()} is broken, by `)}&${amountFormula(`${used}-${limit}`)}&". "`,
      isGrave: true,
    });
  }
  return [
    ...checks,
    {
      key: 'inputs_changed',
      label: 'Inputs that have changed',
      faults: `IFERROR(0+${changedInputs(list, layout, rows).join('+')},1)`,
      words: quoted(
        "An input has changed or a row is gone, so the policies may not be the cheapest, and today's figures are out of date. ",
      ),
      isGrave: true,
    },
    counting(
      'disagrees',
      'Rows whose formulas differ from the plan',
      'row',
      '(does|do) not come to the recommended cost.',
    ),
    counting(
      'left_out',
      'Rows left out',
      noun,
      '(has an error, and is|have errors, and are) left out of every figure.',
      false,
    ),
    ...commonDoubts(list),
    counting('doubted', 'Rows with a doubt', noun, '(carries|carry) a doubt.', false),
    counting(
      'today_doubted',
      "Rows with a doubt about today's cost",
      noun,
      '(is|are) costed only roughly for today, or not at all.',
      false,
    ),
  ];
}
