#include "reductio/sat/internal/clauses.hpp"

#include <numeric>
#include <utility>

#include "reductio/kernels/packing/amount_checks.hpp"
#include "reductio/verify/generator.hpp"

namespace reductio::internal {

Value check_weights(std::vector<Value>& weights, std::size_t clauses) {
    weights = weights_or_ones(std::move(weights), clauses, "clause", "clauses");
    return std::reduce(weights.begin(), weights.end());
}

ClauseSource::ClauseSource(Generator& generator, int most_variables, int shortest, int widest)
    : generator_{&generator},
      odd_{generator.flip() && generator.flip()},
      shortest_{odd_ ? 0 : shortest},
      widest_{widest},
      variables_{generator.items(shortest_, most_variables)} {}

std::vector<int> ClauseSource::operator()() const {
    std::vector<int> clause = generator_->subset(variables_, shortest_, widest_);
    for (int& literal : clause) literal = (literal + 1) * (generator_->index(2) == 0 ? 1 : -1);
    if (odd_ && clause.size() > 1 && generator_->flip()) clause.back() = -clause.front();
    return clause;
}

std::vector<Value> ClauseSource::weighted(int most, Rows& clauses) const {
    return generator_->list(0, generator_->scaled(most, 4), [&] {
        clauses.push_back((*this)());
        return generator_->number();
    });
}

MaxNaeSat generate_max_nae_sat(Generator& generator, int widest) {
    const ClauseSource source{generator, 6, 2, widest};
    Rows clauses;
    auto weights = source.weighted(12, clauses);
    return MaxNaeSat{source.formula(std::move(clauses)), std::move(weights)};
}

}  // namespace reductio::internal
