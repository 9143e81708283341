/** Makes a range a table, or resizes the table that is there. With `anew`, that one is replaced instead. */
export async function fitTable(sheet: Excel.Worksheet, range: string, anew: boolean): Promise<void> {
  const tables = sheet.getRange(range).getTables(false).load('items/name');
  await sheet.context.sync();
  const [table] = tables.items;
  if (table) {
    // A filter would go on hiding rows that now hold other items, and a row of totals would take the last item's place.
    table.clearFilters();
    table.showTotals = false;
    if (anew) table.convertToRange();
    else table.resize(sheet.getRange(range));
  }
  if (!table || anew) {
    const added = sheet.tables.add(sheet.getRange(range), true);
    added.style = 'TableStyleLight1';
    added.showBandedRows = false;
  }
  await sheet.context.sync();
}
