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


def refuse_unsupported(problem):
    """Exits rather than set PyVRP a different problem from the other solvers'."""
    nodes, fleet = problem["nodes"], problem["fleet"]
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
        figures = [n.get(key, 0) for n in problem["nodes"] for key in ("demand", "service", "release")]
        figures += [end for n in problem["nodes"] for w in n.get("windows", []) for end in w.values()]
        self.scale = scale_for(np.append(distances, figures))
        weight = problem["objective"].get("distance", 0)
        self.cost_scale = scale_for(np.array([weight * v["distance_cost"] for v in problem["fleet"]]))

    def up(self, value):
        return np.ceil(self.scale * value - SLACK).astype(np.int64)

    def down(self, value):
        return np.floor(self.scale * value + SLACK).astype(np.int64)

    def nearest(self, value):
        return np.rint(self.scale * value).astype(np.int64)

    def window(self, node):
        if not node.get("windows"):
            return {}
        (window,) = node["windows"]
        close = self.down(window["close"])
        return {"tw_early": min(self.up(window["open"]), close), "tw_late": close}


def client(location, node, units):
    return pyvrp.Client(
        location,
        delivery=[units.up(node.get("demand", 0))],
        service_duration=units.up(node.get("service", 0)),
        release_time=units.up(node.get("release", 0)),
        **units.window(node),
    )


def vehicle_type(vehicle, problem, units):
    objective, customers = problem["objective"], len(problem["nodes"]) - 1
    limits = units.window(problem["nodes"][0])
    if vehicle.get("max_routes") != 1:
        limits["reload_depots"] = [0]
    if vehicle.get("max_routes", 0) > 1:
        limits["max_reloads"] = vehicle["max_routes"] - 1
    if vehicle.get("max_tour_time"):
        limits["shift_duration"] = units.down(vehicle["max_tour_time"])
        if not problem.get("free_departure"):
            limits["start_late"] = limits.get("tw_early", 0)
    fixed = objective.get("fixed", 0) * vehicle.get("fixed_cost", 0) + objective.get("vehicles", 0)
    return pyvrp.VehicleType(
        num_available=vehicle.get("count", customers),
        capacity=[units.down(vehicle["capacity"])],
        fixed_cost=units.nearest(units.cost_scale * fixed),
        unit_distance_cost=round(units.cost_scale * objective.get("distance", 0) * vehicle["distance_cost"]),
        **limits,
    )


def problem_data(problem):
    nodes, distances = problem["nodes"], np.array(problem["network"]["distances"], dtype=float)
    units = Units(problem, distances)
    return pyvrp.ProblemData(
        locations=[pyvrp.Location(units.scale * n["x"], units.scale * n["y"]) for n in nodes],
        clients=[client(i, node, units) for i, node in enumerate(nodes) if i > 0],
        depots=[pyvrp.Depot(0, service_duration=units.up(nodes[0].get("service", 0)))],
        vehicle_types=[vehicle_type(v, problem, units) for v in problem["fleet"]],
        distance_matrices=[units.nearest(distances)],
        duration_matrices=[units.up(distances)],
    )


def tour(route):
    """PyVRP's route is our tour, and its trips are our routes."""
    trips = []
    for activity in route.schedule():
        if activity.is_depot():
            trips.append([])
        else:
            trips[-1].append(activity.idx + 1)
    return {"vehicle": route.vehicle_type(), "routes": [trip for trip in trips if trip]}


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
