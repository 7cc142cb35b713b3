#include "reductio/reductions/bin_packing/bin_packing_to_vector_scheduling.hpp"

#include <algorithm>
#include <utility>

#include "reductio/bin_packing/internal/packings.hpp"

namespace reductio {

Reduced<Within<BinPacking>, VectorScheduling> BinPackingToVectorScheduling::apply(
    const Source& source) const {
    const Value items = std::ssize(source.instance.sizes());
    const Value capacity = source.instance.capacity();
    const auto bins = static_cast<int>(std::clamp<Value>(source.limit, 0, items));
    if (bins >= max_machines)
        throw NotApplicable{std::string{name}, "there are a million bins or more"};
    // With no bin for the items, the extra job is too large and says no.
    const bool hopeless = source.limit < std::min<Value>(items, 1);
    std::vector<Value> amounts = source.instance.sizes();
    amounts.push_back(hopeless ? capacity + 1 : capacity);
    Rows supports;
    for (std::size_t job = 0; job < amounts.size(); ++job) supports.push_back({0});

    const auto lift = [bins](Assignment machines) {
        const int spare = machines.back();
        machines.pop_back();
        // Only items of no size can be beside the extra job.
        for (int& machine : machines)
            machine = machine == spare ? 0 : machine == bins ? spare : machine;
        return machines;
    };
    const auto embed = [bins](const Assignment& packing) {
        Assignment machines = internal::without_gaps(packing);
        machines.push_back(bins);
        return machines;
    };
    return {VectorScheduling{1, std::move(supports), std::move(amounts), bins + 1},
            Threshold{capacity}, lift, embed};
}

}  // namespace reductio
