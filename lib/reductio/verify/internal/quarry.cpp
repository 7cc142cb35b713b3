#include "reductio/verify/internal/quarry.hpp"

#include <algorithm>
#include <cmath>
#include <functional>
#include <iterator>

#include "reductio/core/arithmetic.hpp"

namespace reductio::internal {
namespace {

using detail::Draw;

/// A number moves a little, or takes a value that stands in a relation to two others. Ties and
/// exact fits are such relations.
Value varied(const Draw& draw, Value one, Value other, Rng& rng) {
    const Wide sign = rng.chance(0.5) ? 1 : -1;
    Wide value = draw.value;
    switch (rng.below(7)) {
        case 0:
        case 1: value += sign; break;
        case 2: value += sign * (1 + rng.below(1 + (std::abs(draw.value) / 4))); break;
        case 3: value = one + (rng.chance(0.7) ? 0 : sign); break;
        case 4: value = one + (sign * other); break;
        case 5: value = sign > 0 ? 2 * value : value / 2; break;
        default: value = rng.below(10);
    }
    return static_cast<Value>(std::clamp<Wide>(value, draw.least, draw.most));
}

void change_a_draw(const std::vector<Draw>& draws, std::vector<Value>& script, Rng& rng) {
    const auto pick = [&](bool numbers) {
        std::size_t place = rng.below(draws.size());
        for (int tries = 0; tries < 20 && (numbers ? draws[place].kind != Draw::Kind::number
                                                   : draws[place].kind == Draw::Kind::more ||
                                                         draws[place].least == draws[place].most);
             ++tries)
            place = rng.below(draws.size());
        return place;
    };
    const std::size_t place = pick(false);
    Draw draw = draws[place];
    draw.value = script[place];
    if (draw.kind == Draw::Kind::number) {
        const Value one = script[pick(true)];
        script[place] = varied(draw, one, script[pick(true)], rng);
    } else if (draw.kind == Draw::Kind::count) {
        script[place] += rng.chance(0.5) ? 1 : -1;
    } else {
        script[place] = draw.least + rng.below(draw.most - draw.least + 1);
    }
}

}  // namespace

void Quarry::consider(const Lead& lead, const Shape& shape, const Trial& trial) {
    const std::pair kind{
        static_cast<int>(shape.items),
        static_cast<int>((2 * std::log2(1 + shape.groups)) + (64 * std::min(shape.choices, 5.0)))};
    for (const auto& [claim, strain] : trial.strain) {
        if (lead.record.draws.empty()) return;
        auto& [leads, places] = leads_[claim];
        const auto [place, fresh] = places.try_emplace(kind, leads.size());
        if (fresh) leads.emplace_back();
        // A tie takes the place too, so that the search drifts across level ground.
        if (strain < leads[place->second].strain) continue;
        leads[place->second] = lead;
        leads[place->second].strain = strain;
    }
}

std::pair<const Quarry::Lead*, std::vector<Value>> Quarry::mutant(Rng& rng) const {
    // The strain on a ratio is a true distance, and the others are only signs of one.
    const bool by_ratio = leads_.contains(Claim::ratio) && rng.chance(0.5);
    const auto& leads =
        (by_ratio ? leads_.find(Claim::ratio)
                  : std::next(leads_.begin(), rng.below(static_cast<int>(leads_.size()))))
            ->second.leads;
    const Lead* lead = &leads[rng.below(leads.size())];
    for (int rivals = rng.below(12); rivals > 0; --rivals) {
        if (const Lead& other = leads[rng.below(leads.size())]; other.strain > lead->strain)
            lead = &other;
    }
    const auto& [draws, elements] = lead->record;
    std::vector<Value> script = lead->record.values();
    const bool reshapes = !elements.empty() && rng.chance(0.3);
    const std::vector<Value> before = script;
    for (bool more = !reshapes || rng.chance(0.5); more; more = rng.chance(0.4))
        change_a_draw(draws, script, rng);
    if (reshapes) {
        const detail::Element& element = elements[rng.below(elements.size())];
        const auto begin = static_cast<std::ptrdiff_t>(element.begin);
        const auto end = static_cast<std::ptrdiff_t>(element.end);
        if (rng.chance(0.4)) {
            script.erase(script.begin() + begin, script.begin() + end);
        } else {
            script.insert(script.begin() + begin, before.begin() + begin, before.begin() + end);
        }
    }
    return {lead, std::move(script)};
}

std::vector<const Quarry::Lead*> Quarry::nearest(Claim claim, std::size_t count) const {
    std::vector<const Lead*> all;
    if (!leads_.contains(claim)) return all;
    for (const Lead& lead : leads_.at(claim).leads) all.push_back(&lead);
    std::ranges::stable_sort(all, std::greater{}, &Lead::strain);
    all.resize(std::min(count, all.size()));
    return all;
}

}  // namespace reductio::internal
