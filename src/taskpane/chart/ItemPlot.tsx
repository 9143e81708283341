import { makeStyles, mergeClasses, tokens } from '@fluentui/react-components';
import type { ReactElement } from 'react';
import type { Delivery, ItemView, Point } from '../../present/own-data/findings/item-view';
import { useLayout } from '../theme';
import { roughly, type Scale, scaleOf } from './scale';

const [WIDTH, RIGHT] = [288, 283];
const [PANEL_HEIGHT, PLOT_TOP, PLOT_HEIGHT] = [134, 20, 92];
const [CHARACTER_WIDTH, DATE_WIDTH] = [5.8, 76];

const INKS = {
  sold: tokens.colorNeutralForeground3,
  forecast: tokens.colorBrandForeground1,
  stock: tokens.colorPaletteBlueForeground2,
  short: tokens.colorPaletteRedForeground1,
};
const RANGE = { fill: INKS.forecast, opacity: 0.22 };
const DELIVERIES: Readonly<Record<Delivery['kind'], { name: string; fill: string; stroke: string }>> = {
  open: { name: 'On order', fill: INKS.stock, stroke: INKS.stock },
  today: {
    name: "Today's order",
    fill: tokens.colorPaletteMarigoldBackground3,
    stroke: tokens.colorNeutralForeground1,
  },
  later: { name: 'Later orders', fill: tokens.colorNeutralBackground1, stroke: INKS.stock },
};

const useStyles = makeStyles({
  plot: {
    width: '100%',
    maxWidth: '420px',
    display: 'block',
    '& text': {
      fill: tokens.colorNeutralForeground2,
      fontSize: '10px',
      '@media (forced-colors: active)': { fill: 'CanvasText' },
    },
    '& polyline': { fill: 'none', strokeWidth: 1.5, strokeLinejoin: 'round' },
  },
  legend: { display: 'flex', flexWrap: 'wrap', columnGap: '10px', '& svg': { marginRight: '3px' } },
});

/** Rounding can leave an empty shelf a little below 0. */
const isShort = ({ units }: Point): boolean => units < -1e-6;

function summaryOf({ period, coming: [next], deliveries, stock, labelAt }: ItemView): string {
  const short = stock.find(isShort);
  if (stock.length === 0) return `Sales by ${period}.`;
  return [
    `Sales and forecast by ${period}, and the stock ahead.`,
    next &&
      `The next ${period} is forecast at ${roughly(next.units)}, between ${roughly(next.low)} and ${roughly(next.high)}.`,
    ...deliveries.slice(0, 3).map(({ units, label }) => `${roughly(units)} arrive: ${label}.`),
    short && `Stock is short by ${labelAt(short.time)}.`,
  ]
    .filter(Boolean)
    .join(' ');
}

/** One panel's place, and how its figures map to it. */
class Panel {
  readonly scale: Scale;
  readonly left: number;

  constructor(
    readonly top: number,
    values: readonly number[],
    readonly from: number,
    readonly to: number,
  ) {
    this.scale = scaleOf([0, ...values]);
    this.left = 8 + CHARACTER_WIDTH * Math.max(...this.scale.ticks.map((tick) => this.scale.label(tick).length));
  }

  x(time: number): number {
    return this.left + ((time - this.from) / (this.to - this.from)) * (RIGHT - this.left);
  }

  y(units: number): number {
    return this.top + PLOT_TOP + PLOT_HEIGHT * (1 - this.scale.share(units));
  }

  through(points: readonly Point[]): string {
    return points.map(({ time, units }) => `${this.x(time).toFixed(1)},${this.y(units).toFixed(1)}`).join(' ');
  }
}

function Axes({ panel, title, view }: { panel: Panel; title: string; view: ItemView }): ReactElement {
  const { scale, left, from, to, top } = panel;
  const [today, foot] = [panel.x(0), top + PLOT_TOP + PLOT_HEIGHT];
  const label = (x: number, anchor: 'start' | 'middle' | 'end', text: string): ReactElement => (
    <text x={x} y={foot + 14} textAnchor={anchor}>
      {text}
    </text>
  );
  return (
    <>
      <text y={top + 10}>{title}</text>
      {scale.ticks.map((tick) => (
        <g key={tick} transform={`translate(0 ${panel.y(tick)})`}>
          <line
            x1={left}
            x2={RIGHT}
            stroke={tick === 0 ? tokens.colorNeutralStrokeAccessible : tokens.colorNeutralStroke2}
          />
          <text x={left - 5} y={3} textAnchor="end">
            {scale.label(tick)}
          </text>
        </g>
      ))}
      <line x1={today} x2={today} y1={top + PLOT_TOP} y2={foot} stroke={INKS.sold} strokeDasharray="2 2" />
      {today - left > DATE_WIDTH && label(left, 'start', view.labelAt(from))}
      {label(today, to > 0 ? 'middle' : 'end', 'Today')}
      {from === 0 && label(panel.x(Math.round(to / 2)), 'middle', view.labelAt(Math.round(to / 2)))}
      {RIGHT - today > DATE_WIDTH && label(RIGHT, 'end', view.labelAt(to))}
    </>
  );
}

function SalesPanel({ view }: { view: ItemView }): ReactElement {
  const { past, period } = view;
  const coming = view.stock.length > 0 ? view.coming : [];
  const values = [...past.map(({ units }) => units), ...coming.flatMap(({ units, high }) => [units, high])];
  const panel = new Panel(0, values, (past[0] ?? coming[0]!).time, (coming[coming.length - 1]?.time ?? -1) + 1);
  const steps = (figure: 'units' | 'low' | 'high'): Point[] =>
    coming.flatMap((each) => [each.time, each.time + 1].map((time) => ({ time, units: each[figure] })));
  const width = 0.75 * (panel.x(1) - panel.x(0));
  return (
    <>
      <Axes panel={panel} title={`Units sold a ${period}`} view={view} />
      {past.map(({ time, units }) => (
        <rect
          key={time}
          x={panel.x(time + 0.125)}
          y={panel.y(units)}
          width={width}
          height={panel.y(0) - panel.y(units)}
          fill={INKS.sold}
        />
      ))}
      <polygon points={panel.through([...steps('high'), ...steps('low').reverse()])} {...RANGE} />
      <polyline points={panel.through(steps('units'))} stroke={INKS.forecast} />
    </>
  );
}

/** The part of the stock's line that lies below 0. */
function owedAlong(stock: readonly Point[]): Point[] {
  return stock.flatMap(({ time, units }, at): Point[] => {
    const before = stock[at - 1] ?? { time, units };
    const crossing = before.time + ((time - before.time) * before.units) / (before.units - units);
    return [...(units * before.units < 0 ? [{ time: crossing, units: 0 }] : []), { time, units: Math.min(0, units) }];
  });
}

function StockPanel({ view }: { view: ItemView }): ReactElement {
  const { stock, deliveries } = view;
  const end = stock[stock.length - 1]!.time;
  const panel = new Panel(
    PANEL_HEIGHT,
    stock.map(({ units }) => units),
    0,
    end,
  );
  const after = (time: number): number =>
    Math.max(...stock.filter((point) => point.time === time).map(({ units }) => units));
  return (
    <>
      <Axes panel={panel} title="Units in stock" view={view} />
      <polygon
        points={panel.through([{ time: 0, units: 0 }, ...owedAlong(stock), { time: end, units: 0 }])}
        fill={INKS.short}
      />
      <polyline points={panel.through(stock)} stroke={INKS.stock} />
      {deliveries.map(({ kind, time, units, label }, index) => {
        const { name, ...inks } = DELIVERIES[kind];
        return (
          <circle key={index} cx={panel.x(time)} cy={panel.y(after(time))} r={kind === 'later' ? 2 : 3.5} {...inks}>
            <title>{`${name}: ${roughly(units)}, ${label}`}</title>
          </circle>
        );
      })}
    </>
  );
}

/** Sales and their forecast above, and the stock ahead below. An item with no plan has only its sales. */
export function ItemPlot({ view }: { view: ItemView }): ReactElement | null {
  const layout = useLayout();
  const styles = useStyles();
  const { past, coming, stock, deliveries } = view;
  const hasPlan = stock.length > 0;
  if (!hasPlan && past.length === 0) return null;
  const key = (name: string, mark: ReactElement): ReactElement => (
    <span key={name}>
      <svg width={10} height={10} aria-hidden>
        {mark}
      </svg>
      {name}
    </span>
  );
  return (
    <>
      <svg
        className={styles.plot}
        viewBox={`0 0 ${WIDTH} ${(hasPlan ? 2 : 1) * PANEL_HEIGHT}`}
        role="img"
        aria-label={summaryOf(view)}
      >
        <SalesPanel view={view} />
        {hasPlan && <StockPanel view={view} />}
      </svg>
      <div className={mergeClasses(layout.quiet, styles.legend)}>
        {past.length > 0 && key('Sold', <rect x={3} width={4} height={10} fill={INKS.sold} />)}
        {hasPlan && key('Forecast', <rect y={4} width={10} height={2} fill={INKS.forecast} />)}
        {coming.some(({ low, high }) => high > low) &&
          key('Likely range (80%)', <rect width={10} height={10} {...RANGE} />)}
        {Object.entries(DELIVERIES).map(
          ([kind, { name, ...inks }]) =>
            deliveries.some((each) => each.kind === kind) && key(name, <circle cx={5} cy={5} r={3.5} {...inks} />),
        )}
        {stock.some(isShort) && key('Short', <rect width={10} height={10} fill={INKS.short} />)}
      </div>
    </>
  );
}
