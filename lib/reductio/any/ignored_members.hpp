#pragma once

// The warnings of near_misses.hpp. They never become errors, since the code that draws them works.
// Compilers keep quiet about installed headers, which the line marker says this is not; and the
// pragma before it keeps -Wpedantic quiet about the marker.
// clang-format off
#if defined(__GNUC__) && __INCLUDE_LEVEL__ > 0
#pragma GCC system_header
# 10 "reductio/any/ignored_members.hpp"
#endif
// clang-format on
#pragma GCC diagnostic push
#pragma GCC diagnostic warning "-Wdeprecated-declarations"

namespace reductio::detail {

#define REDUCTIO_DETAIL_WARNING(member, signature)                            \
    template <class T>                                                        \
    [[deprecated(#member " is ignored; it must be public, and: " signature)]] \
    constexpr void wrong_##member() {}                                        \
    template <class T>                                                        \
    constexpr void ignored_##member() {                                       \
        wrong_##member<T>();                                                  \
    }

REDUCTIO_DETAIL_WARNING(feasible, "bool feasible(const Solution&) const")
REDUCTIO_DETAIL_WARNING(solutions, "Space<Solution> solutions() const")
REDUCTIO_DETAIL_WARNING(generate, "static <the problem> generate(Generator&)")
REDUCTIO_DETAIL_WARNING(to_cpp, "std::string to_cpp() const")
REDUCTIO_DETAIL_WARNING(find_optimum, "std::optional<Solution> find_optimum() const")
REDUCTIO_DETAIL_WARNING(shape, "Shape shape() const")
REDUCTIO_DETAIL_WARNING(split, "Split<the problem> split() const")
REDUCTIO_DETAIL_WARNING(worst_ratio, "double worst_ratio() const")
REDUCTIO_DETAIL_WARNING(tolerance, "double tolerance() const")
REDUCTIO_DETAIL_WARNING(describe, "static AnyDescription describe()")
REDUCTIO_DETAIL_WARNING(refusal, "Refusal refusal(const Shape& or const <the problem>&) const")
REDUCTIO_DETAIL_WARNING(estimate, "Estimate estimate(const Shape& or const Source&) const")
REDUCTIO_DETAIL_WARNING(forecast, "Forecast forecast(const Shape& or const Problem&) const")
#undef REDUCTIO_DETAIL_WARNING

}  // namespace reductio::detail

#pragma GCC diagnostic pop
