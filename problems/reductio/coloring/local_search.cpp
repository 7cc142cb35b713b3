#include "reductio/coloring/local_search.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>
#include <utility>

#include "reductio/coloring/clique_bound.hpp"
#include "reductio/coloring/internal/colors.hpp"
#include "reductio/kernels/graphs/edge_lists.hpp"
#include "reductio/search/index_set.hpp"
#include "reductio/search/parallel.hpp"
#include "reductio/search/rng.hpp"

namespace reductio {
namespace {

/// A colour for each vertex, and the number of edges whose ends share theirs.
struct Attempt {
    Assignment colors{};
    long conflicts = std::numeric_limits<long>::max();
};

/// Hertz and de Werra's TabuCol, with the tenure of Galinier and Hao.
class TabuSearch {
public:
    TabuSearch(const Rows& neighbors, int colors, Rng rng)
        : neighbors_{&neighbors}, colors_{colors}, rng_{rng} {}

    /// The best attempt within this many moves, or eight times as many if it comes close. To cross
    /// such a one would mostly undo it.
    Attempt repair(Assignment start, int moves, Allowance& allowance) {
        if (!prepare(std::move(start), allowance)) return {};
        Attempt best = now_;
        for (int move = 1; move <= moves * (best.conflicts <= 2 ? 8 : 1) && now_.conflicts > 0;
             ++move) {
            const auto [v, color] = best_move(move, best.conflicts);
            if (!allowance.spend(30.0 + (window() * colors_) + (2 * (*neighbors_)[v].size())))
                break;
            const long change = clashes_[cell(v, color)] - clashes_[cell(v, now_.colors[v])];
            // A record is copied only as it is left, since descents are long on large graphs.
            if (change > 0 && now_.conflicts <= best.conflicts) {
                best = now_;
                allowance.spend(best.colors.size() / 8.0);
            }
            free_at_[cell(v, now_.colors[v])] =
                move + 1 + rng_.below(10) + static_cast<int>(0.6 * troubled_.size());
            recolor(v, color);
            now_.conflicts += change;
        }
        return now_.conflicts <= best.conflicts ? now_ : best;
    }

private:
    [[nodiscard]] std::size_t cell(int v, int color) const {
        return (static_cast<std::size_t>(v) * colors_) + color;
    }
    /// The vertices in conflict that one move looks at.
    [[nodiscard]] std::size_t window() const {
        return std::min<std::size_t>(troubled_.size(), 200);
    }

    bool prepare(Assignment start, Allowance& allowance) {
        const auto size = static_cast<int>(start.size());
        now_ = {std::move(start), 0};
        clashes_.assign(cell(size, 0), 0);
        free_at_.assign(cell(size, 0), 0);
        troubled_ = IndexSet(size);
        for (int v = 0; v < size; ++v) {
            if (!allowance.spend(1.0 * colors_ + (*neighbors_)[v].size())) return false;
            for (const int u : (*neighbors_)[v]) ++clashes_[cell(v, now_.colors[u])];
            now_.conflicts += clashes_[cell(v, now_.colors[v])];
            update(v);
        }
        now_.conflicts /= 2;
        return true;
    }

    std::pair<int, int> best_move(int move, long record) {
        const std::size_t first = rng_.below(troubled_.size() - window() + 1);
        const long aspired = std::min(record, now_.conflicts) - now_.conflicts;
        int least = std::numeric_limits<int>::max();
        ties_.clear();
        for (const int v : std::span{troubled_.members()}.subspan(first, window())) {
            const int* clashes = &clashes_[cell(v, 0)];
            const int* free_at = &free_at_[cell(v, 0)];
            const int own = now_.colors[v];
            const int suffered = clashes[own];
            for (int color = 0; color < colors_; ++color) {
                const int change = clashes[color] - suffered;
                if (change > least || color == own) continue;
                if (free_at[color] > move && change >= aspired) continue;
                if (change < least) ties_.clear();
                least = change;
                ties_.emplace_back(v, color);
            }
        }
        if (!ties_.empty()) return ties_[rng_.below(ties_.size())];
        const int v = troubled_.members()[rng_.below(troubled_.size())];
        return {v, (now_.colors[v] + 1 + rng_.below(colors_ - 1)) % colors_};
    }

    void recolor(int v, int color) {
        const int old = std::exchange(now_.colors[v], color);
        for (const int u : (*neighbors_)[v]) {
            --clashes_[cell(u, old)];
            ++clashes_[cell(u, color)];
            if (now_.colors[u] == old || now_.colors[u] == color) update(u);
        }
        update(v);
    }

    void update(int v) { troubled_.set(v, clashes_[cell(v, now_.colors[v])] > 0); }

    const Rows* neighbors_;
    int colors_;
    Rng rng_;
    Attempt now_;
    /// For each vertex and colour, the neighbours that have it, and the move from which the vertex
    /// may take it again.
    std::vector<int> clashes_;
    std::vector<int> free_at_;
    /// The vertices in conflict.
    IndexSet troubled_;
    std::vector<std::pair<int, int>> ties_;
};

struct Child {
    Assignment colors;
    /// The vertices that no inherited class holds. They have random colours.
    std::size_t strays = 0;
};

/// Galinier and Hao's crossover: the parents take turns to hand on their largest remaining class.
/// They may have one colour more than the child.
Child cross(const Assignment& first, const Assignment& second, int colors, Rng& rng) {
    const std::array parents{&first, &second};
    std::array<std::vector<std::vector<int>>, 2> classes;
    std::array<std::vector<int>, 2> sizes;
    for (const int p : {0, 1}) {
        classes[p].resize(colors + 1);
        for (int v = 0; v < std::ssize(first); ++v) classes[p][(*parents[p])[v]].push_back(v);
        for (const auto& members : classes[p]) sizes[p].push_back(static_cast<int>(members.size()));
    }
    Child child{Assignment(first.size(), -1)};
    for (int color = 0; color < colors; ++color) {
        const int p = color % 2;
        int largest = rng.below(colors + 1);
        for (int step = 0, other = largest; step < colors; ++step) {
            other = other == colors ? 0 : other + 1;
            if (sizes[p][other] > sizes[p][largest]) largest = other;
        }
        for (const int v : classes[p][largest]) {
            if (child.colors[v] >= 0) continue;
            child.colors[v] = color;
            --sizes[0][first[v]];
            --sizes[1][second[v]];
        }
    }
    for (int& color : child.colors) {
        if (color >= 0) continue;
        color = rng.below(colors);
        ++child.strays;
    }
    return child;
}

/// Looks for a colouring with one colour fewer than `known`, which has three or more.
class Duet {
public:
    Duet(const Rows& neighbors, const Assignment& known, int colors, const Control& control)
        : control_{&control},
          colors_{colors},
          rng_{control.seed, 3U * colors},
          searches_{TabuSearch{neighbors, colors, Rng{control.seed, (3U * colors) + 1}},
                    TabuSearch{neighbors, colors, Rng{control.seed, (3U * colors) + 2}}},
          moves_{static_cast<int>(std::min<std::size_t>(24 * known.size(), most_moves))},
          next_{cross(known, known, colors, rng_).colors,
                cross(known, known, colors, rng_).colors} {}

    /// Takes its work from `work`.
    std::optional<Assignment> run(double& work) {
        for (int generation = 1; work > 0 && !control_->stopped(); ++generation) {
            std::array allowances{Allowance{*control_, work / 2}, Allowance{*control_, work / 2}};
            std::array<Attempt, 2> pair;
            parallel_for(2, moves_ < 2000 ? 1 : control_->threads, [&](std::size_t i) {
                Allowance own = allowances[i];
                pair[i] = searches_[i].repair(std::move(next_[i]), moves_, own);
                allowances[i] = own;
            });
            work -= allowances[0].used() + allowances[1].used();
            for (Attempt& attempt : pair) {
                if (attempt.conflicts == 0) return std::move(attempt.colors);
                if (attempt.conflicts < elite_.conflicts) elite_ = attempt;
            }
            if (allowances[0].over() || allowances[1].over()) break;
            breed(pair, generation);
        }
        return std::nullopt;
    }

private:
    static constexpr int most_moves = 100'000'000;

    void breed(std::array<Attempt, 2>& pair, int generation) {
        // The best of the cycle before last brings back what the two have lost.
        if (generation % 10 == 0) {
            pair[0] = std::exchange(old_elite_, std::exchange(elite_, {}));
            if (pair[0].colors.empty()) pair[0].colors = random_colors(pair[1].colors.size());
        }
        Child child = cross(pair[0].colors, pair[1].colors, colors_, rng_);
        if (child.strays * 100 > child.colors.size()) {
            next_ = {std::move(child.colors),
                     cross(pair[1].colors, pair[0].colors, colors_, rng_).colors};
            return;
        }
        // The two have become alike. Longer repairs keep the next ones apart for longer.
        next_ = {random_colors(child.colors.size()), random_colors(child.colors.size())};
        elite_ = old_elite_ = {};
        moves_ = std::min(2 * moves_, most_moves);
    }

    Assignment random_colors(std::size_t vertices) {
        Assignment colors(vertices);
        for (int& color : colors) color = rng_.below(colors_);
        return colors;
    }

    const Control* control_;
    int colors_;
    Rng rng_;
    std::array<TabuSearch, 2> searches_;
    int moves_;
    std::array<Assignment, 2> next_;
    Attempt elite_;
    Attempt old_elite_;
};

double standard_work(const Shape& shape) {
    const double size = shape.items + shape.entries;
    return std::min(4 * size * shape.items * shape.items, 1e9 + (40 * size));
}

}  // namespace

Outcome<Coloring> LocalSearch<Coloring>::run(const Problem& graph,
                                             const Context<Problem>& context) const {
    Assignment best = internal::saturation_coloring(graph.neighbors(), context.share(0.6));
    if (context.start && graph.evaluate(*context.start) < graph.evaluate(best)) {
        best = *context.start;
    }
    int count = internal::compact_colors(best);

    Context<Problem> brief{context.share(0.3)};
    brief.effort = Effort::quick;
    Outcome<Problem> outcome = CliqueBound{}.run(graph, brief);
    if (outcome.bound < 3 && count >= 3 && !internal::bipartition(graph.neighbors())) {
        outcome = {.bound = 3};
    }
    context.proved(*outcome.bound);
    context.found(count);

    double work = search_work(context, standard_work(graph.shape()));
    while (count > std::max<Value>(*outcome.bound, 2) && graph.shape().items * count <= 1e7 &&
           !context.stopped()) {
        auto better = Duet{graph.neighbors(), best, count - 1, context}.run(work);
        if (!better) break;
        best = std::move(*better);
        count = internal::compact_colors(best);
        context.found(count);
    }
    outcome.solution = std::move(best);
    return outcome;
}

}  // namespace reductio
