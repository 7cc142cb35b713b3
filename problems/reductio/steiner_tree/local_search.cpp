#include "reductio/steiner_tree/local_search.hpp"

#include <cmath>
#include <cstdint>
#include <numeric>

#include "reductio/search/cooling.hpp"
#include "reductio/search/rng.hpp"
#include "reductio/steiner_tree/internal/terminal_graph.hpp"

namespace reductio {
namespace {

using internal::TerminalGraph;
using Arc = TerminalGraph::Arc;

double standard_work(const Shape& shape) {
    return std::min(4e8, 10 * shape.entries * std::min(shape.entries, 2e3) *
                             std::min(shape.widest, 30.0)) +
           (200 * shape.entries);
}

/// A tree whose leaves are terminals. A step costs time near the cut and in the smaller pieces
/// only.
class Regrowth {
public:
    Regrowth(const TerminalGraph& graph, const Assignment& tree, Rng& rng, Allowance& allowance)
        : graph_{graph},
          rng_{rng},
          allowance_{allowance},
          taken_(tree.size()),
          vertices_(graph.size()) {
        for (int e = 0; e < std::ssize(tree); ++e) {
            if (tree[e] == 1) toggle(e);
        }
    }

    [[nodiscard]] const Assignment& taken() const { return taken_; }
    [[nodiscard]] Value weight() const { return weight_; }

    /// Returns false if the pieces were not joined, and the step must be taken back.
    bool step() {
        journal_.clear();
        const int centre = draw_centre();
        const int extra = rng_.chance(0.6) ? fork_near(centre) : none;
        cut_around(extra == none ? centre : extra);
        const bool found = find_pieces();
        if (extra != none && !pieces_.empty() && !in_tree(extra)) add_piece(extra).unseen.clear();
        const bool joined = found && join_pieces();
        for (const Piece& piece : pieces_) {
            for (const int v : piece.members) vertices_[v].piece = none;
        }
        if (joined && extra != none) prune(extra);
        return joined;
    }

    /// Undoes the last step, or does it again.
    void take_back() {
        for (const int e : std::exchange(journal_, {})) toggle(e);
    }

private:
    static constexpr int none = -1;
    struct Vertex {
        int degree = 0;
        int piece = none;
        /// The search that last came here, and by which edge and at what distance.
        std::int64_t visit = 0;
        int edge = none;
        double distance = 0;
    };
    struct Piece {
        std::vector<int> members;
        /// The members whose tree edges have not been followed.
        std::vector<int> unseen;
    };

    [[nodiscard]] bool in_tree(int v) const {
        return vertices_[v].degree > 0 || graph_.is_terminal(v);
    }

    void toggle(int e) {
        const Edge& edge = graph_.instance().edges()[e];
        const int change = (taken_[e] ^= 1) == 1 ? 1 : -1;
        vertices_[edge.u].degree += change;
        vertices_[edge.v].degree += change;
        weight_ += change * edge.weight;
        journal_.push_back(e);
    }

    std::span<const Arc> look_from(int v) {
        allowance_.spend(8 + (2.0 * graph_.from(v).size()));
        return graph_.from(v);
    }

    /// Removes the branch that ends at `v` unless that is a terminal, and returns its other end.
    int prune(int v) {
        while (vertices_[v].degree == 1 && !graph_.is_terminal(v)) {
            const Arc arc = *std::ranges::find_if(
                look_from(v), [&](const Arc& each) { return taken_[each.edge()] == 1; });
            toggle(arc.edge());
            v = arc.head;
        }
        return v;
    }

    int draw_centre() {
        for (int tries = 0; tries < 20; ++tries) {
            if (const int v = rng_.below(graph_.size()); in_tree(v)) return v;
        }
        return graph_.instance().terminals()[rng_.below(graph_.instance().terminals().size())];
    }

    /// Of a few vertices off the tree near `v`, the one with most neighbours on it; or none.
    int fork_near(int v) {
        std::pair<std::ptrdiff_t, int> best{-1, none};
        for (int tries = 1 + rng_.below(8); tries > 0; --tries) {
            v = graph_.from(v)[rng_.below(graph_.from(v).size())].head;
            if (in_tree(v)) continue;
            const auto count = std::ranges::count_if(
                look_from(v), [&](const Arc& arc) { return in_tree(arc.head); });
            if (count >= best.first) best = {count, v};
        }
        return best.second;
    }

    /// Grows a region until it has a few of the tree's terminals and forks, and removes the
    /// tree there. Some regions keep to the tree, and others cross to nearby branches.
    void cut_around(int centre) {
        std::vector<int> border{centre};
        vertices_[centre].visit = ++visit_;
        stubs_.clear();
        int wanted = 1 + rng_.below(1 + rng_.below(4));
        const double wandering = rng_.uniform();
        for (std::size_t next = 0; wanted > 0 && next < std::min<std::size_t>(border.size(), 400);
             ++next) {
            const int v = border[next];
            if (next > 0 && !in_tree(v) && !rng_.chance(wandering)) continue;
            const auto seen = border.size();
            wanted -= graph_.is_terminal(v) || vertices_[v].degree > 2 ? 1 : 0;
            for (const Arc& arc : look_from(v)) {
                if (std::exchange(vertices_[arc.head].visit, visit_) != visit_)
                    border.push_back(arc.head);
                if (taken_[arc.edge()] == 0) continue;
                toggle(arc.edge());
                stubs_.insert(stubs_.end(), {v, arc.head});
            }
            auto added = std::span{border}.subspan(seen);
            rng_.shuffle(added);
        }
        for (int& stub : stubs_) stub = prune(stub);
    }

    Piece& add_piece(int v) {
        vertices_[v].piece = static_cast<int>(pieces_.size());
        return pieces_.emplace_back(Piece{{v}, {v}});
    }

    void merge(int from, int into) {
        const Piece gone = std::exchange(pieces_[from], {});
        for (const int v : gone.members) vertices_[v].piece = into;
        Piece& kept = pieces_[into];
        kept.members.insert(kept.members.end(), gone.members.begin(), gone.members.end());
        kept.unseen.insert(kept.unseen.end(), gone.unseen.begin(), gone.unseen.end());
    }

    /// Explores all pieces in turn until at most one is unfinished. That one, `rest_`, has every
    /// tree vertex without a piece. Mostly gives up on large pieces, which would take all the time.
    bool find_pieces() {
        pieces_.clear();
        for (const int stub : stubs_) {
            if (in_tree(stub) && vertices_[stub].piece == none) add_piece(stub);
        }
        std::vector<int> growing(pieces_.size());
        std::iota(growing.begin(), growing.end(), 0);
        for (double rounds = 3 / (1 - rng_.uniform()); growing.size() > 1; --rounds) {
            if (rounds < 0) return false;
            for (const int piece : growing) explore(piece);
            std::erase_if(growing, [&](int piece) { return pieces_[piece].unseen.empty(); });
        }
        rest_ = growing.empty() ? 0 : growing.front();
        return true;
    }

    void explore(int piece) {
        if (pieces_[piece].unseen.empty()) return;
        const int v = pieces_[piece].unseen.back();
        pieces_[piece].unseen.pop_back();
        for (const Arc& arc : look_from(v)) {
            int& other = vertices_[arc.head].piece;
            if (taken_[arc.edge()] == 0 || other == piece) continue;
            if (other != none) {
                merge(other, piece);
                continue;
            }
            other = piece;
            pieces_[piece].members.push_back(arc.head);
            pieces_[piece].unseen.push_back(arc.head);
        }
    }

    bool join_pieces() {
        std::vector<int> order(pieces_.size());
        std::iota(order.begin(), order.end(), 0);
        rng_.shuffle(order);
        const double noise = rng_.chance(0.5) ? 1e-6 : rng_.uniform();
        return std::ranges::all_of(order, [&](int piece) {
            return piece == rest_ || pieces_[piece].members.empty() || join_nearest(piece, noise);
        });
    }

    bool join_nearest(int piece, double noise) {
        ++visit_;
        queue_.clear();
        nearest_ = HUGE_VAL;
        for (const int v : pieces_[piece].members)
            vertices_[v] = {vertices_[v].degree, piece, visit_};
        for (const int v : pieces_[piece].members) relax(v, noise);
        while (!queue_.empty() && allowance_.spend(15)) {
            std::ranges::pop_heap(queue_, std::greater{});
            auto [distance, v] = queue_.back();
            queue_.pop_back();
            if (distance > vertices_[v].distance) continue;
            if (vertices_[v].piece == none && !in_tree(v)) {
                relax(v, noise);
                continue;
            }
            const int into = vertices_[v].piece == none ? rest_ : vertices_[v].piece;
            while (vertices_[v].edge != none) {
                toggle(vertices_[v].edge);
                v = graph_.across(vertices_[v].edge, v);
                if (vertices_[v].piece != piece) pieces_[piece].members.push_back(v);
            }
            merge(piece, into);
            return true;
        }
        return false;
    }

    void relax(int v, double noise) {
        const double distance = vertices_[v].distance;
        for (const Arc& arc : look_from(v)) {
            const auto weight = static_cast<double>(arc.weight);
            if (distance + weight > nearest_) continue;
            Vertex& head = vertices_[arc.head];
            const double further = distance + (weight * (1 + (noise * rng_.uniform())));
            if (head.visit == visit_ && head.distance <= further) continue;
            if (in_tree(arc.head)) nearest_ = std::min(nearest_, further);
            head = {head.degree, head.piece, visit_, arc.edge(), further};
            queue_.emplace_back(further, arc.head);
            std::ranges::push_heap(queue_, std::greater{});
            allowance_.spend(8);
        }
    }

    const TerminalGraph& graph_;
    Rng& rng_;
    Allowance& allowance_;
    Assignment taken_;
    Value weight_ = 0;
    std::vector<Vertex> vertices_;
    std::vector<int> journal_;
    std::vector<int> stubs_;
    std::vector<Piece> pieces_;
    int rest_ = 0;
    std::int64_t visit_ = 0;
    std::vector<std::pair<double, int>> queue_;
    /// The shortest way to another piece that the current search knows.
    double nearest_ = 0;
};

}  // namespace

Outcome<SteinerTree> LocalSearch<SteinerTree>::run(const SteinerTree& instance,
                                                   const Context<SteinerTree>& context) const {
    const TerminalGraph graph{instance};
    Outcome<SteinerTree> outcome = internal::starting_tree(graph, context);
    if (outcome.complete || context.stopped()) return outcome;
    Rng rng{context.seed, context.start ? 1U : 0U};
    auto allowance = Allowance::of_search(context, standard_work(instance.shape()));
    Regrowth tree{graph, *outcome.solution, rng, allowance};
    Value best = tree.weight();
    context.found(best);
    const auto terminals = static_cast<double>(instance.terminals().size());
    constexpr Temperatures cycle{.hot = 0.2, .cold = 0.02};
    for (Value idle = 0; best > 0 && allowance.spend(300); ++idle) {
        const Value before = tree.weight();
        const bool whole = tree.step();
        // Once steps have stopped paying, the tree is annealed in cycles.
        const double phase = static_cast<double>(idle) / (300 * terminals);
        const double heat = phase < 0.2 ? 0 : cycle.at(std::fmod(phase - 0.2, 1));
        const double tolerated = tolerated_loss(heat * static_cast<double>(best) / terminals, rng);
        if (!whole || static_cast<double>(tree.weight() - before) > tolerated) {
            tree.take_back();
        } else if (tree.weight() < best) {
            context.found(best = tree.weight());
            idle = 0;
        } else if (before == best && tree.weight() > best) {
            tree.take_back();
            outcome.solution = tree.taken();
            tree.take_back();
        }
    }
    if (tree.weight() == best) outcome.solution = tree.taken();
    return outcome;
}

}  // namespace reductio
