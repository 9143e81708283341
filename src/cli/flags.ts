// The flags that several commands declare, each as the arguments of `Command.option`.

/** Gathers the values of a flag that may be repeated. */
export const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];

export const COLUMN_FLAG = [
  '--column <HEADING=role>',
  'what a column of the items is, such as "LT=fixed_delay (weeks)" or "Forecast=ignored"; repeatable',
  collect,
] as const;

export const ENCODING_FLAG = [
  '--encoding <name>',
  'the encoding of a text file, such as windows-1250 (default: detected)',
] as const;

export const STRICT_FLAG = ['--strict', 'fail if any row has no plan; the other rows are still written'] as const;
