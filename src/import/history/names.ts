// One code in two spellings.
import { itemKey, type ItemName } from './records/ledger';

export const caseless = (name: ItemName): string => itemKey(name).toLowerCase();

/** A code without its letter case, its padding zeros, or the name that follows it in "[code] name" and "code (name)". */
export function bareCode(name: ItemName): string {
  const text = caseless(name).replace(/^'/, '');
  const [, inBrackets, beforeName] = /^\[(.+?)\]|^(\S*\d\S*) (?:\(.*\)$|- .)/.exec(text) ?? [];
  return (inBrackets ?? beforeName ?? text).replace(/^0+(?=\d+$)/, '');
}

export function groupedBy<Each, Key>(all: Iterable<Each>, keyOf: (each: Each) => Key): Map<Key, Each[]> {
  const groups = new Map<Key, Each[]>();
  for (const each of all) {
    const key = keyOf(each);
    if (!groups.get(key)?.push(each)) groups.set(key, [each]);
  }
  return groups;
}
