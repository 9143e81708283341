// From a chain's decisions to every output.
import { type NumericOutputName, outputsOf } from '../../../model/outputs';
import { EVERY_INPUT, type Step, step } from '../formulas/notation';
import { deliverySteps, deviationOver, ORDER_NOW } from '../formulas/settings';
import { serviceAt, shortageAt } from '../formulas/standard-demand';
import { outputStep } from '../formulas/table';
import { forChosen } from '../optimiser';
import { TABLE } from './shared';
import { shortageSymbols, type Strategy } from './strategy';

const DECIDED = [
  'order_quantity',
  'shipments',
  'production_rate',
  'safety_factor',
  'delivery_option',
  'recycled_share',
];

export function policySteps(strategy: Strategy | 'chosen'): Step[] {
  const byStrategy = (symbol: keyof ReturnType<typeof shortageSymbols>): string => {
    const of = (each: string): string => shortageSymbols(each as Strategy, '{discountOrShare}')[symbol];
    return strategy === 'chosen' ? forChosen('B1', of) : of(strategy);
  };
  const own = [
    ...deliverySteps(EVERY_INPUT),
    outputStep('lead_time', '{delay}+{order_quantity}*(1/{production_rate}+{inspecting})'),
    step('deviation', 'Lead-time deviation', deviationOver('{lead_time}'), '#,##0.000'),
    step('shortage', 'Shortage per delivery', `{deviation}*${shortageAt('{safety_factor}')}`, '#,##0.000'),
    step('unit_shortage', 'Cost of a unit short', byStrategy('c')),
    outputStep('service_level', `IF({deviation}>0,${serviceAt('{safety_factor}')},1)`),
    outputStep('backorder_discount', byStrategy('πx')),
    outputStep('lost_share', byStrategy('ρ')),
    outputStep('investment', byStrategy('invested')),
    ORDER_NOW,
  ];
  const elsewhere = [...DECIDED, ...own.map(({ key }) => key), 'notes'];
  return [
    ...own,
    ...TABLE.steps(outputsOf('B1').filter((name): name is NumericOutputName => !elsewhere.includes(name))),
  ];
}
