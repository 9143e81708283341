// A quick pass over a part's bytes, many times faster than parsing it, so that a part past a limit is refused at once.

const codeOf = (letter: string): number => letter.charCodeAt(0);
const [OPEN, CLOSE, COLON, SPACE] = [codeOf('<'), codeOf('>'), codeOf(':'), codeOf(' ')];
const [EQUALS, SLASH, LOWER_A, UPPER_A] = [codeOf('='), codeOf('/'), codeOf('a'), codeOf('A')];

const KEY_BITS = 0xffffff;
/** The last three letters of a name as one number. */
const keyOf = (name: string): number => [...name].reduce((key, letter) => (key << 8) | codeOf(letter), 0);
const [ROW, CELL, VALUE, FORMULA, INLINE, SHARED, ADDRESS] = ['row', 'c', 'v', 'f', 'is', 'si', 'r'].map(keyOf);

/** Where in the XML the next byte stands. */
const [IN_TEXT, IN_NAME, IN_ATTRIBUTES, BEFORE_ADDRESS, IN_ADDRESS] = [0, 1, 2, 3, 4];

export interface Measure {
  /** How many have been read. */
  readonly bytes: number;
  /** The cells that hold something, or the shared strings. */
  readonly values: number;
  /** The cells that a sheet's rows span, each row as far as its last value. */
  readonly cells: number;
}

class Scanner implements Measure {
  bytes = 0;
  values = 0;
  cells = 0;
  private state = IN_TEXT;
  private key = 0;
  private column = 0;
  private lastFilled = 0;

  read(piece: Uint8Array): void {
    const { length } = piece;
    let { state, key, column, lastFilled, values, cells } = this;
    for (let at = 0; at < length; at++) {
      if (state === IN_TEXT) {
        while (at < length && piece[at] !== OPEN) at++;
        if (at < length && piece[at + 1] !== SLASH) state = IN_NAME;
        key = 0;
        continue;
      }
      const byte = piece[at]!;
      if (state === IN_NAME) {
        if (byte > SPACE && byte !== CLOSE && byte !== SLASH) {
          key = byte === COLON ? 0 : ((key << 8) | byte) & KEY_BITS;
          continue;
        }
        state = key === CELL && byte <= SPACE ? IN_ATTRIBUTES : IN_TEXT;
        if (key === CELL) column++;
        else if (key === ROW) column = lastFilled = 0;
        else if (key === SHARED) values++;
        else if ((key === VALUE || key === FORMULA || key === INLINE) && column > lastFilled) {
          cells += column - lastFilled;
          lastFilled = column;
          values++;
        }
        key = 0;
      } else if (state === IN_ATTRIBUTES) {
        if (byte === CLOSE) state = IN_TEXT;
        else if (byte === EQUALS && key === ADDRESS) state = BEFORE_ADDRESS;
        key = byte >= LOWER_A ? ((key << 8) | byte) & KEY_BITS : 0;
      } else if (state === BEFORE_ADDRESS) {
        state = IN_ADDRESS;
        column = 0;
      } else if (byte >= UPPER_A) column = 26 * column + (byte & 31);
      else state = IN_TEXT;
    }
    Object.assign(this, { state, key, column, lastFilled, values, cells, bytes: this.bytes + length });
  }
}

/** Reads until the pieces end, or `isEnough`. */
export function measure(pieces: Iterable<Uint8Array>, isEnough: (soFar: Measure) => boolean): Measure {
  const scanner = new Scanner();
  for (const piece of pieces) {
    scanner.read(piece);
    if (isEnough(scanner)) break;
  }
  return scanner;
}
