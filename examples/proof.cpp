// A bound with a proof that python/reductio/check.py checks without this library.

#include <cassert>
#include <iostream>
#include <reductio/reductio.hpp>

using namespace reductio;

int main() try {
    const Sm2 shop{Scenarios{{2, 1, 1}, {{0, 1, 2}, {1, 2}, {1, 2}}}};
    const auto answer = solve(shop);
    const Proof proof = prove(standard_catalog(), shop, answer, "json");
    assert(proof.bound == answer.value);
    std::cout << proof.text;
} catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
}
