#include "reductio/integer_program/internal/search_tree.hpp"

#include <algorithm>
#include <cmath>
#include <functional>
#include <utility>

namespace reductio::internal::integer {
namespace {

using Result = Simplex::Result;

/// With more in open nodes, the search goes depth first.
constexpr std::size_t most_bytes = std::size_t{1} << 28;

}  // namespace

std::size_t SearchTree::Node::bytes() const {
    return sizeof(Node) + path.size() * sizeof(Bound) + (basis ? basis->size() / 2 : 0);
}

SearchTree::SearchTree(const IntegerProgram& program, const Standing& standing, int cut_rounds,
                       const Control& control, Allowance& allowance, const Continuum* continuum)
    : control_{&control},
      subproblem_{program, standing, control, continuum},
      cuts_{std::in_place, program, cut_rounds, allowance},
      branching_{subproblem_.size(), continuum != nullptr ? continuum->cost_unit : 1},
      root_pivots_{50 + 3e7 / subproblem_.relaxation().pivot_work()} {}

void SearchTree::advance(Standing& standing, Allowance& allowance) {
    while (!standing.settled() && !narrowed_ && !exhausted() && !control_->stopped() &&
           allowance.spend(1000 + subproblem_.take_work())) {
        if (standing.cost < known_cost_) {
            if (!follow_cost(standing)) standing.settle();
        } else if (cuts_) {
            work_on_root(standing, allowance);
        } else {
            explore(next_node(standing), standing, allowance);
            standing.raise(least_open_bound());
        }
    }
}

Value SearchTree::least_open_bound() const {
    // Bounds do not fall along a plunge, but a sibling may have more than its parent.
    Value least = heap_.empty() ? left_open_ : std::min(left_open_, heap_.front().branch.proven);
    for (const Node& node : stack_) least = std::min(least, node.branch.proven);
    return least;
}

bool SearchTree::follow_cost(const Standing& standing) {
    known_cost_ = standing.cost;
    if (!subproblem_.lower_cap(known_cost_ - 1) ||
        !subproblem_.narrow(root_proof_, known_cost_ - 1)) {
        return false;
    }
    note_fixed_variables();
    return true;
}

/// At the root. The more a tree has grown, the more it takes to throw it away.
void SearchTree::note_fixed_variables() {
    if (subproblem_.continuum() != nullptr) return;
    std::vector<Variable> ranges = subproblem_.program().variables();
    double fixed = 0;
    for (int i = 0; i < subproblem_.size(); ++i) {
        ranges[i].lower = subproblem_.lower(i);
        ranges[i].upper = subproblem_.upper(i);
        fixed += ranges[i].lower == ranges[i].upper ? 1 : 0;
    }
    if (fixed > (nodes_ < 100 ? 0.2 : 0.5) * subproblem_.size()) narrowed_ = std::move(ranges);
}

/// One solve of the relaxation, and one round of cuts.
void SearchTree::work_on_root(Standing& standing, Allowance& allowance) {
    LinearRelaxation& relaxation = subproblem_.relaxation();
    Result result = subproblem_.relax(standing.cost - 1, static_cast<int>(root_pivots_), allowance);
    standing.raise(relaxation.bound());
    if (standing.settled() || control_->stopped()) return;
    const double most_pivots = 1000 + 20.0 * (subproblem_.size() + relaxation.rows().size());
    if (result == Result::unfinished && root_pivots_ < std::min(most_pivots, 1e9)) {
        root_pivots_ *= 2;
        return;
    }
    root_proof_ = relaxation.proof();
    guide_ = {relaxation.values(), std::vector<double>(subproblem_.size())};
    for (const auto& [variable, anchor, rate] : root_proof_.penalties()) {
        guide_->penalties[variable] = std::abs(root_proof_.real(rate));
    }
    subproblem_.round(guide_->values, standing, allowance);
    // Rounding may have solved another relaxation, and the cuts need this one.
    if (subproblem_.continuum() != nullptr)
        result = subproblem_.relax(standing.cost - 1, static_cast<int>(most_pivots), allowance);
    if (!follow_cost(standing)) standing.settle();
    if (standing.settled() || narrowed_) return;
    if (result != Result::optimal || !cuts_->add_round(relaxation, *control_, allowance)) {
        leave_root(standing, allowance);
    }
}

void SearchTree::leave_root(Standing& standing, Allowance& allowance) {
    LinearRelaxation& relaxation = subproblem_.relaxation();
    const Simplex::Basis basis = relaxation.simplex().basis();
    subproblem_.dive(standing, dive_pivots() * relaxation.pivot_work(), allowance);
    relaxation.simplex().restore(basis);
    const double gap = static_cast<double>(standing.cost) - root_proof_.estimate();
    cuts_->clean(relaxation, standing.cost < Standing{subproblem_.program()}.cost ? gap : 0);
    cuts_.reset();
    keep({.branch = {.proven = standing.bound}});
}

/// A dive that is cut short seldom finds anything, and each row may take a few pivots.
double SearchTree::dive_pivots() const {
    return std::clamp(10.0 * static_cast<double>(subproblem_.program().constraints().size()),
                      1000.0, 5000.0);
}

void SearchTree::keep(Node node) {
    bytes_ += node.bytes();
    stack_.push_back(std::move(node));
}

/// Plunges while the bounds stay in the lower part of the gap, and then takes the best node.
SearchTree::Node SearchTree::next_node(const Standing& standing) {
    const auto worth_plunging = [&] {
        if (bytes_ > most_bytes) return true;
        const Node& last = stack_.back();
        if (++plunged_ > 20 + 3 * last.path.size()) return false;
        const auto gap = static_cast<double>(standing.cost - standing.bound);
        return last.value <= static_cast<double>(standing.bound) + 0.4 * gap;
    };
    if (stack_.empty() || !worth_plunging()) {
        for (Node& node : stack_) {
            heap_.push_back(std::move(node));
            std::push_heap(heap_.begin(), heap_.end(), std::greater{});
        }
        stack_.clear();
        std::pop_heap(heap_.begin(), heap_.end(), std::greater{});
        stack_.push_back(std::move(heap_.back()));
        heap_.pop_back();
        plunged_ = 0;
    }
    Node node = std::move(stack_.back());
    stack_.pop_back();
    bytes_ -= node.bytes();
    return node;
}

void SearchTree::explore(Node node, Standing& standing, Allowance& allowance) {
    if (node.branch.proven >= standing.cost || !subproblem_.enter(node.path)) return;
    LinearRelaxation& relaxation = subproblem_.relaxation();
    if (node.basis && node.basis != loaded_) relaxation.simplex().restore(*node.basis);
    loaded_.reset();
    ++nodes_;
    const double before = allowance.used();
    const int pivots = 1000 + 2 * static_cast<int>(relaxation.rows().size());
    const Result result = subproblem_.relax(standing.cost - 1, pivots, allowance);
    node_work_ += allowance.used() - before;
    if (relaxation.bound() == DualProof::impossible) return;
    branching_.record(node.branch, relaxation.proof().estimate() - node.value);
    node.branch.proven = std::max(node.branch.proven, relaxation.bound());
    node.value = std::max(node.value, relaxation.proof().estimate());
    if (node.branch.proven >= standing.cost) return;

    const std::vector<double> point = relaxation.values();
    const bool integral = subproblem_.fractional(point).empty();
    if (!subproblem_.narrow(relaxation.proof(), standing.cost - 1)) return;
    node.basis = std::make_shared<const Simplex::Basis>(relaxation.simplex().basis());
    loaded_ = node.basis;
    look_for_solutions(point, integral, standing, allowance);
    if (node.branch.proven >= standing.cost) return;

    if (const Continuum* mixed = subproblem_.continuum();
        mixed != nullptr &&
        (subproblem_.decided() || (integral && node.branch.proven >= standing.cost - mixed->gap))) {
        // Propagation may have decided the rest since the relaxation was solved.
        if (subproblem_.decided()) {
            subproblem_.relax(standing.cost - 1, pivots, allowance);
            node.branch.proven = std::max(node.branch.proven, relaxation.bound());
            loaded_.reset();
        }
        left_open_ = std::min(left_open_, node.branch.proven);
        return;
    }
    // Steps of one unit could go on for ever in a wide range.
    const bool guided = result != Result::infeasible &&
                        node.path.size() < 100 + 2 * static_cast<std::size_t>(subproblem_.size());
    if (const std::vector<int> open = subproblem_.fractional(point); guided && !open.empty()) {
        Allowance trials{*control_, 2000 * relaxation.pivot_work() + node_work_ - trial_work_};
        const auto halves = branching_.choose(subproblem_, open, point, node.value, *node.basis,
                                              standing.cost - 1, trials);
        trial_work_ += trials.used();
        allowance.spend(trials.used());
        add_children(node, halves, standing.cost - 1);
    } else if (subproblem_.decided()) {
        subproblem_.finish(standing, allowance);
    } else {
        add_children(node, halve(subproblem_, point), standing.cost - 1);
    }
}

void SearchTree::look_for_solutions(const std::vector<double>& point, bool integral,
                                    Standing& standing, Allowance& allowance) {
    const bool mixed = subproblem_.continuum() != nullptr;
    if (integral || nodes_ % (mixed ? 64 : 8) == 0 || (mixed && subproblem_.decided()))
        subproblem_.round(point, standing, allowance);
    if (integral || plunged_ > 0 || dive_work_ > 0.05 * node_work_) return;
    const double before = allowance.used();
    subproblem_.dive(standing, dive_pivots() * subproblem_.relaxation().pivot_work(), allowance);
    dive_work_ += allowance.used() - before;
    subproblem_.relaxation().simplex().restore(*loaded_);
}

void SearchTree::add_children(const Node& parent, const std::array<Branch, 2>& halves, Value cap) {
    const bool forced = halves[0].proven > cap || halves[1].proven > cap;
    for (const Branch& half : {halves[1], halves[0]}) {
        if (half.proven > cap) continue;
        Node child = parent;
        child.branch = {half.bound, half.distance, std::max(half.proven, parent.branch.proven)};
        if (forced && parent.path.empty()) {
            if (!subproblem_.assume(half.bound)) return;
            note_fixed_variables();
        } else {
            child.path.push_back(half.bound);
        }
        keep(std::move(child));
    }
}

}  // namespace reductio::internal::integer
