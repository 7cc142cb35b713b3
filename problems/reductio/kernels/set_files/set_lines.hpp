#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <utility>

#include "reductio/io/internal/cell_names.hpp"
#include "reductio/kernels/set_files/set_columns.hpp"

namespace reductio::internal {

/// A cursor over the rows that put an item in a group. It skips the others, and carries a group's
/// name down to the rows that leave it out.
class SetLines {
public:
    SetLines(SetColumns& columns, const Vocabulary& words)
        : columns_{&columns},
          words_{words},
          start_{columns.table.row().ahead()},
          group_names_{start_, {columns.group}},
          item_names_{start_, {columns.item}},
          subtotals_{start_, columns.group, columns.item} {}

    /// False at the end. The item is empty in a row that only names a group.
    bool next() {
        const Records& row = columns_->table.row();
        while (columns_->table.next()) {
            const std::string_view group = group_names_(row[columns_->group], row.line());
            item_ = item_names_(row[columns_->item], row.line());
            const bool apart = group.empty() && is_total_label(item_) && !carries();
            if (apart || subtotals_.has(row, group, item_)) {
                row.input().skip(row.line(), "a row of totals");
            } else if (group.empty() && item_.empty()) {
                row.input().skip(row.line(), "a row with neither " + std::string{words_.group} +
                                                 " nor " + std::string{words_.item});
            } else {
                if (group.empty()) expect_carried(row);
                if (!group.empty() && group != group_) group_ = group;
                return true;
            }
        }
        return false;
    }

    [[nodiscard]] std::string_view group() const { return group_; }
    [[nodiscard]] std::string_view item() const { return item_; }
    /// A piece of a list as a name, or nothing.
    std::string_view as_item(std::string_view piece) {
        return item_names_(piece, columns_->table.row().line());
    }

private:
    /// Whether groups are named once. A report that does so does it throughout.
    bool carries() {
        if (carries_) return *carries_;
        std::string above;
        bool has_gap = false;
        for (Records rows = start_.ahead(); rows.next(); above = rows[columns_->group]) {
            const std::string_view group = rows[columns_->group];
            const std::string_view item = rows[columns_->item];
            if (item.empty() || mentions_total(item)) continue;
            if (!group.empty() && group == above) return carries_.emplace(false);
            has_gap |= group.empty();
        }
        return carries_.emplace(has_gap);
    }

    void expect_carried(const Records& row) {
        const std::string noun{words_.group};
        if (group_.empty() || !row[columns_->group].empty() || !carries()) {
            row.fail("the " + noun +
                     " is missing; name it in every row, or only in the first of each " + noun);
        }
        if (std::exchange(noted_, true)) return;
        row.input().note(row.line(),
                         "a row that names no " + noun + " was read as part of the one above");
    }

    SetColumns* columns_;
    Vocabulary words_;
    Records start_;
    CellNames group_names_;
    CellNames item_names_;
    Subtotals subtotals_;
    std::string group_;
    std::string_view item_;
    std::optional<bool> carries_;
    bool noted_ = false;
};

}  // namespace reductio::internal
