// What the C++ drivers share. ../harness/driver.js describes what a driver reads and prints.
#pragma once

#include <chrono>
#include <cmath>
#include <cstdint>
#include <ctime>
#include <fstream>
#include <iostream>
#include <limits>
#include <stdexcept>
#include <vector>

using Answer = std::vector<double>;

struct EdgeList {
  int32_t order = 0, size = 0;
  std::vector<double> weights;
  std::vector<int32_t> sources, targets;
};

template <class Item> void readItems(std::istream& in, std::vector<Item>& items, int32_t count) {
  items.resize(count);
  in.read(reinterpret_cast<char*>(items.data()), sizeof(Item) * items.size());
}

inline std::vector<EdgeList> readGraphs(const char* file) {
  std::ifstream in(file, std::ios::binary);
  std::vector<EdgeList> graphs;
  for (std::vector<int32_t> counts; readItems(in, counts, 2), in;) {
    EdgeList& graph = graphs.emplace_back();
    graph.order = counts[0];
    graph.size = counts[1];
    readItems(in, graph.weights, graph.size);
    readItems(in, graph.sources, graph.size);
    readItems(in, graph.targets, graph.size);
  }
  if (graphs.empty()) throw std::runtime_error("no graph in the file");
  return graphs;
}

// Calls `use` with a zero of the narrowest type that holds every sum of weights, which is the fastest.
template <class Use> void withWeightType(const std::vector<EdgeList>& graphs, Use use) {
  double total = 0;
  for (const EdgeList& graph : graphs) {
    for (double weight : graph.weights) {
      if (!std::isfinite(weight) || weight != std::floor(weight)) return use(0.0);
      total += weight;
    }
  }
  if (2 * total < std::numeric_limits<int32_t>::max()) return use(int32_t{});
  if (2 * total < std::numeric_limits<int64_t>::max()) return use(int64_t{});
  use(0.0);
}

template <class Job> void serve(Job job) {
  using Clock = std::chrono::steady_clock;
  std::cout.precision(17);
  std::cout << "{}" << std::endl;
  for (double seconds; std::cin >> seconds;) {
    const std::clock_t cpuStart = std::clock();
    const Clock::time_point start = Clock::now();
    Answer answer;
    double wall = 0;
    long calls = 0;
    do {
      answer = job();
      calls++;
      wall = std::chrono::duration<double>(Clock::now() - start).count();
    } while (wall < seconds);
    const double cpu = double(std::clock() - cpuStart) / CLOCKS_PER_SEC;
    std::cout << "{\"calls\":" << calls << ",\"wall\":" << wall << ",\"cpu\":" << cpu << ",\"answer\":[";
    for (size_t i = 0; i < answer.size(); i++) std::cout << (i ? ",\"" : "\"") << answer[i] << '"';
    std::cout << "]}" << std::endl;
  }
}
