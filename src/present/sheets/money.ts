// Amounts are never converted. The currency only labels them.
import { quoted } from './sheet';

/** The sign in the tables of inputs and outputs, where it stands for any currency. */
export const DEFAULT_CURRENCY = '$';

/**
 * What a model sheet offers. Its units are read with the inputs, so free text such as "k€" would rescale them.
 * Excel allows a list 255 characters.
 */
export const CURRENCIES: readonly string[] =
  `$ € £ ¥ ₹ ₩ ₺ ₪ ₴ ₽ ฿ ₫ ₱ ₦ R$ kr AED ARS AUD BDT CAD CHF CLP CNY COP CZK DKK EGP HKD HUF IDR KES LKR MAD MXN MYR NOK
  NZD PEN PKR PLN QAR RON RSD SAR SEK SGD TWD USD ZAR ¤`.split(/\s+/);

export interface Currency {
  /** A sign or a code, such as "€" or "CHF". */
  readonly currency?: string;
  /** The cell that holds it, for formulas to follow. */
  readonly currencyReference?: string;
}

/** "$/year" gives "€/year". */
export function inCurrency(text: string, currency: string = DEFAULT_CURRENCY): string {
  return text.split(DEFAULT_CURRENCY).join(currency);
}

/** The same for a cell, which follows the currency's own cell if there is one. */
export function currencyLabel(text: string, { currency, currencyReference }: Currency): string | { formula: string } {
  if (!currencyReference || !text.includes(DEFAULT_CURRENCY)) return inCurrency(text, currency);
  const [before = '', after = ''] = text.split(DEFAULT_CURRENCY);
  return { formula: `=${before && `${quoted(before)}&`}${currencyReference}&${quoted(after)}` };
}

/** What stands before an amount: "€", but "CHF ". */
export function moneyPrefix(currency: string = DEFAULT_CURRENCY): string {
  return currency.length > 1 ? `${currency} ` : currency;
}

export function moneyPrefixFormula({ currency, currencyReference: cell }: Currency): string {
  return cell ? `${cell}&IF(LEN(${cell})>1," ","")` : quoted(moneyPrefix(currency));
}
