#include "reductio/internal/parallel.hpp"
#include "reductio/standard_catalog.hpp"
#include "support/catch.hpp"

using namespace reductio;

namespace {

template <class AnyStep>
std::vector<Report> verify_each(const std::vector<AnyStep>& steps, const VerifyOptions& options) {
    std::vector<Report> reports(steps.size());
    internal::parallel_for(steps.size(), internal::available_cores(),
                           [&](std::size_t i) { reports[i] = verify(steps[i], options); });
    return reports;
}

}  // namespace

TEST_CASE("Every reduction of the standard catalogue passes on a thousand instances") {
    for (const Report& report : verify_each(standard_catalog().reductions(), {})) {
        CHECK_THAT(report, Passes());
        INFO(report);
        CHECK(report.instances >= 1000);
    }
}

TEST_CASE("Every solver of the standard catalogue passes") {
    for (const Report& report : verify_each(standard_catalog().solvers(), {.instances = 400})) {
        CHECK_THAT(report, Passes());
    }
}
