#include "reductio/command/internal/browse/map.hpp"

#include <algorithm>
#include <set>
#include <string>
#include <utility>
#include <vector>

#include "reductio/catalog/internal/network.hpp"

namespace reductio::cli {
namespace {

// In pixels. Names are set in a monospaced font, so their widths are known.
constexpr double letter = 7.3;
constexpr int padding = 8;
constexpr int box_height = 22;
constexpr int row_height = 29;
constexpr int column_gap = 44;
constexpr int margin = 14;
constexpr int legend_height = 34;

constexpr std::string_view map_style = R"css(
.map text { font: 12px ui-monospace, Menlo, Consolas, "Liberation Mono", monospace; fill: #1b2330 }
.map rect { fill: #e8f0fc; stroke: #2563c9 } .map .decide rect { fill: #fdf1de; stroke: #b86e12 }
.map .solved rect { stroke-width: 2.2 } .map .paper { fill: #fff; stroke: none }
.map .arrow { fill: none; stroke: #596475; stroke-width: 1.2; pointer-events: none }
.map .faint { opacity: .16 } .map marker path { fill: #596475 }
)css";

struct Box {
    std::set<std::size_t> targets;
    std::set<std::size_t> sources;
    std::vector<std::size_t> children;
    int column = -1;
    int x = 0;
    int y = 0;
    int width = 0;
};

std::string number(long value) { return std::to_string(value); }

class Layout {
public:
    explicit Layout(const Catalog& catalog) : boxes(catalog.problems().size()) {
        const internal::Network network{catalog};
        for (std::size_t i = 0; i < boxes.size(); ++i) {
            boxes[i].width = width_of(network[i].problem.name());
            for (const auto& arc : network[i].arcs) {
                if (arc.target == i) continue;
                boxes[i].targets.insert(arc.target);
                boxes[arc.target].sources.insert(i);
            }
        }
        const auto promise = [](const Box& box) {
            return std::pair{box.column < 0, box.targets.size()};
        };
        while (std::ranges::any_of(boxes, [](const Box& box) { return box.column < 0; })) {
            const std::size_t root = std::ranges::max_element(boxes, {}, promise) - boxes.begin();
            grow_tree(root);
            place_rows(root);
        }
        place_columns();
    }

    static int width_of(std::string_view name) {
        return 2 * padding + static_cast<int>(letter * static_cast<double>(name.size()));
    }

    std::vector<Box> boxes;
    int width = margin;
    int height = margin;

private:
    /// Breadth first along the arrows. A problem that none reaches hangs on one that it leads to.
    void grow_tree(std::size_t root) {
        std::vector<std::size_t> order{root};
        boxes[root].column = 0;
        const auto adopt = [&](std::size_t parent, const std::set<std::size_t>& others) {
            for (const std::size_t child : others) {
                if (boxes[child].column >= 0) continue;
                boxes[child].column = boxes[parent].column + 1;
                boxes[parent].children.push_back(child);
                order.push_back(child);
            }
        };
        for (std::size_t forward = 0, backward = 0; backward < order.size();) {
            const bool along = forward < order.size();
            const std::size_t parent = order[along ? forward++ : backward++];
            adopt(parent, along ? boxes[parent].targets : boxes[parent].sources);
        }
    }

    /// A row for each leaf, and each parent midway between its children.
    void place_rows(std::size_t root) {
        std::vector<std::pair<std::size_t, std::size_t>> open{{root, 0}};
        while (!open.empty()) {
            Box& box = boxes[open.back().first];
            if (open.back().second < box.children.size()) {
                open.emplace_back(box.children[open.back().second++], 0);
                continue;
            }
            open.pop_back();
            if (box.children.empty()) {
                box.y = std::exchange(height, height + row_height) + box_height / 2;
            } else {
                box.y = (boxes[box.children.front()].y + boxes[box.children.back()].y) / 2;
            }
        }
    }

    /// Each box begins right of its parent, and siblings are aligned.
    void place_columns() {
        for (int column = 0, placed = 0; placed < std::ssize(boxes); ++column) {
            for (Box& box : boxes) {
                if (box.column != column) continue;
                ++placed;
                box.x = std::max(box.x, margin);
                width = std::max(width, box.x + box.width + column_gap);
                for (const std::size_t child : box.children)
                    boxes[child].x = std::max(box.x + box.width, widest_sibling(box)) + column_gap;
            }
        }
    }

    /// The right edge of the boxes in this one's column that its arrows pass.
    [[nodiscard]] int widest_sibling(const Box& box) const {
        int edge = 0;
        for (const Box& other : boxes) {
            if (other.column == box.column && other.y >= boxes[box.children.front()].y &&
                other.y <= boxes[box.children.back()].y)
                edge = std::max(edge, other.x + other.width);
        }
        return edge;
    }
};

/// From one side of a box to the facing side of another, or in a bow if they stand above each
/// other.
std::string curve(const Box& from, const Box& to) {
    const bool rightwards = from.x + from.width < to.x;
    const bool leftwards = to.x + to.width < from.x;
    const int start = leftwards ? from.x : from.x + from.width;
    const int end = rightwards ? to.x : to.x + to.width;
    const int bend = rightwards || leftwards ? (start + end) / 2 : std::max(start, end) + 30;
    return "M" + number(start) + " " + number(from.y) + "C" + number(bend) + " " + number(from.y) +
           " " + number(bend) + " " + number(to.y) + " " + number(end) + " " + number(to.y);
}

Html labelled(const Box& box, std::string_view name) {
    return element("rect x='" + number(box.x) + "' y='" + number(box.y - box_height / 2) +
                   "' width='" + number(box.width) + "' height='" + number(box_height) +
                   "' rx='5'") +
           element("text x='" + number(box.x + padding) + "' y='" + number(box.y + 4) + "'", name);
}

Html arrows(const std::vector<Box>& boxes) {
    Html all;
    for (std::size_t from = 0; from < boxes.size(); ++from) {
        for (const std::size_t to : boxes[from].targets) {
            const bool in_tree = std::ranges::count(boxes[from].children, to) +
                                     std::ranges::count(boxes[to].children, from) >
                                 0;
            all += element("path class='arrow from" + number(from) + " to" + number(to) +
                           (in_tree ? "" : " faint") + "' marker-end='url(#tip)' d='" +
                           curve(boxes[from], boxes[to]) + "'");
        }
    }
    return all;
}

/// The rules that light up a problem while it is pointed at or picked.
std::string highlights(std::size_t problems) {
    std::string picked;
    std::string leaving;
    std::string entering;
    for (std::size_t i = 0; i < problems; ++i) {
        const std::string n = number(i);
        std::string when = i == 0 ? "" : ",\n";
        when.append(":root:has(#p").append(n).append(":target, #n").append(n).append(":hover) ");
        picked.append(when).append("#n").append(n).append(" rect");
        leaving.append(when).append(".from").append(n);
        entering.append(when).append(".to").append(n);
    }
    if (problems == 0) return {};
    return picked + " { fill: #ffe66b }\n" + leaving +
           " { opacity: 1; stroke: #d4452a; stroke-width: 2 }\n" + entering +
           " { opacity: 1; stroke: #0d8a6a; stroke-width: 2 }\n";
}

}  // namespace

Html catalog_map(const Catalog& catalog) {
    const Layout layout{catalog};
    Html drawing = arrows(layout.boxes);
    for (std::size_t i = 0; i < layout.boxes.size(); ++i) {
        const ProblemType problem = catalog.problems()[i];
        const bool solved = std::ranges::any_of(catalog.solvers(), [&](const AnySolver& solver) {
            return solver.problem() == problem && solver.name() != "brute-force";
        });
        drawing += element("a id='n" + number(i) + "' href='#p" + number(i) + "' class='" +
                               (problem.sense() == Sense::decide ? "decide" : "optimise") +
                               (solved ? " solved'" : "'"),
                           labelled(layout.boxes[i], problem.name()));
    }
    Box key{{}, {}, {}, 0, margin, layout.height + legend_height / 2};
    for (const auto& [kind, words] : {std::pair{"optimise", "optimisation"},
                                      {"decide", "yes or no"},
                                      {"solved", "has its own solver"}}) {
        key.width = Layout::width_of(words);
        drawing += element("g class='" + std::string{kind} + "'", labelled(key, words));
        key.x += key.width + margin;
    }
    const std::string width = number(std::max(layout.width, key.x));
    const std::string height = number(layout.height + legend_height + margin / 2);
    const Html tip = element(
        "marker id='tip' viewBox='0 0 8 8' refX='8' refY='4' markerUnits='userSpaceOnUse' "
        "markerWidth='8' markerHeight='8' orient='auto'",
        element("path d='M0 0L8 4L0 8z'"));
    return Html::trusted("\n") +
           element("svg class='map' xmlns='http://www.w3.org/2000/svg' width='" + width +
                       "' height='" + height + "' viewBox='0 0 " + width + " " + height + "'",
                   element("style", Html::trusted(std::string{map_style} +
                                                  highlights(layout.boxes.size()))) +
                       tip + element("rect class='paper' width='100%' height='100%' rx='8'") +
                       drawing) +
           Html::trusted("\n");
}

}  // namespace reductio::cli
