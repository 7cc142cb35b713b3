#pragma once

#include <memory>

#include "reductio/integer_program/internal/standing.hpp"

namespace reductio::internal::integer {

/// The search of `IntegerSearch`. `advance` also returns at each solution.
class LearningSearch {
public:
    LearningSearch(const IntegerProgram& program, const Standing& standing, const Control& control);
    ~LearningSearch();

    void advance(Standing& standing, Allowance& allowance);

private:
    class State;
    std::unique_ptr<State> state_;
};

/// That search alone. Gives up, with its best solution and bound, when stopped or after reading
/// `work` terms and bounds, each in a few nanoseconds.
Outcome<IntegerProgram> learning_search(const IntegerProgram& program,
                                        const Context<IntegerProgram>& context, double work);

}  // namespace reductio::internal::integer
