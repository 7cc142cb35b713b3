#include "reductio/io/reading/number_by_name.hpp"

#include <string>

#include "reductio/io/document.hpp"
#include "reductio/io/reading/text.hpp"

namespace reductio::reading {

std::string NumberByName::way_out() const {
    if (flag_.empty()) return {};
    return "; if the column means something else, leave it out with " + std::string{flag_} +
           " none" + (command_.empty() ? "" : "; if they do differ, run: " + std::string{command_});
}

NumberByName::Entry NumberByName::read(Table& table, std::size_t column) const {
    const Records& row = table.row();
    if (table.lacks_number(column)) return {{}, false, row.line()};
    return {table.amount(column, noun_), true, row.line()};
}

void NumberByName::set(const Input& input, const NameIndex& names, std::size_t index,
                       const Entry& entry) {
    if (index == entries_.size()) entries_.push_back(entry);
    if (!entry.given) return;
    Entry& known = entries_[index];
    if (!known.given) known = entry;
    if (known.number.same_value(entry.number)) return;
    const auto text = [](const Decimal& n) {
        return decimal_text(n.digits, power_of_ten(n.places));
    };
    input.fail(entry.line, std::string{owner_} + " " + quote(names[index]) + " has two " +
                               std::string{noun_} + "s: " + text(entry.number) + " here and " +
                               text(known.number) + " on line " + std::to_string(known.line) +
                               ", and can have only one" + way_out());
}

}  // namespace reductio::reading
