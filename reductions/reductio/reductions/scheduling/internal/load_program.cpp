#include "reductio/reductions/scheduling/internal/load_program.hpp"

#include <algorithm>
#include <memory>
#include <utility>
#include <vector>

#include "reductio/kernels/loads/scenario_bound.hpp"
#include "reductio/scheduling/internal/scenario_amounts.hpp"

namespace reductio::internal {
namespace {

using Constraint = IntegerProgram::Constraint;
using Relation = IntegerProgram::Relation;

/// The rows that order the machines grow with the cube of this.
constexpr int ordered_jobs = 32;

/// No load of a dimension is above `bound` plus the excess variable of this number.
struct Limit {
    Value bound;
    int excess;
};

/// The numbering of the variables: the binaries by job, and then the excesses.
class Layout {
public:
    Layout(Amounts by_dimension, int machines, std::vector<Limit> limits, std::size_t excesses)
        : by_dimension_{std::move(by_dimension)},
          limits_{std::move(limits)},
          excesses_{excesses},
          order_{critical_order(by_dimension_)},
          machines_{std::min(machines, static_cast<int>(order_.size()))},
          rank_(by_dimension_.column_count()) {
        for (int rank = 0; std::cmp_less(rank, order_.size()); ++rank) {
            rank_[order_[rank]] = rank;
            starts_.push_back(starts_.back() + (machines_ == 2 ? 1 : choices(rank)));
        }
    }

    [[nodiscard]] IntegerProgram program(const std::vector<Value>& costs) const {
        std::vector<IntegerProgram::Variable> variables(starts_.back());
        for (const Value cost : costs) variables.push_back({0, 0, cost});
        std::vector<Constraint> rows;
        if (machines_ == 2) {
            variables.front().upper = 0;
        } else {
            add_choices(rows);
        }
        for (std::size_t dimension = 0; dimension < limits_.size(); ++dimension) {
            const auto [bound, excess] = limits_[dimension];
            Value& upper = variables[starts_.back() + excess].upper;
            upper = std::max(upper, by_dimension_.total(dimension) - bound);
            for (int machine = 0; machine < machines_; ++machine) {
                rows.push_back(load_row(dimension, machine));
            }
        }
        return {std::move(variables), std::move(rows)};
    }

    [[nodiscard]] Assignment lift(const IntegerProgram::Solution& values) const {
        Assignment assignment(rank_.size());
        for (int rank = 0; std::cmp_less(rank, order_.size()); ++rank) {
            for (int machine = 1; machine < choices(rank); ++machine) {
                if (values[binary(rank, machine)] == 1) assignment[order_[rank]] = machine;
            }
        }
        return assignment;
    }

    [[nodiscard]] IntegerProgram::Solution embed(const Assignment& assignment) const {
        IntegerProgram::Solution values(starts_.back() + excesses_);
        std::vector<int> numbers(assignment.empty() ? 0 : std::ranges::max(assignment) + 1, -1);
        int used = 0;
        for (int rank = 0; std::cmp_less(rank, order_.size()); ++rank) {
            int& number = numbers[assignment[order_[rank]]];
            if (number < 0) number = used++;
            if (machines_ != 2 || number == 1) values[binary(rank, number)] = 1;
        }
        std::vector<Value> loads(numbers.size());
        for (std::size_t dimension = 0; dimension < limits_.size(); ++dimension) {
            Value& excess = values[starts_.back() + limits_[dimension].excess];
            auto amount = by_dimension_.values(dimension).begin();
            for (const int job : by_dimension_.columns(dimension)) {
                const Value load = loads[assignment[job]] += *amount++;
                excess = std::max(excess, load - limits_[dimension].bound);
            }
            for (const int job : by_dimension_.columns(dimension)) loads[assignment[job]] = 0;
        }
        return values;
    }

private:
    [[nodiscard]] int choices(int rank) const { return std::min(rank + 1, machines_); }

    /// On two machines, a job's one binary says that it is on the second.
    [[nodiscard]] int binary(int rank, int machine) const {
        return starts_[rank] + (machines_ == 2 ? 0 : machine);
    }

    void add_choices(std::vector<Constraint>& rows) const {
        for (int rank = 0; std::cmp_less(rank, order_.size()); ++rank) {
            Constraint one{.relation = Relation::equal, .limit = 1};
            for (int machine = 0; machine < choices(rank); ++machine) {
                one.terms.push_back({binary(rank, machine), 1});
            }
            rows.push_back(std::move(one));
            for (int machine = 2; machine < choices(rank) && rank < ordered_jobs; ++machine) {
                Constraint follows{.terms = {{binary(rank, machine), 1}}};
                for (int earlier = machine - 1; earlier < rank; ++earlier) {
                    follows.terms.push_back({binary(earlier, machine - 1), -1});
                }
                rows.push_back(std::move(follows));
            }
        }
    }

    [[nodiscard]] Constraint load_row(std::size_t dimension, int machine) const {
        // The first of two machines has what the second leaves.
        const bool rest = machines_ == 2 && machine == 0;
        Constraint row{.limit =
                           limits_[dimension].bound - (rest ? by_dimension_.total(dimension) : 0)};
        row.terms.reserve(by_dimension_.columns(dimension).size() + 1);
        auto amounts = by_dimension_.values(dimension).begin();
        for (const int job : by_dimension_.columns(dimension)) {
            const Value amount = *amounts++;
            if (machine >= choices(rank_[job])) continue;
            row.terms.push_back({binary(rank_[job], machine), rest ? -amount : amount});
        }
        row.terms.push_back({starts_.back() + limits_[dimension].excess, -1});
        return row;
    }

    Amounts by_dimension_;
    std::vector<Limit> limits_;
    std::size_t excesses_;
    std::vector<int> order_;
    int machines_;
    std::vector<int> rank_;
    /// The first binary of each rank, and then the first excess.
    std::vector<int> starts_{0};
};

Encoding encode(Layout own, const std::vector<Value>& costs, Value ideal) {
    const auto layout = std::make_shared<const Layout>(std::move(own));
    return {layout->program(costs), ideal,
            [layout](const IntegerProgram::Solution& values) { return layout->lift(values); },
            [layout](const Assignment& assignment) { return layout->embed(assignment); }};
}

}  // namespace

Encoding largest_load_program(Amounts by_dimension, int machines, const Control& control) {
    Workload workload = workload_of(std::move(by_dimension), machines, control);
    return excess_program(std::move(workload.by_dimension), machines, workload.bound);
}

Encoding excess_program(Amounts by_dimension, int machines, Value bound) {
    std::vector<Limit> limits(by_dimension.size(), {bound, 0});
    return encode({std::move(by_dimension), machines, std::move(limits), 1}, {1}, bound);
}

Encoding makespan_sum_program(const Scenarios& scenarios, int machines, const Control& control) {
    const std::vector<Value> bounds = scenario_bounds(scenarios, machines, control);
    const Amounts all = by_dimension(scenarios);
    Amounts open{scenarios.job_count()};
    std::vector<Limit> limits;
    std::vector<Value> costs;
    for (std::size_t scenario = 0; scenario < scenarios.size(); ++scenario) {
        if (all.total(scenario) == bounds[scenario]) continue;
        open.push_back(all.columns(scenario), all.values(scenario));
        limits.push_back({bounds[scenario], static_cast<int>(costs.size())});
        costs.push_back(scenarios.weights()[scenario]);
    }
    return encode({std::move(open), machines, std::move(limits), costs.size()}, costs,
                  weighted_sum(scenarios, bounds));
}

Estimate load_program_estimate(const Shape& source, double excesses) {
    const double machines = std::min(source.choices, source.items);
    const double binaries = source.items * (machines > 2 ? machines : 1);
    const double ordered = machines > 2 ? std::min<double>(source.items, ordered_jobs) : 0;
    const double orderings = ordered * std::min(ordered, machines - 2);
    return {.target = {.items = binaries + excesses,
                       .choices = 2.0 * max_total,
                       .groups = source.items + orderings + machines * source.groups,
                       .entries = binaries + orderings * ordered +
                                  machines * (source.entries + source.groups),
                       .widest = std::max({source.widest + 1, machines, ordered})},
            .ratio = same_ratio()};
}

}  // namespace reductio::internal
