#include "reductio/verify/internal/shrink.hpp"

#include <algorithm>
#include <numeric>
#include <set>
#include <utility>

#include "reductio/core/arithmetic.hpp"

namespace reductio::internal {
namespace {

using detail::Draw;
using detail::Element;
using detail::Record;

/// Ends shrinking on a step whose every trial is slow or whose fault is erratic.
constexpr int most_trials = 20'000;
constexpr int most_heirs = 8;

/// Orders 0, 1, -1, 2, -2 ... around the simplest value.
Wide complexity(const Draw& draw) {
    const Wide offset = Wide{draw.value} - draw.simplest();
    return offset > 0 ? 2 * offset - 1 : -2 * offset;
}

/// Fewer draws, or else the first that differs is simpler. No chain of such steps is endless.
bool simpler(const Record& a, const Record& b) {
    if (a.draws.size() != b.draws.size()) return a.draws.size() < b.draws.size();
    return std::ranges::lexicographical_compare(a.draws, b.draws, {}, complexity, complexity);
}

std::uint64_t hash_of(const Record& record) {
    std::uint64_t hash = 0;
    for (const Draw& draw : record.draws)
        hash = Rng{hash, static_cast<std::uint64_t>(draw.value)}.next();
    return hash;
}

class Shrinker {
public:
    Shrinker(Record failing, const Replay& replay, const std::function<bool()>& fails,
             const std::function<bool()>& spent)
        : best_{std::move(failing)}, replay_{&replay}, fails_{&fails}, spent_{&spent} {}

    Record run() {
        while (!ended() && (remove_runs() || halve_counts())) {
        }
        while (!ended() &&
               (remove_runs() || remove_elements() || lower_counts() || keep_low_bits() ||
                lower_draws() || lower_together() || remove_with_companion())) {
        }
        return best_;
    }

private:
    [[nodiscard]] bool ended() const { return trials_ >= most_trials || (*spent_)(); }

    bool attempt(const std::vector<Value>& script) {
        if (ended()) return false;
        auto record = (*replay_)(script);
        if (!record || !simpler(*record, best_) || !seen_.insert(hash_of(*record)).second)
            return false;
        ++trials_;
        if (!(*fails_)()) return false;
        best_ = std::move(*record);
        return true;
    }

    bool attempt_without(const std::vector<Value>& values, const std::vector<bool>& cut) {
        std::vector<Value> script;
        for (std::size_t i = 0; i < values.size(); ++i) {
            if (!cut[i]) script.push_back(values[i]);
        }
        return attempt(script);
    }

    static void cut_out(const Element& element, std::vector<bool>& cut) {
        for (std::size_t i = element.begin; i < element.end; ++i) cut[i] = true;
    }

    /// Takes away item `gone` of `count`, which the draws from `from` on may pick by index: later
    /// items move down, and what picked it is dropped, or else picks another item instead.
    bool remove_item(int gone, int count, std::size_t from, std::vector<Value> values,
                     const std::vector<bool>& cut) {
        std::vector<std::size_t> users;
        for (std::size_t i = from; i < values.size(); ++i) {
            const Draw& draw = best_.draws[i];
            if (draw.kind != Draw::Kind::index || draw.most != count - 1) continue;
            if (draw.value == gone) users.push_back(i);
            if (draw.value > gone) --values[i];
        }
        std::vector<bool> cut_users = cut;
        for (const std::size_t user : users) {
            const auto inner =
                std::find_if(best_.elements.rbegin(), best_.elements.rend(),
                             [&](const Element& e) { return e.begin <= user && user < e.end; });
            if (inner != best_.elements.rend()) cut_out(*inner, cut_users);
        }
        if (attempt_without(values, cut_users)) return true;
        for (int heir = 0; heir < std::min(count - 1, most_heirs) && !users.empty(); ++heir) {
            for (const std::size_t user : users) values[user] = heir;
            if (attempt_without(values, cut)) return true;
        }
        return false;
    }

    /// Cuts long lists by halves, quarters and so on, where one element at a time would take long.
    bool remove_runs() {
        constexpr int shortest_run = 4;
        bool shrunk = false;
        for (std::size_t i = 0; i < best_.elements.size() && !ended(); ++i) {
            if (best_.elements[i].position != 0) continue;
            const std::size_t list = best_.elements[i].list;
            for (int run = best_.elements[i].length; run >= shortest_run; run /= 2) {
                shrunk = remove_runs_of(list, run) || shrunk;
            }
        }
        return shrunk;
    }

    /// From the end, since what picks an element by index then stays as it is.
    bool remove_runs_of(std::size_t list, int run) {
        const auto member = std::ranges::find(best_.elements, list, &Element::list);
        bool shrunk = false;
        for (int end = member == best_.elements.end() ? 0 : member->length; end > 0 && !ended();
             end -= run) {
            std::vector<bool> cut(best_.draws.size());
            for (const Element& element : best_.elements) {
                if (element.list == list && element.position < end && element.position >= end - run)
                    cut_out(element, cut);
            }
            shrunk = attempt_without(best_.values(), cut) || shrunk;
        }
        return shrunk;
    }

    bool halve_counts() {
        constexpr Value few = 8;
        bool shrunk = false;
        for (std::size_t i = 0; i < best_.draws.size(); ++i) {
            const Draw& draw = best_.draws[i];
            if (draw.kind == Draw::Kind::count && draw.value > few) shrunk = lower({i}) || shrunk;
        }
        return shrunk;
    }

    bool remove_elements() {
        bool shrunk = false;
        for (std::size_t i = 0; i < best_.elements.size() && !ended();) {
            const Element element = best_.elements[i];
            std::vector<bool> cut(best_.draws.size());
            cut_out(element, cut);
            if (attempt_without(best_.values(), cut) ||
                remove_item(element.position, element.length, element.end, best_.values(), cut)) {
                shrunk = true;
            } else {
                ++i;
            }
        }
        return shrunk;
    }

    /// For generators that make a list and then draw once more for each element, such as a sign
    /// for each variable of a clause. That draw must go too, or all later ones fall out of step.
    bool remove_with_companion() {
        constexpr std::size_t reach = 32;
        const std::vector<Value> values = best_.values();
        for (const Element& element : std::vector{best_.elements}) {
            if (ended()) break;
            const std::size_t end = std::min(values.size(), element.end + reach);
            for (std::size_t companion = element.end; companion < end; ++companion) {
                if (best_.draws[companion].kind == Draw::Kind::more) continue;
                std::vector<bool> cut(values.size());
                cut_out(element, cut);
                cut[companion] = true;
                if (attempt_without(values, cut)) return true;
            }
        }
        return false;
    }

    bool lower_counts() {
        for (std::size_t i = 0; i < best_.draws.size(); ++i) {
            const Draw draw = best_.draws[i];
            if (draw.kind != Draw::Kind::count || draw.value == draw.least) continue;
            std::vector<Value> values = best_.values();
            --values[i];
            const auto count = static_cast<int>(draw.value);
            for (int gone = count - 1; gone >= 0 && !ended(); --gone) {
                if (remove_item(gone, count, i, values, std::vector<bool>(values.size())))
                    return true;
            }
        }
        return false;
    }

    bool attempt_with(const std::vector<std::size_t>& places, Value value) {
        std::vector<Value> script = best_.values();
        for (const std::size_t place : places) {
            if (place < script.size()) script[place] = value;
        }
        return attempt(script);
    }

    /// Moves draws that share a value towards the simplest: by small steps from it, then by
    /// halving.
    bool lower(const std::vector<std::size_t>& places) {
        const Draw draw = best_.draws[places.front()];
        if (draw.value == draw.simplest()) return false;
        for (const Value step : {0, 1, -1, 2, 3}) {
            if (attempt_with(places, draw.simplest() + step)) return true;
        }
        if (draw.value < 0 && draw.value >= -max_total && attempt_with(places, -draw.value))
            return true;
        Value passing = draw.simplest();
        Value failing = draw.value;
        for (;;) {
            const Value middle = std::midpoint(passing, failing);
            if (middle == passing) return failing != draw.value;
            (attempt_with(places, middle) ? failing : passing) = middle;
        }
    }

    /// Most faults need no huge numbers, and this drops them all at once where halving takes long.
    bool keep_low_bits() {
        for (const Value modulus : {2, 4, 16, 256}) {
            std::vector<Value> values = best_.values();
            for (std::size_t i = 0; i < values.size(); ++i) {
                if (best_.draws[i].kind == Draw::Kind::number) values[i] %= modulus;
            }
            if (attempt(values)) return true;
        }
        return false;
    }

    bool lower_draws() {
        bool shrunk = false;
        for (std::size_t i = 0; i < best_.draws.size() && !ended(); ++i) {
            shrunk = lower({i}) || shrunk;
        }
        return shrunk;
    }

    /// For faults that need a tie or a proportion, which no single change keeps.
    bool lower_together() {
        std::vector<Value> halved = best_.values();
        for (std::size_t i = 0; i < halved.size() && !ended(); ++i) {
            if (best_.draws[i].kind != Draw::Kind::number) continue;
            halved[i] -= halved[i] / 2;
            std::vector<std::size_t> equal;
            for (std::size_t j = i; j < halved.size(); ++j) {
                const Draw& other = best_.draws[j];
                if (other.kind == Draw::Kind::number && other.value == best_.draws[i].value)
                    equal.push_back(j);
            }
            if (equal.size() > 1 && lower(equal)) return true;
        }
        return attempt(halved);
    }

    Record best_;
    const Replay* replay_;
    const std::function<bool()>* fails_;
    const std::function<bool()>* spent_;
    std::set<std::uint64_t> seen_;
    int trials_ = 0;
};

}  // namespace

Record shrink(Record failing, const Replay& replay, const std::function<bool()>& fails,
              const std::function<bool()>& spent) {
    return Shrinker{std::move(failing), replay, fails, spent}.run();
}

}  // namespace reductio::internal
