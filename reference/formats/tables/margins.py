"""The one rule for an edge list: the arcs are one block, and every line around it has a role.

Each cut of the rows into a block and its margins is tried, with each reading of the margins'
numbers. Those that agree with the block are kept. One is taken, and any rival is reported.
"""

import re
from collections.abc import Iterator
from itertools import product, takewhile
from typing import NamedTuple

from reference.errors import FormatError
from reference.formats.common.draft import is_whole
from reference.formats.common.messages import warn
from reference.formats.common.names import END_NAMES, end_name, is_capacity_name
from reference.formats.tables.counts import Block, Counts, agreeing, name_of
from reference.formats.tables.roles import MAX_LINES, Lines


class Cut(NamedTuple):
    """One reading of the rows. Those from `start` up to `stop` are its arcs."""

    start: int
    stop: int
    counts: Counts
    numbers: list[int]
    """The rows whose bare numbers `counts` reads."""
    taken: list[int]
    """Those of them that could be arcs."""


def read_margins(lines: Lines) -> tuple[Cut, dict[int, str]]:
    """The reading that is taken, and the role of each line that it sets aside."""
    rows, header = lines.rows, lines.layout.header
    top = takewhile(lines.has_role, range(lines.floor, lines.middle)[:MAX_LINES])
    end = takewhile(lines.has_role, range(len(rows) - 1, lines.middle, -1)[:MAX_LINES])
    start = max([lines.floor, *(i + 1 for i in top if lines.is_no_arc(i))])
    stop = min([len(rows), *filter(lines.is_no_arc, end)])
    if not (cuts := _likely(lines, list(_cuts(lines, start, stop)), start)):
        raise FormatError(_why_none(lines, start, stop))
    if lines.layout.options.header is None:
        _report(lines, [x for x in cuts if x.counts.unheeded == cuts[0].counts.unheeded])
    cut = cuts[0]
    roles, letters = {header.line: "header"} if header else {}, iter(cut.counts.letters)
    for i in (*range(cut.start), *range(cut.stop, len(rows))):
        role = lines.role(i)
        if i in cut.numbers:
            roles[rows[i].line] = name_of("".join(next(letters) for _ in role.bare))
        elif name := lines.text_role(i) if role.bare else role.name:
            roles[rows[i].line] = _title_or_header(lines, i, cut) if name == "title" else name
        else:
            raise FormatError(f"{lines.quote(i)} could be a title above the header or an arc")
    return cut, roles


def _cuts(lines: Lines, start: int, stop: int) -> Iterator[Cut]:
    """Bare numbers next to the block may be counts or arcs, and above a header counts or a year."""
    options = lines.layout.options
    above = takewhile(lines.has_role, range(start, stop)[:3])
    below = takewhile(lines.has_role, range(stop - 1, lines.middle, -1)[:2])
    for a, b, top in product([start, *(i + 1 for i in above)], [stop, *below], {0, lines.floor}):
        roles = {i: lines.role(i) for i in (*range(a), *range(b, len(lines.rows)))}
        roles = {i: role for i, role in roles.items() if i >= top or not role.bare}
        numbers = [i for i, role in roles.items() if role.bare]
        block = Block([b - a], lines.tails[a:b], lines.heads[a:b])
        for counts in agreeing(list(roles.values()), block, options) if a < b else ():
            cut = Cut(a, b, counts, numbers, list(filter(lines.may_be_arc, numbers)))
            sound = (top == lines.floor or counts.is_counted) and _may_take(cut, block)
            if sound or options.header is not None:
                yield cut


def _may_take(cut: Cut, block: Block) -> bool:
    """A row that is like an arc is a count line only if n and m agree, or many arcs follow s t."""
    counts, letters, many = cut.counts, cut.counts.letters, cut.stop - cut.start > 2
    hinted = many and "st" in letters and letters not in ("st", "stn")
    last = counts.is_counted and letters.endswith("st") and cut.numbers[0] < cut.start
    return not cut.taken or (
        (counts.is_counted or hinted if cut.taken[-1] < cut.start else last)
        and ("_" not in letters or (many and len(cut.numbers) == 1 and letters[0] == "n"))
        and ("n" not in letters or counts.first is not None or not block.span)
    )


def _likely(lines: Lines, cuts: list[Cut], start: int) -> list[Cut]:
    """The best first. Where n and m agree and cost no likely arc, other readings are dropped."""
    given = {*lines.layout.options.terminals}
    sound = [x for x in cuts if x.counts.is_counted and "_" not in x.counts.letters]
    first = min((i for x in sound for i in x.taken), default=start)
    known, size = sum(lines.known(first)), len(lines.rows[first].cells)
    sizes = [len(lines.rows[i].cells) for x in sound if len(x.numbers) > 1 for i in x.taken]
    short = max(sizes, default=lines.width) < lines.width
    beyond = size != 3 and any(x.stop - x.start >= int(x.counts.values["n"]) for x in sound)
    if any(not x.taken or short or known < 1 + beyond for x in sound):
        cuts = [x for x in sound if not x.taken] or sound
    if given and any({*x.counts.ends} <= given for x in sound):
        cuts = [x for x in cuts if {*x.counts.ends} <= given]
    return sorted(cuts, key=lambda x: (bool(x.taken) and x not in sound, *_preference(lines, x)))


def _preference(lines: Lines, cut: Cut) -> tuple[int, ...]:
    """The usual headers come first, so that a file which was read before is read the same."""
    counts, usable = cut.counts, bool(lines.layout.options.terminals or cut.counts.ends)
    alike = len(cut.numbers) > 1 and lines.width in (len(lines.rows[i].cells) for i in cut.taken)
    plain = cut.stop == len(lines.rows) and len(counts.values) == len(counts.letters)
    usual = counts.letters == "nmst" or (plain and counts.letters in ("", "n", "m", "nm"))
    unusual = not usual or not usable or alike
    return counts.unheeded, unusual, *counts.rank, not usable, -cut.stop, len(cut.taken)


def _why_none(lines: Lines, start: int, stop: int) -> str:
    outside = (*range(lines.floor, start), *range(stop, len(lines.rows)))
    odd = [i for i in outside if lines.role(i).bare and not lines.may_be_arc(i)]
    span = Block([], lines.tails[start:stop], lines.heads[start:stop]).span
    told = "" if lines.layout.options.header is None else "--header and "
    return (
        f"{' and '.join(map(lines.quote, odd or outside or [start]))} is no arc with a capacity, "
        f"nor a count line that agrees with {told}the {stop - start} other rows"
        f"{' and the vertices {} to {}'.format(*span) if span else ''}. A file holds one network; "
        'to say what its numbers are, give --header "n m s t" or the like'
    )


def _report(lines: Lines, cuts: list[Cut]) -> None:
    """Name each rival of the first that gives other arcs, or other terminals to be used."""
    cut, rivals = cuts[0], dict[object, Cut]()
    for x in cuts:
        free = not lines.layout.options.terminals and x.counts.rank <= cut.counts.rank
        rivals.setdefault((*x.taken, *((free and x.counts.ends) or cut.counts.ends)), x)
    if len(ways := list(rivals.values())) > 1:
        i = min(set(cut.taken) ^ set(ways[1].taken) or cut.numbers)
        read = "a count line" if i in cut.numbers else "an arc, but may be a count line"
        each = (f"{x.stop - x.start} arcs with {x.counts}" for x in ways)
        warn(f"{lines.quote(i)} is read as {read}; the first is taken of: {'; '.join(each)}")
    cut.counts.doubt(lines.rows[min(cut.numbers, default=0)].line)
    for i in {cut.start, cut.stop - 1} if len(ways) == 1 and not lines.layout.header else ():
        if _is_unlike(lines, i, cut):
            warn(f"{lines.quote(i)} is read as an arc, though it is unlike the others")


def _is_unlike(lines: Lines, i: int, cut: Cut) -> bool:
    """Numbers of another width may be counts, and two words that no arc meets may be a title."""
    cells, first, (tail, head) = lines.rows[i].cells, i == cut.start, lines.known(i)
    if len(cells) != lines.width > 2 and all(map(is_whole, cells)):
        return len(cells) == 2 or (len(cells) == 4 and first)
    apart = not head or is_whole(lines.tails[lines.middle]) > is_whole(cells[0])
    is_pair = len(cells) == 2 and lines.may_be_arc(i)
    return first and is_pair and apart and not (tail or cut.counts.is_counted)


def _title_or_header(lines: Lines, i: int, cut: Cut) -> str:
    """Text may be a header with unknown names. A title may be an arc with other marks in it."""
    cells, layout = lines.rows[i].cells, lines.layout
    words = re.findall(r"\w+", " ".join(cells))
    if not layout.header and i == cut.start - 1 and len(cells) == max(3, lines.width):
        names = end_name(cells[layout.tail]), end_name(cells[layout.head])
        swapped = any(names[0] == head or names[1] == tail for tail, head in END_NAMES)
        if swapped or any(map(is_capacity_name, names)):
            raise FormatError(f"{lines.quote(i)} is a header; choose with --tail and --head")
        if len(layout.titles) == 3 and not any(map(is_whole, cells)):
            warn(f"{lines.quote(i)} is a header; the columns are read as tail, head, capacity")
        return "header"
    if i >= lines.floor and "m" not in cut.counts.values and len(words) > 1:
        known = set(re.findall(r"\w+", " ".join(+lines.degree)))
        telling = sum(word in known or is_whole(word) for word in words) > 2
        if known.intersection(words if telling else words[:1]):
            warn(f"{lines.quote(i)} is skipped as a title, but may be an arc")
    return "title"
