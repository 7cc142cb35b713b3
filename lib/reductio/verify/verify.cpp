#include "reductio/verify/verify.hpp"

#include <algorithm>
#include <array>
#include <unordered_set>
#include <utility>
#include <vector>

#include "reductio/verify/internal/shrink.hpp"
#include "reductio/verify/internal/subject.hpp"
#include "reductio/verify/internal/survey.hpp"

namespace reductio {
namespace {

using detail::Draws;
using detail::Record;
using internal::Subject;
using internal::Trial;

/// A size is tried in full only if the generator has at most this many ways to draw it.
constexpr std::size_t most_exhaustive = 3500;
/// Draws allowed for each instance asked for, since many are repeats or are declined.
constexpr std::size_t draws_per_instance = 60;

/// One run of `verify`.
class Campaign {
public:
    explicit Campaign(Subject subject)
        : subject_{std::move(subject)},
          report_{.name = subject_.name, .seed = subject_.options.seed} {}

    Report on_generated() {
        if (subject_.generate == nullptr) {
            report_.inconclusive = "the problem " + std::string{subject_.problem.name()} +
                                   " has no generate(Generator&), so there is nothing to test on";
            return report_;
        }
        try_smallest();
        const std::size_t wanted = report_.instances + subject_.options.instances;
        internal::Rng rng{subject_.options.seed};
        // If one answer is too rare to make up half, the other fills what is left.
        try_random(wanted, rng, subject_.problem.sense() == Sense::decide);
        if (subject_.problem.sense() == Sense::decide) try_random(wanted, rng, false);
        if (!report_.counterexample) report_.inconclusive = doubt(true);
        return report_;
    }

    Report on(const AnyInstance& instance) {
        detail::expect_problem(subject_.problem, instance.type(), subject_.name);
        const Trial trial = subject_.test(instance);
        count(trial, answer_of(instance));
        if (trial.broken()) {
            report_.counterexample = subject_.counterexample(instance, trial);
        } else {
            report_.inconclusive = doubt(false);
        }
        return report_;
    }

private:
    std::optional<AnyInstance> generate(Draws& draws) const {
        try {
            Generator generator{draws};
            return subject_.generate(generator);
        } catch (const InvalidInstance&) {
            return std::nullopt;
        }
    }

    /// All instances of one size, or nothing if there are too many.
    [[nodiscard]] std::optional<std::vector<std::vector<Value>>> scripts_of_size(int size) const {
        std::vector<std::vector<Value>> scripts;
        for (std::optional script = std::vector<Value>{}; script;) {
            if (scripts.size() == most_exhaustive) return std::nullopt;
            Draws draws{*script, size};
            generate(draws);
            scripts.push_back(draws.record().values());
            script = draws.successor();
        }
        return scripts;
    }

    void try_smallest() {
        constexpr int largest_size = 8;
        for (int size = 0; size <= largest_size; ++size) {
            const auto scripts = scripts_of_size(size);
            if (!scripts) return;
            for (const auto& script : *scripts) {
                Draws draws{script};
                try_drawn(draws, false);
                if (report_.counterexample) return;
            }
            report_.exhaustive_size = size;
        }
    }

    void try_random(std::size_t wanted, internal::Rng& rng, bool balanced) {
        for (std::size_t left = draws_per_instance * subject_.options.instances;
             left > 0 && report_.instances < wanted && !report_.counterexample; --left) {
            Draws draws{rng};
            try_drawn(draws, balanced);
        }
    }

    /// For a yes/no problem, the answer if it can be had.
    [[nodiscard]] std::optional<bool> answer_of(const AnyInstance& instance) const {
        if (subject_.problem.sense() != Sense::decide) return std::nullopt;
        internal::Rng rng{subject_.options.seed};
        const auto known = internal::survey(instance, subject_.options.max_solutions, rng);
        return known.exact ? std::optional{known.best.has_value()} : std::nullopt;
    }

    void try_drawn(Draws& draws, bool balanced) {
        const auto instance = generate(draws);
        if (!instance) return;
        const bool printable = detail::Access::table(*instance).to_cpp != nullptr;
        std::string key =
            printable ? internal::describe(*instance) : detail::literal(draws.record().values());
        if (seen_.contains(key)) return;

        const auto answer = answer_of(*instance);
        if (balanced && answer) {
            constexpr std::size_t lead = 10;
            if (random_answers_[*answer ? 1 : 0] > random_answers_[*answer ? 0 : 1] + lead) return;
        }
        seen_.insert(std::move(key));
        const Trial trial = subject_.test(*instance);
        count(trial, answer);
        if (balanced && answer && trial.skipped.empty()) ++random_answers_[*answer ? 1 : 0];
        if (trial.broken()) report_.counterexample = shrunk(*instance, draws.record(), trial);
    }

    void count(const Trial& trial, std::optional<bool> answer) {
        if (!trial.skipped.empty() && !trial.broken()) {
            ++report_.skipped[trial.skipped];
            return;
        }
        ++report_.instances;
        if (answer) ++(*answer ? report_.yes_instances : report_.no_instances);
        report_.sampled += trial.sampled ? 1 : 0;
        report_.solved_exactly += trial.solved_exactly ? 1 : 0;
        for (const Claim claim : trial.made) report_.tested.try_emplace(claim, 0);
        for (const Claim claim : trial.tested) ++report_.tested[claim];
    }

    [[nodiscard]] Counterexample shrunk(AnyInstance instance, const Record& record,
                                        Trial trial) const {
        std::optional<AnyInstance> candidate;
        const auto replay = [&](const std::vector<Value>& script) -> std::optional<Record> {
            Draws draws{script};
            candidate = generate(draws);
            return candidate ? std::optional{draws.record()} : std::nullopt;
        };
        const auto fails = [&] {
            Trial next = subject_.test(*candidate);
            if (!next.broken() || !internal::as_basic(*next.broken(), *trial.broken()))
                return false;
            instance = *candidate;
            trial = std::move(next);
            return true;
        };
        internal::shrink(record, replay, fails);
        return subject_.counterexample(instance, trial);
    }

    /// Why a run without a fault shows too little.
    [[nodiscard]] std::string doubt(bool generated) const {
        if (report_.instances == 0) return "no instance was tested";
        const auto substantial = [](const auto& entry) {
            return entry.first != Claim::no_exception && entry.first != Claim::determinism &&
                   entry.first != Claim::size && entry.second > 0;
        };
        if (std::ranges::none_of(report_.tested, substantial))
            return "no claim about solutions was tested";
        if (!generated) return {};
        for (const auto& [claim, instances] : report_.tested) {
            if (instances == 0)
                return "the claim of " + std::string{to_string(claim)} + " was never tested";
        }
        if (!report_.skipped.empty() && report_.instances * 20 < subject_.options.instances) {
            return "nearly every instance was declined; give the step a generate(Generator&) of "
                   "its own";
        }
        if (subject_.problem.sense() == Sense::decide) {
            if (report_.no_instances == 0) return "no instance with the answer no was tested";
            if (report_.yes_instances == 0) return "no instance with the answer yes was tested";
        }
        return {};
    }

    Subject subject_;
    Report report_;
    std::unordered_set<std::string> seen_;
    /// How many random instances were no, and how many yes.
    std::array<std::size_t, 2> random_answers_{};
};

}  // namespace

Report verify(const AnyReduction& reduction, const VerifyOptions& options) {
    return Campaign{{reduction, options}}.on_generated();
}

Report verify(const AnySolver& solver, const VerifyOptions& options) {
    return Campaign{{solver, options}}.on_generated();
}

Report verify(const AnyReduction& reduction, const AnyInstance& instance,
              const VerifyOptions& options) {
    return Campaign{{reduction, options}}.on(instance);
}

Report verify(const AnySolver& solver, const AnyInstance& instance, const VerifyOptions& options) {
    return Campaign{{solver, options}}.on(instance);
}

}  // namespace reductio
