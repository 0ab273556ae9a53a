// Boost's Stoer-Wagner, its only job. It finds the value alone, without listing the sides or the cut edges.
#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/stoer_wagner_min_cut.hpp>

#include "driver.hpp"

template <class Weight> void serveStoerWagner(const EdgeList& list) {
  boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, boost::no_property,
                        boost::property<boost::edge_weight_t, Weight>>
      graph(list.order);
  for (int e = 0; e < list.size; e++) boost::add_edge(list.sources[e], list.targets[e], Weight(list.weights[e]), graph);
  serve([&] { return Answer{double(boost::stoer_wagner_min_cut(graph, boost::get(boost::edge_weight, graph)))}; });
}

int main(int, char** argv) {
  const std::vector<EdgeList> graphs = readGraphs(argv[2]);
  withWeightType(graphs, [&](auto zero) { serveStoerWagner<decltype(zero)>(graphs[0]); });
}
