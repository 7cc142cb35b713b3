#pragma once

#include <optional>
#include <string>
#include <vector>

#include "reductio/any/any_reduction.hpp"
#include "reductio/catalog/catalog.hpp"
#include "reductio/core/answer.hpp"
#include "reductio/files.hpp"
#include "reductio/run/solve.hpp"

// Proofs for a checker that shares nothing with the library; docs/proofs.md has their formats.

namespace reductio {

struct Proof {
    /// The content of the file.
    std::string text;
    /// What it shows, in the instance's integers. That may be less than the search proved. Without
    /// a bound it shows that there is no solution.
    std::optional<Value> bound{};
    /// The reductions that lead to the formula or program which the proof is about.
    std::vector<std::string> trusted{};
};

/// A proof to be written. Make it before the search, so that a refusal costs no time.
class ProofTask {
public:
    /// `format` is "json", "drat" or "vipr". The last two may go through the catalogue's best
    /// chain. Throws `InvalidArgument` if there is no such proof for this problem or instance.
    ProofTask(const Catalog& catalog, AnyDocument document, const std::string& format);

    /// It obeys the time limit, stop token, threads and seed of `options`. Without a limit it does
    /// a fixed amount of work, but a DRAT or VIPR proof of a settled answer takes what it needs.
    /// Throws `NotApplicable` if there is nothing to show, as for a formula with a model, and
    /// `Unsound` if the evidence contradicts the answer.
    [[nodiscard]] Proof run(const Answer<AnyInstance>& answer,
                            const Options<AnyInstance>& options = {}) const;

private:
    bool try_chain(const AnyReduction& chain, const Prover& prover);

    AnyDocument document_;
    std::optional<Prover> prover_;
    std::optional<AnyReduced> reduced_;
    std::vector<std::string> trusted_;
};

/// The same in one call, for an answer that is at hand.
template <Problem P>
[[nodiscard]] Proof prove(const Catalog& catalog, const Document<P>& document,
                          const Answer<P>& answer, const std::string& format = "json",
                          const Options<AnyInstance>& options = {}) {
    Answer<AnyInstance> erased{};
    erased.status = answer.status;
    erased.solution = detail::convert_optional<AnySolution, typename P::Solution>(answer.solution);
    erased.value = detail::convert_optional<AnyValue, ValueOf<P>>(answer.value);
    erased.bound = detail::convert_optional<AnyValue, ValueOf<P>>(answer.bound);
    return ProofTask{catalog, detail::erase_document(document), format}.run(erased, options);
}

template <Problem P>
[[nodiscard]] Proof prove(const Catalog& catalog, const P& instance, const Answer<P>& answer,
                          const std::string& format = "json",
                          const Options<AnyInstance>& options = {}) {
    return prove(catalog, Document<P>{instance}, answer, format, options);
}

}  // namespace reductio
