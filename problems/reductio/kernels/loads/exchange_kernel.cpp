#include "reductio/kernels/loads/exchange_kernel.hpp"

#include <array>
#include <limits>

#include "reductio/kernels/simd/simd.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "reductio/kernels/loads/exchange_kernel.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace reductio::internal::HWY_NAMESPACE {
namespace {

namespace hn = hwy::HWY_NAMESPACE;
using Tag = hn::CappedTag<double, offer_block / 2>;
using Doubles = hn::Vec<Tag>;
constexpr Tag tag;
constexpr std::size_t lanes = hn::MaxLanes(tag);

/// `raised` is an excess plus the surcharge.
HWY_INLINE Doubles add_penalty(Doubles sum, Doubles weight, Doubles raised, Doubles surcharge) {
    return hn::MulAdd(weight, hn::IfThenElseZero(hn::Gt(raised, surcharge), raised), sum);
}

Exchange find_exchange(const Trader& giver, std::size_t givable, const Trader& taker,
                       std::size_t offers, std::size_t dimensions, double surcharge) {
    Exchange best{std::numeric_limits<double>::infinity(), 0, 0};
    const Doubles extra = hn::Set(tag, surcharge);
    for (std::size_t given = 0; given < givable; ++given) {
        for (std::size_t taken = 0; taken < offers; taken += 2 * lanes) {
            Doubles low = hn::Zero(tag);
            Doubles high = hn::Zero(tag);
            for (std::size_t k = 0; k < dimensions; ++k) {
                const double amount = giver.offers[k * offers + given];
                const Doubles emptier = hn::Set(tag, giver.excess[k] - amount + surcharge);
                const Doubles fuller = hn::Set(tag, taker.excess[k] + amount + surcharge);
                const Doubles ours = hn::Set(tag, giver.weights[k]);
                const Doubles theirs = hn::Set(tag, taker.weights[k]);
                const Doubles first = hn::LoadU(tag, taker.offers + k * offers + taken);
                const Doubles second = hn::LoadU(tag, taker.offers + k * offers + taken + lanes);
                low = add_penalty(low, ours, hn::Add(emptier, first), extra);
                high = add_penalty(high, ours, hn::Add(emptier, second), extra);
                low = add_penalty(low, theirs, hn::Sub(fuller, first), extra);
                high = add_penalty(high, theirs, hn::Sub(fuller, second), extra);
            }
            if (hn::AllFalse(tag, hn::Lt(hn::Min(low, high), hn::Set(tag, best.penalty)))) continue;
            std::array<double, 2 * lanes> penalties{};
            hn::StoreU(low, tag, penalties.data());
            hn::StoreU(high, tag, penalties.data() + lanes);
            for (std::size_t i = 0; i < penalties.size(); ++i) {
                if (penalties[i] < best.penalty) best = {penalties[i], given, taken + i};
            }
        }
    }
    return best;
}

}  // namespace
}  // namespace reductio::internal::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace reductio::internal {

HWY_EXPORT(find_exchange);

Exchange best_exchange(const Trader& giver, std::size_t givable, const Trader& taker,
                       std::size_t offers, std::size_t dimensions, double surcharge) {
    return HWY_DYNAMIC_DISPATCH(find_exchange)(giver, givable, taker, offers, dimensions,
                                               surcharge);
}

}  // namespace reductio::internal
#endif
