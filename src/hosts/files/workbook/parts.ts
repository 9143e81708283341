// A workbook is a zip file of XML parts.
import { Parser } from 'saxen';
import { InputError, invalid } from '../../../model/errors';
import { limitCells, MAX_FILE_CELLS, MAX_UNPACKED_BYTES, MEGABYTE } from '../table-file';
import { type Measure, measure } from './measure';
import { withoutReferences } from './strings';
import { entriesOf, unpack, type ZipEntry } from './zip';

export type Attributes = Readonly<Record<string, string | undefined>>;

/** Elements go by their names without a prefix, since writers differ in that. */
export interface Visitor {
  readonly open?: (name: string, attributes: () => Attributes) => void;
  /** `text` is what stands between the last tag and this one. */
  readonly close?: (name: string, text: string) => void;
  readonly isDone?: () => boolean;
}

/** So much XML is parsed in about a second, whatever it holds. */
const QUICK_BYTES = 16 * MEGABYTE;
/** Real sheets pack ten- to fortyfold. One that packs this well may be mostly padding. */
const DENSE_RATIO = 100;
/** A cell's XML seldom takes a tenth of this. */
const BYTES_PER_VALUE = 1000;
/** No tag or text is this long: a cell holds 32,767 characters. The parser would copy it again with every piece. */
const MAX_TOKEN_BYTES = 8 * MEGABYTE;

const paddingIn = ({ bytes, values }: Measure): number => Math.max(0, bytes - values * BYTES_PER_VALUE);

const padded = ({ name, size }: ZipEntry): InputError => invalid('workbook-padded', name, size);

const localName = (name: string): string => name.slice(name.indexOf(':') + 1);

function unescaped(attributes: Record<string, string>): Attributes {
  for (const name in attributes) attributes[name] = withoutReferences(attributes[name]!);
  return attributes;
}

export class Parts {
  /** By path in lower case. */
  private readonly entries: Map<string, ZipEntry>;
  private readonly measures = new Map<ZipEntry, Measure>();
  /** Over all the parts that have been measured. */
  private padding = 0;

  constructor(zip: Uint8Array) {
    this.entries = new Map(entriesOf(zip).map((entry) => [entry.name.toLowerCase(), entry]));
    if ([...this.entries.values()].reduce((sum, { size }) => sum + size, 0) > MAX_UNPACKED_BYTES) {
      throw invalid('workbook-too-large', MAX_UNPACKED_BYTES);
    }
  }

  /** 0 where there is no such part. */
  sizeOf(path: string): number {
    return this.entries.get(path.toLowerCase())?.size ?? 0;
  }

  /** Refuses a large part that is past the limit on cells, before the long work of parsing it. */
  limitCellsIn(path: string, sheet?: string): void {
    const entry = this.entryAt(path);
    if (entry.size <= QUICK_BYTES) return;
    const { cells, values } = this.measured(entry);
    limitCells(Math.max(cells, values), sheet);
  }

  visit(path: string, { open, close, isDone }: Visitor): void {
    const entry = this.entryAt(path);
    if (entry.size > DENSE_RATIO * entry.data.length) this.measured(entry);
    let sinceTag = 0;
    let text = '';
    let depth = 0;
    const parser = new Parser()
      .on('openTag', (name, attributes) => {
        text = '';
        sinceTag = 0;
        depth++;
        open?.(localName(name), () => unescaped(attributes()));
      })
      .on('text', (piece) => (text += withoutReferences(piece)))
      .on('cdata', (piece) => (text += piece))
      .on('closeTag', (name) => {
        depth--;
        close?.(localName(name), text);
      });
    const decoder = new TextDecoder();
    for (const piece of unpack(entry)) {
      sinceTag += piece.length;
      parser.write(decoder.decode(piece, { stream: true }));
      if (sinceTag > MAX_TOKEN_BYTES) throw padded(entry);
      if (isDone?.()) return;
    }
    parser.end();
    if (depth > 0) throw new Error(`The part ${path} breaks off.`);
  }

  private entryAt(path: string): ZipEntry {
    const entry = this.entries.get(path.toLowerCase());
    if (!entry) throw new Error(`The part ${path} is missing.`);
    return entry;
  }

  /** Refuses a dense part that holds next to nothing. */
  private measured(entry: ZipEntry): Measure {
    const known = this.measures.get(entry);
    if (known) return known;
    const isDense = entry.size > DENSE_RATIO * entry.data.length;
    const isPadded = (soFar: Measure): boolean => isDense && this.padding + paddingIn(soFar) > QUICK_BYTES;
    const found = measure(
      unpack(entry),
      (soFar) => isPadded(soFar) || Math.max(soFar.cells, soFar.values) > MAX_FILE_CELLS,
    );
    if (isPadded(found)) throw padded(entry);
    if (isDense) this.padding += paddingIn(found);
    this.measures.set(entry, found);
    return found;
  }
}
