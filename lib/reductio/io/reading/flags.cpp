#include "reductio/io/reading/flags.hpp"

#include "reductio/io/reading/text.hpp"

namespace reductio::reading {

ReadingFlag machines_flag() { return {"machines", "N", "The number of machines"}; }
ReadingFlag times_flag() { return {"times", "TABLE", "A table of job and time", true}; }

int machines_for(const Input& input, std::optional<int> in_file) {
    const auto chosen = parse_short_integer(input.flag("machines"));
    if (!chosen && !in_file) input.fail(0, "the number of machines is needed: give --machines");
    if (chosen && (*chosen < 1 || *chosen > most_machines))
        throw InvalidArgument{"--machines must be from 1 to " + std::to_string(most_machines)};
    if (chosen && in_file && *chosen != *in_file) {
        input.note(0, "the file is for " + counted(*in_file, "machine") + ", and --machines " +
                          std::to_string(*chosen) + " overrides that");
    }
    return chosen ? static_cast<int>(*chosen) : *in_file;
}

Decimal decimal_flag(const Input& input, std::string_view name) {
    const std::string flag = "--" + std::string{name};
    const std::string_view given = input.flag(name);
    if (given.empty()) input.fail(0, "the " + std::string{name} + " is needed: give " + flag);
    const char mark = input.peek("decimal").empty() ? '\0' : input.decimal_mark();
    const auto number = parse_decimal(given, mark == 0 ? '.' : mark);
    if (!number || number->is_negative() || number->digits > max_total ||
        (mark == 0 && given.find(',') != std::string_view::npos)) {
        throw InvalidArgument{flag + " takes a number from 0 to 2^61, not " + quote(given)};
    }
    return *number;
}

}  // namespace reductio::reading
