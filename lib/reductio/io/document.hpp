#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "reductio/core/value.hpp"

namespace reductio {

/// What a file calls its items or groups, in UTF-8. Without any names, they are numbered from 1.
class Names {
public:
    void push_back(std::string_view name) {
        text_ += name;
        ends_.push_back(text_.size());
    }

    /// The number of names given: 0 for a numbered format.
    [[nodiscard]] std::size_t size() const noexcept { return ends_.size(); }
    [[nodiscard]] bool empty() const noexcept { return ends_.empty(); }

    /// The name at `index`, or `index + 1` in digits if there is none.
    [[nodiscard]] std::string operator[](std::size_t index) const;

    bool operator==(const Names&) const = default;

private:
    std::string text_;
    std::vector<std::size_t> ends_;
};

/// An instance with what its file says beyond the mathematics. `Document<P>{instance}` stands for
/// a file in which everything is numbered and whole.
template <class P>
struct Document {
    P instance;
    /// Jobs, vertices or variables, all different.
    Names items{};
    /// Scenarios, sets or dimensions.
    Names groups{};
    /// An objective value or bound divided by this is in the file's units: 100 for two decimals.
    Value scale = 1;
    /// The same for a time, load or makespan. It differs from `scale` only where scenarios have
    /// decimal weights.
    Value time_scale = 1;
    /// What the reader assumed, merged or rounded, as sentences for the user.
    std::vector<std::string> notes{};
};

/// `value / scale` in decimals, such as "2.5", which is also a JSON number. It is exact if the
/// decimals end, and has 17 significant digits otherwise. Throws `InvalidArgument` unless `scale`
/// is positive.
[[nodiscard]] std::string decimal_text(Value value, Value scale);

}  // namespace reductio
