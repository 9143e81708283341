"""The baseline: SciPy's L-BFGS-B on the unreduced cost, warm-started for n = 1, 2, ... until the cost rises.

Reads {cases: [{model, inputs}], options} as JSON on standard input, and writes the cost and seconds of each case.
"""

import math
from collections import defaultdict

from scipy.optimize import minimize
from timing import serve


def total_cost(x, n, v, model, demand):
    q, k, lever, rate = x
    s = v["demand_std_dev"] * math.sqrt(v["fixed_delay"] + q / rate)
    short = s / 2 * (math.sqrt(1 + k * k) - k)
    margin = v["lost_sale_cost"]
    if model[0] == "B":
        lost = 1 - v["max_backorder_share"] * lever / margin
        per_short, capital = (1 - lost) * lever + lost * margin, 0
    else:
        lost, per_short = lever, v["shortage_cost"] + lever * margin
        capital = v["cost_of_capital"] * v["investment_scale"] * math.log(v["initial_lost_share"] / lever)
    failures = v["failure_b1"] * rate if model[1] == "1" else v["failure_b2"] * rate + v["failure_c2"] * rate**2
    reworked = v["defect_share"] * failures * n * q * demand / (2 * rate)
    per_delivery = v["ordering_cost"] + short * per_short + n * v["fixed_transport_cost"] + v["setup_cost"] / n
    per_unit = (
        v["unit_transport_cost"] + v["inspection_cost"] + v["warranty_cost"] + v["production_unit_energy"]
        + (v["production_fixed_cost"] + v["production_idle_energy"]) / rate + v["production_wear_cost"] * rate
        + v["emission_price"] * v["emission_factor"] * n * q
    )
    return (
        demand * (per_delivery / q + per_unit) + capital
        + v["retailer_holding_cost"] * (q / 2 + k * s + lost * short)
        + v["manufacturer_holding_cost"] * q / 2 * (n * (1 - demand / rate) - 1 + 2 * demand / rate)
        + reworked * (v["rework_cost"] + v["rework_unit_energy"] + v["rework_idle_energy"] / (v["rework_speed"] * rate))
    )


def solve(model, inputs, options):
    v = defaultdict(float, inputs)
    demand = v["demand"] + (v["demand_spread_above"] - v["demand_spread_below"]) / 4
    pack = v["order_multiple"]
    orders = (max(v["min_order_quantity"], pack, 1e-6), v["max_order_quantity"] or math.inf)
    lever = (0, v["lost_sale_cost"]) if model[0] == "B" else (1e-9, v["initial_lost_share"])
    rates = (max(demand, v["min_production_rate"]), v["max_production_rate"] or math.inf)
    bounds = [orders, (v["min_safety_factor"], math.inf), lever, rates]
    x = [demand / 4, 1, lever[1] / 2, math.sqrt(v["production_fixed_cost"] / v["production_wear_cost"])]
    x = [min(max(value, low), high) for value, (low, high) in zip(x, bounds)]
    best = math.inf
    for n in range(int(v["min_shipments"] or 1), int(v["max_shipments"] or 1000) + 1):
        args = (n, v, model, demand)
        result = minimize(total_cost, x, args, method="L-BFGS-B", bounds=bounds, options=options)
        x, cost = result.x, result.fun
        if pack:
            packed = (pack * math.floor(x[0] / pack), pack * math.ceil(x[0] / pack))
            cost = min(total_cost([q, *x[1:]], *args) for q in packed if orders[0] <= q <= orders[1])
        if cost > best:
            break
        best = cost
    return best


serve(solve)
