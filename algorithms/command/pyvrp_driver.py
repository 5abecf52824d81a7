"""Solves an instance in vrplab's JSON format with an installed PyVRP 0.14.

Usage: pyvrp_driver.py INSTANCE SOLUTION SEED SECONDS

PyVRP keeps its default parameters. Its clock starts at its first iteration, so
starting Python, reading the instance and building a first solution are free.
"""

import json
import os
import sys

# NumPy would otherwise start a thread for each core.
os.environ.update(OMP_NUM_THREADS="1", OPENBLAS_NUM_THREADS="1")

try:
    import numpy as np
    import pyvrp
    from pyvrp.stop import MaxRuntime
except ImportError as error:
    sys.exit(f"{error}; install PyVRP with: python3 -m pip install 'pyvrp==0.14.*'")

SLACK = 1e-6  # keeps 10 * 0.3 from rounding up to 4, or down to 2


def places(problem):
    """Returns the nodes in the order of the matrix: a depot, the customers, the other depots."""
    return problem["nodes"] + problem.get("other_depots", [])


def depots(problem):
    """Returns the place of each depot."""
    return [0, *range(len(problem["nodes"]), len(places(problem)))]


def refuse_unsupported(problem):
    """Exits rather than set PyVRP a different problem from the other solvers'."""
    nodes, fleet = places(problem), problem["fleet"]
    network, objective = problem["network"], problem["objective"]
    unsupported = {
        "travel times other than distances": network.keys() & {"speeds", "times", "acceleration"},
        "several windows for a customer": any(len(n.get("windows", [])) > 1 for n in nodes),
        "lateness": any(n.get("max_lateness") for n in nodes),
        "overtime": any(v.get("overtime_cost") for v in fleet),
        "a reload margin": problem.get("reload_margin"),
        "a price on time or on orphans": objective.keys() & {"travel_time", "duration", "orphans"},
    }
    found = [feature for feature, used in unsupported.items() if used]
    if found:
        sys.exit("the PyVRP driver does not handle " + ", ".join(found))


def scale_for(values):
    """Returns the least of 1, 10 and 1000 that makes the values whole, or else 1000.

    These are PyVRP's "round", "dimacs" and "exact", as its own benchmarks use them.
    """
    for scale in (1, 10):
        if np.allclose(scale * values, np.rint(scale * values), rtol=0, atol=SLACK):
            return scale
    return 1000


class Units:
    """Turns a problem's figures into PyVRP's whole numbers.

    What is used up rounds up, and limits round down, so that a solution that is
    feasible for PyVRP is feasible for the checker.
    """

    def __init__(self, problem, distances):
        nodes = places(problem)
        figures = [n.get(key, 0) for n in nodes for key in ("demand", "pickup", "prize", "service", "release")]
        figures += [x for n in nodes for key in ("other_demands", "other_pickups") for x in n.get(key, [])]
        figures += [end for n in nodes for w in n.get("windows", []) for end in w.values()]
        self.kinds = 1 + len(problem.get("other_loads", []))
        self.scale = scale_for(np.append(distances, figures))
        weight = problem["objective"].get("distance", 0)
        self.cost_scale = scale_for(np.array([weight * v["distance_cost"] for v in problem["fleet"]]))

    def up(self, value):
        return np.ceil(self.scale * value - SLACK).astype(np.int64)

    def down(self, value):
        return np.floor(self.scale * value + SLACK).astype(np.int64)

    def nearest(self, value):
        return np.rint(self.scale * value).astype(np.int64)

    def money(self, value):
        return self.nearest(self.cost_scale * value)

    def loads(self, item, first, others, rounded):
        amounts = [item.get(first, 0), *item.get(others, [])]
        return [rounded(x) for x in amounts + [0] * (self.kinds - len(amounts))]

    def window(self, node):
        if not node.get("windows"):
            return {}
        (window,) = node["windows"]
        close = self.down(window["close"])
        return {"tw_early": min(self.up(window["open"]), close), "tw_late": close}


def groups(problem):
    """Returns the clients of each group, by the group's number."""
    members = {}
    for client_index, node in enumerate(problem["nodes"][1:]):
        if node.get("group"):
            members.setdefault(node["group"], []).append(client_index)
    return members


def client(location, node, group, units):
    return pyvrp.Client(
        location,
        delivery=units.loads(node, "demand", "other_demands", units.up),
        pickup=units.loads(node, "pickup", "other_pickups", units.up),
        service_duration=units.up(node.get("service", 0)),
        release_time=units.up(node.get("release", 0)),
        prize=units.money(node.get("prize", 0)),
        required=not node.get("prize") and group is None,
        group=group,
        **units.window(node),
    )


def hours(vehicle, problem, units):
    """Returns when a tour may start and must end, by its shift and its depots."""
    start, end = (units.window(places(problem)[depots(problem)[vehicle.get(key, 0)]]) for key in ("start", "end"))
    shift, never = vehicle.get("shift", {}), np.iinfo(np.int64).max
    early = max(start.get("tw_early", 0), units.up(shift.get("open", 0)))
    late = min(never if vehicle.get("open_end") else end.get("tw_late", never), units.down(shift.get("close", 0)) or never)
    latest_start = min(late, start.get("tw_late", never))
    if vehicle.get("max_tour_time") and not problem.get("free_departure"):
        latest_start = early
    return {"tw_early": early, "tw_late": late, "start_late": latest_start}


def vehicle_type(index, profile, problem, units):
    vehicle, objective, homes = problem["fleet"][index], problem["objective"], depots(problem)
    limits, start = hours(vehicle, problem, units), vehicle.get("start", 0)
    if vehicle.get("max_routes") != 1:
        stated = [d for d, place in enumerate(homes) if index in places(problem)[place].get("reloaders", [])]
        limits["reload_depots"] = stated or [start]
    if vehicle.get("max_routes", 0) > 1:
        limits["max_reloads"] = vehicle["max_routes"] - 1
    if vehicle.get("max_tour_time"):
        limits["shift_duration"] = units.down(vehicle["max_tour_time"])
    return pyvrp.VehicleType(
        num_available=vehicle.get("count", len(problem["nodes"]) - 1),
        capacity=units.loads(vehicle, "capacity", "other_capacities", units.down),
        start_depot=start,
        end_depot=len(homes) if vehicle.get("open_end") else vehicle.get("end", 0),
        fixed_cost=units.money(objective.get("fixed", 0) * vehicle.get("fixed_cost", 0) + objective.get("vehicles", 0)),
        unit_distance_cost=round(units.cost_scale * objective.get("distance", 0) * vehicle["distance_cost"]),
        profile=profile,
        **limits,
    )


def matrix(legs, barred, problem):
    """Forbids legs by their length, as PyVRP's own reader does. A last place ends open tours.

    That length is more than any solution drives. The reader's own is so great that, times
    a penalty, it can overflow, and the search then never ends.
    """
    legs, nodes = legs.copy(), problem["nodes"]
    forbidden = 10 * len(nodes) * max(1, legs.max())
    if problem.get("backhauls"):
        pickups = [i for i, n in enumerate(nodes) if n.get("pickup") or n.get("other_pickups")]
        deliveries = sorted(set(range(1, len(nodes))) - set(pickups))
        legs[np.ix_(depots(problem), pickups)] = legs[np.ix_(pickups, deliveries)] = forbidden
    legs[:, barred] = legs[barred, :] = forbidden
    np.fill_diagonal(legs, 0)
    return np.pad(legs, (0, int(has_open_tours(problem))))


def has_open_tours(problem):
    return any(v.get("open_end") for v in problem["fleet"])


def problem_data(problem):
    nodes, distances = places(problem), np.array(problem["network"]["distances"], dtype=float)
    units, members = Units(problem, distances), groups(problem)
    group_index = {number: index for index, number in enumerate(members)}
    barred = [[i for i, n in enumerate(nodes) if t not in n.get("vehicles", [t])] for t in range(len(problem["fleet"]))]
    profiles = [list(b) for b in dict.fromkeys(map(tuple, barred))]
    ends = [len(nodes)] * has_open_tours(problem)
    # A lone depot's hours are its vehicles'.
    reload_hours = units.window if problem.get("other_depots") or ends else lambda _: {}
    return pyvrp.ProblemData(
        locations=[pyvrp.Location(units.scale * n["x"], units.scale * n["y"]) for n in nodes + nodes[: len(ends)]],
        clients=[client(i, n, group_index.get(n.get("group")), units) for i, n in enumerate(problem["nodes"]) if i > 0],
        depots=[pyvrp.Depot(i, service_duration=units.up(nodes[i].get("service", 0)), **reload_hours(nodes[i])) for i in depots(problem)]
        + [pyvrp.Depot(i) for i in ends],
        vehicle_types=[vehicle_type(t, profiles.index(b), problem, units) for t, b in enumerate(barred)],
        distance_matrices=[matrix(units.nearest(distances), b, problem) for b in profiles],
        duration_matrices=[matrix(units.up(distances), b, problem) for b in profiles],
        groups=[pyvrp.ClientGroup(m, required=not nodes[m[0] + 1].get("prize")) for m in members.values()],
    )


def tour(route):
    """PyVRP's route is our tour, and its trips are our routes."""
    trips = []
    for activity in route.schedule():
        if activity.is_depot():
            trips.append((activity.idx, []))
        else:
            trips[-1][1].append(activity.idx + 1)
    trips = [trip for trip in trips if trip[1]]
    return {
        "vehicle": route.vehicle_type(),
        "routes": [customers for _, customers in trips],
        "reloads": [depot for depot, _ in trips[1:]],
    }


def main(instance, solution, seed, seconds):
    with open(instance, encoding="utf-8") as file:
        problem = json.load(file)
    refuse_unsupported(problem)
    result = pyvrp.solve(problem_data(problem), MaxRuntime(float(seconds)), seed=int(seed), collect_stats=False)
    with open(solution, "w", encoding="utf-8") as file:
        json.dump({"tours": [tour(route) for route in result.best.routes()]}, file)
    print(f"{result.num_iterations} iterations in {result.runtime:.2f} s")


if __name__ == "__main__":
    if len(sys.argv) != 5:
        sys.exit(__doc__)
    main(*sys.argv[1:])
