import type { Command } from 'commander';
import { statSync } from 'node:fs';
import { invalid } from '../../model/errors';

/** The same for every name and link of one file. Undefined where there is no such file to lose. */
function identityOf(path: string): string | undefined {
  try {
    const { dev, ino } = statSync(path, { bigint: true });
    return `${dev} ${ino}`;
  } catch {
    return undefined;
  }
}

export function refuseToOverwrite(inputs: readonly string[], output: string): void {
  const identity = identityOf(output);
  const input = identity && inputs.find((each) => identityOf(each) === identity);
  if (input) throw invalid('output-is-input', output, input);
}

/** Runs before every command. Its inputs are its arguments, and each other option that is declared as a <FILE>. */
export function protectInputs(_: Command, command: Command): void {
  const { output, ...given } = command.opts<Record<string, string | undefined>>();
  const named = command.options
    .filter(({ flags }) => flags.includes('<FILE'))
    .map((each) => given[each.attributeName()]);
  if (output !== undefined) refuseToOverwrite([...command.args, ...named.flatMap((path) => path ?? [])], output);
}
