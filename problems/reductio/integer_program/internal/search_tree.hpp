#pragma once

#include <cstddef>
#include <memory>
#include <optional>
#include <vector>

#include "reductio/integer_program/internal/branching.hpp"
#include "reductio/integer_program/internal/cut_rounds.hpp"

namespace reductio::internal::integer {

/// The relaxation at the root, as a hint for other searches.
struct Guide {
    std::vector<double> values;
    /// What moving each variable by one unit adds to the bound.
    std::vector<double> penalties;
};

/// Branch and cut on one program. A node is dropped only on the word of `Subproblem` or of a
/// `DualProof`, so the simplex method can cost time but not truth.
class SearchTree {
public:
    SearchTree(const IntegerProgram& program, const Standing& standing, int cut_rounds,
               const Control& control, Allowance& allowance, const Continuum* continuum = nullptr);

    /// Also returns when `narrowed` has a value.
    void advance(Standing& standing, Allowance& allowance);

    /// Whether no node is open. With continuous variables, a small gap may be left all the same.
    [[nodiscard]] bool exhausted() const { return !cuts_ && stack_.empty() && heap_.empty(); }

    /// The bounds of all wanted solutions, once they fix enough variables to start afresh.
    [[nodiscard]] const std::optional<std::vector<Variable>>& narrowed() const { return narrowed_; }
    [[nodiscard]] const std::optional<Guide>& guide() const { return guide_; }

private:
    struct Node {
        std::vector<Bound> path{};
        /// The last of the path, with the node's bound.
        Branch branch{};
        /// The parent's relaxation.
        double value = -HUGE_VAL;
        std::shared_ptr<const Simplex::Basis> basis{};

        bool operator>(const Node& other) const {
            return std::pair{branch.proven, value} > std::pair{other.branch.proven, other.value};
        }
        [[nodiscard]] std::size_t bytes() const;
    };

    bool follow_cost(const Standing& standing);
    void note_fixed_variables();
    void work_on_root(Standing& standing, Allowance& allowance);
    void leave_root(Standing& standing, Allowance& allowance);
    Node next_node(const Standing& standing);
    void explore(Node node, Standing& standing, Allowance& allowance);
    void look_for_solutions(const std::vector<double>& point, bool integral, Standing& standing,
                            Allowance& allowance);
    void add_children(const Node& parent, const std::array<Branch, 2>& halves, Value cap);
    [[nodiscard]] double dive_pivots() const;
    void keep(Node node);
    [[nodiscard]] Value least_open_bound() const;

    const Control* control_;
    Subproblem subproblem_;
    std::optional<CutRounds> cuts_;
    Branching branching_;
    DualProof root_proof_;
    std::optional<Guide> guide_;
    std::optional<std::vector<Variable>> narrowed_;
    Value known_cost_ = 2 * max_total;
    double root_pivots_;

    /// The open nodes: those of the present plunge, and the others by their bounds.
    std::vector<Node> stack_;
    std::vector<Node> heap_;
    /// The least bound of the nodes that were left with a gap.
    Value left_open_ = DualProof::impossible;
    std::size_t bytes_ = 0;
    /// The basis that the simplex method holds, if it is a node's.
    std::shared_ptr<const Simplex::Basis> loaded_;
    std::size_t nodes_ = 0;
    std::size_t plunged_ = 0;
    double node_work_ = 0;
    double trial_work_ = 0;
    double dive_work_ = 0;
};

}  // namespace reductio::internal::integer
