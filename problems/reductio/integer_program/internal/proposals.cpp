#include "reductio/integer_program/internal/proposals.hpp"

#include <fcntl.h>
#include <poll.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <coin/CbcEventHandler.hpp>
#include <coin/CbcModel.hpp>
#include <coin/CbcSolver.hpp>
#include <coin/OsiClpSolverInterface.hpp>
#include <csignal>
#include <string>
#include <utility>

namespace reductio::internal::mixed {
namespace {

/// Repeats a `read` or `write` until all bytes have gone, and returns whether they have.
template <class Byte, class Call>
bool transfer(Call call, int file, Byte* bytes, std::size_t count) {
    while (count > 0) {
        const ssize_t done = call(file, bytes, count);
        if (done == 0 || (done < 0 && errno != EINTR)) return false;
        bytes += std::max<ssize_t>(done, 0);
        count -= std::max<ssize_t>(done, 0);
    }
    return true;
}

class Sender : public CbcEventHandler {
public:
    Sender(int file, int size) : file_{file}, size_{size} {}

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
        transfer(::write, file_, reinterpret_cast<const char*>(model.bestSolution()),
                 size_ * sizeof(double));
    }

private:
    int file_;
    int size_;
    double sent_ = HUGE_VAL;
};

void run_cbc(const MixedProgram& program, double cutoff, int nodes, unsigned seed, int file) {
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
    Sender sender{file, size};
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
    : size_{program.variables().size()} {
    std::array<int, 2> ends{};
    if (pipe2(ends.data(), O_CLOEXEC) != 0) return;
    child_ = fork();
    if (child_ == 0) {
        prctl(PR_SET_PDEATHSIG, SIGKILL);
        prctl(PR_SET_DUMPABLE, 0);
        const rlimit time{static_cast<rlim_t>(seconds), static_cast<rlim_t>(seconds)};
        setrlimit(RLIMIT_CPU, &time);
        for (const int signal : {SIGINT, SIGTERM, SIGHUP, SIGABRT, SIGSEGV, SIGFPE})
            static_cast<void>(std::signal(signal, SIG_DFL));
        // The child holds none of the parent's files open, and what it prints goes nowhere.
        constexpr int channel = 3;
        dup2(ends[1], channel);
        closefrom(channel + 1);
        const int nowhere = open("/dev/null", O_RDWR);
        for (int file = 0; file < channel; ++file) dup2(nowhere, file);
        try {
            run_cbc(program, cutoff, nodes, seed, channel);
        } catch (...) {
            _exit(1);
        }
        _exit(0);
    }
    close(ends[1]);
    pipe_ = ends[0];
    if (child_ < 0) close(std::exchange(pipe_, -1));
}

Proposals::~Proposals() {
    if (!ended()) {
        kill(child_, SIGKILL);
        close(pipe_);
    }
    while (child_ > 0 && waitpid(child_, nullptr, 0) < 0 && errno == EINTR) {
    }
}

std::optional<std::vector<double>> Proposals::next(int patience) {
    pollfd waiting{pipe_, POLLIN, 0};
    if (ended() || poll(&waiting, 1, patience) <= 0) return std::nullopt;
    std::vector<double> point(size_);
    if (size_ > 0 &&
        transfer(::read, pipe_, reinterpret_cast<char*>(point.data()), size_ * sizeof(double)))
        return point;
    close(std::exchange(pipe_, -1));
    return std::nullopt;
}

}  // namespace reductio::internal::mixed
