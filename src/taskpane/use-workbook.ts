import { useCallback, useEffect, useMemo, useRef, useState } from 'react';
import { HostError, type Workbook } from '../hosts/workbook';
import { failed } from '../model/errors';
import { doubt } from '../model/issues';
import { sentenceOf } from '../present/wording';
import { type ActiveModel, type Focus, loadModel, ModelFinder, type Preferences } from './active-model';
import { type ListState, loadList } from './own-data/list';

/** One edit sets off a burst of events. */
const SETTLE_MILLISECONDS = 120;

export const WAITING = 'A cell is being edited. Press Enter or Esc in Excel, and SSCM will go on.';

export const MANUAL = sentenceOf(doubt('manual-calculation'));

export function messageOf(error: unknown): string {
  return error instanceof HostError || failed(error) ? error.message : `Something went wrong in SSCM: ${String(error)}`;
}

export interface WorkbookState {
  readonly loaded: boolean;
  readonly activeSheet?: string;
  readonly activeHolds?: Focus['activeHolds'];
  readonly active?: ActiveModel;
  /** The plan of the planner's own data, while they work on that and not on a model. */
  readonly list?: ListState;
  readonly isManual?: boolean;
  /** Why the workbook could not be read. */
  readonly trouble?: string;
}

export interface LiveWorkbook extends WorkbookState {
  /** Changes whenever the workbook has been read again. */
  readonly revision: unknown;
  readonly finder: ModelFinder;
  /** True while a call waits for the user to finish editing a cell. */
  readonly waiting: boolean;
  /** Reads the workbook again. Actions call it first, so that they never act on what was there a moment ago. */
  readonly refresh: () => Promise<WorkbookState>;
}

/** The active model, solved afresh whenever the workbook changes. */
export function useWorkbook(workbook: Workbook, preferred: Preferences): LiveWorkbook {
  const finder = useMemo(() => new ModelFinder(workbook), [workbook]);
  const [state, setState] = useState<WorkbookState>({ loaded: false });
  const [waiting, setWaiting] = useState(false);
  const newest = useRef(0);

  const refresh = useCallback(async (): Promise<WorkbookState> => {
    const turn = ++newest.current;
    let next: WorkbookState;
    try {
      const { activeSheet, activeHolds, place, list, isManual } = await finder.find();
      next = {
        loaded: true,
        activeSheet,
        activeHolds,
        isManual,
        active: place && (await loadModel(workbook, place, preferred)),
        list: list && (await loadList(workbook, list)),
      };
    } catch (error) {
      next = { loaded: true, trouble: messageOf(error) };
    }
    // The last good plan stays on show beside the trouble, but no action is given it.
    if (turn === newest.current) setState((shown) => (next.trouble ? { ...shown, ...next } : next));
    return next;
  }, [workbook, finder, preferred]);

  useEffect(() => workbook.cellEdit?.onWaiting(setWaiting), [workbook]);

  useEffect(() => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const stop = workbook.onChange(() => {
      clearTimeout(timer);
      timer = setTimeout(() => void refresh(), SETTLE_MILLISECONDS);
    });
    void refresh();
    return () => {
      clearTimeout(timer);
      stop();
    };
  }, [workbook, refresh]);

  return { ...state, revision: state, finder, waiting, refresh };
}
