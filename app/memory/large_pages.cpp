// A large knowledge base is looked up all over, and misses the processor's page cache at nearly every step.
// So both programs ask for large pages under their memory. The library leaves allocation to its user.

#if !defined(__SANITIZE_ADDRESS__) && !defined(__SANITIZE_THREAD__)

#include <array>
#include <atomic>
#include <cstdint>
#include <cstdlib>
#include <new>

#include <malloc.h>
#include <sys/mman.h>

namespace {

constexpr std::size_t kPage = 4096;
/// Such a block is mapped on its own, and smaller ones are cut from a heap.
constexpr std::size_t kLargeBlock = std::size_t{16} << 20U;
/// Heaps are advised a segment at a time, and grow by more than that, so that most segments are whole.
constexpr std::size_t kSegment = std::size_t{16} << 20U;

// NOLINTNEXTLINE(concurrency-mt-unsafe): no other thread runs yet.
const bool kHeapsAreSetUp =
    mallopt(M_TOP_PAD, 4 * kSegment) != 0 && mallopt(M_MMAP_THRESHOLD, kLargeBlock) != 0;

void adviseLargePages(void* inside, std::size_t alignment, std::size_t size) {
    const std::size_t offset = reinterpret_cast<std::uintptr_t>(inside) % alignment;
    madvise(static_cast<char*>(inside) - offset, size + offset, MADV_HUGEPAGE);
}

void adviseSegmentOf(void* place) {
    static std::array<std::atomic<std::uintptr_t>, 2039> advised;
    const auto address = reinterpret_cast<std::uintptr_t>(place);
    const std::uintptr_t segment = address / kSegment;
    std::atomic<std::uintptr_t>& known = advised[segment % advised.size()];
    if (known.load(std::memory_order_relaxed) != segment) {
        known.store(segment, std::memory_order_relaxed);
        adviseLargePages(place, kSegment, kSegment - address % kSegment);
    }
}

} // namespace

void* operator new(std::size_t size) {
    void* block = nullptr;
    while ((block = std::malloc(size == 0 ? 1 : size)) == nullptr) {
        const std::new_handler makeRoom = std::get_new_handler();
        if (makeRoom == nullptr)
            throw std::bad_alloc();
        makeRoom();
    }
    if (size >= kLargeBlock)
        adviseLargePages(block, kPage, size);
    else if (kHeapsAreSetUp)
        adviseSegmentOf(static_cast<char*>(block) + size); // The block before it covered its start.
    return block;
}

void operator delete(void* block) noexcept {
    std::free(block);
}

void operator delete(void* block, std::size_t /*size*/) noexcept {
    std::free(block);
}

#endif
