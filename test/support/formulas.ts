// Formulas and their results. The end-to-end tests hold LibreOffice to the same list.
export const FORMULAS = [
  ['-2^2+2^3^2', 68],
  ['1+2*3-4/8-1E-1', 6.4],
  ['2^-1*.5', 0.25],
  ['1&2+3&"a""b"', '15a"b'],
  ['0.1+0.2=0.3', true],
  ['(0.1+0.2)&""', '0.3'],
  ['"b"="B"', true],
  ['"a">99', true],
  ['Data!B3', 0],
  ['AND(Data!B3="",Data!B3=0,ISBLANK(Data!B3),NOT(ISNUMBER(Data!B3)))', true],
  ['1/Data!B3', '#DIV/0!'],
  ['Data!A1+1', '#VALUE!'],
  ['SQRT(-1)', '#NUM!'],
  ['LN(0)', '#NUM!'],
  ['(-8)^0.3', '#NUM!'],
  ['NA()+1/0', '#N/A'],
  ['IF(1<2,"yes",1/0)', 'yes'],
  ['IF(1>2,1)', false],
  ['IFERROR(1/0,"<none>")', '<none>'],
  ['OR(TRUE,NA())', '#N/A'],
  ['ISERROR(MAX(1,NA()))', true],
  ['MIN(Data!A1:B4)', 10],
  ['MAX(Data!B3,-5)', -5],
  ['MAX(Data!A1:A4)', 0],
  ['COUNT(Data!A1:B4)+SUM(sizes)', 73],
  ['MEDIAN(9,1,4)+MEDIAN(sizes,30)', 29],
  ['SUMPRODUCT(--(sizes>15))', 2],
  ['SUMPRODUCT(sizes,sizes)', 2100],
  ['MATCH(20,sizes,0)&MATCH(39,sizes,1)&MATCH("NUT",Data!A1:A4,0)', '222'],
  ['MATCH(9,sizes,1)', '#N/A'],
  ["INDEX('Data'!$A$1:$B$4,4,2)+INDEX(Data!A2:B2,2)", 60],
  ['VLOOKUP("washer",Data!A1:B4,2,FALSE)', 40],
  ['ROUND(2.5,0)-ROUND(-2.5,0)+ROUND(1.005,2)+ROUND(1250,-2)', 1307.01],
  ['INT(-1.5)+ABS(-3)+LN(EXP(2))', 3],
  ['FIXED(1234567.895,2)&" "&FIXED(-2.5,0)', '1,234,567.90 -3'],
  ['UPPER(LEFT(TRIM("  b  1 "),3))&LOWER(RIGHT("XY",1))&RIGHT("XY",0)', 'B 1y'],
  // From SciPy.
  ['NORM.S.DIST(-1.5,TRUE)', 0.06680720126885807],
  ['NORM.S.DIST(1,FALSE)', 0.24197072451914337],
  ['NORM.S.INV(0.95)', 1.6448536269514722],
  ['NORM.S.INV(1)', '#NUM!'],
];

export const sheetOf = (name, rows, names = []) => ({
  name,
  columnWidths: [10],
  formats: [],
  blocks: [{ at: 'A1', rows }],
  names,
});

export const FORMULA_SHEETS = [
  sheetOf(
    'Formulas',
    FORMULAS.map(([formula]) => [{ formula: `=${formula}` }]),
  ),
  sheetOf(
    'Data',
    [
      ['bolt', 10],
      ['nut', { formula: '=2*B1' }],
      ['pin', null],
      ['washer', 40],
    ],
    [{ name: 'sizes', range: 'B1:B4' }],
  ),
];
