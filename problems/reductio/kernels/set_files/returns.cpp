#include <algorithm>
#include <map>

#include "reductio/core/arithmetic.hpp"
#include "reductio/kernels/set_files/set_file.hpp"

namespace reductio::internal {
namespace {

/// Takes as much off `ordered` as there is in it and in `returned`, which is negative.
void cancel(const Input& input, Decimal& ordered, Decimal& returned) {
    const int places = std::max(ordered.places, returned.places);
    const Wide rest = (Wide{ordered.digits} * power_of_ten(places - ordered.places)) +
                      (Wide{returned.digits} * power_of_ten(places - returned.places));
    if (ordered.rounded || returned.rounded || rest > max_total || rest < -max_total)
        input.fail(0, "a return and what it cancels have too many digits; write them with fewer");
    ordered = returned = {};
    if (rest != 0) (rest > 0 ? ordered : returned) = {static_cast<Value>(rest), places};
}

}  // namespace

void cancel_returns(const Input& input, SetFile& file) {
    const auto is_order = [](const Decimal& quantity) {
        return !quantity.is_negative() && !quantity.is_zero();
    };
    if (std::ranges::all_of(file.quantities, is_order)) return;
    input.note(0,
               "a return, which has a negative quantity, cancels its job's other rows in the "
               "same scenario and no others");
    SetFile net;
    net.item_count = file.item_count;
    net.items = std::move(file.items);
    net.times = std::move(file.times);
    net.descriptions = std::move(file.descriptions);
    for (std::size_t set = 0; set < file.sets.size(); ++set) {
        const auto items = file.sets[set];
        const std::span quantities =
            std::span{file.quantities}.subspan(file.sets.offset(set), items.size());
        std::multimap<int, Decimal> returns;
        for (std::size_t i = 0; i < items.size(); ++i) {
            if (quantities[i].is_negative()) returns.emplace(items[i], quantities[i]);
        }
        std::vector<int> kept;
        for (std::size_t i = 0; i < items.size(); ++i) {
            for (auto at = returns.find(items[i]); at != returns.end() && is_order(quantities[i]);
                 at = returns.find(items[i])) {
                cancel(input, quantities[i], at->second);
                if (at->second.is_zero()) returns.erase(at);
            }
            if (!is_order(quantities[i])) continue;
            kept.push_back(items[i]);
            net.quantities.push_back(quantities[i]);
            if (!file.line_times.empty())
                net.line_times.push_back(file.line_times[file.sets.offset(set) + i]);
        }
        if (kept.empty()) continue;
        net.sets.push_back(kept);
        net.groups.push_back(file.groups[set]);
        if (!file.weights.empty()) net.weights.push_back(as_decimal(file.weights.digits(set)), 0);
    }
    file = std::move(net);
}

}  // namespace reductio::internal
