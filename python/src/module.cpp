#include "bridge.hpp"
#include "reductio/command/command.hpp"
#include "reductio/standard_catalog.hpp"

namespace {

int run_words(const std::vector<nanobind::bytes>& words) {
    std::vector<const char*> pointers;
    pointers.reserve(words.size());
    for (const nanobind::bytes& word : words) pointers.push_back(word.c_str());
    return reductio::run_command(reductio::standard_catalog(), static_cast<int>(pointers.size()),
                                 pointers.data());
}

}  // namespace

// NOLINTNEXTLINE(performance-unnecessary-value-param): the macro declares it.
NB_MODULE(_core, module) {
    using namespace reductio::python;
    // Problems that Python defines last as long as the process.
    nb::set_leak_warnings(false);
    module.attr("version") = REDUCTIO_VERSION;
    bind_calls(module);
    bind_instances(module);
    bind_steps(module);
    bind_definitions(module);
    bind_runs(module);
    bind_model(module);
    module.def("run_command", run_words);
}
