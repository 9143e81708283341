const MAX_LENGTH = 32_767;

/** As much as a cell holds. What looks like a file's own escape, such as "_x0041_", is itself escaped. */
export function storableText(text: string): string {
  return text.slice(0, MAX_LENGTH).replace(/_(?=x[\dA-F]{4}_)/gi, '_x005F_');
}
