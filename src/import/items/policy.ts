// The two columns that make a policy. No input has these names, so the reader of item tables passes them over.
import { InputError } from '../../model/errors';
import { OUTPUT } from '../../model/outputs';
import { readAmount } from '../values/amount';
import { type Cell, cellOf, type Range, shown } from '../cell';
import { keyOf } from '../labels/spelling';
import type { NumberReader } from '../numbers';
import { converted, USUAL_DAYS_PER_YEAR } from '../units/convert';
import { dimensionsOf } from '../units/dimensions';
import { looksLikeUnit, refined, type Unit, unitOf } from '../units/unit';
import { wordsOf } from '../vocabulary/words';

export type Decision = 'order_quantity' | 'reorder_point';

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

/** The columns that may hold a decision. Where a plan stands beside the policy in use, `prefer` says which is meant. */
export function decisionColumns(
  decision: Decision,
  header: readonly Cell[],
  prefer: 'exact' | 'inUse',
): DecisionColumn[] {
  const all = columnsFor(decision, header);
  const preferred = all.filter((column) => column[prefer]);
  return preferred.length > 0 ? preferred : all;
}

/** Reads order quantities and reorder points from the rows of one table. */
export class DecisionReader {
  readonly columns: Readonly<Record<Decision, readonly DecisionColumn[]>>;

  constructor(
    private readonly range: Range,
    headerRow: number,
    prefer: 'exact' | 'inUse',
    private readonly numbers: NumberReader,
  ) {
    const header = range[headerRow]!.map(cellOf);
    this.columns = {
      order_quantity: decisionColumns('order_quantity', header, prefer),
      reorder_point: decisionColumns('reorder_point', header, prefer),
    };
  }

  learnFrom(row: number): void {
    for (const { index } of Object.values(this.columns).flat())
      this.numbers.learnFromAmount(cellOf(this.range[row]![index]));
  }

  read(row: number): Record<Decision, number> {
    return { order_quantity: this.valueOf('order_quantity', row), reorder_point: this.valueOf('reorder_point', row) };
  }

  private valueOf(decision: Decision, row: number): number {
    const measured = OUTPUT[decision];
    const columns = this.columns[decision];
    const values = columns.map(({ index, heading, unit: headed }) => {
      const amount = readAmount(cellOf(this.range[row]![index]), measured, measured.label, this.numbers);
      const unit = refined(headed, amount.unit);
      if (unit.fault || (unit.count ?? 'unit') !== 'unit')
        throw new InputError(
          `${shown(heading)} is in ${shown(unit.text)}; it must be in the history's own units, with none named.`,
        );
      return converted(amount.number, unit, dimensionsOf(measured), USUAL_DAYS_PER_YEAR);
    });
    const other = values.findIndex((value) => value !== values[0]);
    if (other < 0) return values[0]!;
    const given = (at: number): string =>
      `${values[at]} (${shown(columns[at]!.heading)}, column ${columns[at]!.index + 1})`;
    throw new InputError(`${measured.label} is given twice, as ${given(0)} and as ${given(other)}. Keep one.`);
  }
}
