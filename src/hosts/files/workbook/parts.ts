// A workbook is a zip file of XML parts.
import { unzipSync } from 'fflate';
import { Parser } from 'saxen';
import { InputError } from '../../../model/errors';
import { MAX_UNPACKED_BYTES, megabytes } from '../table-file';

const PIECE_BYTES = 256 * 1024;

export type Attributes = Readonly<Record<string, string | undefined>>;

/** Elements go by their names without a prefix, since writers differ in that. */
export interface Visitor {
  readonly open?: (name: string, attributes: () => Attributes) => void;
  /** `text` is what stands between the last tag and this one. */
  readonly close?: (name: string, text: string) => void;
  readonly isDone?: () => boolean;
}

const localName = (name: string): string => name.slice(name.indexOf(':') + 1);

function unescaped(attributes: Record<string, string>, unescape: (text: string) => string): Attributes {
  for (const name in attributes) attributes[name] = unescape(attributes[name]!);
  return attributes;
}

export class Parts {
  /** Unpacked, by path in lower case. A part that outgrows its stated size is cut off there. */
  private readonly sizes = new Map<string, number>();

  constructor(private readonly zip: Uint8Array) {
    unzipSync(zip, { filter: ({ name, originalSize }) => !this.sizes.set(name.toLowerCase(), originalSize) });
    if ([...this.sizes.values()].reduce((sum, size) => sum + size, 0) > MAX_UNPACKED_BYTES) {
      throw new InputError(
        `the workbook unpacks to more than ${megabytes(MAX_UNPACKED_BYTES)}, which is the limit. Save the sheet that you need on its own.`,
      );
    }
  }

  /** 0 where there is no such part. */
  sizeOf(path: string): number {
    return this.sizes.get(path.toLowerCase()) ?? 0;
  }

  visit(path: string, { open, close, isDone }: Visitor): void {
    const [bytes] = Object.values(
      unzipSync(this.zip, { filter: ({ name }) => name.toLowerCase() === path.toLowerCase() }),
    );
    if (!bytes) throw new Error(`The part ${path} is missing.`);
    let text = '';
    let depth = 0;
    const parser = new Parser()
      .on('openTag', (name, attributes, unescape) => {
        text = '';
        depth++;
        open?.(localName(name), () => unescaped(attributes(), unescape));
      })
      .on('text', (piece, unescape) => (text += unescape(piece)))
      .on('cdata', (piece) => (text += piece))
      .on('closeTag', (name) => {
        depth--;
        close?.(localName(name), text);
      });
    const decoder = new TextDecoder();
    for (let start = 0; start < bytes.length; start += PIECE_BYTES) {
      if (isDone?.()) return;
      parser.write(decoder.decode(bytes.subarray(start, start + PIECE_BYTES), { stream: true }));
    }
    parser.end();
    if (depth > 0) throw new Error(`The part ${path} breaks off.`);
  }
}
