import { mergeClasses } from '@fluentui/react-components';
import { type ReactElement, useEffect, useState } from 'react';
import type { Workbook } from '../../hosts/workbook';
import type { Chart } from '../../present/sheets/description';
import { useLayout } from '../theme';
import { Plot, type PlotData } from './Plot';

async function plotOf(workbook: Workbook, sheet: string, chart: Chart): Promise<PlotData> {
  const read = async (range: string): Promise<unknown[]> => (await workbook.read({ sheet, range })).flat();
  return {
    ...chart,
    series: await Promise.all(
      chart.series.map(async ({ name, x, y }) => ({ name, x: await read(x), y: await read(y) })),
    ),
  };
}

interface Props {
  readonly workbook: Workbook;
  readonly sheet: string;
  /** Anything that changes when the workbook does. */
  readonly revision: unknown;
}

/** Stands in for a sheet's charts where the host has none. Like them, it plots whatever the cells hold. */
export function SheetCharts({ workbook, sheet, revision }: Props): ReactElement | null {
  const layout = useLayout();
  const [plots, setPlots] = useState<PlotData[]>([]);
  useEffect(() => {
    // A sheet that was just deleted has nothing to plot, and the next refresh removes this view.
    Promise.all((workbook.undrawnCharts?.(sheet) ?? []).map((chart) => plotOf(workbook, sheet, chart))).then(
      setPlots,
      () => setPlots([]),
    );
  }, [workbook, sheet, revision]);
  if (plots.length === 0) return null;
  return (
    <section className={mergeClasses(layout.stack, layout.card)} aria-label={`Charts of ${sheet}`}>
      {plots.map((plot) => (
        <Plot key={plot.title} data={plot} />
      ))}
      <p className={layout.quiet}>In Excel, these are native charts on the sheet.</p>
    </section>
  );
}
