// A supplier's whole orders, today's first, if demand follows the forecast. Times are in periods from today.
import { freightOf, vehiclesFor } from '../../model/freight';
import { type Adjustment, type Decision, Policy } from '../orders/policy';
import { MOMENT } from '../orders/supply';
import type { JointLine } from './joint-line';
import { Load } from './load';
import type { Transport } from './supplier';
import { cannotWait } from './urgency';

/** On its day, an order that is worth less than this share of the minimum waits for as long as the stock allows. */
const WORTH_RAISING = 0.5;

export interface WholeOrder {
  readonly time: number;
  /** For each line, be it ordered or not. */
  readonly decisions: readonly Decision[];
  readonly vehicles: number;
  /** Whether it goes out before its day on the cycle. */
  readonly isEarly: boolean;
  readonly missesMinimum: boolean;
}

export interface JointTerms {
  readonly transport: Transport;
  readonly minimum: number;
  readonly review: number;
  readonly cycle: number;
  readonly lastOrder: number | undefined;
}

export class JointOrders {
  private readonly placed: WholeOrder[] = [];
  private reviews = 0;
  private last: number | undefined;

  constructor(
    readonly lines: readonly JointLine[],
    readonly terms: JointTerms,
  ) {
    this.last = terms.lastOrder;
  }

  /** Today's order, if any, and the later ones before a time. They are worked out as they are first asked for. */
  *orders(until: number): Generator<WholeOrder, void> {
    const isWithin = (time: number): boolean => time === 0 || time < until - MOMENT;
    for (let index = 0; ; index++) {
      while (index === this.placed.length && isWithin(this.reviews * this.terms.review)) this.reviewNext();
      const order = this.placed[index];
      if (!order || !isWithin(order.time)) return;
      yield order;
    }
  }

  private reviewNext(): void {
    const order = this.orderAt(this.reviews++ * this.terms.review);
    if (!order) return;
    this.placed.push(order);
    this.last = order.time;
    this.lines.forEach((line, index) => (line.ordered += order.decisions[index]!.quantity));
  }

  private orderAt(time: number): WholeOrder | undefined {
    const { lines, last } = this;
    const { review, cycle, minimum, transport } = this.terms;
    // The order falls on the review that is nearest to its day.
    const untilDue = last === undefined ? undefined : review * Math.max(0, Math.round((last + cycle - time) / review));
    const isDue = untilDue === 0 || (last === undefined && cycle === review);
    const isUrgent = (): boolean =>
      cannotWait(
        lines.map((line) => line.costOfWaitingAt(time)),
        { review, cycle, untilDue: untilDue || undefined },
      );
    if (!isDue && !isUrgent()) return undefined;

    const decisions = lines.map((line) => line.decideAt(time));
    const needed = decisions.map(({ quantity }) => quantity);
    if (needed.every((units) => units === 0)) return undefined;
    const load = new Load(lines, decisions, transport, minimum);
    if (isDue && load.value(needed) < WORTH_RAISING * minimum && !isUrgent()) return undefined;
    const raised = load.reachesMinimum(needed) ? needed : load.raised(needed);
    const quantities = load.trimmed(raised ?? needed);

    const vehicles = vehiclesFor(load.filled(quantities));
    const adjusted = decisions.map((decision, index) => {
      const quantity = quantities[index]!;
      return { ...decision, quantity, adjustment: this.adjustmentOf(lines[index]!, decision, quantity) };
    });
    return {
      time,
      decisions: this.withEmissions(adjusted, vehicles),
      vehicles,
      isEarly: Boolean(untilDue),
      missesMinimum: !raised,
    };
  }

  /** Only today's lines give a reason, so only they are told apart as top-ups. */
  private adjustmentOf(
    line: JointLine,
    { time, quantity: needed, adjustment }: Decision,
    quantity: number,
  ): Adjustment {
    if (quantity !== needed) return quantity > needed ? 'minimum value' : 'vehicle';
    const isLimited = adjustment === 'maximum' || adjustment === 'shelf life';
    return time === 0 && quantity > 0 && !isLimited && !line.isNeededAt(time) ? 'top-up' : adjustment;
  }

  /** The lines share their vehicles' tonnes by weight, or else by units, so that a column of them adds up. */
  private withEmissions(decisions: readonly Decision[], vehicles: number): Decision[] {
    const { mode, distance, vehicleTonnes } = this.terms.transport;
    const inputs = this.lines.map(({ cycle }) => cycle.terms.inputs);
    const weights = decisions.map(({ quantity }, index) => quantity * (inputs[index]!.unit_weight ?? 0));
    const shares = weights.some(Boolean) ? weights : decisions.map(({ quantity }) => quantity);
    const total = shares.reduce((sum, share) => sum + share);
    return decisions.map((decision, index) => {
      const perUnit = (inputs[index]!.emission_base ?? 0) + freightOf(inputs[index]!, mode, distance).perUnit;
      return {
        ...decision,
        emissions: decision.quantity * perUnit + (vehicles * vehicleTonnes * shares[index]!) / total,
      };
    });
  }
}

/** One item's part in its supplier's orders. */
export class JointPolicy extends Policy {
  /** While it waits, what the item would order today. This is known before any later order changes its position. */
  private readonly wanted: Decision;

  constructor(
    private readonly joint: JointOrders,
    private readonly place: number,
  ) {
    const line = joint.lines[place]!;
    super(line.cycle.terms, line.cycle.demand, line.cycle.supply);
    this.wanted = line.decideAt(0);
  }

  override *decisions(until: number): Generator<Decision, void> {
    const { joint, place, wanted } = this;
    const [today] = joint.orders(0);
    yield today?.decisions[place] ?? (wanted.quantity > 0 ? { ...wanted, quantity: 0, adjustment: 'waiting' } : wanted);
    for (const { time, decisions } of joint.orders(until))
      if (time > 0 && decisions[place]!.quantity > 0) yield decisions[place]!;
  }
}
