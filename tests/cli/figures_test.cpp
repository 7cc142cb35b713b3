#include "reductio/command/internal/figures.hpp"

#include "reductio/command/internal/report/html.hpp"
#include "reductio/command/internal/wording.hpp"
#include "reductio/io/internal/json_writer.hpp"
#include "support/catch.hpp"

namespace reductio::cli {

TEST_CASE("a printed ratio never promises more than the real one") {
    CHECK(ratio_text(1, 5) == "1");
    CHECK(ratio_text(2 - 0.87856, 5) == "1.12144");
    CHECK(ratio_text(4.0 / 3, 5) == "1.33334");
    CHECK(ratio_text(2.0 / 3, 5) == "0.66666");
    CHECK(ratio_text(1 + 1e-15, 5) == "1.00001");
    CHECK(ratio_text(1 - 1e-15, 5) == "0.99999");
    CHECK(guarantee_text({1.5, true}) == "at most 1.5 times the optimum, in expectation");
    CHECK(guarantee_text({0.5, false}) == "at least 0.5 times the optimum");
}

TEST_CASE("a gap is rounded up and a gain down") {
    CHECK(percent_text(4, 3, Rounding::up) == "33.34%");
    CHECK(percent_text(4, 3, Rounding::down) == "33.33%");
    CHECK(percent_text(max_total, max_total - 1, Rounding::up) == "0.01%");
    CHECK(percent_text(-max_total, max_total, Rounding::up) == "200%");
    CHECK(percent_text(0, 0, Rounding::up) == "0%");
    CHECK_FALSE(percent_text(1, 0, Rounding::up));
}

TEST_CASE("durations and long numbers are easy to read") {
    CHECK(duration_text(0.0404) == "40 ms");
    CHECK(duration_text(0.9999) == "1 s");
    CHECK(duration_text(150) == "2.5 min");
    CHECK(duration_text(1e300) == "over a year");
    CHECK(grouped("1234567.8912 of 999 (1000%)") == "1,234,567.8912 of 999 (1,000%)");
}

TEST_CASE("text from a file is inert in JSON, HTML and a terminal") {
    const std::string name = "<a href='x'>\"\\\x1b[2J\né&";
    const std::string quoted = R"("name": "<a href='x'>\"\\\u001b[2J\u000aé&")";
    CHECK_THAT(internal::JsonWriter{}.key("name").string(name).finish(), mentions(quoted));
    CHECK(Html{name}.markup().find_first_of("<>'\"") == std::string::npos);
    CHECK(printable(name) == "<a href='x'>\"\\\\x1b[2J\\x0aé&");
}

}  // namespace reductio::cli
