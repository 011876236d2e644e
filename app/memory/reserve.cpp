// An exception from the allocator is a poor way to stop: destructors that allocate cannot pass it on, GMP and
// CaDiCaL do not expect it, and reporting it takes memory too. So some address space is held back. The first
// allocation that fails gets it, and every budget ends until the space can be held again. Only an allocation
// that fails even then throws.

#include "app/memory/reserve.h"

#include "reasoner/base/machine_memory.h"

#include <gmp.h>

#include <atomic>
#include <cstdlib>
#include <new>
#include <utility>

#include <malloc.h>
#include <sys/mman.h>

namespace alcove {
namespace {

constexpr std::size_t kReserveSize = std::size_t{24} << 20U;
constexpr int kUsualTopPad = 128 << 10;

/// Its pages are never touched, so it costs no memory.
std::atomic<void*> reserve = nullptr;

bool holdReserve() {
    if (reserve.load(std::memory_order_relaxed) != nullptr)
        return true;
    // Twice the room is asked for, so that the work does not go on when it is about to fail again.
    void* const block =
        mmap(nullptr, 2 * kReserveSize, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (block == MAP_FAILED)
        return false;
    munmap(static_cast<char*>(block) + kReserveSize, kReserveSize);
    if (void* const other = reserve.exchange(block))
        munmap(other, kReserveSize);
    return true;
}

/// False if there was nothing left to give.
bool makeRoom() {
    static std::atomic<bool> growsInSmallSteps = false;
    // NOLINTNEXTLINE(concurrency-mt-unsafe): glibc takes the heap's lock.
    if (!growsInSmallSteps.exchange(true) && mallopt(M_TOP_PAD, kUsualTopPad) != 0)
        return true;
    void* const block = reserve.exchange(nullptr);
    return block != nullptr && munmap(block, kReserveSize) == 0;
}

/// GMP may free a number's digits before it asks for more. If that throws, the number's destructor frees them
/// again, so the last block waits here until the next is freed.
struct LastFreedBlock {
    ~LastFreedBlock() { std::free(std::exchange(block, nullptr)); }

    void* block = nullptr;
};
thread_local LastFreedBlock lastFreedByGmp;

void* reallocateForGmp(void* old, std::size_t /*oldSize*/, std::size_t size) {
    while (true) {
        if (void* const block = std::realloc(old, size))
            return block;
        if (!makeRoom()) {
            lastFreedByGmp.block = nullptr;
            throw std::bad_alloc();
        }
    }
}

} // namespace

void holdMemoryInReserve() {
    if (holdReserve())
        setMemoryShortageTest([] { return !holdReserve(); });
    std::set_new_handler([] {
        if (!makeRoom())
            throw std::bad_alloc();
    });
    mp_set_memory_functions(
        [](std::size_t size) { return reallocateForGmp(nullptr, 0, size); }, reallocateForGmp,
        [](void* block, std::size_t) { std::free(std::exchange(lastFreedByGmp.block, block)); });
}

} // namespace alcove
