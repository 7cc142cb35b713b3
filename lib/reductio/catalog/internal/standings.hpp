#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "reductio/catalog/internal/runner.hpp"

namespace reductio::internal {

/// A place in `Routes::open`, and a list of them.
using Place = std::optional<std::size_t>;
using Places = std::vector<std::size_t>;

/// What a run takes on the smallest instance.
inline constexpr double least_seconds = 2e-4;

/// What each route has shown on an instance, and which of them lead. Before any has run, the
/// nearest of each kind does.
class Standings {
public:
    /// Both must outlive this object, and the runner must have its routes.
    Standings(Runner& runner, const Control& control, Sense sense);

    /// Runs a route, if there is one and anything is left to do. Returns whether it has run.
    bool attempt(Place place, const Control& control, bool fresh = false);
    /// Counts a strike against a route, unless its last run came further than those before.
    void judge(std::size_t place);
    void retire(std::size_t place) { records_[place].over = true; }

    [[nodiscard]] const Candidate& route(std::size_t place) const {
        return runner_->routes().open[place];
    }
    [[nodiscard]] bool open(std::size_t place) const;
    [[nodiscard]] bool untried(Place place) const { return place && records_[*place].runs == 0; }
    /// The time that it takes before it can show anything.
    [[nodiscard]] double need(std::size_t place) const;

    /// The nearest route but this one, or any.
    [[nodiscard]] Place another(Place place = std::nullopt) const;
    /// The exact route that states the shortest time, if that is within `seconds`.
    [[nodiscard]] Place sure_proof(double seconds, bool again = false) const;
    [[nodiscard]] Place finder() const;
    [[nodiscard]] Place prover() const;
    [[nodiscard]] Place bounder() const;
    /// The route within `seconds` that promises most, if that is more than the bound proves.
    [[nodiscard]] Place guarantor(double seconds) const;

    /// Those to try beside the finder and the prover, in equal shares of `seconds`.
    [[nodiscard]] Places challengers(double seconds, bool last) const;
    /// Those that deserve a long run for the bound.
    [[nodiscard]] Places bound_leaders() const;
    /// Where a wide gap closes slowly, two more that can start in `seconds`: many a bound shows
    /// nothing until it is nearly done.
    [[nodiscard]] Places second_chances(double seconds) const;

private:
    struct Record {
        Runner::Result best{};
        int runs = 0;
        int strikes = 0;
        /// Of its last run: it came further than before, and it closed much of its gap.
        bool gained = false;
        bool fast = false;
        /// It has declined, or has done all that it can.
        bool over = false;
    };

    template <class Wanted>
    [[nodiscard]] Place nearest(const Wanted& wanted) const;
    template <class Wanted>
    [[nodiscard]] Place best_bound(const Wanted& wanted) const;
    [[nodiscard]] bool loose(std::size_t place) const;
    [[nodiscard]] bool one_pass(std::size_t place) const;
    [[nodiscard]] bool near(const AnyValue& bound) const;

    Runner* runner_;
    const Control* control_;
    Sense sense_;
    std::vector<Record> records_;
};

}  // namespace reductio::internal
