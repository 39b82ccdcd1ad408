#include "platform/no_memory.h"

#include <dlfcn.h>

#include <cstdlib>
#include <cstring>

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

#if HAS_STATIC_RUNTIME
extern "C" void* __libc_malloc(std::size_t size);

// The vendor has a `new` of its own, which no program can replace.
extern "C" [[gnu::visibility("default")]] void* malloc(std::size_t size) noexcept {
    Dl_info caller{};
    const bool fails = brume::test::new_fails && dladdr(__builtin_return_address(0), &caller) &&
                       std::strstr(caller.dli_fname, "libbrume_vendor");
    return fails ? nullptr : __libc_malloc(size);
}
#endif
