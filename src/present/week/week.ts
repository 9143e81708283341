// A week's orders as plain data: what the Orders sheet, the purchase orders and the manager's page all show.
import type { Tier } from '../../model/choices/prices';
import { vehiclesFor } from '../../model/freight';
import type { Issue } from '../../model/issues';
import type { OrderStatus } from '../../planning/orders/line';

export type LineStatus = OrderStatus | 'no plan';

/** Every item has a line, be it ordered or not. Dates are Excel's serial numbers. */
export interface WeekLine {
  /** The item's place in the list, for `OrderPlan.row`. */
  readonly index: number;
  readonly item: string;
  /** The item, with its location or a number where the list has it more than once. No two lines share one. */
  readonly key: string;
  readonly description: string;
  readonly status: LineStatus;
  /** What the plan would order. */
  readonly suggested: number;
  /** What the buyer orders: the same, unless they have overtyped it. */
  readonly quantity: number;
  readonly onHand?: number;
  readonly onOrder?: number;
  /** Today's minimum and maximum, as an ERP takes them. */
  readonly reorderPoint?: number;
  readonly orderUpTo?: number;
  /** Without today's order; absent where that is not within a year. */
  readonly runsOutOn?: number;
  readonly daysOfCover?: number;
  /** When an order of today would arrive. */
  readonly dueOn?: number;
  /** The list price, and then each break. */
  readonly tiers: readonly Tier[];
  /** In tonnes and cubic metres; 0 where unknown. */
  readonly unitWeight: number;
  readonly unitVolume: number;
  /** Tonnes of CO2e, besides those of the supplier's vehicles. */
  readonly emissionsPerUnit: number;
  readonly emissionsPerOrder: number;
  /** Why so much is ordered, or why there is no plan. */
  readonly reason: string;
  /** What questions the line. With no plan, its errors. */
  readonly doubts: readonly Issue[];
}

/** The vehicle that a supplier's lines share. A capacity or a volume of 0 is no limit. */
export interface Vehicle {
  readonly capacity: number;
  readonly volume: number;
  readonly emissions: number;
}

export interface WeekSupplier {
  /** "" where the items name none. */
  readonly name: string;
  /** The most urgent first. */
  readonly lines: readonly WeekLine[];
  /** The least that an order may be worth; 0 for no such rule. */
  readonly minimum: number;
  /** Absent where its items are ordered each by itself. */
  readonly vehicle?: Vehicle;
}

export interface Week {
  /** The day of the stock figures, as Excel's serial number; absent where the tables have no dates. */
  readonly date?: number;
  readonly currency: string;
  /** The most urgent first. */
  readonly suppliers: readonly WeekSupplier[];
}

/** Of the buyer's quantities. */
export interface WeekTotals {
  /** How many lines order something. */
  readonly lines: number;
  readonly value: number;
  /** Both in tonnes: the load, and its CO2e. */
  readonly weight: number;
  readonly emissions: number;
  readonly vehicles: number;
}

export const linesOf = ({ suppliers }: Week): WeekLine[] => suppliers.flatMap(({ lines }) => lines);

/** What the buyer's quantity costs, at the price that it earns. */
export function lineValue({ tiers, quantity }: WeekLine): number {
  if (quantity === 0) return 0;
  const { price, premium } = tiers.reduce((reached, tier) => (tier.from <= quantity ? tier : reached));
  return price * quantity + premium;
}

export function supplierTotals({ lines, vehicle }: WeekSupplier): WeekTotals {
  const ordered = lines.filter(({ quantity }) => quantity > 0);
  const sum = (figure: (line: WeekLine) => number): number => ordered.reduce((total, line) => total + figure(line), 0);
  const weight = sum((line) => line.quantity * line.unitWeight);
  const volume = sum((line) => line.quantity * line.unitVolume);
  const vehicles =
    vehicle && ordered.length > 0
      ? vehiclesFor(Math.max(vehicle.capacity && weight / vehicle.capacity, vehicle.volume && volume / vehicle.volume))
      : 0;
  const emissions =
    sum((line) => line.quantity * line.emissionsPerUnit + line.emissionsPerOrder) +
    vehicles * (vehicle?.emissions ?? 0);
  return { lines: ordered.length, value: sum(lineValue), weight, emissions, vehicles };
}

export function weekTotals({ suppliers }: Week): WeekTotals {
  const each = suppliers.map(supplierTotals);
  const sum = (name: keyof WeekTotals): number => each.reduce((total, totals) => total + totals[name], 0);
  return {
    lines: sum('lines'),
    value: sum('value'),
    weight: sum('weight'),
    emissions: sum('emissions'),
    vehicles: sum('vehicles'),
  };
}

/** The week with the buyer's own quantities, by the lines' keys. */
export function withQuantities(week: Week, quantities: ReadonlyMap<string, number>): Week {
  const typed = (line: WeekLine): WeekLine => {
    const quantity = quantities.get(line.key) ?? line.suggested;
    return quantity === line.quantity ? line : { ...line, quantity };
  };
  return { ...week, suppliers: week.suppliers.map((supplier) => ({ ...supplier, lines: supplier.lines.map(typed) })) };
}

export const NO_SUPPLIER = 'No supplier';
export const supplierLabel = ({ name }: WeekSupplier): string => name || NO_SUPPLIER;
export const hasSupplierNames = ({ suppliers }: Week): boolean => suppliers.some(({ name }) => name);

/** Orders may share a cost or a minimum although nothing is known of a vehicle. */
export const hasVehicles = ({ suppliers }: Week): boolean =>
  suppliers.some(({ vehicle }) => vehicle && vehicle.capacity + vehicle.volume + vehicle.emissions > 0);

export const isShort = ({ status }: WeekLine): boolean => status === 'short now' || status === 'short before delivery';
