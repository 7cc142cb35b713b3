#include "reductio/sat/formula.hpp"

#include <limits>
#include <utility>

#include "reductio/core/cpp_text.hpp"
#include "reductio/kernels/graphs/components.hpp"

namespace reductio {

Formula::Formula(std::size_t variable_count, Rows clauses) : variable_count_{variable_count} {
    constexpr std::size_t most = std::numeric_limits<int>::max();
    if (variable_count > most || clauses.size() > most) {
        throw InvalidInstance{"there are more variables or clauses than an int can number"};
    }
    const auto last = static_cast<int>(variable_count);
    for (std::size_t clause = 0; clause < clauses.size(); ++clause) {
        for (const int literal : clauses[clause]) {
            if (literal != 0 && -last <= literal && literal <= last) continue;
            throw InvalidInstance{"clause " + std::to_string(clause) + " has the literal " +
                                  std::to_string(literal) + ", but variables run from 1 to " +
                                  std::to_string(last)};
        }
    }
    clauses.make_sets();
    clauses_ = std::make_shared<const Rows>(std::move(clauses));
}

Shape Formula::shape() const { return internal::shape_of(clauses(), variable_count_, 2); }

std::string Formula::to_cpp() const { return cpp_text("Formula", variable_count_, clauses()); }

}  // namespace reductio
