// Everyday words for the modes of freight, and the units of weight, distance and volume.
import type { FreightMode } from '../../model/freight';
import { MASSES, TONNES_IN } from './units';
import { byWord, wordSet, wordsOf } from './words';

/** Brings a mode's words into those of MODES_BY_WORDS. */
const MODE_WORDS = byWord<string>([
  [
    'truck',
    `truck trucks trucking road lorry lorries hgv haulage ground lkw strasse straße camion route routier carretera
    terrestre strada gomma weg vrachtwagen drogowy rodoviario`,
  ],
  ['shared truck', 'ltl groupage stuckgut'],
  ['whole truck', 'ftl truckload tl komplettladung'],
  ['refrigerated', 'refrigerated reefer chilled frozen'],
  ['rail', 'rail railway railroad train bahn schiene zug ferroviaire tren ferrocarril treno spoor kolej'],
  [
    'sea',
    `sea seafreight ocean ship boat vessel maritime marine fcl lcl see seefracht schiff mer bateau mar maritimo barco
    mare nave zee morski`,
  ],
  ['ferry', 'ferry roro ro fahre'],
  ['air', 'air airfreight plane aeroplane airplane aircraft flight luft luftfracht avion aerien aereo lucht lotniczy'],
  ['van', 'van vans lcv transporter camionnette furgoneta'],
  ['whole', 'whole full dedicated own chartered'],
  ['articulated', 'articulated artic semi trailer sattelzug'],
]);
const MODE_FILLERS = wordSet('by via per / freight cargo transport load haul container shipping deep');

const MODES_BY_WORDS: Readonly<Record<string, FreightMode>> = {
  van: 'van',
  truck: 'truck',
  'shared truck': 'truck',
  'part truck': 'truck',
  'less than truck whole': 'truck',
  'less than truck': 'truck',
  refrigerated: 'refrigerated truck',
  'refrigerated truck': 'refrigerated truck',
  rail: 'rail',
  sea: 'sea',
  ferry: 'ferry',
  air: 'air',
  'air long': 'air',
  'air short': 'short-haul air',
  'van whole': 'whole van',
  'small truck whole': 'whole small truck',
  'medium truck whole': 'whole medium truck',
  'large truck whole': 'whole large truck',
  'truck whole': 'whole articulated truck',
  'articulated whole': 'whole articulated truck',
  'articulated truck whole': 'whole articulated truck',
};
const MODES = new Map(Object.entries(MODES_BY_WORDS));

/** Undefined for two modes at once, such as "sea and rail", as for any other words. */
export function modeNamed(text: string): FreightMode | undefined {
  const words = wordsOf(text.slice(0, 60))
    .filter((word) => !MODE_FILLERS.has(word))
    .flatMap((word) => (MODE_WORDS.get(word) ?? word).split(' '));
  return MODES.get([...new Set(words)].sort().join(' '));
}

const FOOT = 0.3048;

/** For each of the model's units, how many of it a word means. "m3" stands for all ways to write a cubic metre. */
export const MEASURES: ReadonlyMap<string, ReadonlyMap<string, number>> = new Map([
  [
    'tonnes',
    new Map([
      ...[...MASSES].map(([word, mass]) => [word, TONNES_IN[mass]] as const),
      ...byWord([
        [TONNES_IN.lb, 'pound pounds'],
        [TONNES_IN.lb / 16, 'oz ounce ounces'],
      ]),
    ]),
  ],
  [
    'km',
    byWord([
      [1, 'km kms kilometre kilometres kilometer kilometers'],
      [1.609344, 'mi mile miles'],
      [1.852, 'nm nmi'],
    ]),
  ],
  [
    'm³',
    byWord([
      [1, 'm3 cbm'],
      [1e-3, 'l dm3 litre litres liter liters'],
      [1e-6, 'cm3 ml'],
      [FOOT ** 3, 'ft3 cft cuft'],
      [(FOOT / 12) ** 3, 'in3'],
    ]),
  ],
]);

/** The words of a text, with those that make one unit joined. */
export function measureWords(text: string): string[] {
  return wordsOf(text)
    .join(' ')
    .replace(/\b(m|dm|cm|ft|in) (?:\^ )?3\b/g, '$13')
    .replace(/\b(?:cubic|cu) (?:m|metres?|meters?)\b/g, 'm3')
    .replace(/\b(?:cubic|cu) (?:ft|feet|foot)\b/g, 'ft3')
    .replace(/\bnautical miles?\b/g, 'nmi')
    .split(' ')
    .filter(Boolean);
}
