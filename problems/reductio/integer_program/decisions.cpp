#include "reductio/integer_program/decisions.hpp"

namespace reductio {

Decisions<Assignment> as_subset(const modelling::Variables& binaries) {
    auto decisions = as_values(binaries);
    decisions.choices = 2;
    return decisions;
}

Decisions<Assignment> as_choices(const modelling::Variables& table) {
    return {table, [table](const modelling::Values& values) { return table.choices(values); },
            [table](const Assignment& choices, modelling::Values& values) {
                table.write_choices(values, choices);
            },
            false, static_cast<int>(table.columns())};
}

Decisions<std::vector<int>> as_tour(const modelling::Variables& next) {
    const auto lift = [next](const modelling::Values& values) {
        const Assignment after = next.choices(values);
        std::vector<int> tour(after.size());
        for (std::size_t i = 1; i < tour.size(); ++i) tour[i] = after[tour[i - 1]];
        return tour;
    };
    const auto write = [next](const std::vector<int>& tour, modelling::Values& values) {
        check_assignment(tour, next.rows(), static_cast<int>(next.rows()));
        for (std::size_t i = 0; i < tour.size(); ++i)
            values.at(next(tour[i], tour[(i + 1) % tour.size()]).index) = 1;
    };
    return {next, lift, write, true};
}

}  // namespace reductio
