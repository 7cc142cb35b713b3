#include "reductio/sat/internal/dimacs.hpp"

#include <algorithm>
#include <cstdlib>
#include <numeric>
#include <optional>
#include <utility>
#include <vector>

#include "reductio/core/arithmetic.hpp"

namespace reductio::internal {
namespace {

struct Header {
    /// 0 in the form of 2022, which has no header.
    std::size_t line = 0;
    bool weighted = true;
    std::size_t variables = 0;
    std::size_t clauses = 0;
    /// The weight from which a clause is hard.
    std::optional<Decimal> top;
    std::string_view top_text;
};

/// Leaves `tokens` before the first clause.
Header read_header(Tokens& tokens, bool allow_weights) {
    Header header;
    header.variables = tokens.limits().items;
    tokens.next_line();
    if (lower_case(Tokens{tokens}.next()) != "p") {
        if (!allow_weights || tokens.rest().empty()) {
            tokens.fail("the header 'p cnf VARIABLES CLAUSES' is missing");
        }
        return header;
    }
    tokens.next();
    header.line = tokens.line();
    const std::string kind = lower_case(tokens.next());
    header.weighted = kind == "wcnf";
    if (kind != "cnf" && !(header.weighted && allow_weights)) {
        tokens.fail("the header must start with 'p cnf'" +
                    std::string{allow_weights ? " or 'p wcnf'" : ""});
    }
    header.variables = tokens.count("variable", tokens.limits().items);
    header.clauses = tokens.count("clause", tokens.limits().groups);
    if (header.weighted && !tokens.rest().empty()) {
        // Files give 2^63 - 1 and more, which no weight may reach.
        const std::string_view word = tokens.next();
        header.top_text = word;
        header.top = parse_decimal(word, '.');
        if (!header.top) tokens.fail("the top weight " + quote(word) + " is not a number");
    }
    tokens.expect_end("the header");
    return header;
}

bool at_least(const Decimal& a, const Decimal& b) {
    return Wide{a.digits} * power_of_ten(b.places) >= Wide{b.digits} * power_of_ten(a.places);
}

/// Nothing for a hard clause.
std::optional<Decimal> read_weight(Tokens& tokens, const Header& header, DimacsKinds kinds) {
    const std::string_view word = Tokens{tokens}.next();
    const auto number = parse_decimal(word, '.');
    if (word != "h" && !(header.top && number && at_least(*number, *header.top))) {
        return tokens.amount("weight");
    }
    if (kinds != DimacsKinds::weighted_or_hard) {
        tokens.fail(
            "this is a hard clause, and max-nae-sat has soft clauses only; read the file as "
            "max-sat, or give the clause a weight" +
            std::string{header.top ? " below the header's top weight" : ""});
    }
    // Numbers past 2^61 all read alike, so only their digits can tell such a weight from the top.
    if (number && number->digits > max_total && word != header.top_text)
        return tokens.amount("weight");
    tokens.next();
    return std::nullopt;
}

/// Moves to the next word, if there is one before the end or SATLIB's closing `%`.
bool has_word(Tokens& tokens) {
    return (!tokens.rest().empty() || tokens.next_line()) && !tokens.rest().starts_with('%');
}

/// Reads literals up to a 0, and says whether there was one.
bool read_clause(Tokens& tokens, std::size_t variables, std::vector<int>& clause) {
    clause.clear();
    while (has_word(tokens)) {
        std::string_view word = tokens.next();
        const auto literal = parse_short_integer(word.starts_with('+') ? word.substr(1) : word);
        if (!literal) tokens.fail(quote(word) + " is not a literal");
        if (*literal == 0) return true;
        if (std::cmp_greater(std::abs(*literal), variables)) {
            tokens.fail("literal " + quote(word) + " is out of range: variables run from 1 to " +
                        std::to_string(variables));
        }
        clause.push_back(static_cast<int>(*literal));
        if (clause.size() > tokens.limits().entries) {
            tokens.fail("the clause is past the limit of " +
                        counted(tokens.limits().entries, "entry"));
        }
    }
    return false;
}

/// Only SATLIB's lone 0 may follow the `%`, or clauses would be lost.
void expect_nothing_more(Tokens& tokens) {
    while (tokens.next_line()) {
        if (tokens.rest() != "0") tokens.fail("the formula goes on after the '%' that ends it");
    }
}

void write_clause(Output& out, std::span<const int> clause) {
    for (const int literal : clause) out << literal << ' ';
    out << "0\n";
}

}  // namespace

DimacsFile read_dimacs(Input& input, DimacsKinds kinds) {
    Tokens tokens{input, "c#"};
    const Header header = read_header(tokens, kinds != DimacsKinds::plain);
    Rows clauses;
    Rows hard;
    Numbers weights{"weight"};
    std::vector<int> clause;
    while (has_word(tokens)) {
        const std::size_t line = tokens.line();
        const auto weight = header.weighted ? read_weight(tokens, header, kinds) : std::nullopt;
        if (weight) weights.push_back(*weight, line);
        if (!read_clause(tokens, header.variables, clause)) {
            // DIMACS lets the last clause end with the file, and only a header and a line end
            // vouch that it is whole.
            if (header.line == 0 || clause.empty() || !input.text().ends_with('\n'))
                input.fail(line, "the clause does not end in 0");
        }
        (header.weighted && !weight ? hard : clauses).push_back(clause);
        input.check_limit(line, clauses.size() + hard.size(), tokens.limits().groups, "clause");
        input.check_limit(line, clauses.entries().size() + hard.entries().size(),
                          tokens.limits().entries, "entry");
    }
    expect_nothing_more(tokens);
    std::size_t variables = header.variables;
    if (header.line == 0) {
        variables = 0;
        for (const auto literals : {clauses.entries(), hard.entries()}) {
            for (const int literal : literals)
                variables = std::max<std::size_t>(variables, std::abs(literal));
        }
    } else {
        expect_declared(input, header.line, "clause", header.clauses, clauses.size() + hard.size());
    }
    return {Formula{variables, std::move(clauses)}, std::move(weights), std::move(hard)};
}

void write_cnf(Output& out, const Formula& formula) {
    out << "p cnf " << formula.variable_count() << ' ' << formula.clauses().size() << '\n';
    for (const auto clause : formula.clauses()) write_clause(out, clause);
}

void write_wcnf(Output& out, std::size_t variables, const Rows& hard, const Rows& soft,
                std::span<const Value> weights) {
    const Value top = std::accumulate(weights.begin(), weights.end(), Value{1});
    out << "p wcnf " << variables << ' ' << hard.size() + soft.size() << ' ' << top << '\n';
    for (const auto clause : hard) write_clause(out << top << ' ', clause);
    for (std::size_t i = 0; i < soft.size(); ++i) write_clause(out << weights[i] << ' ', soft[i]);
}

}  // namespace reductio::internal
