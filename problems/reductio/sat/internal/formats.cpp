#include <algorithm>
#include <utility>

#include "reductio/sat/internal/clauses.hpp"
#include "reductio/sat/internal/dimacs.hpp"
#include "reductio/sat/max_sat.hpp"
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

/// How a file of not-all-equal clauses begins. DIMACS has no way to say so but in a comment.
constexpr std::string_view not_all_equal_mark = "c Not-all-equal clauses:";

void write_not_all_equal_mark(Output& out) {
    out << not_all_equal_mark << " each needs a true and a false literal.\n"
        << "c A solver of ordinary clauses reads this file as another problem.\n";
}

std::string not_all_equal_warning(const std::string& solvers, const std::string& step) {
    return "these are not-all-equal clauses, which " + solvers +
           " solvers misread as ordinary ones; for those, end the chain with " + step;
}

DimacsFile read_clauses(Reader& file, DimacsKinds kinds, bool not_all_equal) {
    if (!not_all_equal && file.text().starts_with(not_all_equal_mark)) {
        file.fail(1,
                  "the file says that its clauses are not-all-equal ones; read it as nae-sat or "
                  "max-nae-sat, or remove this line");
    }
    DimacsFile read =
        read_dimacs(file.input(), file.format() == "cnf" ? DimacsKinds::plain : kinds);
    if (file.format().empty() && !read.weights.empty() && read.hard.empty())
        file.fail(0,
                  "the first number of each clause may be its weight or a literal; give --format "
                  "wcnf, or add the line 'p cnf VARIABLES CLAUSES'");
    return read;
}

template <class P>
AnyDescription decision(std::string_view question) {
    constexpr bool not_all_equal = std::is_same_v<P, NaeSat>;
    const auto write = [](Output& out, const Document<P>& document, std::string_view /*format*/) {
        if (not_all_equal) write_not_all_equal_mark(out);
        write_cnf(out, document.instance.formula());
    };
    return Description<P>{}
        .words(words_for(question))
        .fields_for([](Reader& /*file*/, std::size_t variables,
                       Rows clauses) { return P{Formula{variables, std::move(clauses)}}; },
                    variables_field(), clauses_field())
        .reads({"cnf"},
               [](Reader& file) {
                   return Document<P>{
                       P{read_clauses(file, DimacsKinds::plain, not_all_equal).formula}};
               })
        .writes({"cnf"}, buffered(write),
                not_all_equal ? not_all_equal_warning("SAT", "nae-sat-to-sat") : "");
}

Document<MaxNaeSat> read_weighted(Reader& file) {
    auto [formula, weights, hard] = read_clauses(file, DimacsKinds::weighted, true);
    const Unit unit = Numbers::scale_all(file.input(), weights.total(), {&weights});
    const MaxNaeSat instance{std::move(formula), weights.take()};
    const auto satisfied = [](const MaxNaeSat& problem, const Assignment& truth) {
        std::vector<int> counts;
        for (const auto clause : problem.formula().clauses()) {
            const auto holding =
                std::ranges::count_if(clause, [&](int l) { return holds(l, truth); });
            counts.push_back(holding > 0 && holding < std::ssize(clause) ? 1 : 0);
        }
        return counts;
    };
    return adding_up(std::move(weights), unit, satisfied, instance);
}

void write_weighted(Output& out, const Document<MaxNaeSat>& document, std::string_view format) {
    const Formula& formula = document.instance.formula();
    const std::vector<Value>& weights = document.instance.weights();
    if (format == "cnf" && std::ranges::count(weights, 1) != std::ssize(weights)) {
        throw InvalidArgument{"cnf cannot hold the weights of these clauses; write wcnf"};
    }
    write_not_all_equal_mark(out);
    if (format == "cnf") return write_cnf(out, formula);
    write_wcnf(out, formula.variable_count(), {}, formula.clauses(), weights);
}

Document<MaxSat> read_max_sat(Reader& file) {
    auto [soft, weights, hard] = read_clauses(file, DimacsKinds::weighted_or_hard, false);
    const Unit unit = Numbers::scale_all(file.input(), weights.total(), {&weights});
    const MaxSat instance{soft.variable_count(), std::move(hard), soft.clauses(), weights.take()};
    const auto falsified = [](const MaxSat& problem, const Assignment& truth) {
        std::vector<int> counts;
        for (const auto clause : problem.soft()) counts.push_back(some_true(clause, truth) ? 0 : 1);
        return counts;
    };
    return adding_up(std::move(weights), unit, falsified, instance);
}

void write_max_sat(Output& out, const Document<MaxSat>& document, std::string_view /*format*/) {
    const MaxSat& problem = document.instance;
    write_wcnf(out, problem.variable_count(), problem.hard(), problem.soft(), problem.weights());
}

Facts soft_clause_facts(const Document<MaxSat>& document, const Assignment& truth) {
    std::vector<Tally> tallies{{"Satisfied"}, {"Falsified"}};
    for (std::size_t index = 0; const auto clause : document.instance.soft()) {
        tallies[some_true(clause, truth) ? 0 : 1].add(document.instance.weights()[index++]);
    }
    return tally_facts(document, "soft clauses", tallies);
}

std::vector<std::string> falsified_hard_clauses(const Document<MaxSat>& document,
                                                const Assignment& truth) {
    std::vector<std::string> names;
    for (const int place : document.instance.violated(truth))
        names.push_back("hard clause " + std::to_string(place + 1));
    return names;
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
        .writes({"wcnf", "cnf"}, buffered(write_weighted),
                not_all_equal_warning("MaxSAT", "max-nae-sat-to-max-sat"))
        .facts(clause_facts);
}

AnyDescription MaxSat::describe() {
    return Description<MaxSat>{}
        .words({"variable", "clause", "value", Shown::truth, "Falsified weight",
                "Every hard clause needs a true literal. The aim is the least weight on soft "
                "clauses that have none."})
        .fields(field("variables", &MaxSat::variable_count),
                field("hard", &MaxSat::hard).literals_of("variables").optional(),
                field("soft", &MaxSat::soft).literals_of("variables"),
                field("weights", &MaxSat::weights).at_least(0).one_for_each("soft").optional())
        .reads({"wcnf", "cnf"}, read_max_sat)
        .writes({"wcnf"}, buffered(write_max_sat))
        .facts(soft_clause_facts)
        .violations(falsified_hard_clauses);
}

}  // namespace reductio
