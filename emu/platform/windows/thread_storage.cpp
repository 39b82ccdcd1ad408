// GCC has no native thread_local here: each use is a call that takes a lock. Every GL call reads api::routing, so the
// linker sends those calls to this file, which keeps that one variable in the storage that Windows gives each thread.

#include "api/routing.h"
#include "platform/windows/win32.h"

#ifdef _WIN64
#define ROUTING_KEY "__emutls_v._ZN5brume3api7routingE"
#else
#define ROUTING_KEY "___emutls_v._ZN5brume3api7routingE"
#endif

// NOLINTBEGIN(bugprone-reserved-identifier)
extern "C" {
extern char brume_routing_key asm(ROUTING_KEY);
extern ULONG _tls_index;
extern const IMAGE_TLS_DIRECTORY _tls_used;

// Each thread starts with a copy of the sections that sort from .tls$AAA to .tls$ZZZ, so its name is in capitals.
[[gnu::section(".tls$BRUME")]] brume::api::Routing brume_first_routing{};

void* __real___emutls_get_address(void* key);

void* __wrap___emutls_get_address(void* key) {
    if (key != &brume_routing_key) [[unlikely]]
        return __real___emutls_get_address(key);
    constexpr size_t blocks_of_modules = 11;  // ThreadLocalStoragePointer, among the words of the thread's block
    char* const own_block = reinterpret_cast<char***>(NtCurrentTeb())[blocks_of_modules][_tls_index];
    return own_block + (reinterpret_cast<uintptr_t>(&brume_first_routing) - _tls_used.StartAddressOfRawData);
}
}
// NOLINTEND(bugprone-reserved-identifier)
