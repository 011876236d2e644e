// A large knowledge base is looked up all over, and misses the processor's page cache at nearly every step.
// So both programs ask for large pages under their large blocks. The library leaves allocation to its user.

#if !defined(__SANITIZE_ADDRESS__) && !defined(__SANITIZE_THREAD__)

#include <cstdint>
#include <cstdlib>
#include <new>

#include <sys/mman.h>

void* operator new(std::size_t size) {
    constexpr std::size_t kPage = 4096;
    constexpr std::size_t kLargeBlock = std::size_t{4} << 20U;
    void* const block = std::malloc(size == 0 ? 1 : size);
    if (block == nullptr)
        throw std::bad_alloc();
    if (size >= kLargeBlock) {
        const std::size_t offset = reinterpret_cast<std::uintptr_t>(block) % kPage;
        madvise(static_cast<char*>(block) - offset, size + offset, MADV_HUGEPAGE);
    }
    return block;
}

void operator delete(void* block) noexcept {
    std::free(block);
}

void operator delete(void* block, std::size_t /*size*/) noexcept {
    std::free(block);
}

#endif
