#include "reductio/internal/formats/number_by_name.hpp"

#include <string>

#include "reductio/io/document.hpp"
#include "reductio/io/internal/characters.hpp"

namespace reductio::internal {

void NumberByName::read(Table& table, std::size_t column, std::size_t index,
                        std::string_view name) {
    const Records& row = table.row();
    if (index == entries_.size()) entries_.push_back({{}, false, row.line()});
    if (row[column].empty()) return;
    const Decimal number = table.amount(column, noun_);
    Entry& entry = entries_[index];
    if (!entry.given) {
        entry = {number, true, row.line()};
    } else if (!entry.number.same_value(number)) {
        row.fail(std::string{owner_} + " " + quote(name) + " has two " + std::string{noun_} +
                 "s: " + std::string{row[column].substr(0, 60)} + " here and " +
                 decimal_text(entry.number.digits, power_of_ten(entry.number.places)) +
                 " on line " + std::to_string(entry.line) + "; it can have only one");
    }
}

}  // namespace reductio::internal
