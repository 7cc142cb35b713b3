#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <initializer_list>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "reductio/io/document.hpp"
#include "reductio/io/internal/decimal.hpp"

namespace reductio::internal {

using detail::in_unit;
using detail::Unit;

/// The times or weights of a file, on their way to integers on one scale. Ten bytes a number.
class Numbers {
public:
    /// `noun` is what messages call one, and must outlive the object.
    explicit Numbers(std::string_view noun) : noun_{noun} {}

    void push_back(const Decimal& number, std::size_t line);

    [[nodiscard]] std::size_t size() const noexcept { return digits_.size(); }
    [[nodiscard]] bool empty() const noexcept { return digits_.empty(); }
    [[nodiscard]] long double magnitude(std::size_t index) const;
    /// Before scaling.
    [[nodiscard]] Decimal::Digits digits(std::size_t index) const {
        return {digits_[index], places_[index], cut_[index]};
    }
    /// The sum of all magnitudes.
    [[nodiscard]] long double total() const;

    /// The most that the objective can move, in the file's units, given each `deviation`.
    using Effect = std::function<long double()>;

    /// Makes integers of the one or two `factors` of an objective that can reach `total`, in the
    /// file's units, and gives the objective's unit. They are exact if the scaled total is within
    /// `max_total`. Otherwise they keep the digits that leave reductions room and have the least
    /// `effect`, which by default is the sum of the deviations. Fails if whole numbers overflow.
    [[nodiscard]] static Unit scale_all(Input& input, long double total,
                                        std::initializer_list<Numbers*> factors,
                                        const Effect& effect = {});

    /// For numbers in constraints, where rounding would change what is feasible: makes them
    /// integers and gives their scale, or fails if a scaled `total` is past `max_total`.
    [[nodiscard]] Value scale_exactly(const Input& input, long double total);

    /// For an `Effect`: at least how far the rounding that is being tried moves this number.
    [[nodiscard]] long double deviation(std::size_t index) const;

    /// Rounding then makes no number 0 that is not.
    void keep_nonzero() { keep_nonzero_ = true; }

    /// After scaling: the integers, and the unit of this factor alone, without an error.
    [[nodiscard]] std::vector<Value> take() { return std::move(digits_); }
    [[nodiscard]] Unit unit() const;

    /// Says that the numbers come from another file than the one that scaling is given.
    void set_source(std::string file) { source_ = std::move(file); }

private:
    class Scaling;

    [[nodiscard]] Value rounded(std::size_t index) const;
    void rescale();
    void drop_common_zeros();
    [[noreturn]] void fail(const Input& input, std::size_t line, const std::string& cause) const;

    std::string_view noun_;
    std::string source_;
    std::vector<Value> digits_;
    std::vector<std::int16_t> places_;
    /// The numbers whose text had more digits than `digits_` can hold.
    std::vector<bool> cut_;
    bool any_cut_ = false;
    bool keep_nonzero_ = false;
    /// The most places of any number, and the places that the integers are to have.
    int most_places_ = 0;
    int kept_places_ = 0;
    std::size_t finest_line_ = 0;
    long double largest_ = 0;
    std::size_t largest_line_ = 0;
};

}  // namespace reductio::internal
