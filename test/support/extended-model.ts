// A second opinion on R, the targets and the extensions. It imports nothing from the product, and searches k by grid too.
import { gridMinimum } from './brute-force';
import { density, gammaStockouts, halfSquaredExcess, tail } from './distributions';

const WEIGHTS = { 3: [2, 4, 2], 4: [2, 2, 2, 2], 5: [1, 2, 2, 2, 1], 6: [1, 2, 1, 1, 2, 1] };

function planningDemand(v) {
  const points = [1, 2, 3, 4, 5, 6].map((i) => v[`demand_point_${i}`]);
  const count = points.findLastIndex((point) => point > 0) + 1;
  if (count === 0) return v.demand + (v.demand_spread_above - v.demand_spread_below) / 4;
  return WEIGHTS[count].reduce((sum, weight, i) => sum + (weight * points[i]) / 8, 0);
}

/** The least x from `low` up that passes a test which, once passed, stays passed. */
function leastPassing(passes, low) {
  if (passes(low)) return low;
  let high = low + 1;
  while (!passes(high)) [low, high] = [high, 2 * high];
  while (high - low > 1e-13 * (1 + high))
    [low, high] = passes((low + high) / 2) ? [low, (low + high) / 2] : [(low + high) / 2, high];
  return high;
}

/** The least x from `low` up at which a rising function reaches a target, by the Illinois method: it is costly. */
function leastReaching(f, target, low) {
  let [a, atA] = [low, f(low) - target];
  if (atA >= 0) return low;
  let [b, atB] = [low + 1, f(low + 1) - target];
  while (atB < 0) [a, atA, b, atB] = [b, atB, 2 * b, f(2 * b) - target];
  for (let step = 0; step < 100 && Math.abs(atB) > 1e-13; step++) {
    const x = b - (atB * (b - a)) / (atB - atA);
    const atX = f(x) - target;
    [a, atA, b, atB] = atX * atB < 0 ? [b, atB, x, atX] : [a, atA / 2, x, atX];
  }
  return b;
}

export function extendedModel(inputs, model) {
  // Absent inputs read as 0.
  const v = Object.setPrototypeOf({ ...inputs }, new Proxy({}, { get: () => 0 }));
  const [isB, isL, isR] = [...'BLR'].map((letter) => model[0] === letter);
  const chain = (name) => (isR ? 0 : v[name]);
  const D = planningDemand(v);
  const shape = isR ? v.demand_distribution || 'normal' : v.demand_distribution === 'normal' ? 'normal' : 'worst case';
  const Rv = v.review_period || (shape === 'gamma' ? 1 / 365 : 0);
  const { lost_sale_cost: pi0, shortage_cost: pi, max_backorder_share: tau0, min_fill_rate: fill } = v;
  const rho0 = v.initial_lost_share || (pi0 > 0 ? 1 : 0);
  const xiN = v.cost_of_capital * v.investment_scale;
  const [eta, e1, e2] = ['emission_factor', 'emission_rate_linear', 'emission_rate_quadratic'].map(chain);
  const [mostShare, Cr, sr, es] = [
    'max_recycled_share',
    'recycling_cost',
    'recycling_saving',
    'recycling_emission_saving',
  ].map(chain);
  const { emission_price: Ec, emission_penalty: penalty, emission_allowance: allowance, emission_base: e0 } = v;
  const { delivery_emissions: ed, storage_emissions: eh } = v;
  const cap = v.max_emissions || Infinity;
  const breaks = (isR ? [1, 2, 3, 4, 5] : [])
    .map((i) => [v[`break_${i}_quantity`], v[`break_${i}_price`]])
    .filter(([from]) => from);
  const ways = [0, 1, 2, 3].map((j) => ({
    delay: j ? v[`express_${j}_delay`] : v.fixed_delay,
    cost: v[`express_${j}_cost`],
    unitCost: v[`express_${j}_unit_cost`],
    tonnes: v[`express_${j}_emissions`],
  }));

  function price(Q) {
    const reached = [[0, v.unit_price], ...breaks.filter(([from]) => Q >= from * (1 - 1e-12))];
    if (v.price_breaks !== 'incremental') return reached.at(-1)[1];
    return reached.reduce((sum, [from, each], i) => sum + each * ((reached[i + 1]?.[0] ?? Q) - from), 0) / Q;
  }

  const makerStock = (n, Q, P) => (isR ? 0 : (Q / 2) * (n * (1 - D / P) - 1 + (2 * D) / P));
  const grossTonnes = (way, n, Q, P) =>
    D * (eta * n * Q + e0 + e1 * P + e2 * P * P + way.tonnes) + (ed * D) / Q + eh * (Q / 2 + makerStock(n, Q, P));
  const carbon = (gross, share) => {
    const E = gross - share * es * D;
    return Cr * share * share - sr * share * D + Ec * E + penalty * Math.max(0, E - allowance);
  };

  /** The cost is convex in the share, so its least is at an end, at the corner, or where one of its two slopes is 0. */
  function leastCarbon(gross) {
    if (gross - mostShare * es * D > cap * (1 + 1e-13)) return Infinity;
    const least = es > 0 ? Math.min(mostShare, Math.max(0, (gross - cap) / (es * D))) : 0;
    const flat = [Ec, Ec + penalty].map((perTonne) => (D * (sr + perTonne * es)) / (2 * Cr));
    const shares = [least, mostShare, (gross - allowance) / (es * D), ...flat];
    return Math.min(
      ...shares.filter((share) => share >= least && share <= mostShare).map((share) => carbon(gross, share)),
    );
  }

  function making(n, Q, P) {
    const failures = model[1] === '1' ? v.failure_b1 * P : v.failure_b2 * P + v.failure_c2 * P * P;
    const d = (v.defect_share * failures * n * Q) / (2 * P);
    const W = D * (d * (1 - v.inspection_miss_share) + (1 - d) * v.false_reject_share);
    const perUnit =
      v.inspection_cost + v.warranty_cost + v.production_unit_energy + v.escape_cost * v.inspection_miss_share * d;
    const line = (v.production_fixed_cost + v.production_idle_energy) / P + v.production_wear_cost * P;
    const rework = v.rework_cost + v.rework_unit_energy + v.rework_idle_energy / (v.rework_speed * P);
    return (
      (v.setup_cost * D) / (n * Q) +
      v.manufacturer_holding_cost * makerStock(n, Q, P) +
      D * (perUnit + line) +
      rework * W
    );
  }

  /** All that follows from a way to deliver, n, Q and P. */
  function at(way, n, Q, P) {
    const L = way.delay + (isR ? 0 : Q / P + (v.inspection_rate ? Q / v.inspection_rate : 0));
    const s = Math.sqrt(v.demand_std_dev ** 2 * (L + Rv) + (D * v.lead_time_std_dev) ** 2);
    const mean = D * (L + Rv);
    const Hb = v.retailer_holding_cost || v.holding_rate * price(Q);
    const scale = (s * s) / mean;
    const H = (time, level) => scale * scale * halfSquaredExcess((D * time) / scale, level / scale);
    const [shortage, service] = {
      normal: [(k) => s * Math.max(0, density(k) - k * tail(k)), (k) => 1 - tail(k)],
      'worst case': [(k) => s / 2 / (Math.sqrt(1 + k * k) + k), (k) => (k * k) / (1 + k * k)],
      gamma: [
        (k, r = mean + k * s) => (H(L + Rv, r) - H(L + Rv, r + Q) - H(L, r) + H(L, r + Q)) / (D * Rv),
        (k) => 1 - gammaStockouts((D * L) / scale, (D * Rv) / scale, (mean + k * s) / scale, Q / scale),
      ],
    }[s > 0 ? shape : 'normal'];
    const deliveries = (D / Q) * (v.ordering_cost + way.cost + n * v.fixed_transport_cost);
    const plain =
      deliveries +
      D * (v.unit_transport_cost + way.unitCost) +
      (Hb * (Q + D * Rv)) / 2 +
      (isR ? D * price(Q) : making(n, Q, P));
    const bestLever = (S) =>
      isB ? Math.min(pi0, pi0 / 2 + (Hb * Q) / (2 * D)) : isL ? Math.min(rho0, xiN / ((Hb + (D * pi0) / Q) * S)) : rho0;
    const stockCost = (k, S = shortage(k), lever = bestLever(S)) => {
      const rho = isB ? 1 - (tau0 * lever) / pi0 : lever;
      const c = (isB ? (1 - rho) * lever : pi) + rho * pi0;
      return Hb * (k * s + rho * S) + (D / Q) * S * c + (isL ? xiN * Math.log(rho0 / rho) : 0);
    };
    return { plain, s, shortage, service, stockCost, gross: grossTonnes(way, n, Q, P) };
  }

  function leastCost(way, n, Q, P) {
    const charge = leastCarbon(grossTonnes(way, n, Q, P));
    if (charge === Infinity) return Infinity;
    const { plain, s, shortage, service, stockCost } = at(way, n, Q, P);
    const level = v.min_service_level;
    const filling = leastPassing((k) => s === 0 || !fill || shortage(k) <= (1 - fill) * Q, v.min_safety_factor);
    const least = s > 0 && level ? leastReaching(service, level, filling) : filling;
    const most = shape === 'normal' ? 12 : shape === 'gamma' ? 300 : 1e5;
    return (
      plain + charge + gridMinimum((x) => stockCost(x - 1), 1 + least, 1 + least + most, 16, [1.001 + least]).value
    );
  }

  /** The cost, the tonnes and the service of a plan's decisions. */
  function figuresOf(plan) {
    const {
      order_quantity: Q,
      safety_factor: k,
      shipments: n = 1,
      production_rate: P = 1,
      recycled_share: share = 0,
    } = plan;
    const { plain, s, shortage, service, stockCost, gross } = at(ways[plan.delivery_option], n, Q, P);
    return {
      total_cost:
        plain + carbon(gross, share) + stockCost(k, shortage(k), isB ? plan.backorder_discount : plan.lost_share),
      emissions: gross - share * es * D,
      service_level: s > 0 ? service(k) : 1,
      fill_rate: Math.max(0, 1 - shortage(k) / Q),
    };
  }

  /** The orders at which the tonnes, a/Q + b·Q + c, reach the cap with all the recycling there is. */
  function ordersUnderCap(way, n, P) {
    const [a, b] = [ed * D, D * eta * n + eh * (0.5 + makerStock(n, 1, P))];
    const room = cap + mostShare * es * D - D * (e0 + e1 * P + e2 * P * P + way.tonnes);
    if (cap === Infinity || (a === 0 && b === 0)) return [0, Infinity];
    const sum = room + Math.sqrt(room * room - 4 * a * b);
    return sum > 0 ? [(2 * a) / sum, sum / (2 * b)] : [Infinity, 0];
  }

  const range = (floor, ceiling, name) => [
    Math.max(floor, v[`min_${name}`], v[`fix_${name}`]),
    Math.min(ceiling, v[`max_${name}`] || Infinity, v[`fix_${name}`] || Infinity),
  ];
  return {
    leastCost,
    figuresOf,
    ordersUnderCap,
    ways: ways.filter(({ delay }, j) => j === 0 || delay > 0),
    breaks: breaks.map(([from]) => from),
    pack: v.order_multiple,
    orders: range(0, Infinity, 'order_quantity'),
    rates: isR ? [1, 1] : range(D, Infinity, 'production_rate'),
    shipments: isR ? [1, 1] : range(1, 1000, 'shipments'),
    cleanestRate: e2 > 0 ? -e1 / (2 * e2) : 0,
  };
}

/** The least cost, or Infinity where nothing is feasible. It tries every n, so the inputs should limit them. */
export function extendedBruteForce(inputs, model) {
  const m = extendedModel(inputs, model);
  const [lowRate, highRate] = [m.rates[0], Math.min(m.rates[1], m.rates[0] * 1e4)];
  const overRates = (f) => gridMinimum(f, lowRate, highRate, 20, [m.cleanestRate, lowRate * 1.02, lowRate * 1.1]);

  function least(way, n) {
    const overOrders = (P) => {
      const [low, high] = m.ordersUnderCap(way, n, P);
      const [from, to] = [Math.max(low, m.orders[0], m.pack, 1e-4), Math.min(high, m.orders[1], 1e7)];
      const corners = m.breaks.flatMap((at) => [at * (1 - 1e-9), at, at * 1.001]);
      return gridMinimum((Q) => m.leastCost(way, n, Q, P), from, to, model === 'R' ? 100 : 24, corners);
    };
    const free = overRates((P) => overOrders(P).value);
    if (!m.pack || free.value === Infinity) return free.value;
    const near = [overOrders(free.at).at, ...m.breaks].map((Q) => Math.round(Q / m.pack));
    const first = Array.from({ length: model === 'R' ? 100 : 4 }, (_, i) => i + 1);
    const orders = [...new Set([...first, ...near.flatMap((count) => [-2, -1, 0, 1, 2].map((step) => count + step))])]
      .map((count) => count * m.pack)
      .filter((Q) => Q > 0 && Q >= m.orders[0] * (1 - 1e-12) && Q <= m.orders[1] * (1 + 1e-12));
    return Math.min(...orders.map((Q) => overRates((P) => m.leastCost(way, n, Q, P)).value));
  }

  const [first, last] = m.shipments;
  const counts = Array.from({ length: last - first + 1 }, (_, i) => first + i);
  return Math.min(...m.ways.flatMap((way) => counts.map((n) => least(way, n))));
}

/** Whether this second opinion costs a plan as the solver does, and finds that it keeps the cap and the targets. */
export function isSound(inputs, model, plan) {
  const { total_cost, emissions, service_level, fill_rate } = extendedModel(inputs, model).figuresOf(plan);
  return (
    Math.abs(total_cost / plan.total_cost - 1) < 1e-8 &&
    emissions <= (inputs.max_emissions || Infinity) * (1 + 1e-9) &&
    service_level >= (inputs.min_service_level ?? 0) - 1e-8 &&
    fill_rate >= (inputs.min_fill_rate ?? 0) - 1e-8
  );
}
