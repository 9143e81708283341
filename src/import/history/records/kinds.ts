// Settles which kinds of rows are sales, which are returns, and which are neither.
import { invalid } from '../../../model/errors';
import { doubt, type Issue, note } from '../../../model/issues';
import type { Headed } from '../../figures';
import type { TableSpec } from '../../table/spec';
import { isTotalLabel } from '../../table/totals';
import { SALES_WORDS } from '../../vocabulary/headings';
import { kindOf, type RowKind } from '../../vocabulary/kinds';
import { wordsOf } from '../../vocabulary/words';
import { counts, type Group, Ledger } from './ledger';
import type { Tag } from './tags';

const STAGES: readonly RowKind[] = ['invoice', 'shipment', 'order'];
const NO_SALES: readonly RowKind[] = ['cancelled', 'stock', 'figure', 'total'];
const SALES: readonly (RowKind | 'unknown')[] = ['sale', 'count', ...STAGES];
/** Stages whose units differ by more than this share are not the same sales. */
const SAME_SALES = 0.1;

/** The rows that have one value in a column. */
interface Kind {
  readonly value: string;
  readonly kind: RowKind | 'unknown';
  readonly groups: Group[];
}

const sumOver = (groups: readonly Group[], figure: (group: Group) => number): number =>
  groups.reduce((sum, group) => sum + figure(group), 0);
const netOf = (groups: readonly Group[]): number => sumOver(groups, ({ signs }) => signs.plus - signs.minus);
const valuesOf = (kinds: readonly Kind[]): string[] => kinds.map(({ value }) => value);
const groupsOf = (kinds: readonly Kind[]): Group[] => kinds.flatMap(({ groups }) => groups);

function kindsIn({ tags }: Ledger, place: number): Kind[] {
  const { use } = tags.tags[place]!;
  const kinds = new Map<string, Kind>();
  for (const group of tags.groups.filter(counts)) {
    const value = group.values[place]!;
    const key = value.toLowerCase();
    // Numbers are SAP's types of movement only in a column of movements.
    const isMute = use === 'location' ? !isTotalLabel(value) : /^\d+$/.test(value) && use !== 'movement';
    const kind =
      value === ''
        ? 'open'
        : use === 'cancelled'
          ? 'cancelled'
          : isMute
            ? 'unknown'
            : use === 'location'
              ? 'total'
              : kindOf(value);
    if (!kinds.has(key)) kinds.set(key, { value, kind, groups: [] });
    kinds.get(key)!.groups.push(group);
  }
  return [...kinds.values()];
}

/** A value such as "All" or "Company", whose rows are the sums of the others' at every date. */
function sumOfOthers(ledger: Ledger, kinds: readonly Kind[]): Kind | undefined {
  const whole = netOf(groupsOf(kinds));
  const half = kinds.find(({ groups }) => whole !== 0 && Math.abs(2 * netOf(groups) - whole) <= 1e-9 * Math.abs(whole));
  if (!half || kinds.length < 3) return undefined;
  const gaps = new Map<number, number>();
  for (const item of ledger.items.values())
    for (const account of ledger.accountsOf(item))
      for (const entry of ledger.sums.entriesOf(account.id)) {
        const mark = ledger.sums.mark[entry]!;
        gaps.set(
          mark,
          (gaps.get(mark) ?? 0) + (half.groups.includes(account.group) ? 1 : -1) * ledger.netOf(account, entry),
        );
      }
  return gaps.size > 2 && [...gaps.values()].every((gap) => Math.abs(gap) <= 1e-9 * Math.abs(whole)) ? half : undefined;
}

/** A column that never differs among the rows of one item at one place only describes them. */
function tellsRowsApart(ledger: Ledger, place: number): boolean {
  const location = ledger.tags.placeOf('location');
  return [...ledger.items.values()].some((item) => {
    const rows = ledger.accountsOf(item).map(({ group: { values } }) => [values[location] ?? '', values[place]!]);
    return new Set(rows.map((row) => row.join('\0'))).size > new Set(rows.map(([where]) => where)).size;
  });
}

/** Where a sale is booked as an order, a shipment and an invoice, only the last of these counts. */
function repeatedStages(tag: Tag, kinds: readonly Kind[], issues: Issue[]): Kind[] {
  const [counted, ...repeats] = STAGES.map((stage) => kinds.filter(({ kind }) => kind === stage)).filter(
    (some) => some.length > 0,
  );
  const units = (some: readonly Kind[]): number => Math.abs(netOf(groupsOf(some)));
  if (repeats.some((some) => Math.abs(units(some) - units(counted!)) > SAME_SALES * units(counted!)))
    issues.push(doubt('stages-differ', tag, valuesOf(counted!), valuesOf(repeats.flat())));
  return repeats.flat();
}

/** What a column of types or key figures rules out. Throws where it must be understood, and is not. */
function ruledOutByType(ledger: Ledger, place: number, kinds: readonly Kind[]): Kind[] {
  const tag = ledger.tags.tags[place]!;
  const of = (...wanted: (RowKind | 'unknown')[]): Kind[] => kinds.filter(({ kind }) => wanted.includes(kind));
  // Beside "Units", a key figure "Sales" is money.
  const money =
    of('count').length > 0
      ? kinds.filter(({ value, kind }) => kind === 'sale' && wordsOf(value).some((word) => SALES_WORDS.has(word)))
      : [];
  const out = [...of(...NO_SALES), ...money, ...(tag.settled ? [] : repeatedStages(tag, kinds, ledger.issues))];
  const kept = kinds.filter((each) => !out.includes(each) && each.kind !== 'return');
  const isUnclear = kept.length === 0 || of('unknown').length > 0 || (tag.use === 'measure' && kept.length > 1);
  if (tag.settled || !isUnclear) return kept.length === 0 ? [] : out;
  if (tag.use === 'movement' || tag.use === 'measure' || kept.length === 0)
    throw invalid('kinds-unclear', tag, valuesOf(kinds));
  if (tellsRowsApart(ledger, place)) ledger.issues.push(doubt('kinds-summed', tag, valuesOf(kept)));
  return out;
}

/** Returns the groups of returns. */
function settleTag(ledger: Ledger, place: number): Group[] {
  const tag = ledger.tags.tags[place]!;
  const kinds = kindsIn(ledger, place);
  if (tag.use === 'unit' || (kinds.length < 2 && !(tag.use === 'cancelled' && kinds[0]?.value))) return [];
  const of = (wanted: readonly (RowKind | 'unknown')[]): Kind[] => kinds.filter(({ kind }) => wanted.includes(kind));
  const total = tag.settled ? undefined : sumOfOthers(ledger, kinds);
  const others = kinds.filter((each) => each !== total);
  const holdsTypes =
    ['movement', 'measure', 'type'].includes(tag.use) ||
    (tag.use === 'other' && of(SALES).length > 0 && of(['stock', 'figure', 'return']).length > 0);
  const isState = tag.use === 'status';
  // A sale whose state is "Refunded" has no row of its own for the return.
  const refunded = isState ? of(['return']).filter(({ groups }) => netOf(groups) * netOf(groupsOf(kinds)) > 0) : [];
  const ruledOut = holdsTypes ? ruledOutByType(ledger, place, others) : [...of(['cancelled', 'total']), ...refunded];
  const isChosen = tag.settled && ledger.spec.columns?.some(({ keep, column }) => keep && column === tag.index);
  const out = isChosen ? [] : [...new Set([...ruledOut, ...(total ? [total] : [])])];

  for (const group of groupsOf(out)) group.weights = [0, 0];
  const lines = (some: readonly Kind[]): number => sumOver(groupsOf(some), (group) => group.lines);
  if (out.length > 0)
    ledger.issues.push(note('rows-left-out', lines(out), tag, tag.use === 'cancelled' ? [] : valuesOf(out)));
  if (isState && !tag.settled && of(['unknown']).length > 0 && tellsRowsApart(ledger, place))
    ledger.issues.push(doubt('kinds-summed', tag, valuesOf(of(['unknown']))));
  const returns = holdsTypes ? of(['return']) : [];
  if (returns.length > 0) ledger.issues.push(note('rows-as-returns', lines(returns), tag, valuesOf(returns)));
  return groupsOf(returns);
}

/** Gives each group of rows its weights. `quantity` names the column for a doubt about its signs. */
export function settleKinds(ledger: Ledger, quantity: Headed | undefined, chosen: TableSpec['sign']): void {
  const returns = new Set(ledger.tags.tags.flatMap((_, place) => settleTag(ledger, place)));
  const counted = ledger.tags.groups.filter(counts);
  const sales = counted.filter((group) => !returns.has(group));
  const sign = chosen ?? guessSign(sales, quantity, ledger.issues);
  const [sale, other] = [1, sign.endsWith('only') ? 0 : -1];
  for (const group of counted) {
    const asWritten = sign.startsWith('positive') ? ([sale, other] as const) : ([other, sale] as const);
    group.weights = !returns.has(group) ? asWritten : netOf([group]) > 0 ? [-1, 1] : [1, -1];
  }
}

/** Shares of the outflows, above which inflows are doubted as returns, and above which they are taken for receipts. */
const [MANY_RETURNS, RECEIPTS] = [0.15, 0.6];

function guessSign(
  groups: readonly Group[],
  quantity: Headed | undefined,
  issues: Issue[],
): NonNullable<TableSpec['sign']> {
  const total = (key: keyof Group['signs']): number => sumOver(groups, ({ signs }) => signs[key]);
  const [positives, negatives, plus, minus] = [total('positives'), total('negatives'), total('plus'), total('minus')];
  if (!((negatives > positives && minus > plus) || negatives >= Math.max(4, 2 * positives))) {
    if (negatives >= Math.max(5, positives / 2))
      issues.push(doubt('signs-mixed', quantity, negatives, positives + negatives));
    return 'positive';
  }
  const areReceipts = plus > RECEIPTS * minus;
  issues.push(
    plus > MANY_RETURNS * minus
      ? doubt('inflows-unclear', quantity, positives, areReceipts)
      : note('sign-turned', quantity),
  );
  return areReceipts ? 'negative only' : 'negative';
}
