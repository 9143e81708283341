import { DEFAULT_CURRENCY } from '../present/sheets/money';

/** Browsers know a user's country, but not its currency. */
// prettier-ignore
const COUNTRIES: Readonly<Record<string, string>> = {
  '€': 'AT BE BG CY DE EE ES FI FR GR HR IE IT LT LU LV MT NL PT SI SK',
  '£': 'GB', '¥': 'JP CN', '₹': 'IN', '₩': 'KR', '₺': 'TR', '₪': 'IL', '₴': 'UA', '₽': 'RU', '฿': 'TH', '₫': 'VN',
  '₱': 'PH', '₦': 'NG', R$: 'BR', kr: 'SE NO DK IS', CHF: 'CH LI', PLN: 'PL', CZK: 'CZ', HUF: 'HU', RON: 'RO',
  ZAR: 'ZA', IDR: 'ID', MYR: 'MY', PKR: 'PK', BDT: 'BD', AED: 'AE', SAR: 'SA', EGP: 'EG', KES: 'KE',
};

/** The currency to suggest for a language tag such as "de-CH". */
export function localCurrency(language: string = navigator.language): string {
  // Some systems add a suffix such as "@posix", which Intl refuses.
  const { region = '' } = new Intl.Locale(/^[a-z]{2,3}(-[a-z]{2}\b)?/i.exec(language)?.[0] ?? 'en').maximize();
  return Object.keys(COUNTRIES).find((sign) => COUNTRIES[sign]!.split(' ').includes(region)) ?? DEFAULT_CURRENCY;
}
