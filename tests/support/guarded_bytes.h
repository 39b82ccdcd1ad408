#pragma once

#include <sys/mman.h>
#include <unistd.h>

#include <cstdint>
#include <new>
#include <span>

namespace brume::test {

// Zeroed bytes that end, but for `slack`, where an unreadable page begins.
class GuardedBytes : public std::span<uint8_t> {
public:
    explicit GuardedBytes(size_t size, size_t slack = 0) {
        const auto page = static_cast<size_t>(sysconf(_SC_PAGESIZE));
        const size_t usable = (size + slack + page - 1) / page * page;
        void* pages = mmap(nullptr, usable + page, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
        if (pages == MAP_FAILED) throw std::bad_alloc();
        mprotect(pages, usable, PROT_READ | PROT_WRITE);
        mapping_ = {static_cast<uint8_t*>(pages), usable + page};
        std::span<uint8_t>::operator=(mapping_.subspan(usable - slack - size, size));
    }

    ~GuardedBytes() { munmap(mapping_.data(), mapping_.size()); }
    GuardedBytes(const GuardedBytes&) = delete;
    GuardedBytes& operator=(const GuardedBytes&) = delete;

private:
    std::span<uint8_t> mapping_;
};

}  // namespace brume::test
