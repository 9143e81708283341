import { invalid } from '../../../model/errors';
import { referenceIn } from '../../../present/sheets/address';
import { type NamedModel, namedModels } from '../../../present/sheets/naming';
import { BUILT_IN_FORMATS, type NumberReading, readingOf } from './number-formats';
import type { Attributes, Parts } from './parts';
import { TextCollector } from './strings';

export interface SheetEntry {
  readonly name: string;
  readonly path: string;
  readonly hidden: boolean;
}

/** What a workbook says of its sheets, and what their cells share. */
export interface Contents {
  readonly sheets: readonly SheetEntry[];
  readonly models: readonly NamedModel[];
  readonly strings: readonly string[];
  /** By a cell's style. */
  readonly readings: readonly NumberReading[];
}

interface Link {
  readonly id?: string;
  readonly kind?: string;
  readonly path: string;
}

/** The parts that a part refers to. The path "" stands for the file as a whole. */
function linksOf(parts: Parts, path: string): Link[] {
  const list = path.replace(/[^/]*$/, '_rels/$&.rels');
  const links: Link[] = [];
  const add = ({ Id, Type = '', Target = '' }: Attributes): number =>
    links.push({
      id: Id,
      kind: Type.split('/').pop(),
      path: decodeURI(new URL(Target, `file:///${path}`).pathname.slice(1)),
    });
  if (parts.sizeOf(list) > 0)
    parts.visit(list, {
      open: (name, attributes) =>
        name === 'Relationship' && attributes().TargetMode !== 'External' && add(attributes()),
    });
  return links;
}

function sharedStrings(parts: Parts, path: string): string[] {
  const strings: string[] = [];
  const collector = new TextCollector();
  parts.limitCellsIn(path);
  parts.visit(path, {
    open: (name) => collector.open(name),
    close: (name, text) => (name === 'si' ? strings.push(collector.take()) : collector.close(name, text)),
  });
  return strings;
}

/** The number format of each cell style. */
function numberFormats(parts: Parts, path: string): string[] {
  const codes = { ...BUILT_IN_FORMATS };
  const formats: string[] = [];
  let section = '';
  parts.visit(path, {
    open: (name, attributes) => {
      if (/^(numFmts|cellXfs|cellStyleXfs|dxfs)$/.test(name)) section = name;
      const id = Number(attributes().numFmtId);
      if (name === 'numFmt' && section === 'numFmts') codes[id] = attributes().formatCode ?? '';
      if (name === 'xf' && section === 'cellXfs') formats.push(codes[id] ?? '');
    },
  });
  return formats;
}

export function contentsOf(parts: Parts): Contents {
  const main = linksOf(parts, '').find(({ kind }) => kind === 'officeDocument')?.path ?? '';
  if (!/workbook[^/]*\.xml$/i.test(main)) throw invalid('zip-not-workbook');
  const links = linksOf(parts, main);
  const sheets: SheetEntry[] = [];
  const names: Parameters<typeof namedModels>[0][number][] = [];
  let from1904 = false;
  let last: Attributes = {};
  parts.visit(main, {
    open: (name, attributes) => {
      last = attributes();
      if (name === 'workbookPr' && /^(1|true)$/.test(last.date1904 ?? '')) from1904 = true;
      if (name !== 'sheet') return;
      const id = Object.entries(last).find(([key]) => key.endsWith(':id'))?.[1];
      const link = links.find((each) => each.id === id && each.kind === 'worksheet');
      if (link) sheets.push({ name: last.name ?? '', path: link.path, hidden: /hidden/i.test(last.state ?? '') });
    },
    close: (name, text) =>
      name === 'definedName' && names.push({ name: last.name ?? '', reference: referenceIn(text) }),
  });
  const read = (kind: string, reader: (parts: Parts, path: string) => string[]): string[] =>
    links.flatMap((link) => (link.kind === kind && parts.sizeOf(link.path) > 0 ? reader(parts, link.path) : []));
  return {
    sheets,
    models: namedModels(names),
    strings: read('sharedStrings', sharedStrings),
    readings: read('styles', numberFormats).map((format) => readingOf(format, from1904)),
  };
}
