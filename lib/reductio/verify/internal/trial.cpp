#include "reductio/verify/internal/trial.hpp"

#include <algorithm>
#include <array>
#include <cctype>
#include <exception>

namespace reductio::internal {
namespace {

constexpr std::array basic_first{Claim::no_exception, Claim::determinism,    Claim::feasibility,
                                 Claim::lifted_value, Claim::embedded_value, Claim::optimality,
                                 Claim::bound,        Claim::ratio,          Claim::size};

/// Replaces each number that stands as a word by N, so that like reasons are counted together.
std::string without_numbers(const std::string& reason) {
    const auto is_digit = [](char c) { return std::isdigit(static_cast<unsigned char>(c)) != 0; };
    std::string general;
    for (std::size_t i = 0; i < reason.size(); ++i) {
        const bool starts_word = i == 0 || reason[i - 1] == ' ';
        std::size_t end = i;
        while (starts_word && end < reason.size() && is_digit(reason[end])) ++end;
        if (end > i && reason[end] != '^') {
            general += 'N';
            i = end - 1;
        } else {
            general += reason[i];
        }
    }
    return general;
}

}  // namespace

bool as_basic(Claim a, Claim b) {
    return std::ranges::find(basic_first, a) <= std::ranges::find(basic_first, b);
}

Rng rng_for(const AnyInstance& instance, const VerifyOptions& options) {
    std::uint64_t hash = 0;
    for (const char c : describe(instance)) hash = hash * 131 + static_cast<unsigned char>(c);
    return Rng{options.seed, hash};
}

void Trial::note(const std::optional<Fault>& fault) {
    if (fault) faults.try_emplace(fault->claim, fault->evidence);
}

std::optional<Claim> Trial::broken() const {
    for (const Claim claim : basic_first) {
        if (faults.contains(claim)) return claim;
    }
    return std::nullopt;
}

void Trial::guard(const std::function<void()>& tests) {
    try {
        tests();
    } catch (const NotApplicable& refusal) {
        skipped = refusal.step() + ": " + without_numbers(refusal.reason());
    } catch (const Unsound& unsound) {
        step = unsound.step();
        note(Fault{unsound.claim(), unsound.what()});
    } catch (const std::exception& error) {
        note(Fault{Claim::no_exception, std::string{"it throws: "} + error.what()});
    } catch (...) {
        note(Fault{Claim::no_exception, "it throws something that is no std::exception"});
    }
}

}  // namespace reductio::internal
