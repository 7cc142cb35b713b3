#include "reductio/verify/internal/survey.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <tuple>
#include <utility>

#include "reductio/verify/internal/digits.hpp"

namespace reductio::internal {
namespace {

constexpr std::size_t most_ties = 128;
constexpr std::size_t most_anchors = 16;
constexpr double most_printed_entries = 2e4;

}  // namespace

Survey::Survey(AnyInstance instance, Rng& rng, double& work)
    : instance_{std::move(instance)},
      sense_{instance_.type().sense()},
      rng_{&rng},
      work_{&work},
      space_{space_of(instance_)},
      candidates_{space_ ? size_of(*space_) : HUGE_VAL} {
    const auto& table = Access::table(instance_);
    const Shape shape = instance_.shape();
    if (printable(instance_.type()) && shape.entries <= most_printed_entries) {
        text_ = describe(instance_);
    }
    // Where a problem states no shape, the length of its text tells how much there is to add up.
    const auto length = static_cast<double>(text_.size());
    const double entries = table.shape != nullptr ? shape.entries + shape.groups : length / 8;
    cost_ = 120 + 2 * (entries + static_cast<double>(digits()));
    work += 20 * length + cost_;
}

bool Survey::constrained() const {
    return sense_ == Sense::decide || instance_.type().constrained();
}

double Survey::rarity() const {
    return best_ && visits_ > 0
               ? std::min(1.0, std::log(visits_ / std::max(best_visits_, 0.5)) / 10)
               : 0;
}

void Survey::add(const Valued& solution) {
    if (listed_) return;
    if (!best_ || better(sense_, solution.value, best_->value)) {
        if (exact_ && (!best_ || beats(instance_, solution.value, best_->value))) {
            throw Error{"find_optimum or solutions of " + std::string{instance_.type().name()} +
                        " is wrong: it misses " + solution_text(sense_, solution)};
        }
        best_ = solution;
        improved_ = true;
        best_visits_ = 0;
        ties_ = most_ties;
        exact_ = exact_ || sense_ == Sense::decide;
    } else if (room_ > 0) {
        --room_;
    } else if (ties_ > 0 && solution.value == best_->value) {
        --ties_;
    } else {
        return;
    }
    solutions_.push_back(solution);
}

std::optional<AnyValue> Survey::visit(const Digits& digits) {
    *work_ += cost_;
    ++visits_;
    AnySolution candidate = space_->decode(digits);
    auto value = solution_value(instance_, candidate);
    if (!value) return value;
    if (!best_ || better(sense_, *value, best_->value)) {
        anchors_.resize(std::min(anchors_.size() + 1, most_anchors));
        anchors_.back() = digits;
    } else if (anchors_.size() + 1 < most_anchors) {
        anchors_.insert(anchors_.begin(), digits);
    }
    add({std::move(candidate), *value});
    if (*value == best_->value) ++best_visits_;
    return value;
}

bool Survey::reached(const Goal& goal) { return goal && std::exchange(improved_, false) && goal(); }

void Survey::list() {
    room_ = std::numeric_limits<std::size_t>::max();
    scan();
    listed_ = true;
}

void Survey::scan(const Goal& goal) {
    Digits digits(space_->radices.size());
    for (bool more = candidates_ > 0; more; more = advance(digits, space_->radices)) {
        visit(digits);
        if (reached(goal)) return;
    }
    exact_ = true;
}

Survey::Digits Survey::random_digits(double zeros, bool from_top) {
    Digits digits;
    digits.reserve(space_->radices.size());
    for (const Value radix : space_->radices) {
        const Value digit = rng_->chance(zeros) ? 0 : rng_->below(radix);
        digits.push_back(from_top ? radix - 1 - digit : digit);
    }
    return digits;
}

void Survey::sample(std::size_t count) {
    if (!space_ || candidates_ == 0) return;
    const double scarce = 1 - 2 / (2 + static_cast<double>(digits()));
    for (std::size_t draw = 0; draw < count; ++draw) {
        const std::size_t kind = draw / 2 % 4;
        const double zeros = draw < 2 ? 1 : kind == 0 ? scarce : kind == 2 ? rng_->uniform() : 0;
        visit(random_digits(zeros, draw % 2 == 1));
    }
}

void Survey::ask(Oracles& oracles) {
    if (exact_) return;
    const auto answer = oracles.ask(instance_, cost_, *work_);
    if (!answer) return;
    const auto& optimum = *answer;
    const auto value = optimum ? solution_value(instance_, *optimum) : std::nullopt;
    if (optimum ? !value || (best_ && beats(instance_, best_->value, *value)) : best_.has_value()) {
        throw Error{"find_optimum of " + std::string{instance_.type().name()} + " is wrong"};
    }
    if (value) add({*optimum, *value});
    exact_ = true;
}

Survey::Digits Survey::start(bool from_best) {
    if (!best_) return random_digits(rng_->uniform(), rng_->chance(0.5));
    const Valued& known = from_best ? *best_ : solutions_[rng_->below(solutions_.size())];
    *work_ += cost_;
    if (auto digits = digits_of(*space_, known.solution)) return std::move(*digits);
    if (anchors_.empty()) return random_digits(0, false);
    return from_best ? anchors_.back() : anchors_[rng_->below(anchors_.size())];
}

void Survey::change(Digits& digits, std::size_t place) {
    const Value radix = space_->radices[place];
    if (radix < 2) return;
    Value& digit = digits[place];
    if (radix > 4 && rng_->chance(0.5)) {
        digit += digit == 0 || (digit < radix - 1 && rng_->chance(0.5)) ? 1 : -1;
    } else {
        const Value other = rng_->below(radix - 1);
        digit = other < digit ? other : other + 1;
    }
}

/// Sweeps the digits and keeps each change that does no harm. After a sweep without gain it changes
/// two at a time, and after another it takes a few changes whatever they cost.
bool Survey::climb(Digits digits, std::size_t steps, const Goal& goal) {
    const std::size_t count = digits.size();
    auto current = visit(digits);
    std::size_t place = rng_->below(count);
    std::size_t idle = 0;
    std::size_t kicks = 0;
    for (std::size_t step = 0; step < steps; ++step, place = (place + 1) % count) {
        const std::size_t other = idle > count ? rng_->below(count) : place;
        const std::pair before{digits[place], digits[other]};
        change(digits, place);
        if (other != place) change(digits, other);
        const auto value = visit(digits);
        if (reached(goal)) return true;
        idle = value && (!current || better(sense_, *value, *current)) ? 0 : idle + 1;
        if (!current || (value && (kicks > 0 || !better(sense_, *current, *value)))) {
            current = value;
            if (kicks > 0) --kicks;
            if (kicks > 0) place = rng_->below(count);
        } else {
            std::tie(digits[place], digits[other]) = before;
        }
        if (idle > 2 * count) {
            idle = 0;
            kicks = 2 + rng_->below(std::size_t{4});
        }
    }
    return false;
}

/// Takes the digits to one end of their range as far as the constraints allow. Faults about
/// constraints show on the solutions that only just meet them.
void Survey::drift(Digits digits, std::size_t steps) {
    const bool up = rng_->chance(0.5);
    std::size_t place = rng_->below(digits.size());
    for (std::size_t step = 0; step < steps; ++step, place = (place + 1) % digits.size()) {
        const Value before = std::exchange(digits[place], up ? space_->radices[place] - 1 : 0);
        if (before != digits[place] && !visit(digits)) digits[place] = before;
    }
}

/// Gives each digit its least feasible value, as first fit does. Many items then share a choice,
/// which shows a conflict that was lost.
void Survey::squeeze(Digits digits, std::size_t steps) {
    std::size_t place = rng_->below(digits.size());
    for (std::size_t left = digits.size(); left > 0; --left, place = (place + 1) % digits.size()) {
        const Value before = std::exchange(digits[place], 0);
        for (; digits[place] < before && steps > 0 && !visit(digits); --steps) ++digits[place];
        if (steps == 0) return;
    }
}

void Survey::search(std::size_t steps, const Goal& goal) {
    if (listed_ || digits() == 0 || candidates_ == 0 || (exact_ && !best_)) return;
    // A long search needs long rounds to get anywhere, and a short one needs several starts.
    const std::size_t length = std::max(digits() + 8, steps / 32);
    for (std::size_t round = 0; steps > 0; ++round) {
        const std::size_t taken = std::min(steps, length);
        steps -= taken;
        if (constrained() && best_ && round % 3 == 1) {
            const bool many_choices = std::ranges::max(space_->radices) > 4 && round % 2 == 1;
            many_choices ? squeeze(start(false), 4 * taken)
                         : drift(start(false), std::min(taken, digits()));
        } else if (climb(start(round % 3 == 0), taken, goal)) {
            return;
        }
    }
}

}  // namespace reductio::internal
