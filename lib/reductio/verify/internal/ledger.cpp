#include "reductio/verify/internal/ledger.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace reductio::internal {
namespace {

/// So few items leave no room for most faults.
constexpr std::size_t trivial_items = 3;

bool about_solutions(Claim claim) {
    return claim != Claim::no_exception && claim != Claim::determinism && claim != Claim::size &&
           claim != Claim::independence;
}

bool needs_optimum(Claim claim) {
    return claim == Claim::bound || claim == Claim::optimality || claim == Claim::ratio;
}

std::string claim_text(Claim claim) { return "the claim of " + std::string{to_string(claim)}; }

}  // namespace

Ledger::Ledger(const Subject& subject)
    : report{.name = subject.name, .seed = subject.options.seed}, subject_{&subject} {}

void Ledger::count(const Trial& trial, std::size_t items) {
    if (!trial.skipped.empty() && !trial.broken()) {
        ++report.skipped[trial.skipped];
        return;
    }
    ++report.instances;
    most_items_ = std::max(most_items_, items);
    if (trial.answer) ++(*trial.answer ? report.yes_instances : report.no_instances);
    report.sampled += trial.sampled ? 1 : 0;
    report.solved_exactly += trial.solved_exactly ? 1 : 0;
    for (const auto& [claim, strain] : trial.strain)
        strain_[claim] = std::max(strain_[claim], strain);
    if (!unsolved_) unsolved_ = trial.unsolved;
    if (!barren_) barren_ = trial.barren;
    std::set<Claim> tested;
    count_again(trial, items, tested);
}

void Ledger::count_again(const Trial& trial, std::size_t items, std::set<Claim>& tested) {
    if (!trial.skipped.empty() && !trial.broken()) return;
    for (const Claim claim : trial.made) report.tested.try_emplace(claim, 0);
    for (const Claim claim : trial.tested) {
        if (!tested.insert(claim).second) continue;
        ++report.tested[claim];
        report.largest[claim] = std::max(report.largest[claim], items);
    }
}

bool Ledger::note_tightness(const Trial& trial, const AnyInstance& instance, bool simpler) {
    if (!trial.ratio) return false;
    const auto [found, promised, in_expectation] = *trial.ratio;
    const auto& known = report.tightest;
    const double needed =
        known ? (known->ratio - 1) / (known->promise - 1) * (simpler ? 1 - 1e-6 : 1 + 1e-9) : 0;
    if ((found - 1) / (promised - 1) <= needed) return false;
    report.tightest = {found, promised, in_expectation, instance};
    return true;
}

std::string Ledger::remedy(Claim claim) const {
    const auto& problem = needs_optimum(claim) || !barren_ ? unsolved_ : barren_;
    if (!problem) return {};
    const auto& table = Access::table(*problem);
    const std::string name{problem->name()};
    if (table.solutions == nullptr) return "; give " + name + " a solutions()";
    if (table.find_optimum == nullptr) return "; give " + name + " a find_optimum()";
    return "; the find_optimum() of " + name + " did not reach further" +
           (needs_optimum(claim) ? "" : ", and an embed would supply solutions");
}

std::string Ledger::doubt() const {
    if (report.instances == 0) return "no instance was tested";
    const auto substantial = [](const auto& entry) {
        return about_solutions(entry.first) && entry.second > 0;
    };
    if (std::ranges::none_of(report.tested, substantial)) {
        return "no claim about solutions was tested" + remedy(Claim::feasibility);
    }
    return {};
}

Report Ledger::close(bool follows_size) && {
    if (report.counterexample) return std::move(report);
    std::string& why = report.inconclusive = doubt();
    const auto unless_doubted = [&](bool holds, const std::string& reason) {
        if (why.empty() && holds) why = reason;
    };
    for (const auto& [claim, instances] : report.tested) {
        unless_doubted(instances == 0, claim_text(claim) + " was never tested" + remedy(claim));
    }
    unless_doubted(
        !report.skipped.empty() && report.instances * 20 < subject_->options.instances,
        "nearly every instance was declined; give the step a generate(Generator&) of its own");
    if (subject_->problem.sense() == Sense::decide) {
        unless_doubted(report.no_instances == 0, "no instance with the answer no was tested");
        unless_doubted(report.yes_instances == 0, "no instance with the answer yes was tested");
    }

    // An optimum is strained by an instance on which a tenth of the candidates at most reach it. A
    // ratio is strained by one that uses a quarter of its room. An exact claim stands for the
    // others.
    const bool hard = std::max({strain_[Claim::optimality], strain_[Claim::bound],
                                strain_[Claim::feasibility]}) >= std::log(10.0) / 10;
    for (const Claim claim : {Claim::optimality, Claim::bound, Claim::ratio}) {
        const bool strained = claim == Claim::ratio && report.tightest
                                  ? strain_[claim] >= 0.25
                                  : hard || strain_[claim] >= 0.25;
        const bool measured = Access::table(subject_->problem).solutions != nullptr;
        if (measured && report.largest.contains(claim) && !strained)
            report.unstrained.push_back(claim);
    }
    if (!follows_size && subject_->options.largest > 0 && report.instances > 0) {
        report.warnings.push_back("no instance had more than " + std::to_string(most_items_) +
                                  " items; let generate() take its limits from Generator::items "
                                  "or Generator::scaled");
    }
    for (const auto& [claim, items] : report.largest) {
        // A claim that needs no optimum should keep up with the instances.
        const bool lags = !needs_optimum(claim) && 4 * items <= most_items_;
        if (about_solutions(claim) && items < most_items_ && (items <= trivial_items || lags)) {
            report.warnings.push_back(claim_text(claim) + " was tested on no more than " +
                                      std::to_string(items) + " items" + remedy(claim));
        }
    }
    return std::move(*this).judged();
}

Report Ledger::close_one(const std::set<Claim>& moot) && {
    if (report.counterexample) return std::move(report);
    report.inconclusive = doubt();
    for (const auto& [claim, instances] : report.tested) {
        if (instances > 0 || moot.contains(claim) || !report.inconclusive.empty()) continue;
        report.inconclusive = claim_text(claim) + " could not be tested" + remedy(claim);
    }
    return std::move(*this).judged();
}

Report Ledger::judged() && {
    if (subject_->options.strict && report.inconclusive.empty() && !report.warnings.empty()) {
        report.inconclusive = "a strict run allows no warning";
    }
    return std::move(report);
}

}  // namespace reductio::internal
