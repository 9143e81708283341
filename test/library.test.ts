import { join } from 'node:path';
import ts from 'typescript';
import { solveTable } from '../src';
import { ROOT } from './support/add-in';

test('every type that a signature or a field names is exported', () => {
  const index = join(ROOT, 'lib/index.d.ts');
  const program = ts.createProgram([index], { types: [], lib: ['lib.es2020.d.ts'] });
  const checker = program.getTypeChecker();
  const original = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);
  const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(index))).map(original);
  const named = new Set();
  const visit = (node) => {
    if (ts.isTypeReferenceNode(node)) named.add(original(checker.getSymbolAtLocation(node.typeName)));
    if (!ts.isHeritageClause(node) && !ts.isTypeAliasDeclaration(node)) ts.forEachChild(node, visit);
  };
  exported.flatMap(({ declarations }) => declarations).forEach(visit);

  const isOurs = ({ flags, declarations }) =>
    !(flags & ts.SymbolFlags.TypeParameter) && !program.isSourceFileDefaultLibrary(declarations[0].getSourceFile());
  const ours = [...named].filter(isOurs);
  expect(ours.map(({ name }) => name)).toContain('Outcome');
  expect(ours.filter((symbol) => !exported.includes(symbol)).map(({ name }) => name)).toEqual([]);
});

test('an error keeps its message in JSON', () => {
  const [error] = JSON.parse(JSON.stringify(solveTable([{ demand: 10, retailer_holding_cost: 1 }], 'R')));
  expect(error).toEqual({ name: 'InputError', message: 'Model R needs Ordering cost.', inputs: ['ordering_cost'] });
});
