#include "reductio/kernels/semidefinite/graph_cholesky.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numeric>
#include <utility>

#include "reductio/kernels/semidefinite/dense_cholesky.hpp"
#include "reductio/kernels/semidefinite/fill_order.hpp"

namespace reductio::internal {
namespace {

constexpr double max_bytes = 600e6;
/// Ordering takes about 40 bytes a slot.
constexpr std::size_t max_ordered_slots = 6'000'000;
constexpr double never = std::numeric_limits<double>::infinity();

double dense_bytes(double size) { return 4 * size * size; }
double dense_seconds(double size) { return size * size * (size * 1.2e-11 + 3e-9); }
double sparse_seconds(double count) { return count * (count * 4e-10 + 1.5e-8); }

}  // namespace

GraphCholesky::GraphCholesky(const WeightedGraph& graph)
    : graph_{&graph},
      longest_row_{graph.size()},
      seconds_{dense_bytes(graph.size()) > max_bytes ? never : dense_seconds(graph.size())} {}

std::optional<GraphCholesky> GraphCholesky::plan(const WeightedGraph& graph, double seconds,
                                                 const Control& control) {
    GraphCholesky plan{graph};
    const bool worth_ordering = graph.size() > 64 && graph.slots() <= max_ordered_slots;
    auto order =
        worth_ordering ? fill_order(graph, std::min(seconds, plan.seconds_)) : std::nullopt;
    if (order) {
        plan.reorder(std::move(*order));
        if (!plan.analyze(seconds, control)) return std::nullopt;
        return plan;
    }
    if (plan.seconds_ > seconds || plan.seconds_ == never) return std::nullopt;
    std::vector<int> natural(graph.size());
    std::iota(natural.begin(), natural.end(), 0);
    plan.reorder(std::move(natural));
    return plan;
}

void GraphCholesky::reorder(std::vector<int> order) {
    order_ = std::move(order);
    place_.resize(order_.size());
    for (int place = 0; place < graph_->size(); ++place) place_[order_[place]] = place;
}

std::vector<int> GraphCholesky::elimination_tree() const {
    const int size = graph_->size();
    std::vector<int> parent(size, size);
    std::vector<int> ancestor(size, size);
    for (int row = 0; row < size; ++row) {
        for (const int u : graph_->around(order_[row])) {
            for (int column = place_[u]; column < row;) {
                if (ancestor[column] == size) parent[column] = row;
                column = std::exchange(ancestor[column], row);
            }
        }
    }
    return parent;
}

/// Visits each column before `end` in which the factor has an entry of `row`.
template <class Visit>
void GraphCholesky::walk_row(int row, int end, const std::vector<int>& parent,
                             std::vector<int>& seen_in, Visit visit) const {
    for (const int u : graph_->around(order_[row])) {
        for (int column = place_[u]; column < end && seen_in[column] != row;
             column = parent[column]) {
            seen_in[column] = row;
            visit(column);
        }
    }
}

void GraphCholesky::choose_split(const std::vector<int>& counts) {
    double seconds = 0;
    double bytes = 0;
    for (int split = 1; split <= graph_->size(); ++split) {
        seconds += sparse_seconds(counts[split - 1]);
        bytes += 12.0 * counts[split - 1];
        const double rest = graph_->size() - split;
        if (bytes + dense_bytes(rest) <= max_bytes && seconds + dense_seconds(rest) < seconds_) {
            seconds_ = seconds + dense_seconds(rest);
            sparse_size_ = split;
        }
    }
}

bool GraphCholesky::analyze(double seconds, const Control& control) {
    const int size = graph_->size();
    const std::vector<int> parent = elimination_tree();
    std::vector<int> counts(size);
    std::vector<int> seen_in(size, -1);
    double entries = 0;
    double products = 0;
    int longest = 0;
    for (int row = 0; row < size; ++row) {
        int length = 0;
        std::int64_t above = 0;
        walk_row(row, row, parent, seen_in, [&](int column) {
            above += counts[column]++;
            ++length;
        });
        longest = std::max(longest, length);
        entries += length;
        products += static_cast<double>(above);
        // No split is cheaper than this, so a hopeless count ends early.
        if (8 * entries > max_bytes || products * 7e-11 > seconds) return false;
        if (row % 256 == 0 && control.stopped()) return false;
    }
    choose_split(counts);
    if (seconds_ > seconds || seconds_ == never) return false;
    longest_row_ = std::min(size, longest + dense_size());

    for (int column = 0; column < sparse_size_; ++column) {
        starts_.push_back(starts_.back() + counts[column]);
    }
    rows_.resize(starts_.back());
    std::vector<std::size_t> next = starts_;
    std::ranges::fill(seen_in, -1);
    for (int row = 0; row < size; ++row) {
        walk_row(row, std::min(row, sparse_size_), parent, seen_in,
                 [&](int column) { rows_[next[column]++] = row; });
    }
    return true;
}

bool GraphCholesky::succeeds(std::span<const double> diagonal, const Control& control) const {
    const int size = graph_->size();
    std::vector<double> factor(rows_.size());
    std::vector<double> work(size);
    DenseCholesky dense(dense_size());

    // Left-looking: a finished column waits in the list of the next row in which it has an entry.
    std::vector<std::size_t> cursor = starts_;
    std::vector<int> first_waiting(size, -1);
    std::vector<int> next_waiting(sparse_size_);
    const auto enlist = [&](int column) {
        if (cursor[column] == starts_[column + 1]) return;
        next_waiting[column] = std::exchange(first_waiting[rows_[cursor[column]]], column);
    };

    for (int column = 0; column < size; ++column) {
        if (column % 64 == 63 && control.stopped()) return false;
        const int v = order_[column];
        work[column] = diagonal[v];
        for (std::size_t s = graph_->offsets[v]; s < graph_->offsets[v + 1]; ++s) {
            const int row = place_[graph_->neighbors[s]];
            if (row > column) work[row] = static_cast<double>(graph_->weights[s]);
        }
        for (int earlier = first_waiting[column]; earlier >= 0;) {
            const std::size_t top = cursor[earlier]++;
            const double multiple = factor[top];
            for (std::size_t e = top; e < starts_[earlier + 1]; ++e) {
                work[rows_[e]] -= multiple * factor[e];
            }
            enlist(std::exchange(earlier, next_waiting[earlier]));
        }
        if (column >= sparse_size_) {
            for (int row = column; row < size; ++row) {
                dense.at(row - sparse_size_, column - sparse_size_) = std::exchange(work[row], 0);
            }
            continue;
        }
        if (!(work[column] > 0)) return false;
        const double pivot = std::sqrt(work[column]);
        for (std::size_t e = starts_[column]; e < starts_[column + 1]; ++e) {
            factor[e] = std::exchange(work[rows_[e]], 0) / pivot;
        }
        enlist(column);
    }
    return dense.factor(control);
}

}  // namespace reductio::internal
