#include "reductio/sat/core_guided.hpp"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <map>
#include <span>
#include <utility>
#include <vector>

#include "reductio/kernels/clauses/cdcl.hpp"
#include "reductio/sat/internal/exact_search.hpp"

namespace reductio {
namespace {

using internal::Cdcl;
using internal::Verdict;

/// Trees that count false literals in unary. A digit is encoded when it is first asked for.
class Totalizers {
public:
    explicit Totalizers(Cdcl& cdcl) : cdcl_{&cdcl} {}

    /// Returns the root of a new tree.
    int count(std::span<const int> literals) {
        if (literals.size() == 1) {
            nodes_.push_back({.digits = {literals[0]}});
        } else {
            const int left = count(literals.first(literals.size() / 2));
            const int right = count(literals.subspan(literals.size() / 2));
            nodes_.push_back({left, right, size(left) + size(right)});
        }
        return static_cast<int>(nodes_.size()) - 1;
    }

    [[nodiscard]] int size(int node) const { return nodes_[node].size; }

    /// A literal that can hold only if fewer than `limit`, from 1 to the size, are false.
    int fewer_than(int node, int limit) {
        Node& own = nodes_[node];
        while (std::cmp_less(own.digits.size(), limit)) {
            own.digits.push_back(cdcl_->new_variable());
            const auto total = static_cast<int>(own.digits.size());
            const int most_left = std::min(total, size(own.left));
            for (int left = std::max(0, total - size(own.right)); left <= most_left; ++left) {
                std::vector<int> clause{-own.digits.back()};
                if (left > 0) clause.push_back(fewer_than(own.left, left));
                if (left < total) clause.push_back(fewer_than(own.right, total - left));
                cdcl_->add(clause);
            }
        }
        return own.digits[limit - 1];
    }

private:
    struct Node {
        int left = 0;
        int right = 0;
        int size = 1;
        std::vector<int> digits{};
    };

    Cdcl* cdcl_;
    std::vector<Node> nodes_;
};

/// Throughout, an assignment that beats the best loses at least `loss_` plus the weight of the soft
/// literals that it makes false.
class CoreSearch {
public:
    CoreSearch(const MaxNaeSat& instance, const Context<MaxNaeSat>& context)
        : context_{&context},
          open_{instance},
          best_{instance, open_, context},
          cdcl_{instance.formula().variable_count(), context},
          totalizers_{cdcl_},
          seconds_left_{internal::allowed_seconds(context)},
          conflict_seconds_{6e-5 + (2e-9 * instance.shape().entries)} {}

    Outcome<MaxNaeSat> run() {
        if (best_.loss() > 0 && encode()) search();
        return {.solution = best_.truth(),
                .bound = open_.possible - std::min(loss_, best_.loss()),
                .complete = loss_ >= best_.loss()};
    }

private:
    /// What a literal costs if it is false. It stands for a clause, or for a digit of a totalizer.
    struct Soft {
        Value weight = 0;
        int totalizer = -1;
        int limit = 0;
    };

    /// False if stopped.
    bool encode() {
        std::vector<int> guarded;
        for (std::size_t index = 0; index < open_.clauses.size(); ++index) {
            if (index % 4096 == 0 && context_->stopped()) return false;
            const int holds = cdcl_.new_variable();
            softs_[holds].weight = open_.weights[index];
            for (const int sign : {1, -1}) {
                guarded.assign(1, -holds);
                for (const int literal : open_.clauses[index]) guarded.push_back(sign * literal);
                cdcl_.add(guarded);
            }
        }
        // Negating all variables keeps the value, so one of them may be fixed.
        cdcl_.add({open_.clauses[0][0]});
        return true;
    }

    /// Heavy literals are assumed first, since their cores move the bound most.
    void search() {
        Value lightest = next_stratum(max_total + 1);
        while (loss_ < best_.loss()) {
            harden();
            std::vector<int> assumed;
            for (const auto& [literal, soft] : softs_) {
                if (soft.weight >= lightest) assumed.push_back(literal);
            }
            Verdict verdict = ask(assumed, HUGE_VAL);
            if (!verdict.decided) return;
            if (!verdict.model) {
                relax(minimized(std::move(assumed)));
                continue;
            }
            best_.offer(std::move(*verdict.model));
            if (waiting_.empty()) lightest = next_stratum(lightest);
            for (const auto& [core, weight] : std::exchange(waiting_, {})) {
                add_digit(totalizers_.count(core), 2, weight);
            }
        }
    }

    /// Half of the largest weight below `weight`.
    [[nodiscard]] Value next_stratum(Value weight) const {
        Value largest = 1;
        for (const auto& [literal, soft] : softs_) {
            if (soft.weight < weight) largest = std::max(largest, soft.weight);
        }
        return (largest + 1) / 2;
    }

    /// A literal that would cost the whole gap holds in every better assignment.
    void harden() {
        std::erase_if(softs_, [&](const auto& entry) {
            const bool hard = loss_ + entry.second.weight >= best_.loss();
            if (hard) cdcl_.add({entry.first});
            return hard || entry.second.weight == 0;
        });
    }

    [[nodiscard]] bool spent() const { return seconds_left_ <= 0 || context_->stopped(); }

    Verdict ask(std::span<const int> assumed, double conflicts) {
        seconds_left_ -= 5e-7 * static_cast<double>(softs_.size() + open_.variables);
        if (spent()) return {};
        conflicts = std::min(conflicts, 1 + (seconds_left_ / conflict_seconds_));
        const std::int64_t before = cdcl_.conflicts();
        Verdict verdict =
            cdcl_.solve(assumed, std::isinf(conflicts) ? -1 : static_cast<int>(conflicts));
        seconds_left_ -= conflict_seconds_ * static_cast<double>(cdcl_.conflicts() - before);
        return verdict;
    }

    /// A core within the assumptions just refuted, less the members that are easily seen to be
    /// spare. Small cores make small totalizers.
    std::vector<int> minimized(std::vector<int> core) {
        const auto spare = [&](int literal) { return !cdcl_.needed(literal); };
        std::erase_if(core, spare);
        std::vector<int> untried = core;
        std::ranges::stable_sort(untried, {}, [&](int literal) { return softs_[literal].weight; });
        const std::int64_t last_conflict = cdcl_.conflicts() + 300;
        for (const int literal : untried) {
            if (spent() || cdcl_.conflicts() > last_conflict) break;
            std::vector<int> rest = core;
            if (std::erase(rest, literal) == 0 || !ask(rest, 50).refuted()) continue;
            std::erase_if(rest, spare);
            core = std::move(rest);
        }
        return core;
    }

    /// An empty core means that no assignment beats the best.
    void relax(std::vector<int> core) {
        Value least = best_.loss() - loss_;
        for (const int literal : core) least = std::min(least, softs_[literal].weight);
        loss_ += least;
        context_->proved(open_.possible - loss_);
        for (const int literal : core) {
            Soft& soft = softs_[literal];
            soft.weight -= least;
            if (soft.totalizer >= 0) add_digit(soft.totalizer, soft.limit + 1, least);
        }
        if (core.size() == 1) cdcl_.add({-core[0]});
        // Its totalizer waits for the next model: cores that are found without it are easier.
        if (core.size() > 1) waiting_.emplace_back(std::move(core), least);
    }

    void add_digit(int totalizer, int limit, Value weight) {
        if (limit > totalizers_.size(totalizer)) return;
        Soft& soft = softs_[totalizers_.fewer_than(totalizer, limit)];
        soft = {soft.weight + weight, totalizer, limit};
    }

    const Context<MaxNaeSat>* context_;
    internal::OpenClauses open_;
    internal::BestTruth best_;
    Cdcl cdcl_;
    Totalizers totalizers_;
    std::map<int, Soft> softs_;
    std::vector<std::pair<std::vector<int>, Value>> waiting_;
    Value loss_ = 0;
    double seconds_left_;
    double conflict_seconds_;
};

/// On random formulas, each clause that the optimum violates about doubles the time.
Forecast forecast_of(const Shape& shape, double violated) {
    return {.seconds = (0.1 + (2e-5 * shape.entries)) * std::exp2(violated), .exact = true};
}

}  // namespace

Forecast CoreGuided::forecast(const Shape& shape) const {
    // The clauses that a reduction writes conflict by design, however few they are.
    return forecast_of(shape, shape.items + shape.groups);
}

Forecast CoreGuided::forecast(const MaxNaeSat& instance) const {
    const Shape shape = instance.shape();
    const double excess = std::max(0.0, internal::violations_per_variable(shape) - 0.5);
    return forecast_of(shape, 0.4 * excess * shape.items);
}

Outcome<MaxNaeSat> CoreGuided::run(const MaxNaeSat& instance,
                                   const Context<MaxNaeSat>& context) const {
    return CoreSearch{instance, context}.run();
}

}  // namespace reductio
