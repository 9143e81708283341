declare module 'saxen' {
  type Unescape = (text: string) => string;

  export class Parser {
    on(
      event: 'openTag',
      handle: (name: string, attributes: () => Record<string, string>, unescape: Unescape) => void,
    ): this;
    on(event: 'closeTag' | 'cdata', handle: (nameOrText: string) => void): this;
    on(event: 'text', handle: (text: string, unescape: Unescape) => void): this;
    write(xml: string): this;
    end(): void;
  }
}
