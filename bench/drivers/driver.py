"""What the Python drivers share. ../harness/driver.js describes what a driver reads and prints."""
import json
import sys
import time
from array import array


def read_graph(path):
    """Returns the order, the edges as pairs, and their weights, or None for the weights if all are 1."""
    with open(path, "rb") as file:

        def read(kind, count):
            items = array(kind)
            items.fromfile(file, count)
            return items

        order, size = read("i", 2)
        weights = [int(weight) if weight.is_integer() else weight for weight in read("d", size)]
        edges = list(zip(read("i", size), read("i", size)))
    return order, edges, None if all(weight == 1 for weight in weights) else weights


def serve(jobs):
    """Each job takes the graph file and its arguments, and returns the call to time, what makes its answer, and perhaps its details."""
    name, *args = sys.argv[1:]
    call, answer, *details = jobs[name](*args)
    print("{}", flush=True)
    for line in sys.stdin:
        calls, wall = 0, 0
        cpu_start, start = time.process_time(), time.perf_counter()
        while calls == 0 or wall < float(line):
            result = call()
            calls += 1
            wall = time.perf_counter() - start
        cpu = time.process_time() - cpu_start
        numbers = [json.dumps(number) for number in answer(result)]
        reply = {"calls": calls, "wall": wall, "cpu": cpu, "answer": numbers}
        print(json.dumps({**reply, "details": details[0](result)} if details else reply), flush=True)
