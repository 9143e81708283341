// Validation and conditional formats, which need plugins that only the playground loads.
import { ColorKit } from '@univerjs/core';
import type { FUniver } from '@univerjs/core/facade';
import '@univerjs/preset-sheets-conditional-formatting';
import type { FDataValidationBuilder } from '@univerjs/sheets-data-validation/facade';
import type { FWorksheet } from '@univerjs/sheets/facade';
import { absolute } from '../../sheets/address';
import { offset } from '../../sheets/sheet';
import type { SheetDescription, ValidationRule } from '../../sheets/description';
import { HEAT_COLORS, STYLES } from '../../sheets/styles';
import { rangeOf } from './sheet-data';

const HEAT_BANDS = 9;

function requiring(builder: FDataValidationBuilder, rule: ValidationRule): FDataValidationBuilder {
  if (rule.kind === 'list') return builder.requireValueInList([...rule.options]);
  if ('max' in rule) return builder.requireNumberBetween(rule.min, rule.max, rule.kind === 'whole');
  return rule.kind === 'above'
    ? builder.requireNumberGreaterThan(rule.min)
    : builder.requireNumberGreaterThanOrEqualTo(rule.min);
}

/** Univer's colour scale does not see spilled values, so a heat map is a few bands, each with a formula. */
function heatBands(range: string): { range: string; when: string; fill: string }[] {
  const [least, most] = [5, 4].map((which) => `AGGREGATE(${which},6,${absolute(range)})`);
  const cell = offset(range, 0, 0);
  const band = `IF(ISNUMBER(${cell}),ROUND(${HEAT_BANDS - 1}*(${cell}-${least})/MAX(1E-9,${most}-${least}),0),-1)`;
  return Array.from({ length: HEAT_BANDS }, (_, index) => {
    const fromMiddle = (2 * index) / (HEAT_BANDS - 1) - 1;
    const fill = ColorKit.mix(HEAT_COLORS[1], HEAT_COLORS[fromMiddle < 0 ? 0 : 2], Math.abs(fromMiddle)).toHexString();
    return { range, when: `${band}=${index}`, fill };
  });
}

export function drawRules(api: FUniver, sheet: FWorksheet, description: SheetDescription): void {
  const { validations = [], heatMaps = [], highlights = [] } = description;
  for (const { range, rule, message } of validations) {
    const builder = requiring(api.newDataValidation(), rule)
      .setAllowBlank(true)
      .setOptions({ showErrorMessage: true, error: message });
    sheet.getRange(rangeOf(range)).setDataValidation(builder.build());
  }
  const fills = highlights.map(({ range, when, style }) => ({ range, when, fill: STYLES[style].fill }));
  for (const { range, when, fill } of [...heatMaps.flatMap(heatBands), ...fills]) {
    const rule = sheet.newConditionalFormattingRule().whenFormulaSatisfied(`=${when}`).setBackground(fill);
    sheet.addConditionalFormattingRule(rule.setRanges([rangeOf(range)]).build());
  }
}
