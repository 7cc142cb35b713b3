#pragma once

#include <cstddef>
#include <exception>
#include <stdexcept>
#include <string>

namespace reductio {

/// Base of everything the library throws on purpose.
class Error : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// The data given to a problem's constructor does not describe an instance.
class InvalidInstance : public Error {
public:
    using Error::Error;
};

/// A number, or a sum that the objective could reach, lies beyond `max_total`.
class Overflow : public InvalidInstance {
public:
    using InvalidInstance::InvalidInstance;
};

/// A solution has the wrong length, names a choice that does not exist, or is infeasible.
class InvalidSolution : public Error {
public:
    using Error::Error;
};

/// A call that cannot be right on any instance: an unknown name, an option out of range.
class InvalidArgument : public Error {
public:
    using Error::Error;
};

/// A file cannot be read as what it should be. The message is `file:line: cause`.
class InputError : public Error {
public:
    /// Lines count from 1; 0 blames the file as a whole.
    InputError(const std::string& file, std::size_t line, const std::string& cause);

    [[nodiscard]] std::size_t line() const noexcept { return line_; }

private:
    std::size_t line_;
};

/// Ends a call at once, as on Ctrl-C. It is no `std::exception`, and the verifier, which takes
/// whatever else a step throws for a fault, lets it pass.
struct Abandoned {
    std::exception_ptr cause{};
};

/// A reduction or solver declines this instance.
class NotApplicable : public Error {
public:
    NotApplicable(const std::string& step, const std::string& reason);

    [[nodiscard]] std::string step() const { return step_.what(); }
    [[nodiscard]] std::string reason() const { return reason_.what(); }

private:
    // Held as errors because those copy without throwing, which strings do not.
    std::runtime_error step_;
    std::runtime_error reason_;
};

}  // namespace reductio
