// Keeps a text in the workbook's custom XML parts (ExcelApi 1.5), which travel with the file.

const NAMESPACE = 'urn:sscm:stored';
/** Office on the web is reported to refuse a part of over 1 MB, so a long text takes several. */
const CHARACTERS_PER_PART = 400_000;

/** Only letters, digits and the marks of JSON stay as they are, so no XML writer has cause to change the text. */
const escaped = (text: string): string =>
  text.replace(/[^\w{}[\]":,.+/-]/g, (character) => `%${character.charCodeAt(0).toString(16)};`);
const unescaped = (text: string): string =>
  text.replace(/%([\da-f]+);/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)));

async function partsIn(context: Excel.RequestContext): Promise<Excel.CustomXmlPart[]> {
  const parts = context.workbook.customXmlParts.getByNamespace(NAMESPACE).load('items/id');
  await context.sync();
  return parts.items;
}

export async function readStored(context: Excel.RequestContext): Promise<string | undefined> {
  const results = (await partsIn(context)).map((part) => part.getXml());
  if (results.length === 0) return undefined;
  await context.sync();
  const pieces: string[] = [];
  for (const { value } of results) {
    const [, place, text = ''] = /place="(\d+)"[^>]*>([^<]*)/.exec(value) ?? [];
    pieces[Number(place)] = text;
  }
  return unescaped(pieces.join(''));
}

export async function writeStored(context: Excel.RequestContext, text: string): Promise<void> {
  const parts = await partsIn(context);
  const whole = escaped(text);
  const count = Math.ceil(whole.length / CHARACTERS_PER_PART);
  for (let place = 0; place < count; place++) {
    const piece = whole.slice(place * CHARACTERS_PER_PART, (place + 1) * CHARACTERS_PER_PART);
    const xml = `<stored xmlns="${NAMESPACE}" place="${place}">${piece}</stored>`;
    if (parts[place]) parts[place]!.setXml(xml);
    else context.workbook.customXmlParts.add(xml);
  }
  for (const part of parts.slice(count)) part.delete();
  await context.sync();
}
