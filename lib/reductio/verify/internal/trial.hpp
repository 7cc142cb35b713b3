#pragma once

#include <cstdint>
#include <functional>
#include <map>
#include <optional>
#include <set>
#include <string>

#include "reductio/verify/internal/survey.hpp"
#include "reductio/verify/verify.hpp"

namespace reductio::internal {

/// How a trial goes about a space that is too large to list.
enum class Depth {
    small,  ///< samples it, and asks `find_optimum`
    large,  ///< the same, with as many samples as the size of the instance allows
    doubt,  ///< also searches the target until it matches the source's optimum, or to its end
    scan,   ///< also goes through all candidates
};

/// Beside the step and the instance, all that a trial depends on.
struct Attempt {
    const VerifyOptions* options;
    /// For the step and for the verifier's own choices.
    std::uint64_t seed;
    Depth depth;
    Oracles* oracles;
    /// The most work that going through all candidates may take.
    double reach = 0;
    /// The fewest seeds to take a mean over.
    int seeds = 16;

    /// Lists the solutions if there are few, and otherwise samples them and asks for the optimum.
    void begin(Survey& survey) const;
    /// The search that follows, once solutions from elsewhere have been added.
    void go_on(Survey& survey) const;
    /// Goes through all candidates if that is needed and within reach.
    void finish(Survey& survey, const Survey::Goal& goal = {}) const;
};

/// The tests of one step or chain on one instance.
struct Trial {
    /// Why nothing was tested; empty if something was.
    std::string skipped{};
    std::set<Claim> made{};
    std::set<Claim> tested{};
    /// Claims that say nothing here, such as one about the solutions of an instance with none.
    std::set<Claim> moot{};
    bool sampled = false;
    bool solved_exactly = false;
    /// For a yes/no problem, the answer if it came out.
    std::optional<bool> answer{};

    double work = 0;
    /// The instance was too much for the step, or what the step made of it for the verifier.
    bool heavy = false;
    /// The work of going through the spaces whose optimum stayed unknown; 0 if there is none.
    double open_work = 0;
    /// No target solution was found that matches the source's optimum, though the law has one.
    bool doubtful = false;
    /// The problem whose optimum, and whose solutions, were missed.
    std::optional<ProblemType> unsolved{};
    std::optional<ProblemType> barren{};

    /// How near each claim came to failing, from 0 to 1.
    std::map<Claim, double> strain{};
    /// What put that strain on the ratio.
    struct Ratio {
        double found = 1;
        double promised = 1;
        bool in_expectation = false;
    };
    std::optional<Ratio> ratio{};

    /// The evidence against each claim that failed.
    std::map<Claim, std::string> faults{};
    std::string step{};
    /// What the faulty step was given and what it made of it.
    std::string setting{};

    /// Records that a claim is made, and returns `testable`.
    bool claims(Claim claim, bool testable, bool is_moot = false);

    /// Each keeps the greatest strain.
    void press(Claim claim, double amount);
    void press(const Ratio& seen);

    /// Records what `survey` leaves unknown.
    void admit(const Survey& survey);

    /// Keeps the first evidence for each claim.
    void note(const std::optional<Fault>& fault);

    /// The most basic claim that failed. A wrong value usually drags the bound and the optimum with
    /// it, and the value is what must be mended.
    [[nodiscard]] std::optional<Claim> broken() const;

    /// Runs `tests`, and turns what they throw into a skip or a fault. On a large instance it is no
    /// fault to run out of memory or of digits.
    void guard(Depth depth, const std::function<void()>& tests);
};

/// Whether `a` is at least as basic a claim as `b`.
bool as_basic(Claim a, Claim b);

Trial try_step(const AnyReduction& chain, const AnyInstance& source, const Attempt& attempt);
Trial try_step(const AnySolver& solver, const AnyInstance& instance, const Attempt& attempt);

}  // namespace reductio::internal
