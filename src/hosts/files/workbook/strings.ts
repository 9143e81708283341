const ENTITIES: Readonly<Record<string, string>> = { amp: '&', apos: "'", gt: '>', lt: '<', quot: '"' };
const LAST_CODE_POINT = 0x10ffff;

/** Text with XML's references read. The parser's own reading turns one above U+FFFF into another character. */
export function withoutReferences(xml: string): string {
  if (!xml.includes('&')) return xml;
  return xml.replace(
    /&(?:#(\d+|x[\da-f]+)|(amp|apos|gt|lt|quot));/gi,
    (_, digits: string, name: string | undefined) => {
      if (name) return ENTITIES[name.toLowerCase()]!;
      const code = Number(`0${digits}`);
      return String.fromCodePoint(code > LAST_CODE_POINT ? 0xfffd : code);
    },
  );
}

/** A workbook writes a character that XML forbids as "_x000D_". */
export function unescapedText(text: string): string {
  if (!text.includes('_x')) return text;
  return text.replace(/_x([\dA-F]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}

/** Joins the runs of one string, and leaves out the pronunciation that Japanese workbooks keep beside them. */
export class TextCollector {
  private text = '';
  private phonetic = false;

  open(name: string): void {
    if (name === 'rPh') this.phonetic = true;
  }

  close(name: string, text: string): void {
    if (name === 'rPh') this.phonetic = false;
    if (name === 't' && !this.phonetic) this.text += text;
  }

  take(): string {
    // Cutting a joined string copies it. The original would keep alive all the XML that it was cut from.
    const text = unescapedText(` ${this.text}`.slice(1));
    this.text = '';
    return text;
  }
}
