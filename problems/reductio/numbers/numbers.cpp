#include "reductio/numbers/numbers.hpp"

#include <algorithm>
#include <numeric>
#include <string>
#include <utility>

#include "reductio/kernels/graphs/orders.hpp"
#include "reductio/kernels/packing/amount_checks.hpp"
#include "reductio/verify/generator.hpp"

namespace reductio {
namespace {

void check_limit(Value limit, const std::string& what) {
    if (limit < 0) throw InvalidInstance{what + " is negative"};
    if (limit > max_total) throw Overflow{what + " may reach 2^61 at most"};
}

Shape one_group(const std::vector<Value>& numbers, std::size_t choices = 2) {
    const auto count = static_cast<double>(numbers.size());
    return {count, static_cast<double>(std::max<std::size_t>(choices, 1)), 1, count, count};
}

/// The sum of a random subset, or at times one more.
Value near_a_sum(const std::vector<Value>& numbers, Generator& generator) {
    Value sum = generator.index(2);
    for (const Value number : numbers) sum = checked_add(sum, generator.flip() ? number : 0);
    return sum;
}

}  // namespace

SubsetSum::SubsetSum(std::vector<Value> numbers, Value target)
    : numbers_{std::move(numbers)}, target_{target} {
    internal::check_amounts(numbers_, "number");
    check_limit(target, "the target");
}

bool SubsetSum::evaluate(const Assignment& taken) const {
    return internal::total_taken(numbers_, taken) == target_;
}

Shape SubsetSum::shape() const { return one_group(numbers_); }

SubsetSum SubsetSum::generate(Generator& generator) {
    const std::vector<Value> numbers = generator.numbers(generator.scaled(6));
    return {numbers, generator.flip() ? near_a_sum(numbers, generator) : generator.number()};
}

Partition::Partition(std::vector<Value> numbers) : numbers_{std::move(numbers)} {
    internal::check_amounts(numbers_, "number");
}

bool Partition::evaluate(const Assignment& sides) const {
    return 2 * internal::total_taken(numbers_, sides) ==
           std::reduce(numbers_.begin(), numbers_.end());
}

Shape Partition::shape() const { return one_group(numbers_); }

Partition Partition::generate(Generator& generator) {
    std::vector<Value> numbers = generator.numbers(generator.scaled(5));
    if (generator.flip()) {
        // The number that evens out two random sides, or nearly.
        const Value all = std::accumulate(numbers.begin(), numbers.end(), Value{0}, checked_add);
        numbers.push_back(std::abs(all - 2 * near_a_sum(numbers, generator)));
    }
    return Partition{std::move(numbers)};
}

JobSequencing::JobSequencing(std::vector<Value> times, std::vector<Value> deadlines,
                             std::vector<Value> penalties)
    : times_{std::move(times)}, deadlines_{std::move(deadlines)}, penalties_{std::move(penalties)} {
    if (deadlines_.size() != times_.size() || penalties_.size() != times_.size()) {
        throw InvalidInstance{"there are " + std::to_string(times_.size()) + " times, " +
                              std::to_string(deadlines_.size()) + " deadlines and " +
                              std::to_string(penalties_.size()) + " penalties"};
    }
    internal::check_amounts(times_, "the time of job");
    internal::check_amounts(penalties_, "the penalty of job");
    for (const Value deadline : deadlines_) check_limit(deadline, "a deadline");
}

Assignment JobSequencing::late(const Solution& order) const {
    Assignment late = internal::places_in(order, times_.size());
    Value now = 0;
    for (const int job : order) {
        now += times_[job];
        late[job] = now > deadlines_[job] ? 1 : 0;
    }
    return late;
}

Value JobSequencing::evaluate(const Solution& order) const {
    return internal::total_taken(penalties_, late(order));
}

Shape JobSequencing::shape() const { return one_group(times_, times_.size()); }

JobSequencing JobSequencing::generate(Generator& generator) {
    const std::vector<Value> times = generator.numbers(generator.scaled(5));
    std::vector<Value> deadlines(times.size());
    std::vector<Value> penalties(times.size());
    const Value all = std::accumulate(times.begin(), times.end(), Value{0}, checked_add);
    for (Value& deadline : deadlines) deadline = generator.number(0, all);
    for (Value& penalty : penalties) penalty = generator.number();
    return {times, std::move(deadlines), std::move(penalties)};
}

}  // namespace reductio
