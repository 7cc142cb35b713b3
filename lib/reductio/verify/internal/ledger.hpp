#pragma once

#include <cstddef>
#include <map>
#include <optional>
#include <set>
#include <string>

#include "reductio/verify/internal/subject.hpp"

namespace reductio::internal {

/// Adds trials up to a report, and says what they leave untested.
class Ledger {
public:
    /// `subject` must outlive this object.
    explicit Ledger(const Subject& subject);

    Report report;

    /// Counts the first trial of an instance with this many items.
    void count(const Trial& trial, std::size_t items);
    /// Counts what a further trial adds to the claims that were `tested` on its instance.
    void count_again(const Trial& trial, std::size_t items, std::set<Claim>& tested);

    /// Keeps the instance if its trial came nearer to the ratio than any before or, if it is
    /// `simpler`, as near. Returns whether it did.
    bool note_tightness(const Trial& trial, const AnyInstance& instance, bool simpler = false);

    /// The report of a run on generated instances. `follows_size` is whether the generator does.
    [[nodiscard]] Report close(bool follows_size) &&;
    /// The report of a run on one instance, where the `moot` claims say nothing.
    [[nodiscard]] Report close_one(const std::set<Claim>& moot) &&;

private:
    /// Why a run without a fault shows too little.
    [[nodiscard]] std::string doubt() const;
    /// The member that would let `claim` be tested on more.
    [[nodiscard]] std::string remedy(Claim claim) const;
    [[nodiscard]] Report judged() &&;

    const Subject* subject_;
    std::size_t most_items_ = 0;
    std::map<Claim, double> strain_;
    std::optional<ProblemType> unsolved_;
    std::optional<ProblemType> barren_;
};

}  // namespace reductio::internal
