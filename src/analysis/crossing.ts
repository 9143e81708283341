import { failed, type PlanningError } from '../model/errors';
import type { Job } from '../model/job';

/** What a search learns at one value of the input. */
export interface Evaluation {
  /** The distance from the target, with its sign. */
  readonly gap: number;
  /** The size of the figures compared, which tolerances are relative to. */
  readonly scale: number;
  /** The gap may jump between two values only where this differs. */
  readonly regime: string;
}

export interface CrossingProblem {
  readonly read: (value: number) => Evaluation | PlanningError;
  readonly low: number;
  readonly high: number;
  readonly wholeNumbers: boolean;
  /** A step in the gap smaller than this share of the scale is the solver's rounding, not a jump. */
  readonly noise: number;
}

export type Sample = Evaluation & { readonly value: number };

export type Crossing =
  | { readonly kind: 'met'; readonly value: number }
  | { readonly kind: 'jumped'; readonly before: Sample; readonly after: Sample }
  | { readonly kind: 'missed'; readonly leastGap: number; readonly greatestGap: number };

type Probe = Sample | { readonly value: number; readonly error: PlanningError };

const EVEN_STEPS = 200;
/** Halvings towards the low end, for intervals that span orders of magnitude. */
const LOW_END_STEPS = 120;
const EXACT = 1e-12;
const MAX_HALVINGS = 60;
const MAX_JUMP_PROBES = 50_000;
const GOLDEN_SECTION = 0.381966;

function startingValues({ low, high, wholeNumbers }: CrossingProblem): number[] {
  if (wholeNumbers)
    return Array.from({ length: Math.floor(high) - Math.ceil(low) + 1 }, (_, index) => Math.ceil(low) + index);
  const even = Array.from({ length: EVEN_STEPS }, (_, index) => index / EVEN_STEPS);
  const nearLow = Array.from({ length: LOW_END_STEPS }, (_, index) => 0.05 * 0.85 ** index);
  return [...new Set([...even, ...nearLow].map((share) => low + share * (high - low)).concat(high))].sort(
    (a, b) => a - b,
  );
}

function solved(probe: Probe | undefined): probe is Sample {
  return probe !== undefined && 'gap' in probe;
}

function side({ gap, scale }: Sample): number {
  return Math.abs(gap) <= EXACT * scale ? 0 : Math.sign(gap);
}

class CrossingSearch {
  private jumpProbes = 0;

  constructor(private readonly problem: CrossingProblem) {}

  *run(): Job<Crossing> {
    const probes = yield* this.scan();
    let jump: Crossing | undefined;
    for (const [index, probe] of probes.entries()) {
      if (!solved(probe)) continue;
      if (side(probe) === 0) return { kind: 'met', value: probe.value };
      const next = probes[index + 1];
      if (!solved(next)) continue;
      const crossing =
        side(next) !== side(probe) ? yield* this.bisect(probe, next) : yield* this.dip(probes[index - 1], probe, next);
      if (crossing?.kind === 'met') return crossing;
      jump ??= crossing;
    }
    if (jump) return jump;
    const gaps = probes.filter(solved).map((sample) => sample.gap);
    if (gaps.length === 0) throw (probes[probes.length - 1] as Exclude<Probe, Sample>).error;
    return {
      kind: 'missed',
      leastGap: gaps.reduce((a, b) => Math.min(a, b)),
      greatestGap: gaps.reduce((a, b) => Math.max(a, b)),
    };
  }

  private *probe(value: number): Job<Probe> {
    yield;
    const evaluation = this.problem.read(value);
    return failed(evaluation) ? { value, error: evaluation } : { ...evaluation, value };
  }

  /** Samples the whole interval, and both sides of each change of regime, where a crossing could hide. */
  private *scan(): Job<Probe[]> {
    const probes: Probe[] = [];
    for (const value of startingValues(this.problem)) {
      const probe = yield* this.probe(value);
      const previous = probes[probes.length - 1];
      if (previous && !this.problem.wholeNumbers) yield* this.locateJumps(previous, probe, probes, 0);
      probes.push(probe);
    }
    return probes;
  }

  private *locateJumps(from: Probe, to: Probe, probes: Probe[], depth: number): Job<void> {
    const same = solved(from) && solved(to) ? from.regime === to.regime : solved(from) === solved(to);
    if (same || depth === MAX_HALVINGS / 2 || ++this.jumpProbes > MAX_JUMP_PROBES) return;
    const middle = yield* this.probe((from.value + to.value) / 2);
    yield* this.locateJumps(from, middle, probes, depth + 1);
    probes.push(middle);
    yield* this.locateJumps(middle, to, probes, depth + 1);
  }

  /** Narrows a change of side to its lowest value, and tells a crossing from a jump. */
  private *bisect(before: Sample, after: Sample): Job<Crossing> {
    const { wholeNumbers, noise } = this.problem;
    const scale = Math.max(before.scale, after.scale);
    for (let halving = 0; halving < MAX_HALVINGS && !wholeNumbers; halving++) {
      const middle = yield* this.probe((before.value + after.value) / 2);
      if (!solved(middle)) break;
      if (side(middle) === side(before)) before = middle;
      else after = middle;
    }
    const met = side(after) === 0 || Math.abs(after.gap - before.gap) <= noise * scale;
    return met ? { kind: 'met', value: after.value } : { kind: 'jumped', before, after };
  }

  /** Where the gap narrows and widens again, it may reach the target between samples. */
  private *dip(previous: Probe | undefined, nearest: Sample, right: Sample): Job<Crossing | undefined> {
    if (this.problem.wholeNumbers || !solved(previous) || side(previous) !== side(nearest)) return undefined;
    let left = previous;
    const distance = Math.abs(nearest.gap);
    const rise = Math.max(Math.abs(left.gap), Math.abs(right.gap)) - distance;
    if (distance > Math.min(Math.abs(left.gap), Math.abs(right.gap), 4 * rise)) return undefined;
    for (let step = 0; step < MAX_HALVINGS; step++) {
      const far = nearest.value - left.value > right.value - nearest.value ? left : right;
      const trial = yield* this.probe(nearest.value + GOLDEN_SECTION * (far.value - nearest.value));
      if (!solved(trial)) break;
      if (side(trial) !== side(left)) return yield* this.bisect(left, trial);
      const closer = Math.abs(trial.gap) < Math.abs(nearest.gap);
      if (far === left) [left, nearest, right] = closer ? [left, trial, nearest] : [trial, nearest, right];
      else [left, nearest, right] = closer ? [nearest, trial, right] : [left, nearest, trial];
    }
    return undefined;
  }
}

/** The lowest value in an interval at which a gap closes. Values that cannot be solved are passed over. */
export function lowestCrossing(problem: CrossingProblem): Job<Crossing> {
  return new CrossingSearch(problem).run();
}
