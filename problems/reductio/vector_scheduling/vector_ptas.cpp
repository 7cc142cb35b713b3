#include "reductio/vector_scheduling/vector_ptas.hpp"

#include <algorithm>
#include <boost/container_hash/hash.hpp>
#include <cmath>
#include <cstdint>
#include <numeric>
#include <optional>
#include <utility>

#include "reductio/core/arithmetic.hpp"
#include "reductio/kernels/loads/load_search.hpp"
#include "reductio/vector_scheduling/internal/coarse_items.hpp"
#include "reductio/vector_scheduling/internal/list_scheduling.hpp"
#include "reductio/vector_scheduling/internal/vector_amounts.hpp"

namespace reductio {
namespace {

using internal::CoarseItems;

constexpr double most_words = 3e7;
constexpr double most_dense_entries = 1e7;
/// The share of the allowed gap that coarsening may use. Below a half, every bisection step gains.
constexpr double error_share = 0.4;

/// What a state costs to store, in words, with the overhead of its table.
double state_words(double machines, double dimensions) { return machines * dimensions + 8; }

/// At most this many states: after each item, no more than the partitions of the items so far, nor
/// than the multisets of all loads but the last, which follows from the others.
double count_states(double items, double machines, double dimensions, double capacity) {
    constexpr double vast = 1e300;
    const double points = std::pow(capacity + 1, dimensions);
    double multisets = 1;
    for (int i = 1; i < machines && multisets < vast; ++i) multisets *= (points + i - 1) / i;
    double partitions = 1;
    for (int i = 2; i <= items && partitions < vast && machines > 1; ++i) {
        partitions *= std::min<double>(i, machines);
    }
    return std::min({vast, 1 + 2 * partitions + items, 1 + items * multisets});
}

/// States of one length, in two arrays so that they are freed at once. Once it holds `most_words`
/// it takes no more, which costs time and never truth.
class StateSet {
public:
    [[nodiscard]] bool contains(std::span<const Value> state) { return slot_of(state) != 0; }

    void insert(std::span<const Value> state) {
        if (static_cast<double>(words_.size()) >= most_words) return;
        words_.insert(words_.end(), state.begin(), state.end());
        std::size_t first = words_.size() - state.size();
        if (2 * words_.size() > slots_.size() * state.size()) {
            slots_.assign(2 * slots_.size(), 0);
            first = 0;
        }
        for (; first < words_.size(); first += state.size()) {
            slot_of(std::span{words_}.subspan(first, state.size())) = first + 1;
        }
    }

private:
    std::uint32_t& slot_of(std::span<const Value> state) {
        for (auto at = boost::hash_range(state.begin(), state.end());; ++at) {
            std::uint32_t& slot = slots_[at & (slots_.size() - 1)];
            if (slot == 0 || std::equal(state.begin(), state.end(), &words_[slot - 1])) return slot;
        }
    }

    std::vector<Value> words_;
    /// Where a state begins, counted from 1. Their number is a power of two.
    std::vector<std::uint32_t> slots_ = std::vector<std::uint32_t>(16);
};

/// The dynamic program, evaluated depth first. A state is the number of items placed and the sorted
/// loads, and each state that has no completion is stored and never expanded again.
class RoundedPacker {
public:
    enum class Result { packed, impossible, unfinished };

    RoundedPacker(const CoarseItems& items, int machines)
        : items_{items},
          order_(machines),
          machine_of_(items.size()),
          totals_(items.dimensions),
          least_{items.amounts} {
        for (std::size_t i = least_.size(); i-- > 0;) {
            totals_[i % items.dimensions] += items.amounts[i];
            if (i + items.dimensions < least_.size()) {
                least_[i] = std::min(least_[i], least_[i + items.dimensions]);
            }
        }
    }

    /// Takes the states that it visits off `words`, and gives up when none are left.
    Result pack(Value capacity, double& words, const Control& control) {
        capacity_ = capacity;
        loads_.assign(order_.size() * items_.dimensions, 0);
        dead_ = {};
        // The machines still to try for each placed item, each item's behind a marker.
        std::vector<int> untried;
        constexpr int marker = -1;
        for (std::size_t item = 0; item < items_.size(); ++item) {
            words -= state_words(order_.size(), items_.dimensions);
            if (words < 0 || control.stopped()) return Result::unfinished;
            untried.push_back(marker);
            if (!wastes_too_much(item) && !dead_.contains(state(item))) offer(item, untried);
            if (untried.back() == marker) {
                do {
                    untried.pop_back();
                    if (item-- == 0) return Result::impossible;
                    shift(item, -1);
                    if (untried.back() == marker) dead_.insert(state(item));
                } while (untried.back() == marker);
            }
            machine_of_[item] = untried.back();
            untried.pop_back();
            shift(item, 1);
        }
        return Result::packed;
    }

    /// The jobs' machines in the last packing.
    [[nodiscard]] Assignment assignment() const {
        Assignment jobs;
        for (const int item : items_.item_of_job) jobs.push_back(machine_of_[item]);
        return jobs;
    }

private:
    [[nodiscard]] std::span<Value> load(std::size_t machine) {
        return std::span{loads_}.subspan(machine * items_.dimensions, items_.dimensions);
    }

    void shift(std::size_t item, Value sign) {
        auto amount = items_[item].begin();
        for (Value& sum : load(machine_of_[item])) sum += sign * *amount++;
    }

    /// Also sorts `order_`.
    const std::vector<Value>& state(std::size_t item) {
        std::iota(order_.begin(), order_.end(), 0);
        std::ranges::stable_sort(order_, [&](int a, int b) {
            return std::ranges::lexicographical_compare(load(a), load(b));
        });
        state_.assign(1, static_cast<Value>(item));
        for (const int machine : order_) {
            state_.insert(state_.end(), load(machine).begin(), load(machine).end());
        }
        return state_;
    }

    [[nodiscard]] bool fits(std::span<const Value> amounts, std::size_t machine) {
        return std::ranges::equal(amounts, load(machine), [&](Value amount, Value sum) {
            return sum + amount <= capacity_;
        });
    }

    /// Whether the machines that can take no further item leave too little room on the others.
    bool wastes_too_much(std::size_t item) {
        const auto least = std::span{least_}.subspan(item * items_.dimensions, items_.dimensions);
        room_.assign(items_.dimensions, 0);
        for (std::size_t machine = 0; machine < order_.size(); ++machine) {
            const bool open = fits(least, machine);
            for (std::size_t k = 0; k < room_.size(); ++k) {
                room_[k] += open ? capacity_ : load(machine)[k];
            }
        }
        return !std::ranges::equal(room_, totals_, std::greater_equal{});
    }

    /// One machine of each load that has room for `item`; the fullest is tried first.
    void offer(std::size_t item, std::vector<int>& untried) {
        for (std::size_t i = 0; i < order_.size(); ++i) {
            const bool repeat = i > 0 && std::ranges::equal(load(order_[i]), load(order_[i - 1]));
            if (!repeat && fits(items_[item], order_[i])) untried.push_back(order_[i]);
        }
    }

    const CoarseItems& items_;
    Value capacity_ = 0;
    std::vector<int> order_;
    std::vector<int> machine_of_;
    std::vector<Value> totals_;
    /// For each item, the least amounts of it and all after it.
    std::vector<Value> least_;
    std::vector<Value> loads_;
    std::vector<Value> state_;
    std::vector<Wide> room_;
    StateSet dead_;
};

/// `factor * bound`, rounded down in spite of the arithmetic.
Value part_of(Value bound, double factor) {
    return static_cast<Value>(static_cast<double>(bound) * std::min(factor, 1.0) * (1 - 1e-15));
}

/// A schedule and a bound, which search and the dynamic program bring together in turns.
class Scheme {
public:
    /// `1 + epsilon` may round down, and the promise is kept as it is stated.
    Scheme(const VectorScheduling& instance, const Context<VectorScheduling>& context)
        : instance_{instance},
          context_{context, std::nullopt, context.listener},
          epsilon_{std::min(context.epsilon, (1 + context.epsilon) - 1)},
          bound_{internal::volume_bound(instance)},
          best_{internal::list_schedule(instance), 0} {
        best_.value = instance.evaluate(best_.machines);
    }

    Outcome<VectorScheduling> run() {
        if (!over()) close_gap();
        Outcome<VectorScheduling> outcome{.solution = std::move(best_.machines), .bound = bound_};
        if (best_.value <= good_enough(bound_)) outcome.guarantee = Guarantee{1 + context_.epsilon};
        return outcome;
    }

private:
    [[nodiscard]] Value good_enough(Value bound) const { return bound + part_of(bound, epsilon_); }
    [[nodiscard]] bool over() const {
        return best_.value <= good_enough(bound_) || context_.stopped();
    }

    void close_gap() {
        const auto workload = internal::workload_of(internal::by_dimension(instance_),
                                                    instance_.machines(), context_);
        bound_ = std::max(bound_, workload.bound);
        if (over()) return;
        search(workload, Effort::quick);
        if (over()) return;

        const Value error = part_of(part_of(bound_, epsilon_), error_share);
        const CoarseItems items = internal::coarsen(instance_, best_.value, error);
        const int machines = std::min(instance_.machines(), static_cast<int>(items.size()));
        const auto dimensions = static_cast<double>(items.dimensions);
        const double states = count_states(static_cast<double>(items.size()), machines, dimensions,
                                           static_cast<double>(items.capacity(best_.value)));
        const bool affordable = states * state_words(machines, dimensions) <= most_words;
        RoundedPacker packer{items, machines};
        bisect(items, packer, affordable ? HUGE_VAL : most_words / 10);
        for (double words = most_words; !over(); words *= 2) {
            if (context_.effort < (words > most_words ? Effort::unlimited : Effort::standard)) {
                throw NotApplicable{std::string{VectorPtas::name},
                                    "its dynamic program may need " + count_text(states) +
                                        " states; try a time limit, a larger epsilon, or "
                                        "vector-potential"};
            }
            search(workload, Effort::standard);
            bisect(items, packer, words);
        }
    }

    void search(const internal::Workload& workload, Effort effort) {
        if (workload.machines < instance_.machines()) return;
        internal::improve(workload, context_, effort, good_enough(bound_), best_);
        ++context_.seed;
    }

    void bisect(const CoarseItems& items, RoundedPacker& packer, double words) {
        while (!over()) {
            // A load is easier to rule out the lower it is, so ask for no more than is needed.
            Value guess = std::midpoint(bound_, best_.value);
            const auto needed =
                static_cast<Value>(static_cast<double>(best_.value) / (1 + epsilon_));
            if (needed >= bound_ && best_.value <= good_enough(needed + 1)) {
                guess = std::min(guess, needed);
            }
            const auto result = packer.pack(items.capacity(guess), words, context_);
            if (result == RoundedPacker::Result::unfinished) return;
            if (result == RoundedPacker::Result::impossible) {
                bound_ = guess + 1;
            } else {
                best_.machines = packer.assignment();
                best_.value = instance_.evaluate(best_.machines);
            }
        }
    }

    VectorScheduling instance_;
    Context<internal::LargestLoad> context_;
    double epsilon_;
    Value bound_;
    internal::LoadSchedule best_;
};

}  // namespace

Refusal VectorPtas::refusal(const Shape& shape) const {
    if (shape.items * shape.groups <= most_dense_entries) return std::nullopt;
    return count_text(shape.items) + " jobs in " + count_text(shape.groups) +
           " dimensions are too many for a scheme that is doubly exponential in the dimension; "
           "vector-potential takes any size";
}

Forecast VectorPtas::forecast(const Shape& shape) const {
    const double epsilon = Control{}.epsilon;
    const double machines = std::min(shape.choices, shape.items);
    const double steps = 2 * shape.items / std::max(machines, 1.0) / (error_share * epsilon);
    const double states = count_states(shape.items, machines, shape.groups, steps);
    return {.seconds = 2e-8 * states * state_words(machines, shape.groups),
            .guarantee = Guarantee{1 + epsilon}};
}

Outcome<VectorScheduling> VectorPtas::run(const Problem& instance,
                                          const Context<Problem>& context) const {
    return Scheme{instance, context}.run();
}

}  // namespace reductio
