#pragma once

// The matcher for Catch2 v2 and v3: CHECK_THAT(verify(MyReduction{}), Passes());

#include <string>

#if __has_include(<catch2/catch_test_macros.hpp>)
#include <catch2/catch_test_macros.hpp>
#include <catch2/matchers/catch_matchers.hpp>
#else
#include <catch2/catch.hpp>
#endif

#include "reductio/verify/verify.hpp"

namespace reductio {

namespace detail {
#if __has_include(<catch2/catch_test_macros.hpp>)
using ReportMatcher = Catch::Matchers::MatcherBase<Report>;
#else
using ReportMatcher = Catch::MatcherBase<Report>;
#endif
}  // namespace detail

/// Matches a report that passed. On failure Catch2 prints the report, counterexample included.
class Passes : public detail::ReportMatcher {
public:
    bool match(const Report& report) const override { return report.passed(); }
    std::string describe() const override { return "passes verification"; }
};

}  // namespace reductio
