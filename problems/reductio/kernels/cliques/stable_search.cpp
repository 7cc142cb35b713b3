#include "reductio/kernels/cliques/stable_search.hpp"

#include <algorithm>
#include <bit>
#include <numeric>
#include <ranges>
#include <utility>

namespace reductio::internal {
namespace {

using Word = std::uint64_t;

void add(Word* bits, unsigned v) { bits[v / 64] |= Word{1} << (v % 64); }
void drop(Word* bits, unsigned v) { bits[v / 64] &= ~(Word{1} << (v % 64)); }
int lowest(std::size_t index, Word word) {
    return static_cast<int>(64 * index) + std::countr_zero(word);
}

/// `visit` may drop the vertex that it is given.
template <class Visit>
void for_each_bit(const Word* bits, std::size_t words, const Visit& visit) {
    for (std::size_t i = 0; i < words; ++i) {
        for (Word word = bits[i]; word != 0; word &= word - 1) visit(lowest(i, word));
    }
}

/// -1 for the empty set.
int highest(const Word* bits, std::size_t words) {
    while (words > 0 && bits[words - 1] == 0) --words;
    return words == 0 ? -1 : static_cast<int>(64 * words) - 1 - std::countl_zero(bits[words - 1]);
}

constexpr int no_vertex = -1;
constexpr int several_vertices = -2;

/// The one vertex that two sets share.
int shared_vertex(const Word* a, const Word* b, std::size_t words) {
    int found = no_vertex;
    for (std::size_t i = 0; i < words; ++i) {
        const Word both = a[i] & b[i];
        if (both == 0) continue;
        if (found != no_vertex || (both & (both - 1)) != 0) return several_vertices;
        found = lowest(i, both);
    }
    return found;
}

}  // namespace

void StableSearch::reset(std::span<const Value> weights, bool all_conflict) {
    const std::size_t size = weights.size();
    words_ = (size / 64) + 1;
    given_weights_.assign(weights.begin(), weights.end());
    given_.assign(size * words_, all_conflict ? ~Word{0} : 0);
    for (std::size_t v = 0; v < size; ++v) {
        row(given_, v)[words_ - 1] &= (Word{1} << (size % 64)) - 1;
        drop(row(given_, v), v);
    }
}

/// The vertex whose conflicts weigh most, less itself, goes last, and so on among the others.
bool StableSearch::reorder(Allowance& allowance) {
    const std::size_t size = given_weights_.size();
    std::vector<Value>& burdens = unpaid_;
    burdens.resize(size);
    for (std::size_t v = 0; v < size; ++v) {
        if (!allowance.spend(size / 2.0)) return false;
        burdens[v] = -given_weights_[v];
        for_each_bit(row(given_, v), words_, [&](int u) { burdens[v] += given_weights_[u]; });
    }
    order_.resize(size);
    std::iota(order_.begin(), order_.end(), 0);
    std::vector<int> places(size);
    for (std::size_t left = size; left > 0; --left) {
        if (!allowance.spend(size)) return false;
        const auto worst = std::ranges::max_element(std::span{order_}.first(left), {},
                                                    [&](int v) { return burdens[v]; });
        const int v = std::exchange(*worst, order_[left - 1]);
        order_[left - 1] = v;
        places[v] = static_cast<int>(left - 1);
        for_each_bit(row(given_, v), words_, [&](int u) { burdens[u] -= given_weights_[v]; });
    }
    conflicts_.assign(given_.size(), 0);
    weights_.resize(size);
    for (std::size_t place = 0; place < size; ++place) {
        if (!allowance.spend(size / 2.0)) return false;
        weights_[place] = given_weights_[order_[place]];
        for_each_bit(row(given_, order_[place]), words_,
                     [&](int u) { add(row(conflicts_, place), places[u]); });
    }
    return true;
}

/// Lays greedy cliques over `uncovered` whose prices add up to `room` at most, and drops each
/// vertex that they pay for in full.
void StableSearch::cover(Value room, Word* uncovered) {
    prices_.clear();
    Word* fitting = scratch_.data();
    const std::size_t span = span_;
    while (room > 0 && highest(uncovered, span) >= 0) {
        Word* clique = row(cliques_, prices_.size());
        std::copy_n(uncovered, span, fitting);
        Value price = room;
        for (std::size_t i = 0; i < span; ++i) {
            clique[i] = 0;
            while (fitting[i] != 0) {
                const int v = lowest(i, fitting[i]);
                clique[i] |= fitting[i] & -fitting[i];
                price = std::min(price, unpaid_[v]);
                const Word* around = row(conflicts_, v);
                for (std::size_t j = i; j < span; ++j) fitting[j] &= around[j];
            }
        }
        for_each_bit(clique, span, [&](int v) {
            unpaid_[v] -= price;
            if (unpaid_[v] == 0) drop(uncovered, v);
        });
        prices_.push_back(price);
        room -= price;
    }
}

/// Supposes that the set holds `vertex` and meets every clique with a price. Returns a clique that
/// it then cannot meet, or -1.
int StableSearch::propagate(int vertex, const Word* candidates) {
    const std::size_t span = span_;
    Word* alive = scratch_.data();
    for (std::size_t i = 0; i < span; ++i) alive[i] = candidates[i] & ~row(conflicts_, vertex)[i];
    units_.clear();
    open_.clear();
    for (int clique = 0; clique < std::ssize(prices_); ++clique) {
        if (prices_[clique] > 0) open_.push_back(clique);
    }
    for (std::size_t before = open_.size() + 1; open_.size() < before;) {
        before = open_.size();
        work_ += static_cast<double>(before * span);
        std::size_t kept = 0;
        for (const int clique : open_) {
            const int last = shared_vertex(row(cliques_, clique), alive, span);
            if (last == no_vertex) return clique;
            if (last == several_vertices) {
                open_[kept++] = clique;
                continue;
            }
            units_.push_back({clique, last});
            const Word* around = row(conflicts_, last);
            for (std::size_t i = 0; i < span; ++i) alive[i] &= ~around[i];
        }
        open_.resize(kept);
    }
    return -1;
}

/// Collects the cliques that `propagate` needed to empty the one that `failed`.
void StableSearch::trace(int vertex, int failed) {
    const std::size_t span = span_;
    const Word* barred = row(conflicts_, vertex);
    Word* unexplained = scratch_.data();
    for (std::size_t i = 0; i < span; ++i) unexplained[i] = row(cliques_, failed)[i] & ~barred[i];
    involved_.assign(1, failed);
    for (const Unit& unit : std::views::reverse(units_)) {
        const Word* around = row(conflicts_, unit.vertex);
        if (shared_vertex(unexplained, around, span) == no_vertex) continue;
        involved_.push_back(unit.clique);
        const Word* clique = row(cliques_, unit.clique);
        for (std::size_t i = 0; i < span; ++i) {
            unexplained[i] = (unexplained[i] & ~around[i]) | (clique[i] & ~barred[i]);
        }
        drop(unexplained, unit.vertex);
    }
}

/// If a set with the vertex misses one of some cliques, a share of their prices pays for it too.
bool StableSearch::absorb(int vertex, const Word* candidates, Allowance& allowance) {
    while (unpaid_[vertex] > 0) {
        const int failed = propagate(vertex, candidates);
        if (!allowance.spend(std::exchange(work_, 0)) || failed < 0) return false;
        trace(vertex, failed);
        Value share = unpaid_[vertex];
        for (const int clique : involved_) share = std::min(share, prices_[clique]);
        for (const int clique : involved_) prices_[clique] -= share;
        unpaid_[vertex] -= share;
    }
    return true;
}

/// No set of the candidates outside `branches` weighs more than `room`.
void StableSearch::choose_branches(const Word* candidates, Value room, Word* branches,
                                   Allowance& allowance) {
    std::copy_n(candidates, words_, branches);
    span_ = (highest(candidates, words_) + 64) / 64;
    std::size_t count = 0;
    for_each_bit(candidates, span_, [&](int v) {
        unpaid_[v] = weights_[v];
        ++count;
    });
    cover(room, branches);
    allowance.spend(static_cast<double>(20 + ((count + (4 * prices_.size())) * (span_ + 2))));
    bool absorbing = true;
    for_each_bit(branches, span_, [&](int v) {
        absorbing = absorbing && absorb(v, candidates, allowance);
        if (absorbing) drop(branches, v);
    });
}

bool StableSearch::run(Value floor, Allowance& allowance, const Improved& improved) {
    if (!reorder(allowance)) return false;
    const std::size_t size = order_.size();
    // Every clique but the last pays for a vertex in full.
    cliques_.resize((size + 1) * words_);
    scratch_.resize(words_);
    stack_.assign(2 * (size + 1) * words_, 0);
    for (std::size_t v = 0; v < size; ++v) {
        if (weights_[v] > 0) add(row(stack_, 0), v);
    }

    std::vector<int> members;
    Value weight = 0;
    for (bool entering = true; !allowance.over();) {
        Word* candidates = row(stack_, 2 * members.size());
        Word* branches = candidates + words_;
        if (entering) {
            if (weight > floor) improved(members, floor = weight);
            choose_branches(candidates, floor - weight, branches, allowance);
        }
        const int v = highest(branches, words_);
        entering = v >= 0;
        if (entering) {
            drop(branches, v);
            drop(candidates, v);
            Word* next = branches + words_;
            for (std::size_t i = 0; i < words_; ++i) {
                next[i] = candidates[i] & ~row(conflicts_, v)[i];
            }
            members.push_back(order_[v]);
            weight += weights_[v];
        } else if (members.empty()) {
            return true;
        } else {
            weight -= given_weights_[members.back()];
            members.pop_back();
        }
    }
    return false;
}

}  // namespace reductio::internal
