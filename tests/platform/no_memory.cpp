#include "platform/no_memory.h"

#include <cstdlib>
#include <new>

namespace brume::test {
namespace {

thread_local bool new_fails = false;

}  // namespace

NoMemory::NoMemory() {
    new_fails = true;
}

NoMemory::~NoMemory() {
    new_fails = false;
}

}  // namespace brume::test

#if !defined(__SANITIZE_ADDRESS__) && !defined(__SANITIZE_THREAD__)
void* operator new(std::size_t size) {
    void* memory = brume::test::new_fails ? nullptr : std::malloc(size > 0 ? size : 1);
    if (!memory) throw std::bad_alloc();
    return memory;
}

void operator delete(void* memory) noexcept {
    std::free(memory);
}

void operator delete(void* memory, std::size_t /*size*/) noexcept {
    std::free(memory);
}
#endif
