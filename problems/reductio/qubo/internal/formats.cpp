#include <algorithm>
#include <utility>

#include "reductio/kernels/packing/item_files.hpp"
#include "reductio/qubo/internal/quadratic_files.hpp"
#include "reductio/qubo/qubo.hpp"

namespace reductio {
namespace {

using namespace internal;

template <class P>
constexpr Value low = std::is_same_v<P, Ising> ? -1 : 0;

template <class P>
Document<P> read_form(Reader& file) {
    QuadraticFile read = read_quadratic(file, low<P> < 0);
    const int sign = file.flag("maximize") || read.maximizes ? -1 : 1;
    // The entries are merged below, so a value as written needs its own copy of them.
    const auto counts = [entries =
                             read.numbers.were_rounded() ? read.entries : std::vector<Edge>{}](
                            const P& /*form*/, const Assignment& choices) {
        const auto value = [&](int variable) { return choices[variable] == 1 ? 1 : low<P>; };
        std::vector<Value> products;
        products.reserve(entries.size());
        for (const Edge& entry : entries)
            products.push_back(value(entry.u) * (entry.u == entry.v ? 1 : value(entry.v)));
        return products;
    };
    std::vector<Value> linear(read.variables);
    for (auto& [u, v, weight] : read.entries) {
        weight *= sign;
        if (u == v) linear[u] = checked_add(linear[u], weight);
    }
    std::erase_if(read.entries, [](const Edge& entry) { return entry.u == entry.v; });
    Document<P> document =
        adding_up(std::move(read.numbers), read.unit, counts,
                  P{std::move(linear), std::move(read.entries)}, std::move(read.names));
    document.sign = sign;
    return document;
}

/// Every variable gets a line of its own, so that a sampler knows them all.
template <class P>
void write_form(Output& out, const Document<P>& document, std::string_view format) {
    const P& form = document.instance;
    const std::size_t count = form.variable_count();
    if (format == "qubo") {
        out << "c Minimise.\np qubo 0 " << count << ' ' << count << ' ' << form.couplings().size()
            << '\n';
    } else {
        out << (low<P> < 0 ? "# vartype=SPIN\n" : "# vartype=BINARY\n");
    }
    for (std::size_t i = 0; i < count; ++i) out << i << ' ' << i << ' ' << form.linear()[i] << '\n';
    for (const auto& [u, v, weight] : form.couplings())
        out << u << ' ' << v << ' ' << weight << '\n';
}

template <class P>
Facts energy_facts(const Document<P>& document, const Assignment& choices) {
    const P& form = document.instance;
    Value linear = 0;
    for (std::size_t i = 0; i < choices.size(); ++i)
        linear += form.linear()[i] * (choices[i] == 0 ? low<P> : 1);
    const auto row = [&](const char* kind, std::size_t count, Value sum) {
        return Facts::Row{{kind, std::to_string(count), document.amount_text(document.sign * sum)}};
    };
    return {
        .tables = {{"The energy",
                    "The two rows add up to the value.",
                    {"", "terms", "energy"},
                    {row("Linear", choices.size() - std::ranges::count(form.linear(), 0), linear),
                     row("Quadratic", form.couplings().size(), form.evaluate(choices) - linear)}}}};
}

template <class P>
Description<P> form_description(const Vocabulary& words, const std::string& linear) {
    const auto sample = [](const Document<P>& document, Input& input) {
        return read_sample(input, document.instance.variable_count(), document.items, low<P>);
    };
    const auto to_numbers = [](const Assignment& choices) {
        std::vector<Value> values(choices.begin(), choices.end());
        std::ranges::replace(values, 0, low<P>);
        return values;
    };
    const auto from_numbers = [](const std::vector<Value>& values) {
        Assignment choices;
        for (const Value value : values) {
            if (value != low<P> && value != 1) {
                throw InvalidSolution{"variable " + std::to_string(choices.size()) + " is " +
                                      std::to_string(value) + ", and must be " +
                                      std::to_string(low<P>) + " or 1"};
            }
            choices.push_back(value == 1 ? 1 : 0);
        }
        return choices;
    };
    return Description<P>{}
        .words(words)
        .reads_solutions(sample)
        .fields(field(linear, &P::linear), field("couplings", &P::couplings).indexes(linear))
        .solution_as(to_numbers, from_numbers)
        .flag({"maximize", "", "The file is to be maximised"})
        .facts(energy_facts<P>);
}

}  // namespace

AnyDescription Qubo::describe() {
    return form_description<Qubo>(
               {"variable", "coupling", "value", Shown::integer, "Energy",
                "Each variable is 0 or 1. The aim is the best value of a quadratic form."},
               "linear")
        .flag(instance_flag())
        .reads({"qubo", "biqmac", "orlib", "coo", "mtx"}, read_form<Qubo>)
        .writes({"qubo", "coo"}, buffered(write_form<Qubo>));
}

AnyDescription Ising::describe() {
    return form_description<Ising>(
               {"variable", "coupling", "spin", Shown::integer, "Energy",
                "Each spin is -1 or 1. The aim is the best energy of the fields and couplings."},
               "fields")
        .reads({"coo"}, read_form<Ising>)
        .writes({"coo"}, buffered(write_form<Ising>));
}

}  // namespace reductio
