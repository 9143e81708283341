// A workbook is a zip file of XML parts.
import { Parser } from 'saxen';
import { InputError } from '../../../model/errors';
import { MAX_UNPACKED_BYTES, megabytes } from '../table-file';
import { entriesOf, unpack, type ZipEntry } from './zip';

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
  for (const name in attributes) if (attributes[name]!.includes('&')) attributes[name] = unescape(attributes[name]!);
  return attributes;
}

export class Parts {
  /** By path in lower case. */
  private readonly entries: Map<string, ZipEntry>;

  constructor(zip: Uint8Array) {
    this.entries = new Map(entriesOf(zip).map((entry) => [entry.name.toLowerCase(), entry]));
    if ([...this.entries.values()].reduce((sum, { size }) => sum + size, 0) > MAX_UNPACKED_BYTES) {
      throw new InputError(
        `the workbook unpacks to more than ${megabytes(MAX_UNPACKED_BYTES)}, which is the limit. Save the sheet that you need on its own.`,
      );
    }
  }

  /** 0 where there is no such part. */
  sizeOf(path: string): number {
    return this.entries.get(path.toLowerCase())?.size ?? 0;
  }

  visit(path: string, { open, close, isDone }: Visitor): void {
    const entry = this.entries.get(path.toLowerCase());
    if (!entry) throw new Error(`The part ${path} is missing.`);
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
    for (const piece of unpack(entry)) {
      parser.write(decoder.decode(piece, { stream: true }));
      if (isDone?.()) return;
    }
    parser.end();
    if (depth > 0) throw new Error(`The part ${path} breaks off.`);
  }
}
