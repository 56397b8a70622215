"""GML and Pajek, through networkx, which is imported on first use."""

import re
from collections.abc import Iterable, Mapping
from decimal import Decimal
from typing import Any

from reference.errors import FormatError
from reference.formats.common.columns import add_records
from reference.formats.common.draft import MAX_UNUSED_VERTICES, Draft, numbered, whole
from reference.formats.common.messages import parsing, quoted
from reference.formats.documents.json_document import require_shallow
from reference.formats.limits import require_size


@parsing("valid GML")
def read_gml(text: str, draft: Draft) -> None:
    """Reals are put in quotes, which keeps them exact, and parallel edges are allowed."""
    import networkx as nx

    require_shallow(text, "GML")
    real = r'("[^"]*+"|#.*+)|(?<=\s)([-+]?(?=\d*+[.eE])[\d.]++(?:[eE][-+]?\d++)?)(?=[\s\]])'
    text = re.sub(real, lambda x: x[1] or f'"{x[2]}"', text)
    G = nx.parse_gml(re.sub(r"(?m)^\s*+graph\s*+\[", r"\g<0> multigraph 1 ", text, count=1), "id")
    _fill(draft, G.nodes, ((*edge, not G.is_directed()) for edge in G.edges(data=True)))


@parsing("valid Pajek")
def read_pajek(text: str, draft: Draft) -> None:
    """Section by section, since networkx takes the direction of the first for all."""
    import networkx as nx

    n, nodes, edges = 0, dict[str, Any](), list[Any]()
    for section in re.split(r"(?m)^[ \t]*+\*", re.sub(r"(?m)^[ \t]*+[%#].*", "", text))[1:]:
        title, *lines = filter(None, map(str.strip, section.split("\n")))
        if (kind := title.split()[0].lower()) == "vertices":
            require_size(n := whole(title.split()[1], "the vertex count"))
            nodes = {str(v + 1): {} for v in range(min(n, MAX_UNUSED_VERTICES))}
            named = nx.parse_pajek([f"*vertices {len(lines)}", *lines]).nodes
            for name in named if len(named) == len(lines) else ():  # it merges those of one name
                nodes[numbered(named[name]["id"], n)] = {**named[name], "label": name}
        elif kind in ("arcs", "edges"):
            for line in lines:  # networkx passes over what it cannot read, and rounds the rest
                found = re.match(r"\d+\s+\d+(?:\s+([-+\d.eE]+|inf))?(?:\s+[a-zA-Z]+\s|$)", line)
                if not found or ((x := found[1]) and Decimal(x) != Decimal(repr(float(x)))):
                    raise FormatError(f"expected two ends and at most 15 digits: {quoted(line)}")
            for u, v, data in nx.parse_pajek(["*vertices 0", "*arcs", *lines]).edges.data():
                edges.append((numbered(u, n), numbered(v, n), data, kind == "edges"))
        elif kind != "network":
            raise FormatError(f"Pajek's *Arcs and *Edges are read, but not {quoted('*' + title)}")
    _fill(draft, nodes | {v: {} for edge in edges for v in edge[:2] if v not in nodes}, edges)


def _fill(draft: Draft, nodes: Mapping[Any, Mapping[str, Any]], edges: Iterable[Any]) -> None:
    """The labels are the nodes' names if those are distinct, as in networkx, or else their ids.

    An edge is its two ends, its attributes, and whether it runs both ways.
    """
    label = {v: str(node["label"]) for v, node in nodes.items() if "label" in node}
    names = label if len(set(label.values())) == len(nodes) else {v: str(v) for v in nodes}
    draft.vertices = {x: x for x in names.values()}
    if names is not label or draft.vertices.keys().isdisjoint(map(str, nodes)):
        for v in label:
            draft.aliases.setdefault(str(v) if names is label else label[v], []).append(names[v])
    draft.vertex_columns.update(*nodes.values())
    arcs = [
        (names[u], names[v], both, f"the edge {u} {v}", {k: str(c) for k, c in x.items()})
        for u, v, x, both in edges
    ]
    add_records(draft, arcs)
