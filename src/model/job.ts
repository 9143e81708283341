/** A long calculation that pauses now and then, so that its caller can stay responsive or give up. */
export type Job<T> = Generator<void, T, void>;

/** Far inside the five seconds after which Excel restarts a busy add-in. */
const SLICE_MILLISECONDS = 25;

export function finish<T>(job: Job<T>): T {
  let step = job.next();
  while (!step.done) step = job.next();
  return step.value;
}

/** A message, unlike a timer, is not throttled in a hidden webview. */
function letOthersRun(): Promise<void> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(null);
  });
}

let sliceEnd = 0;
let queue: Promise<unknown> = Promise.resolve();

/** Jobs take turns within one shared slice, since a hundred formulas with a slice each would block as one. */
function inTurn<T>(work: () => T): Promise<T> {
  const turn = queue.then(async () => {
    if (performance.now() >= sliceEnd) {
      await letOthersRun();
      sliceEnd = performance.now() + SLICE_MILLISECONDS;
    }
    return work();
  });
  // The job's own caller gets the rejection; the queue only needs to move on.
  queue = turn.catch(() => undefined);
  return turn;
}

/** Runs a job in short slices. Resolves to undefined once `cancelled` says so. */
export async function finishInSlices<T>(job: Job<T>, cancelled: () => boolean): Promise<T | undefined> {
  const runSlice = (): IteratorResult<void, T | undefined> => {
    if (cancelled()) return { done: true, value: undefined };
    let step = job.next();
    while (!step.done && performance.now() < sliceEnd) step = job.next();
    return step;
  };
  let step = await inTurn(runSlice);
  while (!step.done) step = await inTurn(runSlice);
  return step.value;
}

export function* mapInSteps<Item, Result>(
  items: readonly Item[],
  convert: (item: Item, index: number) => Result,
): Job<Result[]> {
  const results: Result[] = [];
  for (const item of items) {
    results.push(convert(item, results.length));
    yield;
  }
  return results;
}
