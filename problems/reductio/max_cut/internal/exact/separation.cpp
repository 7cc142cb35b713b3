#include "reductio/max_cut/internal/exact/separation.hpp"

#include <algorithm>
#include <cmath>
#include <functional>
#include <tuple>

namespace reductio::internal::exact {
namespace {

constexpr float least_violation = 0.02F;
/// Local searches for each inequality that is asked for.
constexpr std::size_t searches_each = 4;

float sign_of(Literal literal) { return (literal & 1) != 0 ? -1 : 1; }

/// The literal of `vertex` that shortens a sum whose dot product with it is `product`.
Literal against(int vertex, float product) {
    return static_cast<Literal>((2 * vertex) + (product > 0 ? 1 : 0));
}

/// A sum of vectors, to be made as short as possible by exchanging its terms.
class ShortSum {
public:
    explicit ShortSum(const Gram& gram)
        : gram_{&gram}, products_(gram.stride()), free_(gram.stride()) {
        std::fill_n(free_.begin(), gram.size(), 1);
    }

    void clear() {
        for (const Literal literal : terms_.used()) free_[literal / 2] = 1;
        std::ranges::fill(products_, 0);
        terms_ = {};
        square_ = 0;
    }

    void push(Literal literal) {
        terms_.literals[terms_.size++] = literal;
        add(literal);
        free_[literal / 2] = 0;
    }

    /// Adds the best vertex that is not in the sum yet.
    void push_best() {
        const int best =
            largest_entry(products_.data(), 0, products_.data(), free_.data(), length());
        push(against(std::min(best, gram_->size() - 1), products_[best]));
    }

    void push_random(Rng& rng) {
        const int vertex = rng.below(gram_->size());
        push(against(vertex, products_[vertex]));
    }

    /// Exchanges terms until none of them can be bettered.
    void descend() {
        for (int place = 0, idle = 0; idle < terms_.size; place = (place + 1) % terms_.size) {
            idle = exchange(terms_.literals[place]) ? 1 : idle + 1;
        }
    }

    [[nodiscard]] float violation() const { return 1 - square_; }
    [[nodiscard]] const Hypermetric& terms() const { return terms_; }

private:
    [[nodiscard]] std::size_t length() const { return products_.size(); }

    void add(Literal literal) {
        square_ += 1 + (2 * sign_of(literal) * products_[literal / 2]);
        add_scaled(products_.data(), products_.data(), sign_of(literal), gram_->row(literal / 2),
                   length());
    }

    bool exchange(Literal& term) {
        const float sign = sign_of(term);
        const float* own = gram_->row(term / 2);
        const int best = largest_entry(products_.data(), -sign, own, free_.data(), length());
        const float product = products_[best] - (sign * own[best]);
        const float held = 1 - (sign * products_[term / 2]);
        if (free_[best] == 0 || !(std::abs(product) > held + 1e-3F)) return false;
        add(term ^ 1);
        free_[term / 2] = 1;
        term = against(best, product);
        add(term);
        free_[best] = 0;
        return true;
    }

    const Gram* gram_;
    Hypermetric terms_;
    /// The sum's dot product with each vertex.
    AlignedVector<float> products_;
    /// 1 for the vertices that are not in the sum.
    AlignedVector<float> free_;
    float square_ = 0;
};

/// In a candidate, the multiplier holds its merit.
void offer(Hypermetric candidate, float violation, std::vector<Hypermetric>& candidates) {
    if (!(violation > least_violation) || !candidate.normalize()) return;
    candidate.multiplier = violation / std::sqrt(static_cast<float>(candidate.size));
    candidates.push_back(candidate);
}

void complete_pairs(const Gram& gram, Rng& rng, std::vector<Hypermetric>& candidates) {
    AlignedVector<float> all(gram.stride(), 1);
    // Each triangle can be found from three pairs, so large graphs make do with a sample.
    const int step = std::max(2, gram.size() / 64);
    for (int u = 0; u < gram.size(); ++u) {
        const float* first = gram.row(u);
        for (int v = rng.below(step); v < u; v += step) {
            for (const int opposite : {0, 1}) {
                const auto second = static_cast<Literal>((2 * v) + opposite);
                const float sign = sign_of(second);
                const int w = largest_entry(first, sign, gram.row(v), all.data(), all.size());
                const float product = first[w] + (sign * gram.row(v)[w]);
                if (w >= gram.size()) continue;
                offer({3, {static_cast<Literal>(2 * u), second, against(w, product)}},
                      2 * (std::abs(product) - 1 - (sign * first[v])), candidates);
            }
        }
    }
}

void vary_held(const Gram& gram, const std::vector<Hypermetric>& held, std::size_t tries, Rng& rng,
               std::vector<Hypermetric>& candidates) {
    ShortSum sum{gram};
    for (std::size_t attempt = 0; attempt < tries; ++attempt) {
        const Hypermetric& parent = held[rng.below(held.size())];
        const bool grow = parent.size + 2 <= std::min(Hypermetric::longest, gram.size()) &&
                          (parent.size == 3 || rng.chance(0.5));
        const int skipped = grow ? -1 : rng.below(int{parent.size});
        sum.clear();
        for (int i = 0; i < parent.size; ++i) {
            if (i != skipped) sum.push(parent.literals[i]);
        }
        sum.push_random(rng);
        if (grow) sum.push_best();
        sum.descend();
        offer(sum.terms(), sum.violation(), candidates);
    }
}

}  // namespace

Gram::Gram(const SdpPoint& point)
    : size_{point.vertices()},
      stride_{(size_ + std::size_t{7}) / 8 * 8},
      entries_(size_ * stride_) {
    for (int u = 0; u < size_; ++u) {
        for (int v = 0; v <= u; ++v) {
            entries_[(u * stride_) + v] = entries_[(v * stride_) + u] =
                inner_product(point.row(u), point.row(v), point.rank);
        }
    }
}

std::vector<Hypermetric> violated_inequalities(const SdpPoint& point, std::size_t most, Rng& rng) {
    const Gram gram{point};
    std::vector<Hypermetric> candidates;
    complete_pairs(gram, rng, candidates);
    if (!point.inequalities.empty() && gram.size() >= 5) {
        vary_held(gram, point.inequalities, searches_each * most, rng, candidates);
    }
    std::ranges::stable_sort(candidates, std::greater{}, &Hypermetric::multiplier);

    const auto key = [](const Hypermetric& h) { return std::tie(h.size, h.literals); };
    std::vector<Hypermetric> chosen;
    for (Hypermetric& candidate : candidates) {
        if (chosen.size() == most) break;
        if (!chosen.empty() && key(chosen.back()) == key(candidate)) continue;
        if (std::ranges::binary_search(point.inequalities, key(candidate), {}, key)) continue;
        candidate.multiplier = 0;
        chosen.push_back(candidate);
    }
    return chosen;
}

}  // namespace reductio::internal::exact
