// What a supplier's orders come to.
import type { Policy } from '../orders/policy';
import { MOMENT } from '../orders/supply';
import type { JointOrders } from './joint-orders';

export interface Totals {
  readonly supplier: string;
  readonly supplier_value: number;
  /** Both in tonnes: the load, and its CO2e. */
  readonly supplier_weight: number;
  /** "" where the items are ordered each by itself. */
  readonly supplier_vehicles: number | '';
  readonly supplier_emissions: number;
}

export const TOTAL_FIELDS = [
  'supplier',
  'supplier_value',
  'supplier_weight',
  'supplier_vehicles',
  'supplier_emissions',
] as const satisfies readonly (keyof Totals)[];

const NO_TOTALS: Totals = {
  supplier: '',
  supplier_value: 0,
  supplier_weight: 0,
  supplier_vehicles: '',
  supplier_emissions: 0,
};

export class SupplierTotals {
  private readonly known = new Map<number, Totals[]>();

  constructor(
    private readonly name: string,
    private readonly policies: readonly Policy[],
    readonly joint?: JointOrders,
  ) {}

  today(): Totals {
    return this.byPeriod(0)[0]!;
  }

  /** Of the orders that are placed in each of so many periods. With none, of today's alone. */
  byPeriod(periods: number): readonly Totals[] {
    if (this.known.has(periods)) return this.known.get(periods)!;
    const { name, policies, joint } = this;
    const totals = Array.from({ length: periods || 1 }, () => ({
      ...NO_TOTALS,
      supplier: name,
      supplier_vehicles: joint ? 0 : ('' as const),
    }));
    const at = (time: number): (typeof totals)[number] => totals[Math.floor(time + MOMENT)]!;
    for (const policy of policies) {
      for (const decision of policy.decisions(periods)) {
        const sums = at(decision.time);
        sums.supplier_value += policy.terms.value(decision.quantity);
        sums.supplier_weight += decision.quantity * (policy.terms.inputs.unit_weight ?? 0);
        sums.supplier_emissions += policy.emissionsOf(decision);
      }
    }
    for (const { time, vehicles } of joint?.orders(periods) ?? [])
      at(time).supplier_vehicles = Number(at(time).supplier_vehicles) + vehicles;
    this.known.set(periods, totals);
    return totals;
  }
}
