// Any solver can end a chain. Here it is the `cbc` command, which is handed a file.

#include <unistd.h>

#include <cassert>
#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <iostream>
#include <reductio/reductio.hpp>
#include <string>
#include <string_view>

using namespace reductio;

/// Returns CBC's solution and no bound: a claim that we cannot check is not passed on.
struct Cbc {
    using Problem = IntegerProgram;
    static constexpr std::string_view name = "cbc";

    std::string folder;

    [[nodiscard]] Outcome<IntegerProgram> run(const IntegerProgram& program,
                                              const Context<IntegerProgram>& /*context*/) const {
        const Document<IntegerProgram> document{program};
        std::ofstream model{folder + "/model.lp"};
        write(model, document, "lp");
        model.close();
        const std::string command = "cd '" + folder + "' && cbc model.lp solve solu answer >log";
        if (!model || std::system(command.c_str()) != 0) throw NotApplicable{"cbc", "it failed"};
        return {.solution = read_solution(document, folder + "/answer")};
    }
};

int main() try {
    std::string folder = std::filesystem::temp_directory_path() / "reductio-XXXXXX";
    if (mkdtemp(folder.data()) == nullptr) return 1;

    const Mm shop{Scenarios{{5, 4, 3, 3, 2, 2}, {{0, 1, 2, 3}, {1, 3, 4, 5}, {0, 2, 4, 5}}}, 3};
    const auto answer = solve(shop, MmToIntegerProgram{} | Cbc{folder});
    std::filesystem::remove_all(folder);

    std::cout << "worst makespan " << answer.value << '\n';
    assert(answer.value == solve(shop, BruteForce<Mm>{}).value);
} catch (const Error& error) {
    std::cerr << error.what() << '\n';
    return 2;
}
