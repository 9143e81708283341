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
