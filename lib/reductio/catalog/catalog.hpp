#pragma once

#include <set>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "reductio/run/brute_force.hpp"

namespace reductio {

class Catalog;

namespace detail {
/// Adds what `newer` has beyond `catalog`, as entries that give up their names to later ones.
void add_yielding(Catalog& catalog, const Catalog& newer);
}  // namespace detail

/// Problems, reductions and solvers by name, for chains that are chosen at run time and for the
/// planner. An ordinary value: copy `standard_catalog()` and add to it. Steps of different
/// problems may share a name, as `local-search` does.
///
/// A name that you add is yours even if a release after 1.0 has brought a built-in problem or step
/// of that name: the built-in one leaves the catalogue, a problem with all its steps.
class Catalog {
public:
    /// Adds a problem, and `brute-force` for it if it has `solutions()`.
    template <Problem P>
    Catalog& add() {
        if (add_problem(ProblemType::of<P>())) {
            if constexpr (detail::HasSolutions<P>) add(AnySolver{BruteForce<P>{}});
        }
        return *this;
    }

    /// Adds a step and its problems. Throws `InvalidArgument` if its problem has a step of this
    /// name, or if it is a chain: add those step by step.
    template <detail::HasEnds R>
    Catalog& add(const R& reduction) {
        add<typename R::Source>();
        add<typename R::Target>();
        return add(AnyReduction{reduction});
    }

    template <detail::HasProblem S>
    Catalog& add(const S& solver) {
        add<typename S::Problem>();
        return add(AnySolver{solver});
    }

    Catalog& add(const AnyReduction& reduction);
    Catalog& add(const AnySolver& solver);

    /// Each list is sorted by name, then by problem, whatever the order of `add`.
    [[nodiscard]] const std::vector<ProblemType>& problems() const noexcept { return problems_; }
    [[nodiscard]] const std::vector<AnyReduction>& reductions() const noexcept {
        return reductions_;
    }
    [[nodiscard]] const std::vector<AnySolver>& solvers() const noexcept { return solvers_; }

    /// The look-ups throw `InvalidArgument`, with the nearest name, for one that is unknown or a
    /// step that does not fit.
    [[nodiscard]] ProblemType problem(std::string_view name) const;

    /// The chain `"step,step,..."` that starts at `source`.
    [[nodiscard]] AnyReduction reduction(ProblemType source, std::string_view steps) const;

    /// The chain `"step,...,solver"` that starts at `problem`.
    [[nodiscard]] AnySolver solver(ProblemType problem, std::string_view steps) const;

private:
    friend void detail::add_yielding(Catalog& catalog, const Catalog& newer);

    /// Whether the problem was new.
    bool add_problem(ProblemType problem);
    void free_name(ProblemType problem, const std::string& name);

    std::vector<ProblemType> problems_;
    std::vector<AnyReduction> reductions_;
    std::vector<AnySolver> solvers_;
    /// By the names of problem and step; a problem itself has no step.
    std::set<std::pair<std::string_view, std::string>> yielding_;
};

}  // namespace reductio
