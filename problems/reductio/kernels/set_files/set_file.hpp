#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "reductio/core/rows.hpp"
#include "reductio/io/reading.hpp"

/// The files that hold sets of items: scenarios of jobs, or the sets of a hypergraph.
namespace reductio::internal {

using namespace reading;

struct SetFile {
    std::size_t item_count = 0;
    Rows sets;
    Names items;
    Names groups;
    /// One an item and one a set, or none.
    Numbers times{"time"};
    Numbers weights{"weight"};
    std::optional<int> machines;
    /// From a table under `SetUse::lines`: one for each of `sets.entries()`, in which an item may
    /// repeat. Quantities are positive. There are no `line_times` without a column of times.
    std::vector<Decimal> quantities;
    std::vector<Decimal> line_times;
    /// From such a table, if it has the column: a text for each of its items.
    Names descriptions;
};

/// What a problem takes from the file.
struct SetUse {
    Vocabulary words;
    /// The number of each item and of each set, if the problem has one.
    std::optional<Role> times{};
    std::optional<Role> weights{};
    /// Whether each row of a table has a quantity and a time of its own. `SetFile::times` then has
    /// each item's first time. A return cancels its item's other rows in the same set.
    /// `--date-column` puts the sets in the order of their earliest rows.
    bool lines = false;
    /// Without `lines`: a command that would read each row's own numbers, for messages to offer.
    std::string lines_command{};
};

/// `format` is "baskets", "table", "hmetis", "pcmax", or empty to tell them apart by their form.
SetFile read_sets(Input& input, std::string_view format, const SetUse& use);

/// Fails if what has been read by `line` is past a limit.
void check_set_limits(const Input& input, std::size_t line, const Vocabulary& words,
                      std::size_t items, std::size_t sets, std::size_t entries);

/// `stated` says that the user has named the format.
SetFile read_baskets(Input& input, const SetUse& use, bool stated);

/// Any delimited text can be read as baskets. This fails, with the flags for each reading, where
/// the rows after the cursor look like something else.
void expect_baskets(const Records& start, bool labelled);

/// Nothing if no row is a header with the columns of scenarios and jobs, unless `required`.
std::optional<SetFile> read_set_table(Input& input, const SetUse& use, bool required);

/// Takes the quantities of 0 or less out of `file`, with what they cancel. Their items stay.
void cancel_returns(const Input& input, SetFile& file);

/// Nothing unless there is a header of names over rows of yes and no.
std::optional<SetFile> read_set_matrix(Input& input, const SetUse& use);

SetFile read_hmetis(Input& input, const SetUse& use);

/// Whether the lines are as many, and their numbers in the range, that the first line would
/// declare. The result is the number of lines below the header.
std::optional<std::size_t> fits_hmetis(const Input& input);

/// `times` and `weights` may be empty.
void write_hmetis(Output& out, std::size_t item_count, const Rows& sets,
                  std::span<const Value> times, std::span<const Value> weights);

/// The benchmark format of makespan scheduling: a `p p_cmax JOBS MACHINES` line, the times and a 0.
/// It is one set of all jobs.
SetFile read_pcmax(Input& input);

}  // namespace reductio::internal
