#include "reductio/run/combinators.hpp"

#include <utility>

#include "reductio/internal/words.hpp"
#include "reductio/run/internal/incumbent.hpp"
#include "reductio/run/internal/parts.hpp"

namespace reductio {
namespace {

using internal::Incumbent;

/// A solver named `kind(a; b; ...)` for the problem that all of `members` solve.
AnySolver combine(const std::string& kind, const std::vector<AnySolver>& members,
                  internal::RunOnInstance run) {
    if (members.empty()) throw InvalidArgument{kind + " needs at least one solver"};
    std::vector<std::string> names;
    for (const auto& member : members) {
        detail::expect_problem(member.problem(), members.front().problem(), member.name());
        names.push_back(member.name());
    }
    return detail::Access::make_solver(
        {{kind + "(" + internal::join(names, "; ") + ")", members.front().problem()},
         std::move(run)});
}

}  // namespace

AnySolver first_of(const std::vector<AnySolver>& solvers) {
    return combine("first-of", solvers,
                   [solvers](const AnyInstance& instance, const Context<AnyInstance>& context) {
                       std::vector<std::string> refusals;
                       for (const auto& solver : solvers) {
                           try {
                               return solver.run(instance, context);
                           } catch (const NotApplicable& refusal) {
                               refusals.emplace_back(refusal.what());
                           }
                       }
                       throw NotApplicable{"first-of", internal::join(refusals, "; ")};
                   });
}

AnySolver best_of(const std::vector<AnySolver>& solvers) {
    return combine("best-of", solvers,
                   [solvers](const AnyInstance& instance, const Context<AnyInstance>& context) {
                       Incumbent incumbent{instance, context};
                       std::vector<std::string> refusals;
                       for (std::size_t i = 0; i < solvers.size(); ++i) {
                           const bool ran = refusals.size() < i;
                           if (ran && (incumbent.settled() || context.stopped())) break;
                           try {
                               const auto left = static_cast<double>(solvers.size() - i);
                               incumbent.run(solvers[i], context.share(1 / left));
                           } catch (const NotApplicable& refusal) {
                               refusals.emplace_back(refusal.what());
                           }
                       }
                       if (refusals.size() == solvers.size()) {
                           throw NotApplicable{"best-of", internal::join(refusals, "; ")};
                       }
                       return incumbent.outcome();
                   });
}

AnySolver improve(const AnySolver& solver, const AnySolver& improver) {
    return combine("improve", {solver, improver},
                   [=](const AnyInstance& instance, const Context<AnyInstance>& context) {
                       Incumbent incumbent{instance, context};
                       incumbent.run(solver, context.share(0.5));
                       if (!incumbent.settled()) incumbent.run(improver, context);
                       return incumbent.outcome();
                   });
}

AnySolver by_parts(const AnySolver& solver) {
    return combine("by-parts", {solver},
                   [solver](const AnyInstance& instance, const Context<AnyInstance>& context) {
                       return internal::solve_by_parts(
                           instance, context, [&](const AnyInstance& part, const auto& own) {
                               return solver.run(part, own);
                           });
                   });
}

}  // namespace reductio
