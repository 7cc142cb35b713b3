// Breaks each built-in reduction mechanically, plants false claims in each solver, and counts what
// `verify` catches by default.
//
//     mutation_bench [STEP...]
//
// Each fault is planted on all instances, and then only above a size. A survivor is tried again on
// another seed with eight times the effort. If that catches it, it was missed; if not, it is listed
// as one that may break no claim, to be looked into.

#include <algorithm>
#include <array>
#include <iostream>
#include <mutex>
#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "reductio/hypergraph/hypergraph.hpp"
#include "reductio/integer_program/integer_program.hpp"
#include "reductio/max_cut/max_cut.hpp"
#include "reductio/qubo/qubo.hpp"
#include "reductio/sat/max_sat.hpp"
#include "reductio/sat/sat.hpp"
#include "reductio/scheduling/scheduling.hpp"
#include "reductio/search/parallel.hpp"
#include "reductio/standard_catalog.hpp"
#include "reductio/verify/internal/campaign.hpp"
#include "reductio/vertex_sets/vertex_sets.hpp"

using namespace reductio;

namespace {

template <class T>
std::vector<T> without_middle(std::vector<T> all) {
    if (!all.empty()) all.erase(all.begin() + std::ssize(all) / 2);
    return all;
}

Rows without_middle(const Rows& all) {
    Rows kept;
    for (std::size_t row = 0; row < all.size(); ++row) {
        if (row != all.size() / 2) kept.push_back(all[row]);
    }
    return kept;
}

Scenarios dropped(const Scenarios& all) {
    return {all.times(), without_middle(all.rows()), without_middle(all.weights())};
}
Formula dropped(const Formula& f) { return {f.variable_count(), without_middle(f.clauses())}; }
Sat dropped(const Sat& p) { return Sat{dropped(p.formula())}; }
NaeSat dropped(const NaeSat& p) { return NaeSat{dropped(p.formula())}; }
MaxNaeSat dropped(const MaxNaeSat& p) {
    return MaxNaeSat{dropped(p.formula()), without_middle(p.weights())};
}
MaxSat dropped(const MaxSat& p) {
    if (p.hard().empty()) {
        return {p.variable_count(), {}, without_middle(p.soft()), without_middle(p.weights())};
    }
    return {p.variable_count(), without_middle(p.hard()), p.soft(), p.weights()};
}
SetSplitting dropped(const SetSplitting& p) {
    const Hypergraph& all = p.hypergraph();
    return SetSplitting{Hypergraph{all.element_count(), without_middle(all.sets())}};
}
IntegerProgram dropped(const IntegerProgram& p) {
    return IntegerProgram{p.variables(), without_middle(p.constraints())};
}
MaxCut dropped(const MaxCut& p) { return {p.vertex_count(), without_middle(p.edges())}; }
Qubo dropped(const Qubo& p) { return {p.linear(), without_middle(p.couplings())}; }
IndependentSet dropped(const IndependentSet& p) {
    return {p.vertex_count(), without_middle(p.edges()), p.weights()};
}
Sm2 dropped(const Sm2& p) { return Sm2{dropped(p.scenarios())}; }
Mm2 dropped(const Mm2& p) { return Mm2{dropped(p.scenarios())}; }
Sm dropped(const Sm& p) { return {dropped(p.scenarios()), p.machines()}; }
Mm dropped(const Mm& p) { return {dropped(p.scenarios()), p.machines()}; }

template <class... P>
std::optional<AnyInstance> dropped_if_one_of(const AnyInstance& target) {
    std::optional<AnyInstance> result;
    ((target.type() == ProblemType::of<P>() && (result.emplace(dropped(target.as<P>())), true)) ||
     ...);
    return result;
}

template <class Element>
std::optional<AnySolution> swapped_as(const AnySolution& solution) {
    if (!solution.is<std::vector<Element>>()) return std::nullopt;
    auto items = solution.as<std::vector<Element>>();
    if (items.size() > 1) std::iter_swap(items.begin() + (items.size() - 1) / 2, items.end() - 1);
    return AnySolution{items};
}

enum class Kind { offset, constraint, swap, bound, proof, ratio };
constexpr std::array kind_names{"offset", "constraint", "swap", "bound", "proof", "ratio"};

/// `reduced` with the fault, or nothing if it has no place for one of this kind.
std::optional<AnyReduced> spoiled(const AnyReduced& reduced, Kind kind, Sense sense) {
    std::optional target = reduced.target();
    auto law = reduced.law();
    if (kind == Kind::constraint) {
        target = dropped_if_one_of<Sat, NaeSat, MaxNaeSat, MaxSat, SetSplitting, IntegerProgram,
                                   MaxCut, Qubo, IndependentSet, Sm2, Mm2, Sm, Mm>(*target);
    }
    if (!target || (kind == Kind::swap && !reduced.can_lift())) return std::nullopt;
    if (kind == Kind::offset) {
        if (!law.value || target->type().sense() == Sense::decide) return std::nullopt;
        // The offset of a yes/no source is its threshold.
        const auto shift = [sense](const auto& map) -> decltype(law.value) {
            if (!map) return {};
            return [=](const AnyValue& value) {
                if (sense == Sense::decide) return map(AnyValue{value.as<Value>() + 1});
                const auto mapped = map(value).template as<Value>();
                return AnyValue{std::clamp(mapped, -2 * max_total + 1, 2 * max_total - 1) +
                                (sense == Sense::minimize ? 1 : -1)};
            };
        };
        law.value = shift(law.value);
        law.bound = shift(law.bound);
    }
    AnyReduced::Lift lift;
    if (reduced.can_lift()) {
        lift = [reduced, kind](const AnySolution& solution) {
            auto lifted = reduced.try_lift(solution);
            if (!lifted || kind != Kind::swap) return lifted;
            const auto swapped = swapped_as<int>(*lifted);
            return swapped ? swapped : swapped_as<Value>(*lifted);
        };
    }
    AnyReduced::Embed embed;
    if (reduced.can_embed()) embed = [reduced](const AnySolution& s) { return reduced.embed(s); };
    return AnyReduced{*target, law, lift, embed};
}

/// Raises the bound by one, calls the search complete or halves the room of the guarantee. Returns
/// whether the outcome had such a place.
bool overclaim(Outcome<AnyInstance>& outcome, Kind kind, Sense sense) {
    if (outcome.complete) return false;
    if (kind == Kind::proof) return outcome.complete = true;
    if (kind == Kind::ratio) {
        if (outcome.guarantee) outcome.guarantee->ratio = (1 + outcome.guarantee->ratio) / 2;
        return outcome.guarantee.has_value();
    }
    if (!outcome.bound || !outcome.bound->is_integer() || sense == Sense::decide) return false;
    outcome.bound = AnyValue{outcome.bound->as<Value>() + (sense == Sense::minimize ? 1 : -1)};
    return true;
}

struct Mutant {
    std::variant<AnyReduction, AnySolver> step;
    Kind kind;
    int above = 0;
};

internal::Subject subject_of(const Mutant& mutant, const VerifyOptions& options, bool& planted) {
    if (const auto* solver = std::get_if<AnySolver>(&mutant.step)) {
        detail::SolverTable table = detail::Access::last(*solver);
        table.run = [&, run = table.run](const AnyInstance& instance,
                                         const Context<AnyInstance>& context) {
            auto outcome = run(instance, context);
            if (instance.shape().items > mutant.above &&
                overclaim(outcome, mutant.kind, instance.type().sense()))
                planted = true;
            return outcome;
        };
        return {detail::Access::make_solver(table), options};
    }
    detail::ReductionTable table = detail::Access::first(std::get<AnyReduction>(mutant.step));
    table.apply = [&, apply = table.apply](const AnyInstance& source, const Control& control) {
        AnyReduced reduced = apply(source, control);
        if (source.shape().items <= mutant.above) return reduced;
        const auto wrong = spoiled(reduced, mutant.kind, source.type().sense());
        planted = planted || wrong;
        return wrong.value_or(reduced);
    };
    return {detail::Access::make_reduction(table), options};
}

enum class Fate { caught, missed, survived, unplanted };

/// Whether a run finds the fault, or nothing if it was never planted. Nothing is shrunk.
std::optional<bool> finds(const Mutant& mutant, const VerifyOptions& options) {
    struct Found {};
    bool planted = false;
    internal::Subject subject = subject_of(mutant, options, planted);
    subject.reductions.reset();
    subject.test = [&, test = subject.test](const AnyInstance& source,
                                            const internal::Attempt& attempt) {
        // The small instances below the fault would only take time.
        if (attempt.depth == internal::Depth::small && source.shape().items <= mutant.above) {
            return internal::Trial{};
        }
        internal::Trial trial = test(source, attempt);
        if (trial.broken()) throw Found{};
        return trial;
    };
    try {
        static_cast<void>(internal::verify_generated(subject));
    } catch (const Found&) {
        return true;
    }
    return planted ? std::optional{false} : std::nullopt;
}

Fate fate_of(const Mutant& mutant) {
    const auto found = finds(mutant, {});
    if (!found) return Fate::unplanted;
    if (*found) return Fate::caught;
    return finds(mutant, {.seed = 2, .effort = 8}) == true ? Fate::missed : Fate::survived;
}

}  // namespace

int main(int argc, char** argv) {
    const std::vector<std::string> wanted(argv + 1, argv + argc);
    std::vector<std::pair<std::string, Mutant>> faults;
    const auto add = [&](const auto& step, ProblemType problem, std::initializer_list<Kind> kinds) {
        if (!wanted.empty() && std::ranges::count(wanted, step.name()) == 0) return;
        for (const Kind kind : kinds)
            faults.push_back({step.name() + " on " + std::string{problem.name()}, {step, kind}});
    };
    for (const AnyReduction& step : standard_catalog().reductions())
        add(step, step.source(), {Kind::offset, Kind::constraint, Kind::swap});
    for (const AnySolver& step : standard_catalog().solvers()) {
        if (step.name() != "brute-force")
            add(step, step.problem(), {Kind::bound, Kind::proof, Kind::ratio});
    }
    constexpr std::array names{"caught", "MISSED", "survived", "not planted"};
    std::array<int, names.size()> counts{};
    std::mutex mutex;
    parallel_for(faults.size(), available_cores(), [&](std::size_t i) {
        const auto& [step, kind, from] = faults[i].second;
        for (const int above : {0, 16, 64}) {
            const Fate fate = fate_of({step, kind, above});
            const std::scoped_lock lock{mutex};
            ++counts[static_cast<int>(fate)];
            if (fate == Fate::caught) continue;
            std::cout << names[static_cast<int>(fate)] << ": " << faults[i].first << ", "
                      << kind_names[static_cast<int>(kind)] << " above " << above << " items"
                      << "\n"
                      << std::flush;
            // What shows on no instance at all does not show on fewer.
            if (fate != Fate::missed) break;
        }
    });
    for (std::size_t fate = 0; fate < names.size(); ++fate) {
        std::cout << counts[fate] << ' ' << names[fate] << (fate + 1 < names.size() ? ", " : "\n");
    }
}
