#pragma once

#include <algorithm>
#include <cstddef>
#include <span>
#include <vector>

#include "reductio/core/space.hpp"
#include "reductio/kernels/loads/amounts.hpp"

namespace reductio::internal {

/// The load of every machine in every dimension, in memory linear in the instance. A dimension
/// with fewer jobs than half the machines has only one cell a job, and lends them to the machines
/// that it uses; the others have one cell a machine.
class LoadTable {
public:
    struct Cell {
        Value load = 0;
        /// For the searcher to use.
        float weight = 1;
        int machine = 0;
    };

    /// All loads are 0.
    LoadTable(const Amounts& by_dimension, int machines)
        : machines_{static_cast<std::size_t>(machines)}, starts_(by_dimension.size() + 1) {
        for (std::size_t dimension = 0; dimension < by_dimension.size(); ++dimension) {
            const std::size_t jobs = by_dimension.columns(dimension).size();
            starts_[dimension + 1] = starts_[dimension] + (2 * jobs < machines_ ? jobs : machines_);
        }
        cells_.resize(starts_.back());
        for (std::size_t dimension = 0; dimension < by_dimension.size(); ++dimension) {
            int machine = 0;
            for (Cell& cell : row(dimension)) cell.machine = machine++;
        }
    }

    /// The loads of an assignment. Going by dimension writes the table in order.
    LoadTable(const Amounts& by_dimension, int machines, const Assignment& assignment)
        : LoadTable{by_dimension, machines} {
        std::vector<int> places;
        for (std::size_t dimension = 0; dimension < by_dimension.size(); ++dimension) {
            // Reading the machines first lets their cache misses overlap.
            const auto jobs = by_dimension.columns(dimension);
            places.resize(jobs.size());
            std::ranges::transform(jobs, places.begin(), [&](int job) { return assignment[job]; });
            auto amount = by_dimension.values(dimension).begin();
            for (const int machine : places) claim(dimension, machine).load += *amount++;
        }
    }

    [[nodiscard]] std::span<Cell> cells() { return cells_; }
    [[nodiscard]] std::size_t index(const Cell& cell) const { return &cell - cells_.data(); }

    /// No two of these have the same machine, and any machine without one has no load.
    [[nodiscard]] std::span<Cell> row(std::size_t dimension) {
        return cells().subspan(starts_[dimension], starts_[dimension + 1] - starts_[dimension]);
    }

    /// Includes the cells of the machines `first .. first + count - 1`.
    [[nodiscard]] std::span<Cell> row(std::size_t dimension, int first, int count) {
        const auto all = row(dimension);
        return all.size() == machines_ ? all.subspan(first, count) : all;
    }

    /// The cell of a machine. Where it has none, one is taken from a machine without load, so some
    /// job of the dimension must be unplaced or share its machine.
    [[nodiscard]] Cell& claim(std::size_t dimension, int machine) {
        if (Cell* const cell = find(dimension, machine)) return *cell;
        Cell& idle = *std::ranges::find(row(dimension), 0, &Cell::load);
        idle.machine = machine;
        return idle;
    }

    /// Null only if the machine has no load.
    [[nodiscard]] Cell* find(std::size_t dimension, int machine) {
        const auto all = row(dimension);
        if (all.size() == machines_) return &all[machine];
        const auto cell = std::ranges::find(all, machine, &Cell::machine);
        return cell == all.end() ? nullptr : &*cell;
    }

    /// Asks for the rows of a job that is soon to be placed.
    void prefetch(const Amounts& by_job, std::size_t job) const {
        for (const int dimension : by_job.columns(job)) {
            __builtin_prefetch(cells_.data() + starts_[dimension]);
        }
    }

    /// Places a job that is on no machine.
    void add(const Amounts& by_job, std::size_t job, int machine) {
        auto amount = by_job.values(job).begin();
        for (const int dimension : by_job.columns(job)) claim(dimension, machine).load += *amount++;
    }

    [[nodiscard]] Value largest() const {
        return cells_.empty() ? 0 : std::ranges::max(cells_, {}, &Cell::load).load;
    }

private:
    std::size_t machines_;
    std::vector<std::size_t> starts_;
    std::vector<Cell> cells_;
};

}  // namespace reductio::internal
