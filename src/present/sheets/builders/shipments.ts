import { compare } from '../../../analysis/compare';
import { failed, invalid } from '../../../model/errors';
import type { Inputs } from '../../../model/inputs';
import { MODELS } from '../../../model/models';
import { defaultOutputs } from '../../../model/outputs';
import { solve } from '../../../solver/solve';
import { absolute, parseRange } from '../address';
import { outputFormat, WHOLE } from '../number-formats';
import { describeModel } from '../recommendation';
import { formula, offset, quoted, Sheet } from '../sheet';
import { axisValues } from './axis-values';
import { Analysis, type Source } from './source';

const OUTPUTS = defaultOutputs('B1').filter((output) => output !== 'shipments');
const FIRST_TABLE = 'B29';

/** The paper's Tables 2 to 7. */
export function shipmentsSheet(name: string, source: Source): Sheet {
  if (source.model === 'R') throw invalid('needs-manufacturer', 'sheet');
  const inputs = source.inputs as Inputs;
  const counts = axisValues(inputs, solve(inputs, source.model), 'fix_shipments', 10, 0.8);
  const sheet = new Sheet(
    name,
    'Shipments per batch',
    'The cheapest plan for each number of shipments, in each model.',
    [16, ...Array<number>(10).fill(12)],
  );
  const analysis = new Analysis(sheet, source, false);
  const axis = analysis.axis('B8', 'Shipments to try', counts, '0');

  const comparison = compare(inputs);
  const models = MODELS.filter((model) => !failed(comparison[model].outcome));
  const series = models.map((model, index) => {
    const table = offset(FIRST_TABLE, index * (counts.length + 3), 0);
    const [x, y] = [0, 1].map((column) => offset(table, 1, column, counts.length)) as [string, string];
    sheet.put(offset(table, -1, 0), `${model}: ${describeModel(model)}`, 'section');
    sheet.table(table, counts.length, ['0', ...OUTPUTS.map(outputFormat), undefined]);
    sheet.rowHeights[parseRange(table).row + 1] = 32;
    sheet.put(
      table,
      formula(
        `SSCM.SWEEP(${source.inputsReference},"${model}","shipments",${axis},{${OUTPUTS.map(quoted).join(',')}})`,
      ),
    );
    sheet.highlights.push({
      range: offset(table, 1, 0, counts.length, OUTPUTS.length + 1),
      when: `COUNTIF(${absolute(y)},"<"&$${offset(table, 1, 1)}*(1-1E-12))+ISERROR($${offset(table, 1, 1)})=0`,
      style: 'good',
    });
    return { name: model, x, y };
  });

  const { x, y } = series[models.indexOf(source.model)]!;
  const least = `AGGREGATE(5,6,${y})`;
  analysis.finding(
    'L',
    `"In model ${source.model}, the cheapest of these is "&INDEX(${x},MATCH(${least},${y},0))&" per batch, at "&${analysis.money(least)}&" a year. Each table marks its cheapest row in green."`,
  );
  sheet.charts.push({
    kind: 'scatter',
    title: 'Total cost by shipments',
    xTitle: 'Shipments per batch',
    yTitle: analysis.title('Total cost ($/year)'),
    xFormat: '0',
    yFormat: WHOLE,
    series,
    over: 'B10:I26',
  });
  return sheet;
}
