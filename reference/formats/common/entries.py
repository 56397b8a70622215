"""The entries of a capacity matrix as arcs, wherever the matrix comes from."""

import re
from collections import defaultdict
from collections.abc import Iterable, Sequence

from reference.errors import FormatError, InputError
from reference.exact import Number
from reference.formats.common import doubts
from reference.formats.common.draft import Draft
from reference.formats.common.messages import at, listed, quoted, warn
from reference.formats.common.options import COLUMN_OPTIONS
from reference.networks import INFINITE

BLANKS = frozenset(("", "0", "-", "–", "—", "."))
"""The entries that stand for no arc, along with the other spellings of 0."""
TOTAL = re.compile(r"(grand |row |col\w* )?(total\w*|sum(me|a)?|gesamt\w*|all$|итого|Σ)\b", re.I)
Entry = tuple[int | None, str, str, str]
"""Its line if it has one, its row's label, its column's label and its text."""


def add_entries(
    draft: Draft, entries: Iterable[Entry], tails: Sequence[str] = (), heads: Sequence[str] = ()
) -> None:
    """The diagonal is ignored. With --undirected, an entry and its mirror image are one edge."""
    options = draft.options
    options.refuse("a matrix has no columns to choose from", *COLUMN_OPTIONS)
    draft.vertices.update((x, x) for x in (*tails, *heads))
    earlier: dict[tuple[str, str], str] = {}
    for line, u, v, text in entries:
        try:
            if u == v or text in BLANKS or not (amount := draft.amount(text)):
                continue
            if (v, u) not in earlier:
                kept = earlier.setdefault((u, v), text) if options.undirected else text
                draft.add_arc(u, v, kept)
            elif draft.amount(earlier[v, u]) != amount:
                raise FormatError(
                    f"{quoted(text)} is not its mirror image {quoted(earlier[v, u])}, "
                    "so the matrix is directed; leave out --undirected"
                )
        except InputError:
            with at(f"{f'line {line}: ' if line else ''}row {quoted(u)}, column {quoted(v)}"):
                raise
    if last := {*tails[-1:], *heads[-1:]} - set(options.terminals):
        _set_totals_aside(draft, last)
    if lone := sorted((set(tails) ^ set(heads)) - {*options.terminals, *draft.unused}):
        warn(f"{listed(lone)}: a label of only a row or only a column, so no flow passes through")
    if not options.no_arc and any(arc[2] is INFINITE for arc in draft.arcs):
        warn("inf is read as an arc without a limit; if it means no arc, give --no-arc inf")
    doubts.of_amounts(draft)
    arcs = set(draft.arcs)
    if all((v, u, amount) in arcs for u, v, amount in arcs):
        draft.edges = len(draft.arcs) // 2


def _set_totals_aside(draft: Draft, last: set[str]) -> None:
    """The last row and column go if they are named as totals, and one holds each line's sum."""
    named = set(filter(TOTAL.match, last))
    totals, gaps = named or last, [defaultdict[str, Number](int) for _ in ("rows", "columns")]
    for u, v, c in draft.arcs:
        for gap, line, across in zip(gaps, (u, v), (v, u), strict=True):
            if line not in totals and c is not INFINITE:
                gap[line] += -c if across in totals else c
    add_up = [not any(gap.values()) for gap in gaps]
    if named and any(add_up):
        draft.arcs = [arc for arc in draft.arcs if named.isdisjoint(arc[:2])]
        draft.vertices = {x: x for x in draft.vertices if x not in named}
        draft.unused += sorted(named)
    elif named or (all(add_up) and sum(totals.isdisjoint(x[:2]) for x in draft.arcs) > 2):
        warn(f"{quoted(min(totals))} is read as a vertex; remove it if it holds sums")
