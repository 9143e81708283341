// The tonnes of freight, for each way to deliver.
import { EXPRESS_OPTIONS } from '../../../model/choices/deliveries';
import { FREIGHT_FACTORS, FREIGHT_MODES, KG_IN_A_TONNE } from '../../../model/freight';
import { firstOf, type HasInput, type Step, step } from './notation';

export const FREIGHT_SYMBOLS: readonly string[] = ['unit_freight', 'vehicle_freight'];
const TONNES = '0.000000';

export function hasFreight(has: HasInput): boolean {
  return has('freight_mode') || EXPRESS_OPTIONS.some(({ mode }) => has(mode));
}

function factor(mode: string, kind: 'perTonneKm' | 'perVehicleKm'): string {
  const modes = FREIGHT_MODES.filter((each) => FREIGHT_FACTORS[each][kind] > 0);
  return firstOf(
    modes.map((each) => [`${mode}="${each}"`, String(FREIGHT_FACTORS[each][kind])]),
    '0',
  );
}

function journeySteps(option: number, mode: string, distance: string): Step[] {
  const name = option === 0 ? 'Freight' : `Freight of option ${option}`;
  const [perTonne, perVehicle] = [`{tonne_km_${option}}`, `{vehicle_km_${option}}`];
  return [
    step(`tonne_km_${option}`, `${name}: kg CO2e a tonne-km`, factor(mode, 'perTonneKm'), '0.00000'),
    step(`vehicle_km_${option}`, `${name}: kg CO2e a vehicle-km`, factor(mode, 'perVehicleKm'), '0.00000'),
    step(
      `unit_freight_${option}`,
      `${name}: tonnes a unit`,
      `${perTonne}*${distance}*[unit_weight]/${KG_IN_A_TONNE}`,
      TONNES,
    ),
    step(
      `vehicle_freight_${option}`,
      `${name}: tonnes a vehicle`,
      `${perVehicle}*${distance}/${KG_IN_A_TONNE}`,
      TONNES,
    ),
  ];
}

/** What every way to deliver emits. An express option takes the ordinary mode or distance where it has none. */
export function freightSteps(has: HasInput): Step[] {
  if (!hasFreight(has)) return [];
  const ordinary = has('freight_mode') ? '[freight_mode]&""' : '""';
  return [
    ...journeySteps(0, '[freight_mode]', '[freight_distance]'),
    ...EXPRESS_OPTIONS.filter(({ delay }) => has(delay)).flatMap(({ option, mode, distance }) => [
      step(
        `mode_${option}`,
        `Mode of option ${option}`,
        has(mode) ? `IF([${mode}]&""="",${ordinary},[${mode}])` : ordinary,
        '',
      ),
      ...journeySteps(option, `{mode_${option}}`, `IF([${distance}]>0,[${distance}],[freight_distance])`),
    ]),
  ];
}

/** What `{delivery_option}` emits. */
export function chosenFreightSteps(has: HasInput): Step[] {
  if (!hasFreight(has)) return [];
  const options = EXPRESS_OPTIONS.filter(({ delay }) => has(delay));
  const chosen = (symbol: string): string =>
    firstOf(
      options.map(({ option }) => [`{delivery_option}=${option}`, `{${symbol}_${option}}`]),
      `{${symbol}_0}`,
    );
  return [
    step('unit_freight', 'Its freight tonnes per unit', chosen('unit_freight'), TONNES),
    step('vehicle_freight', 'Its freight tonnes per vehicle', chosen('vehicle_freight'), TONNES),
  ];
}

/** Whether orders cannot shrink without end, by any way to deliver. `others` are a model's further costs of an order. */
export function ordersHaveCost(others: string): string[] {
  const common = `[Ab]+${others}+[Ec]*[delivery_emissions]+{least_order}`;
  return [
    `${common}+[Ec]*{vehicle_freight_0}>0`,
    ...EXPRESS_OPTIONS.map(
      ({ option, delay, cost }) => `OR([${delay}]=0,${common}+[${cost}]+[Ec]*{vehicle_freight_${option}}>0)`,
    ),
  ];
}
