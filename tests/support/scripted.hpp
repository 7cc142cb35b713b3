#pragma once

#include <functional>
#include <string_view>

#include "reductio/core/solver.hpp"

/// A solver made of a function.
template <class P>
struct Scripted {
    using Problem = P;
    static constexpr std::string_view name = "scripted";

    std::function<reductio::Outcome<P>(const P&, const reductio::Context<P>&)> script;

    [[nodiscard]] reductio::Outcome<P> run(const P& instance,
                                           const reductio::Context<P>& context) const {
        return script(instance, context);
    }
};

/// A solver that gives one outcome whatever it is asked.
template <class P>
Scripted<P> returning(const reductio::Outcome<P>& outcome) {
    return {[outcome](const P&, const reductio::Context<P>&) { return outcome; }};
}
