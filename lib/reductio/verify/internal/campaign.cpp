#include "reductio/verify/internal/campaign.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <map>
#include <unordered_set>
#include <utility>
#include <vector>

#include "reductio/core/answer.hpp"
#include "reductio/verify/internal/ledger.hpp"
#include "reductio/verify/internal/shrink.hpp"

namespace reductio::internal {
namespace {

using detail::Draws;
using detail::Growth;
using detail::Record;

/// Draws allowed for each instance asked for, since many are repeats or are declined.
constexpr std::size_t draws_per_instance = 60;

/// The sizes of large instances: at and just past each boundary, and close enough at first that
/// exponential growth is noticed before it gets out of hand.
constexpr std::array rungs{7,  8,  9,  10, 11, 12, 13, 14, 16, 17,  18,  20,  22,  24,  26,
                           28, 32, 33, 40, 48, 56, 64, 65, 80, 101, 128, 129, 200, 256, 257};

// The work of each stage at an effort of 1, in steps of about a nanosecond.
constexpr double small_oracle_work = 4e8;
constexpr double rung_work = 2.5e7;
constexpr double doubt_work = 2e8;
constexpr double scan_work = 3e8;
/// Spent once at most, on a target in which a long search finds no match for the optimum.
constexpr double proof_work = 4e10;
constexpr double shrinking_work = 4e9;
/// A large trial that takes longer has met something exponential.
constexpr double most_trial_seconds = 1;

std::size_t items_of(const AnyInstance& instance) {
    return static_cast<std::size_t>(instance.shape().items);
}

/// A generated instance, with all that it takes to try it again.
struct Case {
    AnyInstance instance;
    std::vector<Value> script;
    int size;
    std::uint64_t seed;
};

/// A case on which an optimum stayed unknown.
struct Open {
    Case tried;
    std::size_t items;
    double work;
    bool doubtful;
    std::set<Claim> tested;
};

class Campaign {
public:
    explicit Campaign(const Subject& subject)
        : subject_{&subject},
          options_{&subject.options},
          ledger_{subject},
          rng_{options_->seed},
          seeds_{options_->seed, 1},
          oracles_{small_oracle_work * std::max(options_->effort, 0.25)} {}

    Report run() && {
        if (subject_->generate == nullptr) {
            ledger_.report.inconclusive =
                "the problem " + std::string{subject_->problem.name()} +
                " has no generate(Generator&), so there is nothing to test on";
            return std::move(ledger_.report);
        }
        try_smallest();
        const std::size_t wanted = ledger_.report.instances + options_->instances;
        // If one answer is too rare to make up half, the other fills what is left.
        const bool decides = subject_->problem.sense() == Sense::decide;
        try_random(wanted, decides);
        if (decides) try_random(wanted, false);
        oracles_.go_by_size();
        if (follows_size_) grow();
        resolve_doubts();
        scan_smallest();
        return std::move(ledger_).close(follows_size_);
    }

private:
    [[nodiscard]] bool failed() const { return ledger_.report.counterexample.has_value(); }

    std::optional<AnyInstance> generate(Draws& draws) {
        std::optional<AnyInstance> instance;
        try {
            Generator generator{draws};
            instance = subject_->generate(generator);
        } catch (const InvalidInstance&) {
            instance.reset();
        }
        follows_size_ = follows_size_ || draws.followed();
        return instance;
    }

    /// What `draws` makes, unless that is no instance or has been tried.
    std::optional<Case> draw(Draws& draws, std::string& key) {
        auto instance = generate(draws);
        if (!instance) return std::nullopt;
        std::vector<Value> script = draws.record().values();
        const bool by_text = draws.size() == 0 && printable(instance->type());
        key = by_text ? describe(*instance) : detail::literal(script);
        if (seen_.contains(key)) return std::nullopt;
        return Case{std::move(*instance), std::move(script), draws.size(), seeds_.next()};
    }

    /// All instances of one size, or nothing if there are too many.
    std::optional<std::vector<std::vector<Value>>> scripts_within(int limit) {
        const std::size_t most = std::clamp<std::size_t>(options_->instances, 50, 1000) * 7 / 2;
        std::vector<std::vector<Value>> scripts;
        for (std::optional script = std::vector<Value>{}; script;) {
            if (scripts.size() == most) return std::nullopt;
            Draws draws = Draws::within(*script, limit);
            generate(draws);
            scripts.push_back(draws.record().values());
            script = draws.successor();
        }
        return scripts;
    }

    void try_smallest() {
        constexpr int largest_limit = 8;
        for (int limit = 0; limit <= largest_limit; ++limit) {
            const auto scripts = scripts_within(limit);
            if (!scripts) return;
            for (const auto& script : *scripts) {
                Draws draws{script, 0};
                std::string key;
                if (const auto drawn = draw(draws, key)) test(*drawn, std::move(key));
                if (failed()) return;
            }
            ledger_.report.exhaustive_size = limit;
        }
    }

    void try_random(std::size_t wanted, bool balanced) {
        constexpr std::size_t lead = 10;
        std::size_t yes = 0;
        std::size_t no = 0;
        for (std::size_t left = draws_per_instance * options_->instances;
             left > 0 && ledger_.report.instances < wanted && !failed(); --left) {
            Draws draws{rng_, {}};
            std::string key;
            const auto drawn = draw(draws, key);
            if (!drawn) continue;
            const Status answer = balanced ? answer_of(drawn->instance) : Status::unknown;
            std::size_t& alike = answer == Status::yes ? yes : no;
            if (answer != Status::unknown && alike > std::min(yes, no) + lead) continue;
            if (test(*drawn, std::move(key)).skipped.empty() && answer != Status::unknown) ++alike;
        }
    }

    /// For a yes/no problem, the answer if it can be had.
    Status answer_of(const AnyInstance& instance) {
        double work = 0;
        Survey known{instance, rng_, work};
        if (known.candidates() <= static_cast<double>(options_->max_solutions)) {
            known.scan([] { return true; });
        }
        known.ask(oracles_);
        if (!known.exact()) return Status::unknown;
        return known.best() ? Status::yes : Status::no;
    }

    /// Once an instance is too heavy, those that follow are sparse and narrow. If that does not
    /// help, sizes stop growing.
    void grow() {
        int below = rungs.front() - 1;
        int setbacks = 0;
        for (std::size_t i = 0; below < options_->largest && !failed(); ++i) {
            const int rung = std::min(i < rungs.size() ? rungs[i] : 2 * below, options_->largest);
            if (!try_rung(below, rung, setbacks)) {
                if (rung <= 64) {
                    ledger_.report.warnings.push_back(
                        "sizes stopped growing at " + std::to_string(rung) +
                        " items, where the step or its target became too much to test");
                }
                return;
            }
            below = rung;
        }
    }

    bool try_rung(int below, int rung, int& setbacks) {
        constexpr int most_draws = 48;
        const int fewest = subject_->is_solver || options_->effort < 1 ? 2 : 4;
        double work = 0;
        for (int drawn = 0, tested = 0; drawn < most_draws * std::max(options_->effort, 1.0) &&
                                        (tested < fewest || work < rung_work * options_->effort);
             ++drawn) {
            const int size = drawn % 4 == 3 ? rung - rng_.below(rung - below) : rung;
            const auto bent = setbacks > 0 ? Growth::Bent::thin
                              : drawn == 0 ? Growth::Bent::wide
                              : drawn == 1 ? Growth::Bent::dense
                                           : Growth::Bent::any;
            Draws draws{rng_, {size, bent}};
            std::string key;
            const auto large = draw(draws, key);
            work += 100 * static_cast<double>(draws.record().draws.size());
            if (!large) continue;
            const double start = thread_seconds();
            const Trial trial = test(*large, std::move(key));
            if (failed()) return true;
            work += trial.work;
            tested += trial.skipped.empty() ? 1 : 0;
            const bool slow = thread_seconds() - start > most_trial_seconds;
            if ((trial.heavy || slow) && ++setbacks > (slow ? 1 : 2)) return false;
        }
        return true;
    }

    Trial test(const Case& tried, std::string key) {
        seen_.insert(std::move(key));
        const Depth depth = tried.size > 0 ? Depth::large : Depth::small;
        const Attempt attempt{options_, tried.seed, depth, &oracles_};
        Trial trial = subject_->test(tried.instance, attempt);
        const std::size_t items = items_of(tried.instance);
        ledger_.count(trial, items);
        if (trial.broken()) {
            fail(tried, attempt, trial);
        } else if (trial.skipped.empty() && trial.open_work > 0 &&
                   trial.open_work <= proof_work * options_->effort) {
            open_.push_back({tried, items, trial.open_work, trial.doubtful, trial.tested});
        }
        return trial;
    }

    /// Returns the work done.
    double test_again(Open& open, Depth depth, double reach) {
        const Attempt attempt{options_, open.tried.seed, depth, &oracles_, reach};
        const Trial trial = subject_->test(open.tried.instance, attempt);
        ledger_.count_again(trial, open.items, open.tested);
        if (trial.solved_exactly) ++ledger_.report.solved_exactly;
        if (trial.broken()) fail(open.tried, attempt, trial);
        open.work = trial.open_work;
        return trial.work;
    }

    /// The targets that are quickest to settle come first, but leave work for larger ones.
    void resolve_doubts() {
        std::map<int, std::vector<Open*>> by_magnitude;
        rng_.shuffle(open_);
        for (Open& open : open_) {
            if (open.doubtful) by_magnitude[std::ilogb(open.work) / 4].push_back(&open);
        }
        double left = doubt_work * options_->effort;
        for (const auto& [magnitude, doubts] : by_magnitude) {
            const double rest = magnitude == by_magnitude.rbegin()->first ? 0 : left / 2;
            for (auto open = doubts.begin(); open != doubts.end() && left > rest; ++open) {
                if (failed()) return;
                left -= test_again(**open, Depth::doubt, proof_work * options_->effort);
            }
        }
    }

    /// Each number of items, from the least, gets half of the work that is left.
    void scan_smallest() {
        std::ranges::stable_sort(open_, {}, &Open::items);
        double left = scan_work * options_->effort;
        double share = 0;
        for (std::size_t i = 0; i < open_.size() && !failed(); ++i) {
            if (i == 0 || open_[i].items != open_[i - 1].items) share = left / 2;
            if (open_[i].work == 0 || open_[i].work > share) continue;
            const double work = test_again(open_[i], Depth::scan, 2 * open_[i].work);
            share -= work;
            left -= work;
        }
    }

    void fail(const Case& found, Attempt attempt, Trial trial) {
        AnyInstance instance = found.instance;
        std::optional<AnyInstance> candidate;
        double work = 0;
        const auto replay = [&](const std::vector<Value>& script) -> std::optional<Record> {
            Draws draws{script, found.size};
            candidate = generate(draws);
            work += 50 * static_cast<double>(script.size());
            return candidate ? std::optional{draws.record()} : std::nullopt;
        };
        const auto fails = [&] {
            Oracles oracles = oracles_;
            oracles.go_by_size();
            attempt.oracles = &oracles;
            Trial next = subject_->test(*candidate, attempt);
            work += next.work;
            if (!next.broken() || !as_basic(*next.broken(), *trial.broken())) return false;
            instance = *candidate;
            trial = std::move(next);
            return true;
        };
        const double allowed = shrinking_work * std::max(options_->effort, 0.05);
        shrink(*replay(found.script), replay, fails, [&] { return work > allowed; });

        // The run's own seed is the plainer one to repeat the failure with, if it serves.
        candidate = instance;
        attempt.seed = options_->seed;
        if (trial.work > allowed || !fails()) attempt.seed = found.seed;
        ledger_.report.counterexample = subject_->counterexample(instance, trial, attempt.seed);
    }

    const Subject* subject_;
    const VerifyOptions* options_;
    Ledger ledger_;
    Rng rng_;
    /// Each instance is tried under a seed of its own.
    Rng seeds_;
    Oracles oracles_;
    bool follows_size_ = false;
    std::unordered_set<std::string> seen_;
    std::vector<Open> open_;
};

}  // namespace

Report verify_generated(const Subject& subject) { return Campaign{subject}.run(); }

Report verify_instance(const Subject& subject, const AnyInstance& instance) {
    constexpr std::uint64_t most_seeds = 16;
    detail::expect_problem(subject.problem, instance.type(), subject.name);
    const VerifyOptions& options = subject.options;
    const std::size_t items = items_of(instance);
    Ledger ledger{subject};
    Oracles oracles;
    const Trial first = subject.test(instance, {&options, options.seed, Depth::small, &oracles});
    ledger.count(first, items);

    Trial last = first;
    std::uint64_t seed = options.seed;
    std::set<Claim> tested = first.tested;
    std::set<Claim> moot = first.moot;
    const auto again = [&](bool wanted, Depth depth, double reach) {
        if (!wanted || last.broken() || !first.skipped.empty()) return;
        Trial next = subject.test(instance, {&options, seed, depth, &oracles, reach});
        if (!next.skipped.empty() && !next.broken()) return;
        last = std::move(next);
        ledger.count_again(last, items, tested);
        moot.insert(last.moot.begin(), last.moot.end());
        if (last.solved_exactly) ledger.report.solved_exactly = 1;
    };
    again(first.sampled && !subject.is_solver, Depth::large, 0);
    const double reach = 10 * scan_work * options.effort;
    again(first.open_work > 0 && first.open_work <= reach, Depth::scan, reach);
    again(last.doubtful, Depth::doubt, proof_work * options.effort);
    // A randomised step may be wrong on some seeds only.
    for (std::uint64_t more = 1;
         more < most_seeds && !last.broken() && !subject.is_solver &&
         static_cast<double>(more) * first.work < rung_work * options.effort;
         ++more) {
        seed = options.seed + more;
        again(true, Depth::small, 0);
    }
    if (last.broken()) ledger.report.counterexample = subject.counterexample(instance, last, seed);
    return std::move(ledger).close_one(moot);
}

}  // namespace reductio::internal
