#include "reductio/any/internal/instances.hpp"

#include <algorithm>
#include <cmath>

#include "reductio/internal/words.hpp"

namespace reductio {

void AnyInstance::expect(const std::type_info& type, std::string_view name) const {
    if (type_.table_->type != nullptr && *type_.table_->type == type) return;
    throw InvalidArgument{"an instance of " + std::string{type_.name()} + " is not one of " +
                          std::string{name}};
}

Shape AnyInstance::shape() const {
    if (type_.table_->shape != nullptr) return type_.table_->shape(data_.get());
    Shape shape;
    if (const auto space = internal::space_of(*this); space && !space->radices.empty()) {
        shape.items = shape.entries = shape.widest = static_cast<double>(space->radices.size());
        shape.groups = 1;
        shape.choices = static_cast<double>(*std::ranges::max_element(space->radices));
    }
    return shape;
}

void detail::expect_problem(ProblemType of_step, ProblemType given, std::string_view step) {
    if (of_step == given) return;
    throw InvalidArgument{"the steps do not fit: " + std::string{step} + " is for " +
                          std::string{of_step.name()} + ", not for " + std::string{given.name()}};
}

namespace internal {

long double allowed_gap(ProblemType problem, const AnyValue& value) {
    if (problem.optimal_within() == 0 || std::isinf(value.real())) return 0;
    return problem.optimal_within() * std::max(1.0L, std::abs(value.real()));
}

bool meets(ProblemType problem, const AnyValue& value, const std::optional<AnyValue>& bound) {
    if (problem.optimal_within() == 0) return value == bound;
    return std::isinf(value.real()) ||
           (bound && std::abs(value.real() - bound->real()) <= allowed_gap(problem, value));
}

bool within_ratio(Sense sense, long double value, long double optimum, double ratio) {
    const long double limit = optimum * ratio;
    const long double slack = ratio == 1 ? 0 : std::abs(limit) * 1e-12L;
    return sense == Sense::minimize ? value <= limit + slack : value >= limit - slack;
}

std::optional<AnyValue> solution_value(const AnyInstance& instance, const AnySolution& candidate) {
    if (!instance.feasible(candidate)) return std::nullopt;
    AnyValue value = instance.evaluate(candidate);
    if (instance.type().sense() == Sense::decide && !value.as<bool>()) return std::nullopt;
    return value;
}

std::optional<Space<AnySolution>> space_of(const AnyInstance& instance) {
    const auto solutions = Access::table(instance).solutions;
    if (solutions == nullptr) return std::nullopt;
    return solutions(Access::data(instance));
}

double size_of(const Space<AnySolution>& space) {
    double size = 1;
    for (const Value radix : space.radices) {
        if (radix < 1) return 0;
        size *= static_cast<double>(radix);
    }
    return size;
}

bool advance(std::vector<Value>& digits, const std::vector<Value>& radices) {
    for (std::size_t place = 0; place < digits.size(); ++place) {
        if (++digits[place] < radices[place]) return true;
        digits[place] = 0;
    }
    return false;
}

bool printable(ProblemType problem) {
    if (Access::table(problem).to_cpp != nullptr) return true;
    const AnyDescription* fields = Access::description(problem);
    return fields != nullptr && Access::to_cpp(*fields);
}

std::string describe(const AnyInstance& instance) {
    if (const auto to_cpp = Access::table(instance).to_cpp) return to_cpp(Access::data(instance));
    if (printable(instance.type()))
        return Access::to_cpp(*Access::description(instance.type()))(instance);
    return "an instance of " + std::string{instance.type().name()} + " with " +
           count_text(instance.shape().items) + " items";
}

}  // namespace internal
}  // namespace reductio
