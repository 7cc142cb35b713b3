#include <set>

#include "reductio/reductions/sm2_to_max_cut.hpp"
#include "reductio/run/brute_force.hpp"
#include "reductio/run/combinators.hpp"
#include "support/catch.hpp"
#include "support/toy_problems.hpp"

using namespace toy;

namespace {

struct Declining : SubsetSumToCover {
    [[nodiscard]] Refusal refusal(const SubsetSum& source) const {
        return "it has " + std::to_string(source.numbers.size()) + " numbers";
    }
};

struct OnlyYes : SubsetSumToCover {
    static SubsetSum generate(Generator& g) { return {g.numbers(6, 0, 99), 0}; }
};

struct Claimless : SubsetSumToCover {
    [[nodiscard]] Reduced<SubsetSum, Cover> apply(const SubsetSum& source) const {
        return {{source.numbers, source.goal}, {}, same_solution};
    }
};

/// Notes every instance that it is given.
struct Watching : SubsetSumToCover {
    std::set<std::string>* seen;

    [[nodiscard]] Reduced<SubsetSum, Cover> apply(const SubsetSum& source) const {
        seen->insert(source.to_cpp());
        return SubsetSumToCover::apply(source);
    }
};

struct ToMinutes {
    using Source = Queue<double>;
    using Target = Queue<Minutes>;
    static constexpr std::string_view name = "to-minutes";

    double error = 0;

    [[nodiscard]] Reduced<Source, Target> apply(const Source& source) const {
        return {{source.times},
                Monotone{[by = error](Minutes sum) { return static_cast<double>(sum.count) + by; }},
                same_solution,
                same_solution};
    }
};

}  // namespace

TEST_CASE("A yes/no source is tested on as many no as yes instances") {
    const Report report = verify(SubsetSumToCover{});
    CHECK_THAT(report, Passes());
    CHECK(report.yes_instances + report.no_instances == report.instances);
    CHECK(report.yes_instances >= 490);
    CHECK(report.no_instances >= 490);
    CHECK(report.tested.at(Claim::optimality) == report.instances);
    CHECK(report.tested.at(Claim::embedded_value) == report.yes_instances);
    CHECK_FALSE(report.tested.contains(Claim::ratio));
}

TEST_CASE("Every instance up to the reported size is tried, and none counts twice") {
    std::set<std::string> seen;
    const Report report = verify(Watching{{}, &seen});
    REQUIRE(report.exhaustive_size >= 3);
    CHECK(seen.size() == report.instances);
    for (int code = 0; code < 81; ++code) {
        CHECK(seen.contains(SubsetSum{{code % 3, code / 3 % 3, code / 9 % 3}, code / 27}.to_cpp()));
    }
}

TEST_CASE("A run that shows nothing does not pass") {
    const Report declined = verify(Declining{}, {.instances = 20});
    CHECK_FALSE(declined.passed());
    CHECK(declined.inconclusive == "no instance was tested");
    REQUIRE(declined.skipped.size() == 1);
    CHECK(declined.skipped.begin()->first == "subset-sum-to-cover: it has N numbers");

    CHECK_THAT(verify(OnlyYes{}, {.instances = 20}).inconclusive, mentions("answer no"));
    CHECK_THAT(to_string(verify(Claimless{}, {.instances = 20})),
               mentions("NOT SHOWN") && mentions("makes no claim"));
}

TEST_CASE("A report says when solutions were sampled") {
    const Report report =
        verify(Sm2ToMaxCut{}, {.instances = 100, .max_solutions = 8, .largest = 40, .effort = 0.1});
    CHECK_THAT(report, Passes());
    CHECK(report.sampled > 0);
    CHECK(report.tested.at(Claim::optimality) ==
          report.instances - report.sampled + report.solved_exactly);
    CHECK_THAT(to_string(report), mentions("were sampled"));
}

TEST_CASE("Value types of the user's own are solved and verified") {
    const auto answer = solve(Queue<double>{{3, 1, 2}}, ToMinutes{} | BruteForce<Queue<Minutes>>{});
    CHECK(answer.solution == std::vector{1, 2, 0});
    CHECK((answer.bound < 10.0 && answer.bound > 10 - 1e-6 && answer.status == Status::feasible));
    CHECK_THAT(verify(ToMinutes{}, {.instances = 100}), Passes());
    const Report wrong = verify(ToMinutes{0.5});
    REQUIRE(wrong.counterexample);
    CHECK(wrong.counterexample->claim == Claim::lifted_value);
}

TEST_CASE("Splitting into parts keeps every claim") {
    CHECK_THAT(verify(by_parts(BruteForce<Sm2>{}), {.instances = 200, .largest = 9}), Passes());
    CHECK_THAT(verify(by_parts(BruteForce<Mm>{}), {.instances = 200, .largest = 9}), Passes());
    CHECK_THAT(verify(by_parts(BruteForce<MaxCut>{}), {.instances = 200, .largest = 9}), Passes());
}
