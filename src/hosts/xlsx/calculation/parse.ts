import { parseReference } from '../../../present/sheets/address';

/** `Place` is what a reference or a name was resolved to. An operator is a call, under its own sign. */
export type Expression<Place> =
  | { readonly constant: number | string | boolean }
  | { readonly place: Place }
  | { readonly call: string; readonly given: readonly Expression<Place>[] };

export interface Scope<Place> {
  readonly range: (sheet: string | undefined, range: string) => Place;
  readonly name: (name: string) => Place;
}

const CELL = String.raw`\$?[A-Z]{1,3}\$?\d+`;
const TEXT = '"(?:[^"]|"")*"';
const NUMBER = String.raw`(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?`;
const RANGE = String.raw`(?:(?:'(?:[^']|'')+'|\w+)!)?${CELL}(?::${CELL})?(?![\w.(])`;
const TOKEN = new RegExp(String.raw`${TEXT}|${NUMBER}|${RANGE}|[A-Za-z_][\w.]*\(?|<[=>]|>=|\S`, 'g');
const IS_RANGE = new RegExp(`^${RANGE}$`);

/** A sign binds more tightly than all of these, so -2^2 is 4. */
const BINDING = new Map(
  ['= <> < > <= >=', '&', '+ -', '* /', '^'].flatMap((signs, level) => signs.split(' ').map((sign) => [sign, level])),
);

/** Reads a formula, with its leading "=". Throws at anything that it does not know. */
export function parse<Place>(formula: string, scope: Scope<Place>): Expression<Place> {
  const tokens = formula.match(TOKEN) ?? [];
  let at = 0;
  const unexpected = (token: string | undefined): Error =>
    new Error(token ? `${token} is not understood` : 'it breaks off');
  const takes = (token: string): boolean => tokens[at] === token && ++at > 0;
  const expect = (token: string | undefined): void => {
    if (tokens[at++] !== token) throw unexpected(tokens[at - 1]);
  };

  function bracketed(): Expression<Place>[] {
    if (takes(')')) return [];
    const list = [operation(0)];
    while (takes(',')) list.push(operation(0));
    expect(')');
    return list;
  }

  function operand(): Expression<Place> {
    const token = tokens[at++] ?? '';
    if (token === '-') return { call: '-', given: [{ constant: 0 }, operand()] };
    if (token === '+') return operand();
    if (token === '(') {
      const inner = operation(0);
      expect(')');
      return inner;
    }
    if (token.length > 1 && token[0] === '"') return { constant: token.slice(1, -1).replace(/""/g, '"') };
    if (IS_RANGE.test(token)) {
      const { sheet, range } = token.includes('!') ? parseReference(token) : { sheet: undefined, range: token };
      return { place: scope.range(sheet, range) };
    }
    if (/^\.?\d/.test(token)) return { constant: Number(token) };
    if (token.endsWith('(')) return { call: token.slice(0, -1), given: bracketed() };
    if (token === 'TRUE' || token === 'FALSE') return { constant: token === 'TRUE' };
    if (/^\w/.test(token)) return { place: scope.name(token) };
    throw unexpected(token);
  }

  function operation(loosest: number): Expression<Place> {
    let left = operand();
    for (let level; (level = BINDING.get(tokens[at]!) ?? -1) >= loosest;)
      left = { call: tokens[at++]!, given: [left, operation(level + 1)] };
    return left;
  }

  expect('=');
  const whole = operation(0);
  expect(undefined);
  return whole;
}
