// A lab trains each of three technicians on some of its tests, and only they run those. Each kind
// of day needs other tests. Who learns what, so that the worst day ends earliest? This is MM.

#include <array>
#include <cassert>
#include <iostream>
#include <reductio/reductio.hpp>
#include <string_view>

using namespace reductio;

int main() try {
    constexpr std::array<std::string_view, 9> tests{"pH",      "nitrate",   "metals",
                                                    "E. coli", "turbidity", "pesticides",
                                                    "algae",   "hardness",  "oil"};
    const Scenarios days{{20, 45, 120, 90, 15, 150, 60, 30, 75},  // minutes
                         {
                             {0, 1, 3, 4, 7},     // routine
                             {0, 1, 3, 4, 5, 6},  // after heavy rain
                             {0, 2, 4, 5, 8},     // a spill
                             {1, 2, 3, 6, 7, 8},  // the monthly survey
                         }};
    const Mm lab{days, 3};

    const auto answer = solve(lab, {.exact = true});
    assert(answer.status == Status::optimal);
    assert(answer.value == solve(lab, BruteForce<Mm>{}).value);

    std::cout << "the worst day takes " << answer.value
              << " minutes, which is the least possible\n";
    for (int technician = 0; technician < lab.machines(); ++technician) {
        std::cout << "technician " << technician + 1 << " learns";
        for (std::size_t test = 0; test < tests.size(); ++test) {
            if (answer.solution[test] == technician) std::cout << " [" << tests[test] << ']';
        }
        std::cout << '\n';
    }
    std::cout << "the days take";
    for (const Value minutes : makespans(days, lab.machines(), answer.solution)) {
        std::cout << ' ' << minutes;
    }
    std::cout << '\n';
} catch (const Error& error) {
    std::cerr << error.what() << '\n';
    return 2;
}
