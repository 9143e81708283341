// The words of headings and of total rows, for lists and histories alike, without their accents.
import { wordSet } from './words';

export const DATE_WORDS =
  wordSet(`date dates datum fecha data ds dt time timestamp datetime when orderdate invoicedate saledate
  salesdate shipdate buchungsdatum belegdatum rechnungsdatum yearmonth yearweek yyyymm yyyyww yyyymmdd`);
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
export const QUANTITY_WORDS =
  wordSet(`quantity quantities qty qnty units pcs pieces demand sales sold usage used consumption consumed
  volume shipped shipments ordered delivered invoiced issued issues menge anzahl stuck absatz verbrauch bedarf quantite
  qte ventes demande cantidad unidades ventas demanda consumo quantidade qtd vendas quantita vendite aantal verkoop
  afzet ilosc sprzedaz`);
/** Figures that are not units sold, whatever else their heading says. */
export const OTHER_FIGURE_WORDS =
  wordSet(`price prices cost costs value revenue turnover profit margin discount tax vat usd eur gbp
  chf dollars money stock inventory hand balance backlog forecast budget plan target return returns returned flag index
  rate pct percent share weight promo promotion holiday temperature lead point rank line preis umsatz wert betrag
  bestand prix montant precio importe preco valor prezzo prijs omzet cena wartosc`);
/** What sales are recorded by, besides the item. */
export const DIMENSION_WORDS =
  wordSet(`customer client store shop branch depot dc warehouse site plant location region country city
  state channel category group family class type brand supplier vendor rep salesperson invoice order document
  transaction receipt status note notes comment comments remark remarks uom unit currency weekday dow kunde filiale
  lager einheit cliente`);
export const FILLER_WORDS = wordSet(
  '/ of in on the total net gross actual actuals sum unit calendar fiscal iso start end ending',
);

export const TOTAL_WORDS =
  wordSet(`total totals subtotal subtotals sum summe gesamt gesamtsumme gesamtergebnis zwischensumme
  totale totaal subtotaal eindtotaal totaux totales somme suma soma razem ogołem łacznie`);
/** Rows of a history that are worked out from the others. In a list, "Average" may name a scenario. */
export const STATISTIC_WORDS = wordSet('average avg mean ytd ergebnis');
export const BESIDE_TOTAL = wordSet('grand sub sous overall general generale geral all of for result');
