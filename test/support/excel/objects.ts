// Tables and custom XML parts, with the rules that Microsoft documents or users report for them.
import { DOMParser, XMLSerializer } from '@xmldom/xmldom';
import { refuse } from './protocol';

const MAX_PART_BYTES = 1_000_000;

export const overlap = (a, b) =>
  a.row < b.row + b.rows &&
  b.row < a.row + a.rows &&
  a.column < b.column + b.columns &&
  b.column < a.column + a.columns;

export function table(Id, { area, address, Worksheet }) {
  const made = {
    Id,
    Name: 'Table1',
    area,
    address,
    filtered: false,
    Style: 'TableStyleMedium2',
    ShowBandedRows: true,
    ShowTotals: false,
    ClearFilters: () => void (made.filtered = false),
    ConvertToRange: () => (
      Worksheet.tables.splice(Worksheet.tables.indexOf(made), 1),
      Worksheet.GetRange(made.address)
    ),
    Resize: (range) => {
      if (range.area.row !== made.area.row || range.area.rows < 2 || !overlap(range.area, made.area))
        refuse('InvalidArgument');
      Object.assign(made, { area: range.area, address: range.address });
    },
  };
  return made;
}

function parsed(xml) {
  if (Buffer.byteLength(xml) > MAX_PART_BYTES) refuse('InvalidArgument', 'The part is too large.');
  return new DOMParser({ onError: (_, message) => refuse('InvalidArgument', message) }).parseFromString(
    xml,
    'text/xml',
  );
}

export function customXmlParts() {
  const parts = [];
  let made = 0;
  const GetItem = (id) => parts.find(({ Id }) => Id === id) ?? refuse('ItemNotFound');
  return {
    Add: (xml) => {
      const part = {
        Id: `{part ${++made}}`,
        document: parsed(xml),
        GetXml: () => `<?xml version="1.0"?>${new XMLSerializer().serializeToString(part.document)}`,
        SetXml: (next) => void (part.document = parsed(next)),
        Delete: () => void parts.splice(parts.indexOf(part), 1),
      };
      // Excel promises no order.
      parts.unshift(part);
      return part;
    },
    GetByNamespace: (uri) => ({
      Items: parts.filter(({ document }) => document.documentElement.namespaceURI === uri),
      GetItem,
    }),
  };
}
