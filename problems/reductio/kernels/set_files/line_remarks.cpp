#include "reductio/kernels/set_files/line_remarks.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace reductio::internal {
namespace {

std::optional<std::size_t> flagged_column(const Columns& columns, const std::string& flag) {
    const Input& input = columns.start.input();
    const std::string_view word = input.flag(flag);
    const auto column = word.empty() ? std::nullopt : columns.named(word);
    if (!column && !word.empty() && word != "none") {
        input.fail(columns.header_line, "there is no column " + quote(word) + " for --" + flag +
                                            "; the columns are " + list_cells(columns.header));
    }
    return column;
}

}  // namespace

LineRemarks::LineRemarks(Table& table)
    : table_{&table},
      date_{flagged_column(table.columns(), "date-column")},
      description_{flagged_column(table.columns(), "description-column")} {
    const Columns& columns = table.columns();
    const Role text{.noun = "description",
                    .headings = "*description, product name, item name, article name"};
    const bool open = table.input().peek("description-column").empty();
    for (std::size_t column = 0; open && column < columns.header.size() && !description_;
         ++column) {
        if (!columns.is_bound(column) && heads(columns.header[column], text)) description_ = column;
    }
    if (date_ && !columns.is_bound(*date_)) table.use(*date_, "date");
    if (description_ && !columns.is_bound(*description_)) table.use(*description_, "description");
}

void LineRemarks::add() {
    const Records& row = table_->row();
    if (description_) waiting_texts_.push_back(row[*description_]);
    if (!date_) return;
    waiting_dates_.push_back(table_->lacks_number(*date_) ? -1 : dates_.insert(row[*date_]));
    date_lines_.resize(dates_.size(), row.line());
}

void LineRemarks::assign(std::span<const std::pair<int, int>> entries) {
    for (std::size_t row = 0; row < waiting_texts_.size(); ++row) {
        const std::size_t item = entries[row].second;
        texts_.resize(std::max(texts_.size(), item + 1));
        if (texts_[item].empty()) texts_[item] = waiting_texts_[row];
    }
    for (std::size_t row = 0; row < waiting_dates_.size(); ++row) {
        const std::pair dated{entries[row].first, waiting_dates_[row]};
        if (dated.second >= 0 && (dated_.empty() || dated_.back() != dated))
            dated_.push_back(dated);
    }
    waiting_texts_.clear();
    waiting_dates_.clear();
}

std::vector<int> LineRemarks::order(const NameIndex& sets) const {
    std::vector<int> order(sets.size());
    std::iota(order.begin(), order.end(), 0);
    if (!date_) return order;
    const std::vector<double> moments = read_dates(table_->input(), dates_, date_lines_);
    std::vector<double> earliest(sets.size(), HUGE_VAL);
    for (const auto& [set, date] : dated_) earliest[set] = std::min(earliest[set], moments[date]);
    if (const auto lacking = std::ranges::find(earliest, HUGE_VAL); lacking != earliest.end()) {
        table_->input().fail(0, "scenario " + quote(sets[lacking - earliest.begin()]) +
                                    " has no date in " + table_->columns().called(*date_));
    }
    std::ranges::stable_sort(order, {}, [&](int set) { return earliest[set]; });
    return order;
}

Names LineRemarks::descriptions() const {
    Names all;
    for (const std::string& text : texts_) all.push_back(text);
    return all;
}

}  // namespace reductio::internal
