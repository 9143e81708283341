// What one bought item costs at a given order quantity and reorder point. The steps refer to nothing but each other,
// the item's inputs, `{order_quantity}`, `{reorder_point}` and `{delivery_option}`, so they fit a row or a column.
import { EXPRESS_OPTIONS } from '../../../model/choices/deliveries';
import { type NumericOutputName, outputsOf } from '../../../model/outputs';
import { BREAKS } from '../../../model/choices/prices';
import { EVERY_INPUT, FINE, firstOf, type HasInput, LOGICAL, type Step, step } from '../formulas/notation';
import { deliverySteps, deviationOver, ORDER_NOW, settingSteps } from '../formulas/settings';
import { serviceAt, shortageAt } from '../formulas/standard-demand';
import { CostTable, outputStep } from '../formulas/table';
import { GAMMA_ORDER_STEPS, GAMMA_STEPS, gammaCycle } from './gamma';

const REORDER_DECISIONS = ['order_quantity', 'reorder_point', 'delivery_option'] as const;

/** What follows from the inputs alone. */
export function itemSteps(has: HasInput = EVERY_INPUT): Step[] {
  return [
    ...settingSteps(has, 'IF([demand_distribution]="gamma",1/365,0)'),
    step('normal', 'Normal demand, unless gamma?', '[demand_distribution]<>"worst case"', LOGICAL),
    step('lost', 'Share of short customers who are lost', 'IF([ρ0]>0,[ρ0],IF([π0]>0,1,0))', FINE),
    step('unit_shortage', 'Cost of a unit short', '[π]+{lost}*[π0]'),
  ];
}

/** What follows from the way to deliver. */
export function leadTimeSteps(has: HasInput = EVERY_INPUT): Step[] {
  return [
    ...deliverySteps(has),
    step('mean', 'Mean demand until delivery', '{demand}*({delay}+{review})', '#,##0.000'),
    step('deviation', 'Its deviation', deviationOver('{delay}'), '#,##0.000'),
    ...(has('demand_distribution') ? GAMMA_STEPS : []),
  ];
}

/** The price tier that an order of this size is in. */
export function tierSteps(order: string, has: HasInput = EVERY_INPUT): Step[] {
  const breaks = BREAKS.filter(({ quantity }) => has(quantity));
  const reached = (quantity: string): string => `AND([${quantity}]>0,${order}>=[${quantity}]*(1-1E-12))`;
  const priceAfter = (count: number, isOn: (quantity: string) => string): string =>
    firstOf(
      breaks
        .slice(0, count)
        .map(({ quantity, price }) => [isOn(quantity), `[${price}]`] as const)
        .reverse(),
      '[unit_price]+0',
    );
  const premiums = breaks.map(
    ({ quantity, price }, index) =>
      `IF(${reached(quantity)},(${priceAfter(index, (each) => `[${each}]>0`)}-[${price}])*[${quantity}],0)`,
  );
  const premium = has('price_breaks') ? `IF([price_breaks]="incremental",${premiums.join('+') || 0},0)` : '0';
  return [
    step('tier_price', 'Price of one more unit', priceAfter(breaks.length, reached)),
    step('tier_premium', 'What the units before an incremental break add', premium),
  ];
}

/** A reorder point below the mean demand gives a negative safety factor, which the model itself never chooses. */
function serviceSteps(has: HasInput): Step[] {
  const cycle = has('demand_distribution') ? gammaCycle('{reorder_point}') : undefined;
  const by = (certain: string, gamma: string | undefined, standard: string): string =>
    firstOf([['{deviation}=0', certain], ...(gamma ? [['{gamma}', gamma] as const] : [])], standard);
  const shortage = by('MAX(0,-{safety_stock})', cycle?.shortage, `{deviation}*${shortageAt('{safety_factor}')}`);
  const service = by(
    'IF({safety_stock}<-1E-9*{mean},0,1)',
    cycle && `1-${cycle.stockouts}`,
    serviceAt('{safety_factor}'),
  );
  return [
    outputStep('safety_stock', '{reorder_point}-{mean}'),
    outputStep('safety_factor', 'IF({deviation}>0,{safety_stock}/{deviation},[min_safety_factor]+0)'),
    ...(cycle ? [...cycle.steps, ...GAMMA_ORDER_STEPS] : []),
    step('shortage', 'Shortage per delivery', shortage, '#,##0.000'),
    outputStep('service_level', service),
  ];
}

/** What follows from the policy: every output of R but the decisions and the notes, and the steps towards them. */
export function policySteps(has: HasInput = EVERY_INPUT): Step[] {
  const own = [...tierSteps('{order_quantity}', has), ...serviceSteps(has)];
  const elsewhere: readonly string[] = [...REORDER_DECISIONS, ...own.map(({ key }) => key), 'order_now', 'notes'];
  const outputs = outputsOf('R').filter((name): name is NumericOutputName => !elsewhere.includes(name));
  const hasExpress = EXPRESS_OPTIONS.some(({ delay }) => has(delay));
  const table = new CostTable(
    'reorder',
    has,
    hasExpress ? [] : ['express_cost', 'express_unit_cost', 'express_emissions'],
  );
  // The table has k and s only as their product, which a reorder point gives even where s is 0.
  const symbols = { k: '{safety_stock}', s: 1, L: '{delay}', ρ: '{lost}' };
  const orderNow = has('on_hand') ? ORDER_NOW : { ...ORDER_NOW, formula: '""' };
  return [...own, ...table.steps(outputs, symbols), orderNow];
}

/**
 * The steps that some outputs need, for a row of their own. The order quantity must be above 0.
 * `has` tells the inputs that have a cell; `expand` must be told to write "0" for the others.
 */
export function costingSteps(outputs: readonly string[], has: HasInput = EVERY_INPUT): Step[] {
  const steps = [...itemSteps(has), ...leadTimeSteps(has), ...policySteps(has)];
  const needed = new Set(outputs);
  for (const key of needed) {
    const used = steps.find((each) => each.key === key)?.formula.match(/\{[^}]+\}/g) ?? [];
    for (const reference of used) needed.add(reference.slice(1, -1));
  }
  return steps.filter(({ key }) => needed.has(key));
}
