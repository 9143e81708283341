// Excel caches functions.json apart from the script, so for up to a day after an upgrade the two can disagree.
// The build sends each call of CustomFunctions.associate here, so that no function need allow for that itself.

type Implementation = (...given: unknown[]) => unknown;

/** By a function's id, what Excel passes for each of its arguments when that is left out. The build fills it in. */
declare const OMITTED_ARGUMENTS: Readonly<Record<string, readonly unknown[]>>;

/** Through a function, so that the build does not send this file's own call back here. */
const host = (): typeof CustomFunctions => CustomFunctions;

/** An omitted argument is null, or an empty list where it repeats. */
const isGiven = (argument: unknown): boolean => (Array.isArray(argument) ? argument.length > 0 : argument !== null);

/** A range is an array, and a value with a data type names that type. */
const isInvocation = (last: unknown): boolean =>
  typeof last === 'object' && last !== null && !Array.isArray(last) && !('type' in last);

/** The invocation object follows the last argument that the cached metadata knows. This moves it to where the function expects it. */
export function associate(id: string, implementation: Implementation): void {
  const omitted = OMITTED_ARGUMENTS[id]!;
  host().associate(id, (...given: unknown[]) => {
    if (given.length === omitted.length + 1) return implementation(...given);
    const invocation = isInvocation(given[given.length - 1]) ? given.pop() : undefined;
    if (given.slice(omitted.length).some(isGiven))
      throw new CustomFunctions.Error(
        CustomFunctions.ErrorCode.notAvailable,
        'This formula has an argument from a newer SSCM than Excel has loaded. Restart Excel to finish the update.',
      );
    return implementation(...omitted.map((blank, index) => given[index] ?? blank), invocation);
  });
}
