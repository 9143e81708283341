import {
  type ILanguagePack,
  type IWorkbookData,
  LocaleType,
  LogLevel,
  mergeLocales,
  type Plugin,
  type PluginCtor,
  Univer,
} from '@univerjs/core';
import { UniverFormulaEnginePlugin } from '@univerjs/engine-formula';
import { UniverSheetsConditionalFormattingPreset } from '@univerjs/preset-sheets-conditional-formatting';
import conditionalFormattingTexts from '@univerjs/preset-sheets-conditional-formatting/locales/en-US';
import { UniverSheetsCorePreset } from '@univerjs/preset-sheets-core';
import coreTexts from '@univerjs/preset-sheets-core/locales/en-US';
import { UniverSheetsDataValidationPreset } from '@univerjs/preset-sheets-data-validation';
import dataValidationTexts from '@univerjs/preset-sheets-data-validation/locales/en-US';
import { UniverSheetsFilterPreset } from '@univerjs/preset-sheets-filter';
import filterTexts from '@univerjs/preset-sheets-filter/locales/en-US';
import { UniverSheetsSortPreset } from '@univerjs/preset-sheets-sort';
import sortTexts from '@univerjs/preset-sheets-sort/locales/en-US';
import '@univerjs/preset-sheets-core/lib/index.css';
import '@univerjs/preset-sheets-conditional-formatting/lib/index.css';
import '@univerjs/preset-sheets-data-validation/lib/index.css';
import '@univerjs/preset-sheets-filter/lib/index.css';
import '@univerjs/preset-sheets-sort/lib/index.css';
import type { FunctionInfo } from '../functions/metadata';
import { type CustomFunctionsRuntime, describeFunction, registerFunctions } from '../hosts/univer/functions';
import { drawRules, widenFilters } from '../hosts/univer/rules';
import { drawShading } from '../hosts/univer/shading';
import { extrasOf, UniverWorkbook } from '../hosts/univer/workbook';

/** Univer declares this type in a package that nothing else here needs. */
interface Preset {
  readonly plugins: (PluginCtor<Plugin> | [PluginCtor<Plugin>, object])[];
}

/** A Univer workbook, saved or empty, in the given element, with the add-in's functions. */
export function openGrid(
  container: string,
  functions: readonly FunctionInfo[],
  runtime: CustomFunctionsRuntime,
  saved?: IWorkbookData,
): UniverWorkbook {
  const univer = new Univer({
    locale: LocaleType.EN_US,
    locales: {
      [LocaleType.EN_US]: mergeLocales([
        coreTexts,
        conditionalFormattingTexts,
        dataValidationTexts,
        filterTexts,
        sortTexts,
      ] as ILanguagePack[]),
    },
    logLevel: LogLevel.WARN,
  });
  const presets = [
    UniverSheetsCorePreset({ container, toolbar: false, formula: { description: functions.map(describeFunction) } }),
    UniverSheetsConditionalFormattingPreset(),
    UniverSheetsDataValidationPreset(),
    UniverSheetsFilterPreset(),
    UniverSheetsSortPreset(),
  ] as Preset[];
  for (const entry of presets.flatMap((preset) => preset.plugins)) {
    const [plugin, config] = Array.isArray(entry) ? entry : [entry];
    // The pane shares the engine's thread, so it gets a turn after every formula.
    univer.registerPlugin(plugin, plugin === UniverFormulaEnginePlugin ? { ...config, intervalCount: 1 } : config);
  }
  const workbook = new UniverWorkbook(univer, drawRules, saved);
  registerFunctions(univer, functions, runtime);
  widenFilters(workbook);
  if (saved) {
    // Univer saves neither spilled values nor our shading.
    for (const sheet of workbook.book.getSheets()) drawShading(univer, sheet.getSheetId(), extrasOf(sheet));
    workbook.api.getFormula().executeCalculation();
  }
  return workbook;
}
