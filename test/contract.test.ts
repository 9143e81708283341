// What saved workbooks and programs rely on. An addition is one more word or line here; nothing is ever removed.
import * as library from '../src';
import { program } from '../src/cli/program';
import { signatureOf } from '../src/functions/metadata';
import { modelSheet } from '../src/present/sheets/builders/model';
import { METADATA, nameOf, SSCM } from './support/add-in';
import { PAPER } from './support/cases';
import { words } from './support/text';

const INPUTS = Object.entries(PAPER);

const SIGNATURES = [
  'SOLVE_B1(inputs, [output], [changes…])',
  'SOLVE_B2(inputs, [output], [changes…])',
  'SOLVE_L1(inputs, [output], [changes…])',
  'SOLVE_L2(inputs, [output], [changes…])',
  'SOLVE(inputs, model, [output], [changes…])',
  'COST(inputs, model, order_quantity, safety_factor, discount_or_lost_share, production_rate, shipments, [output])',
  'COMPARE(inputs, [changes…])',
  'BY_SHIPMENTS(inputs, model, [count], [outputs])',
  'ITERATE(inputs, model, shipments)',
  'DEFUZZ(points…)',
  'ALPHA_CUT(points, alpha)',
  'MEMBERSHIP(points, x)',
  'COST_RANGE(inputs, model, [alphas])',
  'SWEEP(inputs, model, name, values, [outputs])',
  'GRID(inputs, model, row_name, row_values, column_name, column_values, [output])',
  'SENSITIVITY(inputs, model, [names], [steps], [outputs])',
  'TORNADO(inputs, model, [step], [output])',
  'SEEK(inputs, model, output, target, name, low, high)',
  'BREAKEVEN(inputs, case, name, low, high)',
  'FRONTIER(inputs, model, [cuts])',
  'SOLVE_TABLE(items, model, [defaults], [outputs], [history])',
  'CHECK(inputs, [model], [defaults])',
  'EXAMPLE([id])',
  'PARAMETERS([list])',
  'VERSION()',
  'REORDER(inputs, [output], [changes…])',
  'SALES(history, [period], [choices…])',
  'FIT(history, [period], [half_life], [basis])',
  'REPLAY(history, policies, [period], [outputs])',
  'STOCK_PATH(history, policies, [period])',
  'NETWORK(retailers, model, [defaults], [outputs])',
  'PORTFOLIO(items, model, measure, limit, [defaults], [outputs], [history])',
  'APART(inputs, model, [changes…])',
  'SAVINGS(items, [defaults], [history])',
  'FORECAST(history, [periods], [period])',
  'ORDERS(items, [defaults], [history], [outputs], [suppliers], [open_orders], [forecast])',
  'SCHEDULE(items, [defaults], [history], [periods], [suppliers], [open_orders], [forecast])',
  'FREIGHT([mode], [distance_km], [tonnes])',
  'SUPPLIERS(items, [defaults], [history], [outputs], [suppliers])',
  'ABATEMENT(items, [defaults], [history], [prices], [suppliers])',
];

const INPUT_NAMES = words(`demand:D demand_spread_below:Δ1 demand_spread_above:Δ2 demand_std_dev:σ ordering_cost:Ab
  retailer_holding_cost:Hb fixed_delay:ν lost_sale_cost:π0 max_backorder_share:τ0 shortage_cost:π initial_lost_share:ρ0
  cost_of_capital:ξ investment_scale:N fixed_transport_cost:T unit_transport_cost:V setup_cost:Av
  manufacturer_holding_cost:Hv production_fixed_cost:a1 production_wear_cost:a2 failure_b1:b1 failure_b2:b2 failure_c2:c2
  defect_share:α rework_cost:R warranty_cost:Wc:w inspection_cost:Ic rework_speed:γ production_idle_energy:wp
  production_unit_energy:vp rework_idle_energy:wr rework_unit_energy:vr emission_price:Ec emission_factor:η
  fix_order_quantity fix_production_rate fix_shipments min_order_quantity max_order_quantity order_multiple
  min_production_rate max_production_rate min_shipments max_shipments min_safety_factor emission_base:e0
  emission_rate_linear:e1 emission_rate_quadratic:e2 emission_allowance emission_penalty max_emissions`);

const numbered = (count, names) =>
  Array.from({ length: count }, (_, index) => names.replaceAll('#', index + 1)).join(' ');
const FURTHER_INPUTS = `demand_distribution min_service_level min_fill_rate lead_time_std_dev review_period days_per_year
  unit_price holding_rate on_hand on_order price_breaks ${numbered(5, 'break_#_quantity break_#_price')}
  ${numbered(6, 'demand_point_#')} ${numbered(3, 'express_#_delay express_#_cost express_#_unit_cost express_#_emissions')}
  inspection_rate inspection_miss_share false_reject_share escape_cost max_recycled_share recycling_cost recycling_saving
  recycling_emission_saving delivery_emissions storage_emissions today min_safety_stock shelf_life discontinued
  freight_mode freight_distance unit_weight vehicle_capacity ${numbered(3, 'express_#_mode express_#_distance')}
  supplier_order_cost min_order_value vehicle_cost vehicle_volume unit_volume last_order`;
const FURTHER_OUTPUTS = `service_level average_stock unit_price stock_value orders_per_year days_of_supply lead_time_days
  delivery_option recycled_share order_now annual_purchases annual_express annual_escapes annual_recycling`;

const ITEM = Object.entries({ demand: 1000, ordering_cost: 10, holding_rate: 0.25, unit_price: 2 });
const HISTORY = [
  ['Month', 'Sales'],
  ['2025-01', 9],
  ['2025-02', 12],
  ['2025-03', 8],
];
const POLICY = [
  ['order_quantity', 'reorder_point', 'fixed_delay'],
  [20, 10, 0.1],
];
const TOTALS = 'supplier supplier_value supplier_weight supplier_vehicles supplier_emissions';
const OF_CYCLES =
  'order_weight delivery_option freight_mode doubts item multiple order_quantity safety_stock order_up_to';
const REORDER_SUMMARY = `total_cost order_quantity reorder_point safety_stock safety_factor orders_per_year days_of_supply
  service_level fill_rate unit_price average_stock stock_value emissions order_now planning_demand notes`;
const REORDER_TERMS = `annual_ordering annual_retailer_holding annual_shortage annual_transport annual_purchases
  annual_express annual_emission annual_penalty`;
const REORDER_MAIN = `total_cost order_quantity reorder_point safety_stock orders_per_year service_level fill_rate
  unit_price emissions notes`;

const SUMMARY = `total_cost order_quantity shipments batch_size production_rate safety_factor safety_stock reorder_point
  lead_time backorder_discount lost_share investment fill_rate defect_rate energy emissions retailer_cost
  manufacturer_cost planning_demand notes`;
const TERMS = `annual_ordering annual_retailer_holding annual_shortage annual_transport annual_investment annual_setup
  annual_manufacturer_holding annual_rework annual_inspection annual_production annual_warranty annual_production_energy
  annual_rework_energy annual_emission annual_penalty`;
const MAIN = `total_cost order_quantity shipments production_rate safety_factor backorder_discount lost_share energy
  emissions notes`;

test('functions and their parameters', () => {
  expect(METADATA.functions.map(signatureOf).sort()).toEqual(SIGNATURES.map((each) => `SSCM.${each}`).sort());
});

test('input names and symbols', () => {
  expect(library.INPUTS.map(({ name, symbols }) => [name, ...symbols].join(':'))).toEqual(INPUT_NAMES);
});

test('the further inputs, outputs and models', async () => {
  const names = (rows) => rows.map(({ name }) => name);
  const inputs = [...names(library.INPUTS), ...words(FURTHER_INPUTS)];
  expect(names(library.ALL_INPUTS)).toEqual(inputs);
  expect((await SSCM.PARAMETERS('all')).slice(1).map(([name]) => name)).toEqual(inputs);
  expect((await SSCM.PARAMETERS()).slice(1).map(([name]) => name)).toEqual(names(library.INPUTS));
  expect(names(library.OUTPUTS)).toEqual(words(`${SUMMARY} ${TERMS}`));
  expect(names(library.ALL_OUTPUTS)).toEqual(words(`${SUMMARY} ${TERMS} ${FURTHER_OUTPUTS}`));
  expect([library.MODELS, library.ALL_MODELS]).toEqual([words('B1 B2 L1 L2'), words('B1 B2 L1 L2 R')]);
});

test.each([
  ['SOLVE_B1', [INPUTS], SUMMARY],
  ['SOLVE_L2', [INPUTS, 'costs'], `${TERMS} total_cost`],
  ['SOLVE', [INPUTS, 'B2', 'all'], `${SUMMARY} ${TERMS}`],
  ['COMPARE', [INPUTS], `label ${SUMMARY} saving`],
  ['REORDER', [ITEM], REORDER_SUMMARY],
  ['REORDER', [ITEM, 'costs'], `${REORDER_TERMS} total_cost`],
  ['REORDER', [ITEM, 'all'], `${REORDER_SUMMARY} ${REORDER_TERMS}`],
  ['APART', [INPUTS, 'B1'], `label ${SUMMARY} gain least_rebate greatest_rebate even_rebate`],
])('the rows of %s', async (id, given, rows) => {
  expect((await SSCM[id](...given)).map(([label]) => nameOf(label))).toEqual(words(rows));
});

test.each([
  ['COMPARE', [INPUTS], 'label b1 b2 l1 l2'],
  ['BY_SHIPMENTS', [INPUTS, 'B1'], `shipments ${MAIN.replace('shipments', '')}`],
  [
    'ITERATE',
    [INPUTS, 'B1', 5],
    'round order_quantity safety_factor backorder_discount lost_share production_rate total_cost',
  ],
  ['COST_RANGE', [INPUTS, 'B1'], 'alpha demand_low demand_high cost_low cost_high notes'],
  ['SWEEP', [INPUTS, 'B1', 'Ec', 20], `emission_price ${MAIN}`],
  ['SENSITIVITY', [INPUTS, 'B1'], `input step value cost_change ${MAIN}`],
  ['TORNADO', [INPUTS, 'B1'], 'input low high swing'],
  [
    'FRONTIER',
    [INPUTS, 'B1'],
    'cut emissions total_cost extra_cost cost_per_tonne order_quantity shipments production_rate notes',
  ],
  ['SOLVE_TABLE', [[['Ec'], [20]], 'B1', INPUTS], MAIN],
  ['CHECK', [INPUTS], 'severity input message'],
  ['PARAMETERS', [], 'name symbol unit meaning range models'],
  ['SOLVE_TABLE', [[['demand'], [20]], 'R', ITEM], REORDER_MAIN],
  [
    'FRONTIER',
    [ITEM, 'R'],
    'cut emissions total_cost extra_cost cost_per_tonne order_quantity reorder_point delivery_option notes',
  ],
  [
    'FIT',
    [HISTORY],
    'item demand demand_std_dev demand_spread_below demand_spread_above demand_distribution periods pattern notes',
  ],
  ['SALES', [HISTORY], 'item 2025-01-01 2025-02-01 2025-03-01 notes'],
  ['REPLAY', [HISTORY, POLICY], 'fill_rate units_short average_stock orders reorder_point_needed notes'],
  ['STOCK_PATH', [HISTORY, POLICY], 'period demand ordered received stock units_short'],
  ['FORECAST', [HISTORY, 2], 'item 2025-04-01 2025-05-01 found typical_error notes'],
  [
    'ORDERS',
    [[['on_hand'], [20]], ITEM],
    `order_now order_value reorder_point order_up_to next_order_date runs_out_on days_of_cover status reason safety_stock
    emissions notes`,
  ],
  ['ORDERS', [[['on_hand'], [20]], ITEM, null, [['doubts']]], 'doubts'],
  ['SCHEDULE', [[['on_hand'], [20]], ITEM], 'item period forecast due_in order stock_at_end later_orders notes'],
  [
    'SCHEDULE',
    [[['supplier_order_cost'], [20]], ITEM],
    `item period forecast due_in order stock_at_end later_orders ${TOTALS} notes`,
  ],
  ['ORDERS', [[['on_hand'], [20]], ITEM, null, [words(TOTALS)]], TOTALS],
  [
    'SUPPLIERS',
    [[['demand'], [20]], ITEM],
    'supplier cycle_days vehicles order_value total_cost emissions cost_alone emissions_alone saving emissions_saved notes',
  ],
  ['SUPPLIERS', [[['demand'], [20]], ITEM, null, [words(OF_CYCLES)]], OF_CYCLES],
  [
    'ABATEMENT',
    [[['demand'], [20]], ITEM],
    'emission_price emissions cost emissions_saved extra_cost cost_per_tonne changes notes',
  ],
  ['NETWORK', [[['Ab'], [20]], 'B1', INPUTS], MAIN],
  [
    'PORTFOLIO',
    [[['demand'], [20]], 'R', 'stock_value', 9, ITEM],
    REORDER_MAIN.replace('notes', 'stock_value shadow_price gap notes'),
  ],
  ['SOLVE_TABLE', [[['demand'], [20]], 'R', ITEM, [['doubts']]], 'doubts'],
  ['NETWORK', [[['Ab'], [20]], 'B1', INPUTS, [['doubts']]], 'doubts'],
  ['PORTFOLIO', [[['demand'], [20]], 'R', 'stock_value', 9, ITEM, [['doubts']]], 'doubts'],
  ['APART', [INPUTS, 'B1'], 'label apart together change'],
  [
    'SAVINGS',
    [
      [
        ['demand', 'Current order quantity', 'Current reorder point'],
        [20, 5, 5],
      ],
      ITEM,
    ],
    'item saving cost_today order_quantity_today order_quantity reorder_point_today reorder_point fill_rate_today notes',
  ],
])('the header of %s', async (id, given, header) => {
  expect((await SSCM[id](...given))[0].map(nameOf)).toEqual(words(header));
});

test("the library's exports", () => {
  const exported = words(`INPUTS InputError MODELS NoSolutionError OUTPUTS PlanningError VERSION alphaCut breakeven
    byShipments compare cost costRange example failed frontier grid iterate membership seek sensitivity signedDistance
    solve solveTable sweep tornado
    ALL_INPUTS ALL_MODELS ALL_OUTPUTS readRange solveRange readItems solveItems readHistory fitHistory fit replay stockPath
    suppliers abatement freight FREIGHT_FACTORS FREIGHT_SOURCE
    backtestOrders backtest network portfolio apart savings forecast orders schedule sales`);
  expect(Object.keys(library).sort()).toEqual(exported.sort());
});

test('commands and their flags', () => {
  const flags = program().commands.map((command) =>
    [command.name(), ...command.options.flatMap(({ short, long }) => (short ? [short, long] : long))].join(' '),
  );
  const file = '--model --sheet --encoding --set';
  const results = '--json -o --output --force';
  const sales = '--period --date-column --item-column --quantity-column --choice';
  const history = `${sales} --half-life`;
  const tables = words('history suppliers open-orders forecast').map((name) => `--${name} --${name}-sheet`);
  const ordering = `--defaults --set --column ${tables.join(' ')} ${sales} --sheet --encoding ${results} --strict`;
  const cycling = ordering.replace(` ${tables.slice(2).join(' ')}`, '');
  expect(flags).toEqual([
    `solve --example ${file} --defaults --column --strict --outputs ${results} --history --history-sheet ${history}`,
    `report --example ${file} --defaults --column --strict --history --history-sheet ${history} --network --measure --limit -o --output --values --force --orders ${tables.slice(1).join(' ')}`,
    `sales ${sales} --sheet --encoding ${results}`,
    `fit ${history} --sheet --encoding ${results} --strict --basis`,
    `backtest ${history} --sheet --encoding ${results} --items --history --history-sheet --defaults --set --column --hold-out`,
    `forecast ${sales} --sheet --encoding ${results} --strict --periods`,
    `orders ${ordering} --outputs --purchase-orders --levels`,
    `schedule ${ordering} --periods`,
    `suppliers ${cycling} --outputs`,
    `abatement ${cycling} --prices`,
    'freight',
    `network ${file} --defaults --column --strict --outputs ${results}`,
    `portfolio ${file} --defaults --column --strict --outputs ${results} --history --history-sheet ${history} --measure --limit`,
    `apart --example ${file} ${results}`,
    `savings ${file} --defaults --column --strict --outputs ${results} --history --history-sheet ${history}`,
    'serve --port --cert --key',
    'site --url -o --output --force',
  ]);
});

test('the defined names by which a saved model is found', () => {
  expect(modelSheet('Plan', '', 'new').names.map(({ name }) => name)).toEqual([
    'sscm_currency',
    'sscm_inputs',
    'sscm_model',
  ]);
});
