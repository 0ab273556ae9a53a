// LEMON's solvers. Each finds the value alone, without listing the sides or the cut edges.
#include <lemon/hao_orlin.h>
#include <lemon/nagamochi_ibaraki.h>
#include <lemon/preflow.h>
#include <lemon/smart_graph.h>
#include <lemon/static_graph.h>

#include <algorithm>
#include <memory>
#include <numeric>
#include <sstream>
#include <string>
#include <tuple>

#include "driver.hpp"

template <class Weight> struct Undirected {
  using Weights = lemon::SmartGraph::EdgeMap<Weight>;
  lemon::SmartGraph graph;
  std::unique_ptr<Weights> weights;

  explicit Undirected(const EdgeList& list) {
    graph.reserveNode(list.order);
    graph.reserveEdge(list.size);
    for (int v = 0; v < list.order; v++) graph.addNode();
    for (int e = 0; e < list.size; e++) graph.addEdge(graph.nodeFromId(list.sources[e]), graph.nodeFromId(list.targets[e]));
    weights = std::make_unique<Weights>(graph);
    for (int e = 0; e < list.size; e++) (*weights)[graph.edgeFromId(e)] = list.weights[e];
  }

  double nagamochiIbaraki() const {
    lemon::NagamochiIbaraki<lemon::SmartGraph, Weights> solver(graph, *weights);
    solver.run();
    return solver.minCutValue();
  }
};

enum class Phases { first, both };

enum class Arcs { asListed, bothWays };

// The flow algorithms run on LEMON's compressed rows.
template <class Weight> struct Directed {
  using Weights = lemon::StaticDigraph::ArcMap<Weight>;
  lemon::StaticDigraph graph;
  std::unique_ptr<Weights> weights;
  Arcs kind;

  Directed(const EdgeList& list, Arcs kind) : kind(kind) {
    std::vector<std::tuple<int, int, double>> arcs;
    for (int e = 0; e < list.size; e++) {
      if (list.sources[e] == list.targets[e]) continue;
      arcs.emplace_back(list.sources[e], list.targets[e], list.weights[e]);
      if (kind == Arcs::bothWays) arcs.emplace_back(list.targets[e], list.sources[e], list.weights[e]);
    }
    std::sort(arcs.begin(), arcs.end());
    std::vector<std::pair<int, int>> ends;
    for (const auto& [source, target, weight] : arcs) ends.emplace_back(source, target);
    graph.build(list.order, ends.begin(), ends.end());
    weights = std::make_unique<Weights>(graph);
    for (size_t a = 0; a < arcs.size(); a++) (*weights)[graph.arc(a)] = std::get<2>(arcs[a]);
  }

  double haoOrlin() const {
    lemon::HaoOrlin<lemon::StaticDigraph, Weights> solver(graph, *weights);
    solver.init();
    solver.calculateOut();
    // Where every edge runs both ways, the second half of run() would find the same cut again.
    if (kind == Arcs::asListed) solver.calculateIn();
    return solver.minCutValue();
  }

  double preflow(int source, int target, Phases phases) const {
    lemon::Preflow<lemon::StaticDigraph, Weights> solver(graph, *weights, graph.node(source), graph.node(target));
    solver.runMinCut();
    if (phases == Phases::both) solver.startSecondPhase();
    return solver.flowValue();
  }
};

// Preflow takes one source and one target, so a set such as "3,4,5" is merged into its first node.
int mergeSet(EdgeList& list, const std::string& set) {
  std::vector<int> name(list.order);
  std::iota(name.begin(), name.end(), 0);
  const int first = std::stoi(set);
  std::istringstream in(set);
  for (std::string node; std::getline(in, node, ',');) name[std::stoi(node)] = first;
  for (int32_t& node : list.sources) node = name[node];
  for (int32_t& node : list.targets) node = name[node];
  return first;
}

template <class Weight> void servePreflow(EdgeList list, const std::vector<std::string>& sets, Phases phases) {
  std::vector<int> ends;
  for (const std::string& set : sets) ends.push_back(mergeSet(list, set));
  const Directed<Weight> network(list, Arcs::bothWays);
  serve([&] {
    Answer values;
    for (size_t i = 0; i < ends.size(); i += 2) values.push_back(network.preflow(ends[i], ends[i + 1], phases));
    return values;
  });
}

template <class Solve> void serveEach(const std::vector<EdgeList>& graphs, Solve solve) {
  serve([&] {
    Answer values;
    for (const EdgeList& list : graphs) values.push_back(solve(list));
    return values;
  });
}

template <class Weight>
void serveJob(const std::string& job, const std::vector<EdgeList>& graphs, const std::vector<std::string>& args) {
  if (job == "nagamochi-ibaraki") {
    const Undirected<Weight> network(graphs[0]);
    serve([&] { return Answer{network.nagamochiIbaraki()}; });
  } else if (job == "hao-orlin" || job == "hao-orlin-directed") {
    const Directed<Weight> network(graphs[0], job == "hao-orlin" ? Arcs::bothWays : Arcs::asListed);
    serve([&] { return Answer{network.haoOrlin()}; });
  } else if (job == "nagamochi-ibaraki-each") {
    serveEach(graphs, [](const EdgeList& list) { return Undirected<Weight>(list).nagamochiIbaraki(); });
  } else if (job == "hao-orlin-each") {
    serveEach(graphs, [](const EdgeList& list) { return Directed<Weight>(list, Arcs::bothWays).haoOrlin(); });
  } else if (job == "preflow" || job == "full-flow") {
    servePreflow<Weight>(graphs[0], args, job == "preflow" ? Phases::first : Phases::both);
  } else {
    throw std::runtime_error("unknown job " + job);
  }
}

int main(int argc, char** argv) {
  const std::vector<EdgeList> graphs = readGraphs(argv[2]);
  withWeightType(graphs, [&](auto zero) { serveJob<decltype(zero)>(argv[1], graphs, {argv + 3, argv + argc}); });
}
