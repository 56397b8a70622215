"""`read_network`: recognise a file's format, and hand it to its reader."""

import re
from collections.abc import Hashable, Sequence
from dataclasses import replace
from pathlib import PurePath
from typing import Any

from reference.errors import FormatError, InputError
from reference.formats.common.decoding import decode
from reference.formats.common.draft import Draft
from reference.formats.common.messages import at, quoted
from reference.formats.common.options import Options
from reference.formats.documents import json_document
from reference.formats.documents.graphml import read_graphml
from reference.formats.documents.native import read_native
from reference.formats.documents.records import read_records
from reference.formats.files import File, name_of, read_bytes
from reference.formats.libraries.graph_files import read_gml, read_pajek
from reference.formats.libraries.matrices import NPY_MAGIC, read_npy
from reference.formats.libraries.workbook import is_workbook, sheet_text
from reference.formats.positions import read_positions
from reference.formats.reading import Reading, finish
from reference.formats.tables.dimacs import read_dimacs
from reference.formats.tables.matrix import read_table
from reference.formats.tables.matrix_market import read_matrix_market
from reference.formats.tables.networkx_list import read_networkx_list
from reference.formats.tables.rows import LISTS, split_lines, split_lists
from reference.formats.tables.tntp import read_tntp
from reference.networks import Network

FORMATS = ("planarflow", "dimacs", "csv", "tsv", "graphml", "node-link", "json", "matrix", "tntp")
"""`json` and `matrix` each stand for several forms, which the content tells apart."""

_EXTENSIONS = {f".{x}": x for x in ("json", "dimacs", "csv", "tsv", "graphml", "mtx", "tntp")}
_EXTENSIONS |= {".max": "dimacs", ".dmf": "dimacs", ".xml": "graphml"}
_FORMS = {
    "matrix": ("mtx", "lists", "rows"),
    "json": ("lists", "rows", "dict"),
    "csv": ("lists", "rows", "networkx"),
    "tsv": ("networkx",),
}
"""What the content may still turn out to be when the user names a format."""
_READERS = {
    "mtx": ("Matrix Market, counting from 1", read_matrix_market),
    "networkx": ("a networkx edge list", read_networkx_list),
    "tntp": ("TNTP", read_tntp),
    "dimacs": ("DIMACS", read_dimacs),
    "graphml": ("GraphML", read_graphml),
    "GML": ("GML", read_gml),
    "Pajek": ("Pajek", read_pajek),
}
_COMMENTS = re.compile(
    r"(?:\s*+(?:[#~]|//|c[ \t](?!=[^=])|c$|%(?!%?matrixmarket)).*+)*+\s*+", re.I | re.M
)
_SIGNATURES = {
    "mtx": r"\A%%?matrixmarket\b",
    "json": r'\A(\{\s*+["}]|\[\s*+[{\]])',
    "dict": r"""\A(\w++ ?=\s*+)?\{\s*+(#.*+\s*+)?('.*?'|".*?"|\d++)\s*+:\s*+\{""",
    "graphml": r"\A<(\?xml|!--|!doctype|(\w+:)?graphml\b)",
    "dimacs": r"^[ \t]*+p[ \t]++[a-z]++[ \t]++\d++[ \t]++\d++[ \t]*+(c .*)?$"
    r"|^[ \t]*+n[ \t]++\d++[ \t]++[st][ \t]*+$",
    "lists": rf"\A{LISTS}(\[\s*+((#|//).*+\s*+)*+[\[(]|\{{\s*+(//.*+\s*+)*+\{{)",
    "rows": r"\A(\[[-+\d.,e \t]++\]|\([^()\n]++\)),?[ \t]*+\n\s*+[\[(]",
    "tntp": r"\A<[^>\n]++>(.*+\n){0,50}?\s*+<(number of \w+|end of metadata)>|\A<number of \w+>",
    "GML": r"^[ \t]*+graph\s*+\[[\sa-z]",
    "DOT": r'\A(/\*(?s:.*?)\*/\s*+)?(strict\s++)?(di)?graph\b\s*+("[^"]*+"|[\w.]*+)\s*+\{',
    "Pajek": r"\A\*(vertices|network)\b",
    "AMPL": r"^[ \t]*+(param|set)\b[^;]{0,200}:=|\A(data|model);",
    "LEMON": r"^@(nodes|arcs|edges)[ \t]*+$",
    "EPANET": r"^[ \t]*+\[(title|junctions|pipes|reservoirs)\][ \t]*+(;.*)?$",
    "networkx": r"""\A[^{\n"]++(?<=[\s,;|])\{(\}|['"].*\})[ \t]*+(#.*)?$""",
}


def read_network(
    file: File,
    source: Hashable | list[Any] | None = None,
    sink: Hashable | list[Any] | None = None,
    *,
    capacity: str | None = None,
    format: str | None = None,
    undirected: bool = False,
    default_capacity: object = None,
    ignore_positions: bool = False,
    encoding: str | None = None,
    decimal: str | None = None,
    tail: str | None = None,
    head: str | None = None,
    reverse_capacity: str | None = None,
    two_way: str | Sequence[str] | None = None,
    no_arc: object = None,
    positions: File | None = None,
    header: str | None = None,
    sheet: str | None = None,
) -> Network:
    r"""Read a path, or a file that is open in binary mode. docs/formats.md has the details.

    Labels are text, so `source=1` finds the vertex "1". The arguments outrank what the file says.
    Give lists of terminals for `max_flow_between`; the network itself has the first of each.

    >>> from io import BytesIO
    >>> read_network(BytesIO(b"From;To;Capacity\nA;B;2,5\n"), source="A", sink="B").arcs
    (Arc(tail='A', head='B', capacity=Fraction(5, 2)),)
    """
    return read_file(file, Options.of(locals()), positions).network


def read_file(file: File, options: Options, positions: File | None = None) -> Reading:
    """`read_network`, with an account of how the file was understood."""
    if options.format is not None:
        options = replace(options, format=known_format(options.format))
    if positions is not None:
        options = replace(options, ignore_positions=True)
    with at(name := name_of(file)):
        draft = _draft(read_bytes(file), name, options)
    if positions is not None:
        with at(name_of(positions)):
            read_positions(decode(read_bytes(positions), options.encoding), draft)
    with at(name):
        return finish(draft, name)


def known_format(name: str) -> str:
    format = name.lower().removesuffix("/1")
    format = "matrix" if format in ("mtx", "npy") else format
    if format not in FORMATS:
        raise InputError(f"unknown format {quoted(name)}; choose from {', '.join(FORMATS)}")
    return format


def format_of_name(name: str) -> str | None:
    return _EXTENSIONS.get(PurePath(name).suffix.lower())


def _draft(data: bytes, name: str, options: Options) -> Draft:
    if data.startswith(NPY_MAGIC):
        return read_npy(data, options)
    if is_workbook(data):
        sheet, text = sheet_text(data, options.sheet)
        draft = read_table(split_lines(text), options)
        return replace(draft, format=f"the sheet {sheet}, {draft.format.replace('a CSV', 'an')}")
    options.refuse("this is no workbook", "sheet")
    text = decode(data, options.encoding)
    del data
    if not text or text.isspace():
        raise FormatError("the file is empty")
    format, content = options.format, _format_of_content(text)
    if format is None or content in _FORMS.get(format, ()):
        format = content or format_of_name(name) or "csv"
    if format in ("csv", "tsv", "matrix"):
        return read_table(split_lines(text), options)
    options.refuse("only a table has a count line", "header")
    if format in ("lists", "rows"):  # the latter has one list on each line
        return read_table(split_lists(text if format == "lists" else f"[{text}\n]"), options)
    if format in ("DOT", "AMPL", "LEMON", "EPANET"):
        raise FormatError(f"this is {format}, which is not read; save its arcs as a table")
    if format in _READERS:
        name, reader = _READERS[format]
        options.refuse("this format fixes the place of an arc's ends", "tail", "head")
        reader(text, draft := Draft(options, name))
        return draft
    document = json_document.parse(text)
    root, own = document.root, {"format", "rotation", "positions"} & document.root.keys()
    marked = ("arcs" in root and own) or str(root.get("format")).startswith("planarflow/")
    native = format == "planarflow" or (format == "json" and marked)
    (read_native if native else read_records)(document, draft := Draft(options, "JSON records"))
    return draft


def _format_of_content(text: str) -> str | None:
    skip = found.end() if (found := _COMMENTS.match(text)) else 0
    start = text[skip : skip + 2**20] or text[-(2**20) :]
    names = (name for name, mark in _SIGNATURES.items() if re.search(mark, start, re.I | re.M))
    return next(names, None)
