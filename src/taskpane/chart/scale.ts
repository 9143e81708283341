export interface Scale {
  readonly ticks: readonly number[];
  /** Where a value lies along the axis, from 0 to 1. */
  readonly share: (value: number) => number;
  readonly label: (value: number) => string;
}

const TICKS = 4;

/** An axis with round ticks that covers the values. `format` is an Excel number format. */
export function scaleOf(values: readonly number[], format: string = ''): Scale {
  const [least, most] = values.length > 0 ? [Math.min(...values), Math.max(...values)] : [0, 1];
  const rough = (most - least > 1e-9 * Math.abs(most) ? most - least : Math.abs(most) || 1) / TICKS;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = Math.max(
    format === '0' ? 1 : 0,
    power * ([1, 2, 2.5, 5].find((factor) => factor * power >= rough && (factor !== 2.5 || format !== '0')) ?? 10),
  );
  const first = Math.floor(least / step + 1e-9);
  const count = Math.max(1, Math.ceil(most / step - 1e-9) - first);
  const style = format.includes('%') ? 'percent' : 'decimal';
  return {
    ticks: Array.from({ length: count + 1 }, (_, index) => (first + index) * step),
    share: (value) => (value / step - first) / count,
    label: (value) => (value + 0).toLocaleString('en-US', { style, maximumSignificantDigits: 8 }),
  };
}

/** Units at a glance: whole from 10 on, and to one decimal below. */
export function roughly(units: number): string {
  return units.toLocaleString('en-US', { maximumFractionDigits: Math.abs(units) < 10 ? 1 : 0 });
}
