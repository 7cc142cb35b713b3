#include "reductio/kernels/loads/makespan_bound.hpp"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <functional>
#include <numeric>
#include <span>
#include <utility>

#include "reductio/core/arithmetic.hpp"

namespace reductio::internal {
namespace {

class Bounder {
public:
    Bounder(std::vector<Value> times, int machines)
        : machines_{static_cast<std::size_t>(machines)}, times_{std::move(times)} {}

    Value bound(double work) {
        std::erase(times_, 0);
        if (times_.empty()) return 0;
        std::sort(times_.begin(), times_.end(), std::greater{});
        if (times_.size() <= machines_) return times_.front();
        // Every load is a multiple of the common divisor.
        Value unit = times_.back();
        for (std::size_t i = 0; i < times_.size() && unit > 1; ++i)
            unit = std::gcd(unit, times_[i]);
        if (unit > 1) {
            for (Value& time : times_) time /= unit;
        }
        prefix_.assign(times_.size() + 1, 0);
        std::partial_sum(times_.begin(), times_.end(), prefix_.begin() + 1);

        const Value lower = counting_bound();
        const Value upper = longest_first();
        if (lower == upper) return unit * lower;
        if (machines_ > 2 && search(lower, upper, work)) return unit * best_;
        return unit * next_subset_sum(lower, upper, work);
    }

private:
    /// Of the `q * m + r` longest jobs, the `r` machines with the most hold `r * (q + 1)` or more.
    [[nodiscard]] Value counting_bound() const {
        Value bound = times_.front();
        std::size_t rounds = 0;
        std::size_t fuller = 0;
        for (std::size_t jobs = 1; jobs <= times_.size(); ++jobs) {
            if (++fuller > machines_) {
                fuller = 1;
                ++rounds;
            }
            const Value held = prefix_[jobs] - prefix_[jobs - fuller * (rounds + 1)];
            if (held > Wide{bound} * fuller) bound = ceil_div(held, static_cast<Value>(fuller));
        }
        return std::max(bound, ceil_div(prefix_.back(), static_cast<Value>(machines_)));
    }

    /// The makespan of list scheduling.
    Value longest_first() {
        loads_.assign(machines_, 0);
        for (const Value time : times_) {
            std::pop_heap(loads_.begin(), loads_.end(), std::greater{});
            loads_.back() += time;
            std::push_heap(loads_.begin(), loads_.end(), std::greater{});
        }
        return *std::max_element(loads_.begin(), loads_.end());
    }

    /// The least subset sum from `lower` on, given that `upper` is one; `lower` if that costs more
    /// than `work`. On two machines it is the optimum, since `lower` is at least half the total.
    Value next_subset_sum(Value lower, Value upper, double work) {
        const auto jobs = static_cast<double>(times_.size());
        const double by_bits = jobs * (static_cast<double>(upper) / 64 + 4);
        const double by_halves = 16 * std::exp2(std::min(jobs / 2, 64.0));
        if (std::min(by_bits, by_halves) > work) return lower;
        return by_bits < by_halves ? scan_bits(lower, upper) : meet_halves(lower, upper);
    }

    Value scan_bits(Value lower, Value upper) {
        bits_.assign(upper / 64 + 1, 0);
        bits_[0] = 1;
        const auto reached = [&](Value sum) { return (bits_[sum / 64] >> (sum % 64) & 1) != 0; };
        for (std::size_t job = 0; job < times_.size() && !reached(lower); ++job) {
            const Value words = times_[job] / 64;
            const Value shift = times_[job] % 64;
            for (Value i = std::min(prefix_[job + 1], upper) / 64; i > words; --i) {
                bits_[i] |= bits_[i - words] << shift | bits_[i - words - 1] >> 1 >> (63 - shift);
            }
            bits_[words] |= bits_[0] << shift;
        }
        while (!reached(lower)) ++lower;
        return lower;
    }

    /// Horowitz and Sahni: one sweep over the sorted subset sums of the two halves.
    Value meet_halves(Value lower, Value upper) {
        const std::size_t half = times_.size() / 2;
        list_sums(std::span{times_}.first(half), left_);
        list_sums(std::span{times_}.subspan(half), right_);
        std::size_t enough = right_.size();
        for (const Value left : left_) {
            while (enough > 0 && left + right_[enough - 1] >= lower) --enough;
            if (enough < right_.size()) upper = std::min(upper, left + right_[enough]);
        }
        return upper;
    }

    static void list_sums(std::span<const Value> times, std::vector<Value>& sums) {
        sums.assign(1, 0);
        for (const Value time : times) {
            // Merges the list with its shifted self from the back, which needs no second buffer.
            std::size_t without = sums.size();
            std::size_t with = sums.size();
            sums.resize(2 * with);
            while (with > 0) {
                const std::size_t place = without + with - 1;
                const bool plain = without > 0 && sums[without - 1] > sums[with - 1] + time;
                sums[place] = plain ? sums[--without] : sums[--with] + time;
            }
        }
    }

    /// Whether a depth-first search left the optimum in `best_` within `work`.
    bool search(Value lower, Value upper, double work) {
        constexpr std::size_t deepest = 64;
        if (times_.size() > deepest) return false;
        loads_.assign(machines_, 0);
        floor_ = lower;
        best_ = upper;
        nodes_ = static_cast<std::int64_t>(work / static_cast<double>(8 * machines_));
        place(0, 0);
        return best_ == floor_ || nodes_ >= 0;
    }

    void place(std::size_t job, Value makespan) {
        if (job == times_.size()) {
            best_ = makespan;
            return;
        }
        if (--nodes_ < 0) return;
        Wide room = 0;
        for (const Value load : loads_) room += best_ - load > times_.back() ? best_ - 1 - load : 0;
        if (room < prefix_.back() - prefix_[job]) return;
        for (auto machine = loads_.begin(); machine != loads_.end(); ++machine) {
            if (makespan >= best_ || best_ == floor_ || nodes_ < 0) return;
            if (*machine + times_[job] >= best_) continue;
            if (std::find(loads_.begin(), machine, *machine) != machine) continue;
            *machine += times_[job];
            place(job + 1, std::max(makespan, *machine));
            *machine -= times_[job];
        }
    }

    std::size_t machines_;
    std::vector<Value> times_;
    std::vector<Value> prefix_;
    std::vector<Value> loads_;
    std::vector<Value> left_;
    std::vector<Value> right_;
    std::vector<std::uint64_t> bits_;
    Value floor_ = 0;
    Value best_ = 0;
    std::int64_t nodes_ = 0;
};

}  // namespace

Value makespan_bound(std::vector<Value> times, int machines, double work) {
    return Bounder{std::move(times), machines}.bound(work);
}

}  // namespace reductio::internal
