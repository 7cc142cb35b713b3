#include "reductio/scheduling/internal/type_search.hpp"

#include <bit>
#include <cstdint>
#include <numeric>
#include <span>
#include <tuple>
#include <utility>

namespace reductio::internal {
namespace {

/// The states that were searched, each with the least cost at which it was reached. Keys are stored
/// whole, since a collision would cut off a part of the search. The first entry of a key must fix
/// its length.
class Visited {
public:
    /// Notes the visit. False if an earlier one cost no more.
    bool improves(std::span<const Value> key, Value cost) {
        std::size_t slot = first_slot(key);
        for (; slots_[slot] != 0; slot = (slot + 1) % slots_.size()) {
            const auto stored = records_.begin() + slots_[slot];
            if (*stored != key[0] || !std::equal(key.begin(), key.end(), stored)) continue;
            if (stored[-1] <= cost) return false;
            stored[-1] = cost;
            return true;
        }
        if (records_.size() + key.size() + 2 > most_entries) return true;
        records_.insert(records_.end(), {static_cast<Value>(key.size()), cost});
        slots_[slot] = static_cast<std::uint32_t>(records_.size());
        records_.insert(records_.end(), key.begin(), key.end());
        if (2 * ++count_ > slots_.size()) grow();
        return true;
    }

private:
    static constexpr std::size_t most_entries = std::size_t{1} << 23;

    [[nodiscard]] std::size_t first_slot(std::span<const Value> key) const {
        std::uint64_t hash = 0;
        for (const Value entry : key) hash = (std::rotl(hash, 23) + entry) * 0x9e3779b97f4a7c15;
        return hash >> (64 - std::countr_zero(slots_.size()));
    }

    void grow() {
        slots_.assign(2 * slots_.size(), 0);
        for (std::size_t start = 2; start < records_.size(); start += records_[start - 2] + 2) {
            std::size_t slot = first_slot(std::span{records_}.subspan(start, records_[start - 2]));
            while (slots_[slot] != 0) slot = (slot + 1) % slots_.size();
            slots_[slot] = static_cast<std::uint32_t>(start);
        }
    }

    /// Length, cost and key of each state. A slot is where a key starts, or 0.
    std::vector<Value> records_;
    std::vector<std::uint32_t> slots_ = std::vector<std::uint32_t>(64);
    std::size_t count_ = 0;
};

class Search {
public:
    Search(const TypedJobs& jobs, const std::vector<Value>& shares, Rng& rng, TypedSchedule& best)
        : jobs_{&jobs},
          rng_{&rng},
          best_{&best},
          width_{jobs.bounds.size()},
          loads_(jobs.machines * width_),
          peaks_(width_),
          ends_(width_),
          dealt_(jobs.scenarios.job_count()),
          order_(jobs.machines) {
        for (std::size_t t = 0; t < shares.size(); ++t) {
            const JobType& type = jobs.types[t];
            const std::size_t even = shares[t] * jobs.machines;
            for (std::size_t i = 0; i < even; ++i) {
                dealt_[type.jobs[i]] = static_cast<int>(i % jobs.machines);
            }
            for (int machine = 0; machine < jobs.machines && even > 0; ++machine)
                load(type, machine, shares[t]);
            for (const int job : std::span{type.jobs}.subspan(even)) {
                open_.emplace_back(&type, job);
                for (const int s : type.scenarios) ends_[s] = open_.size();
            }
        }
        std::iota(order_.begin(), order_.end(), 0);
    }

    bool run(double work, const Control& control) {
        const double node_work = 150 + (12 * static_cast<double>(loads_.size()));
        const auto between_polls = static_cast<std::uint64_t>(1 + (1e6 / node_work));
        expand();
        for (std::uint64_t node = 1; !pending_.empty(); ++node) {
            const Move move = pending_.back();
            pending_.pop_back();
            if (move.bound >= best_->value) continue;
            work -= node_work;
            if (work < 0 || (node % between_polls == 0 && control.stopped())) return false;
            for (; path_.size() > move.depth; path_.pop_back()) {
                load(*open_[path_.size() - 1].first, path_.back(), -1);
            }
            load(*open_[move.depth].first, move.machine, 1);
            path_.push_back(move.machine);
            expand();
        }
        return true;
    }

private:
    /// Puts open job number `depth` on a machine.
    struct Move {
        Value bound;
        double crowding;
        std::size_t depth;
        int machine;
    };

    Value& at(int machine, std::size_t scenario) { return loads_[(machine * width_) + scenario]; }

    void load(const JobType& type, int machine, Value count) {
        for (const int s : type.scenarios) at(machine, s) += count * type.time;
    }

    /// Of the loads that can still change.
    std::strong_ordering compare(int a, int b) {
        for (const std::size_t s : unsettled_) {
            if (at(a, s) != at(b, s)) return at(a, s) <=> at(b, s);
        }
        return std::strong_ordering::equal;
    }

    void expand() {
        const std::size_t depth = path_.size();
        Value bound = 0;
        Value settled = 0;
        unsettled_.clear();
        for (std::size_t s = 0; s < width_; ++s) {
            peaks_[s] = jobs_->bounds[s];
            for (const int machine : order_) peaks_[s] = std::max(peaks_[s], at(machine, s));
            bound = jobs_->combine(bound, s, peaks_[s]);
            if (ends_[s] > depth) {
                unsettled_.push_back(s);
            } else {
                settled = jobs_->combine(settled, s, peaks_[s]);
            }
        }
        if (bound >= best_->value) return;
        if (depth == open_.size()) {
            *best_ = {dealt_, bound};
            for (std::size_t i = 0; i < depth; ++i) best_->machines[open_[i].second] = path_[i];
            return;
        }

        std::ranges::sort(order_, [&](int a, int b) {
            const auto order = compare(a, b);
            return order == 0 ? a < b : order < 0;
        });
        key_.assign(1, static_cast<Value>(depth));
        for (const int machine : order_) {
            for (const std::size_t s : unsettled_) key_.push_back(at(machine, s));
        }
        if (visited_.improves(key_, settled)) push_moves(bound);
    }

    /// One for each machine that differs from the others, with the most promising on top.
    void push_moves(Value bound) {
        const auto first = static_cast<std::ptrdiff_t>(pending_.size());
        const JobType& type = *open_[path_.size()].first;
        for (std::size_t i = 0; i < order_.size(); ++i) {
            if (i > 0 && compare(order_[i - 1], order_[i]) == 0) continue;
            Move move{bound, rng_->uniform(), path_.size(), order_[i]};
            for (const int s : type.scenarios) {
                const Value peak = std::max(peaks_[s], at(move.machine, s) + type.time);
                move.bound = jobs_->combine(
                    move.bound, s, jobs_->objective == Combine::sum ? peak - peaks_[s] : peak);
                move.crowding += static_cast<double>(at(move.machine, s));
            }
            if (move.bound < best_->value) pending_.push_back(move);
        }
        std::sort(pending_.begin() + first, pending_.end(), [](const Move& a, const Move& b) {
            return std::tie(a.bound, a.crowding, a.machine) >
                   std::tie(b.bound, b.crowding, b.machine);
        });
    }

    const TypedJobs* jobs_;
    Rng* rng_;
    TypedSchedule* best_;
    /// The number of scenarios, and so of loads a machine.
    std::size_t width_;
    std::vector<Value> loads_;
    /// For each scenario, a bound on its makespan at this node, and the depth at which it settles.
    std::vector<Value> peaks_;
    std::vector<std::size_t> ends_;
    std::vector<std::size_t> unsettled_;
    /// The machines of the jobs that were dealt out, the other jobs, and their machines so far.
    Assignment dealt_;
    std::vector<std::pair<const JobType*, int>> open_;
    std::vector<int> path_;
    std::vector<Move> pending_;
    /// The machines, sorted by their loads.
    std::vector<int> order_;
    std::vector<Value> key_;
    Visited visited_;
};

}  // namespace

bool search_types(const TypedJobs& jobs, const std::vector<Value>& shares, double work, Rng& rng,
                  const Control& control, TypedSchedule& best) {
    return Search{jobs, shares, rng, best}.run(work, control);
}

}  // namespace reductio::internal
