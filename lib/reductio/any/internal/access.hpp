#pragma once

#include <algorithm>
#include <memory>
#include <optional>
#include <utility>

#include "reductio/any/any_description.hpp"
#include "reductio/any/any_solver.hpp"

namespace reductio::detail {

struct Access {
    static const ProblemTable& table(ProblemType problem) { return *problem.table_; }
    static const ProblemTable& table(const AnyInstance& instance) { return table(instance.type_); }
    static ProblemType problem(const ProblemTable& table) { return ProblemType{table}; }
    static AnyInstance instance(Shared data, ProblemType type) { return {std::move(data), type}; }
    static const void* data(const AnyInstance& instance) { return instance.data_.get(); }

    /// Null if the problem has none, or only inherits that of another.
    static const AnyDescription* description(ProblemType problem) {
        const auto describe = table(problem).description;
        return describe != nullptr && describe().problem_ == problem ? &describe() : nullptr;
    }
    static const Codec* codec(ProblemType problem) {
        const AnyDescription* found = description(problem);
        return found != nullptr ? found->codec_.get() : nullptr;
    }
    static const auto& to_cpp(const AnyDescription& description) { return description.to_cpp_; }

    static const auto& steps(const AnyReduction& chain) { return chain.steps_; }
    static bool interpreted(const AnyReduction& chain) {
        return std::ranges::any_of(chain.steps_,
                                   [](const auto& step) { return step->interpreted; });
    }
    static const ReductionTable& first(const AnyReduction& chain) { return *chain.steps_.front(); }

    static const std::optional<AnyReduction>& front(const AnySolver& chain) { return chain.front_; }
    static const SolverTable& last(const AnySolver& chain) { return *chain.last_; }

    static AnyReduction make_reduction(ReductionTable table) {
        AnyReduction reduction;
        reduction.append(std::move(table));
        return reduction;
    }

    static AnySolver make_solver(SolverTable table) {
        AnySolver solver;
        solver.end_with(std::move(table));
        return solver;
    }
};

}  // namespace reductio::detail
