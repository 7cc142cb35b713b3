#include "reductio/integer_program/internal/mixed_search.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <utility>

#include "reductio/integer_program/internal/polish.hpp"
#include "reductio/integer_program/internal/proposals.hpp"
#include "reductio/integer_program/internal/search_tree.hpp"
#include "reductio/integer_program/internal/whole_form.hpp"
#include "reductio/integer_program/internal/whole_search.hpp"

namespace reductio::internal::mixed {
namespace {

using integer::Standing;

/// Each value that lies within `reach` of a multiple of `1 / grid` moves there.
MixedProgram::Solution snapped(std::vector<double> values, double grid, double reach) {
    for (double& value : values) {
        const double near = (std::round(grid * value) / grid) + 0.0;
        if (value != std::trunc(value) && std::abs(near - value) <= reach) value = near;
    }
    return {std::move(values)};
}

class MixedSearch {
public:
    MixedSearch(const MixedProgram& program, const Context<MixedProgram>& context)
        : program_{program},
          context_{&context},
          size_{program.shape().items + program.shape().groups + program.shape().entries} {
        if (!context.start) return;
        outcome_.solution = context.start;
        cost_ = program.evaluate(*context.start);
    }

    Outcome<MixedProgram> run() && {
        if (cost_ == -HUGE_VAL) return std::move(outcome_);
        attempt(1e6 + (100 * size_));
        if (has_ray()) return along_ray();
        if (!done()) ask_cbc();
        const double work = proof_work(*context_, 4e8) + (300 * size_);
        // A better solution narrows the box, and may be what closes it.
        double before = HUGE_VAL;
        while (!done() && attempt(work) && cost_ < before) before = cost_;
        if (has_ray()) return along_ray();
        while (proposals_ && !proposals_->ended() && !done()) take_proposals(10);
        if (std::isfinite(bound_)) outcome_.bound = std::min(bound_, cost_);
        outcome_.complete = outcome_.complete && !outcome_.solution;
        return std::move(outcome_);
    }

private:
    [[nodiscard]] bool has_ray() const { return rays_ && !rays_->ray.empty(); }
    [[nodiscard]] double allowed_gap() const {
        return 0.9 * MixedProgram::optimal_within * std::max(1.0, std::abs(cost_));
    }
    [[nodiscard]] bool done() const {
        return outcome_.complete || has_ray() ||
               (outcome_.solution && cost_ - bound_ <= allowed_gap()) || context_->stopped();
    }

    /// Under a ray, all that is left to settle is whether there is a solution.
    Outcome<MixedProgram> along_ray() {
        if (!outcome_.solution) {
            Ranges free_of_cost = program_.variables();
            for (auto& x : free_of_cost) x.cost = 0;
            outcome_ = mixed_search({std::move(free_of_cost), program_.constraints()},
                                    {static_cast<const Control&>(*context_)});
        }
        if (outcome_.solution) outcome_.solution->ray = rays_->ray;
        outcome_.bound.reset();
        return std::move(outcome_);
    }

    /// Keeps a point that is a better solution, with the noise of its last digits wiped if it bears
    /// that.
    void offer(std::vector<double> values) {
        long double cost = program_.constant();
        for (std::size_t i = 0; double& value : values) {
            const auto& x = program_.variables()[i++];
            if (!(std::abs(value) < 1e19)) return;
            value = std::clamp(x.whole ? std::round(value) : value, x.lower, x.upper) + 0.0;
            cost += static_cast<long double>(x.cost) * value;
        }
        if (outcome_.solution && cost >= cost_ - (1e-3 * allowed_gap())) return;
        if (!program_.feasible({values})) polish(program_, values, *context_);
        MixedProgram::Solution tidy = snapped(values, 1e3, 1e-6);
        if (!program_.feasible(tidy)) tidy = snapped(values, 1e6, 1e-9);
        if (!program_.feasible(tidy)) tidy.values = std::move(values);
        if (!program_.feasible(tidy)) return;
        if (const double exact = program_.evaluate(tidy); exact < cost_) {
            outcome_.solution = std::move(tidy);
            context_->found(cost_ = exact);
        }
    }

    /// With two threads and a deadline, CBC works beside the tree. Otherwise it goes first.
    void ask_cbc() {
        const bool beside = context_->fills_time() && context_->threads > 1;
        const double nodes = search_work(*context_, std::min(2e6 / size_, 500.0));
        if (context_->seconds_left() < 0.05 || (!context_->deadline && context_->scale() < 0.2))
            return;
        const double seconds =
            std::min(context_->seconds_left(), context_->deadline ? 1e6 : 10 + (size_ / 1e4));
        proposals_.emplace(
            program_, cost_,
            beside ? std::numeric_limits<int>::max() : static_cast<int>(std::min(nodes, 500.0)),
            1 + static_cast<int>(seconds), static_cast<unsigned>(context_->seed));
        if (beside) return;
        Control turn = context_->share(0.4);
        if (!turn.deadline)
            turn.deadline =
                Clock::now() + std::chrono::seconds{10 * (1 + static_cast<int>(seconds))};
        while (!proposals_->ended() && !turn.stopped() && !done()) take_proposals(10);
        proposals_.reset();
    }

    void take_proposals(int patience) {
        while (auto point =
                   proposals_ ? proposals_->next(std::exchange(patience, 0)) : std::nullopt)
            offer(std::move(*point));
    }

    [[nodiscard]] std::optional<double> cap() const {
        return outcome_.solution ? std::optional{cost_} : std::nullopt;
    }

    /// Returns whether a narrower box might take it further.
    bool attempt(double work) {
        Box box = enclose(program_, cap(), rays_ && rays_->none, *context_);
        if (!box.proven && !rays_) rays_ = find_ray(program_, *context_);
        if (!box.proven && rays_->none) box = enclose(program_, cap(), true, *context_);
        if (has_ray() || context_->stopped()) return false;
        if (!box.proven && outcome_.solution) bound_without(box);
        return search(box,
                      box.proven || context_->deadline ? work : std::min(work, 4e8 + (300 * size_)),
                      true);
    }

    /// Without the rows of the variables whose ranges are made up, the program still gives a bound.
    void bound_without(const Box& box) {
        Ranges ranges = box.ranges;
        for (std::size_t i = 0; i < ranges.size(); ++i) {
            if (!box.made_up[i]) continue;
            const auto& x = program_.variables()[i];
            if (x.cost > 0 ? lacks_lower(x) : (x.cost < 0 && lacks_upper(x))) return;
            ranges[i].lower = ranges[i].upper = x.cost > 0 ? x.lower : (x.cost < 0 ? x.upper : 0);
        }
        std::vector<Row> rows = program_.constraints();
        std::erase_if(rows, [&](const Row& row) {
            return std::ranges::any_of(
                row.terms, [&](const auto& term) { return box.made_up[term.variable]; });
        });
        Control brief = context_->part(0.1);
        brief.effort = Effort::standard;
        const auto bound =
            mixed_search({std::move(ranges), std::move(rows), program_.constant()}, {brief}).bound;
        if (bound && std::min(*bound, cost_) > bound_)
            context_->proved(bound_ = std::min(*bound, cost_));
    }

    /// Frees a share of the whole variables, first those on which the root's relaxation disagrees
    /// with the best solution. The share grows while such programs are solved. Returns the work
    /// done.
    double search_nearby(const Box& box, const integer::Guide& guide) {
        std::vector<std::pair<double, std::size_t>> order;
        for (std::size_t i = 0; i < box.ranges.size(); ++i) {
            const double distance = std::abs(guide.values[i] - outcome_.solution->values[i]);
            if (box.ranges[i].whole)
                order.emplace_back(
                    rng_.uniform() / (distance + 0.01 + (0.3 * rng_.uniform() * rng_.uniform())),
                    i);
        }
        std::ranges::sort(order);
        Box near{box.ranges, false};
        for (auto place = static_cast<std::size_t>(2 + (freed_ * real(order.size())));
             place < order.size(); ++place) {
            const std::size_t i = order[place].second;
            near.ranges[i].lower = near.ranges[i].upper = outcome_.solution->values[i];
        }
        const double before = spent_;
        const bool solved = search(near, 2e7 + (500 * size_), false);
        freed_ = std::clamp(freed_ * (solved ? 1.2 : 0.75), 1e-3, 0.8);
        return spent_ - before + (500 * size_);
    }

    /// Only the `main` search takes proposals and looks nearby. Returns whether it ended by itself.
    bool search(const Box& box, double work, bool main) {
        const int cut_rounds = main ? 100 : 5;
        const WholeForm form{program_, box.ranges};
        Standing standing{form.program};
        integer::Continuum continuum{form.columns, {}, std::pow(10.0, form.cost_places)};
        const auto catch_up = [&](Standing& known) {
            if (!outcome_.solution) return;
            known.cost = std::min(known.cost, form.cutoff_of(cost_));
            known.raise(known.bound);
            continuum.gap =
                static_cast<Value>(std::min(0.9 * allowed_gap() * continuum.cost_unit, 0x1p60));
        };
        continuum.offer = [&](std::span<const double> point, Standing& known) {
            offer(form.values_of(point));
            catch_up(known);
        };
        catch_up(standing);
        const bool hopes_for_cap = !box.proven && !outcome_.solution;
        Allowance allowance{*context_, work};
        std::optional<integer::SearchTree> tree;
        if (!standing.settled())
            tree.emplace(form.program, standing, cut_rounds, *context_, allowance, &continuum);
        // A quarter of the work goes to neighbourhoods, and more while they pay.
        double owed = 0;
        for (bool going = true; going;) {
            Allowance slice{*context_, std::min(work, 2e6)};
            if (tree) tree->advance(standing, slice);
            if (box.proven) conclude(form, standing);
            spent_ += slice.used();
            if (main) take_proposals(0);
            owed += slice.used() / 3;
            if (main && owed > 2e7 && outcome_.solution && tree && tree->guide() && !done()) {
                const double before = cost_;
                const double used = search_nearby(box, *tree->guide());
                allowance.spend(used);
                if (cost_ == before) owed -= used;
            }
            catch_up(standing);
            if (standing.settled() || tree->exhausted() || (hopes_for_cap && outcome_.solution))
                break;
            going = allowance.spend(slice.used()) && !done();
        }
        if (box.proven) conclude(form, standing);
        return !allowance.over();
    }

    void conclude(const WholeForm& form, const Standing& standing) {
        outcome_.complete = standing.settled() && !outcome_.solution;
        if (outcome_.complete) bound_ = -HUGE_VAL;
        if (outcome_.complete) return;
        const double proven = std::min(form.bound_of(standing.bound), cost_);
        if (proven > bound_) context_->proved(bound_ = proven);
    }

    MixedProgram program_;
    const Context<MixedProgram>* context_;
    double size_;
    Outcome<MixedProgram> outcome_;
    double cost_ = HUGE_VAL;
    double bound_ = -HUGE_VAL;
    double spent_ = 0;
    double freed_ = 0.2;
    Rng rng_{context_->seed, 2};
    std::optional<RaySearch> rays_;
    std::optional<Proposals> proposals_;
};

}  // namespace

Outcome<MixedProgram> mixed_search(const MixedProgram& program,
                                   const Context<MixedProgram>& context) {
    return MixedSearch{program, context}.run();
}

}  // namespace reductio::internal::mixed
