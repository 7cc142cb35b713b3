#pragma once

#include <cstddef>
#include <functional>
#include <string>
#include <string_view>

namespace reductio {

/// Runs code that may crash, print or never end in a copy of this process, which ends with this
/// object. The copy has only the calling thread and none of the open files. What it changes is
/// lost, but for the bytes that it sends.
class ChildProcess {
public:
    using Send = std::function<void(std::string_view)>;

    /// The system ends the child after `seconds` of processor time.
    ChildProcess(const std::function<void(const Send&)>& work, int seconds);
    ~ChildProcess();
    ChildProcess(const ChildProcess&) = delete;
    ChildProcess& operator=(const ChildProcess&) = delete;

    /// Appends what has been sent. If there is nothing yet, it waits this many milliseconds for it.
    /// Returns whether anything came.
    bool receive(std::string& bytes, int patience);

    enum class Fate {
        running,
        finished,
        crashed,     ///< by a signal, an exception or a call of `exit`
        cut_off,     ///< out of time or memory
        not_started  ///< the system had no process to give
    };
    /// It is `running` until `receive` has had all.
    [[nodiscard]] Fate fate() const noexcept { return fate_; }

private:
    void reap();

    int child_ = -1;
    int pipe_ = -1;
    Fate fate_ = Fate::not_started;
};

}  // namespace reductio
