#pragma once

#include <nanobind/nanobind.h>
#include <nanobind/stl/optional.h>
#include <nanobind/stl/pair.h>
#include <nanobind/stl/string.h>
#include <nanobind/stl/string_view.h>
#include <nanobind/stl/vector.h>

#include <functional>
#include <memory>
#include <stop_token>
#include <string>
#include <utility>

#include "reductio/any/define.hpp"
#include "reductio/files.hpp"

/// What crosses between Python and C++. An instance crosses as an `AnyDocument`.
namespace reductio::python {

namespace nb = nanobind;

/// A Python object that any thread may copy, compare and drop.
class Held {
public:
    /// Both need the interpreter's lock.
    explicit Held(nb::handle object);
    [[nodiscard]] nb::handle get() const { return object_.get(); }

    /// Its `repr`.
    [[nodiscard]] std::string to_cpp() const;
    bool operator<(const Held& other) const;

private:
    std::shared_ptr<PyObject> object_;
};

/// Call it in the handler of `error`. One of our exceptions goes on as its C++ twin, and Ctrl-C as
/// `Abandoned`. Each is the original again when it gets back to Python.
[[noreturn]] void pass_on(const nb::python_error& error, const std::string& step);

/// Runs `call`, which belongs to `step`, under the interpreter's lock.
template <class Call>
auto in_python(const std::string& step, const Call& call) {
    const nb::gil_scoped_acquire lock;
    try {
        return call();
    } catch (const nb::python_error& error) {
        pass_on(error, step);
    }
}

/// Runs `work` on another thread, without the lock, while this one calls `tick` and watches for
/// signals. If either raises, it asks `work` to stop, waits for it, and throws that.
void run_aside(const std::function<void(std::stop_token)>& work,
               const std::function<void()>& tick = {});

/// Any number that is exactly an integer of 64 bits.
std::optional<Value> whole_number(nb::handle number);

nb::object to_python(ProblemType problem, const AnySolution& solution);
nb::object to_python(ProblemType problem, const AnyValue& value);
template <class T>
nb::object to_python(ProblemType problem, const std::optional<T>& maybe) {
    return maybe ? to_python(problem, *maybe) : nb::none();
}

AnySolution solution_from(ProblemType problem, nb::handle solution);
AnyValue value_from(ProblemType problem, nb::handle value);
AnyValue value_from(const ProblemDefinition& problem, nb::handle value);

/// One of the functions in `reductio.problems`.
nb::object helper(const char* name);

void bind_calls(nb::module_& module);
void bind_instances(nb::module_& module);
void bind_definitions(nb::module_& module);
void bind_steps(nb::module_& module);
void bind_runs(nb::module_& module);
void bind_model(nb::module_& module);

}  // namespace reductio::python
