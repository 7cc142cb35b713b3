#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <span>
#include <vector>

namespace reductio::internal {

/// Clp's dual simplex method, which minimises and goes on from its last basis after any change.
/// Nothing that it returns is proven. It does not scale: keep coefficients at most 1, and bounds
/// and costs within a few powers of ten of that.
class Simplex {
public:
    struct Column {
        double lower = 0;
        double upper = 1;
        double cost = 0;
    };
    /// The sum is at most `limit`, or equal to it.
    struct Row {
        std::vector<int> columns{};
        std::vector<double> coefficients{};
        double limit = 0;
        bool equal = false;
    };
    enum class Result { optimal, infeasible, cut_off, unfinished, failed };
    using Basis = std::vector<std::uint8_t>;

    explicit Simplex(std::span<const Column> columns);
    ~Simplex();

    void add_rows(std::span<const Row> rows);
    /// The later rows move up.
    void remove_rows(std::span<const int> rows);
    void set_bounds(int column, double lower, double upper);
    void set_cost(int column, double cost);
    /// Asks for tolerances of 1e-9, where the values themselves are wanted.
    void sharpen();

    /// Ends early once the objective passes `cutoff`, after `pivots`, or when `stopped`.
    Result solve(double cutoff, int pivots, const std::function<bool()>& stopped);
    /// The number of pivots in the last `solve`.
    [[nodiscard]] int pivots() const;

    [[nodiscard]] std::span<const double> values() const;
    /// By how much the objective rises with each row's limit, so at most 0 for an inequality.
    [[nodiscard]] std::span<const double> duals() const;
    /// After `infeasible`: multipliers that show it, up to their common sign. May be empty.
    [[nodiscard]] std::span<const double> ray() const;
    /// Whether a row's slack is basic, so that the basis survives its removal.
    [[nodiscard]] bool is_slack(int row) const;

    /// After `optimal`: the column at each place of the basis, or -1 for a slack.
    [[nodiscard]] std::vector<int> basic_columns() const;
    /// After `optimal`: the multipliers of the rows that isolate the column at one place.
    [[nodiscard]] std::vector<double> inverse_row(int place);

    [[nodiscard]] Basis basis() const;
    /// The rows must be those that `basis` was taken with.
    void restore(const Basis& basis);

private:
    class Model;
    std::unique_ptr<Model> model_;
};

}  // namespace reductio::internal
