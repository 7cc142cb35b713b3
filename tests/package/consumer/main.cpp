// Reads a file and calls the planner, so that linking needs every dependency of the library.

#include <exception>
#include <iostream>

#include "reductio/files.hpp"
#include "reductio/scheduling/scheduling.hpp"
#include "reductio/standard_catalog.hpp"

int main() {
    try {
        const auto document = reductio::read<reductio::Sm2>("-");
        const auto answer = reductio::solve(document.instance, {.exact = true});
        std::cout << to_string(answer.status) << ' ' << answer.value << '\n';
    } catch (const std::exception& error) {
        std::cerr << error.what() << '\n';
        return 1;
    }
}
