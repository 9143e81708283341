// The words of headings and of total rows, for lists and histories alike, without their accents.
import type { Cell } from '../cell';
import { unjoined } from './synonyms';
import { wordSet, wordsIn } from './words';

export const DATE_WORDS =
  wordSet(`date dates datum fecha data ds dt time timestamp datetime when orderdate invoicedate saledate
  salesdate shipdate buchungsdatum belegdatum rechnungsdatum yearmonth yearweek yyyymm yyyyww yyyymmdd
  due created posted`);
export const ITEM_WORDS =
  wordSet(`item items sku skus product products part parts partno article material matnr stockcode itemcode
  itemid productid ean upc gtin asin barcode artikel artikelnummer artikelnr materialnummer produkt produit articulo
  producto produto artigo articolo prodotto towar indeks`);
export const IDENTIFIER_WORDS = wordSet(
  'id no nr num nbr number code key ref reference codigo codice kod nummer numero',
);
export const NAME_WORDS = wordSet(
  'name description desc title nazwa bezeichnung designation descripcion nombre omschrijving',
);
/** They can only count things. */
export const COUNT_WORDS =
  wordSet(`quantity quantities qty qnty units pcs pieces menge anzahl stuck quantite qte cantidad
  unidades quantidade qtd qtde quantita qta aantal hoeveelheid stuks ilosc sztuk`);
/** They may be sums of money as well. */
export const SALES_WORDS = wordSet('sales ventes vente ventas venta vendas venda vendite verkoop verkauf sprzedaz');
/** Beside "stock", these still mean what went out. */
export const OUTFLOW_WORDS = wordSet('sold used consumed issued issues shipped distributed dispensed');
export const QUANTITY_WORDS: ReadonlySet<string> = new Set([
  ...COUNT_WORDS,
  ...SALES_WORDS,
  ...OUTFLOW_WORDS,
  ...wordSet(`demand usage consumption volume shipments ordered delivered invoiced absatz verbrauch bedarf demande consommation
    demanda consumo domanda afzet verbruik zuzycie popyt`),
]);
export const AVERAGE_WORDS = wordSet(
  'average avg mean moving rolling amc durchschnitt moyenne promedio media gemiddeld srednia',
);
export const RUNNING_WORDS =
  wordSet(`ytd cumulative cum cumul cumule running accumulated kumuliert acumulado acumulada cumulato
  cumulatief narastajaco`);
/** Figures that are not units sold, whatever else their heading says. */
export const OTHER_FIGURE_WORDS =
  wordSet(`price prices cost costs value revenue turnover profit margin discount tax vat usd eur gbp msrp
  chf dollars money stock inventory hand balance backlog forecast budget plan target return returns returned flag index
  rate pct percent share weight promo promotion holiday temperature lead point rank line received purchased reserved
  cancelled canceled stockout conversion factor preis umsatz wert betrag bestand prix montant precio importe existencias
  preco valor montante estoque saldo prezzo importo giacenza prijs omzet bedrag voorraad cena wartosc zapas`);
export const PRICE_WORDS = wordSet('price rate cost preis prix precio preco prezzo prijs cena');
export const LOCATION_WORDS =
  wordSet(`warehouse whse site plant location loc store shop branch depot dc facility outlet lager
  lagerort werk filiale standort entrepot magasin almacen bodega centro tienda armazem deposito loja filial magazzino
  magazijn locatie vestiging magazyn`);
/** Those that sales are made to or grouped by. Their "type" is no kind of row. */
export const PARTY_WORDS =
  wordSet(`customer client region country city state channel category group family class brand supplier
  vendor rep salesperson payment shipping currency weekday dow district department kunde cliente klant klient`);
/** What sales are recorded by, besides the item. */
export const DIMENSION_WORDS: ReadonlySet<string> = new Set([
  ...LOCATION_WORDS,
  ...PARTY_WORDS,
  ...wordSet(`type invoice order document voucher transaction receipt status note notes memo comment comments remark remarks
    uom unit einheit beleg rechnung auftrag facture commande factura pedido fattura ordine factuur faktura`),
]);
/** A date of these kinds is not the date of a sale. */
export const OTHER_DATE_WORDS = wordSet(
  'cancelled canceled expiry expiration expires updated modified birth launch launched next',
);
export const FILLER_WORDS = wordSet(
  '/ of in on the total net gross actual actuals sum unit calendar fiscal iso start end ending',
);

export const TOTAL_WORDS =
  wordSet(`total totals subtotal subtotals sum summe gesamt gesamtsumme gesamtergebnis zwischensumme
  totale totaal subtotaal eindtotaal totaux totales somme suma soma razem ogołem łacznie`);
/** Rows of a history that are worked out from the others. In a list, "Average" may name a scenario. */
export const STATISTIC_WORDS = wordSet(
  'average avg mean ytd ergebnis result resultat resultado risultato resultaat wynik',
);
export const BESIDE_TOTAL = wordSet('grand sub sous overall general generale geral all of for result');

const KNOWN = new Set(
  [
    DATE_WORDS,
    ITEM_WORDS,
    IDENTIFIER_WORDS,
    NAME_WORDS,
    QUANTITY_WORDS,
    OTHER_FIGURE_WORDS,
    DIMENSION_WORDS,
    TOTAL_WORDS,
  ]
    .flatMap((words) => [...words])
    .concat('each amount net gross delivery ship posting year month week day entry movement'.split(' '))
    .filter((word) => word.length > 2 || word === 'id' || word === 'no'),
);
/** The endings that say what a German or Dutch compound is. */
const COMPOUND = /^(\p{L}{3,})(menge|datum|nummer|preis|wert|betrag|bestand|umsatz|status|einheit|aantal|prijs)$/u;

/** A history's heading as words: "QUANTITYORDERED" is two, and "Order lines/Product" is just the product. */
export function headingWords(cell: Cell): string[] {
  const words = wordsIn(cell).flatMap((word) =>
    word.length < 5 || word.length > 32 ? word : (unjoined(word, KNOWN) ?? COMPOUND.exec(word)?.slice(1) ?? word),
  );
  const rest = words
    .join(' ')
    .replace(/^(?:(?:sales )?(?:order|invoice) )?lines? (?:\/ )?/, '')
    .split(' ');
  return rest.some((word) => ITEM_WORDS.has(word) || QUANTITY_WORDS.has(word)) ? rest : words;
}

const SUPPLIER_WORDS = wordSet(
  'supplier suppliers vendor vendors lieferant fournisseur proveedor fornecedor fornitore leverancier dostawca',
);
const QUALIFIERS = wordSet('main primary preferred default');

export function namesSupplier(heading: Cell): boolean {
  const words = wordsIn(heading);
  const others = words.filter((word) => !SUPPLIER_WORDS.has(word));
  return (
    others.length < words.length &&
    others.every((word) => [IDENTIFIER_WORDS, NAME_WORDS, QUALIFIERS].some((set) => set.has(word)))
  );
}
