#include <cmath>

#include "reductio/core/gap.hpp"
#include "reductio/core/penalty.hpp"
#include "reductio/run/brute_force.hpp"
#include "reductio/run/series.hpp"
#include "support/catch.hpp"
#include "support/scripted.hpp"
#include "support/toy_problems.hpp"

using namespace toy;

namespace {

using Flags = std::vector<bool>;

/// `Cover` with a fine for falling short, in place of its constraint.
struct Fined {
    using Solution = Flags;
    static constexpr std::string_view name = "fined";
    static constexpr Sense sense = Sense::minimize;

    Cover cover;
    Value fine;

    [[nodiscard]] Value evaluate(const Flags& chosen) const {
        return cover.evaluate(chosen) + (cover.feasible(chosen) ? 0 : fine);
    }
    [[nodiscard]] Space<Flags> solutions() const { return cover.solutions(); }
};

struct CoverToFined {
    using Source = Cover;
    using Target = Fined;
    static constexpr std::string_view name = "cover-to-fined";

    Value fine = 1000;
    bool sufficient = true;

    [[nodiscard]] Reduced<Cover, Fined> apply(const Cover& cover) const {
        const auto lift = [cover](const Flags& chosen) {
            return cover.feasible(chosen) ? std::optional{chosen} : std::nullopt;
        };
        return {{cover, fine}, Penalty{.sufficient = sufficient}, lift, same_solution};
    }
};

/// The same with a `lift` that hands back infeasible solutions.
struct CoverToFinedPlainly : CoverToFined {
    [[nodiscard]] Reduced<Cover, Fined> apply(const Cover& cover) const {
        return {{cover, fine}, Penalty{}, same_solution, same_solution};
    }
};

/// 10 on a subset with the right sum, and 20 on any other.
struct Hit {
    using Solution = Flags;
    static constexpr std::string_view name = "hit";
    static constexpr Sense sense = Sense::minimize;

    SubsetSum sum;

    [[nodiscard]] Value evaluate(const Flags& x) const { return sum.evaluate(x) ? 10 : 20; }
    [[nodiscard]] Space<Flags> solutions() const { return sum.solutions(); }
};

struct SubsetSumToHit {
    using Source = SubsetSum;
    using Target = Hit;
    static constexpr std::string_view name = "subset-sum-to-hit";

    Gap gap{.yes = 10, .no = 20};

    [[nodiscard]] Reduced<SubsetSum, Hit> apply(const SubsetSum& source) const {
        return {{source}, gap, same_solution, same_solution};
    }
};

struct Prices {
    using Solution = Assignment;
    static constexpr std::string_view name = "prices";
    static constexpr Sense sense = Sense::maximize;

    std::vector<double> prices;

    [[nodiscard]] double evaluate(const Assignment& x) const {
        return std::inner_product(x.begin(), x.end(), prices.begin(), 0.0);
    }
    [[nodiscard]] auto solutions() const { return assignments(prices.size(), 2); }
    static Prices generate(Generator& g) {
        return {g.list(0, 6, [&] { return static_cast<double>(g.number(-max_total)) / 10; })};
    }
};

struct ExactPrices : Prices {
    [[nodiscard]] double tolerance() const { return 0; }
    static ExactPrices generate(Generator& g) { return {Prices::generate(g)}; }
};

template <class P>
struct Reverse {
    using Source = P;
    using Target = Prices;
    static constexpr std::string_view name = "reverse";

    double error = 0;

    [[nodiscard]] Reduced<P, Prices> apply(const P& source) const {
        const auto back = [](const Assignment& x) { return Assignment(x.rbegin(), x.rend()); };
        return {{{source.prices.rbegin(), source.prices.rend()}},
                Monotone{[by = error](double sum) { return sum * (1 + by); }},
                back,
                back};
    }
};

/// Puts the question of a series to `Cover` itself.
struct AskCover {
    using Source = Within<Cover>;
    using Target = Cover;
    static constexpr std::string_view name = "ask-cover";

    Value slip = 0;

    [[nodiscard]] Reduced<Source, Cover> apply(const Source& question) const {
        return {question.instance, Threshold{question.limit + slip}, same_solution, same_solution};
    }
};

}  // namespace

TEST_CASE("A sufficient penalty proves an optimum, or that there is no solution") {
    const auto chain = CoverToFined{} | BruteForce<Fined>{};
    const auto answer = solve(Cover{{5, 7, 9}, 13}, chain);
    CHECK((answer.status == Status::optimal && answer.value == 14));
    CHECK(solve(Cover{{5, 7}, 13}, chain).status == Status::infeasible);
    CHECK(solve(SubsetSum{{5, 7}, 13}, SubsetSumToCover{} | chain).status == Status::no);
    CHECK_THAT(verify(CoverToFined{}, {.instances = 50}), Passes());
    CHECK_THAT(verify(SubsetSumToCover{} | CoverToFinedPlainly{}, {.instances = 50}), Passes());
    CHECK_THAT(verify(chain, {.instances = 50}), Passes());
}

TEST_CASE("A guessed penalty gives a bound and no verdict, and must not be called sufficient") {
    const auto answer = solve(Cover{{5, 7, 9}, 13}, CoverToFined{3, false} | BruteForce<Fined>{});
    CHECK((answer.status == Status::unknown && answer.bound == 3));
    CHECK_THAT(verify(CoverToFined{3, false}, {.instances = 50}), Passes());
    const Report report = verify(CoverToFined{3});
    REQUIRE(report.counterexample);
    CHECK(report.counterexample->claim == Claim::optimality);
}

TEST_CASE("A lift can say that there is no solution") {
    const auto reduced = reduce(Cover{{5, 7}, 6}, CoverToFined{});
    CHECK_FALSE(reduced.try_lift({true, false}));
    CHECK_THROWS_AS(reduced.lift({true, false}), InvalidSolution);
    CHECK(reduced.lift({false, true}) == Flags{false, true});
}

TEST_CASE("A sure guarantee within the gap decides a yes/no source") {
    const auto status = [](Guarantee promise) {
        const auto solver = returning<Hit>({.solution = Flags(2), .guarantee = promise});
        return solve(SubsetSum{{2, 4}, 5}, SubsetSumToHit{} | solver).status;
    };
    CHECK(status({1.9}) == Status::no);
    CHECK(status({2}) == Status::unknown);
    CHECK(status({1.9, true}) == Status::unknown);
    CHECK_THAT(verify(SubsetSumToHit{}, {.instances = 50}), Passes());
    CHECK(verify(SubsetSumToHit{{.yes = 9, .no = 20}}).counterexample);
    CHECK(verify(SubsetSumToHit{{.yes = 10, .no = 21}}).counterexample);
    CHECK_THROWS_AS(reduce(SubsetSum{{1}, 1}, SubsetSumToHit{{.yes = 2, .no = 2}}),
                    InvalidArgument);
}

TEST_CASE("A law over rounded values holds to a tolerance, and proves no optimum") {
    CHECK_THAT(verify(Reverse<Prices>{}, {.instances = 100}), Passes());
    CHECK(verify(Reverse<Prices>{1e-7}).counterexample);
    CHECK(verify(Reverse<ExactPrices>{}).counterexample);
    const Prices prices{{0.1, 0.2, 0.3}};
    const auto answer = solve(prices, Reverse<Prices>{} | BruteForce<Prices>{});
    CHECK(answer.status == Status::feasible);
    CHECK_FALSE(answer.guarantee);
    CHECK(*answer.bound > answer.value);
    CHECK(*answer.bound < 0.6 + 1e-8);
    CHECK(solve(prices, BruteForce<Prices>{}).status == Status::optimal);
    CHECK(solve(ExactPrices{{{0.5, 0.25}}}, Reverse<ExactPrices>{} | BruteForce<Prices>{}).status ==
          Status::optimal);
}

TEST_CASE("A series of questions finds the optimum from whatever is known") {
    const auto asker = AskCover{} | BruteForce<Cover>{};
    const Cover cover{{500, 700, 900}, 1300};
    for (const Outcome<Cover>& known : {Outcome<Cover>{},
                                        {.solution = Flags(3, true)},
                                        {.bound = -5000},
                                        {.solution = Flags(3, true), .bound = 1300}}) {
        const auto outcome = bisect(cover, {}, asker, known);
        CHECK((outcome.complete && outcome.bound == 1400));
        CHECK(outcome.solution == Flags{true, false, true});
    }
    CHECK_THAT(verify(AskCover{}, {.instances = 50}), Passes());
    CHECK(verify(AskCover{1}).counterexample);
    CHECK(verify(AskCover{-1}).counterexample);
    CHECK_THAT(verify(bisection(asker), {.instances = 50}), Passes());
}

TEST_CASE("Questions that are left open share one run's work") {
    double work = 0;
    const Scripted<Within<Cover>> stuck{
        [&](const Within<Cover>& /*question*/, const auto& context) {
            work += context.scale();
            return Outcome<Within<Cover>>{};
        }};
    static_cast<void>(solve(Cover{{500, 700, 900}, 1300}, bisection(stuck)));
    CHECK(work > 0.5);
    CHECK(work <= 1);
}

TEST_CASE("A question that is left open is no bound") {
    const Scripted<Within<Cover>> shy{[](const Within<Cover>& question, const auto& context) {
        if (question.limit < 1600) return Outcome<Within<Cover>>{};
        return BruteForce<Within<Cover>>{}.run(question, context);
    }};
    const auto answer = solve(Cover{{500, 700, 900}, 1300}, bisection(shy));
    CHECK((answer.status == Status::feasible && !answer.bound));
}
