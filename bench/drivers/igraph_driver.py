import json
from math import floor, log10

import igraph

from driver import read_graph, serve


def load(path):
    order, edges, weights = read_graph(path)
    return igraph.Graph(n=order, edges=edges), weights


def mincut(path):
    graph, weights = load(path)
    return lambda: graph.mincut_value(capacity=weights), lambda value: [value]


def gomory_hu(path):
    graph, weights = load(path)
    return lambda: graph.gomory_hu_tree(capacity=weights), lambda tree: sorted(tree.es["flow"])


def vertex_connectivity(path):
    graph, _ = load(path)
    return graph.vertex_connectivity, lambda value: [value]


def parts_of(cluster):
    """The pieces that an unweighted cluster falls into, or None if its minimum cut is above log10 of its size."""
    threshold = log10(cluster.vcount())
    # Nodes of low degree and separate components go in bulk, as in splitClusters, with no cut for each.
    if min(cluster.degree()) <= threshold:
        return [[v for v, core in enumerate(cluster.coreness()) if core > floor(threshold)]]
    components = cluster.connected_components()
    if len(components) > 1:
        return components
    cut = cluster.mincut()
    return None if cut.value > threshold else cut.partition


def split(path, cluster_path):
    graph, _ = load(path)
    with open(cluster_path) as file:
        clusters = json.load(file)

    def repaired(nodes):
        kept, waiting = [], [graph.induced_subgraph(nodes)]
        while waiting:
            cluster = waiting.pop()
            if cluster.vcount() < 2:
                continue
            parts = parts_of(cluster)
            if parts is None:
                kept.append(cluster)
            else:
                waiting.extend(cluster.induced_subgraph(part) for part in parts)
        return kept

    def stayed_whole(results):
        return [int(any(part.vcount() == len(nodes) for part in kept)) for nodes, kept in zip(clusters, results)]

    return lambda: [repaired(nodes) for nodes in clusters], stayed_whole


def outages(path, stakes_path):
    """One maximum flow for each edge and each node, from a source behind the supplies to a sink behind the demands."""
    order, edges, weights = read_graph(path)
    with open(stakes_path) as file:
        stakes = json.load(file)
    source, sink = order, order + 1
    arcs = [(arc, weight) for (u, v), weight in zip(edges, weights) for arc in [(u, v), (v, u)]]
    arcs += [((source, v), amount) for v, amount in enumerate(stakes["nodeSupplies"]) if amount > 0]
    arcs += [((v, sink), amount) for v, amount in enumerate(stakes["nodeWeights"]) if amount > 0]
    graph = igraph.Graph(n=order + 2, edges=[arc for arc, _ in arcs], directed=True)
    capacities = [capacity for _, capacity in arcs]
    failures = [[2 * e, 2 * e + 1] for e in range(len(edges))] + [graph.incident(v, "all") for v in range(order)]

    def served(failed):
        left = capacities.copy()
        for arc in failed:
            left[arc] = 0
        return graph.maxflow_value(source, sink, capacity=left)

    intact = served([])
    return lambda: [intact - served(failed) for failed in failures], lambda losses: [round(1000 * sum(losses))]


serve(
    {
        "mincut": mincut,
        "gomory-hu": gomory_hu,
        "vertex-connectivity": vertex_connectivity,
        "split": split,
        "outages": outages,
    }
)
