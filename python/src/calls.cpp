// Errors, threads and signals between the two languages.

#include <atomic>
#include <chrono>
#include <future>
#include <thread>

#include "bridge.hpp"
#include "reductio/core/claim.hpp"

namespace reductio::python {
namespace {

using namespace std::chrono_literals;

struct Origin {
    std::exception_ptr cause;
};

template <class Twin>
struct Raised : Twin, Origin {
    template <class... Words>
    explicit Raised(const Words&... words) : Twin{words...}, Origin{std::current_exception()} {}
};

nb::object error_class(const char* name) {
    return nb::module_::import_("reductio.errors").attr(name);
}

template <class... More>
void set_error(const char* name, const Error& error, const More&... more) {
    const nb::object text = nb::bytes{error.what()}.attr("decode")("utf-8", "replace");
    const nb::object kind = error_class(name);
    PyErr_SetObject(kind.ptr(), kind(text, more...).ptr());
}

void translate(const std::exception_ptr& thrown, void* payload) {
    try {
        std::rethrow_exception(thrown);
    } catch (nb::python_error& error) {
        error.restore();
    } catch (const Origin& origin) {
        translate(origin.cause, payload);
    } catch (const Abandoned& abandoned) {
        if (abandoned.cause) return translate(abandoned.cause, payload);
        PyErr_SetNone(PyExc_KeyboardInterrupt);
    } catch (const Overflow& error) {
        set_error("Overflow", error);
    } catch (const InvalidInstance& error) {
        set_error("InvalidInstance", error);
    } catch (const InvalidSolution& error) {
        set_error("InvalidSolution", error);
    } catch (const InvalidArgument& error) {
        set_error("InvalidArgument", error);
    } catch (const InputError& error) {
        set_error("InputError", error, error.line());
    } catch (const NotApplicable& error) {
        set_error("NotApplicable", error);
    } catch (const Unsound& error) {
        set_error("Unsound", error, error.step(), to_string(error.claim()));
    } catch (const Error& error) {
        set_error("Error", error);
    }
}

std::stop_source interpreter_ends;
std::atomic<int> calls_aside;

/// The stop token of the call that this thread works for, so that calls within it stop too.
thread_local std::optional<std::stop_token> outer_stop;

/// A daemon thread that came back after the interpreter's end would abort the process.
void end_calls() {
    interpreter_ends.request_stop();
    const nb::gil_scoped_release unlocked;
    while (calls_aside > 0) std::this_thread::sleep_for(1ms);
}

bool ends_within(const std::future<void>& work, std::chrono::milliseconds time) {
    const nb::gil_scoped_release unlocked;
    return work.wait_for(time) == std::future_status::ready;
}

}  // namespace

Held::Held(nb::handle object)
    : object_{object.inc_ref().ptr(), [](PyObject* held) {
                  if (Py_IsInitialized() == 0) return;
                  const nb::gil_scoped_acquire lock;
                  Py_DECREF(held);
              }} {}

std::string Held::to_cpp() const {
    return in_python("repr", [&] { return std::string{nb::repr(get()).c_str()}; });
}

bool Held::operator<(const Held& other) const {
    return in_python("<", [&] { return nb::borrow(get()) < nb::borrow(other.get()); });
}

void pass_on(const nb::python_error& error, const std::string& step) {
    if (!error.matches(PyExc_Exception)) throw Abandoned{std::current_exception()};
    if (!error.matches(error_class("Error"))) throw;
    const std::string text = nb::str{error.value()}.c_str();
    if (error.matches(error_class("NotApplicable"))) throw Raised<NotApplicable>{step, text};
    if (error.matches(error_class("Overflow"))) throw Raised<Overflow>{text};
    if (error.matches(error_class("InvalidInstance"))) throw Raised<InvalidInstance>{text};
    if (error.matches(error_class("InvalidSolution"))) throw Raised<InvalidSolution>{text};
    throw;
}

void run_aside(const std::function<void(std::stop_token)>& work,
               const std::function<void()>& tick) {
    if (interpreter_ends.stop_requested()) throw Error{"the interpreter is shutting down"};
    std::stop_source stop;
    const std::stop_callback relay{outer_stop.value_or(interpreter_ends.get_token()),
                                   [&stop] { stop.request_stop(); }};
    unsigned long worker = 0;
    std::future<void> done = std::async(std::launch::async, [&] {
        // One thread state serves all calls back into Python.
        const nb::gil_scoped_acquire state;
        worker = PyThread_get_thread_ident();
        const nb::gil_scoped_release unlocked;
        outer_stop = stop.get_token();
        work(stop.get_token());
    });
    ++calls_aside;
    const std::shared_ptr<void> counted{nullptr, [](void*) { --calls_aside; }};
    try {
        for (bool over = false; !over;) {
            over = ends_within(done, 50ms);
            if (PyErr_CheckSignals() != 0) throw nb::python_error{};
            if (tick) tick();
        }
    } catch (...) {
        stop.request_stop();
        // Python code that does not look at the request is interrupted after a second.
        while (!ends_within(done, 1s)) PyThreadState_SetAsyncExc(worker, PyExc_KeyboardInterrupt);
        throw;
    }
    done.get();
}

void bind_calls(nb::module_& /*module*/) {
    nb::register_exception_translator(translate);
    nb::module_::import_("atexit").attr("register")(nb::cpp_function(end_calls));
}

}  // namespace reductio::python
