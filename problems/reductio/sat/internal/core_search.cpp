#include "reductio/sat/internal/core_search.hpp"

#include <algorithm>
#include <cstdint>
#include <span>
#include <utility>

#include "reductio/sat/internal/exclusions.hpp"
#include "reductio/sat/internal/totalizers.hpp"
#include "reductio/search/allowance.hpp"

namespace reductio::internal {
namespace {

/// What "easily seen" means.
constexpr int few_conflicts = 300;

/// Throughout, an assignment that costs less than `upper_` costs at least `loss_` plus the weight
/// of the soft literals that it makes false. Cores and assumptions are lists of places in `softs_`.
class CoreSearch {
public:
    CoreSearch(const CostClauses& clauses, const Control& control, Value upper,
               const std::function<Value(Assignment)>& offer,
               const std::function<void(Value)>& proved)
        : offer_{&offer},
          proved_{&proved},
          cdcl_{static_cast<std::size_t>(clauses.variables), control},
          totalizers_{cdcl_},
          loss_{clauses.certain},
          upper_{upper},
          until_{proof_work(control, 2)} {
        add_softs(clauses, control);
    }

    /// Heavy literals are assumed first, since their cores move the bound most.
    Value run() {
        Value lightest = next_stratum(max_total + 1);
        while (loss_ < upper_) {
            harden();
            std::vector<int> assumed;
            for (int soft = 0; std::cmp_less(soft, softs_.size()); ++soft) {
                if (softs_[soft].weight >= lightest) assumed.push_back(soft);
            }
            Verdict verdict = ask(assumed, -1);
            if (!verdict.decided) break;
            if (!verdict.model) {
                relax(minimized(std::move(assumed)));
                continue;
            }
            upper_ = (*offer_)(std::move(*verdict.model));
            if (waiting_.empty()) lightest = next_stratum(lightest);
            for (const auto& [core, weight] : std::exchange(waiting_, {})) count(core, weight);
        }
        return std::min(loss_, upper_);
    }

private:
    /// What a literal costs if it is false. It stands for a clause, or for a digit of a totalizer.
    struct Soft {
        int literal = 0;
        Value weight = 0;
        int totalizer = -1;
        int limit = 0;
        /// The place of the totalizer's next digit, once that is soft.
        int next = -1;
    };

    void add_softs(const CostClauses& clauses, const Control& control) {
        const std::vector<int> selectors = add_with_selectors(clauses, cdcl_);
        std::vector<int> places(clauses.by_literal.size(), -1);
        std::vector<int> units;
        std::vector<Value> weights;
        std::vector<Soft> others;
        for (std::size_t i = 0; i < selectors.size(); ++i) {
            const int literal = selectors[i];
            const Value weight = clauses.weights[clauses.hard + i];
            if (variable_of(literal) >= clauses.variables) {
                others.push_back({literal, weight});
                continue;
            }
            int& place = places[literal_index(variable_of(literal), literal > 0 ? 1 : 0)];
            if (place < 0) {
                place = static_cast<int>(units.size());
                units.push_back(literal);
                weights.push_back(0);
            }
            weights[place] += weight;
        }
        for (std::size_t i = 0; i < units.size(); ++i) softs_.push_back({units[i], weights[i]});
        softs_.insert(softs_.end(), others.begin(), others.end());
        if (control.stopped()) return;

        // All members of an exclusion but one are lost, and the last unless one of them holds.
        for (const auto& [members, weight] : find_exclusions(clauses, units, weights, control)) {
            std::vector<int> clause = literals_of(members);
            for (const int member : members) softs_[member].weight -= weight;
            softs_.push_back({cdcl_.new_variable(), weight});
            clause.push_back(-softs_.back().literal);
            cdcl_.add(clause);
            loss_ += weight * static_cast<Value>(members.size() - 1);
        }
        (*proved_)(std::min(loss_, upper_));
    }

    [[nodiscard]] std::vector<int> literals_of(std::span<const int> places) const {
        std::vector<int> literals;
        literals.reserve(places.size() + 1);
        for (const int place : places) literals.push_back(softs_[place].literal);
        return literals;
    }

    /// Half of the largest weight below `weight`.
    [[nodiscard]] Value next_stratum(Value weight) const {
        Value largest = 1;
        for (const Soft& soft : softs_) {
            if (soft.weight < weight) largest = std::max(largest, soft.weight);
        }
        return (largest + 1) / 2;
    }

    /// A literal that would cost the whole gap holds in every better assignment.
    void harden() {
        for (Soft& soft : softs_) {
            if (loss_ + soft.weight < upper_) continue;
            cdcl_.add({soft.literal});
            soft.weight = 0;
        }
    }

    Verdict ask(std::span<const int> assumed, int conflicts) {
        return cdcl_.solve(literals_of(assumed), conflicts, until_);
    }

    /// A core within the assumptions just refuted, less the members that are easily seen to be
    /// spare. Small cores make small totalizers.
    std::vector<int> minimized(std::vector<int> core) {
        const auto spare = [&](int soft) { return !cdcl_.needed(softs_[soft].literal); };
        std::erase_if(core, spare);
        if (core.size() < 2) return core;
        std::vector<int> untried = core;
        std::ranges::stable_sort(untried, {}, [&](int soft) { return softs_[soft].weight; });
        // Minimising may take a few times what all other searches have taken.
        const double began = cdcl_.seconds();
        const double last = began + 0.002 + (3 * (began - minimizing_)) - minimizing_;
        for (const int soft : untried) {
            if (cdcl_.seconds() > std::min(last, until_) || cdcl_.late()) break;
            std::vector<int> rest = core;
            if (std::erase(rest, soft) == 0 || !ask(rest, few_conflicts).refuted()) continue;
            std::erase_if(rest, spare);
            core = std::move(rest);
        }
        minimizing_ += cdcl_.seconds() - began;
        return core;
    }

    /// An empty core means that no assignment beats the best.
    void relax(const std::vector<int>& core) {
        Value least = upper_ - loss_;
        for (const int soft : core) least = std::min(least, softs_[soft].weight);
        loss_ += least;
        (*proved_)(loss_);
        for (const int soft : core) {
            softs_[soft].weight -= least;
            if (const int next = next_digit(soft); next >= 0) softs_[next].weight += least;
        }
        if (core.size() == 1) cdcl_.add({-softs_[core[0]].literal});
        // Its totalizer waits for the next model: cores that are found without it are easier.
        if (core.size() > 1) waiting_.emplace_back(literals_of(core), least);
    }

    /// The place of the digit after a soft one, or -1 if there is none.
    int next_digit(int place) {
        const Soft soft = softs_[place];
        if (soft.next >= 0 || soft.totalizer < 0 ||
            soft.limit == totalizers_.size(soft.totalizer)) {
            return soft.next;
        }
        return softs_[place].next = add_digit(soft.totalizer, soft.limit + 1, 0);
    }

    int add_digit(int totalizer, int limit, Value weight) {
        softs_.push_back({totalizers_.fewer_than(totalizer, limit), weight, totalizer, limit});
        return static_cast<int>(softs_.size()) - 1;
    }

    /// Charges for every false literal of a core after the first, and at once for those that are
    /// easily seen to be unavoidable.
    void count(std::span<const int> core, Value weight) {
        int digit = add_digit(totalizers_.count(core), 2, weight);
        while (digit >= 0 && loss_ < upper_ && ask(std::span{&digit, 1}, few_conflicts).refuted()) {
            relax({digit});
            digit = softs_[digit].next;
        }
    }

    const std::function<Value(Assignment)>* offer_;
    const std::function<void(Value)>* proved_;
    Cdcl cdcl_;
    Totalizers totalizers_;
    std::vector<Soft> softs_;
    std::vector<std::pair<std::vector<int>, Value>> waiting_;
    Value loss_;
    Value upper_;
    double until_;
    double minimizing_ = 0;
};

}  // namespace

std::vector<int> add_with_selectors(const CostClauses& clauses, Cdcl& cdcl) {
    for (int index = 0; index < clauses.hard; ++index) cdcl.add(clauses.clauses[index]);
    std::vector<int> selectors;
    std::vector<int> guarded;
    for (int index = clauses.hard; index < clauses.size(); ++index) {
        const auto clause = clauses.clauses[index];
        selectors.push_back(clause.size() == 1 ? clause[0] : cdcl.new_variable());
        cdcl.prefer(selectors.back());
        if (clause.size() == 1) continue;
        guarded.assign(clause.begin(), clause.end());
        guarded.push_back(-selectors.back());
        cdcl.add(guarded);
    }
    return selectors;
}

Value search_cores(const CostClauses& clauses, const Control& control, Value upper,
                   const std::function<Value(Assignment)>& offer,
                   const std::function<void(Value)>& proved) {
    if (clauses.refuted || upper == clauses.certain) return upper;
    return CoreSearch{clauses, control, upper, offer, proved}.run();
}

}  // namespace reductio::internal
