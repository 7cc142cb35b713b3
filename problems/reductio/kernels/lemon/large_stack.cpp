#include "reductio/kernels/lemon/large_stack.hpp"

#include <pthread.h>
#include <sys/mman.h>

#include <exception>
#include <memory>
#include <new>

namespace reductio::internal {
namespace {

constexpr std::size_t frame = 1024;
constexpr std::size_t megabyte = 1 << 20;
/// Fits in the smallest stack that a C library gives a thread, which is 128 KB.
constexpr std::size_t shallow = 64;

struct Call {
    const std::function<void()>* task;
    std::exception_ptr failure;
};

void* run(void* argument) {
    Call& call = *static_cast<Call*>(argument);
    try {
        (*call.task)();
    } catch (...) {
        call.failure = std::current_exception();
    }
    return nullptr;
}

}  // namespace

void on_large_stack(std::size_t depth, const std::function<void()>& task) {
    if (depth <= shallow) {
        task();
        return;
    }
    // Mapped here because the C library would have the system set memory aside for all of it.
    const std::size_t size = (depth / (megabyte / frame) + 4) * megabyte;
    void* const memory = mmap(nullptr, size, PROT_READ | PROT_WRITE,
                              MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
    if (memory == MAP_FAILED) throw std::bad_alloc{};
    const auto unmap = [size](void* mapped) { munmap(mapped, size); };
    const std::unique_ptr<void, decltype(unmap)> stack{memory, unmap};
    mprotect(memory, megabyte, PROT_NONE);

    Call call{&task, nullptr};
    pthread_attr_t attributes;
    pthread_attr_init(&attributes);
    pthread_t thread;
    const bool started = pthread_attr_setstack(&attributes, memory, size) == 0 &&
                         pthread_create(&thread, &attributes, run, &call) == 0;
    pthread_attr_destroy(&attributes);
    if (!started) throw std::bad_alloc{};
    pthread_join(thread, nullptr);
    if (call.failure) std::rethrow_exception(call.failure);
}

}  // namespace reductio::internal
