#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "reductio/core/value.hpp"

namespace reductio::internal {

/// Pairs within a group are numbered (1, 0), (2, 0), (2, 1), (3, 0) and so on.
constexpr std::size_t pair_count(std::size_t size) { return size * (size - 1) / 2; }
constexpr std::size_t pair_number(std::size_t i, std::size_t j) {
    return i > j ? pair_count(i) + j : pair_count(j) + i;
}

/// A sum of makespans, with weights proposed for the pairs of jobs in each scenario. The integers
/// are exact. The floats are mere proposals, from any of which `relax` makes a valid bound.
class PairModel {
public:
    struct Member {
        int vertex;
        /// On two machines, the job may take the one that its vertex does not.
        bool opposed;
        Value time;
    };

    /// A scenario. It is listed if each of its pairs has a weight of its own. Otherwise pair
    /// `(i, j)` weighs `mix * weight * time(i) * time(j) / (divisor / 2)`.
    struct Group {
        std::size_t first_member;
        std::size_t first_pair;
        std::size_t size;
        Value weight;
        Value total;
        /// No makespan of the group is below this.
        Value floor;
        /// The size of a typical pair weight.
        float unit;
        float mix;
    };

    /// Groups of up to `most_listed` members are listed.
    PairModel(int vertices, int machines, std::size_t most_listed, Value constant)
        : vertices_{vertices},
          machines_{machines},
          most_listed_{most_listed},
          constant_{constant} {}

    /// Adds a scenario over distinct vertices. `floor` is at least its longest time and its mean
    /// load, and at most its optimum.
    void add(std::span<const Member> members, Value weight, Value floor);

    /// Adds a listed group that costs nothing. Its weights can then tell the relaxation that these
    /// vertices, too, must be split in some way.
    void add_cutting_plane(std::span<const int> vertices, float unit);
    /// Drops those whose weights are all below this share of their unit.
    void drop_idle_cutting_planes(float share);

    /// On two machines: the model in which `follower` takes the machine of `leader` or, if
    /// `opposed`, the other. `follower` is then in no group. Proposals carry over.
    [[nodiscard]] PairModel tied(int leader, int follower, bool opposed) const;

    [[nodiscard]] int vertices() const { return vertices_; }
    [[nodiscard]] int machines() const { return machines_; }
    /// What the objective holds beside the groups.
    [[nodiscard]] Value constant() const { return constant_; }
    /// The bound in which each group pays its floor.
    [[nodiscard]] Value floor() const;

    [[nodiscard]] std::span<const Group> groups() const { return groups_; }
    [[nodiscard]] std::span<const Member> members(const Group& group) const {
        return std::span{members_}.subspan(group.first_member, group.size);
    }
    /// A pair on two machines is not listed, since its clique is exact.
    [[nodiscard]] bool listed(const Group& group) const {
        return group.weight == 0 ||
               (group.size <= most_listed_ && (group.size > 2 || machines_ > 2));
    }
    [[nodiscard]] std::span<const float> proposal(const Group& group) const {
        return std::span{proposals_}.subspan(group.first_pair, pair_count(group.size));
    }
    [[nodiscard]] std::span<float> proposal(const Group& group) {
        return std::span{proposals_}.subspan(group.first_pair, pair_count(group.size));
    }
    void set_mix(std::size_t group, float mix) { groups_[group].mix = mix; }

    /// With `Q` the sum of `time(i) * time(j)` over the pairs on different machines, every makespan
    /// is at least `total - 2 * Q / divisor`. On two machines `Q` is the lighter load times the
    /// makespan. On more, the squares of the loads add up to `total^2 - 2 * Q`, and to at most the
    /// makespan times the total.
    [[nodiscard]] Value divisor(const Group& group) const {
        return machines_ == 2 ? 2 * group.floor : group.total;
    }

private:
    void append(Group group, std::span<const Member> members, std::span<const float> proposal);
    void propose_clique(const Group& group);
    void append_merged(Group group, std::vector<Member> members, std::span<const float> proposal,
                       std::size_t one, std::size_t other);

    int vertices_;
    int machines_;
    std::size_t most_listed_;
    Value constant_;
    std::vector<Group> groups_;
    std::vector<Member> members_;
    std::vector<float> proposals_;
};

}  // namespace reductio::internal
