#include "reductio/kernels/loads/work_view.hpp"

#include <algorithm>
#include <functional>
#include <numeric>

#include "reductio/kernels/graphs/components.hpp"

namespace reductio::internal {

Value WorkView::total(std::size_t scenario) const {
    Value total = 0;
    for_each(scenario, [&](int /*job*/, Value work) { total += work; });
    return total;
}

Shape WorkView::shape(int machines) const { return shape_of(*rows_, jobs_, machines); }

Value WorkView::makespan(std::size_t scenario, const Assignment& assignment,
                         std::vector<Value>& loads) const {
    if (loads.size() == 2) {
        // Two loads stay in registers, which is several times faster than the table below.
        Value total = 0;
        Value second = 0;
        for_each(scenario, [&](int job, Value work) {
            total += work;
            second += work * assignment[job];
        });
        return std::max((total - second) * pace(0), second * pace(1));
    }
    Value largest = 0;
    for_each(scenario, [&](int job, Value work) {
        largest = std::max(largest, loads[assignment[job]] += work * pace(assignment[job]));
    });
    for (const int job : (*rows_)[scenario]) loads[assignment[job]] = 0;
    return largest;
}

Value WorkView::sum(const Assignment& assignment, int machines) const {
    std::vector<Value> loads(machines);
    Value sum = 0;
    for (std::size_t scenario = 0; scenario < size(); ++scenario) {
        sum += weights_[scenario] * makespan(scenario, assignment, loads);
    }
    return sum;
}

JobWork::JobWork(const WorkView& view) : scenarios_{view.rows().transposed(view.job_count())} {
    if (!view.by_entry_) {
        times_ = view.amounts_;
        return;
    }
    std::vector<std::size_t> next(view.job_count());
    for (std::size_t job = 0; job < next.size(); ++job) next[job] = scenarios_.offset(job);
    amounts_.resize(view.amounts_.size());
    auto amount = view.amounts_.begin();
    for (const int job : view.rows().entries()) amounts_[next[job]++] = *amount++;
}

Value JobWork::longest(std::size_t job) const {
    if (!times_.empty()) return times_[job];
    const auto own = std::span{amounts_}.subspan(scenarios_.offset(job), scenarios_[job].size());
    return own.empty() ? 0 : std::ranges::max(own);
}

std::vector<int> JobWork::longest_first() const {
    std::vector<Value> lengths(scenarios_.size());
    for (std::size_t job = 0; job < lengths.size(); ++job) lengths[job] = longest(job);
    std::vector<int> order(lengths.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, std::greater{}, [&](int job) { return lengths[job]; });
    return order;
}

}  // namespace reductio::internal
