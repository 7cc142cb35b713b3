#include "reductio/integer_program/internal/learning_search.hpp"

#include <algorithm>
#include <cstdlib>
#include <numeric>
#include <utility>

#include "reductio/integer_program/internal/conflict_analysis.hpp"

namespace reductio::internal {
namespace {

using Relation = IntegerProgram::Relation;

Bound at_least(int variable, Value value) { return {2 * variable, value}; }
Bound at_most(int variable, Value value) { return {2 * variable + 1, -value}; }

/// The variables in a heap: those with two values first, since the wider ones tend to follow from
/// them, and then by their share in recent conflicts.
class Agenda {
public:
    explicit Agenda(const std::vector<IntegerProgram::Variable>& variables)
        : activity_(variables.size()), places_(variables.size(), -1) {
        for (const auto& variable : variables) wide_.push_back(variable.upper - variable.lower > 1);
        for (std::size_t i = 0; i < variables.size(); ++i) push(static_cast<int>(i));
    }

    [[nodiscard]] bool empty() const { return heap_.empty(); }
    [[nodiscard]] std::int64_t work() const { return work_; }
    [[nodiscard]] int top() const { return heap_.front(); }

    void push(int variable) {
        if (places_[variable] >= 0) return;
        heap_.push_back(variable);
        sift_up(variable, heap_.size() - 1);
    }

    void pop() {
        places_[top()] = -1;
        const int last = heap_.back();
        heap_.pop_back();
        if (heap_.empty()) return;
        std::size_t place = 0;
        for (std::size_t child = 1; child < heap_.size(); child = 2 * place + 1) {
            if (child + 1 < heap_.size() && before(heap_[child + 1], heap_[child])) ++child;
            put(heap_[child], std::exchange(place, child));
        }
        sift_up(last, place);
    }

    void bump(int variable) {
        activity_[variable] += step_;
        if (places_[variable] >= 0) sift_up(variable, places_[variable]);
    }

    void decay() {
        step_ /= 0.95;
        if (step_ < 1e100) return;
        for (double& activity : activity_) activity /= step_;
        step_ = 1;
    }

private:
    [[nodiscard]] bool before(int a, int b) const {
        if (wide_[a] != wide_[b]) return wide_[b];
        return activity_[a] != activity_[b] ? activity_[a] > activity_[b] : a < b;
    }

    void put(int variable, std::size_t place) {
        work_ += 3;
        heap_[place] = variable;
        places_[variable] = static_cast<int>(place);
    }

    void sift_up(int variable, std::size_t place) {
        for (; place > 0 && before(variable, heap_[(place - 1) / 2]); place = (place - 1) / 2) {
            put(heap_[(place - 1) / 2], place);
        }
        put(variable, place);
    }

    std::vector<double> activity_;
    std::vector<bool> wide_;
    std::vector<int> places_;
    std::vector<int> heap_;
    double step_ = 1;
    std::int64_t work_ = 0;
};

/// The lower bounds of the views of the variables, and then of one more that caps their cost.
std::vector<Value> root_bounds(const IntegerProgram& program) {
    std::vector<Value> least;
    Value cheapest = 0;
    Value dearest = 0;
    for (const auto& [lower, upper, cost] : program.variables()) {
        least.insert(least.end(), {lower, -upper});
        cheapest += std::min(cost * lower, cost * upper);
        dearest += std::max(cost * lower, cost * upper);
    }
    least.insert(least.end(), {cheapest, -dearest});
    return least;
}

class Search {
public:
    Search(const IntegerProgram& program, const Context<IntegerProgram>& context, double work)
        : program_{program},
          context_{context},
          allowed_{work},
          cap_{static_cast<int>(program.variables().size())},
          trail_{root_bounds(program)},
          agenda_{program.variables()},
          refuted_(program.variables().size()) {
        for (const auto& [lower, upper, cost] : program.variables()) {
            aims_.push_back(cost > 0 ? lower : upper);
        }
    }

    Outcome<IntegerProgram> run() {
        if (context_.start) accept(*context_.start);
        add_rows();
        // Rounds of growing length take turns: under a low cap, which raises the bound or finds a
        // far better solution, and under none, which ends in the proof.
        Value stride = max_total;
        for (double conflicts = 200; running(); conflicts *= 1.3) {
            while (running() && outcome_.solution && trail_.lower(cap_) < trail_.upper(cap_)) {
                stride = std::min(stride, (trail_.upper(cap_) - trail_.lower(cap_)) / 2);
                const bool decided = search(trail_.lower(cap_) + stride, conflicts);
                stride = decided ? 2 * stride + 1 : stride / 4;
                if (!decided) break;
            }
            if (running()) search(trail_.upper(cap_), 3 * conflicts);
        }
        if (outcome_.complete) outcome_.bound.reset();
        return std::move(outcome_);
    }

private:
    void add_rows() {
        std::vector<BoundTrail::Term> row;
        const auto add = [&](const std::vector<IntegerProgram::Term>& terms, Value sign,
                             Value limit) {
            row.clear();
            for (const auto [variable, coefficient] : terms) {
                row.push_back(
                    {2 * variable + (sign * coefficient < 0 ? 1 : 0), std::abs(coefficient)});
            }
            trail_.add_row(row, sign * limit);
        };
        std::vector<IntegerProgram::Term> costs{{cap_, -1}};
        for (int variable = 0; variable < cap_; ++variable) {
            const Value cost = program_.variables()[variable].cost;
            if (cost != 0) costs.push_back({variable, cost});
        }
        add(costs, 1, 0);
        // With the cap passed on to the variables, many rows always hold and are never stored.
        outcome_.complete = !trail_.propagate();
        for (const auto& [terms, relation, limit] : program_.constraints()) {
            if (!running()) return;
            if (relation != Relation::at_least) add(terms, 1, limit);
            if (relation != Relation::at_most) add(terms, -1, limit);
        }
    }

    bool running() {
        if (const std::int64_t work = trail_.work() + agenda_.work(); work >= next_check_) {
            next_check_ = work + 100'000;
            gave_up_ = gave_up_ || static_cast<double>(work) > allowed_ || context_.stopped();
        }
        return !gave_up_ && !outcome_.complete;
    }

    /// Whether it found a solution of cost `cap` or less, or showed that there is none. Begins and
    /// ends at the root.
    bool search(Value cap, double conflicts) {
        if (outcome_.solution) aims_ = *outcome_.solution;
        const double last = static_cast<double>(conflicts_) + conflicts;
        while (running()) {
            if (!trail_.propagate()) {
                learn();
            } else if (trail_.level() > 0 && restart_due()) {
                backtrack(0);
            } else if (trail_.level() == 0 && (raise_bound() > cap || conflicts_ >= last)) {
                return trail_.lower(cap_) > cap;
            } else if (trail_.level() == 0 && conflicts_ >= next_simplify_) {
                trail_.simplify();
                next_simplify_ = conflicts_ + (simplify_interval_ += 300);
            } else if (trail_.upper(cap_) > cap) {
                trail_.decide(at_most(cap_, cap));
            } else if (!branch()) {
                std::vector<Value> values(cap_);
                for (int i = 0; i < cap_; ++i) values[i] = trail_.lower(i);
                backtrack(0);
                accept(std::move(values));
                return true;
            }
        }
        return false;
    }

    /// At the root. A solution above the cap is no better than the best, and so above this too.
    Value raise_bound() {
        if (outcome_.bound != trail_.lower(cap_)) {
            outcome_.bound = trail_.lower(cap_);
            context_.proved(*outcome_.bound);
        }
        return *outcome_.bound;
    }

    void accept(std::vector<Value> values) {
        const Value cost = program_.evaluate(values);
        outcome_.solution = std::move(values);
        trail_.assume(at_most(cap_, cost - 1));
        context_.found(cost);
    }

    void learn() {
        const auto* const lesson = trail_.level() > 0 ? &analysis_.analyse(trail_) : nullptr;
        if (lesson == nullptr || lesson->clause.empty()) {
            outcome_.complete = true;
            return;
        }
        ++conflicts_;
        for (const int variable : lesson->variables) {
            if (variable != cap_) agenda_.bump(variable);
        }
        agenda_.decay();
        if (const int pivot = lesson->clause.front().view / 2; pivot != cap_)
            refuted_[pivot] = true;
        backtrack(lesson->level);
        trail_.learn(lesson->clause, lesson->glue);
    }

    /// The gaps between restarts follow Luby's sequence, in Knuth's form.
    bool restart_due() {
        constexpr std::int64_t unit = 100;
        if (conflicts_ < next_restart_) return false;
        if ((luby_index_ & -luby_index_) == luby_term_) {
            ++luby_index_;
            luby_term_ = 1;
        } else {
            luby_term_ *= 2;
        }
        next_restart_ = conflicts_ + unit * luby_term_;
        return true;
    }

    /// A variable aims at the value that it had last.
    void backtrack(int level) {
        const auto& changes = trail_.changes();
        for (auto change = changes.rbegin(); change != changes.rend() && change->level > level;
             ++change) {
            const int variable = change->bound.view / 2;
            if (variable == cap_) continue;
            agenda_.push(variable);
            aims_[variable] =
                std::clamp(aims_[variable], trail_.lower(variable), trail_.upper(variable));
        }
        trail_.backtrack(level);
    }

    /// Narrows a variable towards its aim, or its cheap end if it is wide and has a cost: in one
    /// step, or by halves once it has been the pivot of a conflict. Returns whether any was open.
    bool branch() {
        while (!agenda_.empty() && trail_.lower(agenda_.top()) == trail_.upper(agenda_.top())) {
            agenda_.pop();
        }
        if (agenda_.empty()) return false;
        const int variable = agenda_.top();
        const Value lower = trail_.lower(variable);
        const Value upper = trail_.upper(variable);
        Value aim = std::clamp(aims_[variable], lower, upper);
        if (const auto& root = program_.variables()[variable];
            root.cost != 0 && root.upper - root.lower > 1) {
            aim = root.cost > 0 ? lower : upper;
        }
        const Value split =
            refuted_[variable] ? std::midpoint(lower, upper) : std::min(aim, upper - 1);
        trail_.decide(aim <= split ? at_most(variable, split) : at_least(variable, split + 1));
        return true;
    }

    const IntegerProgram& program_;
    const Context<IntegerProgram>& context_;
    double allowed_;
    /// The variable that is at least the cost.
    int cap_;
    BoundTrail trail_;
    ConflictAnalysis analysis_;
    Agenda agenda_;
    std::vector<Value> aims_;
    std::vector<bool> refuted_;
    Outcome<IntegerProgram> outcome_;

    bool gave_up_ = false;
    std::int64_t next_check_ = 0;
    std::int64_t conflicts_ = 0;
    std::int64_t next_restart_ = 100;
    std::int64_t luby_index_ = 1;
    std::int64_t luby_term_ = 1;
    std::int64_t next_simplify_ = 1000;
    std::int64_t simplify_interval_ = 2000;
};

}  // namespace

Outcome<IntegerProgram> learning_search(const IntegerProgram& program,
                                        const Context<IntegerProgram>& context, double work) {
    return Search{program, context, work}.run();
}

}  // namespace reductio::internal
