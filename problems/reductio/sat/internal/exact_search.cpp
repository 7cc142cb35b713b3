#include "reductio/sat/internal/exact_search.hpp"

#include <utility>

#include "reductio/sat/local_search.hpp"

namespace reductio::internal {

BestTruth::BestTruth(const MaxNaeSat& instance, const OpenClauses& open,
                     const Context<MaxNaeSat>& context)
    : open_{&open}, context_{&context} {
    Context<MaxNaeSat> quick = context;
    quick.effort = Effort::quick;
    offer(*LocalSearch<MaxNaeSat>{}.run(instance, quick).solution);
}

void BestTruth::offer(Assignment truth) {
    FlipGains state{*open_, std::move(truth)};
    state.descend(*context_);
    if (open_->possible - state.value() >= loss_) return;
    loss_ = open_->possible - state.value();
    truth_ = state.truth();
    context_->found(state.value());
}

}  // namespace reductio::internal
