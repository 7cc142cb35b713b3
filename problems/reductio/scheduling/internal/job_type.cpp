#include "reductio/scheduling/internal/job_type.hpp"

#include <algorithm>
#include <bit>
#include <cstdint>
#include <cstdlib>
#include <tuple>
#include <utility>

namespace reductio::internal {
namespace {

/// A vector `(g, A g)`, with its signs as bits.
struct Element {
    std::vector<Value> entries;
    std::uint64_t positive = 0;
    std::uint64_t negative = 0;

    void note_signs() {
        positive = negative = 0;
        for (std::size_t i = 0; i < entries.size(); ++i) {
            positive |= std::uint64_t{entries[i] > 0} << i;
            negative |= std::uint64_t{entries[i] < 0} << i;
        }
    }
};

/// Hemmecke's project-and-lift. The unit vectors are the basis when no load counts, and the loads
/// are then added one by one. Elements that move more jobs than a type has are never needed, either
/// themselves or as parts of a sum, and are left out.
class GraverBasis {
public:
    GraverBasis(const std::vector<JobType>& types, std::size_t scenarios, double work,
                const Control& control)
        : types_{&types}, control_{&control}, left_{work}, poll_at_{work}, by_norm_(2) {
        for (std::size_t type = 0; type < types.size(); ++type) {
            Element unit{std::vector<Value>(types.size() + scenarios)};
            unit.entries[type] = 1;
            for (const int s : types[type].scenarios)
                unit.entries[types.size() + s] = types[type].time;
            add(std::move(unit), 1);
        }
    }

    /// Makes the basis one for all entries up to this one. False if the work ran out.
    bool lift(std::size_t entry) {
        // By rising norm of `g`, so that whatever could be a part of a sum is known before it.
        for (std::size_t norm = 2; norm <= 2 * largest_norm_; ++norm) {
            if (by_norm_.size() <= norm) by_norm_.emplace_back();
            for (std::size_t part = 1; 2 * part <= norm; ++part) {
                for (const Element& f : by_norm_[part]) {
                    if (f.entries[entry] > 0) cancel(f, norm - part, norm, entry);
                }
                if (!spend(2)) return false;
            }
        }
        return true;
    }

    [[nodiscard]] std::vector<Value> largest_entries() const {
        std::vector<Value> largest(types_->size());
        for (const auto& elements : by_norm_) {
            for (const Element& element : elements) {
                for (std::size_t type = 0; type < largest.size(); ++type) {
                    largest[type] = std::max(largest[type], element.entries[type]);
                }
            }
        }
        return largest;
    }

private:
    /// Whether there is work left.
    bool spend(double work) {
        left_ -= work;
        if (left_ < poll_at_) {
            poll_at_ = left_ - 1e6;
            if (control_->stopped()) left_ = 0;
        }
        return left_ > 0;
    }

    void add(Element element, std::size_t norm) {
        element.note_signs();
        by_norm_[norm].push_back(element);
        for (Value& entry : element.entries) entry = -entry;
        std::swap(element.positive, element.negative);
        by_norm_[norm].push_back(std::move(element));
        largest_norm_ = std::max(largest_norm_, norm);
    }

    /// Tries `f` plus each element of one norm that opposes it at `entry` and at no earlier one.
    void cancel(const Element& f, std::size_t other_norm, std::size_t norm, std::size_t entry) {
        const std::uint64_t bit = std::uint64_t{1} << entry;
        const std::uint64_t counted = bit | (bit - 1);
        for (const Element& g : by_norm_[other_norm]) {
            if (!spend(2)) return;
            if ((((f.positive & g.negative) | (f.negative & g.positive)) & counted) != bit)
                continue;
            sum_.entries = f.entries;
            for (std::size_t i = 0; i < g.entries.size(); ++i) sum_.entries[i] += g.entries[i];
            sum_.note_signs();
            spend(3 * static_cast<double>(g.entries.size()));
            if (within_counts(sum_) && !has_part(sum_, norm, entry, counted)) add(sum_, norm);
        }
    }

    [[nodiscard]] bool within_counts(const Element& element) const {
        for (std::size_t type = 0; type < types_->size(); ++type) {
            if (std::cmp_greater(std::abs(element.entries[type]), (*types_)[type].jobs.size()))
                return false;
        }
        return true;
    }

    /// Whether an element lies between zero and `whole` in all entries up to `last`.
    bool has_part(const Element& whole, std::size_t norm, std::size_t last, std::uint64_t counted) {
        const auto is_part = [&](const Element& part) {
            const auto foreign =
                (part.positive & ~whole.positive) | (part.negative & ~whole.negative);
            if ((foreign & counted) != 0) return false;
            for (std::size_t i = 0; i <= last; ++i) {
                if (std::abs(part.entries[i]) > std::abs(whole.entries[i])) return false;
            }
            return true;
        };
        for (std::size_t smaller = 1; smaller <= norm; ++smaller) {
            spend(1 + static_cast<double>(by_norm_[smaller].size()));
            if (std::ranges::any_of(by_norm_[smaller], is_part)) return true;
        }
        return false;
    }

    const std::vector<JobType>* types_;
    const Control* control_;
    double left_;
    double poll_at_;
    /// With each element, its negative.
    std::vector<std::vector<Element>> by_norm_;
    std::size_t largest_norm_ = 0;
    Element sum_;
};

}  // namespace

std::vector<JobType> job_types_of(const Scenarios& scenarios) {
    std::vector<std::uint64_t> members(scenarios.job_count());
    for (std::size_t s = 0; s < scenarios.size(); ++s) {
        for (const int job : scenarios[s]) members[job] |= std::uint64_t{1} << s;
    }
    std::vector<std::tuple<Value, std::uint64_t, int>> keyed;
    for (int job = 0; std::cmp_less(job, members.size()); ++job) {
        const Value load = scenarios.times()[job] * std::popcount(members[job]);
        if (load > 0) keyed.emplace_back(-load, members[job], job);
    }
    std::ranges::sort(keyed);

    std::vector<JobType> types;
    std::uint64_t last_set = 0;
    for (const auto& [load, set, job] : keyed) {
        if (set != last_set || scenarios.times()[job] != types.back().time) {
            types.push_back({scenarios.times()[job], {}, {}});
            for (auto rest = set; rest != 0; rest &= rest - 1) {
                types.back().scenarios.push_back(std::countr_zero(rest));
            }
        }
        types.back().jobs.push_back(job);
        last_set = set;
    }
    return types;
}

std::optional<std::vector<Value>> proven_radii(const std::vector<JobType>& types,
                                               std::size_t scenarios, double work,
                                               const Control& control) {
    if (types.size() + scenarios > 64) return std::nullopt;
    GraverBasis basis{types, scenarios, work, control};
    for (std::size_t s = 0; s < scenarios; ++s) {
        if (!basis.lift(types.size() + s)) return std::nullopt;
    }
    return basis.largest_entries();
}

}  // namespace reductio::internal
