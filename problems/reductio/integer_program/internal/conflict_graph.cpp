#include "reductio/integer_program/internal/conflict_graph.hpp"

#include <algorithm>
#include <cstdlib>
#include <functional>
#include <numeric>
#include <utility>

namespace reductio::internal::integer {
namespace {

Constraint at_most_one(std::span<const int> literals) {
    Constraint row{.limit = 1};
    for (const int literal : literals) {
        row.terms.push_back({literal / 2, literal % 2 == 0 ? 1 : -1});
        row.limit -= literal % 2;
    }
    return row;
}

}  // namespace

ConflictGraph::ConflictGraph(const IntegerProgram& program, Allowance& allowance)
    : program_{program}, stamps_(2 * program.variables().size()), shared_(stamps_.size()) {
    for (int row = 0; const Constraint& constraint : program.constraints()) {
        if (!allowance.spend(20 + 3 * static_cast<double>(constraint.terms.size()))) break;
        for (const Value sign : signs_of(constraint.relation)) add_cliques(constraint, sign, row);
        ++row;
    }
    holders_ = cliques_.transposed(stamps_.size());
    members_.resize(cliques_.size());
}

/// The binaries that take more than half of the slack exclude each other, and perhaps one more. The
/// heaviest may exclude lighter ones too, as a closed facility does each of its customers.
void ConflictGraph::add_cliques(const Constraint& constraint, Value sign, int row) {
    Value slack = sign * constraint.limit;
    for (const auto [i, coefficient] : constraint.terms) {
        const Variable& variable = program_.variables()[i];
        slack -= sign * coefficient * (sign * coefficient > 0 ? variable.lower : variable.upper);
    }
    if (slack < 0) return;
    std::vector<int>& clique = candidates_;
    clique.clear();
    Value lightest = max_total;
    std::pair<Value, int> heaviest{0, 0};
    std::pair<Value, int> next{0, 0};
    std::vector<std::pair<Value, int>> light;
    for (const auto [i, coefficient] : constraint.terms) {
        if (program_.variables()[i].lower != 0 || program_.variables()[i].upper != 1) continue;
        const Value weight = std::abs(coefficient);
        const int literal = 2 * i + (sign * coefficient > 0 ? 0 : 1);
        if (2 * weight <= slack) {
            next = std::max(next, {weight, literal});
            light.emplace_back(weight, literal);
            continue;
        }
        clique.push_back(literal);
        lightest = std::min(lightest, weight);
        heaviest = std::max(heaviest, {weight, literal});
    }
    if (clique.empty()) return;
    if (next.first > 0 && lightest + next.first > slack) clique.push_back(next.second);
    if (clique.size() >= 2) {
        cliques_.push_back(clique);
        const bool whole = constraint.relation != Relation::equal &&
                           clique.size() == constraint.terms.size() && heaviest.first <= slack;
        rows_.push_back(whole ? row : -1);
    }
    for (const auto& [weight, literal] : light) {
        if (heaviest.first + weight <= slack || literal == clique.back()) continue;
        cliques_.push_back({heaviest.second, literal});
        rows_.push_back(-1);
    }
}

void ConflictGraph::keep_neighbours(int literal, bool first, Allowance& allowance) {
    if (++stamp_ == 0) {
        std::ranges::fill(stamps_, 0);
        stamp_ = 1;
    }
    for (const int clique : holders_[literal]) {
        if (!allowance.spend(3 + static_cast<double>(cliques_[clique].size()))) break;
        for (const int other : cliques_[clique]) {
            if (other == literal) continue;
            if (std::exchange(stamps_[other], stamp_) != stamp_ && first) {
                candidates_.push_back(other);
                shared_[other] = 0;
            }
            shared_[other] = std::min(shared_[other] + (rows_[clique] >= 0 ? 1 : 0), 1 << 30);
        }
    }
    allowance.spend(static_cast<double>(candidates_.size()));
    std::erase_if(candidates_, [&](int other) { return stamps_[other] != stamp_; });
}

template <class Worth>
void ConflictGraph::grow(std::vector<int>& clique, const Worth& worth, Allowance& allowance) {
    candidates_.clear();
    for (std::size_t i = 0; i < clique.size(); ++i) {
        keep_neighbours(clique[i], i == 0, allowance);
        if (candidates_.empty()) return;
        if (i + 1 == clique.size()) clique.push_back(std::ranges::max(candidates_, {}, worth));
    }
}

void ConflictGraph::drop_subsets(std::span<const int> clique, std::vector<bool>& needless) {
    for (const int literal : clique) {
        for (const int other : holders_[literal]) {
            if (std::cmp_equal(++members_[other], cliques_[other].size()) && rows_[other] >= 0) {
                needless[std::exchange(rows_[other], -1)] = true;
            }
        }
    }
    for (const int literal : clique) {
        for (const int other : holders_[literal]) members_[other] = 0;
    }
}

IntegerProgram ConflictGraph::merged(Allowance& allowance) {
    // Trying a clique costs the square of its size, and long ones seldom grow.
    constexpr std::size_t longest = 100;
    const auto& constraints = program_.constraints();
    std::vector<int> order;
    for (int clique = 0; std::cmp_less(clique, cliques_.size()); ++clique) {
        if (rows_[clique] >= 0 && cliques_[clique].size() <= longest) order.push_back(clique);
    }
    const auto longer = [&](int a, int b) { return cliques_[a].size() > cliques_[b].size(); };
    sort_within(order, longer, allowance);

    std::vector<Constraint> rows;
    std::vector<bool> needless(constraints.size());
    std::vector<int> clique;
    for (const int first : order) {
        if (allowance.over()) break;
        if (rows_[first] < 0) continue;
        clique.assign(cliques_[first].begin(), cliques_[first].end());
        grow(clique, [&](int literal) { return shared_[literal]; }, allowance);
        if (clique.size() == cliques_[first].size()) continue;
        drop_subsets(clique, needless);
        rows.push_back(at_most_one(clique));
    }
    if (rows.empty()) return program_;
    for (std::size_t i = 0; i < constraints.size(); ++i) {
        if (!needless[i]) rows.push_back(constraints[i]);
    }
    return {program_.variables(), std::move(rows)};
}

std::vector<Constraint> ConflictGraph::violated(std::span<const double> point, Rng& rng,
                                                Allowance& allowance) {
    constexpr int tries = 4;
    const auto share = [&](int literal) {
        return literal % 2 == 0 ? point[literal / 2] : 1 - point[literal / 2];
    };
    std::vector<int> seeds;
    for (int literal = 0; std::cmp_less(literal, stamps_.size()); ++literal) {
        if (holders_[literal].size() > 1 && share(literal) > 0.01 && share(literal) < 0.99) {
            seeds.push_back(literal);
        }
    }
    rng.shuffle(seeds);
    std::vector<std::vector<int>> found;
    for (int round = 0; round < tries; ++round) {
        for (const int seed : seeds) {
            if (allowance.over()) break;
            std::vector<int> clique{seed};
            const double noise = 0.01 + 0.2 * round;
            grow(
                clique, [&](int literal) { return share(literal) + noise * rng.uniform(); },
                allowance);
            double sum = 0;
            for (const int literal : clique) sum += share(literal);
            if (sum < 1.01) continue;
            std::ranges::sort(clique);
            found.push_back(std::move(clique));
        }
    }
    std::ranges::sort(found);
    found.erase(std::ranges::unique(found).begin(), found.end());
    std::vector<Constraint> rows;
    rows.reserve(found.size());
    for (const auto& clique : found) rows.push_back(at_most_one(clique));
    return rows;
}

}  // namespace reductio::internal::integer
