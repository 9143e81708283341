const MAX_REMEMBERED = 2000;

/** Every recalculation brings the same labels and units, so each is worked out once. */
export function memoize<Result>(work: (text: string) => Result): (text: string) => Result {
  const results = new Map<string, Result>();
  return (text) => {
    let result = results.get(text);
    if (result === undefined) {
      if (results.size === MAX_REMEMBERED) results.clear();
      results.set(text, (result = work(text)));
    }
    return result;
  };
}
