// Turns the cost table into straight-line code, so that a solve pays nothing for the table.
import { coefficientsOf, type FormName } from '../src/model/cost/coefficients';
import { equationsOf, type Family, inputBehind } from '../src/model/cost/equations';
import { type Expression, print, symbolsIn } from '../src/model/cost/expression';
import { DECIDED, SETTINGS } from '../src/model/cost/symbols';
import { outputsOf } from '../src/model/outputs';

export const GENERATED_FILE = 'src/model/cost/generated.ts';

const FAMILIES = { chain: equationsOf('chain'), reorder: equationsOf('reorder') };

function code(expression: Expression): string {
  return print(expression, 'Math.max');
}

function unpack(symbols: readonly string[], from: string): string {
  return `const { ${[...new Set(symbols)].join(', ')} } = ${from};`;
}

function givenCode(): string {
  const used = Object.values(FAMILIES).flatMap((equations) =>
    [...equations.values()].flatMap(symbolsIn).filter((symbol) => !equations.has(symbol) && !DECIDED.includes(symbol)),
  );
  const symbols = [...new Set([...used, ...Object.keys(SETTINGS)])];
  const values = symbols.map((symbol) => {
    const input = inputBehind(symbol);
    if (!input && !(symbol in SETTINGS)) throw new Error(`The cost table uses "${symbol}", which means nothing.`);
    return `${symbol}: ${input ? `inputs.${input.name} ?? 0` : 'NaN'}`;
  });
  return `export type Given = Record<${symbols.map((symbol) => `'${symbol}'`).join(' | ')}, number>;

    /** The table's inputs by their symbols. The settings are left for \`givenOf\`. */
    export function givenInputs(inputs: DraftInputs): Given { return { ${values.join(', ')} }; }`;
}

function inputsByPayerCode(): string {
  const equations = FAMILIES.chain;
  const behind = (symbol: string): string[] =>
    equations.has(symbol)
      ? symbolsIn(equations.get(symbol)!).flatMap(behind)
      : [inputBehind(symbol)?.name ?? []].flat();
  const listOf = (sum: string): string => JSON.stringify([...new Set(behind(sum))]);
  return `/** The inputs in each party's terms. */
    export const INPUTS_BY_PAYER = { retailer: ${listOf('retailer_cost')}, manufacturer: ${listOf('manufacturer_cost')} } as const;`;
}

function formCode(family: Family, name: FormName): string {
  const coefficients = Object.entries<Expression>(coefficientsOf(FAMILIES[family], name));
  return `export function ${family}${name}(given: Readonly<Given>): ${name}Form {
    ${unpack(
      coefficients.flatMap(([, value]) => symbolsIn(value)),
      'given',
    )}
    return { ${coefficients.map(([field, value]) => `${field}: ${code(value)}`).join(', ')} };
  }`;
}

function planCode(family: Family): string {
  const equations = FAMILIES[family];
  const outputs = outputsOf(family === 'chain' ? 'B1' : 'R');
  const needed = new Set<string>(outputs.filter((output) => equations.has(output)));
  for (const symbol of needed) for (const used of symbolsIn(equations.get(symbol) ?? 0)) needed.add(used);
  const free = [...needed].filter((symbol) => !equations.has(symbol));
  const steps = [...equations].filter(([name]) => needed.has(name));
  return `export function ${family}Plan(given: Readonly<Given>, policy: PolicySymbols): ${family === 'chain' ? 'Plan' : 'ReorderPlan'} {
    ${unpack(
      free.filter((symbol) => !DECIDED.includes(symbol)),
      'given',
    )}
    ${unpack(
      free.filter((symbol) => DECIDED.includes(symbol)),
      'policy',
    )}
    ${steps.map(([name, expression]) => `const ${name} = ${code(expression)};`).join('\n')}
    return { ${outputs.map((output) => (equations.has(output) ? output : `${output}: ''`)).join(', ')} };
  }`;
}

export function generatedCode(): string {
  const header = `// Written by \`npm run generate\` from terms.ts. Change that file, not this one.
    import type { DraftInputs } from '../inputs';
    import type { Plan, ReorderPlan } from '../outputs';
    import type { CostForm, TonnesForm } from './form';
    import type { PolicySymbols } from './symbols';`;
  const functions = (['chain', 'reorder'] as const).flatMap((family) => [
    formCode(family, 'Cost'),
    formCode(family, 'Tonnes'),
    planCode(family),
  ]);
  return [header, givenCode(), inputsByPayerCode(), ...functions].join('\n\n');
}
