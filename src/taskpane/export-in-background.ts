import type { ListRequest } from '../present/handoff/lists';
import type { WeekWorkbook } from '../present/handoff/week';
import { cancelled, HostError } from '../hosts/workbook';
import type { Handoff, HandoffRequest } from '../hosts/xlsx/handoff';
import type { ListHandoff } from '../hosts/xlsx/lists';
import { InputError } from '../model/errors';

interface Failure {
  readonly error: string;
  /** Whether the message is written for the planner. */
  readonly isRefusal?: boolean;
}

/** The pane loads the .xlsx writer only here, in a worker of its own. */
export function exportInBackground(request: ListRequest, signal: AbortSignal): Promise<ListHandoff>;
export function exportInBackground(request: HandoffRequest | WeekWorkbook, signal: AbortSignal): Promise<Handoff>;
export function exportInBackground(
  request: HandoffRequest | ListRequest | WeekWorkbook,
  signal: AbortSignal,
): Promise<Handoff> {
  const worker = new Worker(/* webpackChunkName: "handoff" */ new URL('./handoff-worker.ts', import.meta.url));
  return new Promise<Handoff>((resolve, reject) => {
    if (signal.aborted) reject(cancelled());
    signal.addEventListener('abort', () => reject(cancelled()));
    worker.onmessage = ({ data }: MessageEvent<Handoff | Failure>) =>
      'error' in data ? reject(data.isRefusal ? new InputError(data.error) : new Error(data.error)) : resolve(data);
    worker.onerror = () =>
      reject(new HostError('The workbook writer could not be loaded. Check your connection, then try again.'));
    worker.postMessage(request);
  }).finally(() => worker.terminate());
}
