#pragma once

#include <cstddef>
#include <functional>
#include <utility>
#include <vector>

/// GLPK behind plain C++17 types, since LEMON does not compile as C++20.
namespace reductio::internal {

/// Minimise the cost of integer columns. An absent limit of a row is infinite.
struct MipModel {
    struct Column {
        double lower;
        double upper;
        double cost;
    };
    struct Row {
        std::vector<std::pair<int, double>> terms;
        double lower;
        double upper;
    };

    std::vector<Column> columns;
    std::vector<Row> rows;
    /// A feasible solution, or empty.
    std::vector<double> start;
};

/// What GLPK reports and asks as it runs. The calls come from another thread, one at a time.
struct MipObserver {
    /// Each better solution. Returning false ends the run as `failed`.
    std::function<bool(const std::vector<double>&)> found;
    /// The least relaxed cost of the open nodes.
    std::function<void(double)> proved;
    std::function<bool()> stopped;
};

enum class MipResult { complete, unfinished, failed };

/// Runs for at most `iterations` simplex steps and `seconds`; both may be infinite. The model needs
/// a column and a row. Never prints or aborts, and leaves the caller's own use of GLPK alone.
MipResult run_glpk(const MipModel& model, const MipObserver& observer, double iterations,
                   double seconds);

}  // namespace reductio::internal
