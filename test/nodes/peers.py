"""Reads graphs as JSON, and writes what igraph and NetworkX make of each."""
import itertools
import json
import sys

import igraph
import networkx


def answer(case):
    edges = list(zip(case["sources"], case["targets"]))
    graph = igraph.Graph(case["order"], edges).simplify()
    directed = igraph.Graph(case["order"], edges, directed=True).simplify()
    source, target = case["ends"]
    plain = networkx.Graph(graph.get_edgelist())
    plain.add_nodes_from(range(case["order"]))
    value = graph.vertex_connectivity()
    return {
        "value": value,
        "directedValue": directed.vertex_connectivity(),
        "between": -1 if plain.has_edge(source, target) else networkx.node_connectivity(plain, source, target),
        "cuts": cuts(graph, value) if 1 <= value <= 3 else None,
        "points": sorted(graph.articulation_points()),
        "blocks": sorted(sorted(block) for block in networkx.biconnected_components(plain) if len(block) > 2),
        "components": [components(graph, plain, k) for k in case["levels"]],
        "flow": igraph.Graph(case["order"], edges).maxflow_value(source, target, case["weights"]),
    }


def cuts(graph, size):
    """Each node of a least cut is an articulation point once the others are gone."""
    found = []
    for others in itertools.combinations(range(graph.vcount()), size - 1):
        rest = [v for v in range(graph.vcount()) if v not in others]
        points = [rest[i] for i in graph.subgraph(rest).articulation_points()]
        found += [[*others, v] for v in points if all(v > other for other in others)]
    return found


def components(graph, plain, k):
    """By the definition: divide at any cut of fewer than k nodes, and keep a copy of it in each part."""
    found, waiting = [], [list(range(graph.vcount()))]
    while waiting:
        nodes = waiting.pop()
        part = networkx.k_core(plain.subgraph(nodes), k)
        if len(part) <= k:
            continue
        names = sorted(part)
        if graph.subgraph(names).vertex_connectivity() >= k:
            found.append(names)
            continue
        cut = networkx.minimum_node_cut(part) if networkx.is_connected(part) else set()
        waiting += [list(side | cut) for side in networkx.connected_components(part.subgraph(set(part) - cut))]
    return sorted(found)


json.dump([answer(case) for case in json.load(sys.stdin)], sys.stdout)
