#include "reductio/tsp/internal/lin_kernighan.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <deque>
#include <utility>

namespace reductio::internal {
namespace {

/// A tour in an array, with a journal of its reversals.
class ArrayTour {
public:
    ArrayTour(std::vector<int> order, Allowance& allowance)
        : order_{std::move(order)}, positions_(order_.size()), allowance_{allowance} {
        for (int i = 0; i < size(); ++i) positions_[order_[i]] = i;
    }

    [[nodiscard]] int size() const { return static_cast<int>(order_.size()); }
    [[nodiscard]] const std::vector<int>& order() const { return order_; }
    [[nodiscard]] int position(int city) const { return positions_[city]; }
    /// For a position less than one lap out of range.
    [[nodiscard]] int wrapped(int i) const {
        return i + (i < 0 ? size() : 0) - (i >= size() ? size() : 0);
    }
    [[nodiscard]] int at(int i) const { return order_[wrapped(i)]; }

    /// Reverses the path from `first` to `last`, which `before` precedes in either direction.
    void reverse(int before, int first, int last) {
        if (at(position(before) + 1) != first) std::swap(first, last);
        Stretch stretch{position(first), wrapped(position(last) - position(first)) + 1};
        if (2 * stretch.length > size())
            stretch = {wrapped(position(last) + 1), size() - stretch.length};
        journal_.push_back(stretch);
        flip(stretch);
    }

    void commit() { journal_.clear(); }
    void roll_back() {
        for (; !journal_.empty(); journal_.pop_back()) flip(journal_.back());
    }
    /// The order as of the last commit.
    [[nodiscard]] std::vector<int> before() const {
        ArrayTour earlier = *this;
        earlier.roll_back();
        return std::move(earlier.order_);
    }

private:
    struct Stretch {
        int first;
        int length;
    };

    void flip(Stretch stretch) {
        int i = stretch.first;
        int j = wrapped(i + stretch.length - 1);
        for (int left = stretch.length / 2; left > 0; --left) {
            std::swap(order_[i], order_[j]);
            positions_[order_[i]] = i;
            positions_[order_[j]] = j;
            if (++i == size()) i = 0;
            if (--j < 0) j = size() - 1;
        }
        allowance_.spend(0.4 * stretch.length);
    }

    std::vector<int> order_;
    std::vector<int> positions_;
    std::vector<Stretch> journal_;
    Allowance& allowance_;
};

/// Lin and Kernighan's search. Without one edge, the tour is a path from a free head to a fixed
/// tail, and each further exchange reverses a prefix of that path. So a move is a short list of
/// lengths, through which positions are looked up, and the tour changes only for a move that gains.
class Exchanges {
public:
    Exchanges(const CityIndex& index, const Rows& neighbors, ArrayTour& tour, Allowance& allowance)
        : index_{index},
          neighbors_{neighbors},
          tour_{tour},
          allowance_{allowance},
          queued_(tour.size()) {
        lengths_.reserve(neighbors.entries().size());
        for (int city = 0; city < tour.size() && allowance.spend(50); ++city) {
            for (const int other : neighbors[city]) lengths_.push_back(index.distance(city, other));
        }
    }

    void wake(int city) {
        if (std::exchange(queued_[city], 1) == 0) queue_.push_back(city);
    }

    /// Tries each woken city, and returns the gain.
    Value descend() {
        Value total = 0;
        for (; !queue_.empty() && allowance_.spend(20); queue_.pop_front()) {
            const int city = queue_.front();
            queued_[city] = 0;
            if (improve(city, 1) || improve(city, -1)) total += gain_;
        }
        return total;
    }

private:
    static constexpr std::size_t deepest = 25;
    static constexpr std::array<std::size_t, 3> breadths{5, 3, 2};

    /// Where a city stands in the path.
    [[nodiscard]] int rank(int city) const {
        int i = tour_.wrapped((tour_.position(city) - origin_) * direction_);
        for (const int prefix : prefixes_) i = i < prefix ? prefix - 1 - i : i;
        return i;
    }

    /// The city that stands at `i` after the first `count` reversals.
    [[nodiscard]] int city_at(int i, std::size_t count) const {
        while (count-- > 0) i = i < prefixes_[count] ? prefixes_[count] - 1 - i : i;
        return tour_.at(origin_ + (i * direction_));
    }
    [[nodiscard]] int city_at(int i) const { return city_at(i, prefixes_.size()); }

    bool improve(int tail, int direction) {
        tail_ = tail;
        direction_ = direction;
        origin_ = tour_.wrapped(tour_.position(tail) + direction);
        gain_ = 0;
        const int head = tour_.at(origin_);
        const Value credit = index_.distance(tail, head);
        if (!deepen(head, credit) && !move_segment(head, credit)) return false;

        prefixes_ = best_;
        std::vector<std::array<int, 3>> reversals;
        reversals.reserve(best_.size());
        for (std::size_t k = 0; k < best_.size(); ++k) {
            reversals.push_back({city_at(0, k), city_at(best_[k] - 1, k), city_at(best_[k], k)});
        }
        prefixes_.clear();
        for (const auto& cities : reversals) {
            tour_.reverse(tail, cities[0], cities[1]);
            for (const int city : cities) wake(city);
        }
        wake(tail);
        return true;
    }

    /// Calls `visit(other, rank, credit left)` for the neighbours that the credit pays for, until
    /// it returns true.
    template <class Visit>
    bool any_affordable(int city, Value credit, const Visit& visit) {
        std::size_t slot = neighbors_.offset(city);
        for (const int other : neighbors_[city]) {
            const Value left = credit - lengths_[slot++];
            if (left <= gain_) break;
            allowance_.spend(10.0 + prefixes_.size());
            if (visit(other, rank(other), left)) return true;
        }
        return false;
    }

    /// `credit` is what the path is shorter than the tour. Returns whether a gain is known.
    bool deepen(int head, Value credit) {
        if (const Value closed = credit - index_.distance(head, tail_); closed > gain_) {
            gain_ = closed;
            best_ = prefixes_;
        }
        if (added_.size() == deepest) return gain_ > 0;
        struct Option {
            Value credit;
            int joined;
            int freed;
            int prefix;
        };
        const std::size_t breadth =
            prefixes_.size() < breadths.size() ? breadths[prefixes_.size()] : 1;
        std::array<Option, breadths[0] + 1> options;
        std::size_t count = 0;
        any_affordable(head, credit, [&](int joined, int prefix, Value left) {
            if (prefix < 2 || joined == tail_) return false;
            const int freed = city_at(prefix - 1);
            if (std::ranges::find(added_, ends(joined, freed)) != added_.end()) return false;
            options[count] = {left + index_.distance(joined, freed), joined, freed, prefix};
            for (std::size_t i = count; i > 0 && options[i].credit > options[i - 1].credit; --i) {
                std::swap(options[i], options[i - 1]);
            }
            count = std::min(count + 1, breadth);
            return false;
        });
        for (const Option& option : std::span{options}.first(count)) {
            prefixes_.push_back(option.prefix);
            added_.push_back(ends(head, option.joined));
            deepen(option.freed, option.credit);
            prefixes_.pop_back();
            added_.pop_back();
            if (gain_ > 0) break;
        }
        return gain_ > 0;
    }

    /// The other way to begin: close a prefix AB into a cycle, and open it between A and B. The
    /// path then starts with BA, or with both reversed.
    bool move_segment(int head, Value credit) {
        return any_affordable(head, credit, [&](int joined, int last, Value left) {
            if (last < 2 || joined == tail_) return false;
            const int both = last + 1;
            const int freed = city_at(both);
            left += index_.distance(joined, freed);
            return any_affordable(freed, left, [&](int inner, int i, Value rest) {
                for (const int a : {i + 1, i}) {
                    if (a < 1 || a >= both || i >= last) continue;
                    const int next_head = city_at(a == i ? a - 1 : a);
                    prefixes_ = {a, both, both - a};
                    if (a == i) prefixes_.push_back(both);
                    added_ = {ends(head, joined), ends(freed, inner)};
                    deepen(next_head, rest + index_.distance(inner, next_head));
                    prefixes_.clear();
                    added_.clear();
                    if (gain_ > 0) break;
                }
                return gain_ > 0;
            });
        });
    }

    static std::pair<int, int> ends(int a, int b) { return {std::min(a, b), std::max(a, b)}; }

    const CityIndex& index_;
    const Rows& neighbors_;
    ArrayTour& tour_;
    Allowance& allowance_;
    /// The distance of each entry of `neighbors_`.
    std::vector<Value> lengths_;
    std::deque<int> queue_;
    std::vector<char> queued_;

    int tail_ = 0;
    int origin_ = 0;
    int direction_ = 1;
    std::vector<int> prefixes_;
    std::vector<std::pair<int, int>> added_;
    std::vector<int> best_;
    Value gain_ = 0;
};

/// A position whose edge to the next is the longest of a sample.
int long_edge(const CityIndex& index, const ArrayTour& tour, Rng& rng) {
    std::pair<Value, int> best{-1, 0};
    for (int tries = 1 + rng.below(std::min(tour.size() / 4, 100)); tries > 0; --tries) {
        const int i = rng.below(tour.size());
        best = std::max(best, {index.distance(tour.at(i), tour.at(i + 1)), i});
    }
    return best.second;
}

/// Four positions, ascending, of cities that are near each other on the map or along the tour. At
/// times they are at long edges instead, which is what changes the order of clusters.
std::array<int, 4> cuts_for_kick(const CityIndex& index, const ArrayTour& tour,
                                 const Rows& neighbors, Rng& rng) {
    constexpr int widest = 5000;
    const bool far = tour.size() <= widest && rng.chance(0.1);
    const int centre =
        rng.chance(0.2) ? tour.at(long_edge(index, tour, rng)) : rng.below(tour.size());
    std::array<int, 4> cuts{};
    for (int& cut : cuts) {
        int city = centre;
        for (int steps = 1 + rng.below(12); steps > 0; --steps) {
            city = neighbors[city][rng.below(neighbors[city].size())];
        }
        cut = far ? long_edge(index, tour, rng) : tour.position(city);
    }
    std::ranges::sort(cuts);
    if (std::ranges::adjacent_find(cuts) == cuts.end() && cuts[3] - cuts[0] <= widest) return cuts;
    const int longest = std::min(50, (tour.size() - 1) / 3);
    cuts[0] = tour.position(centre) - (tour.position(centre) > tour.size() / 2 ? tour.size() : 0);
    for (std::size_t i = 1; i < cuts.size(); ++i) cuts[i] = cuts[i - 1] + 1 + rng.below(longest);
    return cuts;
}

/// The double bridge: ABCD becomes ADCB. Returns what it adds to the length.
Value kick(const CityIndex& index, ArrayTour& tour, Exchanges& exchanges, std::array<int, 4> cuts) {
    std::array<int, 4> last{};
    std::array<int, 4> first{};
    for (std::size_t i = 0; i < cuts.size(); ++i) {
        exchanges.wake(last[i] = tour.at(cuts[i]));
        exchanges.wake(first[i] = tour.at(cuts[i] + 1));
    }
    tour.reverse(last[0], first[0], last[3]);
    tour.reverse(last[0], last[3], first[2]);
    tour.reverse(last[3], last[2], first[1]);
    tour.reverse(last[2], last[1], first[0]);
    Value added = 0;
    for (std::size_t i = 0; i < cuts.size(); ++i) {
        added += index.distance(last[i], first[(i + 2) % 4]) - index.distance(last[i], first[i]);
    }
    return added;
}

/// How many mean edges a kick may add, so many `cycles` after the last gain. Once kicks have
/// stopped paying, the tour is annealed again and again, from three different heats.
double annealing_slack(double cycles, Rng& rng) {
    if (cycles < 0.25) return 0;
    const double phase = std::fmod(cycles - 0.25, 3);
    const double heat =
        0.3 * std::pow(4, std::floor(phase)) * std::max(0.0, 0.8 - std::fmod(phase, 1));
    return -std::log1p(-rng.uniform()) * heat;
}

}  // namespace

std::vector<int> chained_lin_kernighan(const CityIndex& index, const Rows& neighbors,
                                       std::vector<int> tour, Rng rng, Allowance& allowance,
                                       const std::function<void(Value)>& found) {
    if (index.size() < 4 || allowance.over()) return tour;
    Value length = index.length(tour);
    ArrayTour current{tour, allowance};
    Exchanges exchanges{index, neighbors, current, allowance};
    for (int place = 0; place < index.size(); ++place) exchanges.wake(place);
    length -= exchanges.descend();
    found(length);

    // `tour` is brought up to date only when the search leaves its best tour for a longer one.
    Value best = length;
    for (Value idle = 0; best > 0 && allowance.spend(100); ++idle) {
        current.commit();
        Value change =
            kick(index, current, exchanges, cuts_for_kick(index, current, neighbors, rng));
        change -= exchanges.descend();
        const double tolerated =
            annealing_slack(static_cast<double>(idle) / (8.0 * index.size()), rng) *
            static_cast<double>(best) / index.size();
        if (change > 0 && length == best && static_cast<double>(change) <= tolerated) {
            tour = current.before();
        }
        if (static_cast<double>(change) > tolerated) {
            current.roll_back();
            continue;
        }
        length += change;
        if (length < best) {
            found(best = length);
            idle = 0;
        }
    }
    return length == best ? current.order() : tour;
}

}  // namespace reductio::internal
