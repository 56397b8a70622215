"""The rotation of a straight-line drawing, with angles compared exactly."""

from collections.abc import Hashable, Mapping, Sequence, Set
from contextlib import suppress
from fractions import Fraction
from itertools import islice
from typing import Any, TypeAlias

from reference.errors import EmbeddingError, InputError
from reference.exact import Number
from reference.networks.crossing import describe_crossing
from reference.networks.numbers import shown, to_number
from reference.networks.scaling import scale
from reference.planar import PlaneGraph

__all__ = ["Point", "read_points", "rotation_from_points", "to_point"]

Point: TypeAlias = tuple[Number, Number]
"""x grows to the right and y upward."""


def read_points(labels: Sequence[Hashable], positions: Mapping[Hashable, object]) -> list[Point]:
    """Each vertex's position, exactly."""
    points = []
    for label in labels:
        if label not in positions:
            raise EmbeddingError(f"the vertex {label!r} has no position")
        try:
            points.append(to_point(positions[label]))
        except InputError as error:
            raise EmbeddingError(f"the position of {label!r}: {error}") from None
    return points


def to_point(given: Any) -> Point:
    pair = []
    if type(given) is tuple or not isinstance(given, str | bytes | Set | Mapping):
        with suppress(TypeError):
            pair = list(islice(given, 3))
    if len(pair) != 2:
        raise InputError(f"{shown(given)} is not a pair (x, y)")
    return to_number(pair[0]), to_number(pair[1])


def rotation_from_points(
    labels: Sequence[Hashable],
    neighbours: Sequence[Sequence[int]],
    points: Sequence[Point],
    terminals: Sequence[int],
) -> list[list[int]]:
    """Sort each vertex's neighbours clockwise, from the west.

    A terminal on the drawing's outer face starts there instead, so that f_∞ is that face and
    "clockwise" means what the eye sees.
    """
    points, grain = _on_lattice(points)
    rotation = [_clockwise(u, around, points, grain, labels) for u, around in enumerate(neighbours)]
    try:
        G = PlaneGraph.from_neighbours(rotation)
    except EmbeddingError:
        crossing = describe_crossing(neighbours, points, lambda v: repr(labels[v]))
        raise EmbeddingError(
            "the positions do not give a plane embedding: drawn with straight lines, "
            f"{crossing}; without positions, an embedding is found if there is one"
        ) from None
    westmost = [min(part, key=points.__getitem__) for part in G.components if len(part) > 1]
    outer = {G.corner_face(v) for v in westmost}
    for x in terminals:
        i = next((i for i, d in enumerate(G.rotation[x]) if G.left(d) in outer), 0)
        rotation[x] = rotation[x][i:] + rotation[x][:i]
    return rotation


def _clockwise(
    u: int, around: Sequence[int], points: Sequence[Point], grain: int, labels: Sequence[Hashable]
) -> list[int]:
    x, y = points[u]
    at: dict[Number, int] = {}
    for v in around:
        dx, dy = points[v][0] - x, points[v][1] - y
        if not (dx or dy):
            raise EmbeddingError(f"the neighbours {labels[u]!r} and {labels[v]!r} share a position")
        if (w := at.setdefault(_bearing(dx, dy, grain), v)) != v:
            raise EmbeddingError(
                "the positions do not give a plane embedding: the edges from "
                f"{labels[u]!r} to {labels[w]!r} and to {labels[v]!r} overlap"
            )
    return [at[bearing] for bearing in sorted(at)]


def _bearing(dx: Number, dy: Number, grain: int) -> Number:
    """A number that grows with the clockwise angle from due west. A `grain` makes it an int."""
    length = (dx if dx > 0 else -dx) + (dy if dy > 0 else -dy)
    east = dx if dy >= 0 else 2 * length - dx
    return east * grain // length if grain else Fraction(east, length)


def _on_lattice(points: Sequence[Point]) -> tuple[Sequence[Point], int]:
    """The drawing enlarged to whole coordinates, and a grain that keeps its bearings apart.

    Two fractions with denominators up to q differ by at least 1/q². Where `scale` finds no
    common denominator, the grain is 0.
    """
    whole, _ = scale([x for point in points for x in point], summed=False)
    if not set(map(type, whole)) <= {int}:
        return points, 0
    longest = 2 * int(max(whole) - min(whole))
    return list(zip(whole[::2], whole[1::2], strict=True)), longest**2
