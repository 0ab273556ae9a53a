import networkx

from driver import read_graph, serve


def load(path):
    order, edges, weights = read_graph(path)
    graph = networkx.Graph()
    graph.add_nodes_from(range(order))
    for position, (source, target) in enumerate(edges):
        graph.add_edge(source, target, position=position, weight=weights[position] if weights else 1)
    return graph


def stoer_wagner(path):
    graph = load(path)
    return lambda: networkx.stoer_wagner(graph), lambda cut: [cut[0]]


def bridges(path, _k):
    graph = load(path)
    return lambda: list(networkx.bridges(graph)), lambda edges: sorted(graph.edges[e]["position"] for e in edges)


def augmentation(path, k):
    graph = load(path)
    return (
        lambda: list(networkx.k_edge_augmentation(graph, int(k))),
        lambda links: [len(links)],
        lambda links: {"links": len(links)},
    )


def grouping(find_groups):
    def lowest_members(groups):
        labels = {}
        for group in groups:
            labels.update(dict.fromkeys(group, min(group)))
        return [labels[node] for node in sorted(labels)]

    def job(path, k):
        graph = load(path)
        return lambda: list(find_groups(graph, int(k))), lowest_members

    return job


serve(
    {
        "stoer-wagner": stoer_wagner,
        "bridges": bridges,
        "augmentation": augmentation,
        "edgeComponents": grouping(networkx.k_edge_components),
        "edgeSubgraphs": grouping(networkx.k_edge_subgraphs),
    }
)
