// Guesses a legacy code page. Detectors made for prose go by runs of letters, and an item list has too few of those.
// So each candidate decodes the words that are not ASCII, and the reading that is least surprising, in bits, wins.
import { decode } from './decode';

interface Language {
  /** The likeliest first. */
  readonly encodings: readonly string[];
  readonly latin: boolean;
  /** The surprise of one of its letters, in lower case. Undefined for any other character. */
  readonly bitsOf: (letter: string) => number | undefined;
}

/** `letters` are those beyond ASCII, the commonest first. */
const alphabet =
  (letters: string): Language['bitsOf'] =>
  (letter) =>
    letters.includes(letter) ? Math.log2(2 * (letters.indexOf(letter) + 2)) : undefined;

const scripts =
  (...kinds: [RegExp, number][]): Language['bitsOf'] =>
  (letter) =>
    kinds.find(([pattern]) => pattern.test(letter))?.[1];

const latin = (encodings: string[], ...alphabets: string[]): Language[] =>
  alphabets.map((letters) => ({ encodings, latin: true, bitsOf: alphabet(letters) }));

const KANA = /[\u3041-\u30ff]/;
const HAN = /[\u3000-\u303f\u4e00-\u9fff\uff01-\uff5e]/;
const LANGUAGES: readonly Language[] = [
  // French, German, Spanish, Portuguese, Italian, Nordic and Dutch.
  ...latin(
    ['windows-1252', 'cp850', 'macintosh'],
    'éèàêçôâîûùïëœü',
    'üäößé',
    'óíáñéúü',
    'ãçáéíóõêâúôà',
    'àèùòìé',
    'åäøöæé',
    'ëéï',
  ),
  // Polish, Czech and Slovak, Hungarian, Croatian and Slovene, Romanian.
  ...latin(['windows-1250', 'iso-8859-2', 'cp852'], 'łęążóśćńź', 'áíéěýčřžšůúľňťôďóä', 'áéóöőüíúű', 'čšžćđ', 'ăţşîâ'),
  ...latin(['windows-1254'], 'ıüşçğöİ'),
  ...latin(['windows-1257'], 'ėšųžįūąčę', 'āīēšūņļžķčģ'),
  {
    encodings: ['windows-1251', 'koi8-r', 'cp866'],
    latin: false,
    bitsOf: alphabet('оаеинтрслквмпдуяыізбгьчйхжшюцщфэєїъёјљњћђ'),
  },
  { encodings: ['windows-1253'], latin: false, bitsOf: alphabet('αοιετνσρκπςμλάίυηέόδγήωύχθφώβξζψ') },
  { encodings: ['shift_jis'], latin: false, bitsOf: scripts([KANA, 5], [/[\uff61-\uff9f]/, 5.5], [HAN, 9]) },
  { encodings: ['euc-jp'], latin: false, bitsOf: scripts([KANA, 5], [HAN, 9.5]) },
  { encodings: ['euc-kr'], latin: false, bitsOf: scripts([/[\uac00-\ud7a3]/, 8.5]) },
  { encodings: ['gbk', 'big5'], latin: false, bitsOf: scripts([HAN, 9.25]) },
];

const SYMBOLS = '€£¥°µ²³×½¼¾±ºª·–—‘’“”„«»®©™§№…Øø\xa0';
const BITS = { symbol: 3, foreign: 16, misplaced: 6, laterEncoding: 2, notWestern: 1 };
const SAMPLE_WORDS = 500;
const MAX_WORD_BYTES = 100;

const isLetter = (character: string): boolean => /\p{L}/u.test(character);
const isAscii = (character: string): boolean => character < '\x80';

function surpriseOf(word: string, { latin, bitsOf }: Language): number {
  return [...word].reduce((bits, character, index, all) => {
    if (isAscii(character)) return bits;
    const [before = ' ', after = ' '] = [all[index - 1], all[index + 1]];
    const asLetter = bitsOf(character) ?? bitsOf(character.toLowerCase());
    if (asLetter === undefined) {
      if (!SYMBOLS.includes(character)) return bits + BITS.foreign;
      const inWord = (isLetter(after) && !'°µ’“‘„«–\xa0'.includes(character)) || (isLetter(before) && !isAscii(before));
      return bits + BITS.symbol + (inWord ? BITS.misplaced : 0);
    }
    const oddCase = /^(\p{Ll}\p{Lu}.|.\p{Lu}\p{Lu}\p{Ll}|\p{Lu}\p{Ll}\p{Lu})/u.test(before + character + after);
    // Latin accents stand among plain letters, and other scripts among their own.
    const plain = [before, after].filter((each) => /[a-z]/i.test(each)).length;
    const oddCompany = latin ? plain === 0 : plain > 0;
    return bits + asLetter + (oddCase ? BITS.misplaced : 0) + (oddCompany ? BITS.misplaced / (latin ? 2 : 1) : 0);
  }, 0);
}

/** Different words that are not ASCII. No code page has a byte below 64 inside a character, so such bytes part them. */
function sampleOf(bytes: Uint8Array): Uint8Array {
  const words = new Map<string, number[]>();
  for (let start = 0, end = 0, high = false; end <= bytes.length && words.size < SAMPLE_WORDS; end++) {
    const byte = bytes[end] ?? 0;
    if (byte >= 128) high = true;
    if (byte >= 64) continue;
    if (high) {
      const word = [...bytes.subarray(start, Math.min(end, start + MAX_WORD_BYTES)), 32];
      words.set(String.fromCharCode(...word), word);
    }
    start = end + 1;
    high = false;
  }
  return Uint8Array.from([...words.values()].flat());
}

/** The likeliest code page, and a word as it reads in that. */
export function guessCodePage(bytes: Uint8Array): { encoding: string; example: string } {
  const sample = sampleOf(bytes);
  const readings = LANGUAGES.flatMap((language) =>
    language.encodings.map((encoding, rank) => {
      const words = decode(sample, encoding).split(' ');
      const prior = rank * BITS.laterEncoding + (encoding === 'windows-1252' ? 0 : BITS.notWestern);
      return {
        encoding,
        example: words[0]!,
        bits: words.reduce((sum, word) => sum + surpriseOf(word, language), prior),
      };
    }),
  );
  return readings.reduce((best, reading) => (reading.bits < best.bits ? reading : best));
}
