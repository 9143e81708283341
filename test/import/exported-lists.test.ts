import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { backtest } from '../../src';
import { PARTS } from '../../src/import/vocabulary/parts';
import { readItems, solveItems, solveRange } from '../../src/library/lists';
import { headingFor } from '../../src/present/own-data/review/roles';
import { SSCM } from '../support/add-in';
import { loadCases, PAPER } from '../support/cases';
import { expectRefusal, sscm } from '../support/cli';
import { expectClose } from '../support/expect';
import { csvIn, ordersByFront, settings } from '../support/fronts';

const USUAL = { ordering_cost: 40, holding_rate: 0.25, min_service_level: 0.95 };
const BASE = { 'Annual demand': 3650, 'Annual demand std dev': 100, 'Unit cost': 10, 'Lead time (days)': 20 };

/** A table whose rows are BASE with these cells. Undefined takes a column of BASE out. */
function tableOf(...rows) {
  const headings = Object.keys({ ...BASE, ...rows[0] }).filter(
    (heading) => ({ ...BASE, ...rows[0] })[heading] !== undefined,
  );
  return [
    ['SKU', ...headings],
    ...rows.map((row, at) => [`A${at}`, ...headings.map((each) => ({ ...BASE, ...row })[each])]),
  ];
}
const planned = (rows, options?) => solveItems(tableOf(...rows), 'R', { defaults: USUAL, ...options }).items;
const one = (cells, options?) => planned([cells], options)[0];
const complaint = ({ plan, doubts }) => (plan instanceof Error ? plan.message : doubts.join(' '));
const chosen = (...choices) => ({
  defaults: [...Object.entries(USUAL), ...choices.map((choice) => ['column', choice])],
});

function expectInputs({ inputs }, wanted) {
  expect(inputs).not.toBeInstanceOf(Error);
  for (const [name, value] of Object.entries(wanted)) expectClose(inputs[name] ?? 0, value, 1e-9);
}

test.each(loadCases('exports-lists'))('$name', ({ rows, defaults, history, inputs, most, items: count, mentions }) => {
  const { items } = solveItems(rows, 'R', { defaults, history });
  for (const [name, wanted] of Object.entries(inputs ?? {}))
    expectInputs(
      items.find((item) => item.name === name),
      wanted,
    );
  for (const [output, bound] of Object.entries(most ?? {})) expect(items[0].plan[output]).toBeLessThanOrEqual(bound);
  if (count) expect(items).toHaveLength(count);
  if (!inputs && !most && !count) expect(complaint(items[0])).toContain(mentions);
});

const NO_PRICE = { 'Unit cost': undefined };
const NO_DEVIATION = { 'Annual demand std dev': undefined };

test.each([
  [{ 'On hand': 400, Allocated: 380 }, { on_hand: 20 }],
  [{ Stock: 400, 'Qty committed': 300, Backorders: 150 }, { on_hand: -50 }],
  [{ Lagerbestand: 400, 'Reservierte Menge': -380 }, { on_hand: 20 }],
  [{ 'Stock physique': 400, 'Quantité réservée': 30 }, { on_hand: 370 }],
  [
    { 'On hand': 400, Committed: 300, Unavailable: 40, Available: 60, Incoming: 7 },
    { on_hand: 60, on_order: 7 },
  ],
  [{ 'On Hand': 50, Committed: 50, Available: 0, 'Back Ordered': 30 }, { on_hand: -30 }],
  [{ 'Available stock': 20, Reserved: 380 }, { on_hand: 20 }],
  [
    { 'On hand': 400, Allocated: 100, 'On order': 500, Available: 800 },
    { on_hand: 300, on_order: 500 },
  ],
  [
    { Inventory: 90, 'Qty. on Sales Order': 40, 'Reserved Qty.': 25, 'Qty. on Purch. Order': 8 },
    { on_hand: 50, on_order: 8 },
  ],
  [
    { Unrestricted: 90, Blocked: 40, 'In Quality Insp.': 5 },
    { on_hand: 90, discontinued: 0 },
  ],
  [{ 'Total on order': 90, 'In transit': 40 }, { on_order: 90 }],
  [{ 'Qty in transit': 40 }, { on_order: 40 }],
  [{ 'Customs (days)': 3, 'Inspection time': 2, 'Safety lead time': '1W' }, { fixed_delay: 25 / 365 + 1 / 52 }],
  [
    { 'Lead time (days)': undefined, 'Production time (weeks)': 4, 'Transit days': 30 },
    { fixed_delay: 4 / 52 + 30 / 365 },
  ],
  [{ 'Transit time (days)': 10, 'Total lead time (days)': 30 }, { fixed_delay: 30 / 365 }],
  [{ 'WE-Bearbeitungszeit (Tage)': 2 }, { fixed_delay: 22 / 365 }],
  [{ Per: '1,000' }, { unit_price: 0.01 }],
  [{ Preiseinheit: 50 }, { unit_price: 0.2 }],
  [
    { 'Price per': 'C', 'Break 1 qty': 900, 'Break 1 price': 9 },
    { unit_price: 0.1, break_1_price: 0.09 },
  ],
  [{ price_unit: 12.5, 'Base Price': 100 }, { unit_price: 10 }],
  [{ Inventory: 90, 'Qty. on Sales Order': 40, 'Qty. on Component Lines': 25 }, { on_hand: 25 }],
  [{ UoM: 'pcs', 'Order unit': 'EA', MOQ: 5 }, { min_order_quantity: 5 }],
  [
    { ...NO_PRICE, 'Price per case': 120, 'Units per case': 12, 'MOQ (cases)': 5 },
    { unit_price: 10, min_order_quantity: 60, order_multiple: 12 },
  ],
  [
    { 'Base UoM': 'EA', 'Purchase UoM': 'Box of 24' },
    { unit_price: 10, order_multiple: 24 },
  ],
  [{ 'Min. order amount': 6000, MOQ: 100 }, { min_order_quantity: 600 }],
  [{ Mindestbestellwert: 6000, 'Break 1 qty': 620, 'Break 1 price': 8 }, { min_order_quantity: 750 }],
  [{ ...NO_DEVIATION, 'Monthly CV (%)': 30 }, { demand_std_dev: (0.3 * 3650) / Math.sqrt(12) }],
  [{ 'Demand variability': 0.3 }, { demand_std_dev: 100 }],
  [{ 'Lead time CV': 0.25 }, { lead_time_std_dev: 5 / 365 }],
  [
    { 'CO₂e (g/unit)': 800, 'kg CO2 per delivery': 50 },
    { emission_base: 0.0008, delivery_emissions: 0.05 },
  ],
  [{ 'Emission factor (kg CO2e/unit)': 2 }, { emission_base: 0.002 }],
  [{ 'Empreinte carbone (kg)': 2 }, { emission_base: 0.002 }],
  [{ 'Lead time (days)': undefined, 'Lieferzeit (Kalendertage)': 73, days_per_year: 250 }, { fixed_delay: 0.2 }],
  [{ 'Haltbarkeit (Tage)': 14, days_per_year: 250 }, { max_order_quantity: 140 }],
  [
    { 'Rounding value': 50, 'Minimum Lot Size': 100, 'Maximum Lot Size': 900 },
    { order_multiple: 50, min_order_quantity: 100, max_order_quantity: 900 },
  ],
  [
    { 'Forecasted Quantity': 12, 'Multiple Quantity': 10, 'Min Quantity': 5, 'Max Quantity': 9 },
    { demand: 3650, order_multiple: 10, min_order_quantity: 0 },
  ],
])('%j means %j, with no doubt', (cells, wanted) => {
  const item = one(cells);
  expectInputs(item, wanted);
  expect(item.doubts).toEqual([]);
});

test.each([
  'Material; Monatsverbrauch; Standardabweichung; Stückpreis; Wiederbeschaffungszeit in Wochen; Mindestlosgroesse; Bestand; Offene Bestellungen; Bestellkosten; Servicegrad',
  "Référence; Consommation mensuelle; Écart-type; Prix d'achat; Délai de livraison (semaines); Quantité minimum de commande; Stock actuel; En commande; Coût de commande; Taux de service",
  'Artículo; Demanda mensual; Desviación estándar; Coste unitario; Plazo de entrega (semanas); Pedido mínimo; Existencias; Pedidos pendientes; Costo por pedido; Nivel de servicio',
  'Produto; Consumo médio mensal; Desvio padrão; Custo unitário; Prazo de entrega (semanas); Lote mínimo; Estoque atual; Pedidos em aberto; Custo do pedido; Nível de serviço',
  'Articolo; Domanda mensile; Deviazione standard; Prezzo di acquisto; Tempo di consegna (settimane); Ordine minimo; Giacenza; Ordinato; Costo ordine; Livello di servizio',
  'Artikel; Verbruik per maand; Standaardafwijking; Inkoopprijs; Levertijd (weken); Minimale bestelhoeveelheid; Voorraad; In bestelling; Bestelkosten; Servicegraad',
  'Indeks; Zużycie miesięczne; Odchylenie standardowe; Cena zakupu; Czas dostawy (tygodnie); Minimalna ilość zamówienia; Stan magazynowy; Zamówione; Koszt zamówienia; Poziom obsługi',
])('a list headed %s', (header) => {
  const [item] = solveItems([header.split('; '), ['A', 300, 20, 8, 2, 50, 70, 9, 33, 97]], 'R', {
    defaults: USUAL,
  }).items;
  expectInputs(item, {
    demand: 3600,
    demand_std_dev: 20 * Math.sqrt(12),
    unit_price: 8,
    fixed_delay: 2 / 52,
    min_order_quantity: 50,
    on_hand: 70,
    on_order: 9,
    ordering_cost: 33,
    min_service_level: 0.97,
  });
  expect([item.name, item.doubts]).toEqual(['A', []]);
});

test.each([
  ['Discontinued', true, false],
  ['Obsolete?', 'Y', ''],
  ['Deletion flag', 'X', ''],
  ['Purchasing Blocked', 'Yes', 'No'],
  ['Gesperrt', 'ja', 'nein'],
  ['Inactive', 'T', 'F'],
  ['Active', 'FALSE', 'TRUE'],
  ['Can be Purchased', 0, 1],
  ['Active Status', 'Not-active', 'Active'],
  ['Status', 'archived', 'active'],
  ['Item status', 'Phase-out', 'Backordered'],
  ['Lifecycle', 'EOL', 'New'],
  ['Estado', 'Descatalogado', 'Activo'],
])('under %s, %j stops an item and %j does not', (heading, stop, go) => {
  const items = planned([stop, go].map((value) => ({ 'On hand': 0, [heading]: value })));
  expect(items.map(({ plan, doubts }) => [plan.order_now > 0, doubts])).toEqual([
    [false, []],
    [true, []],
  ]);
  expect(items[0].plan.notes).toMatch(/discontinued, so there is nothing to order/);
});

test.each([
  [{ 'On order': 400, 'In transit': 100 }, 'In transit=extra_on_order', { on_order: 500 }],
  [{ 'Open POs': 400, Inbound: 100 }, 'Inbound=ignored', { on_order: 400 }],
  [{ 'Transit time (days)': 5 }, 'Transit time (days)=extra_lead_time', { fixed_delay: 25 / 365 }],
  [{ 'Port lead time (days)': 5 }, 'Port lead time (days)=extra_lead_time (days)', { fixed_delay: 25 / 365 }],
  [{ Stock: 90, Quarantine: 40 }, 'Quarantine=unusable_stock', { on_hand: 50 }],
  [{ Stock: 90, 'Reserved for projects': 40 }, 'Reserved for projects=reserved_stock', { on_hand: 50 }],
  [{ 'Lead time (days)': undefined, PLIFZ: 73 }, 'PLIFZ=fixed_delay (calendar days)', { fixed_delay: 0.2 }],
  [{ 'Lead time (days)': undefined, Levertijd: 2 }, 'Levertijd=fixed_delay (days)', { fixed_delay: 2 / 365 }],
  [{ 'Shelf life': 14 }, 'Shelf life=shelf_life (days)', { max_order_quantity: 140 }],
  [{ 'Best before': '2027-01-31' }, 'Best before=ignored', { max_order_quantity: 0 }],
  [{ ...NO_DEVIATION, CV: 0.1 }, 'CV=demand_cv (per year)', { demand_std_dev: 365 }],
  [
    { ...NO_DEVIATION, Volatility: 35 },
    'Volatility=demand_std_dev (units per month)',
    { demand_std_dev: 35 * Math.sqrt(12) },
  ],
  [{ 'Carbon footprint': 2 }, 'Carbon footprint=emission_base (kg)', { emission_base: 0.002 }],
  [{ UoM: 'EA', 'Order unit': 'CS', MOQ: 5 }, 'Order unit=ignored', { min_order_quantity: 5 }],
  [
    { UoM: 'EA', 'Order unit': 'CS', Conversion: 12, MOQ: 5 },
    'MOQ=min_order_quantity (purchase unit)',
    { min_order_quantity: 60, order_multiple: 12 },
  ],
  [{ UoM: 'kg', 'Purchase unit': 't', MOQ: 600 }, 'MOQ=min_order_quantity (unit)', { min_order_quantity: 600 }],
  [{ 'Holding cost': 0.2 }, 'Holding cost=holding_rate', { holding_rate: 0.2 }],
  [{ Remarks: 'Obsolete' }, 'Remarks=discontinued (Obsolete)', { discontinued: 1 }],
])('%j is questioned, and "%s" settles it', (cells, choice, wanted) => {
  expect(complaint(one(cells))).toContain(`"${choice}"`);
  const settled = one(cells, chosen(choice));
  expectInputs(settled, wanted);
  expect(settled.doubts).toEqual([]);
});

test('a status in codes is doubted where it is the exception, until its values are listed', () => {
  const rows = ['', '', 'Z1', '02'].map((code) => ({ 'Plant-sp.matl status': code }));
  expect(planned(rows).map(complaint)).toEqual([
    '',
    '',
    expect.stringContaining('is "Z1"'),
    expect.stringContaining('is "02"'),
  ]);
  const settled = planned(rows, chosen('Plant-sp.matl status=discontinued (Z1, Z2)'));
  expect(settled.map(({ plan, doubts }) => [plan.order_quantity > 0, doubts.length])).toEqual([
    [true, 0],
    [true, 0],
    [false, 0],
    [true, 0],
  ]);
});

test('a column that is the sum of the others is not added to them', () => {
  const rows = [
    [30, 10, 40],
    [5, 7, 12],
  ].map(([open, transit, all]) => ({ 'Open orders': open, 'In transit': transit, Inbound: all }));
  expect(planned(rows).map(({ inputs, doubts }) => [inputs.on_order, doubts])).toEqual([
    [40, []],
    [12, []],
  ]);
});

test('a column that repeats another for hundreds of rows still counts where it does not', () => {
  const rows = [...Array(600).fill([10, 10]), [0, 70]].map(([open, transit]) => ({
    'On order': open,
    'In transit': transit,
  }));
  expect(planned(rows)[600].inputs.on_order).toBe(70);
});

test('a minimum order outranks the shelf life, with a doubt', () => {
  const item = one({ 'Shelf life (weeks)': 2, MOQ: 190, 'Pack size': 50 });
  expect(item.plan.order_quantity).toBe(200);
  expect(complaint(item)).toMatch(/only 140.* will sell within the shelf life/);
});

test('one item in a range keeps to the same rules', () => {
  const order = (cells) => solveRange(Object.entries({ ...USUAL, ...BASE, ...cells }), 'R').order_quantity;
  expect([{ 'Shelf life (days)': 14 }, { 'Minimum order value': 6000 }, { Discontinued: 'yes' }].map(order)).toEqual([
    140, 600, 0,
  ]);
});

describe('against a history of 1,200 a year', () => {
  const history = [['Month', 'SKU', 'Qty'], ...[1, 2, 3, 4, 5, 6].map((month) => [`2025-0${month}-01`, 'A0', 100])];
  test.each([
    [{ Usage: 100 }, 1200, true],
    [{ Verbrauch: 1100 }, 1100, true],
    [{ Sales: 9000 }, 1200, true],
    [{ Demand: 25 }, 25, true],
    [{ Demand: 1300 }, 1300, false],
    [{ 'Monthly usage': 10 }, 120, false],
  ])('%j gives %d', (cells, demand, isDoubted) => {
    const item = one({ 'Annual demand': undefined, ...NO_DEVIATION, ...cells }, { history });
    expectInputs(item, { demand });
    expect(complaint(item).includes(`"${Object.keys(cells)[0]}" has no period`)).toBe(isDoubted);
  });
});

test('columns that describe an item earn no doubt', () => {
  const cells = {
    Description: 'Block of active carbon',
    Supplier: 'Alpha',
    'Supplier no.': 7,
    Category: 'Filters',
    UoM: 'EA',
    Status: 'Active',
    State: 'CA',
    ABC: 'A',
    Bin: 'R-12',
    Lager: 1000,
    'On hand': 5,
    'Stock value': 50,
    'Safety stock': 9,
    'Max stock': 90,
    'Retail price': 15,
    Verkaufspreis: 15,
    'Weight (kg)': 2,
    'Max lead time (days)': 30,
    'Last count date': 46000,
    'Last ordered': 46001,
    'Reorder point': 40,
    'Shipping cost': 4,
    'Production year': 2020,
    'Quality score': 4,
    'Margin %': 30,
  };
  expect(one(cells).doubts).toEqual([]);
});

test.each(Object.keys(PARTS))("the pane's heading for %s tells a formula that role", (role) => {
  const cell = { share: 0.2, unit: 'box', words: 'active' }[PARTS[role].holds] ?? 6;
  const heading = headingFor({ role });
  const beside = { ...NO_DEVIATION, Stock: 50, ...(role !== 'purchase_unit' && { 'Order unit': 'box' }) };
  const { columns } = readItems(tableOf({ ...beside, [heading]: cell }), 'R', { defaults: USUAL });
  expect(columns.find((column) => column.heading === heading)).toMatchObject({ status: 'read', part: role });
});

test('a backtest leaves a discontinued item out', () => {
  const series = Array.from({ length: 12 }, (_, at) => 100 + (at % 3));
  const inputs = { ...USUAL, unit_price: 10, fixed_delay: 0.1 };
  const items = [0, 1].map((discontinued) => ({
    name: `A${discontinued}`,
    series,
    inputs: { ...inputs, discontinued },
  }));
  expect(backtest(items, 'month').plan.items).toBe(1);
});

test('models B and L pass all of it over', () => {
  const cells = {
    Jahresbedarf: 9,
    'Minimum Lot Size': 5000,
    Discontinued: 1,
    'Shelf life (days)': 1,
    'Transit time (days)': 90,
    'kg CO2e per unit': 9,
  };
  const cost = (more) =>
    solveItems(
      [
        ['SKU', 'ordering_cost', ...Object.keys(more)],
        ['A', 50, ...Object.values(more)],
      ],
      'B1',
      { defaults: PAPER },
    ).items[0].plan.total_cost;
  expect(cost(cells)).toBe(cost({}));
});

describe('an export with every kind of part', () => {
  const folder = mkdtempSync(join(tmpdir(), 'sscm-'));
  afterAll(() => rmSync(folder, { recursive: true }));
  const items = tableOf(
    { 'Price unit': 100, 'Shelf life (days)': 14, Status: 'Active', 'GR processing time': 2, Stock: 9, Reserved: 4 },
    { 'Price unit': 100, 'Shelf life (days)': '', Status: 'Active', 'GR processing time': 0, Stock: 9, Reserved: 0 },
  );

  test('is planned alike by every front', async () => {
    const { library, ...others } = await ordersByFront(folder, { items, defaults: USUAL });
    expect(library[0]).toBe(140);
    for (const orders of Object.values(others))
      expect(orders).toEqual(library.map((order) => expect.closeTo(order, 6)));
  });

  test('is read alike by its own spec', () => {
    const first = readItems(items, 'R', { defaults: USUAL });
    expect(readItems(items, 'R', { defaults: USUAL, spec: first.spec }).items).toEqual(first.items);
  });

  test('takes a choice in a formula and in the command', async () => {
    const { defaults } = chosen('Shelf life (days)=ignored');
    const orders = (await SSCM.SOLVE_TABLE(items, 'R', defaults, 'Q')).flat().filter(Number.isFinite);
    expect(orders[0]).toBeGreaterThan(140);
    const run = (choice) =>
      sscm('solve', csvIn(folder, 'export.csv', items), '--json', ...settings(USUAL), '--column', choice);
    expectClose(JSON.parse(run('shelf life (days)=ignored').stdout)[0].order_quantity, orders[0], 1e-9);
    expectRefusal(run('Life=ignored'), /"Life"/);
    expectRefusal(run('Status=colour'), /"colour" is no role/);
    expectRefusal(run('Status'), /must be a heading and a role/);
  });
});
