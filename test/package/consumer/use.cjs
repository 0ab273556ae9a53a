/** Cuts a file through every entry. `load` is `require` or `import`. */
module.exports = async (load, path) => {
  const [main, core, io, worker] = await Promise.all(
    ['', '/core', '/io', '/worker'].map((entry) => load(`graphology-mincut${entry}`)),
  );
  const named = await io.readNetwork(path);
  const graph = io.toGraph(named);
  return [main.minCut(graph), core.minCut(named.network), await worker.minCut(graph)].map(({ value }) => value);
};
