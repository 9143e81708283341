// A number's format counts where it changes the meaning: in a date, a percentage, and a code such as 00123.
import { DAY_MILLISECONDS, SERIAL_OF_DAY_ZERO } from '../../../demand/calendar';

export type NumberReading = (value: number) => number | string | Date;

const DATE_FORMAT_IDS = [
  [14, 22],
  [27, 36],
  [45, 47],
  [50, 58],
].flatMap(([from = 0, to = 0]) => Array.from({ length: to - from + 1 }, (_, index) => from + index));

/** The formats that files name by number alone, as far as they count here. */
export const BUILT_IN_FORMATS: Readonly<Record<number, string>> = {
  9: '0%',
  10: '0.00%',
  ...Object.fromEntries(DATE_FORMAT_IDS.map((id) => [id, 'yyyy-mm-dd'])),
};

const TOKEN = /"[^"]*"|\[[^\]]*\]|[\\_*].|General|./gi;
const DAYS_TO_1904 = 1462;
/** 31 December 9999. */
const LAST_SERIAL = 2_958_465;

function dateOf(serial: number, from1904: boolean): Date | number {
  if (serial < 0 || serial > LAST_SERIAL) return serial;
  // Excel counts a 29 February 1900 that never was.
  const days = from1904 ? serial + DAYS_TO_1904 : serial < 60 ? serial + 1 : serial;
  return new Date(Math.round((days - SERIAL_OF_DAY_ZERO) * DAY_MILLISECONDS));
}

/** The decimal point is moved in the text, because multiplying by 100 would change the last digits. */
function percentage(value: number): string {
  const [digits = '', exponent = ''] = value.toExponential().split('e');
  const shifted = String(Number(`${digits}e${Number(exponent) + 2}`));
  // Exactly three decimals could be taken for a group of thousands.
  return `${shifted.replace(/^-?[1-9]\d{0,2}\.\d{3}$/, '$&0')}%`;
}

function literalOf(token: string): string {
  return /^[[_*]/.test(token) ? '' : token.replace(/^\\|^"|"$/g, '');
}

/** A whole number as a format such as 00000 or "A-"000-00 shows it. */
function codeOf(value: number, tokens: readonly string[]): string | number {
  if (!Number.isSafeInteger(value) || value <= 0) return value;
  const places = tokens.filter((token) => token === '0').length;
  const digits = [...String(value).padStart(places, '0')];
  const first = tokens.indexOf('0');
  const code = tokens
    .map((token, index) =>
      token === '0' ? digits.splice(0, index === first ? digits.length - places + 1 : 1).join('') : literalOf(token),
    )
    .join('');
  return code === String(value) ? value : code;
}

export function readingOf(format: string, from1904: boolean): NumberReading {
  const all: string[] = format.match(TOKEN) ?? [];
  const tokens = all.includes(';') ? all.slice(0, all.indexOf(';')) : all;
  const signs = tokens.filter((token) => token.length === 1 || /^\[(h+|m+|s+)\]$/i.test(token)).join('');
  if (/[ymdhs]/i.test(signs) && !/[#?]|^[^s]*0/i.test(signs)) return (value) => dateOf(value, from1904);
  if (signs.includes('%')) return percentage;
  if (/0.*0/.test(signs) && !/[#?.,/e]/i.test(signs)) return (value) => codeOf(value, tokens);
  return (value) => value;
}
