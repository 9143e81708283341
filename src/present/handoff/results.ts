import { OUTPUT } from '../../model/outputs';
import { absolute, parseRange, qualified } from '../sheets/address';
import { type Content, ONE_PAGE, type Series } from '../sheets/description';
import { inCurrency } from '../sheets/money';
import { MONEY, WHOLE } from '../sheets/number-formats';
import { formula, offset, Sheet } from '../sheets/sheet';
import { type FigureRow, outputRows, resultName, termsOf } from './figures';
import { expand, sharedName } from './formulas/notation';
import { CURVE_POINTS, type Side, SIDE_LABELS, sidesOf, type Subject } from './optimiser';

const NAME = 'Results';
const TABLE = 'B5';
const CURVE = 'H5';
const BY_SIZE = 'H19';

export type ResultColumn = Side | 'chosen';

/** Where the figures come from: the workings, or the add-in. */
export interface Figures {
  readonly of: (column: ResultColumn, key: string) => Content;
  readonly notes: Content;
  readonly curveX: (point: number) => Content;
  /** `x` is the cell of that point. */
  readonly curveY: (side: Side, point: number, x: string) => Content;
}

/** Where each figure stands on the Results sheet. A bought item has one column, and a chain three. */
export class Results {
  private readonly rows: readonly FigureRow[];
  private readonly outputs: readonly FigureRow[];
  private readonly columns: readonly ResultColumn[];
  private readonly sides: readonly Side[];

  constructor(
    private readonly subject: Subject,
    working: readonly FigureRow[] = [],
  ) {
    this.outputs = outputRows(subject);
    this.rows = [...this.outputs, ...working];
    this.sides = sidesOf(subject.model);
    this.columns = subject.model === 'R' ? ['R'] : ['chosen', ...this.sides];
  }

  /** As any sheet refers to it. */
  cell(column: ResultColumn, key: string): string {
    return qualified({ sheet: NAME, range: this.address(column, key) });
  }

  /** A formula in which `{key}` is a figure of one column, or else a shared one. */
  expand(column: ResultColumn, template: string, qualify: boolean = true): string {
    return expand(template, (key) => {
      if (!this.rows.some((row) => row.key === key)) return sharedName(key);
      return qualify ? this.cell(column, key) : this.address(column, key);
    });
  }

  get curveTitle(): string {
    return this.subject.model === 'R' ? 'Total cost by order quantity' : 'Total cost by shipments';
  }

  get curveLabel(): string {
    return this.subject.model === 'R' ? 'Order quantity' : 'Shipments per batch';
  }

  curveSeries(): Series[] {
    return this.sides.map((side, index) => seriesOf(SIDE_LABELS[side], CURVE, CURVE_POINTS, index + 1));
  }

  /** A bought item's purchases would dwarf all that the plan can change, so the chart leaves them out. */
  costSeries(): Series {
    return seriesOf('Cost', BY_SIZE, this.chartedTerms().length, 1);
  }

  sheet(figures: Figures): Sheet {
    const { columns, rows } = this;
    const subtitle = `The cheapest plan${columns.length > 1 ? ' of each strategy' : ''}, and the figures behind the charts.`;
    const widths = columns.length > 1 ? [30, 14, 14, 14, 14] : [42, 16, 14, 2, 2];
    const sheet = new Sheet(NAME, 'Results', subtitle, [...widths, 3, 22, 14, 14, 22, 8]);
    const headings = columns.map((column) => (column === 'chosen' ? 'Chosen model' : SIDE_LABELS[column]));
    sheet.put(offset(TABLE, -1, 0), 'Cheapest plan', 'section');
    sheet.write(TABLE, [
      ['Result', ...headings, 'Unit'],
      ...rows.map(({ key, label, unit }) => [label, ...columns.map((column) => figures.of(column, key)), unit || null]),
    ]);
    sheet.table(TABLE, rows.length, [undefined, ...columns.map(() => MONEY), undefined]);
    rows.forEach(({ format }, row) => sheet.format(offset(TABLE, row + 1, 1, 1, columns.length), format));
    sheet.style(offset(TABLE, 1, columns.length + 1, rows.length), 'note');
    if (rows.length > this.outputs.length)
      sheet.style(
        offset(TABLE, 1 + this.outputs.length, 0, rows.length - this.outputs.length, columns.length + 1),
        'note',
      );
    sheet.style(offset(TABLE, 1, 0, 1, columns.length + 2), 'total');
    const notes = offset(TABLE, rows.length + 1, 1);
    sheet.put(offset(notes, 0, -1), 'Notes');
    sheet.paragraph(offset(notes, 0, 0, 1, columns.length + 1), figures.notes, 64, 'fine');
    sheet.names.push(
      ...this.outputs.map(({ key }) => ({ name: resultName(key), range: this.address('chosen', key) })),
      {
        name: resultName('notes'),
        range: notes,
      },
    );
    this.writeCurve(sheet, figures);
    this.writeCostsBySize(sheet);
    // The figures behind the charts get a page of their own, so that neither is tiny.
    const behindCharts = offset(CURVE, -1, 0, parseRange(BY_SIZE).row + this.chartedTerms().length - 2, 5);
    // Workings do not print. Where there are some, the Summary has the notes.
    const last = rows.length > this.outputs.length ? offset(TABLE, this.outputs.length, 0) : notes;
    sheet.print = { ...ONE_PAGE, areas: [offset('B1', 0, 0, parseRange(last).row + 1, 5), behindCharts] };
    return sheet;
  }

  private address(column: ResultColumn, key: string): string {
    const row = this.rows.findIndex((each) => each.key === key);
    if (row < 0) throw new Error(`A formula refers to "${key}", which has no cell.`);
    return offset(TABLE, 1 + row, 1 + Math.max(0, this.columns.indexOf(column)));
  }

  private chartedTerms(): ReturnType<typeof termsOf> {
    return termsOf(this.subject.model).filter((term) => term !== 'annual_purchases');
  }

  private writeCurve(sheet: Sheet, figures: Figures): void {
    const points = Array.from({ length: CURVE_POINTS }, (_, point) => [
      figures.curveX(point),
      ...this.sides.map((side) => figures.curveY(side, point, offset(CURVE, point + 1, 0))),
    ]);
    const note =
      this.subject.model === 'R'
        ? 'These orders need not keep the limits on the order, or a cap.'
        : '#N/A marks a number of shipments that is ruled out, or has no row of its own.';
    sheet.put(offset(CURVE, -1, 0), this.curveTitle, 'section');
    sheet.write(CURVE, [[this.curveLabel, ...this.sides.map((side) => SIDE_LABELS[side])], ...points]);
    sheet.table(CURVE, points.length, [WHOLE, ...this.sides.map(() => MONEY)]);
    sheet.put(offset(CURVE, points.length + 1, 0), note, 'note');
  }

  private writeCostsBySize(sheet: Sheet): void {
    const terms = this.chartedTerms();
    const [labels, costs, places] = [3, 2, 4].map((column) => absolute(offset(BY_SIZE, 1, column, terms.length)));
    const rows = terms.map((term, row) => {
      const place = `MATCH(${row + 1},${places},0)`;
      const own = offset(BY_SIZE, row + 1, 2);
      // Equal costs take their places in the order of the list.
      const rank = `1+SUMPRODUCT(--(${costs}>${own}))${row > 0 ? `+SUMPRODUCT(--(${offset(costs!, 0, 0, row)}=${own}))` : ''}`;
      const label = OUTPUT[term].label.replace(/^Annual (.)/, (_, initial: string) => initial.toUpperCase());
      const sorted = [`INDEX(${labels},${place})`, `INDEX(${costs},${place})`];
      return [...sorted.map(formula), formula(this.address('chosen', term)), label, formula(rank)];
    });
    sheet.put(offset(BY_SIZE, -1, 0), 'Costs, largest first', 'section');
    sheet.write(BY_SIZE, [['Cost', inCurrency('$/year', this.subject.currency), 'Unsorted', 'Cost', 'Place'], ...rows]);
    sheet.table(BY_SIZE, rows.length, [undefined, MONEY, MONEY, undefined, '0']);
    sheet.style(offset(BY_SIZE, 1, 2, rows.length, 3), 'note');
  }
}

function seriesOf(name: string, at: string, rows: number, column: number): Series {
  const reference = (right: number): string => qualified({ sheet: NAME, range: offset(at, 1, right, rows) });
  return { name, x: reference(0), y: reference(column) };
}
