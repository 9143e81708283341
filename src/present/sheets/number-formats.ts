import { type AnyInputName, INPUT } from '../../model/inputs';
import { OUTPUT, type OutputName } from '../../model/outputs';
import { inCurrency } from './money';

export const MONEY = '#,##0.00';
export const WHOLE = '#,##0';
export const PERCENT = '0.0%';
export const STEP = '+0%;-0%;0%';
export const MONEY_CHANGE = '+#,##0.00;-#,##0.00;0.00';

const BY_UNIT: Readonly<Record<string, string>> = {
  '$/year': MONEY,
  '$/unit': MONEY,
  $: MONEY,
  units: '#,##0.0',
  'units/year': '#,##0.0',
  'per batch': '0',
  'std devs': '0.000',
  years: '0.0000',
  days: '#,##0.0',
  'per year': '#,##0.0',
  option: '0',
  share: '0.00%',
  'tonnes/year': MONEY,
};

/** Undefined for text. */
export function outputFormat(name: OutputName): string | undefined {
  return BY_UNIT[OUTPUT[name].unit];
}

/** Inputs span too many magnitudes for fixed decimals, so they show as typed. */
export function inputFormat(name: AnyInputName): string {
  return ['share', 'per year'].includes(INPUT[name].unit) ? PERCENT : 'General';
}

export function withUnit({ label, unit }: { label: string; unit: string }, currency?: string): string {
  return `${label} (${inCurrency(unit, currency)})`;
}
