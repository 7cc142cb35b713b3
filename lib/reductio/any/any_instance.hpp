#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <typeinfo>
#include <utility>
#include <vector>

#include "reductio/any/any_value.hpp"
#include "reductio/any/near_misses.hpp"
#include "reductio/core/problem.hpp"
#include "reductio/core/shared.hpp"
#include "reductio/core/space.hpp"
#include "reductio/core/split.hpp"

namespace reductio {

class AnyInstance;
class Generator;
struct ProblemDefinition;

/// Draws an instance for the verifier.
using Generate = std::function<AnyInstance(Generator&)>;

namespace detail {

template <class P>
concept HasSolutions = requires(const P& instance) { instance.solutions(); };
template <class T>
concept HasGenerate = requires(Generator& generator) { T::generate(generator); };

/// The members of one problem type, on erased arguments. An optional member that it lacks is null.
struct ProblemTable {
    /// Just one of these two is set.
    const std::type_info* type = nullptr;
    const ProblemDefinition* definition = nullptr;
    std::string_view name;
    Sense sense = Sense::minimize;
    AnyValue (*evaluate)(const void*, const AnySolution&) = nullptr;
    bool (*feasible)(const void*, const AnySolution&) = nullptr;
    Space<AnySolution> (*solutions)(const void*) = nullptr;
    Generate generate{};
    std::string (*to_cpp)(const void*) = nullptr;
    std::optional<AnySolution> (*find_optimum)(const void*) = nullptr;
    Shape (*shape)(const void*) = nullptr;
    Split<AnyInstance> (*split)(const void*) = nullptr;
    double (*worst_ratio)(const void*) = nullptr;
    double (*tolerance)(const void*) = nullptr;
    /// Only for floating-point values: the nearest value, and the digits that its type holds.
    AnyValue (*from_real)(long double) = nullptr;
    int digits = 0;
    double optimal_within = 0;
    AnyInstance (*copy)(const void*) = nullptr;
    const AnyDescription& (*description)() = nullptr;
};

template <class P>
const ProblemTable& table_of();

/// Opens the erased types to the library's own code.
struct Access;

/// The instance of `P` that `data` points to.
template <class P>
AnyInstance instance_at(Shared data);

}  // namespace detail

/// A problem, as opposed to one of its instances, as a run-time value.
class ProblemType {
public:
    template <class P>
    [[nodiscard]] static ProblemType of() {
        static_assert(detail::require_problem<P>());
        return ProblemType{detail::table_of<P>()};
    }

    [[nodiscard]] std::string_view name() const noexcept { return table_->name; }
    [[nodiscard]] Sense sense() const noexcept { return table_->sense; }
    [[nodiscard]] bool constrained() const noexcept { return table_->feasible != nullptr; }

    /// Null unless the problem was made by `define`.
    [[nodiscard]] const ProblemDefinition* definition() const noexcept {
        return table_->definition;
    }

    /// 0 for a problem whose optima are exact.
    [[nodiscard]] double optimal_within() const noexcept { return table_->optimal_within; }

    friend bool operator==(ProblemType a, ProblemType b) noexcept {
        if (a.table_->type == nullptr || b.table_->type == nullptr) return a.table_ == b.table_;
        return *a.table_->type == *b.table_->type;
    }

private:
    friend struct detail::Access;
    friend class AnyInstance;
    explicit ProblemType(const detail::ProblemTable& table) : table_{&table} {}

    const detail::ProblemTable* table_;
};

/// An instance of a problem chosen at run time. Immutable; copies share it.
class AnyInstance {
public:
    using Solution = AnySolution;

    // The first test spares `Problem` from asking whether this very class can be copied.
    template <detail::HasSense P>
        requires Problem<P>
    explicit AnyInstance(P instance)
        : AnyInstance{detail::share(std::move(instance)), ProblemType::of<P>()} {}

    [[nodiscard]] ProblemType type() const noexcept { return type_; }

    /// Throws `InvalidArgument` if this is an instance of another problem.
    template <Problem P>
    [[nodiscard]] const P& as() const {
        expect(typeid(P), P::name);
        return *static_cast<const P*>(data_.get());
    }

    [[nodiscard]] AnyValue evaluate(const AnySolution& solution) const {
        return type_.table_->evaluate(data_.get(), solution);
    }

    /// True for a problem without constraints.
    [[nodiscard]] bool feasible(const AnySolution& solution) const {
        return !type_.constrained() || type_.table_->feasible(data_.get(), solution);
    }

    /// The problem's own shape, or else what its solution space tells.
    [[nodiscard]] Shape shape() const;

private:
    friend struct detail::Access;

    template <class P>
    friend AnyInstance detail::instance_at(detail::Shared data);

    AnyInstance(detail::Shared data, ProblemType type) : data_{std::move(data)}, type_{type} {}
    void expect(const std::type_info& type, std::string_view name) const;

    detail::Shared data_;
    ProblemType type_;
};

namespace detail {

template <class P>
AnyInstance instance_at(Shared data) {
    return {std::move(data), ProblemType::of<P>()};
}

/// Erases without copying. The result must not outlive `instance`.
template <class P>
AnyInstance borrow(const P& instance) {
    return instance_at<P>(view(&instance));
}

/// Throws `InvalidArgument`, naming `step`, unless the two are the same.
void expect_problem(ProblemType of_step, ProblemType given, std::string_view step);

template <class To, class From>
std::vector<To> convert_each(const std::vector<From>& from) {
    std::vector<To> to;
    to.reserve(from.size());
    for (const auto& element : from) to.push_back(convert<To>(element));
    return to;
}

template <class S>
Space<AnySolution> erase_space(Space<S> space) {
    return {std::move(space.radices),
            [decode = std::move(space.decode)](std::span<const Value> digits) {
                return AnySolution{decode(digits)};
            }};
}

/// A split with these maps, and no parts yet.
template <class S>
Split<AnyInstance> erase_split(Combine combine, std::function<S(const std::vector<S>&)> join,
                               std::function<std::vector<S>(const S&)> divide) {
    Split<AnyInstance> erased{.combine = combine};
    erased.join = [join = std::move(join)](const std::vector<AnySolution>& parts) {
        return AnySolution{join(convert_each<S>(parts))};
    };
    if (divide) {
        erased.divide = [divide = std::move(divide)](const AnySolution& whole) {
            return convert_each<AnySolution>(divide(whole.as<S>()));
        };
    }
    return erased;
}

/// Calls `describe` once, and keeps the result for good.
const AnyDescription& kept_description(AnyDescription (*describe)());

template <class P>
ProblemTable make_table() {
    using S = typename P::Solution;
    check_problem_members<P>();
    ProblemTable table{.type = &typeid(P), .name = P::name, .sense = P::sense};
    table.evaluate = [](const void* p, const AnySolution& s) {
        return AnyValue{self<P>(p).evaluate(s.as<S>())};
    };
    table.copy = [](const void* p) { return AnyInstance{self<P>(p)}; };
    if constexpr (Constrained<P>) {
        table.feasible = [](const void* p, const AnySolution& s) -> bool {
            return self<P>(p).feasible(s.as<S>());
        };
    }
    if constexpr (HasSolutions<P>) {
        table.solutions = [](const void* p) { return erase_space<S>(self<P>(p).solutions()); };
    }
    if constexpr (HasGenerate<P>) {
        table.generate = +[](Generator& generator) { return AnyInstance{P::generate(generator)}; };
    }
    if constexpr (HasToCpp<P>) {
        table.to_cpp = [](const void* p) -> std::string { return self<P>(p).to_cpp(); };
        // A problem that wraps another learns only from that one's description whether it has a
        // text.
        if constexpr (requires { P::has_text(); })
            table.to_cpp = P::has_text() ? table.to_cpp : nullptr;
    }
    if constexpr (requires(const P& p) { p.find_optimum(); }) {
        table.find_optimum = [](const void* p) {
            return convert_optional<AnySolution, S>(self<P>(p).find_optimum());
        };
    }
    if constexpr (requires(const P& p) { p.shape(); }) {
        table.shape = [](const void* p) -> Shape { return self<P>(p).shape(); };
    }
    if constexpr (requires(const P& p) { p.split(); }) {
        static_assert(std::same_as<ValueOf<P>, Value>, "only a problem with Value can be split");
        table.split = [](const void* p) {
            Split<P> split = self<P>(p).split();
            auto erased =
                erase_split<S>(split.combine, std::move(split.join), std::move(split.divide));
            for (P& part : split.parts) erased.parts.push_back(AnyInstance{std::move(part)});
            return erased;
        };
    }
    if constexpr (requires(const P& p) { p.worst_ratio(); }) {
        table.worst_ratio = [](const void* p) -> double { return self<P>(p).worst_ratio(); };
    }
    if constexpr (std::is_floating_point_v<ValueOf<P>> && member_tolerance<P, double>.fits) {
        table.tolerance = [](const void* p) -> double { return self<P>(p).tolerance(); };
    }
    if constexpr (std::is_floating_point_v<ValueOf<P>>) {
        table.from_real = [](long double real) { return AnyValue{static_cast<ValueOf<P>>(real)}; };
        table.digits = std::numeric_limits<ValueOf<P>>::digits10;
        if constexpr (requires { P::optimal_within; }) table.optimal_within = P::optimal_within;
    }
    if constexpr (requires { static_cast<AnyDescription (*)()>(&P::describe); }) {
        table.description = []() -> const AnyDescription& { return kept_description(P::describe); };
    }
    return table;
}

template <class P>
const ProblemTable& table_of() {
    static const ProblemTable table = make_table<P>();
    return table;
}

}  // namespace detail
}  // namespace reductio
