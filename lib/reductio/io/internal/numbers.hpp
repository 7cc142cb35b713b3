#pragma once

#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "reductio/io/internal/decimal.hpp"

namespace reductio::internal {

/// The times or weights of a file, on their way to integers on one scale. Nine bytes a number.
class Numbers {
public:
    /// `noun` is what messages call one, and must outlive the object.
    explicit Numbers(std::string_view noun) : noun_{noun} {}

    void push_back(const Decimal& number, std::size_t line);

    [[nodiscard]] std::size_t size() const noexcept { return digits_.size(); }
    [[nodiscard]] bool empty() const noexcept { return digits_.empty(); }
    [[nodiscard]] long double magnitude(std::size_t index) const;
    /// The sum of all magnitudes.
    [[nodiscard]] long double total() const;

    /// Makes integers of the `factors` of an objective that can reach `total`, in the file's units.
    /// They are exact if the scaled total is within `max_total`. Otherwise they are rounded, with a
    /// note, until it is within 2^53, which leaves reductions room. Fails if whole numbers
    /// overflow.
    static void scale_all(Input& input, long double total, std::initializer_list<Numbers*> factors);

    /// After `scale_all`: the integers, and what they were multiplied by.
    [[nodiscard]] std::vector<Value> take() { return std::move(digits_); }
    [[nodiscard]] Value scale() const { return power_of_ten(most_places_); }

    /// Says that the numbers come from another file than the one given to `scale_all`.
    void set_source(std::string file) { source_ = std::move(file); }

private:
    void rescale(Input& input, int places);

    std::string_view noun_;
    std::string source_;
    std::vector<Value> digits_;
    std::vector<std::uint8_t> places_;
    int most_places_ = 0;
    bool rounded_ = false;
    long double largest_ = 0;
    std::size_t largest_line_ = 0;
};

}  // namespace reductio::internal
