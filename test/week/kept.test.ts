import { markOf } from '../../src/present/week/kept/marks';
import { movedDown } from '../../src/present/week/kept/write';

test.each([
  ["=SUMPRODUCT(--('Orders'!$B$5:$B$9=B6))", '=SUMPRODUCT(--(Bestellungen!$C$5:$C$5=C7))'],
  ['=J5*1.5E-7', '=K12*0.00000015'],
  ['=J5*K5', '=J5*#REF!'],
])('%s is still ours as %s', (written, found) => {
  expect(markOf({ formula: found })).toBe(markOf({ formula: written }));
});

test.each([
  [{ formula: '=J5*K5' }, { formula: '=J5*4.5' }],
  [{ formula: '=J5*0.05' }, { formula: '=J5*0.06' }],
  [12, '12'],
  [0, null],
])('%j has been typed over by %j', (written, found) => {
  expect(markOf(found)).not.toBe(markOf(written));
});

test("a formula of the buyer's moves as it does in a sort", () => {
  const formula = `=LOG10(J5)+SUM($K5:K$9)&"B2"&'Q1 2026'!A1&Q1!$A$1&Table1[@Q1]`;
  expect(movedDown({ formula }, 3)).toEqual({
    formula: `=LOG10(J8)+SUM($K8:K$9)&"B2"&'Q1 2026'!A4&Q1!$A$1&Table1[@Q1]`,
  });
});
