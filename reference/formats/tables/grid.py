"""The one rule for a matrix: its rows are one block, and every line around it has a role."""

from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from itertools import islice, product, takewhile
from typing import NamedTuple

from reference.errors import FormatError
from reference.formats.common.draft import NO_ARC
from reference.formats.common.entries import BLANKS
from reference.formats.common.names import is_capacity_name
from reference.formats.common.options import Options, meaning
from reference.formats.tables.counts import Block, Counts, Role, agreeing, role_of
from reference.formats.tables.numbers import looks_numeric
from reference.formats.tables.rows import ARROW, Row, Splits

MAX_TITLES = 7
"""How many lines may stand above a matrix. Three may stand below it."""


class Grid(NamedTuple):
    delimiter: str
    top: Row | None
    """The row with the columns' labels."""
    rows: list[Row]
    tails: list[str]
    heads: list[str]
    start: int = 0
    """The column of the first entry: 1 if the rows have labels."""
    counts: Counts = Counts("", {})
    aside: Mapping[int, str] = {}

    def entries(self) -> Iterator[tuple[int, str, str, str]]:
        for u, row in zip(self.tails, self.rows, strict=True):
            for v, cell in zip(self.heads, row.cells[self.start :], strict=False):
                if cell not in BLANKS:
                    yield row.line, u, v, cell

    def has(self, labels: Iterable[str]) -> bool:
        return {*self.tails, *self.heads}.issuperset(labels)

    def is_evident(self, options: Options) -> bool:
        """Whether its rows and columns bear the same names, or its diagonal holds no capacity."""
        named = self.top and self.start and not any(map(looks_numeric, self.heads))
        if named and set(self.tails) == set(self.heads):
            return True
        diagonal = [x for _, u, v, x in self.entries() if u == v and not _is_void(x, options)]
        unlimited = {"∞", meaning("inf")}.issuperset(map(meaning, diagonal))
        return unlimited and not set(self.tails).isdisjoint(self.heads)


def find_grids(splits: Splits, options: Options) -> list[Grid]:
    """The likeliest of those that fit, from the one with the narrowest margins on."""
    ranked = [(_merits(grid, options), grid) for grid in _grids(splits, options)]
    best = max((merits for merits, _ in ranked), default=None)
    return [grid for merits, grid in ranked if merits == best]


def numbers(first: int, n: int) -> list[str]:
    return list(map(str, range(first, first + n)))


def is_entry(cell: str, options: Options) -> bool:
    return looks_numeric(cell) or _is_void(cell, options)


def _merits(grid: Grid, options: Options) -> tuple[int, ...]:
    """Labels on both sides come first, and whole rows before counts, lest padding displace one."""
    counts, rows = grid.counts, grid.rows
    first = grid.is_evident(options), grid.has(options.terminals)
    if grid.top and grid.start:
        return *first, 2
    opens = min((i for i, role in grid.aside.items() if role == "counts"), default=0) < rows[0].line
    usual = counts.letters in ("", "n", "nm", "nst", "nmst") and opens and len({*counts.ends}) != 1
    filled, width = [row.cells for row in rows if row.cells], grid.start + len(grid.heads)
    whole = len(filled) if all(len(cells) == width and all(cells) for cells in filled) else 0
    said = counts.values if filled else {}
    has_gap = rows[-1].line - rows[0].line >= len(rows) and (counts.values or grid.start)
    return (
        *first,
        usual,
        0 if has_gap else whole,
        "n" in said,
        len(said),
        not has_gap,
        bool(grid.top),
    )


def _grids(splits: Splits, options: Options) -> Iterator[Grid]:
    """Each that fits the table. A table far longer than wide is given up at once."""
    for delimiter, split in (x for x in splits.items() if x[0] != ARROW):
        with suppress(FormatError):  # quotes need not parse with the wrong delimiter
            comments: dict[int, str] = {}
            stream = _uncommented(split(), comments)
            rows = list(islice(stream, MAX_TITLES + 3))
            width = max((row.written for row in rows), default=0)
            rows += islice(stream, None if options.format == "matrix" else 4 * width + MAX_TITLES)
            if width < 2 or next(stream, None):
                continue
            for block, margins in _blocks(rows, options):
                for grid in _shapes(block, delimiter, options):
                    if _is_sound(grid, options):
                        yield from _framed(grid._replace(aside=comments), margins, options)


def _uncommented(rows: Iterator[Row], comments: dict[int, str]) -> Iterator[Row]:
    """A row that starts with # counts only if the first row has a label that does."""
    labels: set[str] = set()
    for row in rows:
        if not row.is_hashed or row.cells[0] in labels:
            labels = labels or {"", *row.cells}
            yield row
        else:
            comments[row.line] = "comment"


def _blocks(rows: list[Row], options: Options) -> Iterator[tuple[list[Row], list[Row]]]:
    """The rows within ever wider margins, and those. An empty row may be padding, or a vertex."""

    def is_margin(i: int) -> bool:
        return _is_title(rows[i], options) or (len(rows[i].cells) <= 6 and all(rows[i].cells))

    filled = [i for i, row in enumerate(rows) if row.cells]
    above = takewhile(is_margin, filled[:MAX_TITLES])
    below = takewhile(lambda i: is_margin(i) and len(rows[i].cells) < 3, filled[:-4:-1])
    for stop, start in product([len(rows), *below], [0, *(i + 1 for i in above)]):
        inner = [i for i in filled if start <= i < stop]
        margins = [rows[i] for i in filled if not start <= i < stop]
        if inner:
            yield [rows[i] for i in inner], margins
        if len(inner) < stop - start:
            firsts, width = [start, *inner[:1]], rows[(inner or [start])[0]].written
            firsts = firsts[::-1] if start and _is_title(rows[start - 1], options) else firsts
            for first in dict.fromkeys(firsts):  # padding above suggests padding below
                for n in sorted(range(width - 3, width + 2), reverse=first == start):
                    if max(inner, default=first) < first + n <= stop and n > len(inner):
                        yield rows[first : first + n], margins


def _shapes(rows: list[Row], delimiter: str, options: Options) -> Iterator[Grid]:
    """Each way in which labels may stand around the entries."""
    top, *body = rows
    corner, heads, firsts = top.cell(0), top.cells[1:], [row.cell(0) for row in body]

    def are_labels(cells: list[str]) -> bool:
        counting = cells in (numbers(0, len(cells)), numbers(1, len(cells)))
        return counting or not any(looks_numeric(x) or is_capacity_name(x) for x in cells)

    named = not set(heads).isdisjoint(firsts) and not any(map(looks_numeric, heads))
    oblong = (named or (options.format == "matrix" and not corner)) and corner not in firsts
    if not looks_numeric(corner) and (
        set(heads) == set(firsts) or (oblong and all(row.written > len(heads) for row in body))
    ):
        yield Grid(delimiter, top, body, firsts, heads, start=1)
    if set(top.cells) == set(firsts) and all(row.written > len(body) for row in body):
        yield Grid(delimiter, top, body, firsts, top.cells, start=1)  # no corner, as R writes it
    yield Grid(delimiter, None, rows, numbers(0, len(rows)), numbers(0, len(rows)))
    if len(top.cells) == len(body) and are_labels(top.cells):
        yield Grid(delimiter, top, body, top.cells, top.cells)
    if are_labels(labels := [corner, *firsts]):
        yield Grid(delimiter, None, rows, labels, labels, start=1)


def _is_sound(grid: Grid, options: Options) -> bool:
    """Labels are distinct, every row has all its cells, and entries are numbers or marks."""
    width, rows = len(grid.heads) + grid.start, grid.rows
    may_be_short = grid.top and grid.start and grid.delimiter != " "
    if len(grid.heads) < 2 or not rows:
        return False
    if any(len(row.cells) > width or (row.written < width and not may_be_short) for row in rows):
        return False
    if any(len(set(labels)) < len(labels) or "" in labels for labels in (grid.tails, grid.heads)):
        return False
    odd = [cell for cell in {x for *_, x in grid.entries()} if not is_entry(cell, options)]
    return len(odd) <= (len(grid.heads) > 3)  # one slip is named when the entry is read


def _framed(grid: Grid, margins: list[Row], options: Options) -> Iterator[Grid]:
    """The grid with a role for each line around it, if its counts and terminals agree with it."""
    n, first, is_labelled = len(grid.heads), grid.rows[0], grid.top or grid.start
    labels, roles = [*grid.tails, *grid.heads] if is_labelled else numbers(0, n + 1), {}
    for row in margins:
        below = row.line > first.line
        is_title = _is_title(row, options) and not (below and row.cells[0] in labels)
        if not ((role := role_of(row, labels.__contains__, below)) or is_title):
            return
        roles[row.line] = role or Role("title")
    m = sum(u != v and not _is_void(x, options) for _, u, v, x in grid.entries()) if roles else 0
    pairs = options.default_capacity is not None
    sizes = [len(row.cells) for row in margins if not roles[row.line].bare]
    if max(sizes, default=0) > 2 - pairs and m < 3 and not all(row.cells for row in grid.rows):
        return  # the margins are an edge list, and the block is its padding
    found = agreeing(
        list(roles.values()), Block((m, m if m % 2 else m // 2, n), labels, labels, n), options
    )
    if bare := [x.bare for x in roles.values() if x.bare]:
        found = _unlike_arcs(found, bare, grid, options)
    if not grid.top and max(len(row.cells) for row in grid.rows) < n + grid.start < first.written:
        found = [x for x in found if "n" in x.values]  # nothing else shows where the padding starts
    for counts in sorted(found, key=lambda x: (not x.ends, *x.rank, x.letters[-2:] != "st"))[:1]:
        ends = {*counts.ends, *options.terminals}
        if not is_labelled and str(n) in (counts.ends if "0" in ends else ends):
            grid = grid._replace(tails=numbers(1, n), heads=numbers(1, n))
        aside = {line: role.name for line, role in roles.items()}
        aside |= {grid.top.line: "header"} if grid.top else {}
        yield grid._replace(counts=counts, aside={**grid.aside, **aside})


def _unlike_arcs(
    found: list[Counts], bare: list[tuple[str, ...]], grid: Grid, options: Options
) -> list[Counts]:
    """The readings that stand, although bare numbers beside a small matrix may be arcs."""
    n, pairs = len(grid.heads), options.default_capacity is not None
    wide = sum(len(x) >= n for x in bare)
    sided = grid.start and not grid.top and options.format != "matrix"
    if wide > 1 or (n == 2 and (sided or (wide and pairs and [*map(len, bare)] != [3]))):
        return []
    arc_widths = [
        width
        for width in ((2, 3) if pairs else (3,))
        if all(len(row.cells) in (0, width) and all(row.cells) for row in grid.rows)
    ]
    if any(len(x) in arc_widths for x in bare[1:]):  # one more arc below a count line
        return []
    is_clear = n > 3 and not arc_widths
    found = [x for x in found if not x.unheeded and (is_clear or x.letters[0] == "n")]
    if n <= 3 and (((wide or pairs) and bare[1:]) or not all(row.cells for row in grid.rows)):
        return [x for x in found if "_" not in x.letters]
    return found


def _is_title(row: Row, options: Options) -> bool:
    entries = [is_entry(x, options) for x in row.cells]
    data = all(entries[1:]) and len(entries) > (1 if entries[0] else 2)
    return not (data or looks_numeric(row.cells[0]) or any(map(is_capacity_name, row.cells[1:])))


def _is_void(cell: str, options: Options) -> bool:
    mark = cell in BLANKS or NO_ARC.fullmatch(cell) or options.marks_no_arc(cell)
    return bool(mark) or meaning(cell) == 0
