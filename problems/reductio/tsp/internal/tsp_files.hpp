#pragma once

#include <cstddef>
#include <vector>

#include "reductio/io/reading.hpp"
#include "reductio/tsp/tsp.hpp"

namespace reductio::internal {

using namespace reading;

/// Gathers the distances of pairs in any order, and checks that both directions agree.
class DistanceList {
public:
    explicit DistanceList(Input& input) : input_{input} {}

    /// `a` and `b` differ.
    void set(std::size_t a, std::size_t b, const Decimal& distance, std::size_t line);

    /// Fails if a pair has no distance.
    Document<Tsp> finish(std::size_t cities, Names names, std::vector<Tsp::Point> points = {});

private:
    Input& input_;
    Numbers distances_{"distance"};
    /// For each place in the triangle, the place of its number from 1, or 0.
    std::vector<unsigned> slots_;
};

/// Whether the file begins with a keyword of TSPLIB.
bool fits_tsplib(const Input& input);
Document<Tsp> read_tsplib(Input& input);
/// Each city's place from 1 in a tour file of TSPLIB or Concorde, or nothing for any other file.
std::optional<std::vector<Value>> read_tour(const Document<Tsp>& document, const Input& input);

void write_tsplib(Output& out, const Document<Tsp>& document, std::string_view format);

/// A table of `name`, `x`, `y`, one of `from`, `to`, `distance`, or a matrix.
Document<Tsp> read_city_table(Input& input);

}  // namespace reductio::internal
