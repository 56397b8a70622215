"""Arcs that come with named columns or attributes, each of which is used or set aside."""

from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from itertools import count, repeat

from reference.formats.common import doubts
from reference.formats.common.draft import Draft
from reference.formats.common.messages import Place, at, listed, quoted, warn
from reference.formats.common.names import end_name, find_capacity, named
from reference.formats.common.options import meaning

Edge = tuple[str, str, bool, Place, Mapping[str, str]]
"""Its tail, its head, whether it runs both ways, its place and its attributes."""


def add_arcs(
    draft: Draft,
    arcs: Iterable[tuple[str, str, bool]],
    place: Callable[[int], Place],
    names: Collection[str],
    column: Callable[[str], Sequence[str | None]],
    kind: str = "column",
) -> None:
    """Add each tail and head, and whether it runs both ways, with its cells in the columns.

    A cell that is None is missing. `kind` is what messages call a name.
    """
    options, names = draft.options, [x for x in names if x and x not in draft.columns.values()]
    capacity = find_capacity(names, options, kind)
    reverse = options.reverse_capacity and named(options.reverse_capacity, names, kind)
    two_way, flags = _two_way(draft, names, column, kind)
    amounts: Sequence[str | None] = column(capacity) if capacity else []
    if draft.as_networkx and options.default_capacity is None and None in amounts:
        warn(
            f"{amounts.count(None)} of {len(amounts)} edges lack {quoted(str(capacity))} and so "
            "have no limit, as in networkx; --default-capacity gives them one"
        )
        amounts = ["inf" if x is None else x for x in amounts]
    backward = column(reverse) if reverse else repeat(None)
    with at(lambda: place(i)):
        for i, (u, v, both), amount, back in zip(count(), arcs, amounts or repeat(None), backward):
            draft.add_arc(u, v, amount, (both or i in two_way) and not reverse)
            if back:
                draft.add_arc(v, u, back)
    used = {"capacity": capacity, "reverse capacity": reverse, "two-way": ", ".join(flags)}
    draft.columns |= {role: name for role, name in used.items() if name}
    draft.unused = [x for x in names if x not in (capacity, reverse, *flags)]
    for before, name in zip([None, *names], names, strict=False):
        if name in draft.unused:
            doubts.of_column(draft, name, set(filter(None, column(name))), before == capacity)
    doubts.of_repeats(draft)
    doubts.of_amounts(draft, arcs_per_cell=2 if draft.edges else 1)


def add_records(draft: Draft, edges: Sequence[Edge], names: Collection[str] = ()) -> None:
    """`add_arcs`, for edges that each have their attributes. By default those give the names."""
    names = names or dict.fromkeys(name for edge in edges for name in edge[4])
    arcs, kind = (x[:3] for x in edges), "key" if draft.columns else "edge attribute"
    add_arcs(
        draft, arcs, lambda i: edges[i][3], names, lambda k: [x[4].get(k) for x in edges], kind
    )


def _two_way(
    draft: Draft, names: Collection[str], column: Callable[[str], Sequence[str | None]], kind: str
) -> tuple[set[int], Collection[str]]:
    """The rows that --two-way marks, or Gephi's Type in a table, and the columns that do so."""
    marks: dict[str, set[object]] = {}
    for name, _, value in (flag.partition("=") for flag in draft.options.two_way):
        marks.setdefault(named(name.strip(), names, kind), set()).add(meaning(value))
    for name, values in marks.items():
        others = sorted(x for x in {x or "" for x in column(name)} if meaning(x) not in values)
        if len(others) == len(set(column(name))) or len(set(map(meaning, others))) > 1:
            warn(f"where {quoted(name)} is {listed(others)}, an arc runs from tail to head only")
    for name in (x for x in names if "tail" in draft.columns and end_name(x) == "type"):
        if "undirected" in map(meaning, filter(None, set(column(name)))):
            marks.setdefault(name, set()).add("undirected")
    rows = (i for x in marks for i, cell in enumerate(column(x)) if meaning(cell or "") in marks[x])
    return set(rows), marks
