#include "reductio/proofs/proof.hpp"

#include <algorithm>
#include <sstream>
#include <utility>

#include "reductio/any/internal/instances.hpp"
#include "reductio/core/claim.hpp"
#include "reductio/internal/words.hpp"
#include "reductio/io/internal/codec.hpp"
#include "reductio/io/internal/json_writer.hpp"
#include "reductio/paths/paths.hpp"
#include "reductio/run/internal/options.hpp"

namespace reductio {
namespace {

void write_part(internal::JsonWriter& json, Value number) { json.integer(number); }

template <class Part>
void write_part(internal::JsonWriter& json, const std::vector<Part>& parts) {
    json.begin_array();
    for (const Part& part : parts) write_part(json, part);
    json.end();
}

std::string json_proof(const AnyDocument& document, const Answer<AnyInstance>& answer,
                       const Evidence& evidence) {
    std::ostringstream instance;
    instance.exceptions(std::ios::badbit);
    write(instance, document);
    internal::JsonWriter json;
    json.key("bound").integer(evidence.bound.value_or(0));
    if (answer.solution && answer.value) {
        const internal::Codec& codec = internal::codec_of(document.instance.type());
        std::vector<Value> numbers = codec.to_numbers(*answer.solution);
        const bool from_one =
            codec.words.shown == Shown::numbered || codec.words.shown == Shown::order;
        for (Value& number : numbers) number += from_one ? 1 : 0;
        json.key("value").integer(answer.value->as<Value>());
        write_part(json.key("solution"), numbers);
    }
    json.key("instance").number(reading::trimmed(instance.view()));
    json.key("evidence").begin_object();
    for (const auto& [name, field] : evidence.fields)
        std::visit([&json, &key = name](const auto& part) { write_part(json.key(key), part); },
                   field);
    json.end();
    return json.finish();
}

bool admits(const Prover& prover, const AnyInstance& instance, std::string& why) {
    try {
        if (prover.admit) prover.admit(instance);
        return true;
    } catch (const Error& refusal) {
        why = refusal.what();
        return false;
    }
}

}  // namespace

ProofTask::ProofTask(const Catalog& catalog, AnyDocument document, const std::string& format)
    : document_{std::move(document)} {
    const ProblemType problem = document_.instance.type();
    if (document_.leeway)
        throw InvalidArgument{"the file's constraints have more digits than a proof can keep"};
    std::vector<std::string> served;
    std::vector<std::string> formats;
    std::string why;
    for (const Prover& prover : catalog.provers()) {
        if (std::ranges::count(formats, "." + prover.format) == 0)
            formats.push_back("." + prover.format);
        if (prover.format != format) continue;
        served.emplace_back(prover.problem.name());
        if (prover.problem == problem && admits(prover, document_.instance, why)) prover_ = prover;
    }
    if (served.empty())
        throw InvalidArgument{"the name of a proof ends in one of " +
                              internal::join(formats, ", ")};
    // A bound that holds only to a tolerance is not one that these formats state.
    const bool known =
        std::ranges::count(catalog.problems(), problem) > 0 && problem.optimal_within() == 0;
    for (const Prover& prover : catalog.provers()) {
        if (prover_ || !known || format == "json" || prover.format != format ||
            prover.problem == problem)
            continue;
        if (prover.problem.sense() == Sense::decide && problem.sense() != Sense::decide) continue;
        for (const ReductionPath& path : find_paths(catalog, problem, prover.problem)) {
            if (path.carries.bounds && try_chain(path.chain, prover)) return;
        }
    }
    if (prover_) return;
    if (why.empty())
        why = "those are for " + internal::join(served, ", ") +
              (format == "json" ? "" : ", and for exact problems that reduce to that");
    throw InvalidArgument{"there is no ." + format + " proof for this " +
                          std::string{problem.name()} + " instance: " + why};
}

bool ProofTask::try_chain(const AnyReduction& chain, const Prover& prover) {
    try {
        AnyReduced reduced = reduce(document_.instance, chain);
        if (std::string why; !reduced.law().bound || !admits(prover, reduced.target(), why))
            return false;
        reduced_ = std::move(reduced);
    } catch (const NotApplicable&) {
        return false;
    }
    prover_ = prover;
    for (const auto& step : chain.steps()) trusted_.push_back(step.name());
    return true;
}

Proof ProofTask::run(const Answer<AnyInstance>& answer, const Options<AnyInstance>& options) const {
    const Sense sense = document_.instance.type().sense();
    if (answer.status == Status::yes)
        throw NotApplicable{"proof", "the solution is the proof of a yes"};
    if (answer.status == Status::infeasible && prover_->format == "json")
        throw NotApplicable{"proof", "this format shows bounds, and there is no solution"};
    Control control = internal::control_of(options);
    const bool settled = answer.status == Status::optimal || answer.status == Status::infeasible ||
                         answer.status == Status::no;
    control.effort = control.deadline || (settled && prover_->format != "json") ? Effort::unlimited
                                                                                : Effort::standard;

    const AnyInstance& instance = reduced_ ? reduced_->target() : document_.instance;
    ProofGoal goal;
    if (answer.solution && !reduced_) goal.solution = answer.solution;
    if (answer.solution && reduced_ && reduced_->can_embed())
        goal.solution = reduced_->embed(*answer.solution);
    if (goal.solution && !instance.feasible(*goal.solution)) goal.solution.reset();
    if (answer.bound && !reduced_ && sense != Sense::decide) goal.bound = answer.bound->as<Value>();
    Evidence evidence = prover_->run(instance, goal, control);

    std::optional<AnyValue> bound;
    if (evidence.bound)
        bound =
            reduced_ ? reduced_->law().bound(AnyValue{*evidence.bound}) : AnyValue{*evidence.bound};
    const bool carried =
        !reduced_ || reduced_->law().optimality || reduced_->law().embedded != Fit::none;
    const bool refutes =
        (evidence.refutes && carried) || (sense == Sense::decide && bound == AnyValue{false});
    if (!refutes && (!bound || sense == Sense::decide || !bound->is_integer()))
        throw NotApplicable{"proof", "none was found with the time and work allowed"};
    if (answer.value && sense != Sense::decide &&
        (refutes || internal::better(sense, *answer.value, *bound)))
        throw Unsound{"a prover", Claim::bound, "the solution beats its bound"};
    return {prover_->format == "json" ? json_proof(document_, answer, evidence)
                                      : std::move(evidence.text),
            refutes ? std::nullopt : std::optional{bound->as<Value>()}, trusted_};
}

}  // namespace reductio
