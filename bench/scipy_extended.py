"""The baseline for R, the targets and the extensions: SciPy's SLSQP on the unreduced cost, with the targets and the cap
as constraints. It runs once for each way to deliver and each price tier, and for n = 1, 2, ... until the cost rises.

Reads {cases: [{model, inputs}], options} as JSON on standard input, and writes the cost and seconds of each case.
"""

import math
import warnings
from collections import defaultdict

from scipy.optimize import minimize
from timing import serve

WEIGHTS = {3: (2, 4, 2), 4: (2, 2, 2, 2), 5: (1, 2, 2, 2, 1), 6: (1, 2, 1, 1, 2, 1)}


def planning_demand(v):
    points = [v[f"demand_point_{i}"] for i in range(1, 7)]
    while points and not points[-1]:
        points.pop()
    if points:
        return sum(w * p for w, p in zip(WEIGHTS[len(points)], points)) / 8
    return v["demand"] + (v["demand_spread_above"] - v["demand_spread_below"]) / 4


def figures(x, n, v, model, demand, way, tier):
    """The cost, the tonnes, the service level and the fill rate."""
    q, k, lever, rate, share = x if model != "R" else (*x, v["initial_lost_share"] or float(v["lost_sale_cost"] > 0), 1, 0)
    price = tier[1] + tier[2] / q
    lead = way[0] + v["review_period"]
    if model != "R":
        lead += q / rate + (q / v["inspection_rate"] if v["inspection_rate"] else 0)
    s = math.sqrt(v["demand_std_dev"] ** 2 * lead + (demand * v["lead_time_std_dev"]) ** 2)
    if (v["demand_distribution"] or ("normal" if model == "R" else "")) == "normal":
        tail = math.erfc(k / math.sqrt(2)) / 2
        short, service = s * (math.exp(-k * k / 2) / math.sqrt(2 * math.pi) - k * tail), 1 - tail
    else:
        short, service = s / 2 * (math.sqrt(1 + k * k) - k), k * k / (1 + k * k)
    lost = 1 - v["max_backorder_share"] * lever / v["lost_sale_cost"] if model[0] == "B" else lever
    per_short = lost * v["lost_sale_cost"] + ((1 - lost) * lever if model[0] == "B" else v["shortage_cost"])
    holding = v["retailer_holding_cost"] or v["holding_rate"] * price
    cost = holding * (q / 2 + k * s + lost * short + demand * v["review_period"] / 2)
    cost += demand * ((v["ordering_cost"] + way[1] + n * v["fixed_transport_cost"] + short * per_short) / q)
    cost += demand * (v["unit_transport_cost"] + way[2] + (price if model == "R" else 0))
    tonnes = demand * (v["emission_base"] + way[3] + v["delivery_emissions"] / q) + v["storage_emissions"] * q / 2
    if model != "R":
        stock = q / 2 * (n * (1 - demand / rate) - 1 + 2 * demand / rate)
        failures = v["failure_b1"] if model[1] == "1" else v["failure_b2"] + v["failure_c2"] * rate
        defects = v["defect_share"] * failures * n * q / 2
        reworked = defects * (1 - v["inspection_miss_share"]) + (1 - defects) * v["false_reject_share"]
        cost += v["manufacturer_holding_cost"] * stock + v["recycling_cost"] * share**2 + demand * (
            v["setup_cost"] / (n * q) + v["inspection_cost"] + v["warranty_cost"] + v["production_unit_energy"]
            + (v["production_fixed_cost"] + v["production_idle_energy"]) / rate + v["production_wear_cost"] * rate
            + reworked * (v["rework_cost"] + v["rework_unit_energy"] + v["rework_idle_energy"] / (v["rework_speed"] * rate))
            + v["escape_cost"] * v["inspection_miss_share"] * defects - v["recycling_saving"] * share
        )
        if model[0] == "L":
            cost += v["cost_of_capital"] * v["investment_scale"] * math.log(v["initial_lost_share"] / lever)
        tonnes += v["storage_emissions"] * stock + demand * (
            v["emission_factor"] * n * q + (v["emission_rate_linear"] + v["emission_rate_quadratic"] * rate) * rate
            - share * v["recycling_emission_saving"]
        )
    cost += v["emission_price"] * tonnes + v["emission_penalty"] * max(0, tonnes - v["emission_allowance"])
    return cost, tonnes, service if s else 1, 1 - short / q


def tiers_of(v):
    """Each tier's first order, price and premium."""
    tiers = [(0, v["unit_price"], 0)]
    for i in range(1, 6):
        start, price = v[f"break_{i}_quantity"], v[f"break_{i}_price"]
        if start:
            premium = tiers[-1][2] + (tiers[-1][1] - price) * start if v["price_breaks"] == "incremental" else 0
            tiers.append((start, price, premium))
    return tiers


def descend(args, orders, options):
    """One local search, in variables scaled by their start. Gives the cost and the order."""
    _, v, model, demand, _, tier = args
    holding = v["retailer_holding_cost"] or v["holding_rate"] * tier[1]
    start, bounds = [math.sqrt(2 * demand * v["ordering_cost"] / holding), 1], [orders, (v["min_safety_factor"], math.inf)]
    if model != "R":
        top = v["lost_sale_cost"] if model[0] == "B" else v["initial_lost_share"]
        start += [top / 2, math.sqrt(v["production_fixed_cost"] / v["production_wear_cost"]), 0.5]
        rates = (max(demand, v["min_production_rate"]), v["max_production_rate"] or math.inf)
        bounds += [(1e-9, top), rates, (0, v["max_recycled_share"])]
    start = [min(max(value, low), high) for value, (low, high) in zip(start, bounds)]
    scales = [value or 1 for value in start]

    def at(y):
        return figures([max(value * scale, low) for value, scale, (low, _) in zip(y, scales, bounds)], *args)

    rules = [
        (v["max_emissions"], lambda y: 1 - at(y)[1] / v["max_emissions"]),
        (v["min_service_level"], lambda y: (at(y)[2] - v["min_service_level"]) / (1 - v["min_service_level"])),
        (v["min_fill_rate"], lambda y: (at(y)[3] - v["min_fill_rate"]) / (1 - v["min_fill_rate"])),
    ]
    constraints = [{"type": "ineq", "fun": rule} for limit, rule in rules if limit]
    scaled = [(low / scale, high / scale) for (low, high), scale in zip(bounds, scales)]
    size = holding * start[0]
    y = [value / scale for value, scale in zip(start, scales)]
    y = minimize(lambda y: at(y)[0] / size, y, method="SLSQP", bounds=scaled, constraints=constraints, options=options).x
    kept = all(each["fun"](y) > -1e-6 for each in constraints)
    return at(y)[0] if kept else math.inf, y[0] * scales[0]


def cheapest(args, low, high, options):
    pack = args[1]["order_multiple"]
    if low > high:
        return math.inf
    cost, order = descend(args, (low, high), options)
    if not pack:
        return cost
    packed = {pack * math.floor(order / pack + 1e-9), pack * math.ceil(order / pack - 1e-9)}
    return min((descend(args, (q, q), options)[0] for q in packed if low <= q <= high), default=math.inf)


def solve(model, inputs, options):
    v = defaultdict(float, inputs)
    demand = planning_demand(v)
    low = max(v["min_order_quantity"], v["fix_order_quantity"], v["order_multiple"], 1e-6)
    high = min(v["max_order_quantity"] or math.inf, v["fix_order_quantity"] or math.inf)
    parts = ("delay", "cost", "unit_cost", "emissions")
    ways = [(v["fixed_delay"], 0, 0, 0)] + [[v[f"express_{j}_{part}"] for part in parts] for j in (1, 2, 3) if v[f"express_{j}_delay"]]
    tiers = tiers_of(v)
    ends = [tier[0] for tier in tiers[1:]] + [math.inf]
    costs = []
    for way in ways:
        for tier, end in zip(tiers, ends):
            best = math.inf
            for n in range(int(v["min_shipments"] or 1), 2 if model == "R" else int(v["max_shipments"] or 1000) + 1):
                cost = cheapest((n, v, model, demand, way, tier), max(low, tier[0]), min(high, end), options)
                if cost >= best:
                    break
                best = cost
            costs.append(best)
    return min(min(costs), 1e300)


warnings.simplefilter("ignore")
serve(solve)
