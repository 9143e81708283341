// A supplier's items, and the figures that they share.
import { SUPPLIER_FIGURES } from '../../import/orders/suppliers';
import { freightLacking } from '../../model/checks/freight';
import { EXPRESS_OPTIONS } from '../../model/choices/deliveries';
import { failed, InputError, invalid } from '../../model/errors';
import { capacityOf, FREIGHT_FACTORS, freightOf, vehiclesFor } from '../../model/freight';
import type { AnyInputName, DraftInputs, InputName } from '../../model/inputs';
import { because, doubt, fault, type Issue, note } from '../../model/issues';
import type { OrderRow } from '../orders/plan';
import type { Policy } from '../orders/policy';
import type { IndexedRow } from './groups';

export interface Member extends OrderRow {
  /** Its place in the list. */
  readonly index: number;
  readonly policy: Policy;
}

/** What each order by one way to deliver costs and takes, whatever is on it. */
export interface Transport {
  /** 0 for the ordinary way. */
  readonly option: number;
  readonly mode: DraftInputs['freight_mode'];
  readonly distance: number | undefined;
  readonly orderCost: number;
  readonly vehicleCost: number;
  readonly vehicleTonnes: number;
  /** A vehicle's tonnes and cubic metres; 0 is no limit. */
  readonly capacity: number;
  readonly volume: number;
}

export interface Supplier {
  /** The items that can be planned. */
  readonly members: readonly Member[];
  /** The inputs of SUPPLIER_FIGURES, and the date of the last order. */
  readonly figures: DraftInputs;
  /** The ordinary way first. */
  readonly transports: readonly Transport[];
  readonly issues: readonly Issue[];
}

export const labelOfRow = ({ item }: OrderRow): string => item.name || `row ${item.row + 1}`;

/** The share of a vehicle that a load takes. */
export function loadOf({ capacity, volume }: Transport, tonnes: number, cubicMetres: number): number {
  return Math.max(capacity && tonnes / capacity, volume && cubicMetres / volume);
}

const isOfSupplierFigure = (issue: Issue): boolean => SUPPLIER_FIGURES.includes(issue.input!);

/** A row that leaves a figure blank takes it from the others. */
function agreedFigures(members: readonly Member[]): DraftInputs {
  const figures: DraftInputs = {};
  for (const name of SUPPLIER_FIGURES as readonly InputName[]) {
    let first: Member | undefined;
    for (const member of members) {
      const value = member.policy.terms.inputs[name];
      if (!value || value === figures[name] || Math.abs(value / figures[name]! - 1) < 1e-9) continue;
      if (first)
        throw invalid('supplier-differs', name, [figures[name]!, labelOfRow(first)], [value, labelOfRow(member)]).about(
          name,
        );
      [first, figures[name]] = [member, value];
    }
  }
  // A list may say when each item was last ordered.
  figures.last_order = members.reduce((last, { policy }) => Math.max(last, policy.terms.inputs.last_order ?? 0), 0);
  return figures;
}

/** An item's cost and tonnes of a delivery become those of a vehicle, which the items share. */
function largest(members: readonly Member[], name: InputName, issues: Issue[]): number {
  const values = new Set(members.map(({ policy }) => policy.terms.inputs[name] ?? 0));
  const most = [...values].reduce((a, b) => Math.max(a, b));
  if (values.size > 1) issues.push(doubt('largest-per-vehicle', name, most));
  return most;
}

function transportsOf(members: readonly Member[], figures: DraftInputs, issues: Issue[]): Transport[] {
  const { supplier_order_cost = 0, vehicle_cost = 0, vehicle_volume = 0 } = figures;
  const [cost, tonnes] = [
    largest(members, 'fixed_transport_cost', issues),
    largest(members, 'delivery_emissions', issues),
  ];
  const ordinary: Transport = {
    option: 0,
    mode: figures.freight_mode,
    distance: figures.freight_distance,
    orderCost: supplier_order_cost,
    vehicleCost: vehicle_cost + cost,
    vehicleTonnes: freightOf(figures).perVehicle + tonnes,
    capacity: capacityOf(figures),
    volume: vehicle_volume,
  };
  const express = EXPRESS_OPTIONS.flatMap((names): Transport | [] => {
    const offering = members.filter(({ policy }) => policy.terms.inputs[names.delay]).length;
    if (offering > 0 && offering < members.length) issues.push(doubt('express-for-some', names.option));
    if (offering < members.length) return [];
    const [mode, distance] = [figures[names.mode] ?? ordinary.mode, figures[names.distance] ?? ordinary.distance];
    // Another mode has other vehicles, whose price is in the option's own costs.
    const vehicle = mode !== ordinary.mode && {
      vehicleCost: cost,
      capacity: FREIGHT_FACTORS[mode!].capacity,
      volume: 0,
    };
    return {
      ...ordinary,
      ...vehicle,
      option: names.option,
      mode,
      distance,
      orderCost: supplier_order_cost + (figures[names.cost] ?? 0),
      vehicleTonnes: freightOf(figures, mode, distance).perVehicle + tonnes,
    };
  });
  return [ordinary, ...express];
}

function validateLoads(members: readonly Member[], { mode, distance, capacity, volume }: Transport): void {
  if (mode && !distance) throw invalid('mode-lacks-distance', mode).about('freight_distance');
  const weighs = capacity > 0 || freightLacking({}, mode, distance).includes('unit_weight');
  const sizes = [
    ['unit_weight', weighs, capacity],
    ['unit_volume', volume > 0, volume],
  ] as const;
  for (const [name, isNeeded, limit] of sizes) {
    const stocked = isNeeded ? members.filter(({ policy }) => !policy.isUnstocked) : [];
    const lacking = stocked.filter(({ policy }) => !policy.terms.inputs[name]);
    if (lacking.length > 0) {
      const unread = lacking[0]!.issues.flatMap(({ input, causes = [] }) => (input === name ? causes : []));
      throw new InputError([fault('items-lack-size', name, lacking.map(labelOfRow)), ...unread], [name]);
    }
    const large = limit && stocked.find(({ policy }) => vehiclesFor(policy.terms.inputs[name]! / limit) > 1);
    if (large)
      throw invalid('unit-over-vehicle', name, labelOfRow(large), large.policy.terms.inputs[name]!, limit).about(name);
  }
}

/** What the rows' own notes say of freight matters more here, where it shapes the plan. */
function freightIssues(members: readonly Member[], figures: DraftInputs): Issue[] {
  const all = members.flatMap(({ issues }) => issues);
  const unread = all.find((issue) => issue.code === 'column-passed-over' && isOfSupplierFigure(issue));
  if (unread && (figures.freight_mode || figures.freight_distance || unread.input === 'vehicle_capacity'))
    throw new InputError(unread.causes!, [unread.input!]);
  const isWeighed = figures.freight_mode ?? figures.vehicle_capacity ?? figures.vehicle_volume;
  const assumed = isWeighed && all.find(({ code, input }) => code === 'measure-assumed' && input === 'unit_weight');
  return [
    ...(assumed ? [{ ...assumed, severity: 'doubt' } as const] : []),
    ...(figures.freight_distance && !figures.freight_mode ? [doubt('freight-not-counted', ['freight_mode'])] : []),
  ];
}

function priceIssues(members: readonly Member[], { min_order_value }: DraftInputs): Issue[] {
  const stocked = min_order_value ? members.filter(({ policy }) => !policy.isUnstocked) : [];
  const unpriced = stocked.filter(({ policy }) => !policy.terms.inputs.unit_price);
  if (unpriced.length === 0) return [];
  if (unpriced.length === stocked.length) throw invalid('minimum-without-prices').about('unit_price');
  return [doubt('unpriced-items', unpriced.map(labelOfRow))];
}

/** Throws where the supplier cannot be planned. An item that fails for a reason of its own is left out. */
export function supplierOf(rows: readonly IndexedRow[]): Supplier {
  const members = rows.filter((row): row is Member => !failed(row.policy));
  const faults = rows.flatMap((row) => (failed(row.policy) ? { name: labelOfRow(row), error: row.policy } : []));
  const fatal = members.length === 0 ? faults[0] : faults.find(({ error }) => error.issues.some(isOfSupplierFigure));
  if (fatal) throw fatal.error;

  const issues: Issue[] = [];
  if (faults.length > 0) {
    const names = faults.map(({ name }) => name);
    issues.push(because(doubt('items-left-out', names), faults[0]!.error.issues));
  }
  const figures = agreedFigures(members);
  issues.push(...freightIssues(members, figures), ...priceIssues(members, figures));
  const transports = transportsOf(members, figures, issues);
  for (const transport of transports) validateLoads(members, transport);
  const { orderCost, vehicleCost, vehicleTonnes } = transports[0]!;
  if (members.length > 1 && orderCost + vehicleCost + vehicleTonnes === 0 && !figures.min_order_value)
    issues.push(note('nothing-shared'));
  return { members, figures, transports, issues };
}

/** Each of these ties an item's orders to those of its supplier's other items. */
export const TYING_INPUTS: readonly AnyInputName[] = [
  'supplier_order_cost',
  'min_order_value',
  'vehicle_cost',
  'vehicle_capacity',
  'vehicle_volume',
];

/** Whether an item shares its orders: by a tying input, or by a whole vehicle where its supplier has a name. */
export function isJoint(inputs: DraftInputs, isNamed: boolean): boolean {
  const { freight_mode: mode } = inputs;
  return TYING_INPUTS.some((name) => inputs[name]) || Boolean(isNamed && mode && FREIGHT_FACTORS[mode].perVehicleKm);
}
