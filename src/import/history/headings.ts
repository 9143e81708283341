// What a column's heading says that it holds.
import type { Period } from '../../demand/series';
import type { Cell } from '../cell';
import { wordSet, wordsOf } from '../vocabulary/words';
import { isYear } from '../../demand/calendar';
import { ANY_PERIOD, folded, PERIOD_BY_WORD } from '../vocabulary/calendar';

const DATE = wordSet(`date dates datum fecha data ds dt time timestamp datetime when orderdate invoicedate saledate
  salesdate shipdate buchungsdatum belegdatum rechnungsdatum yearmonth yearweek yyyymm yyyyww yyyymmdd`);
const ITEM = wordSet(`item items sku skus product products part parts partno article material matnr stockcode itemcode
  itemid productid ean upc gtin asin barcode artikel artikelnummer artikelnr materialnummer produkt produit articulo
  producto produto artigo articolo prodotto towar indeks`);
const IDENTIFIER = wordSet('id no nr num nbr number code key ref reference codigo codice kod nummer numero');
const NAME = wordSet(
  'name description desc title series model bezeichnung designation descripcion nombre omschrijving',
);
const QUANTITY =
  wordSet(`quantity quantities qty qnty units pcs pieces demand sales sold usage used consumption consumed
  volume shipped shipments ordered delivered invoiced issued issues menge anzahl stuck absatz verbrauch bedarf quantite
  qte ventes demande cantidad unidades ventas demanda consumo quantidade qtd vendas quantita vendite aantal verkoop
  afzet ilosc sprzedaz`);
/** Figures that are not units sold, whatever else their heading says. */
const OTHER_FIGURE = wordSet(`price prices cost costs value revenue turnover profit margin discount tax vat usd eur gbp
  chf dollars money stock inventory hand balance backlog forecast budget plan target return returns returned flag index
  rate pct percent share weight promo promotion holiday temperature lead point rank line preis umsatz wert betrag
  bestand prix montant precio importe preco valor prezzo prijs omzet cena wartosc`);
/** What sales are recorded by, besides the item. */
const DIMENSION = wordSet(`customer client store shop branch depot dc warehouse site plant location region country city
  state channel category group family class type brand supplier vendor rep salesperson invoice order document
  transaction receipt status note notes comment comments remark remarks uom unit currency weekday dow kunde filiale
  lager einheit cliente`);
const FILLER = wordSet('/ of in on the total net gross actual actuals sum unit calendar fiscal iso start end ending');
const TOTAL =
  wordSet(`total totals subtotal subtotals sum summe gesamt gesamtsumme gesamtergebnis ergebnis totale totaal
  eindtotaal totaux totales suma razem average avg mean ytd`);
const WITH_TOTAL = wordSet('grand sub overall general generale geral all of result');

export function wordsIn(cell: Cell): string[] {
  return typeof cell === 'string' && cell.length <= 200 ? wordsOf(cell.replace('#', ' no ')) : [];
}

export interface Heading {
  readonly cell: Cell;
  /** 'only' says nothing but time, as "Week no." does; 'partly' is "Order date". */
  readonly time?: 'only' | 'partly';
  readonly period?: Period;
  /** How surely it names the item: 3 for "SKU", 2 for "Product name", 1 for "Code" or "Description", else 0. */
  readonly item: number;
  /** Whether it says more than that, as "Product Alpha" does over the sales of a tall history. */
  readonly namesOneItem: boolean;
  /** 'only' is "Units sold"; 'partly' is "Widget sales". */
  readonly quantity?: 'only' | 'partly';
  /** The same for a price, a customer and the like. */
  readonly other?: 'only' | 'partly';
  /** Whether it speaks of a figure that is not units sold, such as a price. */
  readonly figure: boolean;
}

export function headingOf(cell: Cell): Heading {
  const words = wordsIn(cell);
  const has = (set: ReadonlySet<string>): boolean => words.some((word) => set.has(word));
  const isPeriod = (word: string): boolean => word.length > 1 && (PERIOD_BY_WORD.has(word) || ANY_PERIOD.has(word));
  const isTime = (word: string): boolean => DATE.has(word) || isPeriod(word);
  const isCode = (word: string): boolean => IDENTIFIER.has(word);
  // "Value" by itself may head anything.
  const isFigure = (word: string): boolean =>
    (OTHER_FIGURE.has(word) && words.join() !== 'value') || /[\p{Sc}%]/u.test(word);
  const isOther = (word: string): boolean => isFigure(word) || DIMENSION.has(word) || isCode(word);
  const extent = (is: (word: string) => boolean, beside: (word: string) => boolean): Heading['time'] => {
    if (!words.some(is)) return undefined;
    return words.every((word) => is(word) || FILLER.has(word) || beside(word)) ? 'only' : 'partly';
  };

  const stockCode = words.includes('stock') && words.some(isCode);
  const figure = words.some(isFigure) && !stockCode;
  const counts = has(QUANTITY) || (has(ITEM) && words.includes('count'));
  const money = words.includes('sales') && words.includes('amount');
  // "Sales order" and "Sales date" are no quantities, though "Store sales" is.
  const last = words[words.length - 1] ?? '';
  const aside = isCode(last) || DATE.has(last) || (DIMENSION.has(last) && words[words.length - 2] === 'sales');
  const quantity =
    counts && !figure && !money && !aside
      ? extent(
          (word) => QUANTITY.has(word) || word === 'count',
          (word) => isPeriod(word) || isOther(word) || ITEM.has(word),
        )
      : undefined;
  const periods = words.flatMap((word) => (isPeriod(word) && PERIOD_BY_WORD.get(word)) || []);
  const isItemLike = !figure && !quantity && !has(DIMENSION) && !words.some(isTime);
  const named = has(NAME);
  const weak = words.length > 0 && words.every((word) => NAME.has(word) || isCode(word) || word === 'unique');
  return {
    cell,
    time: quantity || figure ? undefined : periods.length > 1 ? 'partly' : extent(isTime, isCode),
    period: periods.find((period) => period !== 'year') ?? periods[0],
    item: !isItemLike ? 0 : has(ITEM) || stockCode ? (named ? 2 : 3) : Number(weak),
    namesOneItem:
      extent(
        (word) => ITEM.has(word),
        (word) => isCode(word) || NAME.has(word) || word === 'stock',
      ) === 'partly',
    quantity,
    figure,
    other: money
      ? 'only'
      : quantity
        ? undefined
        : extent(isOther, (word) => QUANTITY.has(word) || ITEM.has(word) || NAME.has(word)),
  };
}

/** "Sales Jan 2025" and "Jan-25 (units)" without their words for sales. */
export function withoutQuantityWords(text: string): string {
  return text
    .replace(/\p{L}+/gu, (word) => (QUANTITY.has(folded(word)) || /^actuals?$/i.test(word) ? '' : word))
    .replace(/[()[\]]/g, '')
    .replace(/^[\s_:-]+|[\s_:-]+$/g, '');
}

const TOTAL_WORD = new RegExp(`(?:^|\\P{L})(?:${[...TOTAL].join('|')})(?!\\p{L})`, 'iu');

export function mentionsTotal(cell: Cell): boolean {
  return typeof cell === 'string' && TOTAL_WORD.test(cell);
}

/** "Total", "Grand total" or "Total sales 2024", but not a product called "Total Care". */
export function isTotal(cell: Cell): boolean {
  const isPartOfLabel = (word: string): boolean =>
    [TOTAL, WITH_TOTAL, QUANTITY, ITEM].some((set) => set.has(word)) ||
    isYear(Number(word)) ||
    (word.length > 1 && PERIOD_BY_WORD.has(word));
  return mentionsTotal(cell) && wordsIn(cell).every(isPartOfLabel);
}
