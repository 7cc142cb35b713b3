#include "reductio/integer_program/internal/learning_search.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "reductio/integer_program/internal/conflict_analysis.hpp"
#include "reductio/integer_program/internal/program_trail.hpp"

namespace reductio::internal::integer {
namespace {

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

}  // namespace

class LearningSearch::State {
public:
    State(const IntegerProgram& program, const Standing& standing, const Control& control)
        : program_{program},
          cap_{static_cast<int>(program.variables().size())},
          trail_{trail_of(program, standing, control)},
          agenda_{program.variables()},
          refuted_(program.variables().size()) {
        for (const auto& [lower, upper, cost] : program.variables()) {
            aims_.push_back(cost > 0 ? lower : upper);
        }
    }

    void advance(Standing& standing, Allowance& allowance) {
        if (trail_.lower(cap_) < standing.bound || known_cost_ > standing.cost) {
            backtrack(0);
            trail_.assume(at_least(cap_, standing.bound));
            trail_.assume(at_most(cap_, standing.cost - 1));
            known_cost_ = standing.cost;
        }
        while (!standing.settled() && allowance.spend(take_work())) {
            if (!trail_.propagate()) {
                if (!learn()) standing.settle();
            } else if (trail_.level() > 0 && restart_due()) {
                backtrack(0);
            } else if (trail_.level() == 0 && round_over(standing)) {
                begin_round(standing);
            } else if (trail_.level() == 0 && conflicts_ >= next_simplify_) {
                trail_.simplify();
                next_simplify_ = conflicts_ + (simplify_interval_ += 300);
            } else if (trail_.upper(cap_) > trial_cap_) {
                trail_.decide(at_most(cap_, trial_cap_));
            } else if (!branch()) {
                Solution values(cap_);
                for (int i = 0; i < cap_; ++i) values[i] = trail_.lower(i);
                allowance.spend(size_of(program_));
                standing.offer(program_, std::move(values));
                backtrack(0);
                return;
            }
        }
    }

private:
    double take_work() {
        const std::int64_t total = trail_.work() + agenda_.work();
        return static_cast<double>(1 + total - std::exchange(counted_, total));
    }

    /// Whether the round has found a solution within its cap, or shown that there is none.
    [[nodiscard]] bool decided(const Standing& standing) const {
        return trail_.lower(cap_) > trial_cap_ || standing.cost <= trial_cap_;
    }

    /// At the root. A solution above the cap is no better than the best, and so above this too.
    bool round_over(Standing& standing) const {
        standing.raise(trail_.lower(cap_));
        return decided(standing) || conflicts_ >= round_end_;
    }

    /// Rounds of growing length take turns: under a low cap, which raises the bound or finds a far
    /// better solution, and under none, which ends in the proof.
    void begin_round(const Standing& standing) {
        const Value gap = trail_.upper(cap_) - trail_.lower(cap_);
        const bool failed_trial = trying_ && !decided(standing);
        if (trying_) stride_ = failed_trial ? stride_ / 4 : 2 * stride_ + 1;
        if (!trying_) round_length_ = std::min(1.3 * round_length_, 1e12);
        trying_ = !failed_trial && standing.solution && gap > 0;
        if (trying_) stride_ = std::min(stride_, gap / 2);
        trial_cap_ = trail_.lower(cap_) + (trying_ ? stride_ : gap);
        round_end_ = conflicts_ + static_cast<std::int64_t>((trying_ ? 1 : 3) * round_length_);
        if (standing.solution) aims_ = *standing.solution;
    }

    /// Returns false if the conflict needs no decision.
    bool learn() {
        if (trail_.level() == 0) return false;
        const auto& lesson = analysis_.analyse(trail_);
        if (lesson.clause.empty()) return false;
        ++conflicts_;
        for (const int variable : lesson.variables) {
            if (variable != cap_) agenda_.bump(variable);
        }
        agenda_.decay();
        if (const int pivot = lesson.clause.front().view / 2; pivot != cap_) refuted_[pivot] = true;
        backtrack(lesson.level);
        trail_.learn(lesson.clause, lesson.glue);
        return true;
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

    IntegerProgram program_;
    /// The variable that is at least the cost.
    int cap_;
    BoundTrail trail_;
    ConflictAnalysis analysis_;
    Agenda agenda_;
    std::vector<Value> aims_;
    std::vector<bool> refuted_;
    Value known_cost_ = 2 * max_total;

    bool trying_ = false;
    Value trial_cap_ = 0;
    Value stride_ = max_total;
    double round_length_ = 150;
    std::int64_t round_end_ = 0;

    std::int64_t counted_ = 0;
    std::int64_t conflicts_ = 0;
    std::int64_t next_restart_ = 100;
    std::int64_t luby_index_ = 1;
    std::int64_t luby_term_ = 1;
    std::int64_t next_simplify_ = 1000;
    std::int64_t simplify_interval_ = 2000;
};

LearningSearch::LearningSearch(const IntegerProgram& program, const Standing& standing,
                               const Control& control)
    : state_{std::make_unique<State>(program, standing, control)} {}

LearningSearch::~LearningSearch() = default;

void LearningSearch::advance(Standing& standing, Allowance& allowance) {
    state_->advance(standing, allowance);
}

Outcome<IntegerProgram> learning_search(const IntegerProgram& program,
                                        const Context<IntegerProgram>& context, double work) {
    constexpr double between_reports = 3e6;
    Standing standing{program};
    if (context.start) standing.offer(program, *context.start);
    LearningSearch search{program, standing, context};
    do {
        const Standing before = standing;
        Allowance slice{context, std::min(work, between_reports)};
        search.advance(standing, slice);
        work -= slice.used();
        standing.announce(before, 0, context);
    } while (!standing.settled() && work > 0 && !context.stopped());
    return std::move(standing).outcome();
}

}  // namespace reductio::internal::integer
