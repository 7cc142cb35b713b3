#include "reductio/integer_program/internal/proposals.hpp"

#include <array>

#include <coin/CbcEventHandler.hpp>
#include <coin/CbcModel.hpp>
#include <coin/CbcSolver.hpp>
#include <coin/OsiClpSolverInterface.hpp>
#include <cstring>
#include <string>
#include <utility>

namespace reductio::internal::mixed {
namespace {

class Sender : public CbcEventHandler {
public:
    Sender(const ChildProcess::Send& pipe, int size) : pipe_{&pipe}, size_{size} {}

    using CbcEventHandler::event;
    CbcAction event(CbcEvent /*which*/) override {
        if (model_->parentModel() == nullptr) send(*model_);
        return noAction;
    }
    [[nodiscard]] CbcEventHandler* clone() const override { return new Sender{*this}; }

    void send(const CbcModel& model) {
        if (model.bestSolution() == nullptr || model.getNumCols() != size_ ||
            model.getObjValue() >= sent_)
            return;
        sent_ = model.getObjValue();
        (*pipe_)({reinterpret_cast<const char*>(model.bestSolution()), size_ * sizeof(double)});
    }

private:
    const ChildProcess::Send* pipe_;
    int size_;
    double sent_ = HUGE_VAL;
};

void run_cbc(const MixedProgram& program, double cutoff, int nodes, unsigned seed,
             const ChildProcess::Send& pipe) {
    const auto size = static_cast<int>(program.variables().size());
    const auto finite = [](double bound) { return std::clamp(bound, -COIN_DBL_MAX, COIN_DBL_MAX); };
    std::array<std::vector<double>, 5> numbers;
    auto& [lowers, uppers, costs, floors, limits] = numbers;
    for (const auto& x : program.variables()) {
        lowers.push_back(finite(x.lower));
        uppers.push_back(finite(x.upper));
        costs.push_back(x.cost);
    }
    std::vector<int> rows;
    std::vector<int> columns;
    std::vector<double> entries;
    for (const auto& [terms, relation, limit] : program.constraints()) {
        for (const auto [i, coefficient] : terms) {
            rows.push_back(static_cast<int>(limits.size()));
            columns.push_back(i);
            entries.push_back(coefficient);
        }
        floors.push_back(relation == MixedProgram::Relation::at_most ? -COIN_DBL_MAX : limit);
        limits.push_back(relation == MixedProgram::Relation::at_least ? COIN_DBL_MAX : limit);
    }
    CoinPackedMatrix matrix{true, rows.data(), columns.data(), entries.data(),
                            static_cast<int>(entries.size())};
    matrix.setDimensions(static_cast<int>(limits.size()), size);
    OsiClpSolverInterface solver;
    solver.loadProblem(matrix, lowers.data(), uppers.data(), costs.data(), floors.data(),
                       limits.data());
    for (int i = 0; i < size; ++i) {
        if (program.variables()[i].whole) solver.setInteger(i);
    }

    CbcModel model{solver};
    CbcSolverUsefulData settings;
    CbcMain0(model, settings);
    Sender sender{pipe, size};
    model.passInEventHandler(&sender);
    const std::string most = std::to_string(nodes);
    const std::string draw = std::to_string(1 + (seed % 1'000'000));
    const std::string below = std::to_string(std::min(cutoff - program.constant(), 1e30));
    // Its preprocessing would keep every solution back until the end.
    std::array words{"cbc",        "-log",      "0",           "-preprocess",
                     "off",        "-maxNodes", most.c_str(),  "-randomCbcSeed",
                     draw.c_str(), "-cutoff",   below.c_str(), "-Rens",
                     "on",         "-solve",    "-quit"};
    CbcMain1(
        words.size(), words.data(), model, [](CbcModel* /*model*/, int /*stage*/) { return 0; },
        settings);
    sender.send(model);
}

}  // namespace

Proposals::Proposals(const MixedProgram& program, double cutoff, int nodes, int seconds,
                     unsigned seed)
    : size_{program.variables().size()},
      child_{[&](const ChildProcess::Send& pipe) { run_cbc(program, cutoff, nodes, seed, pipe); },
             seconds} {}

std::optional<std::vector<double>> Proposals::next(int patience) {
    const std::size_t length = std::max<std::size_t>(size_, 1) * sizeof(double);
    while (bytes_.size() < length) {
        if (!child_.receive(bytes_, patience)) return std::nullopt;
    }
    std::vector<double> point(size_);
    std::memcpy(point.data(), bytes_.data(), size_ * sizeof(double));
    bytes_.erase(0, length);
    return point;
}

}  // namespace reductio::internal::mixed
