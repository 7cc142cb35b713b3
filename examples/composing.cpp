// The ways to put steps together, as docs/composing.md walks through them.

#include <cassert>
#include <chrono>
#include <iostream>
#include <reductio/reductio.hpp>

using namespace reductio;
using namespace std::chrono_literals;

namespace {

void reduce_by_hand(const Sm2& shop) {
    const Reduced<Sm2, MaxCut> reduced = reduce(shop, Sm2ToMaxCut{});
    const Answer<MaxCut> cut = solve(reduced.target(), BranchAndBound<MaxCut>{});
    const Assignment machines = reduced.lift(cut.solution);
    assert(shop.evaluate(machines) == reduced.law().bound(*cut.bound));
}

void combine(const Sm2& shop) {
    const auto through_cut =
        first_of(Sm2ToMaxCut{} | GoemansWilliamson{}, Sm2RelaxToMaxCut{} | GoemansWilliamson{});
    const Algorithm<Sm2> algorithm = by_parts(best_of(through_cut, LocalSearch<Sm2>{}));
    assert(solve(shop, algorithm).value == 5);
}

void set_options(const Sm2& shop) {
    const auto show = [](const Progress<Sm2>& now) {
        if (now.value && now.bound) std::cout << *now.bound << " to " << *now.value << '\n';
    };
    const auto answer = solve(shop, {.time_limit = 2s, .threads = 2, .seed = 7, .progress = show});
    assert(answer.status == Status::optimal);
}

void name_at_run_time(const Sm2& shop) {
    const Catalog& catalog = standard_catalog();
    const AnySolver named = catalog.solver(catalog.problem("sm2"), "sm2-to-max-cut,brute-force");
    assert(solve(shop, Algorithm<Sm2>{named}).value == 5);

    for (const Route& route : plan(AnyInstance{shop}, catalog).routes) {
        if (!route.roles.empty()) std::cout << route.chain.name() << '\n';
    }
}

void name_a_chain(const Sm2& shop) {
    Catalog catalog = standard_catalog();
    catalog.add("corollary-4", Sm2ToMaxCut{} | GoemansWilliamson{});
    const Algorithm<Sm2> corollary{catalog.solver(catalog.problem("sm2"), "corollary-4")};
    assert(solve(shop, corollary).value == 5);
}

void from_lambdas(const Sm2& shop) {
    const auto to_sm = make_reduction<Sm2, Sm>("to-sm", [](const Sm2& two) {
        return Reduced<Sm2, Sm>{Sm{two.scenarios(), 2}, Affine{}, same_solution, same_solution};
    });
    const auto all_on_one = make_solver<Sm>("all-on-one", [](const Sm& any, const Context<Sm>&) {
        return Outcome<Sm>{.solution = Assignment(any.scenarios().job_count(), 0)};
    });
    assert(solve(shop, to_sm | all_on_one).value == 8);
}

void answer_yes_or_no() {
    const SetSplitting sets{Hypergraph{4, {{0, 1, 2}, {1, 2, 3}}}};
    const Answer<SetSplitting> answer = solve(sets, SetSplittingToMm2{} | planner<Mm2>());
    assert(answer.status == Status::yes && sets.evaluate(*answer.solution));
}

}  // namespace

int main() try {
    const Sm2 shop{Scenarios{{2, 1, 1}, {{0, 1, 2}, {1, 2}, {1, 2}}}};
    reduce_by_hand(shop);
    combine(shop);
    set_options(shop);
    name_at_run_time(shop);
    name_a_chain(shop);
    from_lambdas(shop);
    answer_yes_or_no();
} catch (const Error& error) {
    std::cerr << error.what() << '\n';
    return 2;
}
