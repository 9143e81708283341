import { makeStyles, mergeClasses, tokens } from '@fluentui/react-components';
import type { ReactElement } from 'react';
import type { Chart } from '../../present/sheets/description';
import { SERIES_COLORS } from '../../present/sheets/styles';
import { useLayout } from '../theme';
import { scaleOf } from './scale';

/** A chart with its figures in place of ranges. A point whose y is no number is left out. */
export type PlotData = Omit<Chart, 'series' | 'over'> & {
  readonly series: readonly { readonly name: string; readonly x: readonly unknown[]; readonly y: readonly unknown[] }[];
};

const WIDTH = 288;
const RIGHT = WIDTH - 18;
const CHARACTER_WIDTH = 5.8;
const BAR_ROW = 17;
const MOST_MARKERS = 40;

const useStyles = makeStyles({
  figure: { margin: 0 },
  plot: {
    width: '100%',
    maxWidth: '420px',
    display: 'block',
    '& text': {
      fill: tokens.colorNeutralForeground2,
      fontSize: '10px',
      '@media (forced-colors: active)': { fill: 'CanvasText' },
    },
    '& line': { stroke: tokens.colorNeutralStroke2 },
  },
  legend: { display: 'flex', flexWrap: 'wrap', columnGap: '10px' },
  swatch: {
    display: 'inline-block',
    width: '9px',
    height: '9px',
    marginRight: '4px',
    borderRadius: '50%',
    forcedColorAdjust: 'none',
  },
});

const isNumber = (value: unknown): value is number => typeof value === 'number';
/** Item codes are capitals and digits, which are wider than words. */
const widthOf = (label: string): number => 5 * label.length + 2.2 * label.replace(/[a-z ]/g, '').length;
const colorOf = (index: number): string => SERIES_COLORS[index % SERIES_COLORS.length]!;

function lines({ series, xFormat, yFormat, xTitle, yTitle }: PlotData): [height: number, marks: ReactElement] {
  const points = series.map(({ x, y }) =>
    y.flatMap((value, index) => (isNumber(value) && isNumber(x[index]) ? { x: x[index], y: value } : [])),
  );
  const xs = scaleOf(
    points.flat().map(({ x }) => x),
    xFormat,
  );
  const ys = scaleOf(
    points.flat().map(({ y }) => y),
    yFormat,
  );
  const left = 8 + CHARACTER_WIDTH * Math.max(...ys.ticks.map((tick) => ys.label(tick).length));
  const across = (x: number): number => left + xs.share(x) * (RIGHT - left);
  const down = (y: number): number => 128 - ys.share(y) * 106;
  return [
    160,
    <>
      <text y={10}>{yTitle}</text>
      {ys.ticks.map((tick) => (
        <g key={tick}>
          <line x1={left} x2={RIGHT} y1={down(tick)} y2={down(tick)} />
          <text x={left - 5} y={down(tick) + 3} textAnchor="end">
            {ys.label(tick)}
          </text>
        </g>
      ))}
      {xs.ticks.map((tick) => (
        <text key={tick} x={across(tick)} y={142} textAnchor="middle">
          {xs.label(tick)}
        </text>
      ))}
      <text x={(left + RIGHT) / 2} y={156} textAnchor="middle">
        {xTitle}
      </text>
      {points.map((line, index) => (
        <g key={index} fill={colorOf(index)}>
          <polyline
            points={line.map(({ x, y }) => `${across(x)},${down(y)}`).join(' ')}
            fill="none"
            stroke={colorOf(index)}
            strokeWidth={1.75}
          />
          {line.length <= MOST_MARKERS &&
            line.map(({ x, y }, at) => <circle key={at} cx={across(x)} cy={down(y)} r={2.5} />)}
        </g>
      ))}
    </>,
  ];
}

/** The pane is narrow, so every kind of bar runs across. */
function bars({ series, yFormat, yTitle }: PlotData): [height: number, marks: ReactElement] {
  const rows = (series[0]?.x ?? []).flatMap((label, index) =>
    series.some(({ y }) => isNumber(y[index])) ? { label: String(label).slice(0, 24), index } : [],
  );
  const scale = scaleOf([0, ...series.flatMap(({ y }) => y.filter(isNumber))], yFormat);
  const left = 8 + Math.max(0, ...rows.map(({ label }) => widthOf(label)));
  const across = (value: number): number => left + scale.share(value) * (RIGHT - left);
  const bottom = rows.length * BAR_ROW + 2;
  const labelled = scale.ticks.filter((_, index) => index % 2 === 0);
  return [
    bottom + 30,
    <>
      {scale.ticks.map((tick) => (
        <line key={tick} x1={across(tick)} x2={across(tick)} y1={0} y2={bottom} />
      ))}
      {labelled.map((tick) => (
        <text key={tick} x={across(tick)} y={bottom + 12} textAnchor="middle">
          {scale.label(tick)}
        </text>
      ))}
      <text x={WIDTH} y={bottom + 26} textAnchor="end">
        {yTitle}
      </text>
      {rows.map(({ label, index }, row) => (
        <g key={index} transform={`translate(0 ${row * BAR_ROW + 3})`}>
          <text x={left - 5} y={9} textAnchor="end">
            {label}
          </text>
          {series.map(({ y: { [index]: value } }, at) =>
            isNumber(value) ? (
              <rect
                key={at}
                x={across(Math.min(0, value))}
                width={Math.abs(across(value) - across(0))}
                height={BAR_ROW - 5}
                fill={colorOf(at)}
              />
            ) : null,
          )}
        </g>
      ))}
    </>,
  ];
}

export function Plot({ data }: { data: PlotData }): ReactElement {
  const styles = useStyles();
  const layout = useLayout();
  const [height, marks] = data.kind === 'scatter' ? lines(data) : bars(data);
  return (
    <figure className={mergeClasses(layout.tight, styles.figure)}>
      <figcaption className={layout.heading}>{data.title}</figcaption>
      <svg
        className={styles.plot}
        viewBox={`0 0 ${WIDTH} ${height}`}
        role="img"
        aria-label={`${data.yTitle} by ${data.xTitle}`}
      >
        {marks}
      </svg>
      {data.series.length > 1 && (
        <div className={mergeClasses(layout.quiet, styles.legend)}>
          {data.series.map(({ name }, index) => (
            <span key={name}>
              <span className={styles.swatch} style={{ background: colorOf(index) }} />
              {name}
            </span>
          ))}
        </div>
      )}
    </figure>
  );
}
