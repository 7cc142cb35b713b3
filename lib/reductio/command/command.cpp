#include "reductio/command/command.hpp"

#include <csignal>
#include <exception>
#include <new>
#include <string_view>
#include <system_error>

#include "reductio/command/internal/commands.hpp"
#include "reductio/command/internal/output.hpp"
#include "reductio/core/claim.hpp"
#include "reductio/io/reading/text.hpp"

namespace reductio::cli {
namespace {

enum ExitStatus { success = 0, fault_found = 1, failure = 2 };

constexpr std::string_view out_of_memory =
    "out of memory; allow the process more, or try fewer --threads or a chain with smaller targets "
    "('plan' shows their sizes)";

ExitStatus run(const Arguments& arguments) {
    switch (arguments.command) {
        case Command::solve: run_solve(arguments); break;
        case Command::evaluate: run_evaluate(arguments); break;
        case Command::inspect: run_inspect(arguments); break;
        case Command::plan: run_plan(arguments); break;
        case Command::path: run_path(arguments); break;
        case Command::reduce: run_reduce(arguments); break;
        case Command::lift: run_lift(arguments); break;
        case Command::list: run_list(arguments); break;
        case Command::verify: return run_verify(arguments) ? success : fault_found;
    }
    return success;
}

ExitStatus complain(ExitStatus status, std::string_view message) noexcept {
    print_aside(program_name());
    print_aside(": ");
    print_aside(message);
    print_aside("\n");
    return status;
}

}  // namespace
}  // namespace reductio::cli

int reductio::run_command(const Catalog& catalog, int argc, const char* const* argv) {
    using namespace reductio::cli;
    // A write past the file size limit then fails like one to a full disk, instead of killing us.
    std::signal(SIGXFSZ, SIG_IGN);
    try {
        if (argc > 0) name_program(argv[0]);
        const auto arguments = parse_arguments(catalog, argc, argv);
        return arguments ? run(*arguments) : success;
    } catch (const reductio::Unsound& error) {
        return complain(fault_found, error.what());
    } catch (const reductio::InputError& error) {
        return complain(failure, reading::printable(error.what()));
    } catch (const std::bad_alloc&) {
        return complain(failure, out_of_memory);
    } catch (const std::system_error& error) {
        const bool no_thread = error.code() == std::errc::resource_unavailable_try_again;
        return complain(failure, no_thread ? out_of_memory : error.what());
    } catch (const std::exception& error) {
        return complain(failure, error.what());
    }
}
