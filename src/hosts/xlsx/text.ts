import { doubt } from '../../model/issues';
import { cellAddress } from '../../present/sheets/address';
import { sentenceOf } from '../../present/wording';

const MAX_LENGTH = 32_767;

const isTooLong = (cell: unknown): boolean => typeof cell === 'string' && cell.length > MAX_LENGTH;

/** Keeps count of the texts that `storableText` will cut, so that the user can be told. */
export class CutTexts {
  private count = 0;
  private first = '';

  /** `row` is from 0. */
  check(cells: readonly unknown[], row: number): void {
    cells.forEach((cell, column) => {
      if (isTooLong(cell) && this.count++ === 0) this.first = cellAddress(row, column);
    });
  }

  warnings(): string[] {
    return this.count > 0 ? [sentenceOf(doubt('texts-cut', this.count, this.first, MAX_LENGTH))] : [];
  }
}

/** As much as a cell holds, in whole characters. What looks like a file's own escape, such as "_x0041_", is itself escaped. */
export function storableText(text: string): string {
  const kept = isTooLong(text) ? text.slice(0, MAX_LENGTH).replace(/[\ud800-\udbff]$/, '') : text;
  return kept.replace(/_(?=x[\dA-F]{4}_)/gi, '_x005F_');
}
