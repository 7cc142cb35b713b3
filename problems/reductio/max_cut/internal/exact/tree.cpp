#include "reductio/max_cut/internal/exact/tree.hpp"

#include <algorithm>
#include <cstdint>
#include <map>
#include <set>
#include <utility>

#include "reductio/search/parallel.hpp"

namespace reductio::internal::exact {
namespace {

constexpr std::size_t batch_size = 32;

struct Open {
    std::unique_ptr<Subproblem> subproblem;
    Value bound;
    std::uint64_t number;
};

class Tree {
public:
    Tree(Cut incumbent, std::size_t memory) : best_{std::move(incumbent)}, memory_{memory} {}

    [[nodiscard]] const Cut& best() const { return best_; }
    [[nodiscard]] bool exhausted() const { return open_.empty(); }

    [[nodiscard]] Value bound() const {
        const Value known = std::max(best_.value, unfinished_);
        return open_.empty() ? known : std::max(known, by_bound_.rbegin()->first);
    }

    std::vector<Open> take_batch() {
        std::vector<Open> batch;
        const bool dive = bytes_ > memory_;
        // Each may grow, so a batch of large subproblems is a short one.
        const std::size_t before = bytes_;
        while (batch.size() < batch_size && !open_.empty() && before - bytes_ <= memory_ / 4) {
            batch.push_back(take(dive ? open_.rbegin()->first : by_bound_.rbegin()->second));
        }
        return batch;
    }

    /// `inherited` is the bound that the subproblem had before it was explored.
    void absorb(Findings findings, Value inherited) {
        if (findings.cut && findings.cut->value > best_.value) {
            best_ = std::move(*findings.cut);
            while (!open_.empty() && by_bound_.begin()->first <= best_.value) {
                take(by_bound_.begin()->second);
            }
        }
        const Value bound = std::min(findings.bound, inherited);
        if (bound <= best_.value) return;
        if (findings.children.empty()) unfinished_ = std::max(unfinished_, bound);
        for (auto& child : findings.children) {
            bytes_ += child->bytes();
            by_bound_.emplace(bound, ++count_);
            open_.emplace(count_, Open{std::move(child), bound, count_});
        }
        for (auto open = open_.upper_bound(last_cold_); bytes_ > 2 * memory_ && open != open_.end();
             ++open) {
            Subproblem& subproblem = *open->second.subproblem;
            bytes_ -= subproblem.bytes();
            subproblem.drop_warm_start();
            bytes_ += subproblem.bytes();
            last_cold_ = open->first;
        }
    }

private:
    Open take(std::uint64_t number) {
        Open open = std::move(open_.extract(number).mapped());
        by_bound_.erase({open.bound, number});
        bytes_ -= open.subproblem->bytes();
        return open;
    }

    Cut best_;
    std::size_t memory_;
    /// By number, so the newest comes last.
    std::map<std::uint64_t, Open> open_;
    std::set<std::pair<Value, std::uint64_t>> by_bound_;
    std::uint64_t count_ = 0;
    /// Subproblems up to this number have no warm start.
    std::uint64_t last_cold_ = 0;
    std::size_t bytes_ = 0;
    /// The highest bound of a subproblem that was neither ruled out nor divided.
    Value unfinished_ = -max_total;
};

}  // namespace

Outcome<MaxCut> search_tree(Findings root, Cut incumbent, double seconds,
                            const Context<MaxCut>& context, std::size_t memory) {
    Tree tree{std::move(incumbent), memory};
    tree.absorb(std::move(root), max_total);
    while (true) {
        context.found(tree.best().value);
        context.proved(tree.bound());
        if (tree.exhausted() || seconds <= 0 || context.stopped()) break;

        const std::vector<Open> batch = tree.take_batch();
        std::vector<Findings> findings(batch.size());
        const double each = seconds / static_cast<double>(batch.size());
        parallel_for(batch.size(), context.threads, [&](std::size_t i) {
            if (context.stopped()) return;
            findings[i] =
                batch[i].subproblem->explore({tree.best().value, each, batch[i].number}, context);
        });
        for (std::size_t i = 0; i < batch.size(); ++i) {
            seconds -= findings[i].seconds;
            tree.absorb(std::move(findings[i]), batch[i].bound);
        }
    }
    return {.solution = tree.best().sides,
            .bound = tree.bound(),
            .complete = tree.bound() == tree.best().value};
}

}  // namespace reductio::internal::exact
