#include "reductio/search/parallel.hpp"
#include "reductio/standard_catalog.hpp"
#include "support/catch.hpp"

using namespace reductio;

namespace {

template <class AnyStep>
std::vector<Report> verify_each(const std::vector<AnyStep>& steps, const VerifyOptions& options) {
    std::vector<Report> reports(steps.size());
    parallel_for(steps.size(), available_cores(), [&](std::size_t i) {
        VerifyOptions own = options;
        if (steps[i].name() == "brute-force") own.largest = 0;
        reports[i] = verify(steps[i], own);
    });
    return reports;
}

}  // namespace

TEST_CASE("Every reduction of the standard catalogue passes, on small and large instances") {
    const VerifyOptions options{.instances = 300, .largest = 65, .effort = 0.2};
    for (const Report& report : verify_each(standard_catalog().reductions(), options)) {
        CHECK_THAT(report, Passes());
        INFO(report);
        CHECK(report.instances >= 300);
    }
}

TEST_CASE("Every solver of the standard catalogue passes") {
    const VerifyOptions options{.instances = 150, .largest = 12, .effort = 0.1};
    for (const Report& report : verify_each(standard_catalog().solvers(), options)) {
        CHECK_THAT(report, Passes());
    }
}
