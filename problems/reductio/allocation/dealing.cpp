#include "reductio/allocation/dealing.hpp"

#include <algorithm>
#include <functional>
#include <set>
#include <tuple>
#include <utility>

#include "reductio/allocation/internal/groups.hpp"
#include "reductio/allocation/internal/views.hpp"
#include "reductio/io/reading/text.hpp"

namespace reductio {
namespace {

using namespace internal;

class Dealer {
public:
    Dealer(const Allocation& instance, const Partners& partners, const Assignment& plan)
        : instance_{&instance},
          partners_{&partners},
          plan_(plan.size(), -1),
          counts_(instance.machines()) {
        for (int machine = 0; machine < instance.machines(); ++machine) {
            room_.push_back(capacity_of(instance, machine));
            emptiest_.emplace(0, machine);
        }
        for (int job = 0; job < std::ssize(plan); ++job) {
            if (plan[job] >= 0) place(job, plan[job]);
        }
    }

    /// The jobs of one bundle. Returns whether they break no rule.
    bool deal(std::span<const int> jobs) {
        std::vector<int> open;
        Value size = 0;
        for (const int job : jobs) {
            if (plan_[job] >= 0) continue;
            open.push_back(job);
            size += instance_->data().sizes[job];
        }
        const auto faults = [&](int machine) {
            const auto barred = [&](int job) { return !instance_->allows(job, machine); };
            const auto clashes = [&](int job) {
                return partners_->clashes(job, machine, plan_) > 0;
            };
            return std::tuple{std::ranges::any_of(open, barred), std::ranges::any_of(open, clashes),
                              room_[machine] < size};
        };
        constexpr std::tuple none{false, false, false};
        int best = emptiest_.begin()->second;
        auto least = faults(best);
        for (auto at = emptiest_.begin(); at != emptiest_.end() && least != none; ++at) {
            if (const auto own = faults(at->second); own < least)
                std::tie(best, least) = std::pair{at->second, own};
        }
        for (const int job : open) place(job, best);
        return least == none;
    }

    [[nodiscard]] const Assignment& plan() const { return plan_; }

private:
    void place(int job, int machine) {
        auto node = emptiest_.extract({counts_[machine]++, machine});
        ++node.value().first;
        emptiest_.insert(std::move(node));
        room_[plan_[job] = machine] -= instance_->data().sizes[job];
    }

    const Allocation* instance_;
    const Partners* partners_;
    Assignment plan_;
    std::vector<int> counts_;
    std::vector<Value> room_;
    std::set<std::pair<int, int>> emptiest_;
};

}  // namespace

Assignment deal_out(const Allocation& instance, Assignment plan, const Names& names) {
    if (plan.empty()) plan.assign(instance.job_count(), Allocation::new_job);
    Assignment given = plan;
    for (int& machine : given) machine = std::max(machine, 0);
    check_assignment(given, instance.job_count(), instance.machines());

    const Partners partners{instance};
    const Bundles bundles{instance};
    // Numbers come first and in their own order, as a spreadsheet sorts them.
    std::vector<std::tuple<bool, std::size_t, std::string, int>> turns;
    for (int job = 0; job < std::ssize(plan); ++job) {
        if (plan[job] >= 0) continue;
        const std::string name = reading::lower_case(names[job]);
        turns.emplace_back(!pinned(instance, job) && partners.count(job) == 0,
                           reading::all_digits(name) ? name.size() : SIZE_MAX, name, job);
    }
    std::ranges::sort(turns);
    for (bool again = false;; again = true) {
        Dealer dealer{instance, partners, plan};
        bool fits = true;
        for (const auto& turn : turns) {
            const int job = std::get<int>(turn);
            if (dealer.plan()[job] < 0)
                fits = dealer.deal(bundles.jobs[bundles.of_job[job]]) && fits;
        }
        if (fits || again) return dealer.plan();
        // Large jobs that come late may find no room.
        std::ranges::stable_sort(turns, {}, [&](const auto& turn) {
            return std::pair{std::get<bool>(turn), -instance.data().sizes[std::get<int>(turn)]};
        });
    }
}

}  // namespace reductio
