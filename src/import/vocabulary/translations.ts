// The words of an item list in German, French, Spanish, Portuguese, Italian, Dutch and Polish, and the short forms and
// field names of ERP systems, each under the English that it stands for. They have no accents, and hyphens join a phrase.
import { byWord, wordSet } from './words';

export const TRANSLATIONS = byWord<string>([
  // Demand
  [
    'demand',
    `bedarf nachfrage demande besoin besoins demanda necesidad necessidade procura domanda fabbisogno vraag behoefte
    popyt popytu zapotrzebowanie zapotrzebowania requirement requirements`,
  ],
  ['usage', 'verbrauch consommation conso consumo consumi verbruik zuzycie zuzycia'],
  ['forecast', 'prognose prevision previsions pronostico previsao previsione voorspelling prognoza'],
  ['sale quantity', 'absatz afzet'],
  ['sale', 'verkauf vk vente ventes venta ventas venda vendas vendita vendite verkoop sprzedaz sprzedazy'],
  ['sold', 'verkauft verkaufte vendu vendus vendues vendida vendidas vendidos venduto vendute verkocht sprzedane'],
  ['revenue', 'umsatz omzet fatturato faturamento facturacion'],
  [
    'sd',
    `standardabweichung stdabw abweichung ecart-type desviacion desviacion-tipica desvio deviazione scarto-quadratico
    standaardafwijking standaarddeviatie afwijking odchylenie`,
  ],
  ['standard', 'estandar padrao standaard standardowe standardowy standardowa'],
  ['variation', 'variations variacion variacao variazione variatie zmiennosc zmiennosci schwankung streuung spreiding'],
  ['cv', 'cov co-v rsd'],
  ['putaway', 'put-away dock-to-stock einlagerung'],
  ['variability', 'variabilitat variabilite variabilidad variabilidade variabilita variabiliteit'],
  ['volatility', 'volatilitat volatilite volatilidad volatilidade volatilita volatiliteit'],
  ['coefficient', 'koeffizient coeficiente coefficiente wspolczynnik coeff coef'],
  ['annual', 'jahres jahrliche jahrlicher annuels annuelles anuales anuais annuali annui jaarlijkse roczna rocznego'],
  ['monthly', 'monats monatliche monatlicher mensuels mensuelles mensuales mensais mensili maandelijkse miesieczna'],
  [
    'weekly',
    'wochentliche wochentlicher hebdomadaires semanales semanais settimanali wekelijkse tygodniowe tygodniowa',
  ],
  ['daily', 'tages tagliche taglicher quotidienne journaliere diarias diarios giornalieri dagelijkse dzienna'],
  [
    'average',
    `durchschnitt durchschnittlich durchschnittliche durchschnittlicher durchschn mittlere mittlerer moyen moyenne medio
    media promedio gemiddeld gemiddelde sredni srednia srednie`,
  ],

  // Prices and costs
  ['price', 'preis prix precio preco prezzo prijs cena ceny'],
  ['cost', 'kosten kost cout couts frais coste costes costo costos custo custos costi koszt koszty kosztu'],
  [
    'purchase',
    `einkauf ek beschaffung achat achats compra compras acquisto acquisti inkoop aankoop zakup zakupu purch purchased
    procurement`,
  ],
  ['purchase price', 'einstandspreis prix-de-revient pa-ht'],
  ['moving average price', 'verpr gleitender-preis gld-preis pmp pump cump'],
  ['standard cost', 'stprs'],
  ['moving', 'gleitend gleitender movil movel'],
  ['unit price', 'einzelpreis pu'],
  ['/ unit', 'unitaire unitario unitaria jednostkowa jednostkowy eenheids'],
  ['unit', 'einheit unita eenheid jednostka jednostki jednostke unidades'],
  [
    'pricing unit',
    'preiseinheit peinh pe unite-de-prix unidad-de-precio unidade-de-preco unita-di-prezzo prijseenheid jednostka-ceny jednostka-cenowa',
  ],
  ['net', 'netto neto liquido ht'],
  ['value', 'wert valeur valor valore waarde wartosc montant importe importo betrag bedrag kwota'],
  ['holding cost', 'lagerkosten voorraadkosten opslagkosten'],
  [
    'holding',
    `lagerhaltung possession stockage almacenamiento almacenaje mantenimiento armazenagem manutencao posse mantenimento
    stoccaggio magazynowania utrzymania`,
  ],
  ['fixed', 'fixe fix fijo fixo fisso vaste staly'],
  ['rate', 'satz taux tasa taxa tasso stopa'],
  ['service', 'servicio servico servizio obslugi obslugi-klienta'],
  ['service level', 'lieferbereitschaft lieferbereitschaftsgrad taux-de-service'],
  ['level', 'grad niveau nivel livello graad poziom'],
  ['target', 'ziel soll cible objectif objetivo alvo obiettivo doel docelowy'],

  // Orders
  [
    'order',
    'bestell bestellung bestellungen commande commandes cde pedido pedidos orden ordenes encomenda encomendas ordine ordini bestel bestelling bestellingen zamowienie zamowienia zamowien',
  ],
  ['ordering', 'passation ordinazione zamawiania'],
  [
    'on order',
    `bestellbestand bestellt bestellte in-bestellung en-commande commandee commandees en-pedido em-pedido encomendado
    encomendada in-ordine ordinato ordinata besteld in-bestelling zamowione zamowiona zamowiono`,
  ],
  [
    'incoming',
    'zulauf attendu a-recevoir entrant entrante /-recibir pendiente-de-recibir a-receber in-arrivo inkomend',
  ],
  [
    'open',
    'offen offene offener en-cours abierto abiertos pendiente pendientes aberto abertos pendente pendentes aperti aperto open openstaand openstaande otwarte',
  ],
  ['transit', 'unterwegs transito onderweg w-drodze tranzyt tranzycie en-camino intransit trame'],
  ['transfer', 'umlagerung transfert traslado transferencia trasferimento transfers transf'],
  ['customer order', 'kundenauftrag kundenauftrage auftragsbestand verkooporder verkooporders'],
  ['customer', 'kunde kunden client clients cliente clientes clienti klant klanten klienta klientow'],
  [
    'supplier',
    'lieferant lieferanten fournisseur proveedor fornecedor fornitore leverancier dostawca dostawcy vendors suppliers',
  ],
  [
    'quantity',
    'menge anzahl quantite quantites qte cantidad cant quantidade qtd qtde quantita qta aantal hoeveelheid ilosc ilosci',
  ],
  ['min', 'mindest minimale minimal minimo minima minimalna minimalny minimalne mini'],
  ['max', 'hochst maximale maximal maximo maxima massimo massima maksymalna maksymalny maxi'],
  ['min order', 'mindestabnahme minimale-afname mindestauftrag'],
  ['min order value', 'mov'],
  ['lot', 'los lote lotto partia partii'],
  ['size', 'grosse taille tamano tamanho dimensione grootte wielkosc'],
  ['min lot size', 'bstmi'],
  ['max lot size', 'bstma'],
  ['rounding value', 'bstrf'],
  ['rounding', 'rundung arrondi redondeo arredondamento arrotondamento afronding zaokraglenia'],
  ['multiple', 'vielfaches multiplo veelvoud wielokrotnosc'],
  [
    'pack size',
    `verpackungseinheit vpe gebinde gebindegrosse colisage conditionnement pcb verpakkingseenheid opakowanie-zbiorcze
    ilosc-w-opakowaniu`,
  ],
  ['pack', 'packung verpackung paquete embalaje embalagem confezione imballo verpakking opakowanie opakowaniu colis'],
  ['case', 'karton caja caixa cartone scatola doos'],

  // Time
  [
    'lead time',
    `lieferzeit lieferfrist wiederbeschaffungszeit wbz beschaffungszeit vorlaufzeit delai delais plazo prazo levertijd
    levertermijn doorlooptijd czas-realizacji`,
  ],
  ['planned delivery time', 'planlieferzeit plifz pdt plnd-delivery-time pl-deliv-time'],
  ['gr processing time', 'webaz'],
  ['gr', 'we'],
  ['time', 'zeit dauer temps duree tiempo tempo tempi tijd czas duration'],
  ['delivery', 'liefer lieferung livraison entrega consegna levering dostawa dostawy deliv'],
  [
    'replenishment',
    `appro approvisionnement reapprovisionnement aprovisionamiento reposicion reposicao ressuprimento
    approvvigionamento repl`,
  ],
  [
    'processing',
    'bearbeitung traitement tratamiento procesamiento processamento elaborazione verwerking przetwarzania',
  ],
  ['receipt', 'wareneingang reception recepcion recebimento rececao ricevimento ontvangst przyjecia'],
  ['transport', 'transporte trasporto transportu versand envio expedition spedizione'],
  [
    'production',
    'produktion fertigung fabrication produccion fabricacion producao produzione productie produkcji prod',
  ],
  ['customs', 'zoll douane aduana alfandega dogana odprawy'],
  ['inspection', 'prufung pruf inspeccion inspecao ispezione collaudo keuring kontroli controle insp'],
  ['quality', 'qualitat qualite calidad qualidade qualita kwaliteit jakosci qual'],
  ['safety', 'sicherheit securite seguridad seguranca sicurezza veiligheid bezpieczenstwa security'],
  [
    'shelf life',
    `haltbarkeit haltbarkeitsdauer mindesthaltbarkeit mhdhb duree-de-vie duree-de-conservation vida-util vida-de-anaquel
    prazo-de-validade validade durata-di-conservazione vita-utile houdbaarheid okres-przydatnosci termin-przydatnosci
    trwalosc product-life storage-life max-age max-storage-period use-within okres-waznosci expiration-calculation`,
  ],
  [
    'expiry',
    `expiration expires mhd verfall ablauf dlc dluo ddm peremption caducidad vencimiento vencimento scadenza tht verval
    waznosci best-before use-by sell-by bbd sled-/-bbd`,
  ],
  ['date', 'datum fecha data'],

  // Stock
  [
    'stock',
    'bestand saldo stan existencia existencias inventario estoque giacenza giacenze scorta scorte esistenza voorraad zapas zapasu zapasy',
  ],
  [
    'on hand',
    'auf-lager lagerbestand istbestand op-voorraad stan-magazynowy stan-magazynu stan-zapasu na-stanie a-mano em-maos',
  ],
  ['in stock', 'en-stock em-estoque em-stock a-magazzino'],
  ['current', 'aktuell aktueller actuel atual attuale huidige aktualny'],
  ['physical', 'physisch physischer physique fisico fisica fysiek fysieke'],
  ['unrestricted', 'frei-verwendbar frei-verwendbarer labst libre-utilizacion utilisation-libre utilizacao-livre'],
  [
    'available',
    'verfugbar verfugbare verfugbarer disponible disponibles dispo disponivel disponibile disponibilita beschikbaar beschikbare vrije dostepne dostepna dostepny avail',
  ],
  [
    'reserved',
    `reserviert reservierte reservierter reservierung reservierungen reserve reservee reservees reserves reservado
    reservada reservados reservadas riservato riservata prenotato gereserveerd gereserveerde zarezerwowane zarezerwowana
    zarezerwowany rezerwacja rezerwacje reservation reservations rsvd res-qty`,
  ],
  [
    'allocated',
    'zugeteilt zugeordnet alloue allouee affecte asignado asignada alocado alocada allocato toegewezen alloc allocation allocations',
  ],
  ['committed', 'comprometido comprometida empenhado impegnato impegnata'],
  [
    'backorder',
    'ruckstand ruckstande reliquat reliquats arretrato nalevering zalegle backorders backordered back-order back-orders back-ordered',
  ],
  ['outgoing', 'ausgehend sortant saliente in-uscita uitgaand'],
  ['quarantine', 'quarantane quarantaine cuarentena quarentena quarantena kwarantanna quarantined'],
  ['blocked stock', 'sperrbestand speme'],
  ['total', 'gesamt totale totaal calkowity razem tot'],

  // Units of measure
  [
    'uom',
    `unit-of-measure units-of-measure u-/-m um mengeneinheit me unite-de-mesure unidad-de-medida unidade-de-medida
    unita-di-misura udm maateenheid jednostka-miary jm`,
  ],
  ['base uom', 'meins bme bun'],
  ['order uom', 'bstme oun'],
  ['base', 'basis podstawowa'],
  ['conversion', 'umrechnung umrez conversao conversione omreken omrekening przelicznik conv'],
  ['factor', 'faktor facteur fator fattore'],

  // Whether an item is still bought
  [
    'discontinued',
    `auslauf auslaufartikel auslaufend ausgelaufen ausgelistet eingestellt abgekundigt arrete arretee abandonne
    fin-de-vie fin-de-serie descatalogado descatalogada descontinuado descontinuada discontinuado baja fora-de-linha
    fuori-produzione fuori-catalogo dismesso cessato in-esaurimento vervallen uitlopend uitloop uit-assortiment wycofany
    wycofane wycofana obsolete obsolet obsoleto obsoleta veraltet disc discont eol end-of-life phase-out phased-out phasing-out
    phaseout run-out runout delisted retired withdrawn superseded archived archiviert archive archivado arquivado
    archiviato gearchiveerd do-not-order do-not-reorder do-not-buy no-reorder dnr`,
  ],
  [
    'deleted',
    'deletion loschvormerkung loschkennzeichen geloscht lvorm df supprime eliminado borrado excluido cancellato verwijderd usuniety',
  ],
  [
    'blocked',
    'block gesperrt gesperrter sperre bloque bloquee bloqueado bloqueada bloqueo bloqueio bloccato blocco geblokkeerd zablokowany zablokowane blokada',
  ],
  ['inactive', 'inaktiv inactif inactivo inactiva inativo inativa inattivo inactief nieaktywny nieaktywna disabled'],
  ['active', 'aktiv actif activo activa ativo ativa attivo actief aktywny aktywna enabled'],
  ['not', 'nicht non nao niet nie'],
  ['status', 'statut etat estado estatus situacao stato mmsta mstae'],
  ['lifecycle', 'life-cycle lebenszyklus cycle-de-vie ciclo-de-vida ciclo-di-vita levenscyclus'],
  [
    'item',
    'artikel article articulo artigo articolo material matl produkt produit producto produto prodotto towaru produktu',
  ],

  // Carbon
  [
    'carbon',
    'emission emissions emissionen emisiones emissoes emissioni emissie uitstoot emisja emisje ghg thg gwp pcf carbone carbono carbonio weglowy',
  ],
  ['footprint', 'fussabdruck empreinte huella pegada impronta voetafdruk slad'],
]);

/** Articles and prepositions, which say nothing in a heading. */
export const LINKING_WORDS = wordSet('de del della dell di da do du des der la le el d l van im a au al dla');

export const YES_WORDS = wordSet(
  'yes y true t x 1 -1 ja j oui si sim s tak wahr vrai verdadero verdadeiro vero waar prawda',
);
export const NO_WORDS = wordSet('no n false f 0 - nein non nao nee nie falsch faux falso onwaar falsz');

/** In English, the statuses of an item that is no longer bought, and of one that is. */
export const STOPPED_WORDS = wordSet('discontinued deleted blocked inactive');
export const CURRENT_WORDS =
  wordSet(`active new current live ok okay normal standard regular released approved open available stock stocked core
  seasonal launch growth mature low high critical reorder order ordered backorder overstock overstocked excess healthy
  good slow fast published listed neu nouveau nuevo novo nuovo nieuw nowy freigegeben vigente`);
