import { once } from 'node:events';
import type { Job } from '../model/job';
import { counted } from '../model/text';

const CLEAR_LINE = '\r\x1b[K';

export async function print(text: string): Promise<void> {
  if (!process.stdout.write(text)) await once(process.stdout, 'drain');
}

/** A line that the next one replaces, shown only where someone is watching. "" removes it. */
export function showProgress(text: string): void {
  if (process.stderr.isTTY) process.stderr.write(CLEAR_LINE + text);
}

/** A line on standard error, which leaves the results on standard output clean. */
export function say(message: string): void {
  showProgress('');
  console.error(`sscm: ${message}`);
}

/** Runs a job to its end, and counts the seconds where someone is watching. */
export function finishWithProgress<T>(message: string, job: Job<T>): T {
  const start = Date.now();
  let seconds = 0;
  try {
    for (let step = job.next(); ; step = job.next()) {
      if (step.done) return step.value;
      if (Date.now() - start >= (seconds + 1) * 1000) showProgress(`${message}: ${++seconds} s`);
    }
  } finally {
    showProgress('');
  }
}

/** Ends the command with a failure, once it has written what it could. */
export function failIfStrict({ strict }: { readonly strict?: boolean }, faults: number): void {
  if (!strict || faults === 0) return;
  say(`--strict: ${counted(faults, 'row')} with no plan.`);
  process.exitCode = 1;
}
