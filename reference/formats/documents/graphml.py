"""GraphML. Nested graphs are flattened; ports and other programs' drawing data are ignored."""

from collections.abc import Iterator

from reference.errors import FormatError
from reference.formats.common.columns import add_records
from reference.formats.common.draft import Draft
from reference.formats.common.messages import at, member, quoted
from reference.formats.documents.xml_document import Element, parse

_DIRECTED, _UNDIRECTED = ("directed", "true", "1"), ("undirected", "false", "0")


def read_graphml(text: str, draft: Draft) -> None:
    """The labels are the nodes' ids."""
    root = parse(text)
    if root.name != "graphml":
        raise FormatError(f"line {root.line}: the XML is {quoted(root.name)}, not GraphML")
    if len(graphs := root.all("graph")) != 1:
        raise FormatError(f"line {root.line}: the file holds {len(graphs)} graphs, not one")
    members = list(_members(graphs[0]))
    nodes, edges = ([x for x in members if x[0].name == name] for name in ("node", "edge"))
    names, defaults = _keys(root, "node", "all")
    draft.vertex_columns.update(_keys(root, "node")[1])
    for node, _ in nodes:
        with at(node.line):
            draft.vertex_columns.update(own := _values(node, names))
            values = {name.lower(): x for name, x in (defaults | own).items()}
            draft.add_node(member(node.attributes, "id"), values)
    (names, defaults), arcs = _keys(root, "edge", "all"), []
    for edge, graph in edges:
        with at(edge.line):
            ends = draft.declared(*(member(edge.attributes, x) for x in ("source", "target")))
            both = draft.options.undirected or not _is_directed(edge, graph)
            arcs.append((*ends, both, edge.line, defaults | _values(edge, names)))
    if arcs:
        add_records(draft, arcs, dict.fromkeys(names.values()))


def _keys(root: Element, *domains: str) -> tuple[dict[str, str], dict[str, str]]:
    """The attributes' names by their keys, and their defaults. networkx gives one several keys."""
    names, defaults = dict[str, str](), dict[str, str]()
    for key in root.all("key"):
        if key.attributes.get("for", "all").strip().lower() in domains:
            if (id := key.attributes.get("id")) is None or id in names:
                raise FormatError(f"line {key.line}: each <key> needs an id of its own")
            names[id] = key.attributes.get("attr.name", id)
            for default in key.all("default"):
                defaults.setdefault(names[id], default.text)
    return names, defaults


def _values(element: Element, names: dict[str, str]) -> dict[str, str]:
    values = {}
    for data in element.all("data"):
        if (key := data.attributes.get("key", "")) in names:
            if names[key] in values:
                raise FormatError(f"<{element.name}> has two values for {quoted(names[key])}")
            values[names[key]] = data.text
        elif element.name == "edge":  # a mistyped key must not fall back on the default
            raise FormatError(f"the key {quoted(key)} is not declared for edges")
    return values


def _members(graph: Element) -> Iterator[tuple[Element, Element]]:
    """Each node and edge in file order, with its graph. The depth is bounded by MAX_NESTING."""
    for element in graph.children:
        if element.name in ("node", "edge"):
            yield element, graph
            for nested in element.all("graph"):
                yield from _members(nested)
        elif element.name not in ("data", "desc"):
            raise FormatError(
                f"line {element.line}: a graph may hold nodes and edges, not {quoted(element.name)}"
            )


def _is_directed(edge: Element, graph: Element) -> bool:
    said = edge.attributes.get("directed", graph.attributes.get("edgedefault", "")).strip().lower()
    if said not in _DIRECTED + _UNDIRECTED:
        raise FormatError(
            f'the <graph> on line {graph.line} needs edgedefault="directed" or "undirected", or '
            f'the edge needs directed="true" or "false"; found {quoted(said)}'
        )
    return said in _DIRECTED
