"""`max_flow`: run one of the paper's algorithms and report on the user's own arcs."""

from collections.abc import Callable, Hashable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import compress

from reference.algorithms import (
    LazyRun,
    Run,
    lazy_adaptive_flow,
    leftmost_augmenting_paths,
    max_adaptive_flow,
    three_shortest_paths,
    wavefront,
)
from reference.algorithms.lazy_record import divided
from reference.algorithms.lazy_search import cancel_clockwise_cycles
from reference.errors import InputError
from reference.exact import Number, simplest
from reference.flows import Flow, PlaneNetwork, value
from reference.networks.network import Network
from reference.planar import phi

__all__ = ["ALGORITHMS", "DEFAULT_ALGORITHM", "Cut", "Result", "arc_flows", "max_flow"]

ALGORITHMS: Mapping[str, Callable[[PlaneNetwork], Run]] = {
    "cover": three_shortest_paths,
    "adaptive": max_adaptive_flow,
    "augmenting": leftmost_augmenting_paths,
    "wavefront": wavefront,
    "lazy": lazy_adaptive_flow,
}
DEFAULT_ALGORITHM = "lazy"


@dataclass(frozen=True)
class Cut:
    """The minimum cut nearest the source."""

    source_side: frozenset[Hashable]
    """The labels that residual paths reach from the source."""
    arcs: tuple[int, ...]
    """The indices of the input arcs that leave that set."""


@dataclass(frozen=True)
class Result:
    """A maximum flow. Amounts are exact, one for each input arc, in input order."""

    network: Network = field(repr=False)
    algorithm: str
    value: Number
    leftmost_flow: tuple[Number, ...] = field(repr=False)
    """The paper's flow, which also saturates every clockwise cycle."""
    cut: Cut = field(repr=False)
    run: Run = field(repr=False, compare=False)
    """The algorithm's record of its steps, on `network.plane`."""

    @cached_property
    def flow(self) -> tuple[Number, ...]:
        """The leftmost flow with its flow cycles removed, computed on first use."""
        network = self.network
        return _shared(
            network, cancel_clockwise_cycles(network._scaled, _scaled(network, self.run))
        )

    @cached_property
    def phi(self) -> int:
        N = self.network._scaled
        return phi(N.G, N.s, N.t)

    @property
    def shortest_path_calls(self) -> int:
        """Those of the algorithm itself, without the one that `flow` takes."""
        return self.run.shortest_path_calls


def max_flow(network: Network, algorithm: str = DEFAULT_ALGORITHM) -> Result:
    """The maximum flow, by any of `ALGORITHMS`. They all give the same one.

    >>> result = max_flow(Network.from_arcs([("s", "a", 2), ("a", "t", "1/3")], "s", "t"))
    >>> result.value, result.cut.arcs
    (Fraction(1, 3), (1,))
    """
    if not isinstance(algorithm, str) or algorithm not in ALGORITHMS:
        raise InputError(f"unknown algorithm {algorithm!r}; choose from {', '.join(ALGORITHMS)}")
    N, arcs = network._scaled, network._columns
    if algorithm == "lazy":
        run: Run = lazy_adaptive_flow(N, arcs.denominator)
    else:
        run = ALGORITHMS[algorithm](network.plane)
    f = _scaled(network, run)
    (amount,) = divided([value(N.G, f, [N.s])], arcs.denominator)
    return Result(network, algorithm, amount, _shared(network, f), _cut(network, f), run)


def arc_flows(network: Network, f: Flow) -> tuple[Number, ...]:
    """Share each dart's flow among its arcs, filling them in input order. A self-loop gets none."""
    return _shared(network, [x * network._columns.denominator for x in f])


def _scaled(network: Network, run: Run) -> Flow:
    """A run's flow, multiplied as the capacities of `network._scaled` are."""
    if isinstance(run, LazyRun):
        return run.scaled_flow
    return tuple(simplest(x * network._columns.denominator) for x in run.flow)


def _shared(network: Network, scaled: Sequence[Number]) -> tuple[Number, ...]:
    """`arc_flows`, of a scaled flow."""
    arcs, left = network._columns, list(scaled)
    limits: Sequence[Number] = arcs.scaled
    if arcs.infinite:
        limits = list(limits)
        for i in arcs.infinite:
            limits[i] = 0 if (d := network.arc_darts[i]) is None else scaled[d]
    amounts: list[Number] = []
    for d, capacity in zip(network.arc_darts, limits, strict=True):
        if d is None or (x := left[d]) <= 0:
            amounts.append(0)
        elif x <= capacity:
            amounts.append(x)
            left[d] = 0
        else:
            amounts.append(capacity)
            left[d] = x - capacity
    return divided(amounts, arcs.denominator)


def _cut(network: Network, scaled: Flow) -> Cut:
    """`minimum_cut` on the user's arcs."""
    N, arcs = network._scaled, network._columns
    rotation, tails, c = N.G.rotation, N.G.tails, N.c
    inside = [False] * len(rotation)
    inside[N.s] = True
    stack = [N.s]
    while stack:  # depth first, which stays near in memory
        for d in rotation[stack.pop()]:
            if not inside[v := tails[d ^ 1]] and scaled[d] < c[d]:
                inside[v] = True
                stack.append(v)
    heads = arcs.heads
    leaving = [i for i, u in enumerate(arcs.tails) if inside[u] and not inside[heads[i]]]
    return Cut(frozenset(compress(network.labels, inside)), tuple(leaving))
