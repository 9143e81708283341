// What exports call the kinds of their rows, and the columns that hold them. The words have no accents.
import { memoize } from '../memoize';
import { isTotalLabel } from '../table/totals';
import { wordSet, wordsOf } from './words';

/**
 * `order`, `shipment` and `invoice` are stages of one sale, and `count` is a key figure in units. `open` is any state of a
 * sale that goes ahead. `stock` is a movement that is no sale, and `figure` is a key figure that is no sale.
 */
export type RowKind =
  'cancelled' | 'figure' | 'stock' | 'return' | 'count' | 'order' | 'shipment' | 'invoice' | 'sale' | 'open' | 'total';

/** The first that fits counts, so a "Purchase return" is no return, and a "Sales receipt" no receipt. */
const KINDS: readonly (readonly [RowKind, RegExp])[] = (
  [
    ['open', 'not non partially partial teilweise'],
    [
      'cancelled',
      `cancel* void* failed rejected declined deleted draft abandoned expired quot* estimate proforma fraud* storn*
      abgelehnt geloscht angebot annul* devis anulad* presupuesto orcamento preventivo geannuleerd offerte anulow*`,
    ],
    [
      'figure',
      `forecast* fcst budget* plan planned target baseline consensus statistical override prognos* prevision* previsao revenue* value amount
      turnover price cost* margin profit balance umsatz wert bestand montant importe valor omzet usd eur gbp`,
    ],
    [
      'stock',
      `purchas* po bill vendor supplier transfer* adjust* adjmt opening closing scrap* write output production internal
      count stocktake einkauf* wareneingang umlager* umbuch* inventur achat* transfert compra* traspaso traslado ajuste
      acquist* trasferiment* rettifica inkoop* zakup* przesuniecie pz mm 101 102 122 301 302 309 311 312 321 551 552 561 562 641 701 702`,
    ],
    [
      'return',
      `return* credit refund* rma reversal gutschrift retour* ruckgabe avoir devol* abono reso resi credito creditnota
      zwrot* korekta 202 262 602 651 653`,
    ],
    [
      'count',
      'units unit quantity qty pieces pcs menge stuck quantite cantidad unidades quantidade quantita aantal ilosc',
    ],
    ['order', 'order orders so auftrag kundenauftrag commande pedido ordine zamowienie'],
    [
      'shipment',
      'shipment* fulfillment fulfilment delivery dispatch lieferung lieferschein livraison albaran entrega consegna levering wz 601',
    ],
    ['invoice', 'invoice* inv rechnung facture factura fatura fattura factuur faktura'],
    [
      'sale',
      `sale* sold customers kunden clients clientes actual* ist demand usage consum* issue* out outbound outgoing verkauf* verbrauch absatz warenausgang
      abgang vente* sortie venta* salida venda* saida vendit* uscita verkoop* sprzedaz rozchod 201 261`,
    ],
    [
      'stock',
      'receipt* received in inbound incoming gr inventory stock zugang eingang entree reception entrada carico ontvangst przyjecie',
    ],
    [
      'open',
      `complete* closed done shipped delivered fulfilled unfulfilled unshipped invoiced billed paid unpaid pending
      process* progress open new confirmed approved authorized released posted hold resolved backorder* active ok success*
      standard regular normal rush express online retail wholesale ready picked packed transit dispatched locked geliefert erledigt abgeschlossen offen bezahlt livre* termine* entregad*
      enviad* entregue pagad* pago completad* concluido consegnato spedito geleverd voltooid zrealizowane`,
    ],
  ] as const
).map(([kind, words]) => [
  kind,
  new RegExp(`(?:^| )(?:${words.trim().split(/\s+/).join('|').replace(/\*/g, '\\p{L}*')})(?: |$)`, 'u'),
]);

const MAX_LENGTH = 48;

export const kindOf = memoize((value): RowKind | 'unknown' => {
  if (value.length > MAX_LENGTH) return 'unknown';
  const words = wordsOf(value).join(' ');
  const kind = KINDS.find(([, pattern]) => pattern.test(words))?.[0];
  return isTotalLabel(value) && kind !== 'count' && kind !== 'sale' ? 'total' : (kind ?? 'unknown');
});

/** A column whose every value is another figure about the same sales. */
export const MEASURE_HEADING =
  /^(?:key figures?|measures?(?: names?)?|metrics?|data(?: field| type)?|values|version|scenario|kennzahl(?:en)?|indicat(?:or|eur)|indicador)$/;
/** A column of movements or documents, by the whole heading or by what its "type" is of. */
export const MOVEMENT_HEADING =
  /^(?:movement|mvt|mv t|bwart|bwa|bewegungsart|belegart|buchungsart|postenart|vorgang|direction|transaction|s \/ h|shkzg|(?:d|dr|debit|soll|in) (?:\/ )?(?:c|cr|credit|haben|out)(?: ind\w*| kennz\w*)?)$/;
/** Where a stock move goes, and where it comes from. */
export const DESTINATION_HEADING = /^(?:to|destination|dest|nach|vers)(?: location)?$|^location dest(?: id)?$/;
export const ORIGIN_HEADING = /^(?:from|source|von|de)(?: location)?$/;
export const MOVEMENT_WORDS =
  wordSet(`transaction trans txn tran entry movement move mvt document doc voucher vch record operation
  picking mouvement movimiento movimento documento boeking ruchu dokumentu`);
export const TYPE_WORDS = wordSet('type kind typ tipo soort rodzaj');
export const STATUS_WORDS = wordSet('status statut etat estado situacao stato');
export const UNIT_HEADING =
  /^(?:(?:base|sales|order|quantity|qty|item) )?(?:uom|um|u \/ m|unit|unit of measure(?: code)?|me|(?:mengen )?einheit|unite|unidad|unidade|unita|eenheid|jednostka|jm)$/;
export const FACTOR_HEADING =
  /conversion|factor|faktor|facteur|fattore|umrechnung|^(?:qty|quantity|units|pcs|pieces) \/ |^(?:pack|case) (?:size|qty)$/;
export const STOCKOUT_HEADING = /stock ?outs?|out of stock|\boos\b|rupture|ruptura|rotura|quiebre|desabasto/;
export const IN_STOCK_HEADING = /^(?:is |was )?(?:in ?stock|available|availability|verfugbar|disponible)(?: flag)?$/;
export const SAYS_NO = /^(?:0|no?|false|nein|non|nao|nee|nie|-)$/i;
