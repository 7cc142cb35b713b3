#include "reductio/any/notation.hpp"

#include <utility>

#include "reductio/any/internal/instances.hpp"

namespace reductio {
namespace {

thread_local const Notation* notation_in_use = nullptr;

}  // namespace

Notation::Notation(std::function<std::string(const AnyInstance&)> instance,
                   std::function<std::string(const AnySolution&)> solution)
    : instance_{std::move(instance)},
      solution_{std::move(solution)},
      outer_{std::exchange(notation_in_use, this)} {}

Notation::~Notation() { notation_in_use = outer_; }

std::string Notation::text(const AnyInstance& instance) {
    return notation_in_use != nullptr ? notation_in_use->instance_(instance)
                                      : internal::describe(instance);
}

std::string Notation::text(const AnySolution& solution) {
    return notation_in_use != nullptr ? notation_in_use->solution_(solution) : solution.to_cpp();
}

}  // namespace reductio
