import type { Cell, Workbook } from '@cj-tech-master/excelts';
import { installFormulaEngine } from '@cj-tech-master/excelts/formula';

/** The library's engine forgets formulas beyond 10,000 in one run, and silently leaves them without a result. */
const FORMULAS_PER_RUN = 7000;
const WIDE_ROW = 50;

function formulaRows(workbook: Workbook): Cell[][] {
  const rows: Cell[][] = [];
  workbook.eachSheet((sheet) =>
    sheet.eachRow((row) => {
      const cells: Cell[] = [];
      row.eachCell((cell) => cell.formula && cell.master === cell && cells.push(cell));
      rows.push(cells);
    }),
  );
  return rows;
}

/**
 * Gives every formula its result, or with `valuesOnly` replaces it by that. Rows of many formulas are
 * calculated a batch at a time, so such a row must not depend on another, even indirectly.
 */
export function calculate(workbook: Workbook, valuesOnly: boolean): void {
  installFormulaEngine();
  const rows = formulaRows(workbook);
  const formulas = new Map(rows.flat().map((cell) => [cell, cell.formula!]));
  const batches: Cell[][] = [[]];
  for (const row of rows.filter((cells) => cells.length >= WIDE_ROW)) {
    if (batches[batches.length - 1]!.length + row.length > FORMULAS_PER_RUN) batches.push([]);
    batches[batches.length - 1]!.push(...row);
  }

  const results = new Map<Cell, Cell['result']>();
  for (const cell of batches.flat()) cell.value = null;
  for (const batch of batches) {
    for (const cell of batch) cell.value = { formula: formulas.get(cell)! };
    workbook.calculateFormulas();
    for (const cell of batch) {
      results.set(cell, cell.result);
      cell.value = cell.result;
    }
  }

  for (const [cell, formula] of formulas) {
    const result = results.get(cell) ?? cell.result;
    if (result === undefined) throw new Error(`The formula in ${cell.worksheet.name}!${cell.address} has no result.`);
    cell.value = valuesOnly ? result : { formula, result };
  }
}
