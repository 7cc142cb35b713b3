#include "reductio/verify/generator.hpp"

#include <algorithm>
#include <set>
#include <utility>

#include "reductio/core/arithmetic.hpp"
#include "reductio/verify/internal/draws.hpp"

namespace reductio {

using Kind = detail::Draw::Kind;

/// The most edges a vertex that a large graph is drawn with.
constexpr int densest = 16;

int Generator::size() const {
    draws_->followed_ = true;
    return draws_->size_;
}

int Generator::scaled(int small, int per_item) const {
    const Value grown = Value{per_item} * size();
    return static_cast<int>(std::clamp<Value>(grown, small, std::numeric_limits<int>::max()));
}

int Generator::count(int least, int most) {
    return static_cast<int>(
        draws_->choose(Kind::count, least, most, draws_->propose_count(least, most)));
}

Value Generator::number(Value least, Value most) {
    return draws_->choose(Kind::number, least, most, draws_->propose_number(least, most));
}

int Generator::index(int size) {
    const int proposed = draws_->propose_index(size);
    return static_cast<int>(draws_->choose(Kind::index, 0, size - 1, proposed));
}

bool Generator::flip() {
    const bool proposed = draws_->rng_ != nullptr && draws_->rng_->chance(draws_->style_->flips);
    return draws_->choose(Kind::flip, 0, 1, proposed ? 1 : 0) == 1;
}

std::vector<int> Generator::subset(int size, int least, int most) {
    if (size < 0 || least < 0 || least > most)
        throw InvalidArgument{"a generator drew from an empty range"};
    most = std::min(most, size);
    least = std::min(least, most);
    const std::vector<int> proposed = draws_->propose_subset(size, least, most);
    const int longest = draws_->limit_ ? std::clamp(*draws_->limit_, least, most) : most;
    draws_->open_.push_back(
        {least, longest, static_cast<int>(proposed.size()), {}, draws_->lists_++});

    std::vector<int> members;
    while (next_element()) {
        const auto made = static_cast<int>(members.size());
        if (draws_->limit_) {
            // An enumeration takes each subset once, ascending, and leaves room for what must
            // follow.
            const int highest = size - std::max(1, least - made);
            members.push_back(static_cast<int>(
                draws_->choose(Kind::index, made == 0 ? 0 : members.back() + 1, highest, 0)));
            if (members.back() == size - 1) draws_->open_.back().most = made + 1;
            continue;
        }
        const int wish = members.size() < proposed.size() ? proposed[made] : 0;
        auto member = static_cast<int>(draws_->choose(Kind::index, 0, size - 1, wish));
        while (std::ranges::find(members, member) != members.end()) member = (member + 1) % size;
        draws_->record_.draws.back().value = member;
        members.push_back(member);
    }
    return members;
}

std::vector<Value> Generator::parts(Value total, int most) {
    std::vector<Value> pieces;
    // Pieces near an even share are those that greedy rules pack worst.
    for (int left = count(1, most); left > 1 && total >= left; --left) {
        const Value share = total / left;
        const Value piece = share + static_cast<Value>(Wide{share} * (index(9) - 4) / 10);
        total -= pieces.emplace_back(std::clamp<Value>(piece, 1, total - 1));
    }
    pieces.push_back(total);
    return pieces;
}

std::vector<Edge> Generator::graph(int vertices, int most, Value lightest, Value heaviest) {
    const int edges = scaled(most, std::min(vertices, densest));
    std::vector<Edge> drawn = list(0, vertices > 1 ? edges : 0, [&] {
        const std::vector<int> ends = subset(vertices, 2, 2);
        return Edge{ends[0], ends[1], number(lightest, heaviest)};
    });
    std::set<std::pair<int, int>> seen;
    std::vector<Edge> simple;
    for (const Edge& edge : drawn) {
        if (seen.insert(std::minmax(edge.u, edge.v)).second) simple.push_back(edge);
    }
    return simple;
}

std::vector<Edge> Generator::multigraph(int vertices, int most, Value lightest, Value heaviest) {
    const int edges = scaled(most, std::min(vertices, densest));
    return list(0, vertices > 0 ? edges : 0,
                [&] { return Edge{index(vertices), index(vertices), number(lightest, heaviest)}; });
}

Rows Generator::sets(int elements, int most, int narrowest, int widest) {
    return list(0, scaled(most, 4), [&] { return subset(elements, narrowest, widest); });
}

Rows Generator::clauses(int variables, int most, int narrowest, int widest) {
    const bool repeats = variables > 0 && flip();
    const int planted = size() > 0 ? index(64) - 42 : 0;
    return list(0, scaled(most, 6), [&] {
        std::vector<int> literals = subset(variables, narrowest, widest);
        for (int& literal : literals) literal = flip() ? -literal - 1 : literal + 1;
        const auto truth = [&](int variable) {
            return (variable * planted / 7) % 2 == 0 ? variable : -variable;
        };
        const auto holds = [&](int literal) { return literal == truth(std::abs(literal)); };
        if (planted > 0 && !literals.empty() && std::ranges::none_of(literals, holds))
            literals.front() *= -1;
        if (repeats && !literals.empty() && std::ssize(literals) < widest && index(4) == 3) {
            literals.push_back(flip() ? -literals.front() : literals.front());
        }
        return literals;
    });
}

void Generator::open_list(int least, int most) {
    if (least > most) throw InvalidArgument{"a generator drew from an empty range"};
    const int planned = draws_->propose_count(least, most);
    if (draws_->limit_) most = std::clamp(*draws_->limit_, least, most);
    draws_->open_.push_back({least, most, planned, {}, draws_->lists_++});
}

bool Generator::next_element() {
    auto& list = draws_->open_.back();
    auto& record = draws_->record_;
    const std::size_t here = record.draws.size();
    const auto made = static_cast<int>(list.elements.size());
    if (made > 0) record.elements[list.elements.back()].end = here;

    // Every element begins with a draw of its own, so cutting its draws out cuts just that element.
    if (draws_->choose(Kind::more, made < list.least ? 1 : 0, made < list.most ? 1 : 0,
                       made < list.planned ? 1 : 0) == 1) {
        list.elements.push_back(record.elements.size());
        record.elements.push_back({here, here, list.id, made});
        return true;
    }
    for (const std::size_t element : list.elements) record.elements[element].length = made;
    draws_->open_.pop_back();
    return false;
}

}  // namespace reductio
