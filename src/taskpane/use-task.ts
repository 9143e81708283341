import { useRef, useState } from 'react';
import type { BuildOptions } from '../hosts/workbook';
import { messageOf } from './use-workbook';

export interface Notice {
  readonly intent: 'success' | 'warning' | 'error' | 'info';
  readonly text: string;
  readonly offer?: { readonly label: string; readonly accept: () => void };
}

export type Task = (options: Required<BuildOptions>) => Promise<Notice | undefined>;

export interface TaskRunner {
  readonly running?: { readonly label: string; readonly done?: number };
  readonly notice?: Notice;
  readonly run: (label: string, task: Task) => void;
  readonly cancel: () => void;
  readonly dismiss: () => void;
}

/** Runs one action at a time, with its progress and its outcome. */
export function useTask(): TaskRunner {
  const [running, setRunning] = useState<TaskRunner['running']>();
  const [notice, setNotice] = useState<Notice>();
  const controller = useRef<AbortController>();

  const run = (label: string, task: Task): void => {
    if (controller.current) return;
    const { signal } = (controller.current = new AbortController());
    setNotice(undefined);
    setRunning({ label });
    void task({ signal, onProgress: (done) => setRunning({ label, done }) })
      .catch((error: unknown): Notice => ({ intent: signal.aborted ? 'info' : 'error', text: messageOf(error) }))
      .then((outcome) => {
        controller.current = undefined;
        setRunning(undefined);
        setNotice(outcome);
      });
  };
  return { running, notice, run, cancel: () => controller.current?.abort(), dismiss: () => setNotice(undefined) };
}
