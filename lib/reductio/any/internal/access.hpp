#pragma once

#include <memory>
#include <optional>
#include <utility>

#include "reductio/any/any_solver.hpp"

namespace reductio::detail {

struct Access {
    static const ProblemTable& table(ProblemType problem) { return *problem.table_; }
    static const ProblemTable& table(const AnyInstance& instance) { return table(instance.type_); }
    static const void* data(const AnyInstance& instance) { return instance.data_.get(); }

    static const auto& steps(const AnyReduction& chain) { return chain.steps_; }
    static const ReductionTable& first(const AnyReduction& chain) { return *chain.steps_.front(); }

    static const std::optional<AnyReduction>& front(const AnySolver& chain) { return chain.front_; }
    static const SolverTable& last(const AnySolver& chain) { return *chain.last_; }

    static AnySolver make_solver(SolverTable table) {
        AnySolver solver;
        solver.end_with(std::move(table));
        return solver;
    }
};

}  // namespace reductio::detail
