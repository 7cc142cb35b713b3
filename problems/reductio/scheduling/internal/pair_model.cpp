#include "reductio/scheduling/internal/pair_model.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "reductio/kernels/loads/makespan_bound.hpp"

namespace reductio::internal {

void PairModel::add(std::span<const Member> members, Value weight, Value floor) {
    Value total = 0;
    for (const Member& member : members) total += member.time;
    const auto unit = static_cast<float>(2 * weight * (total - floor)) / members.size();
    append({0, 0, members.size(), weight, total, floor, unit, 1}, members, {});
}

void PairModel::add_cutting_plane(std::span<const int> vertices, float unit) {
    std::vector<Member> members;
    for (const int vertex : vertices) members.push_back({vertex, false, 0});
    append({0, 0, members.size(), 0, 0, 0, unit, 0}, members,
           std::vector<float>(pair_count(members.size())));
}

void PairModel::drop_idle_cutting_planes(float share) {
    std::erase_if(groups_, [&](const Group& group) {
        const auto small = [&](float weight) { return std::abs(weight) < share * group.unit; };
        return group.weight == 0 && std::ranges::all_of(proposal(group), small);
    });
}

Value PairModel::floor() const {
    Value sum = constant_;
    for (const Group& group : groups_) sum += group.weight * group.floor;
    return sum;
}

void PairModel::append(Group group, std::span<const Member> members,
                       std::span<const float> proposal) {
    if (group.floor == group.total && (group.size < 3 || proposal.empty())) {
        constant_ += group.weight * group.total;
        return;
    }
    group.first_member = members_.size();
    group.first_pair = proposals_.size();
    for (Member member : members) {
        // A job that outweighs all others is on the busiest machine, and its excess is a constant.
        const Value excess = std::max<Value>(2 * member.time - group.total, 0);
        member.time -= excess;
        group.total -= excess;
        group.floor -= excess;
        constant_ += group.weight * excess;
        members_.push_back(member);
    }
    if (group.size == 2) group.mix = 1;
    groups_.push_back(group);
    if (!listed(group)) return;
    proposals_.insert(proposals_.end(), proposal.begin(), proposal.end());
    if (proposal.empty()) propose_clique(group);
}

void PairModel::propose_clique(const Group& group) {
    const auto own = members(group);
    const auto alone = [&](Value time) { return std::min(time, group.total - time); };
    const double factor = 2.0 * group.mix / static_cast<double>(divisor(group));
    for (std::size_t i = 1; i < own.size(); ++i) {
        for (std::size_t j = 0; j < i; ++j) {
            const Value one = own[i].time;
            const Value other = own[j].time;
            // Three jobs on two machines have the exact weights of Theorem 9.
            const double weight =
                group.size == 3 && machines_ == 2
                    ? 0.5 * static_cast<double>(alone(one) + alone(other) - alone(one + other))
                    : factor * static_cast<double>(one) * static_cast<double>(other);
            proposals_.push_back(static_cast<float>(weight * static_cast<double>(group.weight)));
        }
    }
}

PairModel PairModel::tied(int leader, int follower, bool opposed) const {
    PairModel result{vertices_, machines_, most_listed_, constant_};
    std::vector<Member> own;
    for (const Group& group : groups_) {
        own.assign(members(group).begin(), members(group).end());
        const auto weights = listed(group) ? proposal(group) : std::span<const float>{};
        const auto leading = std::ranges::find(own, leader, &Member::vertex);
        const auto following = std::ranges::find(own, follower, &Member::vertex);
        if (following != own.end()) {
            *following = {leader, following->opposed != opposed, following->time};
        }
        if (leading == own.end() || following == own.end()) {
            result.append(group, own, weights);
        } else {
            result.append_merged(group, own, weights, leading - own.begin(),
                                 following - own.begin());
        }
    }
    return result;
}

/// Two members with one vertex become one. If they are on different machines, the shorter cancels
/// as much of the longer, and adds that to the makespan whatever the others do.
void PairModel::append_merged(Group group, std::vector<Member> members,
                              std::span<const float> proposal, std::size_t one, std::size_t other) {
    if (members[one].time < members[other].time) std::swap(one, other);
    const bool apart = members[one].opposed != members[other].opposed;
    const Value shorter = members[other].time;
    members[one].time += apart ? -shorter : shorter;
    if (apart) {
        constant_ += group.weight * shorter;
        group.total -= 2 * shorter;
        group.floor -= shorter;
    }

    std::vector<float> merged;
    for (std::size_t i = 1; i < members.size() && !proposal.empty(); ++i) {
        for (std::size_t j = 0; j < i; ++j) {
            if (i == other || j == other) continue;
            merged.push_back(proposal[pair_number(i, j)]);
            if (i != one && j != one) continue;
            merged.back() += (apart ? -1.0F : 1.0F) * proposal[pair_number(other, i + j - one)];
        }
    }
    members.erase(members.begin() + static_cast<std::ptrdiff_t>(other));
    group.size = members.size();
    std::vector<Value> times;
    times.reserve(members.size());
    for (const Member& member : members) times.push_back(member.time);
    group.floor = std::max(group.floor, makespan_bound(std::move(times), 2, 1e4));
    append(group, members, merged);
}

}  // namespace reductio::internal
