"""Finding an edge list's delimiter, its header and its columns."""

import re
from contextlib import suppress
from dataclasses import dataclass, replace
from itertools import islice
from statistics import mode

from reference.errors import FormatError
from reference.formats.common.draft import is_whole
from reference.formats.common.entries import TOTAL
from reference.formats.common.messages import at, listed, warn
from reference.formats.common.names import (
    end_pairs,
    find_capacity,
    find_ends,
    is_capacity_name,
    plain_name,
)
from reference.formats.common.options import Options
from reference.formats.tables.numbers import looks_numeric
from reference.formats.tables.rows import ARROW, Row, Splits

SAMPLE_ROWS = 50
_MARKS = re.compile(r"[|:=]|.*[,;]|<?[-=]*[>→↔←-]")


@dataclass(frozen=True)
class Layout:
    delimiter: str
    header: Row | None
    titles: list[str]
    """Those of the header, or the columns' numbers from 1."""
    tail: int
    head: int
    capacity: int | None
    options: Options
    """The user's, with the capacity's column filled in where its place implies it."""

    def is_arc(self, row: Row) -> bool:
        """Whether it has the cells of one."""
        tail, head, amount = row.cell(self.tail), row.cell(self.head), row.cell(self.capacity)
        if not (tail and head) or head in ("=", ":") or len(row.cells) > len(self.titles):
            return False
        default = not amount and self.options.default_capacity is not None
        default = default and not (tail.endswith(":") or (is_whole(head) and TOTAL.match(tail)))
        return default or looks_numeric(amount) or self.options.marks_no_arc(amount)


def sample(splits: Splits, delimiter: str, wanted: int = SAMPLE_ROWS) -> list[Row]:
    """The first rows. Comments do not count towards their number."""
    rows = []
    with suppress(FormatError):  # quotes need not parse with the wrong delimiter
        for row in (row for row in splits[delimiter]() if row.cells):
            rows.append(row)
            if not (wanted := wanted - (not row.is_hashed)):
                break
    return rows


def find_layout(splits: Splits, options: Options) -> Layout:
    """By the row that names the ends of the arcs, or else by the delimiter that makes most arcs."""
    samples = {delimiter: sample(splits, delimiter) for delimiter in splits}
    data = {delimiter: _uncommented(rows)[:SAMPLE_ROWS] for delimiter, rows in samples.items()}
    delimiter = max(splits, key=lambda d: _likeness(data[d], options))
    typed = delimiter == ARROW and 2 * _likeness(data[ARROW], options)[0] > len(data[ARROW])
    headers = [  # a title may look like a header too, but less so than the real one
        (d == " ", row.is_comment, row.line, i, d, row)
        for i, (d, rows) in enumerate(samples.items())
        for row in (rows if d != ARROW and not (typed and d == " ") else ())
        if _is_header(row, options) and _fits(row, d, data[d])
    ]
    if headers:
        *_, delimiter, header = min(headers)
        titles = _column_names(header, delimiter)
    elif data[delimiter]:
        header, (titles, options) = None, _by_place(data[delimiter], options)
    else:
        list(islice(splits[delimiter](), len(samples[delimiter]) + 1))  # names a broken quote
        raise FormatError("the file holds no arcs")
    with at((header or data[delimiter][0]).line):
        ends = find_ends([title for title in titles if title], options, "column")
        name = find_capacity([x for x in titles if x and x not in ends], options, "column")
    capacity = None if name is None else titles.index(name)
    tail, head = map(titles.index, ends)
    return Layout(delimiter, header, titles, tail, head, capacity, options)


def _by_place(rows: list[Row], options: Options) -> tuple[list[str], Options]:
    """Tail, head and capacity by their places, under no header or under one with unknown names."""
    arcs = [row for row in rows if any(map(looks_numeric, row.cells[1:]))] or rows
    arcs = rows if options.default_capacity is not None else arcs
    usual = max(3, mode(len(row.cells) for row in reversed(arcs)))
    first = next((row for row in rows if len(row.cells) == usual), rows[0])
    if options.capacity == first.cell(2) and not looks_numeric(first.cell(2)) and usual == 3:
        options = replace(options, capacity="3")
    chosen = [options.tail, options.head, options.capacity, options.reverse_capacity]
    numbers = {x for x in chosen if x is not None} | {x.partition("=")[0] for x in options.two_way}
    width = max(usual, *(len(row.cells) for row in rows)) if numbers else 3
    titles = [str(i + 1) for i in range(width)]
    with at(first.line):
        if usual > width or not numbers <= set(titles):
            if not any(map(looks_numeric, first.cells)):
                find_ends([title for title in first.cells if title], options, "column")
            raise FormatError(_unplaced(rows[rows.index(first) :], numbers))
        ends = ("1", "2") if options.tail is None else find_ends(titles, options, "column")
        if options.capacity in ends:
            raise FormatError(f"column {options.capacity} holds an end; --capacity takes another")
    spare = set(titles[:usual]) - {*ends, *numbers}
    capacity = spare.pop() if options.capacity is None and len(spare) == 1 else options.capacity
    if len(first.cells) > 2 and _counts_from_zero(first):
        warn(
            f"line {first.line}: {listed(first.cells)} is read as an arc, but may be a header, as "
            "pandas writes one; if so, give --tail 0 --head 1 --capacity 2"
        )
    return titles, replace(options, tail=ends[0], head=ends[1], capacity=capacity)


def _unplaced(rows: list[Row], chosen: set[str]) -> str:
    """Advise --capacity only for rows that may be arcs: those of a matrix repeat their zeros."""
    first = rows[0]
    expected = (
        "expected a header that names the ends (such as from and to), an arc as tail, head, "
        f"capacity, or a square matrix; found {listed(first.cells)}"
    )
    if chosen or (not first.cell(0) and _counts_from_zero(first)):
        return f"{expected}; without such a header, --tail and the like take a column's number"
    if odd := next((row for row in rows if len(row.cells) != len(first.cells)), None):
        return f"{expected}, and {len(odd.cells)} cells on line {odd.line}"
    hollow = len(rows) > 1 and all(row.cell(i) in ("0", "") for i, row in enumerate(rows))
    unlike = any(x.cell(0) == x.cell(1) or not looks_numeric(x.cell(2)) for x in rows)
    if hollow or unlike or first.cells[-1].endswith(("]", ";")):
        return f"{expected}, in a table of {len(rows)} rows and {len(first.cells)} columns"
    return f"{expected}; if each row is an arc, --capacity 3 takes its third column"


def _uncommented(rows: list[Row]) -> list[Row]:
    """Without the rows that start with #, unless the arcs must be among those."""
    plain = [row for row in rows if not row.is_hashed]
    enough = len(plain) > 1 or any(looks_numeric(row.cell(2)) for row in plain)
    return plain if enough else [row for row in rows if not row.is_comment]


def _column_names(header: Row, delimiter: str) -> list[str]:
    first, *rest = header.cells
    if first.strip("#"):
        return [first.lstrip("# "), *rest]
    return rest if delimiter == " " and first else header.cells


def _counts_from_zero(row: Row) -> bool:
    cells = row.cells if row.cell(0) else row.cells[1:]
    return all(cell == str(i) for i, cell in enumerate(cells))


def _is_header(row: Row, options: Options) -> bool:
    """`source,sink,5` is an arc, and so is `1,2,5` whatever --tail and --head say."""
    if options.tail is not None and options.head is not None:
        ends = {options.tail.casefold(), options.head.casefold()}
        if all(map(is_whole, ends)):
            return "0" in ends and len(row.cells) > 1 and _counts_from_zero(row)
        return ends <= {cell.lstrip("# ").casefold() for cell in row.cells}
    numbers = [cell for cell in row.cells if looks_numeric(cell)]
    named = options.capacity in numbers or "capacity" in map(plain_name, row.cells)
    bare = len(row.cells) == 2 and row.written == 3  # an arc with no capacity
    bare |= len({cell.endswith(":") for cell in row.cells}) > 1  # Source: A Sink: B
    return bool(end_pairs(row.cells)) and (named or not (numbers or bare))


def _fits(header: Row, delimiter: str, data: list[Row]) -> bool:
    """Tells a header from a comment, or from a sentence such as "Roads from A to B"."""
    if delimiter != " " and not header.is_hashed:
        return True
    titles = _column_names(header, delimiter)
    below = next((len(row.cells) for row in data if row.line > header.line), 0)
    fits = below == len(titles) if delimiter == " " else 1 < below <= len(titles)
    if not (fits and header.is_hashed):
        return fits
    above = (row.cells for row in data if row.line < header.line and len(row.cells) == below)
    if any(looks_numeric(cells[0 if below < 3 else 2]) for cells in above):  # arcs precede it
        return False
    prose = len(titles) == 3 and end_pairs(titles[::2]) and not is_capacity_name(titles[1])
    return not prose


def _likeness(rows: list[Row], options: Options) -> tuple[int, ...]:
    """How well the rows pass for arcs."""
    pairs = options.default_capacity is not None
    arcs = sum(
        (pairs and len(row.cells) == 2)
        or (looks_numeric(row.cell(2)) and not _MARKS.fullmatch(row.cell(1)))
        for row in rows
    )
    return arcs, sum(len(row.cells) >= 3 for row in rows), sum(len(r.cells) > 1 for r in rows)
