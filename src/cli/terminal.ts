import { once } from 'node:events';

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
