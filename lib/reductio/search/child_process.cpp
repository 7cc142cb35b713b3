#include "reductio/search/child_process.hpp"

#include <fcntl.h>
#include <poll.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <csignal>
#include <cstdlib>
#include <exception>

namespace reductio {
namespace {

constexpr int channel = 3;

void send_all(std::string_view bytes) {
    while (!bytes.empty()) {
        const ssize_t done = ::write(channel, bytes.data(), bytes.size());
        if (done < 0 && errno != EINTR) _exit(0);
        bytes.remove_prefix(std::max<ssize_t>(done, 0));
    }
}

/// None of the parent's handlers may run here: they would report, or clean up, a second time.
[[noreturn]] void be_child(const std::function<void(const ChildProcess::Send&)>& work, int seconds,
                           int pipe) {
    prctl(PR_SET_PDEATHSIG, SIGKILL);
    prctl(PR_SET_DUMPABLE, 0);
    const rlimit time{static_cast<rlim_t>(seconds), static_cast<rlim_t>(seconds)};
    setrlimit(RLIMIT_CPU, &time);
    for (const int signal : {SIGTERM, SIGHUP, SIGABRT, SIGSEGV, SIGBUS, SIGFPE, SIGILL})
        static_cast<void>(std::signal(signal, SIG_DFL));
    static_cast<void>(std::signal(SIGINT, SIG_IGN));
    std::set_terminate([] { _exit(1); });
    dup2(pipe, channel);
    closefrom(channel + 1);
    const int nowhere = open("/dev/null", O_RDWR);
    for (int file = 0; file < channel; ++file) dup2(nowhere, file);
    try {
        work(send_all);
    } catch (...) {
        _exit(1);
    }
    _exit(0);
}

}  // namespace

ChildProcess::ChildProcess(const std::function<void(const Send&)>& work, int seconds) {
    std::array<int, 2> ends{};
    if (pipe2(ends.data(), O_CLOEXEC) != 0) return;
    child_ = fork();
    if (child_ == 0) be_child(work, seconds, ends[1]);
    close(ends[1]);
    pipe_ = ends[0];
    if (child_ < 0) close(pipe_);
    if (child_ > 0) fate_ = Fate::running;
}

ChildProcess::~ChildProcess() {
    if (fate_ != Fate::running) return;
    kill(child_, SIGKILL);
    reap();
}

void ChildProcess::reap() {
    close(pipe_);
    int status = 0;
    while (waitpid(child_, &status, 0) < 0 && errno == EINTR) {
    }
    const bool limited =
        WIFSIGNALED(status) && (WTERMSIG(status) == SIGKILL || WTERMSIG(status) == SIGXCPU);
    fate_ = status == 0 ? Fate::finished : (limited ? Fate::cut_off : Fate::crashed);
}

bool ChildProcess::receive(std::string& bytes, int patience) {
    pollfd waiting{pipe_, POLLIN, 0};
    if (fate_ != Fate::running || poll(&waiting, 1, patience) <= 0) return false;
    std::array<char, 1 << 16>
        block;  // NOLINT(cppcoreguidelines-pro-type-member-init): read fills it.
    const ssize_t count = ::read(pipe_, block.data(), block.size());
    if (count > 0) bytes.append(block.data(), count);
    if (count == 0 || (count < 0 && errno != EINTR)) reap();
    return count > 0;
}

}  // namespace reductio
