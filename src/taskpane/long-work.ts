// Helps an action that takes long to show its progress, and to stop when it is cancelled.
import { type BuildOptions, cancelled } from '../hosts/workbook';
import { finishInSlices, type Job } from '../model/job';

/** Runs a long job in slices, so that the pane stays responsive. */
export async function inBackground<T>(job: Job<T>, signal?: AbortSignal): Promise<T> {
  const result = await finishInSlices(job, () => Boolean(signal?.aborted));
  if (result === undefined) throw cancelled();
  return result;
}

/** The options for one phase of an action, whose progress fills the bar between `from` and `to`. */
export function phase({ signal, onProgress }: BuildOptions, from: number, to: number): BuildOptions {
  return { signal, onProgress: (done) => onProgress?.(from + done * (to - from)) };
}
