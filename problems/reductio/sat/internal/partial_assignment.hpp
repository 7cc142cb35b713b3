#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <utility>
#include <vector>

#include "reductio/core/control.hpp"
#include "reductio/sat/internal/open_clauses.hpp"

namespace reductio::internal {

/// Values for some variables of a MAX-NAE-SAT instance, and a bound on the weight that they lose.
///
/// A choice is a variable with a value, numbered by `literal_index`, so `choice ^ 1` is its
/// opposite. A clause whose fixed literals agree and that has one free literal left is a unit: its
/// weight is then the price of one choice.
class PartialAssignment {
public:
    /// No variable has a value. `open` and `control` must outlive this object.
    PartialAssignment(const OpenClauses& open, const Control& control);

    void choose(int choice);
    /// Takes back all but the first `kept` choices.
    void undo(std::size_t kept);
    [[nodiscard]] std::size_t size() const { return chosen_.size(); }

    /// A weight that every completion loses, raised no further once it is at `limit`. Below that,
    /// `forced` gets the choices that any completion must make to lose less than `limit`.
    ///
    /// Unit propagation and failed literals find sets of clauses that cannot all hold. Each set
    /// adds its least weight to the bound, and its clauses keep only the rest for later sets (Li,
    /// Manyà and Planes). The bound is weaker if the control stops or a tenth of a second's work
    /// runs out.
    Value least_loss(Value limit, std::vector<int>& forced);

    /// The cheaper choice of the variable that is most constrained both ways. Nothing if no free
    /// variable matters.
    [[nodiscard]] std::optional<int> branch();

    /// With the free variables false.
    [[nodiscard]] Assignment truth() const;
    /// Visits to a clause so far.
    [[nodiscard]] double work() const { return static_cast<double>(work_); }

private:
    struct Clause {
        Value weight = 0;
        /// Its fixed literals that are false, and that are true.
        std::array<int, 2> count{};
        int free = 0;
        /// The XOR of the choices that make its free literals true, which names a last one.
        int free_choices = 0;

        [[nodiscard]] bool split() const { return count[0] > 0 && count[1] > 0; }
        [[nodiscard]] bool unit() const { return free == 1 && !split(); }
        /// Of a unit: the choice that satisfies it.
        [[nodiscard]] int wanted() const { return count[1] > 0 ? free_choices ^ 1 : free_choices; }
    };

    /// Reasons for a trial choice, other than the number of a clause.
    static constexpr int by_price = -1;
    static constexpr int by_probe = -2;
    struct Trial {
        int choice;
        int reason;
    };

    [[nodiscard]] bool is_free(int variable) const {
        return made_[2 * variable] == 0 && made_[(2 * variable) + 1] == 0;
    }
    template <class Visit>
    void enter(int choice, const Visit& visit);
    template <class Visit>
    void leave(int choice, const Visit& visit);

    bool has_time();
    bool refutes(Trial trial);
    void collect(int conflict);
    void retract(std::size_t kept);
    Value spend_core();
    Value propagate_units(Value room);
    Value probe(Value room);

    const OpenClauses* open_;
    const Control* control_;
    std::vector<Clause> clauses_;
    /// By choice: whether it is made, for good or on trial, and what its units weigh.
    std::vector<std::uint8_t> made_;
    std::vector<Value> prices_;
    std::vector<int> chosen_;
    Value lost_ = 0;

    /// Of `least_loss`. The clauses know of the first `entered_` trials.
    std::vector<Trial> trials_;
    std::size_t entered_ = 0;
    /// By variable, the last conflict that it took part in.
    std::vector<std::uint64_t> marks_;
    std::uint64_t conflicts_ = 0;
    /// The weights and prices of a set that cannot hold, and the first trial that it rests on.
    std::vector<Value*> core_;
    std::size_t core_start_ = 0;
    std::vector<std::pair<Value*, Value>> spent_;

    std::vector<double> pressures_;
    std::uint64_t work_ = 0;
    /// The work at which to look at the control next, and at which this bound must end.
    std::uint64_t poll_at_ = 0;
    std::uint64_t end_at_ = 0;
};

}  // namespace reductio::internal
