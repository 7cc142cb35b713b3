#include "reductio/verify/internal/campaign.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <map>
#include <unordered_set>
#include <utility>
#include <vector>

#include "reductio/core/answer.hpp"
#include "reductio/verify/internal/independence.hpp"
#include "reductio/verify/internal/ledger.hpp"
#include "reductio/verify/internal/quarry.hpp"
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

/// A generated instance, with all that it takes to try it again.
struct Case {
    AnyInstance instance;
    Record record;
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
        try_maps();
        if (failed()) return std::move(ledger_.report);
        try_smallest();
        const std::size_t wanted = ledger_.report.instances + options_->instances;
        // If one answer is too rare to make up half, the other fills what is left.
        const bool decides = subject_->problem.sense() == Sense::decide;
        try_random(wanted, decides);
        if (decides) try_random(wanted, false);
        oracles_.go_by_size();
        if (follows_size_) grow();
        hunt();
        resolve_doubts();
        scan_smallest();
        if (!failed()) find_tightest();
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
        const bool by_text = draws.size() == 0 && printable(instance->type());
        key = by_text ? describe(*instance) : detail::literal(draws.record().values());
        if (seen_.contains(key)) return std::nullopt;
        return Case{std::move(*instance), draws.record(), draws.size(), seeds_.next()};
    }

    [[nodiscard]] Maker maker_of(std::vector<Value> script, int size) const {
        return [make = subject_->generate, script = std::move(script), size] {
            Draws draws{script, size};
            Generator generator{draws};
            return make(generator);
        };
    }

    /// This comes first, since a map that reads freed memory could crash any other test.
    void try_maps() {
        if (!subject_->reductions) return;
        Rng rng{options_->seed, 2};
        std::vector<std::pair<Record, int>> drawn;
        std::vector<Maker> makers;
        for (int round = 0; round < 16; ++round) {
            Draws draws{rng, {round % 4 == 3 ? std::min(options_->largest, 12) : 0}};
            if (!generate(draws)) continue;
            drawn.emplace_back(draws.record(), draws.size());
            makers.push_back(maker_of(draws.record().values(), draws.size()));
        }
        Dependence found = probe_maps(*subject_->reductions, makers, *options_);
        if (found.tried > 0) ledger_.report.tested[Claim::independence] = found.tried;
        if (!found.failure) return;

        const int size = drawn[found.place].second;
        Maker candidate;
        Maker culprit = makers[found.place];
        int trials = 0;
        const auto replay = [&](const std::vector<Value>& script) -> std::optional<Record> {
            Draws draws{script, size};
            candidate = maker_of(script, size);
            return generate(draws) ? std::optional{draws.record()} : std::nullopt;
        };
        const auto fails = [&, other = makers[(found.place + 1) % makers.size()]] {
            ++trials;
            Dependence next = probe_maps(*subject_->reductions, {candidate, other}, *options_);
            if (!next.failure || next.place != 0) return false;
            culprit = candidate;
            found.failure = std::move(next.failure);
            return true;
        };
        shrink(drawn[found.place].first, replay, fails, [&] { return trials > 100; });
        ledger_.report.instances = found.tried + 1;
        ledger_.report.counterexample =
            subject_->counterexample(culprit(), *found.failure, options_->seed);
    }

    /// A solver's work is only guessed, and the guess is high on small instances.
    [[nodiscard]] double hunt_budget() const { return (subject_->is_solver ? 8 : 1) * hunt_work; }

    /// Edits the instances that came nearest to a failure, and goes on from those that come nearer.
    void hunt() {
        const double share =
            options_->effort * std::min(1.0, static_cast<double>(options_->instances) / 1000);
        hunting_ = true;
        for (double left = hunt_budget() * share; left > 0 && !quarry_.empty() && !failed();
             left -= 2e4) {
            auto [lead, script] = quarry_.mutant(rng_);
            Draws draws{std::move(script), lead->size};
            std::string key;
            if (const auto edited = draw(draws, key))
                left -= std::max(test(*edited, std::move(key)).work, 1e5);
        }
    }

    /// The mean that made an instance a lead was partly luck, so it is taken again. The instance of
    /// a sure ratio is made as simple as keeps that ratio.
    void find_tightest() {
        for (const Quarry::Lead* lead : quarry_.nearest(Claim::ratio, 6)) {
            const Attempt attempt{
                options_,  lead->seed, lead->size > 0 ? Depth::large : Depth::small,
                &oracles_, 0,          precise_seeds};
            std::optional<AnyInstance> instance = maker_of(lead->record.values(), lead->size)();
            const Trial trial = subject_->test(*instance, attempt);
            ledger_.note_tightness(trial, *instance);
            if (!trial.ratio || trial.ratio->in_expectation) continue;
            double work = 0;
            const auto replay = [&](const std::vector<Value>& script) -> std::optional<Record> {
                Draws draws{script, lead->size};
                instance = generate(draws);
                return instance ? std::optional{draws.record()} : std::nullopt;
            };
            const auto as_tight = [&] {
                const Trial next = subject_->test(*instance, attempt);
                work += std::max(next.work, 1e5);
                return ledger_.note_tightness(next, *instance, true);
            };
            shrink(lead->record, replay, as_tight,
                   [&] { return work > hunt_work * options_->effort / 10; });
            return;
        }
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
                              : drawn == 2 ? Growth::Bent::hubs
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
        const Attempt attempt{options_, tried.seed, depth, &oracles_, 0, hunting_ ? 128 : 16};
        Trial trial = subject_->test(tried.instance, attempt);
        const std::size_t items = items_of(tried.instance);
        ledger_.count(trial, items);
        if (trial.ratio && !trial.ratio->in_expectation)
            ledger_.note_tightness(trial, tried.instance);
        // A mean of few seeds is too noisy to hold its place against later ones.
        if (trial.ratio && trial.ratio->in_expectation && !hunting_)
            trial.strain[Claim::ratio] /= 2;
        if (trial.work < hunt_budget() / 100)
            quarry_.consider({tried.record, tried.size, tried.seed}, tried.instance.shape(), trial);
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
        shrink(*replay(found.record.values()), replay, fails, [&] { return work > allowed; });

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
    Quarry quarry_;
    bool hunting_ = false;
    bool follows_size_ = false;
    std::unordered_set<std::string> seen_;
    std::vector<Open> open_;
};

}  // namespace

Report verify_generated(const Subject& subject) { return Campaign{subject}.run(); }

}  // namespace reductio::internal
