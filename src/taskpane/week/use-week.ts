import { useEffect, useMemo, useState } from 'react';
import type { Workbook } from '../../hosts/workbook';
import type { Issue } from '../../model/issues';
import type { Saved } from '../../present/week/saved';
import { type Week, withQuantities } from '../../present/week/week';
import { type LiveWorkbook, messageOf } from '../use-workbook';
import { readQuantities } from './read-sheets';
import { currentRun, loadSaved, type Run } from './refresh';
import { mayHaveChanged } from './tables';

/** What the pane knows of the workbook's orders. */
export interface WeekState {
  readonly saved: Saved;
  /** Absent until the tables have been planned, and where they have changed since the orders were written. */
  readonly run?: Run;
  readonly isOutdated?: boolean;
  /** What the last refresh found. */
  readonly changes?: readonly Issue[];
  /** Why the tables cannot be planned. */
  readonly trouble?: string;
}

interface Glance {
  readonly quantities?: ReadonlyMap<string, number>;
  readonly hasGrown?: boolean;
  /** Why the quantities cannot be read. */
  readonly fault?: string;
}

export interface LiveWeek {
  /** False until it is known whether the workbook has orders. */
  readonly loaded: boolean;
  /** Absent while the planner is working on something else. */
  readonly shown?: WeekState & Omit<Glance, 'quantities'> & { readonly week?: Week };
  readonly state?: WeekState;
  readonly setState: (state: WeekState) => void;
  /** Why the stored answers cannot be read. */
  readonly trouble?: string;
}

async function glanceAt(workbook: Workbook, saved: Saved): Promise<Glance> {
  const outline = await workbook.outline();
  const hasGrown = await mayHaveChanged(workbook, outline, saved);
  return readQuantities(workbook, outline, saved.orders).then(
    (quantities) => ({ quantities, hasGrown }),
    (error: unknown) => ({ hasGrown, fault: messageOf(error) }),
  );
}

/** The orders are shown on their own sheets and those of their tables, and stay until a model's or a list's sheet is opened. */
function useIsOnOrders({ activeSheet, activeHolds }: LiveWorkbook, saved: Saved | undefined): boolean {
  const [was, setWas] = useState(true);
  const isSource = Object.values(saved?.setup.tables ?? {}).some((source) => source?.at.sheet === activeSheet);
  const is = activeHolds ? activeHolds === 'orders' : isSource || was;
  if (is !== was) setWas(is);
  return is;
}

/** The stored orders, with the quantities that are now on their sheet. It reads nothing while an action `isBusy` writing. */
export function useWeek(workbook: Workbook, live: LiveWorkbook, isBusy: boolean): LiveWeek {
  const [state, setState] = useState<WeekState>();
  const [opening, setOpening] = useState<Pick<LiveWeek, 'loaded' | 'trouble'>>({ loaded: false });
  const [glance, setGlance] = useState<Glance & { readonly of?: Saved }>({});
  const isShown = useIsOnOrders(live, state?.saved);

  // What could not be read is tried again whenever the workbook is.
  const attempt = opening.trouble && !state && live.revision;
  useEffect(() => {
    if (opening.loaded && !attempt) return;
    loadSaved(workbook).then(
      (saved) => {
        if (saved) setState({ saved });
        setOpening({ loaded: true });
      },
      (error: unknown) => setOpening({ loaded: true, trouble: messageOf(error) }),
    );
  }, [workbook, attempt]);

  const watched = isShown && live.loaded && !isBusy ? state : undefined;
  useEffect(() => {
    if (!watched || (watched.run ?? watched.isOutdated ?? watched.trouble)) return undefined;
    const controller = new AbortController();
    const settle = (found: Partial<WeekState>): void =>
      void (controller.signal.aborted || setState({ ...watched, ...found }));
    currentRun(workbook, watched.saved, undefined, { signal: controller.signal }).then(
      (run) => settle(run ? { run } : { isOutdated: true }),
      (error: unknown) => settle({ trouble: messageOf(error) }),
    );
    return () => controller.abort();
  }, [workbook, watched]);

  const saved = watched?.saved;
  useEffect(() => {
    if (!saved) return undefined;
    let isCurrent = true;
    void glanceAt(workbook, saved)
      .catch((error: unknown): Glance => ({ fault: messageOf(error) }))
      .then((found) => isCurrent && setGlance({ ...found, of: saved }));
    return () => void (isCurrent = false);
  }, [workbook, saved, live.revision]);

  const { quantities, hasGrown, fault } = glance.of === state?.saved ? glance : ({} as Glance);
  const planned = state?.run?.week;
  const week = useMemo(
    () => (planned && quantities ? withQuantities(planned, quantities) : planned),
    [planned, quantities],
  );
  const shown = isShown && state ? { ...state, week, hasGrown, fault } : undefined;
  return { loaded: opening.loaded, trouble: state ? undefined : opening.trouble, state, setState, shown };
}
