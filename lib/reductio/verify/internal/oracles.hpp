#pragma once

#include <cmath>
#include <map>
#include <optional>
#include <string_view>

#include "reductio/any/any_instance.hpp"

namespace reductio::internal {

/// Rations the calls of `find_optimum`, whose work the verifier can neither see nor stop. So an
/// instance that is clearly larger than any before is first tried in a child process, which can be
/// ended.
class Oracles {
public:
    /// Calls are made until they are reckoned to have cost `work`.
    explicit Oracles(double work = HUGE_VAL) : left_{work} {}

    /// From now on there is no limit on all calls together, but each problem is asked only about
    /// instances a little larger than it has coped with, so an exponential search cannot run away.
    void go_by_size();

    /// What `find_optimum` returns, or nothing if it is absent, is not asked or gives up. `cost` is
    /// the work of judging one candidate, and the call is charged to `work`.
    std::optional<std::optional<AnySolution>> ask(const AnyInstance& instance, double cost,
                                                  double& work);

private:
    struct Reach {
        double items = 24;
        int setbacks = 0;
        /// The size of the largest instance that was tried in a child process.
        double rehearsed = 100;
    };

    double left_;
    bool by_size_ = false;
    std::map<std::string_view, Reach> reaches_;
};

/// The processor time that this thread has used. It only ends work that has got out of hand.
double thread_seconds();

}  // namespace reductio::internal
