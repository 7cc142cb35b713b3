#pragma once

#include <functional>
#include <vector>

#include "reductio/kernels/set_files/set_file.hpp"

// Further tables about the jobs of a file: their times, sizes or machines.

namespace reductio::internal {

struct JobRows {
    NameList names;
    std::vector<std::size_t> lines;
    /// The number of each row's job, or -1 for a name that is new.
    std::vector<int> jobs;

    /// Makes a job of each new name.
    void add_to(const Input& input, NameIndex& known);
};

/// Reads the table with a column of jobs and one for `noun`, whose cell `take` gets in each row.
JobRows read_job_rows(const Input& input, const NameIndex& known, std::string_view noun,
                      const std::function<void(Table&, std::size_t column)>& take);

/// Each job's number in the column `noun`, which its rows must agree on. The table's other jobs
/// join `jobs`.
NumberByName read_job_numbers(const Input& input, NameIndex& jobs, std::string_view noun);

/// Replaces the times of `file` by those in the table `times`. It must have every job, and its
/// other jobs join the file.
void read_times(const Input& times, SetFile& file);

}  // namespace reductio::internal
