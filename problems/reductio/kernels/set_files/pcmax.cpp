#include <numeric>
#include <vector>

#include "reductio/kernels/set_files/set_file.hpp"

namespace reductio::internal {

SetFile read_pcmax(Input& input) {
    Tokens tokens{input, "c#"};
    if (!tokens.next_line() || tokens.next() != "p" || tokens.next() != "p_cmax") {
        tokens.fail("the header must be 'p p_cmax JOBS MACHINES'");
    }
    const std::size_t header = tokens.line();
    SetFile file;
    file.item_count = tokens.count("job", input.limits().items);
    file.machines = static_cast<int>(tokens.count("machine", most_machines));
    if (*file.machines == 0) tokens.fail("the machine count must be positive");
    tokens.expect_end("the header");

    std::size_t found = 0;
    bool ends_in_zero = false;
    for (; !tokens.rest().empty() || tokens.next_line(); ++found) {
        const Decimal time = tokens.amount("time");
        ends_in_zero = time.digits == 0;
        if (found < file.item_count) file.times.push_back(time, tokens.line());
    }
    expect_declared(input, header, "job", file.item_count, found - (ends_in_zero ? 1 : 0));
    std::vector<int> all(file.item_count);
    std::iota(all.begin(), all.end(), 0);
    file.sets.push_back(all);
    return file;
}

}  // namespace reductio::internal
