#pragma once

#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "reductio/any/as_step.hpp"
#include "reductio/catalog/prover.hpp"
#include "reductio/run/brute_force.hpp"

namespace reductio {

/// Problems, reductions and solvers by name, for chains that are chosen at run time and for the
/// planner. An ordinary value: copy `standard_catalog()` and add to it. Steps of different
/// problems may share a name, as `local-search` does.
///
/// A name means the entry that was added last. A step takes the place of its problem's step of that
/// name. A problem only hides one of its name from `problem()`, since chains go by type.
class Catalog {
public:
    /// Adds a problem, `brute-force` for it if it has `solutions()`, and what its `add_steps` adds.
    template <Problem P>
    Catalog& add() {
        if (add_problem(ProblemType::of<P>())) {
            if constexpr (detail::HasSolutions<P>) {
                add(detail::brute_force_solver(ProblemType::of<P>(), &typeid(BruteForce<P>)));
            }
            if constexpr (requires { P::add_steps(*this); }) P::add_steps(*this);
        }
        return *this;
    }

    /// Adds a step and its problems. Throws `InvalidArgument` for a chain, which needs a name.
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

    /// A problem that was made by `define` brings `brute-force` here, and with its steps.
    Catalog& add(ProblemType problem);
    Catalog& add(AnyReduction reduction);
    Catalog& add(AnySolver solver);
    /// It takes the place of a prover of the same problem and format.
    Catalog& add(Prover prover);

    /// Adds a chain, typed or not, as one step: see `as_step`.
    template <class Steps>
    Catalog& add(const std::string& name, const Steps& chain) {
        if constexpr (detail::HasEnds<Steps>) {
            add<typename Steps::Source>();
            add<typename Steps::Target>();
            return add(as_step(name, AnyReduction{chain}));
        } else if constexpr (detail::HasProblem<Steps>) {
            add<typename Steps::Problem>();
            return add(as_step(name, AnySolver{chain}));
        } else {
            return add(as_step(name, chain));
        }
    }

    /// Each list is sorted by name, then by the name of the problem, then by the order of `add`.
    [[nodiscard]] const std::vector<ProblemType>& problems() const noexcept { return problems_; }
    [[nodiscard]] const std::vector<AnyReduction>& reductions() const noexcept {
        return reductions_;
    }
    [[nodiscard]] const std::vector<AnySolver>& solvers() const noexcept { return solvers_; }
    [[nodiscard]] const std::vector<Prover>& provers() const noexcept { return provers_; }

    /// The look-ups throw `InvalidArgument`, with the nearest name, for one that is unknown or a
    /// step that does not fit.
    [[nodiscard]] ProblemType problem(std::string_view name) const;

    /// The chain `"step,step,..."` that starts at `source`.
    [[nodiscard]] AnyReduction reduction(ProblemType source, std::string_view steps) const;

    /// The chain `"step,...,solver"` that starts at `problem`.
    [[nodiscard]] AnySolver solver(ProblemType problem, std::string_view steps) const;

private:
    /// Whether the problem was new.
    bool add_problem(ProblemType problem);
    void free_name(ProblemType problem, const std::string& name);

    std::vector<ProblemType> problems_;
    std::vector<AnyReduction> reductions_;
    std::vector<AnySolver> solvers_;
    std::vector<Prover> provers_;
};

}  // namespace reductio
