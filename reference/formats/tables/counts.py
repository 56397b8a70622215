"""The numbers around the arcs: every way to take them for n, m, s and t that the arcs bear out."""

import re
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import permutations
from typing import NamedTuple

from reference.formats.common.draft import is_whole
from reference.formats.common.messages import warn
from reference.formats.common.options import Options
from reference.formats.tables.rows import Row

_WORDS = {
    "n": "n v |v| nodes vertices",
    "m": "m e |e| edges arcs links",
    "s": "s source src start origin",
    "t": "t sink target destination dest end",
    "": "number num no. count of the is are and has with node vertex graph network",
}
_LETTERS = {word: letter for letter, words in _WORDS.items() for word in words.split()}


class Role(NamedTuple):
    name: str
    """Empty for a line that can only be an arc, though perhaps a mistyped one."""
    bare: tuple[str, ...] = ()
    """Counts and terminals that do not say which they are."""
    said: tuple[tuple[str, str], ...] = ()
    """Those that do, each after its letter."""


def role_of(row: Row, is_vertex: Callable[[str], bool], below: bool) -> Role | None:
    """None for other text.

    >>> role_of(Row(1, ["4 nodes", "source: t"], 2), {"s", "t"}.__contains__, False).said
    (('n', '4'), ('s', 't'))
    """
    text = ("," if " " in "".join(row.cells) else " ").join(row.cells)
    pieces = map(str.strip, re.split(r"[:=,;()]", text))
    words = [x for piece in pieces for x in ([piece] if is_vertex(piece) else piece.split())]
    names = [word for word in words if not is_whole(word)]
    if below and (set(words) in ({"0"}, {"-1"}) or text.upper() in ("END", "EOF")):
        return Role("end mark")
    marked = re.search(r"[:=()]|\d,\d", text.replace(", ", " "))
    plain = all(row.cells) and (not marked or (len(words) == 2 and all(map(is_vertex, row.cells))))
    if plain and len(names) <= 2 and all(map(is_vertex, names)) and 0 < len(words) <= 6:
        return Role("counts", bare=tuple(words))
    letters, values = "", list[str]()
    for word in words:
        if is_whole(word) or (letters[len(values) :][:1] in ("s", "t") and is_vertex(word)):
            values.append(word)
        else:
            letters += _LETTERS.get(word.lower(), "?")
    if len(letters) != len(values) or "?" in letters or not values:
        return None
    return Role(name_of(letters), said=tuple(zip(letters, values, strict=True)))


def name_of(letters: str) -> str:
    return "counts" if letters.strip("st") else "terminals"


@dataclass
class Block:
    """What the arcs say for themselves: what m may be, and for a matrix what n must be."""

    sizes: Collection[int]
    tails: list[str]
    heads: list[str]
    order: int | None = None

    @cached_property
    def labels(self) -> set[str]:
        return {*self.tails, *self.heads}

    @cached_property
    def span(self) -> tuple[int, ...]:
        """The least and the greatest label, or nothing unless all are whole numbers."""
        numbers = list(map(int, self.labels)) if all(map(is_whole, self.labels)) else []
        return (min(numbers), max(numbers)) if numbers else ()

    def room(self, n: int, ends: Sequence[str], options: Options) -> tuple[int | None, int]:
        """The first of n vertices if they are numbered, and how many are spare: below 0 if few."""
        known = self.labels.issuperset(ends)
        if self.order:
            return None, 0 if known and n == self.order else -1
        if self.span and all(map(is_whole, ends)):
            numbers = {*self.span, *map(int, ends)}
            first = 0 if 0 in numbers or ("0" in options.terminals and n not in numbers) else 1
            if max(numbers) <= (last := first + n - 1):
                return first, 0 if str(last) in options.terminals else last - max(numbers)
        spare = n - len(self.labels) if known else -1
        if self.span:  # numbers with gaps, such as 10, 20 and 30
            return None, -1 if spare else 1
        return None, spare


class Counts(NamedTuple):
    letters: str
    """One for each bare number: n, m, s, t, k for a count of one case, or _ for an unknown one."""
    values: Mapping[str, str]
    first: int | None = None
    """The number of the first vertex, 0 or 1. None if n does not number them."""
    is_dry: bool = False
    """Whether no arc leaves s or none enters t."""
    unheeded: bool = False
    """Whether what is said in words is left out, because the arcs do not bear it out."""

    @property
    def ends(self) -> list[str]:
        return [self.values[x] for x in "st" if "s" in self.values and "t" in self.values]

    @property
    def is_counted(self) -> bool:
        return "n" in self.values and "m" in self.values

    @property
    def rank(self) -> tuple[int, ...]:
        """Lower for a reading that explains more, has s just before t, and lets something flow."""
        unknown, scattered = "_" in self.letters, "s" in self.letters and "st" not in self.letters
        return unknown, -sum(x in self.values for x in "nm"), scattered, self.is_dry

    @property
    def note(self) -> str:
        values = ", ".join(f"{x} = {self.values[x]}" for x in "nmst" if x in self.values)
        return f" ({values})" if values else ""

    def __str__(self) -> str:
        return f'--header "{" ".join(self.letters) or "none"}"{self.note}'

    def doubt(self, line: int) -> None:
        """Warn if a number has no meaning, or the terminals could be an arc with no capacity."""
        if self.unheeded:
            warn("the counts or terminals that are given in words do not agree with the arcs")
        if "_" in self.letters or (self.letters and self.values.keys() == {"s", "t"}):
            warn(f"line {line}: the count line is read as with {self}, but nothing confirms that")


def agreeing(roles: Sequence[Role], block: Block, options: Options) -> list[Counts]:
    """The readings of the lines of bare numbers or labels, beside what the others say in words.

    >>> block = Block([2], ["1", "2"], ["2", "3"])
    >>> [x.letters for x in agreeing([Role("counts", ("2", "3"))], block, Options())]
    ['mn', 'st']
    """
    lines, said = [x.bare for x in roles if x.bare], dict(x for role in roles for x in role.said)
    without = (x._replace(unheeded=True) for x in _readings(lines, {}, block, options))
    return list(_readings(lines, said, block, options)) or list(without if said else ())


def _readings(
    lines: Sequence[Sequence[str]], said: Mapping[str, str], block: Block, options: Options
) -> Iterator[Counts]:
    words, told = [word for line in lines for word in line], options.header
    free = [x for x in "nmst_k" if x not in said or x in "st"]
    orders = (
        permutations(free, len(words))
        if told is None
        else [told, [x for x in told if x not in said]]
    )
    for letters in dict.fromkeys("".join(x) for x in orders if len(x) == len(words)):
        values = {**said, **dict(zip(letters, words, strict=True))}
        n, m, counts = values.get("n"), values.get("m"), Counts(letters, values)
        if (m and not (is_whole(m) and int(m) in block.sizes)) or (n and not is_whole(n)):
            continue
        if told is None and not _is_credible(counts, lines, block, options):
            continue
        ends = counts.ends
        first, spare = block.room(int(n), ends, options) if n else (None, 0)
        # Any large number passes for n, so only its usual place lets it have vertices to spare.
        usual = told or "nm" in letters or "n" not in letters.lstrip("k")[1:]
        if (spare == 0 or (spare > 0 and usual)) and (n or all(x in block.labels for x in ends)):
            dry = bool(ends) and not (ends[0] in block.tails and ends[1] in block.heads)
            yield Counts(letters, values, first if "n" in letters else None, dry)


def _is_credible(
    counts: Counts, lines: Sequence[Sequence[str]], block: Block, options: Options
) -> bool:
    """Small numbers agree by chance, so an unusual reading needs more than that."""
    letters, ends, given = counts.letters, counts.ends, set(options.terminals)
    counted = counts.is_counted or ("n" in counts.values and block.order is not None)
    if "k" in letters and not (letters[0] == "k" and [*lines[0]] == ["1"]):
        return False
    if ("_" in letters and not counted) or ("s" in letters) != ("t" in letters):
        return False
    usual = counted and letters.endswith("st") and (len(lines[-1]) != 3 or len(lines) == 1)
    if "s" not in letters or usual or (given and given <= {*ends}):
        return True
    places = [(i, len(line) > 1) for i, line in enumerate(lines) for _ in line]
    (i, s_shares), (j, t_shares) = places[letters.index("s")], places[letters.index("t")]
    together = "st" in letters and (i == j or not (s_shares or t_shares))
    return together and (ends == list(map(str, block.span)) if given else ends[0] != ends[1])
