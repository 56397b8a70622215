"""The role that each line of an edge list could have, by its cells and by the arcs' labels."""

import re
from collections import Counter
from functools import cache, partial
from statistics import median_high, median_low

from reference.errors import FormatError
from reference.formats.common.draft import NO_ARC, is_whole
from reference.formats.common.entries import TOTAL
from reference.formats.common.messages import listed
from reference.formats.tables.counts import Role, role_of
from reference.formats.tables.layout import Layout
from reference.formats.tables.numbers import looks_numeric
from reference.formats.tables.rows import Row

MAX_LINES = 20
"""How many lines may stand between the header and the arcs, and below them, comments aside."""
_SUMMARY = re.compile(r"$|(all|average|mean|count)\b", re.I)


class Lines:
    """The rows of a table by their indices, without its comments and its header.

    Those before `floor` stand above the header, and the one at `middle` is surely an arc.
    """

    def __init__(self, rows: list[Row], layout: Layout) -> None:
        self.rows, self.layout, header = rows, layout, layout.header
        self.floor = floor = sum(row.line < header.line for row in rows[:99]) if header else 0
        if not (inner := range(floor, len(rows))):
            raise FormatError("the file holds no arcs")
        self.tails, self.heads = ([x.cell(i) for x in rows] for i in (layout.tail, layout.head))
        near = sorted({*inner[:MAX_LINES], *inner[-MAX_LINES:]})
        arcs = [i for i in near if layout.is_arc(rows[i])] or [floor]
        full = [i for i in arcs if rows[i].cell(layout.capacity)]
        # A lone row with a capacity at the top may be a count line above pairs.
        self.middle = median_high(full if full and full[-1] >= median_low(arcs) else arcs)
        self.first, self.width = arcs[0], len(rows[self.middle].cells)
        self.degree = Counter(self.tails + self.heads + 2 * list(layout.options.terminals))
        for i in {*range(floor), *near} - set(arcs):
            self.degree.subtract((self.tails[i], self.heads[i]))
        self.role = cache(self._role)

    def quote(self, i: int) -> str:
        return f"line {self.rows[i].line}: {listed(self.rows[i].cells)}"

    def may_be_arc(self, i: int) -> bool:
        return i >= self.floor and self.layout.is_arc(self.rows[i])

    def is_no_arc(self, i: int) -> bool:
        marked = self.role(i).name == "end mark" and not self.known(i)[0]
        return marked or not self.may_be_arc(i)

    def has_role(self, i: int) -> bool:
        return bool(self.role(i).name)

    def known(self, i: int) -> tuple[bool, bool]:
        """Whether the tail, and the head, is a terminal or an end of another arc."""
        return self._is_vertex(i, self.tails[i]), self._is_vertex(i, self.heads[i])

    def text_role(self, i: int) -> str:
        """Text has none if it shows two signs of an arc, such as a known end and a capacity."""
        row, layout, (tail, head) = self.rows[i], self.layout, self.known(i)
        if (is_arc := layout.is_arc(row)) or i < self.floor:
            signs = tail + head + is_arc + (is_arc and i > self.middle)
            return "" if signs > 1 else "title"
        ends, cell = f"{self.tails[i]} {self.heads[i]}".strip(), row.cell(layout.capacity)
        if i > self.middle and not tail and (TOTAL.match(ends) or _SUMMARY.match(ends)):
            return "total"
        amount = bool(re.match(r"[-+.]?\d", cell) or (len(cell) > 1 and NO_ARC.fullmatch(cell)))
        amount &= bool(ends) or looks_numeric(cell)  # not the unit 1000 t/d
        amount |= len(row.cells) == 2 < row.written and i + 1 >= self.first  # left empty
        fits = len(row.cells) <= len(layout.titles) and (tail or amount or layout.delimiter != " ")
        if tail + head + amount + fits > 1:
            return ""
        return "units" if layout.header and i == self.floor else "title"

    def _is_vertex(self, i: int, label: str) -> bool:
        own = self.may_be_arc(i) * (self.tails[i], self.heads[i]).count(label)
        return bool(label) and self.degree[label] > own

    def _role(self, i: int) -> Role:
        """An arc's cells are no counts under a header, nor are three bare ones below the arcs."""
        row, below = self.rows[i], i > self.middle
        role = role_of(row, partial(self._is_vertex, i), below)
        settled = len(row.cells) > 2 if role and role.bare and below else self.layout.header
        if role and role.name != "end mark" and settled and self.may_be_arc(i):
            return Role("")
        arc = role and role.said and self.known(i)[0] and not is_whole(self.tails[i])  # as s,,1
        return role if role and not arc else Role(self.text_role(i))
