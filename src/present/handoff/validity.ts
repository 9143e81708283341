// The rules of model/checks, as conditions in a cell.
import { type AnyInputDefinition, type AnyInputName } from '../../model/inputs';
import { POINT_NUMBERS } from '../../model/inputs/extension-rows';
import { quoted } from '../sheets/sheet';
import type { Side } from './optimiser';

const POINTS = POINT_NUMBERS.map((index) => `[demand_point_${index}]`);
export const HAS_POINTS = `${POINTS.join('+')}>0`;

/** These may be blank where others stand in for them, which the rules below see to. */
const REPLACEABLE: readonly AnyInputName[] = ['demand', 'retailer_holding_cost'];

/** What the inputs of every model must satisfy together. */
export const COMMON_RULES: readonly string[] = [
  `IF(${HAS_POINTS},AND([D]=0,${POINTS.slice(2).join('+')}>0,${POINTS.slice(1)
    .map((point, index) => `OR(${point}>=${POINTS[index]},${POINTS.slice(index + 1).join('+')}=0)`)
    .join(',')}),OR([D]=0,[Δ1]<=[D]))`,
  'OR({demand}=0,[Hb]+[holding_rate]*[unit_price]>0)',
  '{least_order}<={most_order}*(1+1E-12)',
];

/** Whether one input is in its range. Undefined where the side does not use it. */
export function isValid({ name, range, choices, usedBy }: AnyInputDefinition, side: Side): string | undefined {
  const users = usedBy.filter((model) => model.startsWith(side));
  if (users.length === 0) return undefined;
  const value = `[${name}]`;
  if (choices) return `OR(${['', ...choices].map((choice) => `${value}&""=${quoted(choice)}`).join(',')})`;
  const refused = range.refusesZero === 'always' ? side !== 'R' : range.refusesZero === 'inB' && side === 'B';
  const refusesZero = refused && !REPLACEABLE.includes(name);
  const tests = [
    ...(range.min > -Infinity ? [`${value}${refusesZero ? '>' : '>='}${range.min}`] : []),
    ...(range.max < Infinity ? [range.max < 1 ? `${value}<1` : `${value}<=${range.max}`] : []),
    ...(range.whole ? [`${value}=INT(${value})`] : []),
  ];
  const valid = `IF(ISNUMBER(${value}),${tests.length > 0 ? `AND(${tests.join(',')})` : 'TRUE'},${refusesZero ? 'FALSE' : `ISBLANK(${value})`})`;
  return side !== 'R' && users.length === 1 ? `OR({case}<>${users[0]!.slice(1)},${valid})` : valid;
}
