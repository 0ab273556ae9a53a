"""Writes one network in each format that a library has, into a folder: peers.py LIBRARY FOLDER < edges.json"""
import json
import os
import sys

library, folder = sys.argv[1:]
edges = [tuple(edge) for edge in json.load(sys.stdin)]
os.chdir(folder)

if library == "igraph":
    import igraph

    g = igraph.Graph.TupleList(edges, weights=True)
    g["name"] = "Two groups"
    g.write_ncol("ncol")
    g.write_lgl("lgl")
    g.write_edgelist("edgelist")
    g.write_adjacency("adjacency", attribute="weight")
    g.write_dimacs("dimacs", source=0, target=1, capacity="weight")
    g.write_pajek("pajek")
    g.write_gml("gml")
    g.write_graphml("graphml")
    g.write_graphmlz("graphmlz")
    g.write_dot("dot")
    g.write_leda("leda")
    g.write_pickle("pickle")
else:
    import networkx as nx

    g = nx.Graph(name="Two groups")
    g.add_weighted_edges_from(edges, kind="road, or path")
    nx.write_edgelist(g, "edgelist")
    nx.write_edgelist(g, "bare-edgelist", data=False)
    nx.write_edgelist(g, "comma-edgelist", delimiter=",")
    nx.write_weighted_edgelist(g, "weighted-edgelist")
    nx.write_adjlist(g, "adjlist")
    nx.write_multiline_adjlist(g, "multiline-adjlist")
    nx.write_pajek(g, "pajek")
    nx.write_gml(g, "gml")
    nx.write_graphml(g, "graphml")
    nx.write_gexf(g, "gexf")
    nx.write_graph6(g, "graph6")
    nx.write_sparse6(g, "sparse6")
    for write in nx.node_link_data, nx.adjacency_data, nx.cytoscape_data, nx.to_dict_of_dicts, nx.to_dict_of_lists:
        with open(write.__name__, "w") as file:
            json.dump(write(g), file)
