// The sheets that the pane of 1.1.0 made, under today's functions and today's pane.
import { cellAddress, parseRange, referenceIn } from '../../src/present/sheets/address';
import { loadModel, ModelFinder } from '../../src/taskpane/active-model';
import { causesIn, handOffRequest, loadList } from '../../src/taskpane/own-data/list';
import { exportList } from '../../src/hosts/xlsx/lists';
import { expectClose } from '../support/expect';
import { FIGURES, SAVED_WORK } from '../support/released';
import { WHOLE_SHEET } from '../support/sheets';
import { errorsIn } from '../support/text';
import { calculateInUniver, plainSheet } from '../support/univer';
import { openXlsx } from '../support/xlsx';

/** The formulas, constants and names of the saved work, with none of its results. */
function releasedSheets() {
  const { sheets, sheetOrder, resources } = SAVED_WORK.book;
  const defined = JSON.parse(resources.find(({ name }) => name === 'SHEET_DEFINED_NAME_PLUGIN').data);
  const names = Object.values(defined).map(({ name, formulaOrRefString }) => ({
    name,
    ...referenceIn(formulaOrRefString),
  }));
  return sheetOrder.map((id) => {
    const cells = Object.entries(sheets[id].cellData).flatMap(([row, line]) =>
      Object.entries(line).map(([column, { f, v }]) => [
        cellAddress(+row, +column),
        [[f ? { formula: f } : (v ?? null)]],
      ]),
    );
    return { ...plainSheet(sheets[id].name, Object.fromEntries(cells)), names: id === sheetOrder.at(-1) ? names : [] };
  });
}

test('every formula gives the figure that it gave, and the pane finds each plan and hands it off', async () => {
  const { workbook, read, type } = await calculateInUniver(releasedSheets());
  for (const [sheet, figures] of Object.entries(FIGURES)) {
    const rows = await read(sheet, WHOLE_SHEET);
    expect(errorsIn(rows).filter((text) => !text.includes(' '))).toEqual([]);
    for (const [cell, figure] of Object.entries(figures)) {
      const { row, column } = parseRange(cell);
      expectClose(rows[row][column], figure, 1e-6, `${sheet}!${cell}`);
    }
  }

  const findOn = async (sheet) => {
    await workbook.select({ sheet, range: 'A1' });
    return new ModelFinder(workbook).find();
  };
  const { model, problems, solved } = await loadModel(workbook, (await findOn('Example')).place);
  expect([model, problems, solved.plan.total_cost]).toEqual(['B1', [], expect.closeTo(FIGURES.Example.I10, 4)]);

  for (const sheet of ['Order plan', 'Stock budget', 'Order plan 2', 'Order plan 3', 'Supply plan']) {
    const { list } = await findOn(sheet);
    const cost = expect.closeTo(FIGURES[sheet].B6, 2);
    const { totals, outgrown } = await loadList(workbook, list);
    const doubts = (await causesIn(workbook, list)).map(({ example }) => example.code);
    const { bytes } = await exportList(await handOffRequest(workbook, list, {}));
    // These two have a column of stock, and an item that is low.
    const low = ['Order plan', 'Stock budget'].includes(sheet) ? ['short-before-delivery'] : [];
    expect([list.plan.sheet, totals[0].value, doubts, outgrown]).toEqual([sheet, cost, low, false]);
    expect(openXlsx(bytes).sheets[0].cells.map(({ value }) => value)).toContainEqual(cost);
  }

  const { range } = await workbook.usedRange('items');
  await type('items', cellAddress(parseRange(range).rows, 0), 'New');
  for (const sheet of ['Order plan', 'Stock budget'])
    expect((await handOffRequest(workbook, (await findOn(sheet)).list, {})).outgrown).toBe(true);
});
