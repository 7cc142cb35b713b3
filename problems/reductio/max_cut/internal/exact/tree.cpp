#include "reductio/max_cut/internal/exact/tree.hpp"

#include <algorithm>
#include <cstdint>
#include <utility>

#include "reductio/search/best_first.hpp"
#include "reductio/search/parallel.hpp"

namespace reductio::internal::exact {
namespace {

struct OpenSubproblem {
    std::unique_ptr<Subproblem> subproblem;
    Value bound;
    std::uint64_t stream;

    [[nodiscard]] std::size_t bytes() const { return subproblem->bytes(); }
    void shed() const { subproblem->drop_warm_start(); }
};

}  // namespace

Outcome<MaxCut> search_tree(const MaxCut& graph, Findings root, Assignment incumbent,
                            double seconds, const Context<MaxCut>& context, std::size_t memory) {
    BestFirst<MaxCut, OpenSubproblem> tree{graph, context, memory};
    std::uint64_t streams = 0;
    // `inherited` is the bound that the subproblem had before it was explored.
    const auto absorb = [&](Findings findings, Value inherited) {
        if (findings.cut) tree.offer(std::move(findings.cut->sides));
        const Value bound = std::min(findings.bound, inherited);
        if (!tree.promising(bound)) return;
        if (findings.children.empty()) tree.give_up(bound);
        for (auto& child : findings.children) tree.push({std::move(child), bound, ++streams});
    };
    const auto explore = [&](const std::vector<OpenSubproblem>& batch) {
        std::vector<Findings> findings(batch.size());
        const double each = seconds / static_cast<double>(batch.size());
        parallel_for(batch.size(), context.threads, [&](std::size_t i) {
            if (context.stopped()) return;
            findings[i] =
                batch[i].subproblem->explore({*tree.value(), each, batch[i].stream}, context);
        });
        for (std::size_t i = 0; i < batch.size(); ++i) {
            seconds -= findings[i].seconds;
            absorb(std::move(findings[i]), batch[i].bound);
        }
    };
    tree.offer(std::move(incumbent));
    absorb(std::move(root), max_total);
    return tree.search_in_batches(32, explore, [&] { return seconds > 0; });
}

}  // namespace reductio::internal::exact
