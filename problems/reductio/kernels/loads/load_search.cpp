#include "reductio/kernels/loads/load_search.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numeric>

#include "reductio/kernels/loads/load_walk.hpp"
#include "reductio/search/parallel.hpp"

namespace reductio::internal {
namespace {

/// Without a deadline the number of walks is fixed, so that threads do not change the answer.
constexpr std::size_t fixed_walks = 4;
/// The entries of all walks together; each costs about 20 bytes.
constexpr double most_entries = 2.5e7;

/// The work of all walks together at standard effort.
double standard_work(double jobs, double machines, double entries) {
    return std::min({40 * std::pow(machines, jobs), 4e4 * jobs * jobs, 5e8}) +
           std::min(2000 * jobs, 2e8) + 50 * entries;
}

double eighth_power(double x) {
    x *= x;
    x *= x;
    return x * x;
}

/// The bulkiest jobs first, each where it least raises the sum of the loads' eighth powers. In one
/// dimension that is the longest-first rule. Where pricing all machines would take too long, each
/// job sees one block of them. Once stopped, the remaining jobs are dealt out in turn.
LoadSchedule place_greedily(const Workload& workload, const Control& control) {
    const Amounts& by_job = workload.by_job;
    std::vector<double> bulk(by_job.size());
    for (std::size_t job = 0; job < by_job.size(); ++job) {
        for (const Value amount : by_job.values(job)) {
            bulk[job] += static_cast<double>(amount) * static_cast<double>(amount);
        }
    }
    std::vector<int> order(by_job.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, std::greater{}, [&](int job) { return bulk[job]; });

    LoadTable table{workload.by_dimension, workload.machines};
    const auto work =
        static_cast<Value>(1e8 * std::min({2.0, control.seconds_left(), 2 * control.scale()}));
    const Value affordable = 16 + (work / static_cast<Value>(by_job.entry_count() + 1));
    const Value blocks = 1 + (workload.machines - 1) / affordable;
    const double unit = 1 / static_cast<double>(std::max<Value>(workload.bound, 1));
    std::vector<double> prices(workload.machines);
    Assignment assignment(by_job.size());
    bool stopped = false;
    std::size_t unchecked = 0;
    for (std::size_t turn = 0; turn < order.size(); ++turn) {
        const int job = order[turn];
        if (by_job.columns(job).empty()) continue;
        if (turn + 1 < order.size()) table.prefetch(by_job, order[turn + 1]);
        int machine = static_cast<int>(turn % workload.machines);
        if (!stopped) {
            const Value block = static_cast<Value>(turn) % blocks;
            const auto first = static_cast<int>(block * workload.machines / blocks);
            const auto count = static_cast<int>((block + 1) * workload.machines / blocks) - first;
            const auto offers = std::span{prices}.subspan(first, count);
            std::ranges::fill(offers, 0);
            auto amounts = by_job.values(job).begin();
            for (const int dimension : by_job.columns(job)) {
                const double amount = unit * static_cast<double>(*amounts++);
                for (const auto& cell : table.row(dimension, first, count)) {
                    const double load = unit * static_cast<double>(cell.load);
                    prices[cell.machine] +=
                        eighth_power(load + amount) - eighth_power(load) - eighth_power(amount);
                }
            }
            machine = first + static_cast<int>(std::ranges::min_element(offers) - offers.begin());
            unchecked += by_job.columns(job).size() * count;
            if (unchecked > 200'000) {
                stopped = control.stopped();
                unchecked = 0;
            }
        }
        assignment[job] = machine;
        table.add(by_job, job, machine);
    }
    return {std::move(assignment), std::max(table.largest(), workload.bound)};
}

/// Where the density leaves the better kind of walk in doubt, the kinds alternate.
std::unique_ptr<LoadWalk> start_walk(const Workload& workload, const Assignment& start, Rng rng,
                                     std::size_t index) {
    const auto dimensions = static_cast<double>(workload.by_dimension.size());
    double jobs = 0;
    for (std::size_t job = 0; job < start.size(); ++job)
        jobs += workload.by_job.columns(job).empty() ? 0 : 1;
    const double density = static_cast<double>(workload.by_job.entry_count()) / jobs / dimensions;
    const bool fits = dimensions <= 256 && dimensions * workload.machines <= 200'000;
    const bool dense = fits && density > (index % 2 == 0 ? std::min(0.7, dimensions / 30) : 0.3);
    return (dense ? dense_walk : sparse_walk)(workload, start, rng);
}

}  // namespace

Value value_of(const Workload& workload, const Assignment& assignment) {
    return std::max(workload.bound,
                    LoadTable{workload.by_dimension, workload.machines, assignment}.largest());
}

LoadSchedule first_schedule(const Workload& workload, const Context<LargestLoad>& context) {
    context.proved(workload.bound);
    LoadSchedule best = place_greedily(workload, context);
    if (context.start) {
        if (const Value given = value_of(workload, *context.start); given <= best.value) {
            best = {*context.start, given};
        }
    }
    context.found(best.value);
    improve(workload, context, Effort::quick, workload.bound, best);
    return best;
}

void improve(const Workload& workload, const Context<LargestLoad>& context, Effort effort,
             Value bound, LoadSchedule& schedule) {
    Assignment& best = schedule.machines;
    Value& value = schedule.value;
    const auto entries = static_cast<double>(workload.by_job.entry_count());
    const auto jobs = static_cast<double>(workload.by_job.size());
    double work = standard_work(jobs, workload.machines, entries) * context.work /
                  (effort == Effort::quick ? 20 : 1);
    if (effort == Effort::unlimited && context.deadline)
        work = std::numeric_limits<double>::infinity();
    const std::size_t team =
        std::min(context.deadline ? static_cast<std::size_t>(context.threads) : fixed_walks,
                 1 + static_cast<std::size_t>(most_entries / (entries + 1)));

    // One walk goes first, until it stalls: the others would only repeat its descent.
    std::vector<std::unique_ptr<LoadWalk>> walks(1);
    double round = 1e6;
    double stalled = 0;
    while (value > bound && work >= 1 && !context.stopped()) {
        if (stalled > 10 * entries) walks.resize(std::max<std::size_t>(team, 1));
        const double share = std::min(round, work / static_cast<double>(walks.size()));
        parallel_for(walks.size(), context.threads, [&](std::size_t index) {
            auto& walk = walks[index];
            if (!walk)
                walk = start_walk(workload, best,
                                  Rng{context.seed, 3 * index + static_cast<std::size_t>(effort)},
                                  index);
            walk->run(share, value, context);
        });
        stalled += share;
        for (const auto& walk : walks) {
            if (walk->value() >= value) continue;
            stalled = 0;
            value = walk->value();
            best = walk->best();
        }
        context.found(value);
        work -= share * static_cast<double>(walks.size());
        round = std::min(1.25 * round, 1e7 + 4 * entries);
    }
}

Outcome<LargestLoad> search_loads(const Workload& workload, const Context<LargestLoad>& context) {
    LoadSchedule best = first_schedule(workload, context);
    if (context.effort != Effort::quick)
        improve(workload, context, context.effort, workload.bound, best);
    return {.solution = std::move(best.machines), .bound = workload.bound};
}

}  // namespace reductio::internal
