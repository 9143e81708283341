// A sheet goes through office.js into the test host, and what arrived there is calculated in Univer.
import { cellsOf } from '../../src/hosts/cell-map';
import { cellAddress } from '../../src/present/sheets/address';
import { loadModel, ModelFinder } from '../../src/taskpane/active-model';
import { calculateInUniver, plainSheet } from './univer';

export const WHOLE_SHEET = 'A1:Z200';

export function calculated(host) {
  return calculateInUniver(
    host.Worksheets.Items.filter(({ cells }) => cells.size > 0).map(({ Name, cells }) =>
      plainSheet(Name, Object.fromEntries([...cells].map(([at, content]) => [at, [[content]]]))),
    ),
  );
}

export async function draw(workbook, host, description) {
  await workbook.addSheet(description);
  const sheet = host.sheet(description.name);
  const written = cellsOf(description).filter(({ content }) => content !== null);
  expect(Object.fromEntries(sheet.cells)).toEqual(
    Object.fromEntries(written.map(({ row, column, content }) => [cellAddress(row, column), content])),
  );
  expect(host.active).toBe(sheet);
  expect(JSON.stringify(description.blocks)).not.toMatch(/OFFSET|INDIRECT|TODAY|NOW\(|undefined/);
  return sheet;
}

export async function activeModel(workbook, preferred = {}) {
  return loadModel(workbook, (await new ModelFinder(workbook).find()).place, preferred);
}
