#include "reductio/verify/internal/trial.hpp"

#include <algorithm>
#include <array>
#include <cctype>
#include <cmath>
#include <exception>
#include <new>
#include <stdexcept>

namespace reductio::internal {
namespace {

constexpr std::array basic_first{Claim::independence, Claim::no_exception, Claim::determinism,
                                 Claim::feasibility,  Claim::lifted_value, Claim::embedded_value,
                                 Claim::optimality,   Claim::bound,        Claim::ratio,
                                 Claim::size};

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

bool exhausts(const std::exception& error) {
    return dynamic_cast<const Overflow*>(&error) != nullptr ||
           dynamic_cast<const std::bad_alloc*>(&error) != nullptr ||
           dynamic_cast<const std::length_error*>(&error) != nullptr;
}

/// How many of `wanted` visits a large instance is worth.
std::size_t visits(const Survey& survey, std::size_t wanted) {
    return std::min(wanted, static_cast<std::size_t>(8 + 1.5e6 / survey.cost()));
}

}  // namespace

bool as_basic(Claim a, Claim b) {
    return std::ranges::find(basic_first, a) <= std::ranges::find(basic_first, b);
}

void Attempt::begin(Survey& survey) const {
    const bool affordable = depth != Depth::large || survey.candidates() * survey.cost() <= 1e6;
    if (survey.candidates() <= static_cast<double>(options->max_solutions) && affordable) {
        survey.list();
        return;
    }
    survey.sample(depth == Depth::large ? visits(survey, 32) : 48);
    survey.ask(*oracles);
}

void Attempt::go_on(Survey& survey) const {
    survey.search(depth == Depth::large ? visits(survey, 4 * survey.digits() + 32)
                                        : std::min<std::size_t>(4 * survey.digits(), 96));
}

void Attempt::finish(Survey& survey, const Survey::Goal& goal) const {
    if (!survey.exact() && survey.candidates() * survey.cost() <= reach) survey.scan(goal);
}

bool Trial::claims(Claim claim, bool testable, bool is_moot) {
    made.insert(claim);
    if (testable) tested.insert(claim);
    if (is_moot) moot.insert(claim);
    return testable;
}

void Trial::press(Claim claim, double amount) {
    if (amount > 0) strain[claim] = std::max(strain[claim], std::min(amount, 1.0));
}

void Trial::press(const Ratio& seen) {
    if (std::abs(seen.promised - 1) < 1e-6) return;
    const double used = (seen.found - 1) / (seen.promised - 1);
    if (used > 0 && (!ratio || used > (ratio->found - 1) / (ratio->promised - 1))) ratio = seen;
    press(Claim::ratio, used);
}

void Trial::admit(const Survey& survey) {
    sampled = sampled || !survey.listed();
    if (survey.exact()) return;
    open_work += survey.candidates() * survey.cost();
    unsolved = survey.instance().type();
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

void Trial::guard(Depth depth, const std::function<void()>& tests) {
    try {
        tests();
    } catch (const NotApplicable& refusal) {
        skipped = refusal.step() + ": " + without_numbers(refusal.reason());
    } catch (const Unsound& unsound) {
        step = unsound.step();
        note(Fault{unsound.claim(), unsound.what()});
    } catch (const std::exception& error) {
        if (depth == Depth::large && exhausts(error)) {
            heavy = dynamic_cast<const Overflow*>(&error) == nullptr;
            skipped = heavy ? "the instance takes too much memory" : "a value overflows";
            return;
        }
        note(Fault{Claim::no_exception, std::string{"it throws: "} + error.what()});
    } catch (const Abandoned&) {
        throw;
    } catch (...) {
        note(Fault{Claim::no_exception, "it throws something that is no std::exception"});
    }
}

}  // namespace reductio::internal
