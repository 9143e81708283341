// A second opinion that imports nothing from the product: the cost as the model states it, and plain grids.

export function referenceModel(inputs, model) {
  const v = new Proxy(inputs, { get: (target, name) => target[name] ?? 0 });
  const { ordering_cost: Ab, retailer_holding_cost: Hb, fixed_delay: nu, demand_std_dev: sigma } = v;
  const { lost_sale_cost: pi0, max_backorder_share: tau0, shortage_cost: pi, initial_lost_share: rho0 } = v;
  const { fixed_transport_cost: T, unit_transport_cost: V, setup_cost: Av, manufacturer_holding_cost: Hv } = v;
  const { production_fixed_cost: a1, production_wear_cost: a2, defect_share: alpha, rework_cost: R } = v;
  const { warranty_cost: Wc, inspection_cost: Ic, rework_speed: gamma, emission_price: Ec, emission_factor: eta } = v;
  const { production_idle_energy: wp, production_unit_energy: vp, rework_idle_energy: wr, rework_unit_energy: vr } = v;
  const { emission_base: e0, emission_rate_linear: e1, emission_rate_quadratic: e2, min_safety_factor: k0 } = v;
  const {
    emission_allowance: allowance,
    emission_penalty: penalty,
    failure_b1: b1,
    failure_b2: b2,
    failure_c2: c2,
  } = v;
  const xiN = v.cost_of_capital * v.investment_scale;
  const D = v.demand + (v.demand_spread_above - v.demand_spread_below) / 4;
  const [isB, isCase1] = [model[0] === 'B', model[1] === '1'];

  const emissions = (n, Q, P) => D * (eta * n * Q + e0 + e1 * P + e2 * P * P);
  const gap = (k) => 1 / (Math.sqrt(1 + k * k) + k);

  function cost(n, Q, P, k, lever) {
    const s = sigma * Math.sqrt(nu + Q / P);
    const S = (s / 2) * gap(k);
    const rho = isB ? 1 - (tau0 * lever) / pi0 : lever;
    const c = isB ? (1 - rho) * lever + rho * pi0 : pi + rho * pi0;
    const Nd = (alpha * (isCase1 ? b1 * P : b2 * P + c2 * P * P) * n * Q * n * Q) / (2 * P);
    const E = emissions(n, Q, P);
    const retailer =
      (Ab * D) / Q + Hb * (Q / 2 + k * s + rho * S) + (D / Q) * S * c + ((n * D) / Q) * (T + (Q * V) / n);
    const stock = (Av * D) / (n * Q) + Hv * (Q / 2) * (n * (1 - D / P) - 1 + (2 * D) / P);
    const making = (R * Nd * D) / (n * Q) + Ic * D + D * (a1 / P + a2 * P) + Wc * D;
    const energy = ((wp + vp * P) * D) / P + ((wr + gamma * vr * P) * Nd * D) / (gamma * n * P * Q);
    const capital = isB ? 0 : xiN * Math.log(rho0 / rho);
    return retailer + capital + stock + making + energy + Ec * E + penalty * Math.max(0, E - allowance);
  }

  const bestK = (M) => (M > Hb ? Math.max(k0, (M - 2 * Hb) / (2 * Math.sqrt(Hb * (M - Hb)))) : k0);

  function costWithBestStock(n, Q, P) {
    if (isB) {
      const pix = Math.min(pi0, pi0 / 2 + (Hb * Q) / (2 * D));
      const rho = 1 - (tau0 * pix) / pi0;
      return cost(n, Q, P, bestK(Hb * rho + (D / Q) * ((1 - rho) * pix + rho * pi0)), pix);
    }
    const s = sigma * Math.sqrt(nu + Q / P);
    const [A, C] = [Hb + (D * pi0) / Q, (D * pi) / Q];
    let rho = Math.min(rho0, (2 * xiN) / (A * s * gap(k0)));
    if (s > 0 && bestK(A * rho + C) > k0) {
      const u = (4 * xiN * xiN) / (s * s * Hb);
      rho = Math.min(rho0, (u + Math.sqrt(u * u + 4 * u * (C - Hb))) / (2 * A));
    }
    return cost(n, Q, P, bestK(A * rho + C), rho);
  }

  const range = (floor, ceiling, name) => [
    Math.max(floor, v[`min_${name}`], v[`fix_${name}`]),
    Math.min(ceiling, v[`max_${name}`] || Infinity, v[`fix_${name}`] || Infinity),
  ];
  const cap = v.max_emissions || Infinity;
  return {
    cost,
    costWithBestStock,
    emissions,
    cap,
    pack: v.order_multiple,
    orders: range(0, Infinity, 'order_quantity'),
    rates: range(D, Infinity, 'production_rate'),
    shipments: range(1, 1000, 'shipments'),
    cleanestRate: e2 > 0 ? -e1 / (2 * e2) : 0,
    largestOrder: (n, P) => (emissions(n, 0, P) > cap ? -1 : (cap - emissions(n, 0, P)) / (D * eta * n)),
  };
}

const GOLDEN = (Math.sqrt(5) - 1) / 2;

/** The least of f on a logarithmic grid, each dip of which is refined by golden section. */
export function gridMinimum(f, low, high, steps, extra = []) {
  if (!(low <= high)) return { at: NaN, value: Infinity };
  if (low === high) return { at: low, value: f(low) };
  const xs = Array.from({ length: steps - 1 }, (_, i) => low * (high / low) ** ((i + 1) / steps));
  xs.push(low, high, ...extra.filter((x) => x > low && x < high));
  xs.sort((a, b) => a - b);
  const best = { at: NaN, value: Infinity };
  const look = (x) => {
    const value = f(x);
    if (value < best.value) Object.assign(best, { at: x, value });
    return value;
  };
  const ys = xs.map(look);
  ys.forEach((y, i) => {
    if (!(y < (ys[i - 1] ?? Infinity) && y <= (ys[i + 1] ?? Infinity))) return;
    let [a, b, x, fx] = [xs[i - 1] ?? low, xs[i + 1] ?? high, xs[i], y];
    while (b / a > 1 + 1e-9) {
      const next = x / a > b / x ? a * (x / a) ** GOLDEN : b * (x / b) ** GOLDEN;
      const value = look(next);
      if (value < fx) [a, b, x, fx] = next < x ? [a, x, next, value] : [x, b, next, value];
      else [a, b] = next < x ? [next, b] : [a, next];
    }
  });
  return best;
}

/** The least cost, or Infinity where nothing is feasible. Every n up to 40 is tried, then a ladder with its dips. */
export function bruteForce(inputs, model) {
  const m = referenceModel(inputs, model);
  const [lowRate, highRate] = [m.rates[0], Math.min(m.rates[1], m.rates[0] * 1e8)];
  const overRates = (f) => gridMinimum(f, lowRate, highRate, 48, [m.cleanestRate, lowRate * 1.02, lowRate * 1.1]);

  function withShipments(n) {
    const overOrders = (P) => {
      const high = Math.min(m.orders[1], m.largestOrder(n, P), 1e10);
      return gridMinimum((Q) => m.costWithBestStock(n, Q, P), Math.max(m.orders[0], m.pack, 1e-7), high, 40);
    };
    const free = overRates((P) => overOrders(P).value);
    if (!m.pack || free.value === Infinity) return free.value;
    const nearest = Math.round(overOrders(free.at).at / m.pack);
    const counts = new Set([1, 2, 3, 4, 5, 6, 7, 8, ...[-3, -2, -1, 0, 1, 2, 3].map((step) => nearest + step)]);
    const orders = [...counts]
      .map((count) => count * m.pack)
      .filter((Q) => Q > 0 && Q >= m.orders[0] * (1 - 1e-12) && Q <= m.orders[1] * (1 + 1e-12));
    const costOf = (Q) =>
      overRates((P) => (m.emissions(n, Q, P) > m.cap ? Infinity : m.costWithBestStock(n, Q, P))).value;
    return Math.min(...orders.map(costOf));
  }

  const [first, last] = m.shipments;
  const costs = new Map();
  const at = (n) => costs.get(n) ?? costs.set(n, withShipments(n)).get(n);
  const ladder = [];
  for (let n = first; n <= last; n = n < 40 || n === last ? n + 1 : Math.min(last, Math.round(n * 1.08)))
    ladder.push(n);
  const roughBest = Math.min(...ladder.map(at));
  ladder.forEach((n, i) => {
    const [before, after] = [ladder[i - 1] ?? n, ladder[i + 1] ?? n];
    // Packs make the cost ragged in n, so there every rung near the best is filled in.
    const promising = m.pack
      ? at(n) < roughBest * 1.003
      : at(n) <= at(before) && at(n) < (after > n ? at(after) : Infinity);
    if (promising) for (let between = before; between <= after; between++) at(between);
  });
  return Math.min(...costs.values());
}
