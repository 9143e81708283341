// The words of units, in English, German, French, Spanish, Portuguese, Italian, Dutch and Polish, without accents.
import { byWord, wordSet } from './words';

export type PeriodName = 'year' | 'quarter' | 'month' | 'week' | 'day';

/** A year's days are an input. */
export const PERIODS_PER_YEAR = { year: 1, quarter: 4, month: 12, week: 52 } as const;

export const PERIOD_NOUNS = byWord<PeriodName>([
  [
    'year',
    'year years yr yrs annum jahr jahre jahren an ans annee annees ano anos anno anni jaar jaren rok roku lata lat',
  ],
  [
    'quarter',
    'quarter quarters qtr qtrs quartal quartale trimestre trimestres trimestri kwartaal kwartalen kwartał kwartały kwartal',
  ],
  [
    'month',
    'month months mo mos mon mth mths mnth monat monate monaten mois mes meses mese mesi maand maanden mnd miesiac miesiace miesiecy mies',
  ],
  [
    'week',
    'week weeks wk wks woche wochen wo semaine semaines sem semana semanas settimana settimane sett weken tydzien tygodnie tygodni tydz tyg',
  ],
  ['day', 'day days dy dys tag tage tagen jour jours dia dias giorno giorni gg dag dagen dzien dni'],
]);

/** Nouns for periods that are ordinary words too, and so count for nothing in prose. */
export const OTHER_WORDS_TOO = wordSet('an ans lat mo mon sem tag wo dia');

export const PERIOD_ADJECTIVES = byWord<PeriodName>([
  [
    'year',
    'annual annually annualised annualized yearly pa ltm ttm jahrlich jaehrlich annuel annuelle anual annuale annuo annua jaarlijks rocznie roczny roczne',
  ],
  ['quarter', 'quarterly vierteljahrlich trimestriel trimestrielle trimestral trimestrale kwartalnie kwartalny'],
  [
    'month',
    'monthly monatlich mtl mensuel mensuelle mensual mensal mensile maandelijks miesiecznie miesieczny miesieczne',
  ],
  [
    'week',
    'weekly wkly wochentlich woechentlich hebdomadaire hebdo semanal settimanale wekelijks tygodniowo tygodniowy',
  ],
  [
    'day',
    'daily taglich taeglich quotidien journalier diario diaria giornaliero giornaliera dagelijks dziennie dzienny dzienne',
  ],
]);

/** These are periods only after a stroke or a number, or as the whole unit of a time. */
export const PERIOD_LETTERS = byWord<PeriodName>([
  ['year', 'y a'],
  ['quarter', 'q'],
  ['month', 'm'],
  ['week', 'w'],
  ['day', 'd'],
]);
export const SHORT_TIME_LETTERS = wordSet('h s min mins');

export const WORKING = wordSet(
  'working work business ouvres ouvrables habiles laborables uteis lavorativi robocze roboczych',
);
export const WORKING_DAYS = wordSet('workday workdays wd arbeitstag arbeitstage werktag werktage werkdag werkdagen');

export const CALENDAR = wordSet(
  'calendar kalender calendaires calendario naturales corridos solari kalendarzowe kalendarzowych',
);
export const CALENDAR_DAYS = wordSet('kalendertag kalendertage kalendertagen kalenderdag kalenderdagen');

/** Units that no input can be converted from. */
export const UNCONVERTIBLE =
  wordSet(`hour hours hourly hr hrs minute minutes second seconds sec secs fortnight fortnights
  shift shifts dozen dozens ^`);

/** Periods of no stated length. */
export const VAGUE_PERIODS =
  wordSet(`season seasonal period periods cycle fortnightly biweekly bimonthly semester semiannual
  ytd mtd qtd stunde stunden heure heures hora horas ore uur godzin godziny jan january feb february mar march apr april
  jun june jul july aug august sep sept september oct october nov november dec december`);

export const SCALES = byWord<number>([
  [0.01, 'cent cents pence ¢'],
  [100, 'hundred hundreds'],
  [1e3, 'thousand thousands 000 1000 tsd tausend mille milliers miles milhares migliaia duizend tys'],
  [1e5, 'lakh lakhs'],
  [1e6, 'million millions 000000 1000000 mn mio mln millionen millones milhoes milioni miljoen'],
  [1e7, 'crore crores'],
  [1e9, 'billion billions bn'],
]);

export const TONNES_IN = { g: 1e-6, kg: 1e-3, lb: 0.00045359237, tonne: 1, kilotonne: 1e3, megatonne: 1e6 } as const;
export const MASSES = byWord<keyof typeof TONNES_IN>([
  ['g', 'g gram grams gramme grammes gramm'],
  ['kg', 'kg kgs kilo kilos kilogram kilograms kilogramme kilogrammes kilogramm'],
  ['lb', 'lb lbs'],
  ['tonne', 't mt ton tons tonne tonnes tonnen tonelada toneladas tonnellata tonnellate tony'],
  ['kilotonne', 'kt kilotonne kilotonnes'],
  ['megatonne', 'megatonne megatonnes'],
]);
export const UNCLEAR_MASSES = wordSet('pound pounds megaton shortton');
export const ENERGIES = wordSet('kwh kw mw gw kj mj gj btu');

/** What an item may be counted in, besides a mass. */
export const COUNTS = byWord<string>([
  [
    'unit',
    `unit units u pc pcs pce piece pieces ea each stk stck stuck stueck st unite unites unidad unidades ud uds un
    unidade pecas pz pezzi pezzo stuk stuks szt sztuk sztuki`,
  ],
  ['litre', 'l ltr litre litres liter liters'],
  ['case', 'case cases'],
  ['box', 'box boxes'],
  ['carton', 'carton cartons ctn'],
  ['pack', 'pack packs'],
  ['pallet', 'pallet pallets'],
]);
/** The codes of units of measure, which count only in a column of such units. */
export const UNIT_CODES = byWord<string>([
  ['unit', 'eaches nos no item items und pza pieza piezas pca nr'],
  ['case', 'cs cse ca caja cajas cj caixa cx'],
  ['box', 'bx boite doos scatola'],
  ['carton', 'ct kar karton krt cartone'],
  ['pack', 'pk pak pac pck pkg opak'],
  ['pallet', 'pal pl plt palette palet'],
  ['tonne', 'to'],
]);
export const PIECES_IN = byWord<number>([
  [2, 'pair pairs pr paar paire'],
  [12, 'dozen dozens doz dz dzn dutzend douzaine docena duzia dozzina dozijn tuzin'],
  [100, 'hundred c'],
  [1000, 'thousand th'],
]);
export const PACKS = wordSet('case box carton pack pallet');

/** Measures of a thing's size or state, which are no input's. */
export const OTHER_KINDS =
  wordSet(`cm mm km dm metre metres meter meters inch inches ft feet cbm ml cl gal oz ° volt volts
  watt watts width depth height length diameter weight voltage temperature`);

/** Words that change nothing, in a label or a unit. */
export const FILLERS =
  wordSet(`average avg ave mean expected estimated est typical planned standard in of the a for en em w de al na
  last past next item items product sku quantity qty calendar kalender metric x`);

/** What a cost may be paid for. */
export const OCCASIONS = wordSet(
  'order orders delivery deliveries batch batches setup setups shipment share ratio fraction',
);
