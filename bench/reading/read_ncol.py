"""Reads the file that is named with igraph, and prints what that took beyond loading igraph."""
import json
import sys
import time

import igraph

cpu_start, start = time.process_time(), time.perf_counter()
graph = igraph.Graph.Read_Ncol(sys.argv[1], directed=False)
wall, cpu = time.perf_counter() - start, time.process_time() - cpu_start
print(json.dumps({"wall": wall, "cpu": cpu, "nodes": graph.vcount(), "edges": graph.ecount()}))
