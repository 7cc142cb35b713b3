#include "reductio/catalog/catalog.hpp"

#include <algorithm>
#include <string>
#include <utility>

#include "reductio/any/define.hpp"
#include "reductio/any/internal/access.hpp"
#include "reductio/internal/words.hpp"

namespace reductio {
namespace {

ProblemType input_of(const AnyReduction& step) { return step.source(); }
ProblemType input_of(const AnySolver& step) { return step.problem(); }

template <class AnyStep>
void insert_sorted(std::vector<AnyStep>& steps, AnyStep step) {
    const auto key = [](const AnyStep& one) { return std::pair{one.name(), input_of(one).name()}; };
    const auto place = std::ranges::upper_bound(steps, key(step), {}, key);
    steps.insert(place, std::move(step));
}

template <class AnyStep>
const AnyStep* find(const std::vector<AnyStep>& steps, ProblemType problem, std::string_view name) {
    const auto found = std::ranges::find_if(steps, [&](const AnyStep& step) {
        return input_of(step) == problem && step.name() == name;
    });
    return found == steps.end() ? nullptr : &*found;
}

/// The names of the steps of one kind, for a message about one that was not found.
struct Names {
    std::vector<std::string> fitting;
    /// The problems that do have a step of the name.
    std::vector<std::string> owners;
};

template <class AnyStep>
Names names_of(const std::vector<AnyStep>& steps, ProblemType problem, std::string_view name) {
    Names names;
    for (const auto& step : steps) {
        if (input_of(step) == problem) names.fitting.push_back(step.name());
        if (step.name() == name) names.owners.emplace_back(input_of(step).name());
    }
    return names;
}

[[noreturn]] void not_found(const std::string& kind, const Names& names, ProblemType problem,
                            std::string_view name) {
    const std::string of{problem.name()};
    const std::string choices =
        names.fitting.empty() ? "; " + of + " has none"
                              : "; those for " + of + " are " + internal::join(names.fitting, ", ");
    if (!names.owners.empty()) {
        throw InvalidArgument{"the " + kind + " " + std::string{name} + " is for " +
                              internal::join(names.owners, ", ") + ", not for " + of + choices};
    }
    const std::string nearest = internal::did_you_mean(name, names.fitting);
    throw InvalidArgument{"there is no " + kind + " '" + std::string{name} + "'" +
                          (nearest.empty() ? choices : nearest)};
}

std::string_view trimmed(std::string_view text) {
    while (text.starts_with(' ')) text.remove_prefix(1);
    while (text.ends_with(' ')) text.remove_suffix(1);
    return text;
}

}  // namespace

bool Catalog::add_problem(ProblemType problem) {
    if (std::ranges::count(problems_, problem) > 0) return false;
    problems_.insert(std::ranges::upper_bound(problems_, problem.name(), {}, &ProblemType::name),
                     problem);
    return true;
}

void Catalog::free_name(ProblemType problem, const std::string& name) {
    if (name.empty() || name.find(',') != std::string_view::npos) {
        throw InvalidArgument{"'" + name + "' cannot name a step; add a chain under a name"};
    }
    const auto same = [&](const auto& step) {
        return input_of(step) == problem && step.name() == name;
    };
    std::erase_if(reductions_, same);
    std::erase_if(solvers_, same);
}

Catalog& Catalog::add(ProblemType problem) {
    if (add_problem(problem) && problem.definition() != nullptr && problem.definition()->solutions)
        add(detail::brute_force_solver(problem));
    return *this;
}

Catalog& Catalog::add(AnyReduction reduction) {
    free_name(reduction.source(), reduction.name());
    add(reduction.source()).add(reduction.target());
    insert_sorted(reductions_, std::move(reduction));
    return *this;
}

Catalog& Catalog::add(AnySolver solver) {
    add(solver.problem());
    free_name(solver.problem(), solver.name());
    insert_sorted(solvers_, std::move(solver));
    return *this;
}

Catalog& Catalog::add(Prover prover) {
    add(prover.problem);
    std::erase_if(provers_, [&](const Prover& other) {
        return other.problem == prover.problem && other.format == prover.format;
    });
    const auto name = [](const Prover& one) { return one.problem.name(); };
    const auto place = std::ranges::upper_bound(provers_, name(prover), {}, name);
    provers_.insert(place, std::move(prover));
    return *this;
}

ProblemType Catalog::problem(std::string_view name) const {
    const auto same = std::ranges::equal_range(problems_, name, {}, &ProblemType::name);
    if (!same.empty()) return same.back();
    std::vector<std::string> names;
    names.reserve(problems_.size());
    for (const auto problem : problems_) names.emplace_back(problem.name());
    const std::string nearest = internal::did_you_mean(name, names);
    throw InvalidArgument{
        "there is no problem '" + std::string{name} + "'" +
        (nearest.empty() ? "; the problems are " + internal::join(names, ", ") : nearest)};
}

AnyReduction Catalog::reduction(ProblemType source, std::string_view steps) const {
    std::optional<AnyReduction> chain;
    for (;;) {
        const std::size_t comma = steps.find(',');
        const std::string_view name = trimmed(steps.substr(0, comma));
        const ProblemType problem = chain ? chain->target() : source;
        const AnyReduction* step = find(reductions_, problem, name);
        if (step == nullptr && find(solvers_, problem, name) != nullptr) {
            throw InvalidArgument{std::string{name} + " is a solver, where a reduction must stand"};
        }
        if (step == nullptr)
            not_found("reduction", names_of(reductions_, problem, name), problem, name);
        chain = chain ? *chain | *step : *step;
        if (comma == std::string_view::npos) return *chain;
        steps.remove_prefix(comma + 1);
    }
}

AnySolver Catalog::solver(ProblemType problem, std::string_view steps) const {
    std::optional<AnyReduction> front;
    if (const std::size_t comma = steps.rfind(','); comma != std::string_view::npos) {
        front = reduction(problem, steps.substr(0, comma));
        problem = front->target();
        steps.remove_prefix(comma + 1);
    }
    const std::string_view name = trimmed(steps);
    if (const AnySolver* last = find(solvers_, problem, name))
        return front ? *front | *last : *last;
    if (const AnyReduction* step = find(reductions_, problem, name)) {
        throw InvalidArgument{
            std::string{name} + " is a reduction, and the chain must end in a solver: one of " +
            internal::join(names_of(solvers_, step->target(), name).fitting, ", ")};
    }
    not_found("solver", names_of(solvers_, problem, name), problem, name);
}

}  // namespace reductio
