#include <ostream>
#include <vector>

#include "reductio/any/internal/local_laws.hpp"
#include "reductio/any/notation.hpp"
#include "reductio/internal/words.hpp"
#include "reductio/verify/verify.hpp"

namespace reductio {
namespace {

std::string indented(const std::string& text) {
    std::string result = "    ";
    for (const char c : text) result += c == '\n' ? std::string{"\n    "} : std::string{c};
    return result;
}

std::string failure_text(const Counterexample& failure) {
    return "\n  " + failure.step + " breaks its claim of " + std::string{to_string(failure.claim)} +
           " on\n" +
           indented(internal::brief(Notation::text(failure.instance)) + "\n" + failure.evidence) +
           "\n  to repeat it:\n" + indented(failure.code);
}

std::string coverage_text(const Report& report) {
    using std::to_string;
    std::string text;
    if (report.exhaustive_size >= 0) {
        text += "\n  all instances up to size " + to_string(report.exhaustive_size) +
                ", then random ones";
    }
    if (report.yes_instances + report.no_instances > 0) {
        text += "\n  " + to_string(report.yes_instances) + " yes and " +
                to_string(report.no_instances) + " no";
    }
    std::vector<std::string> claims;
    claims.reserve(report.tested.size());
    for (const auto& [claim, instances] : report.tested) {
        claims.push_back(std::string{reductio::to_string(claim)} + " " + to_string(instances));
        if (const auto items = report.largest.find(claim); items != report.largest.end()) {
            claims.back() += " (" + to_string(items->second) + ")";
        }
    }
    if (!claims.empty()) {
        text += "\n  instances tested (most items): " + internal::join(claims, ", ");
    }
    if (report.sampled > 0) {
        text += "\n  " + to_string(report.sampled) +
                " had too many solutions to list and were sampled; " +
                to_string(report.solved_exactly) + " of them were also solved exactly";
    }
    if (const auto& worst = report.tightest) {
        text += std::string{"\n  the nearest to its ratio: "} +
                (worst->in_expectation ? "a sampled mean of " : "") + to_string(worst->ratio) +
                " where " + to_string(worst->promise) + " is promised, on\n" +
                indented(internal::brief(Notation::text(worst->instance)));
    }
    for (const Claim claim : report.unstrained) {
        text += "\n  never under strain: " + std::string{reductio::to_string(claim)} +
                (claim == Claim::ratio && report.tightest
                     ? ", as no instance came near it"
                     : ", as every instance with a known optimum was easy");
    }
    for (const auto& [reason, instances] : report.skipped) {
        text += "\n  skipped " + to_string(instances) + ": " + reason;
    }
    for (const auto& warning : report.warnings) text += "\n  warning: " + warning;
    return text;
}

}  // namespace

std::string to_string(const Report& report) {
    const std::string extent = std::to_string(report.instances) +
                               (report.instances == 1 ? " instance" : " instances") + ", seed " +
                               std::to_string(report.seed);
    if (report.counterexample) {
        return report.name + ": FAILED after " + extent + failure_text(*report.counterexample);
    }
    if (!report.passed()) {
        return report.name + ": NOT SHOWN on " + extent + "\n  " + report.inconclusive +
               coverage_text(report);
    }
    return report.name + ": passed on " + extent + coverage_text(report);
}

std::ostream& operator<<(std::ostream& out, const Report& report) {
    return out << to_string(report);
}

}  // namespace reductio
