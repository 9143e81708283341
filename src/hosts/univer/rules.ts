// Validation, filters and conditional formats, which need plugins that only the playground loads.
import type { Univer } from '@univerjs/core';
import type { FUniver } from '@univerjs/core/facade';
import '@univerjs/preset-sheets-conditional-formatting';
import '@univerjs/preset-sheets-filter';
import { SetRangeValuesCommand } from '@univerjs/sheets';
import type { FDataValidationBuilder } from '@univerjs/sheets-data-validation/facade';
import type { FWorksheet } from '@univerjs/sheets/facade';
import type { Rules, ValidationRule } from '../../present/sheets/description';
import { STYLES } from '../../present/sheets/styles';
import { drawShading } from './shading';
import { rangeOf } from './sheet-data';
import { UniverWorkbook } from './workbook';

function requiring(builder: FDataValidationBuilder, rule: ValidationRule): FDataValidationBuilder {
  if (rule.kind === 'list') return builder.requireValueInList([...rule.options]);
  if ('max' in rule) return builder.requireNumberBetween(rule.min, rule.max, rule.kind === 'whole');
  return rule.kind === 'above'
    ? builder.requireNumberGreaterThan(rule.min)
    : builder.requireNumberGreaterThanOrEqualTo(rule.min);
}

export function drawRules(univer: Univer, api: FUniver, sheet: FWorksheet, description: Rules): void {
  const { validations = [], highlights = [], filtered } = description;
  if (filtered) {
    // An earlier filter would go on hiding rows that now hold other items.
    sheet.getFilter()?.remove();
    sheet.getRange(rangeOf(filtered)).createFilter();
  }
  for (const { range, rule, message } of validations) {
    const builder = requiring(api.newDataValidation(), rule)
      .setAllowBlank(true)
      .setOptions({ showErrorMessage: true, error: message });
    sheet.getRange(rangeOf(range)).setDataValidation(builder.build());
  }
  drawShading(univer, sheet.getSheetId(), description);
  for (const { range, when, style } of highlights.filter(({ marks }) => !marks)) {
    const rule = sheet
      .newConditionalFormattingRule()
      .whenFormulaSatisfied(`=${when}`)
      .setBackground(STYLES[style].fill);
    sheet.addConditionalFormattingRule(rule.setRanges([rangeOf(range)]).build());
  }
}

/** As a table does in Excel, a filter takes in a column that is headed beside it. A sort would otherwise leave that behind. */
export function widenFilters({ book }: UniverWorkbook): void {
  book.onCommandExecuted(({ id }) => {
    if (id !== SetRangeValuesCommand.id) return;
    for (const sheet of book.getSheets()) {
      const filter = sheet.getFilter();
      if (!filter) continue;
      const range = { ...filter.getRange().getRange() };
      const width = range.endColumn - range.startColumn;
      const isHeaded = (column: number): boolean => Boolean(sheet.getSheet().getCellRaw(range.startRow, column)?.v);
      while (isHeaded(range.startColumn - 1)) range.startColumn--;
      while (isHeaded(range.endColumn + 1)) range.endColumn++;
      if (range.endColumn - range.startColumn === width) continue;
      filter.remove();
      sheet.getRange(range).createFilter();
    }
  });
}
