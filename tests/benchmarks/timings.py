"""The timed benchmarks. Each yields (name, Markdown) for docs/performance.md."""

import sys
from decimal import Decimal
from fractions import Fraction
from functools import partial
from statistics import geometric_mean

from reference import ALGORITHMS, Network, max_flow
from tests.benchmarks import solvers
from tests.benchmarks.markdown import figure, table
from tests.benchmarks.measure import LIMIT, measure
from tests.benchmarks.solvers import COMPILED, EMBEDDINGS, NETWORKX
from tests.benchmarks.workloads import cylinder, delaunay, grid, image, sorted_delaunay

FAMILIES = [
    [(cylinder, 32, 32), (cylinder, 100, 100), (cylinder, 316, 316)],
    [(cylinder, 10, 100), (cylinder, 10, 1000), (cylinder, 10, 10_000)],
    [(cylinder, 30, 30), (cylinder, 300, 30), (cylinder, 3000, 30)],
    [(cylinder, 300, 10), (cylinder, 3000, 10)],
    [(grid, 32), (grid, 100), (grid, 316), (grid, 1000)],
    [(delaunay, 1000), (delaunay, 10_000), (delaunay, 100_000)],
    [(image, 32), (image, 100), (image, 316)],
]
"""Each network of a family has ten times the vertices of the one before."""

FOUR = [(cylinder, 100, 100), (cylinder, 10, 1000), (cylinder, 300, 30), (grid, 100)]

TRIANGULATIONS = {delaunay: "Delaunay", sorted_delaunay: "sorted Delaunay"}
"""The networks that are given by their number of vertices, not by their sides."""

SPELLINGS = {
    "float": lambda x: x / 100,
    "text": lambda x: f"{x / 100:.2f}",
    "Decimal": lambda x: Decimal(x) / 100,
    "Fraction": lambda x: Fraction(x, 100),
}

MANY_TURNS = 10
"""For the ratios that matter most."""


def headline(largest):
    """Those of networkx's algorithms that take over twice as long as its best drop out."""
    rows, leads = [], []
    for key, w in _built(FOUR, largest):
        trial = _agreeing(key, w, NETWORKX, turns=1)
        best = _fastest(trial, NETWORKX)
        rivals = {name: NETWORKX[name] for name, m in trial.items() if _seconds(m) < 2 * best}
        row = _agreeing(key, w, {"ours": solvers.planarflow} | rivals, turns=MANY_TURNS, slow=LIMIT)
        ours, theirs = row["ours"].seconds, min(best, _fastest(row, rivals))
        leads.append(theirs / ours)
        rows.append([_name(key), *_counts(w), *map(figure, (ours, theirs, leads[-1]))])
    if rows:
        rows.append(["geometric mean", "", "", "", "", f"**{figure(geometric_mean(leads))}**"])
        seconds = ["planarflow (s)", "networkx's fastest (s)"]
        yield "headline", table(["network", "φ", "rounds", *seconds, "times faster"], rows)


def comparison(largest):
    """Every solver on every network. One that is sure to reach the limit is not run."""
    found = {}
    for family in FAMILIES:
        running = {"planarflow": solvers.planarflow} | NETWORKX | COMPILED
        for key, w in _built(family, largest):
            row = found[key] = _agreeing(key, w, running)
            running = {name: running[name] for name, m in row.items() if _seconds(m) < LIMIT / 10}
    names = ["planarflow", *NETWORKX, *COMPILED]
    times = [
        [_name(key), *(_time(row, n) for n in names), _lead(row, NETWORKX), _lead(row, COMPILED)]
        for key, row in found.items()
    ]
    yield "times", table(["network", *names, "lead on networkx", "lead on compiled"], times)
    memory = [[_name(key), *(_megabytes(row.get(n)) for n in names)] for key, row in found.items()]
    yield "memory", table(["network", *names], memory)


def embeddings(largest):
    keys = [key for family in FAMILIES[4:6] for key in family[:3]]
    rows = []
    for key, w in _built(keys, largest):
        row = _agreeing(key, w, EMBEDDINGS)
        rows.append([_name(key), *(f"{_time(row, n)} s, {_megabytes(row[n])} MB" for n in row)])
    yield "embeddings", table(["network", *EMBEDDINGS], rows)


def decimals(largest):
    rows = []
    for key, w in _built([(grid, 32), *FOUR], largest):
        spelled = [w, *map(w.in_hundredths, SPELLINGS.values())]
        jobs = {i: (solvers.planarflow, x) for i, x in enumerate(spelled)}
        whole, *found = measure(jobs, turns=MANY_TURNS).values()
        _require_equal(key, [whole.value, *(100 * m.value for m in found)])
        ratios = [f"{m.seconds / whole.seconds:.2f}" for m in found]
        rows.append([_name(key), figure(whole.seconds), *ratios])
    yield "decimals", table(["network", "ints (s)", *SPELLINGS], rows)


def growth(largest):
    """φ stays the same within each family."""
    families = [dict(_built([(cylinder, 10, 10**k) for k in range(2, 6)], largest))]
    for keys in (*FAMILIES[4:6], [(sorted_delaunay, n) for _, n in FAMILIES[5]]):
        families.append({key: w.with_sink_at(11) for key, w in _built(keys, largest)})
    rows = [row for family in families for row in _growing(family, largest)]
    heads = ["network", "φ", "rounds", "time (s)", "factor", "memory (MB)", "factor"]
    yield "growth", table(heads, rows)


def _growing(built, vertices):
    """A row for each network. Each timed run solves equally many vertices in all.

    The machine's speed drifts, so the best of many short runs would be faster than any long run
    can be.
    """
    repeats = {key: round(vertices / w.n) for key, w in built.items()}
    jobs = {key: (partial(solvers.repeated, times=repeats[key]), w) for key, w in built.items()}
    timed = measure(jobs, limit=10 * LIMIT, slow=10 * LIMIT)
    jobs = {key: (solvers.planarflow, w) for key, w in built.items()}
    traced = measure(jobs, turns=1, trace=True, limit=10 * LIMIT)
    last = None
    for key, w in built.items():
        seconds, memory = timed[key].seconds / repeats[key], traced[key].traced_bytes
        slower, larger = (
            (f"{seconds / last[0]:.1f}", f"{memory / last[1]:.1f}") if last else ("", "")
        )
        yield [_name(key), *_counts(w), figure(seconds), slower, figure(memory / 1e6), larger]
        last = seconds, memory


def certificates(largest):
    rows = []
    for key, w in _built(FAMILIES[4], largest):
        m = measure({key: (solvers.certified, w)}, limit=10 * LIMIT)[key]
        rows.append([_name(key), figure(m.seconds), figure(m.total_bytes / 1e6)])
    yield "certificates", table(["network", "time (s)", "whole process (MB)"], rows)


def algorithms(largest):
    every = {f"`{name}`": partial(solvers.planarflow, algorithm=name) for name in ALGORITHMS}
    rows = []
    for key, w in _built([(cylinder, 10, 10), (cylinder, 32, 32), (grid, 32)], largest):
        row = _agreeing(key, w, every)
        rows.append([_name(key), *(_time(row, name) for name in row)])
    yield "algorithms", table(["network", *every], rows)


def _built(keys, largest=10**6):
    """The workloads with at most `largest` vertices, give or take the rounding of a side."""
    for key in keys:
        make, *sides = key
        if sides[0] * (1 if make in TRIANGULATIONS else sides[-1]) <= 1.1 * largest:
            yield key, make(*sides)


def _name(key):
    make, *sides = key
    if make in TRIANGULATIONS:
        return f"{TRIANGULATIONS[make]} {sides[0]:,}"
    return f"{make.__name__} {sides[0]} × {sides[-1]}"


def _counts(w):
    """φ and the rounds."""
    result = max_flow(Network.from_arcs(w.arcs, w.s, w.t, w.rotation))
    return result.phi, result.shortest_path_calls - 1


def _agreeing(key, workload, named, **options):
    row = measure({name: (solver, workload) for name, solver in named.items()}, **options)
    print(_name(key), *(f"{name} {_time(row, name)} s" for name in row), sep=", ", file=sys.stderr)
    _require_equal(key, [m.value for m in row.values() if m])
    return row


def _require_equal(key, values):
    if len(set(values)) > 1:
        raise SystemExit(f"the values differ on {_name(key)}: {values}")


def _seconds(measured):
    return measured.seconds if measured else LIMIT


def _fastest(row, names):
    return min(_seconds(row.get(name)) for name in names)


def _lead(row, names):
    """How many times faster planarflow is than the fastest of these. A loss is in bold."""
    if not row.get("planarflow") or not any(row.get(name) for name in names):
        return "–"
    lead = _fastest(row, names) / row["planarflow"].seconds
    return figure(lead) if lead >= 1 else f"**{figure(lead)}**"


def _time(row, name):
    return "–" if name not in row else figure(row[name].seconds) if row[name] else f"> {LIMIT}"


def _megabytes(measured):
    return f"{measured.added_bytes / 1e6:,.0f}" if measured else "–"
