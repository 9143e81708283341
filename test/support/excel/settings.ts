// The parts of Excel that only hold settings, each with the values that Microsoft documents for it.
import { refuse } from './protocol';

const oneOf =
  (...allowed) =>
  (value) =>
    allowed.includes(value);
const between = (low, high) => (value) => typeof value === 'number' && value >= low && value <= high;
const text = (longest) => (value) => typeof value === 'string' && value.length > 0 && value.length <= longest;
const color = (value) => /^#[\dA-F]{6}$/i.test(value);
const flag = oneOf(true, false);

/** An object that keeps what is set on it. A rule is a test of the value, or the rules of a part. */
function settings(rules, methods = {}) {
  const target = { ...methods };
  for (const [name, rule] of Object.entries(rules)) {
    let held = typeof rule === 'function' ? undefined : settings(rule);
    Object.defineProperty(target, name, {
      get: () => held,
      set: (value) =>
        (held = rule(value) ? value : refuse('InvalidArgument', `${name} cannot be ${JSON.stringify(value)}.`)),
    });
  }
  return target;
}

export function rangeFormat() {
  const format = settings({
    Font: { Bold: flag, Size: between(1, 409), Color: color },
    Fill: { Color: color },
    HorizontalAlignment: oneOf('Left', 'Center', 'Right'),
    VerticalAlignment: oneOf('Top', 'Center', 'Bottom'),
    IndentLevel: between(0, 250),
    WrapText: flag,
    ColumnWidth: between(0, 1340),
    RowHeight: between(0, 409),
  });
  const GetItem = (side) =>
    oneOf('EdgeBottom', 'InsideHorizontal')(side)
      ? settings({ Style: oneOf('Continuous'), Color: color })
      : refuse('InvalidArgument');
  return Object.assign(format, { Borders: { GetItem } });
}

function isValidationRule({ list, decimal, wholeNumber }) {
  if (list) return text(255)(list.source);
  const { operator, formula1, formula2 } = decimal ?? wholeNumber;
  const bounded =
    operator === 'Between' ? formula1 <= formula2 : oneOf('GreaterThan', 'GreaterThanOrEqualTo')(operator);
  return bounded && Number.isFinite(formula1);
}

export const dataValidation = () =>
  settings(
    { Rule: isValidationRule, ErrorAlert: ({ title, message }) => text(32)(title) && text(225)(message) },
    { Clear: () => undefined },
  );

export function conditionalFormat(type) {
  if (type === 'ColorScale')
    return settings({
      ColorScale: { Criteria: ({ minimum, maximum }) => color(minimum.color) && color(maximum.color) },
    });
  // A rule that calls an add-in's function never applies.
  const Formula = (formula) => formula.startsWith('=') && !formula.includes('SSCM.');
  return type === 'Custom'
    ? settings({ Custom: { Rule: { Formula }, Format: { Font: { Color: color }, Fill: { Color: color } } } })
    : refuse('InvalidArgument');
}

function chartSeries(Name, list) {
  const series = settings(
    {
      MarkerBackgroundColor: color,
      MarkerForegroundColor: color,
      MarkerStyle: oneOf('Circle'),
      MarkerSize: between(2, 72),
      GapWidth: between(0, 500),
      Overlap: between(-100, 100),
    },
    {
      Name,
      Format: settings(
        { Line: { Color: color } },
        { Fill: { SetSolidColor: (fill) => void (color(fill) || refuse('InvalidArgument')) } },
      ),
      SetValues: (range) => void (series.y = range.address),
      SetXAxisValues: (range) => void (series.x = range.address),
      Delete: () => void list.splice(list.indexOf(series), 1),
    },
  );
  list.push(series);
  return series;
}

export function chart(Name, type, list) {
  if (!oneOf('XYScatterLines', 'ColumnClustered', 'BarClustered')(type)) refuse('InvalidArgument');
  const Items = [];
  chartSeries('Series1', Items);
  const axis = {
    Title: { Text: text(255) },
    NumberFormat: text(255),
    TickLabelPosition: oneOf('Low', 'High'),
    ReversePlotOrder: flag,
    Minimum: Number.isFinite,
    MajorGridlines: { Visible: flag, Format: { Line: { Color: color } } },
  };
  const drawn = settings(
    {
      Title: { Text: text(255) },
      Legend: { Visible: flag, Position: oneOf('Bottom') },
      Axes: { CategoryAxis: axis, ValueAxis: axis },
    },
    {
      Id: `{${Name}}`,
      Name,
      Delete: () => void list.splice(list.indexOf(drawn), 1),
      Series: {
        Items,
        Add: (name) => chartSeries(name, Items),
        GetItemAt: (index) => Items[index] ?? refuse('InvalidArgument'),
      },
      SetPosition: (from, to) => void (drawn.over = `${from}:${to}`),
    },
  );
  list.push(drawn);
  return drawn;
}
