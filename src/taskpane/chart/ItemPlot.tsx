import { makeStyles, mergeClasses, tokens } from '@fluentui/react-components';
import type { ReactElement } from 'react';
import type { Delivery, ItemView, Point } from '../../present/own-data/findings/item-view';
import { useLayout } from '../theme';
import { roughly, type Scale, scaleOf } from './scale';

const [WIDTH, HEIGHT] = [288, 246];
const CHARACTER = 5.8;
/** The top and the bottom of each panel. */
const PANELS = { sales: [20, 108], stock: [140, 228] } as const;

const INKS = {
  sold: tokens.colorNeutralForeground3,
  forecast: tokens.colorBrandForeground1,
  stock: tokens.colorPaletteBlueForeground2,
  short: tokens.colorPaletteRedForeground1,
};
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

function summaryOf({ period, coming: [next], deliveries, stock, labelAt }: ItemView): string {
  const short = stock.find(({ units }) => units < 0);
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

/** Sales above and stock below, on one axis of time. */
export function ItemPlot({ view }: { view: ItemView }): ReactElement {
  const layout = useLayout();
  const styles = useStyles();
  const { past, coming, stock, deliveries, period, labelAt } = view;
  const scales = {
    sales: scaleOf([0, ...past.map(({ units }) => units), ...coming.flatMap(({ units, high }) => [units, high])]),
    stock: scaleOf([0, ...stock.map(({ units }) => units)]),
  };
  const widest = ({ ticks, label }: Scale): number => Math.max(...ticks.map((tick) => label(tick).length));
  const left = 8 + CHARACTER * Math.max(widest(scales.sales), widest(scales.stock));
  const [from, to] = [(past[0] ?? coming[0])?.time ?? 0, (coming[coming.length - 1]?.time ?? -1) + 1];
  const across = (time: number): number => left + ((time - from) / (to - from || 1)) * (WIDTH - 4 - left);
  const down = (panel: keyof typeof PANELS, units: number): number =>
    PANELS[panel][1] - scales[panel].share(units) * (PANELS[panel][1] - PANELS[panel][0]);
  const through = (panel: keyof typeof PANELS, points: readonly Point[]): string =>
    points.map(({ time, units }) => `${across(time).toFixed(1)},${down(panel, units).toFixed(1)}`).join(' ');
  const steps = (figure: 'units' | 'low' | 'high'): Point[] =>
    coming.flatMap((each) => [each.time, each.time + 1].map((time) => ({ time, units: each[figure] })));
  const axis = (panel: keyof typeof PANELS, title: string): ReactElement => (
    <>
      <text y={PANELS[panel][0] - 10}>{title}</text>
      {scales[panel].ticks.map((tick) => (
        <g key={tick} transform={`translate(0 ${down(panel, tick)})`}>
          <line
            x1={left}
            x2={WIDTH - 4}
            stroke={tick === 0 ? tokens.colorNeutralStrokeAccessible : tokens.colorNeutralStroke2}
          />
          <text x={left - 5} y={3} textAnchor="end">
            {scales[panel].label(tick)}
          </text>
        </g>
      ))}
      <line
        x1={across(0)}
        x2={across(0)}
        y1={PANELS[panel][0]}
        y2={PANELS[panel][1]}
        stroke={INKS.sold}
        strokeDasharray="2 2"
      />
    </>
  );
  const owed = stock.flatMap(({ time, units }, at): Point[] => {
    const before = stock[at - 1] ?? { time, units };
    const crossing =
      units * before.units < 0
        ? [{ time: before.time + ((time - before.time) * before.units) / (before.units - units), units: 0 }]
        : [];
    return [...crossing, { time, units: Math.min(0, units) }];
  });
  const isShort = owed.some(({ units }) => units < 0);
  const topOf = ({ time }: Delivery): number =>
    Math.max(...stock.filter((point) => point.time === time).map(({ units }) => units));
  const key = (name: string, mark: ReactElement): ReactElement => (
    <span key={name}>
      <svg width={10} height={10} aria-hidden>
        {mark}
      </svg>
      {name}
    </span>
  );
  const bar = (across(1) - across(0)) * 0.75;
  return (
    <>
      <svg className={styles.plot} viewBox={`0 0 ${WIDTH} ${HEIGHT}`} role="img" aria-label={summaryOf(view)}>
        {axis('sales', `Units sold a ${period}`)}
        {past.map(({ time, units }) => (
          <rect
            key={time}
            x={across(time + 0.125)}
            width={bar}
            y={down('sales', units)}
            height={down('sales', 0) - down('sales', units)}
            fill={INKS.sold}
          />
        ))}
        <polygon
          points={through('sales', [...steps('high'), ...steps('low').reverse()])}
          fill={INKS.forecast}
          opacity={0.22}
        />
        <polyline points={through('sales', steps('units'))} stroke={INKS.forecast} />
        {axis('stock', 'Units in stock')}
        {isShort && (
          <polygon
            points={through('stock', [{ time: 0, units: 0 }, ...owed, { time: to, units: 0 }])}
            fill={INKS.short}
          />
        )}
        <polyline points={through('stock', stock)} stroke={INKS.stock} />
        {deliveries.map((delivery, index) => {
          const { name, ...inks } = DELIVERIES[delivery.kind];
          return (
            <circle
              key={index}
              cx={across(delivery.time)}
              cy={down('stock', topOf(delivery))}
              r={delivery.kind === 'later' ? 1.8 : 3}
              {...inks}
            >
              <title>{`${name}: ${roughly(delivery.units)}, ${delivery.label}`}</title>
            </circle>
          );
        })}
        {across(0) - left > 80 && (
          <text x={left} y={HEIGHT - 4}>
            {labelAt(from)}
          </text>
        )}
        <text x={across(0)} y={HEIGHT - 4} textAnchor="middle">
          Today
        </text>
        {WIDTH - across(0) > 80 && (
          <text x={WIDTH - 4} y={HEIGHT - 4} textAnchor="end">
            {labelAt(to)}
          </text>
        )}
      </svg>
      <div className={mergeClasses(layout.quiet, styles.legend)}>
        {past.length > 0 && key('Sold', <rect x={3} width={4} height={10} fill={INKS.sold} />)}
        {coming.length > 0 && key('Forecast', <rect y={4} width={10} height={2} fill={INKS.forecast} />)}
        {coming.some(({ low, high }) => high > low) &&
          key(`Range of 8 ${period}s in 10`, <rect width={10} height={10} fill={INKS.forecast} opacity={0.22} />)}
        {Object.entries(DELIVERIES).map(
          ([kind, { name, ...inks }]) =>
            deliveries.some((each) => each.kind === kind) && key(name, <circle cx={5} cy={5} r={3.5} {...inks} />),
        )}
        {isShort && key('Short', <rect width={10} height={10} fill={INKS.short} />)}
      </div>
    </>
  );
}
