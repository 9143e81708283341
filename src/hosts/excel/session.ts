import { type CellEdit, stopIfCancelled } from '../workbook';
import { Refusal } from './errors';

const RETRY_MILLISECONDS = 250;

/**
 * Every call to Excel goes through here. Excel's own `delayForCellEdit` is not used: a request that it holds back
 * can be neither seen nor cancelled, and would write into a cell that was found empty before the edit.
 */
export class Session implements CellEdit {
  private readonly listeners = new Set<(waiting: boolean) => void>();
  private heldUp = 0;

  /** An edit makes the batch start again, so it may change the workbook only in its last request. */
  async run<T>(batch: (context: Excel.RequestContext) => Promise<T>, signal?: AbortSignal): Promise<T> {
    let waiting = false;
    try {
      for (;;) {
        stopIfCancelled(signal);
        try {
          return await Excel.run(batch);
        } catch (error) {
          if (!(error instanceof OfficeExtension.Error)) throw error;
          if (error.code !== 'InvalidOperationInCellEditMode') throw new Refusal(error);
        }
        if (!waiting) this.countHeldUp(1);
        waiting = true;
        await new Promise((resolve) => setTimeout(resolve, RETRY_MILLISECONDS));
      }
    } finally {
      if (waiting) this.countHeldUp(-1);
    }
  }

  ended(signal?: AbortSignal): Promise<void> {
    return this.run(async (context) => {
      context.workbook.worksheets.getActiveWorksheet().load('name');
      await context.sync();
    }, signal);
  }

  onWaiting(listener: (waiting: boolean) => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  private countHeldUp(change: number): void {
    this.heldUp += change;
    this.listeners.forEach((listener) => listener(this.heldUp > 0));
  }
}
