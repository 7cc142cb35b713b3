#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <initializer_list>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "reductio/io/document.hpp"
#include "reductio/io/reading/decimal.hpp"
#include "reductio/io/reading/exact.hpp"

namespace reductio::reading {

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
    /// As written: before scaling, or after one that has rounded.
    [[nodiscard]] Decimal::Digits digits(std::size_t index) const {
        return {(written_ ? *written_ : digits_)[index], places_[index], cut_[index]};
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

    /// For sizes under capacities, as floating-point programs print them. They are made integers
    /// as by `scale_exactly` if they fit. Otherwise they are rounded down, and the result has what
    /// to add to each to round it up.
    [[nodiscard]] std::vector<Value> scale_down(const Input& input, long double total);

    /// For an `Effect`: at least how far the rounding that is being tried moves this number.
    [[nodiscard]] long double deviation(std::size_t index) const;

    /// Rounding then makes no number 0 that is not.
    void keep_nonzero() { keep_nonzero_ = true; }

    /// After scaling: the integers, and the unit of this factor alone, without an error.
    [[nodiscard]] std::vector<Value> take() { return std::move(digits_); }
    [[nodiscard]] Unit unit() const;

    /// Whether scaling has rounded them.
    [[nodiscard]] bool were_rounded() const noexcept { return written_.has_value(); }

    /// Says that the numbers come from another file than the one that scaling is given.
    void set_source(std::string file) { source_ = std::move(file); }

private:
    class Scaling;

    [[nodiscard]] Value rounded(std::size_t index) const;
    void rescale(bool keeps_written = false);
    void drop_common_zeros();
    [[noreturn]] void fail(const Input& input, std::size_t line, const std::string& cause) const;

    std::string_view noun_;
    std::string source_;
    std::vector<Value> digits_;
    std::optional<std::vector<Value>> written_;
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

/// The document of an instance whose value adds up `numbers`, which were scaled to `unit`. If that
/// rounded them, it knows each solution's value as written: `counts(instance, solution)` gives how
/// often each number is in it.
template <class P, class Counts>
Document<P> adding_up(Numbers numbers, const Unit& unit, const Counts& counts, const P& instance,
                      Names items = {}, Names groups = {}) {
    Document<P> document = in_unit(unit, instance, std::move(items), std::move(groups));
    if (!numbers.were_rounded()) return document;
    document.written_value = [written = std::make_shared<const Numbers>(std::move(numbers)), counts,
                              instance](const AnySolution& solution) {
        Exact sum;
        std::size_t index = 0;
        for (const Value count : counts(instance, solution.as<typename P::Solution>())) {
            if (count != 0) sum = sum + Exact{written->digits(index)} * Exact{{count}};
            ++index;
        }
        return sum.text();
    };
    return document;
}

/// The `counts` of a problem that takes or leaves an item for each number.
inline constexpr auto each_taken = [](const auto& /*instance*/, auto taken) { return taken; };

}  // namespace reductio::reading
