/** A long calculation that pauses now and then, so that its caller can stay responsive or give up. */
export type Job<T> = Generator<void, T, void>;
