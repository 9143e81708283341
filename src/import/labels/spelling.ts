import { distance } from 'fastest-levenshtein';

const GREEK: Readonly<Record<string, string>> = {
  α: 'alpha',
  γ: 'gamma',
  δ: 'delta',
  '∆': 'delta',
  η: 'eta',
  ν: 'nu',
  ξ: 'xi',
  π: 'pi',
  ρ: 'rho',
  σ: 'sigma',
  τ: 'tau',
};
const MAX_EDITS = 2;
const MIN_LETTERS_FOR_A_GUESS = 5;

export function squeezed(text: string): string {
  return text.normalize('NFKC').replace(/[\s_{}.:=\p{Pd}\p{Cf}]/gu, '');
}

/** The form in which names are compared. */
export function keyOf(text: string): string {
  return squeezed(text)
    .toLowerCase()
    .replace(/[α-ω∆]/g, (letter) => GREEK[letter] ?? letter);
}

/** What a key is a misspelling of, if anything. */
export function nearest<Known>(key: string, known: ReadonlyMap<string, Known>): Known | undefined {
  if (key.length < MIN_LETTERS_FOR_A_GUESS) return undefined;
  let best: Known | undefined;
  let fewest = MAX_EDITS + 1;
  for (const [name, candidate] of known) {
    const edits = Math.abs(name.length - key.length) < fewest ? distance(name, key) : fewest;
    if (edits < fewest) [best, fewest] = [candidate, edits];
  }
  return best;
}

/** One letter wrong, or two swapped. Any more, and a short word is more likely another word. */
export function isSlipFor(word: string, meant: string): boolean {
  if (word === meant || meant.length < 4 || word[0] !== meant[0]) return false;
  const edits = distance(word, meant);
  return edits === 1 || (edits === 2 && [...word].sort().join() === [...meant].sort().join());
}
