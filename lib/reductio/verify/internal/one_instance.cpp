#include <utility>

#include "reductio/verify/internal/campaign.hpp"
#include "reductio/verify/internal/independence.hpp"
#include "reductio/verify/internal/ledger.hpp"

namespace reductio::internal {

Report verify_instance(const Subject& subject, const AnyInstance& instance) {
    constexpr std::uint64_t most_seeds = 16;
    detail::expect_problem(subject.problem, instance.type(), subject.name);
    const VerifyOptions& options = subject.options;
    const std::size_t items = items_of(instance);
    Ledger ledger{subject};
    if (subject.reductions) {
        const Maker copy = [&] { return Access::table(instance).copy(Access::data(instance)); };
        if (const auto failure = probe_maps(*subject.reductions, {copy}, options).failure) {
            ledger.report.instances = 1;
            ledger.report.counterexample = subject.counterexample(instance, *failure, options.seed);
            return std::move(ledger.report);
        }
    }
    Oracles oracles;
    const Trial first =
        subject.test(instance, {&options, options.seed, Depth::small, &oracles, 0, precise_seeds});
    ledger.note_tightness(first, instance);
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
