#include "reductio/verify/internal/independence.hpp"

#include <algorithm>
#include <array>
#include <atomic>
#include <cstring>
#include <future>
#include <latch>
#include <sstream>

#include "reductio/search/child_process.hpp"

namespace reductio::internal {
namespace {

enum Stage { first, after_others, two_threads, source_gone, done };
constexpr std::array stage_texts{"as soon as they are used",
                                 "once another instance has been reduced",
                                 "when two threads use them", "once the source is gone"};

/// Fills what has just been freed, on the heap and on the stack, so that whoever still reads it
/// reads nonsense.
[[gnu::noinline]] std::vector<std::string> scribble() {
    std::array<volatile char, 1 << 15>
        stack;  // NOLINT(cppcoreguidelines-pro-type-member-init): filled next.
    for (volatile char& byte : stack) byte = 0x5A;
    std::vector<std::string> blocks;
    blocks.reserve(4000);
    for (std::size_t size = 16; size < 20'000; size += 16 * (1 + (size / 1024))) {
        for (int copies = size < 1024 ? 24 : 2; copies > 0; --copies)
            blocks.emplace_back(size + 7, 0x5A);
    }
    return blocks;
}

/// Some solutions of both sides, and what the maps make of them.
class Uses {
public:
    Uses(const AnyInstance& source, const AnyReduced& reduced, const Attempt& attempt)
        : reduced_{&reduced} {
        Rng rng{attempt.seed};
        double work = 0;
        for (const bool lifts : {true, false}) {
            Survey survey{lifts ? reduced.target() : source, rng, work};
            survey.sample(16);
            if (!survey.best() && survey.digits() <= 24) survey.ask(*attempt.oracles);
            for (const Valued& solution : survey.solutions()) {
                if (lifts || reduced.can_embed()) cases_.emplace_back(lifts, solution);
            }
        }
        for (std::size_t i = 0, count = cases_.size(); i < count; ++i) {
            if (cases_[i].first) continue;
            const Mapped image = check_embed(source, reduced, cases_[i].second);
            if (image.image && !image.fault) cases_.emplace_back(true, *image.image);
        }
        for (std::size_t i = 0; i < cases_.size(); ++i) results_.push_back(result(i));
    }

    [[nodiscard]] bool empty() const { return cases_.empty(); }

    /// Goes through them in steps of `stride`.
    [[nodiscard]] bool unchanged(std::size_t rounds = 1, std::size_t stride = 1) const {
        for (std::size_t k = 0; k < rounds * cases_.size(); ++k) {
            if (const std::size_t i = k * stride % cases_.size(); result(i) != results_[i])
                return false;
        }
        return true;
    }

private:
    [[nodiscard]] std::string result(std::size_t place) const try {
        const auto& [lifts, given] = cases_[place];
        if (!lifts) return reduced_->embed(given.solution).to_cpp();
        const auto lifted =
            reduced_->can_lift() ? reduced_->try_lift(given.solution) : std::nullopt;
        const auto& law = reduced_->law();
        return (lifted ? lifted->to_cpp() : "") +
               (law.value ? law.value(given.value).to_cpp() : "") +
               (law.bound ? law.bound(given.value).to_cpp() : "");
    } catch (const std::exception&) {
        return "an exception";
    }

    const AnyReduced* reduced_;
    std::vector<std::pair<bool, Valued>> cases_;
    std::vector<std::string> results_;
};

bool unchanged_on_two_threads(const Uses& uses, std::size_t rounds) {
    std::latch ready{2};
    std::atomic<bool> same = true;
    const auto run = [&](std::size_t stride) {
        ready.arrive_and_wait();
        if (!uses.unchanged(rounds, stride)) same = false;
    };
    auto other = std::async(std::launch::async, run, 7);
    run(1);
    other.get();
    return same;
}

/// Says each stage before it begins, and stops at one that changes a result.
bool probe_step(const AnyReduction& step, const Maker& make, const Maker& make_other,
                const Attempt& attempt, const std::function<void(Stage)>& begin) try {
    const Control control{.seed = attempt.seed, .epsilon = attempt.options->epsilon};
    const AnyInstance twin = make();
    std::optional source = make();
    if (const auto estimate = step.estimate(twin); estimate && estimate->target.entries > 1e5)
        return true;
    begin(first);
    const AnyReduced reduced = step.apply(*source, control);
    static_cast<void>(scribble());
    const Uses uses{twin, reduced, attempt};
    if (uses.empty()) return true;
    begin(after_others);
    try {
        static_cast<void>(step.apply(make_other(), control));
    } catch (const NotApplicable&) {
        static_cast<void>(step.apply(twin, control));
    }
    if (!uses.unchanged()) return false;
    begin(two_threads);
    if (!unchanged_on_two_threads(uses, Access::interpreted(step) ? 1 : 20)) return false;
    begin(source_gone);
    source.reset();
    const auto nonsense = scribble();
    if (!uses.unchanged()) return false;
    begin(done);
    return true;
} catch (const std::exception&) {
    return true;  // The other tests report it.
}

/// The maker of what reaches the step after `front`.
Maker through(const AnyReduction& front, const Maker& make, const Attempt& attempt) {
    return [=] {
        return front.apply(make(), {.seed = attempt.seed, .epsilon = attempt.options->epsilon})
            .target();
    };
}

}  // namespace

Dependence probe_maps(const AnyReduction& chain, const std::vector<Maker>& makers,
                      const VerifyOptions& options) {
    const std::vector<AnyReduction> steps = chain.steps();
    const auto work = [&](const ChildProcess::Send& send) {
        Oracles oracles{1e8};
        const Attempt attempt{&options, options.seed, Depth::small, &oracles};
        for (std::size_t place = 0; place < makers.size(); ++place) {
            Maker make = makers[place];
            Maker other = makers[(place + 1) % makers.size()];
            for (std::size_t k = 0; k < steps.size(); ++k) {
                const auto begin = [&](Stage stage) {
                    send(std::to_string(place) + ' ' + std::to_string(k) + ' ' +
                         std::to_string(stage) + " 0\n");
                };
                if (!probe_step(steps[k], make, other, attempt, begin)) return send("0 0 0 1\n");
                make = through(steps[k], make, attempt);
                other = through(steps[k], other, attempt);
            }
        }
    };
    std::string said;
    bool crashed = false;
    if (Access::interpreted(chain)) {
        try {
            work([&](std::string_view line) { said += line; });
        } catch (const std::exception&) {
            return {};  // The other tests report it.
        }
    } else {
        constexpr int seconds = 2;
        ChildProcess child{work, seconds};
        while (child.receive(said, 2000 * seconds)) {
        }
        crashed = child.fate() == ChildProcess::Fate::crashed;
    }

    Dependence found;
    std::istringstream lines{said};
    std::size_t step = 0;
    int stage = done;
    bool differs = false;
    for (std::array<std::size_t, 4> line{}; lines >> line[0] >> line[1] >> line[2] >> line[3];) {
        differs = line[3] == 1;
        if (differs) break;
        found.place = line[0];
        step = line[1];
        stage = static_cast<int>(line[2]);
        if (stage == done && step + 1 == steps.size()) ++found.tried;
    }
    if (stage == done || (!differs && !crashed)) return found;
    found.failure = Trial{.step = steps[step].name()};
    found.failure->note(
        Fault{Claim::independence,
              std::string{stage == first ? "apply or its maps " : "its maps "} +
                  (differs ? "give other results " : "crash ") + stage_texts.at(stage) +
                  "; they must capture by value, and change nothing that they share"});
    return found;
}

}  // namespace reductio::internal
