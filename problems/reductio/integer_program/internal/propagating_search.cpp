#include "reductio/integer_program/internal/propagating_search.hpp"

#include <algorithm>
#include <cstdlib>
#include <numeric>
#include <utility>

namespace reductio::internal {
namespace {

using Term = IntegerProgram::Term;
using Relation = IntegerProgram::Relation;

/// A sum of terms that may not exceed a limit.
struct Row {
    /// By falling `span`, so that a scan can end at the first that fits in the slack.
    struct Entry {
        Term term;
        /// How much the term can vary at the root.
        Value span;
    };
    std::vector<Entry> entries{};
    /// The limit less the least sum that the present bounds allow.
    Value slack = 0;
    bool queued = false;
};

struct Domain {
    Value lower;
    Value upper;
};

class Search {
public:
    Search(const IntegerProgram& program, const Context<IntegerProgram>& context, double steps)
        : program_{program},
          context_{context},
          allowed_{steps},
          uses_(program.variables().size()),
          order_(program.variables().size()) {
        std::vector<Term> costs;
        for (const auto& variable : program.variables()) {
            if (variable.cost != 0) {
                costs.push_back({static_cast<int>(domains_.size()), variable.cost});
            }
            domains_.push_back({variable.lower, variable.upper});
        }
        add_row(costs, 1, cutoff_);
        for (const auto& [terms, relation, limit] : program.constraints()) {
            if (relation != Relation::at_least) add_row(terms, 1, limit);
            if (relation != Relation::at_most) add_row(terms, -1, -limit);
        }
        // Variables that cost nothing tend to be the decisions, and the others their consequences.
        std::iota(order_.begin(), order_.end(), 0);
        std::ranges::stable_sort(order_, {}, [&](int variable) {
            const auto& [lower, upper, cost] = program.variables()[variable];
            return std::pair{cost != 0, upper - lower > 1};
        });
    }

    Outcome<IntegerProgram> run() {
        bool alive = propagate();
        if (alive) {
            outcome_.bound = cutoff_ - rows_.front().slack;
            context_.proved(*outcome_.bound);
        }
        if (context_.start) accept(*context_.start);
        std::size_t position = 0;
        while (!gave_up_) {
            if (alive && propagate()) {
                while (position < order_.size() && fixed(order_[position])) ++position;
                if (position < order_.size()) {
                    branch(position);
                    continue;
                }
                std::vector<Value> values;
                for (const Domain& domain : domains_) values.push_back(domain.lower);
                accept(std::move(values));
            }
            if (gave_up_) break;
            if (open_.empty()) {
                outcome_.complete = true;
                outcome_.bound.reset();
                break;
            }
            position = backtrack();
            alive = true;
        }
        return std::move(outcome_);
    }

private:
    /// The half of a branching that is still to be searched.
    struct Alternative {
        std::size_t position;
        Domain domain;
        std::size_t trail_size;
    };
    struct Use {
        int row;
        Value coefficient;
    };

    void add_row(const std::vector<Term>& terms, Value sign, Value limit) {
        const auto index = static_cast<int>(rows_.size());
        Row row{.slack = limit};
        for (const Term& term : terms) {
            const Value coefficient = sign * term.coefficient;
            const auto [lower, upper] = domains_[term.variable];
            row.slack -= coefficient * (coefficient > 0 ? lower : upper);
            row.entries.push_back(
                {{term.variable, coefficient}, std::abs(coefficient) * (upper - lower)});
            uses_[term.variable].push_back({index, coefficient});
        }
        std::ranges::stable_sort(row.entries, std::greater{}, &Row::Entry::span);
        rows_.push_back(std::move(row));
        enqueue(index);
    }

    [[nodiscard]] bool fixed(int variable) const {
        return domains_[variable].lower == domains_[variable].upper;
    }

    void enqueue(int row) {
        if (!std::exchange(rows_[row].queued, true)) queue_.push_back(row);
    }

    void set(int variable, Domain domain) {
        const Domain old = std::exchange(domains_[variable], domain);
        for (const auto [row, coefficient] : uses_[variable]) {
            const Value loss = coefficient * (coefficient > 0 ? domain.lower - old.lower
                                                              : domain.upper - old.upper);
            rows_[row].slack -= loss;
            if (loss > 0) enqueue(row);
        }
        steps_ += uses_[variable].size();
    }

    void narrow(int variable, Domain domain) {
        trail_.emplace_back(variable, domains_[variable]);
        set(variable, domain);
    }

    void tighten(const Row& row) {
        for (const auto& [term, span] : row.entries) {
            ++steps_;
            if (span <= row.slack) break;
            const auto [lower, upper] = domains_[term.variable];
            const Value size = std::abs(term.coefficient);
            if (size * (upper - lower) <= row.slack) continue;
            const Value room = row.slack / size;
            narrow(term.variable, term.coefficient > 0 ? Domain{lower, lower + room}
                                                       : Domain{upper - room, upper});
        }
    }

    /// False on a conflict or on giving up. Two rows can wear down a wide domain one unit at a
    /// time, so the rounds are limited; rows that are left over stay queued.
    bool propagate() {
        constexpr int most_rounds = 200;
        bool consistent = true;
        for (int round = 0; consistent && !queue_.empty(); ++round) {
            if (round >= most_rounds &&
                std::ranges::any_of(order_, [&](int variable) { return !fixed(variable); })) {
                break;
            }
            std::swap(queue_, round_);
            for (const int row : round_) {
                rows_[row].queued = false;
                consistent = consistent && rows_[row].slack >= 0;
                if (consistent) tighten(rows_[row]);
            }
            round_.clear();
        }
        if (++steps_ >= next_check_) {
            next_check_ = steps_ + 100'000;
            gave_up_ = static_cast<double>(steps_) > allowed_ || context_.stopped();
        }
        return consistent && !gave_up_;
    }

    /// Halves a domain, and takes the cheaper half first.
    void branch(std::size_t position) {
        const int variable = order_[position];
        const auto [lower, upper] = domains_[variable];
        const Value middle = lower + (upper - lower) / 2;
        Domain first{lower, middle};
        Domain second{middle + 1, upper};
        if (program_.variables()[variable].cost <= 0) std::swap(first, second);
        open_.push_back({position, second, trail_.size()});
        narrow(variable, first);
    }

    std::size_t backtrack() {
        const Alternative next = open_.back();
        open_.pop_back();
        for (; trail_.size() > next.trail_size; trail_.pop_back()) {
            set(trail_.back().first, trail_.back().second);
        }
        narrow(order_[next.position], next.domain);
        enqueue(0);
        return next.position;
    }

    /// Keeps `values` if they are a solution. The check makes up for propagation cut short.
    void accept(std::vector<Value> values) {
        steps_ += static_cast<std::size_t>(program_.shape().entries);
        const Value cost = program_.evaluate(values);
        if (cost > cutoff_ || !program_.feasible(values)) return;
        rows_.front().slack -= cutoff_ - (cost - 1);
        cutoff_ = cost - 1;
        enqueue(0);
        outcome_.solution = std::move(values);
        context_.found(cost);
    }

    const IntegerProgram& program_;
    const Context<IntegerProgram>& context_;
    double allowed_;
    std::size_t steps_ = 0;
    std::size_t next_check_ = 0;
    bool gave_up_ = false;
    /// The limit of row 0, which is the objective.
    Value cutoff_ = max_total;
    std::vector<Row> rows_;
    std::vector<Domain> domains_;
    std::vector<std::vector<Use>> uses_;
    std::vector<int> order_;
    std::vector<int> queue_;
    std::vector<int> round_;
    std::vector<std::pair<int, Domain>> trail_;
    std::vector<Alternative> open_;
    Outcome<IntegerProgram> outcome_;
};

}  // namespace

Outcome<IntegerProgram> propagating_search(const IntegerProgram& program,
                                           const Context<IntegerProgram>& context, double steps) {
    return Search{program, context, steps}.run();
}

}  // namespace reductio::internal
