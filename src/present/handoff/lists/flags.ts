// What a row says of itself once it is overtyped, and the counts that the Summary draws on.
import { INPUT } from '../../../model/inputs';
import { LIMITS } from '../../../model/limits';
import { quoted } from '../../sheets/sheet';
import { type HasInput, type Step, step } from '../formulas/notation';
import type { List } from './list';

type Rule = readonly [when: string, sentence: string];

/** Room for the digits that a spreadsheet's distributions lose. */
const SLACK = '1E-7';
/** Within these, the formulas agree with the plan. */
const [COST_AGREES, FILL_AGREES] = ['1E-6', '1E-5'];

function limitRules(has: HasInput): Rule[] {
  return LIMITS.filter(({ input }) => has(input)).map(({ input, output, kind }) => {
    const [limit, value] = [`[${input}]`, `{${output}}`];
    const broken = {
      min: `${value}<${limit}*(1-${SLACK})`,
      max: `${value}>${limit}*(1+${SLACK})`,
      fix: `ABS(${value}/${limit}-1)>${SLACK}`,
      multiple: `ABS(ROUND(${value}/${limit},0)*${limit}/${value}-1)>${SLACK}`,
    }[kind];
    return [`IF(${limit}>0,${broken},FALSE)`, `Breaks ${INPUT[input].label}.`];
  });
}

function modelRules({ model, kind }: List, has: HasInput): Rule[] {
  const line: Rule[] = [
    ['{failures}>1', 'Over one failure a batch: defects are overstated.'],
    ['{production_rate}*(1-{defect_rate})<={demand}', 'Good output does not exceed demand.'],
  ];
  const reviews: Rule[] = [['{orders_per_year}*{review}>1', 'Orders outnumber reviews.']];
  return [
    ['{safety_stock}<-1E-9*{mean}', 'Reorders below the mean demand: cost is rough.'],
    ['{fill_rate}<0.5', 'Fill rate under 50%: unreliable.'],
    ...(has('review_period') || has('demand_distribution') ? reviews : []),
    ...(model === 'R' || kind.kind === 'network' ? [] : line),
  ];
}

// LibreOffice passes no change on through a cell that was saved with empty text, so no count reads a sentence.
const anyOf = (conditions: readonly string[]): string =>
  conditions.length > 0 ? `IF({overtyped}>{unusable},IFERROR(IF(OR(${conditions.join(',')}),1,0),1),0)` : '0';
const sentences = (key: string, rules: readonly Rule[]): string[] =>
  rules.length > 0
    ? [`IF({${key}}=1,${rules.map(([when, sentence]) => `IF(${when},${quoted(`${sentence} `)},"")`).join('&')},"")`]
    : [];
const count = (key: string, label: string, formula: string): Step => step(key, label, formula, '0');

/** An order that is typed to the cent fits. */
const OFF_CYCLE = 'ABS({order_quantity}-{cycle_demand}/{shipments})>MIN(0.0051,0.001*{order_quantity})';

export function flagSteps(list: List, has: HasInput): Step[] {
  const inNetwork = list.kind.kind === 'network';
  const [limits, bounds] = [limitRules(has), modelRules(list, has)];
  const moved = (key: string): string => `ABS({${key}}-{planned_${key}})>1E-12*ABS({planned_${key}})`;
  const differs = `OR(ABS({total_cost}-{planned_total_cost})>${COST_AGREES}*ABS({planned_total_cost}),ABS({fill_rate}-{planned_fill_rate})>${FILL_AGREES})`;
  const cycle = 'IF({off_cycle}=1,"Breaks the common cycle: "&FIXED({cycle_demand}/{shipments},2)&" fits. ","")';
  const parts = [
    'IF({unusable}=1,"Type an order quantity above 0, and a reorder point. ",IF({overtyped}=1,"Overtyped. ",""))',
    ...(inNetwork ? [cycle] : []),
    ...sentences('breaks_limit', limits),
    ...sentences('beyond_model', bounds),
    'IF({disagrees}=1,"The formulas do not give the recommended cost: has an input changed? ","")',
    '{doubts}',
  ];
  return [
    count(
      'unusable',
      'No usable policy?',
      'IF(COUNT({order_quantity},{reorder_point})=2,IF({order_quantity}>0,0,1),1)',
    ),
    count(
      'overtyped',
      'Overtyped?',
      `IF({unusable}=1,1,IF(OR(${moved('order_quantity')},${moved('reorder_point')}),1,0))`,
    ),
    count('disagrees', 'Differs from the plan?', `IF({overtyped}=1,0,IFERROR(IF(${differs},1,0),1))`),
    count('breaks_limit', 'Breaks a limit?', anyOf(limits.map(([when]) => when))),
    count('beyond_model', 'Beyond the model?', anyOf(bounds.map(([when]) => when))),
    count('off_cycle', 'Off the cycle?', anyOf([OFF_CYCLE])),
    count('alarm', 'Faults', `{unusable}+{disagrees}+{breaks_limit}+{beyond_model}${inNetwork ? '+{off_cycle}' : ''}`),
    step('flag', 'Flag', parts.join('&'), ''),
  ];
}
