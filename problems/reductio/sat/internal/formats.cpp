#include <algorithm>
#include <utility>

#include "reductio/io/internal/codec.hpp"
#include "reductio/io/internal/tally.hpp"
#include "reductio/sat/internal/dimacs.hpp"
#include "reductio/sat/sat.hpp"

namespace reductio {
namespace {

using namespace internal;

constexpr Vocabulary words_for(std::string_view question) {
    return {"variable", "clause", "value", Shown::truth, "Satisfied weight", question};
}

auto variables_field() {
    return field("variables",
                 [](const detail::OverFormula& p) { return p.formula().variable_count(); });
}

auto clauses_field() {
    return field("clauses",
                 [](const detail::OverFormula& p) -> auto& { return p.formula().clauses(); })
        .literals_of("variables");
}

template <class P>
AnyDescription decision(std::string_view question) {
    const auto write = [](Output& out, const Document<P>& document, std::string_view /*format*/) {
        write_cnf(out, document.instance.formula());
    };
    return Description<P>{}
        .words(words_for(question))
        .fields_for([](Reader& /*file*/, std::size_t variables,
                       Rows clauses) { return P{Formula{variables, std::move(clauses)}}; },
                    variables_field(), clauses_field())
        .reads(
            {"cnf"},
            [](Reader& file) { return Document<P>{P{read_dimacs(input_of(file), false).formula}}; })
        .writes({"cnf"}, buffered(write));
}

Document<MaxNaeSat> read_weighted(Reader& file) {
    auto [formula, weights] = read_dimacs(input_of(file), file.format() != "cnf");
    if (file.format().empty() && !weights.empty()) {
        file.note(0, "the first number of each clause was read as its weight, as in WCNF");
    }
    const Unit unit = Numbers::scale_all(input_of(file), weights.total(), {&weights});
    return in_unit(unit, MaxNaeSat{std::move(formula), weights.take()});
}

void write_weighted(Output& out, const Document<MaxNaeSat>& document, std::string_view format) {
    const MaxNaeSat& problem = document.instance;
    if (format == "wcnf") {
        write_wcnf(out, problem.formula(), problem.weights());
    } else if (std::ranges::all_of(problem.weights(), [](Value weight) { return weight == 1; })) {
        write_cnf(out, problem.formula());
    } else {
        throw InvalidArgument{"cnf cannot hold the weights of these clauses; write wcnf"};
    }
}

Facts clause_facts(const Document<MaxNaeSat>& document, const Assignment& truth) {
    std::vector<Tally> tallies{{"All literals false"}, {"All literals true"}, {"Satisfied"}};
    std::size_t index = 0;
    for (const auto clause : document.instance.formula().clauses()) {
        const auto holding = std::ranges::count_if(clause, [&](int l) { return holds(l, truth); });
        const bool all = holding == std::ssize(clause);
        tallies[holding == 0 ? 0 : (all ? 1 : 2)].add(document.instance.weights()[index++]);
    }
    return tally_facts(document, "clauses", tallies);
}

}  // namespace

AnyDescription Sat::describe() {
    return decision<Sat>("Can the variables be set so that every clause has a true literal?");
}

AnyDescription NaeSat::describe() {
    return decision<NaeSat>(
        "Can the variables be set so that every clause has a true and a false literal?");
}

AnyDescription MaxNaeSat::describe() {
    return Description<MaxNaeSat>{}
        .words(words_for("A clause is satisfied if it has both a true and a false literal. The aim "
                         "is the most weight on satisfied clauses."))
        .fields_for(
            [](Reader& /*file*/, std::size_t variables, Rows clauses, std::vector<Value> weights) {
                return MaxNaeSat{Formula{variables, std::move(clauses)}, std::move(weights)};
            },
            variables_field(), clauses_field(),
            field("weights", &MaxNaeSat::weights).at_least(0).one_for_each("clauses").optional())
        .reads({"wcnf", "cnf"}, read_weighted)
        .writes({"wcnf", "cnf"}, buffered(write_weighted))
        .facts(clause_facts);
}

}  // namespace reductio
