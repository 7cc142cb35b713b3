#include "reductio/vector_scheduling/vector_scheduling.hpp"

#include <algorithm>
#include <limits>
#include <utility>

#include "reductio/core/cpp_text.hpp"
#include "reductio/search/oracle.hpp"
#include "reductio/vector_scheduling/bin_completion.hpp"
#include "reductio/verify/generator.hpp"

namespace reductio {
namespace {

/// Keeps the entries that are not zero.
void drop_zeros(Rows& supports, std::vector<Value>& amounts) {
    Rows kept;
    std::vector<int> row;
    auto amount = amounts.begin();
    for (const auto support : supports) {
        row.clear();
        for (const int dimension : support) {
            if (*amount++ != 0) row.push_back(dimension);
        }
        kept.push_back(row);
    }
    supports = std::move(kept);
    std::erase(amounts, 0);
}

VectorScheduling from_dense(const std::vector<std::vector<Value>>& vectors, int machines) {
    const std::size_t dimensions = vectors.empty() ? 0 : vectors.front().size();
    Rows supports;
    std::vector<Value> amounts;
    std::vector<int> support;
    for (const auto& vector : vectors) {
        if (vector.size() != dimensions) {
            throw InvalidInstance{"job " + std::to_string(supports.size()) + " has " +
                                  std::to_string(vector.size()) + " dimensions, but job 0 has " +
                                  std::to_string(dimensions)};
        }
        support.clear();
        for (std::size_t dimension = 0; dimension < dimensions; ++dimension) {
            if (vector[dimension] == 0) continue;
            support.push_back(static_cast<int>(dimension));
            amounts.push_back(vector[dimension]);
        }
        supports.push_back(support);
    }
    return {dimensions, std::move(supports), std::move(amounts), machines};
}

}  // namespace

VectorScheduling::VectorScheduling(std::size_t dimension_count, Rows supports,
                                   std::vector<Value> amounts, int machines)
    : machines_{machines} {
    constexpr std::size_t most = std::numeric_limits<int>::max();
    if (machines < 1 || machines > max_machines) {
        throw InvalidInstance{"the number of machines must be from 1 to " +
                              std::to_string(max_machines)};
    }
    if (dimension_count > most || supports.size() > most) {
        throw InvalidInstance{"there are more jobs or dimensions than an int can number"};
    }
    if (amounts.size() != supports.entries().size()) {
        throw InvalidInstance{"there are " + std::to_string(amounts.size()) + " amounts for " +
                              std::to_string(supports.entries().size()) + " entries"};
    }
    std::vector<Value> totals(dimension_count);
    std::vector<int> widths(dimension_count);
    int widest = 0;
    auto amount = amounts.begin();
    for (std::size_t job = 0; job < supports.size(); ++job) {
        const auto fault = [job](const std::string& what) {
            return InvalidInstance{"job " + std::to_string(job) + " " + what};
        };
        int previous = -1;
        for (const int dimension : supports[job]) {
            if (dimension < 0 || std::cmp_greater_equal(dimension, dimension_count)) {
                throw fault("names dimension " + std::to_string(dimension) + ", but there are " +
                            std::to_string(dimension_count));
            }
            if (dimension <= previous) throw fault("does not list its dimensions in order");
            if (*amount < 0) throw fault("has a negative amount");
            if (*amount > 0) widest = std::max(widest, ++widths[dimension]);
            totals[dimension] = checked_add(totals[dimension], *amount++);
            previous = dimension;
        }
    }
    if (std::ranges::find(amounts, 0) != amounts.end()) drop_zeros(supports, amounts);
    data_ = std::make_shared<const Data>(
        Data{std::move(supports), std::move(amounts), std::move(totals), widest});
}

VectorScheduling::VectorScheduling(const std::vector<std::vector<Value>>& vectors, int machines)
    : VectorScheduling{from_dense(vectors, machines)} {}

Value VectorScheduling::evaluate(const Assignment& assignment) const {
    check_assignment(assignment, job_count(), machines_);
    // The jobs of each machine as a linked list, so that one row of loads serves all machines.
    std::vector<int> first(machines_, -1);
    std::vector<int> next(job_count());
    for (std::size_t job = 0; job < job_count(); ++job) {
        next[job] = std::exchange(first[assignment[job]], static_cast<int>(job));
    }
    std::vector<Value> loads(dimension_count());
    Value largest = 0;
    for (const int head : first) {
        for (int job = head; job >= 0; job = next[job]) {
            auto amount = amounts(job).begin();
            for (const int dimension : supports()[job]) {
                largest = std::max(largest, loads[dimension] += *amount++);
            }
        }
        for (int job = head; job >= 0; job = next[job]) {
            for (const int dimension : supports()[job]) loads[dimension] = 0;
        }
    }
    return largest;
}

Shape VectorScheduling::shape() const {
    return {static_cast<double>(job_count()), static_cast<double>(machines_),
            static_cast<double>(dimension_count()), static_cast<double>(amounts().size()),
            static_cast<double>(data_->widest)};
}

std::optional<Assignment> VectorScheduling::find_optimum() const {
    if (shape().items > 24) throw NotApplicable{"find_optimum", "there are too many items"};
    return quick_optimum(BinCompletion{}, *this);
}

std::string VectorScheduling::to_cpp() const {
    return cpp_text("VectorScheduling", dimension_count(), supports(), amounts(), machines_);
}

VectorScheduling VectorScheduling::generate(Generator& generator) {
    const int jobs = generator.size() > 0 ? generator.items(0, 0) : 0;
    const auto few_or_many = [&] {
        const bool many = generator.size() > 0 && generator.index(3) == 2;
        return generator.count(1, many ? std::min(generator.size(), 70) : 4);
    };
    const int machines = few_or_many();
    const int dimensions = few_or_many();
    const auto vectors =
        generator.list(jobs, generator.size() > 0 ? jobs : std::min(7, 9 - machines), [&] {
            std::vector<Value> vector(dimensions);
            for (Value& amount : vector) amount = generator.number();
            return vector;
        });
    return {vectors, machines};
}

}  // namespace reductio
