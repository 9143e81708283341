import { type DependencyList, useEffect, useState } from 'react';
import { messageOf } from './use-workbook';

export interface Background<Result> {
  /** That of the last run to finish, while the next is under way. */
  readonly result?: Result;
  readonly error?: string;
  readonly isRunning: boolean;
}

/** Starts the work whenever a dependency changes, and cancels what that makes out of date. */
export function useBackground<Result>(
  work: (signal: AbortSignal) => Promise<Result>,
  dependencies: DependencyList,
): Background<Result> {
  const [state, setState] = useState<Background<Result>>({ isRunning: true });
  useEffect(() => {
    const controller = new AbortController();
    const settle = (next: Omit<Background<Result>, 'isRunning'>): void =>
      void (controller.signal.aborted || setState({ ...next, isRunning: false }));
    setState((last) => ({ ...last, isRunning: true }));
    work(controller.signal).then(
      (result) => settle({ result }),
      (error: unknown) => settle({ error: messageOf(error) }),
    );
    return () => controller.abort();
  }, dependencies);
  return state;
}
