// The two columns that make a policy.
import { attempt, failed, invalid, PlanningError } from '../../model/errors';
import { OUTPUT } from '../../model/outputs';
import { type Cell, cellOf, isBlank, nameIn } from '../cell';
import type { Twin } from '../figures';
import { keyOf } from '../labels/spelling';
import type { ColumnSpec } from '../table/spec';
import { converted, USUAL_DAYS_PER_YEAR } from '../units/convert';
import { dimensionsOf } from '../units/dimensions';
import { looksLikeUnit, NO_UNIT, refined, type Unit, unitOf } from '../units/unit';
import { readAmount } from '../values/amount';
import { wordsOf } from '../vocabulary/words';
import type { ItemTable } from './table';

export type Decision = 'order_quantity' | 'reorder_point';

export const DECISIONS: readonly Decision[] = ['order_quantity', 'reorder_point'];

export type TodayPolicy = Readonly<Record<Decision, number>>;

const NAMES: Readonly<Record<Decision, RegExp>> = {
  order_quantity:
    /^(?:(?:fix(?:ed)? |economic )?(?:re ?)?order (?:quantity|qty|size)|lot size|eoq|roq|q|bestellmenge|losgro(?:ss|ß)e)(?: |$)/,
  reorder_point: /^(?:(?:re ?)?order (?:point|level)|rop|r|meldebestand|bestellpunkt)(?: |$)/,
};
const IN_USE = /(?:^| )(?:current|today|todays|existing|present|old|erp)(?= |$)/;

export interface DecisionColumn {
  readonly index: number;
  readonly heading: string;
  readonly unit: Unit;
  /** Headed as the policy in use, such as "Current reorder point". */
  readonly inUse: boolean;
  /** Headed just as SSCM heads it. */
  readonly exact: boolean;
}

function columnsFor(decision: Decision, header: readonly Cell[]): DecisionColumn[] {
  return header.flatMap((heading, index) => {
    if (typeof heading !== 'string' || heading.length > 200) return [];
    const words = wordsOf(heading).join(' ');
    const name = words.replace(IN_USE, '').trim();
    if (!NAMES[decision].test(name)) return [];
    // "Reorder point (ROP)" says its name twice.
    const rest = name.replace(NAMES[decision], '').replace(NAMES[decision], '');
    const unit = unitOf(OUTPUT[decision], rest);
    // Q1 is a quarter, and an order quantity in dollars is something else.
    if (/^\d{1,2}\b/.test(rest) || unit.currency || !looksLikeUnit(OUTPUT[decision], rest)) return [];
    return { index, heading, unit, inUse: IN_USE.test(words), exact: keyOf(heading) === keyOf(decision) };
  });
}

export type PolicyColumns = Readonly<Record<Decision, readonly DecisionColumn[]>>;

/** Where a plan stands beside the policy in use, `prefer` says which is meant. A column that is `chosen` outranks both. */
export function findPolicyColumns(
  header: readonly Cell[],
  prefer: 'exact' | 'inUse',
  chosen: ReadonlyMap<number, ColumnSpec> = new Map(),
): PolicyColumns {
  const find = (decision: Decision): DecisionColumn[] => {
    const all = columnsFor(decision, header);
    const named = [...chosen].flatMap(([index, { role }]) =>
      role === decision
        ? (all.find((each) => each.index === index) ?? {
            index,
            heading: nameIn(header[index] ?? 0),
            unit: NO_UNIT,
            inUse: true,
            exact: false,
          })
        : [],
    );
    const guessed = all.filter(({ index }) => !chosen.has(index));
    return [named, guessed.filter((column) => column[prefer])].find((some) => some.length > 0) ?? guessed;
  };
  return { order_quantity: find('order_quantity'), reorder_point: find('reorder_point') };
}

export function hasPolicy(columns: PolicyColumns): boolean {
  return DECISIONS.every((decision) => columns[decision].length > 0);
}

function readDecision({ range, policy, numbers }: ItemTable, decision: Decision, row: number): number {
  const measured = OUTPUT[decision];
  const columns = policy[decision];
  const values = columns.map(({ index, heading, unit: headed }) => {
    const amount = readAmount(cellOf(range[row]![index]), measured, measured.label, numbers);
    const unit = refined(headed, amount.unit);
    if (unit.fault || (unit.count ?? 'unit') !== 'unit') throw invalid('policy-in-other-unit', heading, unit.text);
    return converted(amount.number, unit, dimensionsOf(measured), USUAL_DAYS_PER_YEAR);
  });
  const other = values.findIndex((value) => value !== values[0]);
  if (other < 0) return values[0]!;
  const twin = (at: number): Twin => [values[at]!, columns[at]!.heading, columns[at]!.index];
  throw invalid('given-twice', decision, twin(0), twin(other));
}

/** A row's order quantity and reorder point, with a blank as 0. */
export function readPolicy(table: ItemTable, row: number): TodayPolicy {
  return {
    order_quantity: readDecision(table, 'order_quantity', row),
    reorder_point: readDecision(table, 'reorder_point', row),
  };
}

/** The policy that a row has today, if it gives an order quantity. A blank reorder point is unknown, not 0. */
export function readToday(table: ItemTable, row: number): TodayPolicy | PlanningError | undefined {
  if (!hasPolicy(table.policy)) return undefined;
  const policy = attempt(() => readPolicy(table, row));
  if (failed(policy)) return policy;
  if (policy.order_quantity === 0) return undefined;
  return isBlank(table.range[row]![table.policy.reorder_point[0]!.index]) ? invalid('blank-reorder-point') : policy;
}
