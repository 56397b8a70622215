"""Signs, in the arcs or in what was set aside, that a file means something else. Each one warns."""

import re
from collections import Counter
from itertools import islice
from math import gcd
from unicodedata import normalize

from reference.formats.common.draft import Draft
from reference.formats.common.messages import listed, quoted, warn
from reference.formats.common.names import plain_name
from reference.networks import INFINITE

_TWO_WAY = r"(un|bi)-?dir|(two|both|2)[ _-]?(way|dir)|^both$|duplex|symmetric|reversible|<-+>|↔"
_ONE_WAY = r"(?<!wind)direct(ed|ion)|dir$|^return$|(one|1)way"
_BACKWARD = r"reverse(?!d$)|backward|(rev|back|bwd|ba)cap|cap(acity)?(rev|back|bwd|ba)$"
_LIMIT = r"bandw|throughput|lanes|vol|bps|(?<!speed)limit|^(max(?!speed)|bw|ub$|upper|[ck]ap)"
_LIMIT += r"|(flow|rate|mw)$"
_UNIT = r"(?i)[kmgt]?(bps|b(it)?/s|bit|w|va)|[\w³]{1,5}/(s|sec|min|h|hr|d|day)|[gl]p[ms]|mgd|cfs"
_CAPACITY = r"capacit|^cap$"
_TEXT = r"name|label|info|memo|status|type|kind|material|text|other"
_NO, _YES = {"0", "false", "no", "n", "f"}, {"1", "true", "yes", "y", "t"}


def of_column(draft: Draft, name: str, cells: set[str], after_capacity: bool) -> None:
    """One that is not read. Only a table, which names its ends, lacks directions of its own."""
    plain, column = plain_name(name), f"the column {quoted(name)} is not read"
    values, words = set(map(str.casefold, cells)), sorted(x for x in cells if not x.isdigit())
    both = len(values) < 6 and any(re.match(_TWO_WAY, x) for x in values)
    if re.search(f"{_TWO_WAY}|{_ONE_WAY}", plain):
        both = not values <= (_NO if re.search(_TWO_WAY, plain) else _YES)
    fix = "--reverse-capacity" if re.search(_BACKWARD, plain) else both and "--two-way COLUMN=VALUE"
    if fix and "tail" in draft.columns and not (draft.edges or draft.options.reverse_capacity):
        warn(f"{column}, so each row is an arc in one direction; {fix} reads it")
    units = re.fullmatch(r"(cap\w*|flow|rate|bandwidth)?(units?|uom|einheit)", plain)
    if len(values) > 1 < len(words) and (units or all(re.fullmatch(_UNIT, x) for x in cells)):
        warn(f"{column}, but it mixes the units {listed(words)}; convert the capacities to one")
    weight = "weight" in draft.columns.get("capacity", "").lower() and not draft.options.capacity
    if weight and re.search(_LIMIT, plain) and any(x[0].isdigit() for x in cells):
        warn(f"{column}, and the weight is taken as the capacity; choose with --capacity")
    if after_capacity and "CSV" in draft.format and (numbers := sorted(cells.difference(words))):
        sizes, notes = set(map(len, numbers)), re.search("note|comment|remark|desc|bemerk", plain)
        if min(sizes) < 4 if notes else sizes == {3} and words and re.search(_TEXT, plain):
            warn(f"{column}, but {listed(numbers)} in it may be a capacity's digits after a comma")


def of_repeats(draft: Draft) -> None:
    undirected = draft.options.undirected
    pairs = Counter((u, v) for u, v, _ in draft.arcs[:: 1 + undirected] if u != v)
    times = Counter(pairs.values())
    if 5 * max((times[k] for k in times if k > 1), default=0) >= 4 * len(pairs) > 8:
        warn("most arcs are listed again, and parallel arcs add up; is the network repeated?")
    if undirected and 4 * sum((v, u) in pairs for u, v in pairs) >= 3 * len(pairs) > 0:
        warn("the edges are listed twice, once each way, so --undirected doubles their capacities")


def of_amounts(draft: Draft, arcs_per_cell: int = 1) -> None:
    """A textbook's flow/capacity need not be reduced as a ratio is, and its flows are conserved.

    A table for shortest paths has a number for each pair, and a huge one where there is no arc.
    """
    finite = ((u, v, c) for u, v, c in draft.arcs if c is not INFINITE)
    found = (re.fullmatch(r"([0-9]+)\s*/\s*([0-9]+)", x) for x in draft.amounts if "/" in x)
    ratios = [(int(x[1]), int(x[2]), x[0]) for x in found if x]
    blanks = (n := len(draft.vertices)) * (n - 1) - len(draft.arcs)
    if len({p < q for p, q, _ in ratios if p != q}) < 2 and ratios:
        gain: Counter[str] = Counter()
        written = islice(finite, 0, None, 1 + (2 * draft.edges == len(draft.arcs)))
        for u, v, c in written if len(ratios) == len(draft.amounts) > 2 else ():
            gain[u], gain[v] = gain[u] - c.numerator, gain[v] + c.numerator
        conserved = sum(map(bool, gain.values())) == 2 and max(ratios)[0] > 1
        if odd := [text for p, q, text in ratios if conserved or p in (0, q) or gcd(p, q) > 1]:
            warn(f"{quoted(odd[0])} is read as a ratio; if it is flow/capacity, keep the capacity")
    elif not draft.options.no_arc and blanks < len(draft.arcs):
        amounts = Counter(c for _, _, c in finite)
        *_, second, top = 0, 0, *sorted(amounts)
        if amounts[top] > max(arcs_per_cell, blanks) and top >= max(99, 3 * second) and second:
            warn(f"{top} is read as a capacity; if it means no arc, give --no-arc {top}")


def of_vertices(draft: Draft) -> None:
    """A label that was typed in two ways splits its vertex in two, unless an arc joins them."""
    if found := sorted(x for x in draft.vertex_columns if re.search(_CAPACITY, plain_name(x))):
        warn(f"vertices have a capacity ({listed(found)}), which is not read: only arcs limit flow")
    seen: dict[str, str] = {}
    alike = [(x, v) for v in draft.vertices if (x := seen.setdefault(_look(v), v)) != v]
    joined = {(u, v) for u, v, _ in draft.arcs} if alike else set()
    for u, v in [x for x in alike if x not in joined and x[::-1] not in joined][:1]:
        warn(f"{quoted(u)} and {quoted(v)} look alike, but are different vertices")


def _look(label: str) -> str:
    if label.isdigit() and label.isascii():
        return label.lstrip("0") or "0"
    look = normalize("NFKC", label).casefold()
    look = re.sub(r"[\u200b\ufeff]|^[#+]+|(?<![\d.])0+(?=\d)|(?<=\d)\.0+$", "", look)
    return " ".join(re.sub(r"(?<=[a-z]{2})[-_.:, ]+", "", look).split())
