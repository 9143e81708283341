import { GENERATED_FILE, generatedCode } from '../../scripts/cost-code';
import { coefficientsOf } from '../../src/model/cost/coefficients';
import { equationsOf } from '../../src/model/cost/equations';
import { parse, print } from '../../src/model/cost/expression';
import { readFileSync } from 'node:fs';

const withTerm = (formula) => new Map([...equationsOf('chain'), ['annual_inspection', parse(formula)]]);
const tokens = (code) => code.replace(/[\s(),;|]/g, '').replaceAll('"', "'");

test('the generated code is current; `npm run generate` writes it', () => {
  expect(tokens(readFileSync(GENERATED_FILE, 'utf8'))).toBe(tokens(generatedCode()));
});

test.each(['a-(b-c)', 'a/(b*c)', '(a+b)*c', 'a-b-c', 'a/b/c', 'a+b*c', 'max(0,a-b)*c'])(
  '%s prints as it reads',
  (formula) => {
    expect(print(parse(formula), 'max')).toBe(formula);
  },
);

test.each(['a +', '(a', 'a b', 'max(a)', ''])('"%s" is refused', (formula) => {
  expect(() => parse(formula)).toThrow(/malformed/);
});

test('a term of a known form reaches the coefficient of its powers', () => {
  expect(print(coefficientsOf(withTerm('Ic * D / (n * Q)'), 'Cost').perBatch, 'max')).toBe('Av*D+Ic*D');
});

test.each(['Ic * Q * Q', 'Ic * k', 'Ic * E', 'Ic / (1 + Q)', 'max(Ic, Q)'])(
  'a term that the solver would miss is refused: %s',
  (formula) => {
    expect(() => coefficientsOf(withTerm(formula), 'Cost')).toThrow(/no method|no sum of powers/);
  },
);
