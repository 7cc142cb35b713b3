#pragma once

#include "reductio/command/internal/arguments.hpp"

// One function for each command. They print what they have to say and throw `Error` on failure.

namespace reductio::cli {

void run_solve(const Arguments& arguments);
void run_evaluate(const Arguments& arguments);
void run_inspect(const Arguments& arguments);
void run_plan(const Arguments& arguments);
void run_path(const Arguments& arguments);
void run_reduce(const Arguments& arguments);
void run_lift(const Arguments& arguments);
void run_list(const Arguments& arguments);

/// Whether every step passed.
[[nodiscard]] bool run_verify(const Arguments& arguments);

}  // namespace reductio::cli
