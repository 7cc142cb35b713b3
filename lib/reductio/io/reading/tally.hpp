#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "reductio/io/document.hpp"
#include "reductio/io/facts.hpp"

namespace reductio::reading {

/// The edges or clauses that a solution treats alike.
struct Tally {
    std::string outcome;
    std::size_t count = 0;
    Value weight = 0;

    void add(Value more) {
        ++count;
        weight += more;
    }
};

/// A table of `nouns` by their outcome, of which the last makes up the value.
template <class P>
Facts tally_facts(const Document<P>& document, const std::string& nouns,
                  const std::vector<Tally>& tallies) {
    Facts::Table table{"The " + nouns, "The last row is the value.", {"", nouns, "weight"}};
    for (const auto& [outcome, count, weight] : tallies) {
        table.rows.push_back({{outcome, std::to_string(count), document.amount_text(weight)}});
    }
    return {.tables = {table}};
}

}  // namespace reductio::reading
