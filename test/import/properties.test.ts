import fc from 'fast-check';
import { INPUTS } from '../../src';
import { CellError, METADATA, SSCM } from '../support/add-in';
import { loadCases, PAPER } from '../support/cases';
import { expectClose } from '../support/expect';

const RUNS = { seed: 5, numRuns: 400, endOnFailure: true };
const pick = (...choices) => fc.noBias(fc.constantFrom(...choices));
const turned = (rows) => rows[0].map((_, column) => rows.map((row) => row[column]));

const LABELS = [
  ({ name }) => name,
  ({ label }) => `${label}:`,
  ({ label }) => ` ${label.toUpperCase()} `,
  ({ label, unit }) => `${label} (${unit})`,
  ({ name, symbols }) => symbols[0] ?? name,
  ({ label, symbols }) => (symbols[0] ? `${label} (${symbols[0]}) =` : label),
];

/** Each spelling shows its decimal mark beyond doubt, or shares it with the rest. */
const NUMBERS = [
  (value) => value,
  (value) => ({ type: 'Double', basicValue: value }),
  (value, locale) =>
    value.toLocaleString(locale, { minimumFractionDigits: 4, maximumFractionDigits: 20 }).replace(/[.,]\d{3}$/, '$&0'),
  (value, locale) => ` $${value.toLocaleString(locale, { minimumFractionDigits: 4, maximumFractionDigits: 20 })} `,
  (value, locale) => value.toExponential().replace('.', locale === 'en-US' ? '.' : ','),
  (value) => value.toExponential().replace(/e\+?/, '×10^'),
];

const sheets = fc.record({
  source: pick(...loadCases('near'), ...loadCases('limits'), ...loadCases('carbon')),
  styles: fc.array(fc.tuple(pick(...LABELS), pick(...NUMBERS), fc.noBias(fc.nat())), { minLength: 50, maxLength: 50 }),
  locale: pick('en-US', 'de-DE', 'fr-FR'),
  blank: pick(0, null, ''),
  columns: fc.shuffledSubarray(['Symbol', 'Unit', 'Note', 'Empty']).chain((extra) => {
    const all = ['Input', 'Value', ...extra];
    return fc.shuffledSubarray(all, { minLength: all.length });
  }),
  headed: fc.boolean(),
  headings: fc.array(fc.tuple(fc.nat(30), pick('Supply plan 2027', 'Demand', 'Costs', 'Production', '')), {
    maxLength: 5,
  }),
  across: fc.boolean(),
});

test('row order, turning, decoration and spelling never change the answer', async () => {
  await fc.assert(
    fc.asyncProperty(sheets, async ({ source, styles, locale, blank, columns, headed, headings, across }) => {
      const lines = INPUTS.filter(({ name }) => name in source.inputs)
        .map((input, index) => {
          const [label, number, order] = styles[index];
          return {
            order,
            Input: label(input),
            Value: number(source.inputs[input.name], locale),
            Symbol: input.symbols[0],
            Unit: input.unit,
            Note: input.meaning,
          };
        })
        .sort((a, b) => a.order - b.order);
      for (const [at, text] of headings) lines.splice(at, 0, { Input: text });
      if (headed) lines.unshift({ Input: 'Input', Value: 'Value', Symbol: 'Symbol', Unit: 'Unit', Note: 'Note' });
      const rows = lines.map((line) => columns.map((column) => line[column] || blank));
      const result = await SSCM.SOLVE(across ? turned(rows) : rows, source.model, 'total_cost');
      expectClose(result[0]?.[0] ?? result, source.expected.total_cost, 1e-9);
    }),
    RUNS,
  );
});

const anyCell = fc.oneof(
  fc.double(),
  fc.integer({ min: -2, max: 1200 }),
  fc.string({ unit: 'binary', maxLength: 8 }),
  pick(
    null,
    '',
    true,
    '4,000',
    '20%',
    'Value',
    'days',
    'B1',
    'L2',
    'n',
    'Q',
    'all',
    'notes',
    'total_cost',
    '__proto__',
    'constructor',
  ),
  pick(new CellError('#N/A'), { type: 'Entity' }, { type: 'Double', basicValue: 3 }, { type: 'Empty' }, {}),
  pick(...INPUTS.flatMap(({ name, symbols }) => [name, ...symbols])),
);
const anyRange = fc
  .integer({ min: 1, max: 4 })
  .chain((width) =>
    fc.array(fc.array(anyCell, { minLength: width, maxLength: width }), { minLength: 1, maxLength: 5 }),
  );
const damagedInputs = fc.array(fc.tuple(fc.nat(33), fc.nat(1), anyCell), { maxLength: 2 }).map((faults) => {
  const rows = [...Object.entries(PAPER), ['max_emissions', 0]];
  for (const [row, column, cell] of faults) rows[row][column] = cell;
  return rows;
});

function anyArgument({ name, dimensionality, optional }) {
  if (name === 'inputs' || name === 'defaults') return fc.oneof({ arbitrary: damagedInputs, weight: 4 }, anyRange);
  const sensible = {
    model: 'L2',
    case: 1,
    name: 'Ec',
    row_name: 'Q',
    column_name: 'demand',
    output: 'emissions',
    high: 500,
    low: 0,
  }[name];
  const likely = optional ? [null] : sensible === undefined ? [] : [sensible];
  return fc.oneof(
    ...likely.map((value) => ({ arbitrary: fc.constant(value), weight: 4 })),
    dimensionality === 'matrix' ? anyRange : anyCell,
  );
}

test.each(METADATA.functions)(
  '$id gives a sound result or a clear error, whatever the cells',
  async ({ id, parameters }) => {
    const isSound = (cell) =>
      cell instanceof CellError
        ? /^(?!SSCM has a fault|.*\bundefined\b).*[.?]$/s.test(cell.message)
        : typeof cell === 'string' || Number.isFinite(cell);
    await fc.assert(
      fc.asyncProperty(fc.tuple(...parameters.map(anyArgument)), async (given) => {
        const result = await SSCM[id](...given);
        const rows = Array.isArray(result) ? result : [[result]];
        expect(rows[0].length).toBeGreaterThan(0);
        expect(rows.filter((row) => row.length !== rows[0].length || !row.every(isSound))).toEqual([]);
      }),
      { ...RUNS, numRuns: 200 },
    );
  },
);
