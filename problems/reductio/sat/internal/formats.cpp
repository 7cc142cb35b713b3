#include "reductio/sat/internal/formats.hpp"

#include <algorithm>
#include <utility>

#include "reductio/sat/internal/dimacs.hpp"
#include "reductio/sat/sat.hpp"

namespace reductio::internal {
namespace {

constexpr Vocabulary words{"variable", "clause", "value", Choice::truth};

Formula formula_from_json(JsonObject& json) {
    const std::size_t variables = json.count("variables", json.limits().items);
    const auto last = static_cast<Value>(variables);
    Rows clauses = json.rows("clauses", {-last, last}, 0);
    if (std::ranges::count(clauses.entries(), 0) > 0) json.fail("has 0, which is no literal");
    return {variables, std::move(clauses)};
}

void formula_to_json(JsonWriter& json, const Formula& formula) {
    json.integer("variables", static_cast<Value>(formula.variable_count()));
    json.rows("clauses", formula.clauses(), 0);
}

template <class P>
Codec decision_codec() {
    return {.problem = ProblemType::of<P>(),
            .words = words,
            .from_json = [](JsonObject& json) { return AnyInstance{P{formula_from_json(json)}}; },
            .to_json = [](JsonWriter& json,
                          const AnyInstance& in) { formula_to_json(json, in.as<P>().formula()); },
            .reads = {"cnf"},
            .read =
                [](Input& input, std::string_view /*format*/) {
                    return Document<AnyInstance>{AnyInstance{P{read_dimacs(input, false).formula}}};
                },
            .writes = {"cnf"},
            .write = [](Output& out, const AnyInstance& in,
                        std::string_view /*format*/) { write_cnf(out, in.as<P>().formula()); }};
}

AnyInstance weighted_from_json(JsonObject& json) {
    Formula formula = formula_from_json(json);
    std::vector<Value> weights;
    if (json.has("weights")) {
        weights = json.integers("weights", {0, max_total});
        json.expect_size(formula.clauses().size());
    }
    return AnyInstance{MaxNaeSat{std::move(formula), std::move(weights)}};
}

void weighted_to_json(JsonWriter& json, const AnyInstance& instance) {
    formula_to_json(json, instance.as<MaxNaeSat>().formula());
    json.integers("weights", instance.as<MaxNaeSat>().weights());
}

Document<AnyInstance> read_weighted(Input& input, std::string_view format) {
    auto [formula, weights] = read_dimacs(input, format != "cnf");
    if (format.empty() && !weights.empty()) {
        input.note(0, "the first number of each clause was read as its weight, as in WCNF");
    }
    Numbers::scale_all(input, weights.total(), {&weights});
    const Value scale = weights.scale();
    return {AnyInstance{MaxNaeSat{std::move(formula), weights.take()}}, {}, {}, scale, scale};
}

void write_weighted(Output& out, const AnyInstance& instance, std::string_view format) {
    const auto& problem = instance.as<MaxNaeSat>();
    if (format == "wcnf") {
        write_wcnf(out, problem.formula(), problem.weights());
    } else if (std::ranges::all_of(problem.weights(), [](Value weight) { return weight == 1; })) {
        write_cnf(out, problem.formula());
    } else {
        throw InvalidArgument{"cnf cannot hold the weights of these clauses; write wcnf"};
    }
}

}  // namespace

std::vector<Codec> sat_codecs() {
    return {decision_codec<Sat>(),
            decision_codec<NaeSat>(),
            {.problem = ProblemType::of<MaxNaeSat>(),
             .words = words,
             .from_json = weighted_from_json,
             .to_json = weighted_to_json,
             .reads = {"wcnf", "cnf"},
             .read = read_weighted,
             .writes = {"wcnf", "cnf"},
             .write = write_weighted}};
}

}  // namespace reductio::internal
