// Solutions and values between the two languages. A built-in problem's solution is the list of the
// numbers that its description gives.

#include <bit>
#include <cmath>

#include "bridge.hpp"
#include "reductio/any/internal/access.hpp"
#include "reductio/io/internal/codec.hpp"

namespace reductio::python {
namespace {

/// Each side gets a list of its own, so that a change to it reaches no other.
nb::object unshared(nb::handle solution) {
    return PyList_CheckExact(solution.ptr()) ? solution.attr("copy")() : nb::borrow(solution);
}

std::optional<double> real_number(nb::handle number) {
    const double real = PyFloat_AsDouble(number.ptr());
    if (PyErr_Occurred() == nullptr && !std::isnan(real)) return real;
    PyErr_Clear();
    return std::nullopt;
}

std::string shown(nb::handle object) { return reading::quote(nb::repr(object).c_str()); }

AnyValue value_of_kind(std::string_view problem, Sense sense, bool real, nb::handle value) {
    if (sense == Sense::decide) return AnyValue{static_cast<bool>(nb::bool_{value})};
    if (real) {
        if (const auto number = real_number(value)) return AnyValue{*number};
    } else if (const auto number = whole_number(value)) {
        return AnyValue{*number};
    } else if (PyIndex_Check(value.ptr()) != 0) {
        throw Overflow{"the value " + shown(value) + " has more than 63 bits"};
    }
    throw InvalidArgument{
        "a value of " + std::string{problem} + " must be a " + (real ? "" : "whole ") +
        "number, not " + shown(value) +
        (real ? "" : "; a problem with other values needs value=float or value=object")};
}

}  // namespace

std::optional<Value> whole_number(nb::handle number) {
    if (PyIndex_Check(number.ptr()) != 0) {
        const Value whole = PyLong_AsLongLong(number.ptr());
        if (PyErr_Occurred() == nullptr) return whole;
        PyErr_Clear();
        return std::nullopt;
    }
    const auto real = real_number(number);
    if (!real || std::abs(*real) > 0x1p53 || *real != std::floor(*real)) return std::nullopt;
    return static_cast<Value>(*real);
}

nb::object to_python(ProblemType problem, const AnySolution& solution) {
    if (problem.definition() != nullptr) return unshared(solution.as<Held>().get());
    const detail::Codec& codec = internal::codec_of(problem);
    nb::list numbers;
    for (const Value number : codec.to_numbers(solution)) {
        codec.words.shown == Shown::real ? numbers.append(std::bit_cast<double>(number))
                                         : numbers.append(number);
    }
    return numbers;
}

AnySolution solution_from(ProblemType problem, nb::handle solution) {
    if (problem.definition() != nullptr) return AnySolution{Held{unshared(solution)}};
    const detail::Codec& codec = internal::codec_of(problem);
    const std::string rule = "a solution of " + std::string{problem.name()} + " is a list of " +
                             (codec.words.shown == Shown::real ? "" : "whole ") + "numbers";
    // A dictionary or a set would give its keys, in any order.
    if (PySequence_Check(solution.ptr()) == 0)
        throw InvalidSolution{rule + ", not " + shown(solution)};
    std::vector<Value> numbers;
    for (const nb::handle entry : nb::tuple{solution}) {
        std::optional<Value> number;
        if (codec.words.shown != Shown::real) {
            number = whole_number(entry);
        } else if (const auto real = real_number(entry)) {
            number = std::bit_cast<Value>(*real);
        }
        if (!number) throw InvalidSolution{rule + ", and cannot hold " + shown(entry)};
        numbers.push_back(*number);
    }
    return codec.from_numbers(numbers);
}

nb::object to_python(ProblemType problem, const AnyValue& value) {
    if (problem.sense() == Sense::decide) return nb::bool_{value.as<bool>()};
    if (value.is_integer()) return nb::int_{value.as<Value>()};
    if (detail::Access::table(problem).from_real != nullptr) return nb::float_{value.as<double>()};
    return nb::borrow(value.as<Held>().get());
}

AnyValue value_from(const ProblemDefinition& problem, nb::handle value) {
    using enum ProblemDefinition::Values;
    if (problem.values == other) return AnyValue{Held{value}};
    return value_of_kind(problem.name, problem.sense, problem.values == real, value);
}

AnyValue value_from(ProblemType problem, nb::handle value) {
    if (problem.definition() != nullptr) return value_from(*problem.definition(), value);
    return value_of_kind(problem.name(), problem.sense(),
                         detail::Access::table(problem).from_real != nullptr, value);
}

nb::object helper(const char* name) { return nb::module_::import_("reductio.problems").attr(name); }

}  // namespace reductio::python
