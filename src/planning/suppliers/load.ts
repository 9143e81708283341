// Fits one order to its supplier's minimum value and vehicles.
import { vehiclesFor } from '../../model/freight';
import type { InputName } from '../../model/inputs';
import type { Decision } from '../orders/policy';
import type { JointLine } from './joint-line';
import { loadOf, type Transport } from './supplier';

/** A last vehicle that is no fuller than this is not opened, if its load can wait. */
const SLIVER = 0.25;
/** An order is made to last at most this many years, to reach a minimum. */
const LONGEST_YEARS = 10;
const HALVINGS = 30;

type Quantities = readonly number[];

export class Load {
  constructor(
    private readonly lines: readonly JointLine[],
    private readonly decisions: readonly Decision[],
    private readonly transport: Transport,
    private readonly minimum: number,
  ) {}

  value(quantities: Quantities): number {
    return this.lines.reduce((sum, { cycle }, index) => sum + cycle.terms.value(quantities[index]!), 0);
  }

  reachesMinimum(quantities: Quantities): boolean {
    return this.value(quantities) >= this.minimum * (1 - 1e-12);
  }

  /** In vehicles. */
  filled(quantities: Quantities): number {
    const total = (name: InputName): number =>
      this.lines.reduce((sum, { cycle }, index) => sum + quantities[index]! * (cycle.terms.inputs[name] ?? 0), 0);
    return loadOf(this.transport, total('unit_weight'), total('unit_volume'));
  }

  /** Adds what will be needed soonest. Undefined where no order that the items allow reaches the minimum. */
  raised(needed: Quantities): Quantities | undefined {
    const at = (span: number): Quantities =>
      this.lines.map((line, index) => {
        const adds = !line.cycle.isUnstocked && line.cycle.terms.inputs.unit_price;
        return Math.max(needed[index]!, adds ? line.lasting(this.decisions[index]!, span) : 0);
      });
    const { review, perYear } = this.lines[0]!.cycle.terms;
    let [short, long] = [review, 2 * review];
    for (; !this.reachesMinimum(at(long)); [short, long] = [long, 2 * long])
      if (long > LONGEST_YEARS * perYear) return undefined;
    return this.nearest(at, short, long, (quantities) => this.reachesMinimum(quantities));
  }

  /** Leaves out what will be needed last, where that saves a nearly empty vehicle. */
  trimmed(needed: Quantities): Quantities {
    const filled = this.filled(needed);
    const fewer = vehiclesFor(filled) - 1;
    if (fewer === 0 || filled - fewer > SLIVER) return needed;
    const at = (span: number): Quantities =>
      this.lines.map((line, index) => {
        const { terms, isUnstocked } = line.cycle;
        const whole = needed[index]!;
        if (whole === 0 || isUnstocked || !(terms.inputs.unit_weight || terms.inputs.unit_volume)) return whole;
        const less = Math.min(whole, line.lasting(this.decisions[index]!, span));
        const losesBreak = terms.value(less) * whole > terms.value(whole) * less * (1 + 1e-9);
        return losesBreak ? whole : less;
      });
    const fits = (quantities: Quantities): boolean => vehiclesFor(this.filled(quantities)) <= fewer;
    const { review, perYear } = this.lines[0]!.single.terms;
    if (!fits(at(review))) return needed;
    let [short, long] = [review, 2 * review];
    while (fits(at(long)) && long < LONGEST_YEARS * perYear) [short, long] = [long, 2 * long];
    const found = this.nearest(at, long, short, fits);
    return this.reachesMinimum(found) ? found : needed;
  }

  /** The order that passes a test, and is nearest to the span at which it fails. Lines that step together step one by one. */
  private nearest(
    at: (span: number) => Quantities,
    fails: number,
    passes: number,
    test: (quantities: Quantities) => boolean,
  ): Quantities {
    for (let round = 0; round < HALVINGS; round++) {
      const middle = (fails + passes) / 2;
      if (test(at(middle))) passes = middle;
      else fails = middle;
    }
    const [failing, passing] = [at(fails), at(passes)];
    const mixed = (count: number): Quantities =>
      failing.map((units, index) => (index < count ? passing[index]! : units));
    let [few, enough] = [0, failing.length];
    while (enough - few > 1) {
      const count = (few + enough) >> 1;
      if (test(mixed(count))) enough = count;
      else few = count;
    }
    return mixed(enough);
  }
}
