"""JSON that lists arcs: as objects, triples, GeoJSON features, neighbours or node-link data."""

from functools import partial
from typing import Any

from reference.errors import FormatError
from reference.formats.common.columns import add_records
from reference.formats.common.draft import Draft
from reference.formats.common.messages import at, member, warn
from reference.formats.common.names import find_ends
from reference.formats.documents import json_document as js


def read_records(document: js.Document, draft: Draft) -> None:
    """What node-link data leaves unsaid is as in networkx."""
    options, label = draft.options, js.Labels()
    document, key = _with_edges(document)
    root, items = document.root, document.root[key]
    found = document.each(key, type(items), partial(_edges, key))
    edges = [(i, edge) for i, in_item in enumerate(found) for edge in in_item]
    objects = isinstance(items, list) and all(isinstance(x, dict) for x in items)
    if node_link := objects and "nodes" in root:
        draft.format, draft.as_networkx = "node-link JSON", True
        kind = dict if isinstance(root["nodes"], dict) else list
        document.each("nodes", kind, lambda _, node: _add_node(draft, node, label))
    draft.vertices.update((v, v) for v in (items if isinstance(items, dict) else ()))
    draft.source, draft.sink = document.read("source", label), document.read("sink", label)
    flag = partial(js.expect, kind=bool)
    directed, simple = document.read("directed", flag), document.read("multigraph", flag) is False
    both = directed is False or (directed is None and node_link) or root.get("undirected") is True
    if not edges:
        return
    names = dict.fromkeys(name for _, edge in edges for name in edge)
    usual = node_link and options.tail is None and ("source" in names or "target" in names)
    ends = ("source", "target") if usual else find_ends(names, options, "key")
    draft.columns = {} if node_link else {"tail": ends[0], "head": ends[1]}
    arcs, joined = [], set()
    with at(lambda: place):
        for i, edge in edges:
            place = partial(document.place, key, i)
            u, v = label(member(edge, ends[0])), label(member(edge, ends[1]))
            cells = {name: js.as_cell(x) for name, x in edge.items() if name not in ends}
            arcs.append((*(draft.declared(u, v) if node_link else (u, v)), both, place, cells))
            if simple and ((u, v) in joined or (both and (v, u) in joined)):
                raise FormatError('this edge repeats an earlier one, but "multigraph" is false')
            joined.add((u, v))
    add_records(draft, arcs)
    if node_link and directed is None and not options.undirected:
        warn('"directed" is missing, so the graph is read as undirected, as networkx reads it')


def _with_edges(document: js.Document) -> tuple[js.Document, str]:
    """The key of the arcs. A dictionary of dictionaries is put under one."""
    root = document.root
    keys = [x for x in ("edges", "links", "arcs", "features") if isinstance(root.get(x), list)]
    nested = {k: x for k, x in root.items() if isinstance(x, dict) and x}
    graphs = [k for k in ("edges", "graph", "network", "capacity", "capacities") if k in nested]
    keys = keys or [k for k in graphs if all(isinstance(x, dict | list) for x in root[k].values())]
    if not keys and root and all(isinstance(x, dict | list) for x in root.values()):
        return js.Document(f'{{"edges": {document.text}}}', {"edges": root}), "edges"
    if len(keys) != 1:
        raise FormatError(
            'the JSON is neither planarflow/1 (with "format" and "arcs"), a list of arcs, a '
            'dictionary of dictionaries, nor node-link (with "nodes" and "edges" or "links")'
        )
    return document, keys[0]


def _edges(key: str, tail: str | None, item: Any) -> list[dict[str, Any]]:
    """The arcs in one item, which holds those of `tail` if it has one."""
    if tail is not None:  # `_with_edges` has seen that the item is an object or a list
        pairs = item.items() if isinstance(item, dict) else (js.expect(x, list) for x in item)
        return [_triple([tail, str(js.expect(v, str)), *rest]) for v, *rest in filter(None, pairs)]
    if key == "features":
        geometry = js.expect(js.expect(item, dict).get("geometry") or {}, dict)
        is_point = "Point" in str(geometry.get("type"))
        return [] if is_point else [js.expect(member(item, "properties"), dict)]
    return [_triple(item) if isinstance(item, list) else js.expect(item, dict)]


def _triple(cells: list[Any]) -> dict[str, Any]:
    if len(cells) not in (2, 3):
        raise FormatError(f"expected tail, head and capacity, found a list of {len(cells)}")
    more = cells[2] if len(cells) == 3 else {}
    ends = {"source": cells[0], "target": cells[1]}
    return (more if isinstance(more, dict) else {"capacity": more}) | ends


def _add_node(draft: Draft, item: Any, label: js.Labels) -> None:
    node = item if isinstance(item, dict) else {"id": item}
    draft.vertex_columns.update(node)
    vertex = label(node.get("id", js.Numeral(len(draft.vertices))))
    draft.add_node(vertex, {key: x for key, x in node.items() if isinstance(x, str)})
    placed = vertex in draft.positions or draft.options.ignore_positions
    if isinstance(node.get("pos"), list) and not placed:
        draft.place(vertex, *js.as_texts(node["pos"]))
