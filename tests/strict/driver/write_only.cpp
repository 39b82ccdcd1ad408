#include "strict/driver/write_only.h"

#include <sys/mman.h>
#include <ucontext.h>
#include <unistd.h>

#include <algorithm>
#include <csignal>
#include <cstring>
#include <mutex>
#include <set>

#include "strict/driver/hooks.h"

namespace brume::strict {
namespace {

constexpr size_t page_size = 4096;
constexpr size_t open_pages = 2;  // one store can span two

// The handler may lock and allocate, because the fault comes from a plain copy and never from inside this file.
struct Guarded {
    std::mutex mutex;
    std::set<WriteOnlyMemory*> all;
    struct sigaction earlier {};
};

void on_fault(int, siginfo_t* info, void* registers);

Guarded& guarded() {
    static Guarded& instance = *[] {
        auto* const made = new Guarded;
        struct sigaction action {};
        action.sa_sigaction = on_fault;
        action.sa_flags = SA_SIGINFO;
        sigaction(SIGSEGV, &action, &made->earlier);
        return made;
    }();
    return instance;
}

void on_fault(int, siginfo_t* info, void* registers) {
    constexpr int write_fault = 2;
    const bool is_write = static_cast<ucontext_t*>(registers)->uc_mcontext.gregs[REG_ERR] & write_fault;
    const std::lock_guard lock(guarded().mutex);
    for (WriteOnlyMemory* memory : guarded().all) {
        if (memory->open_page_at(info->si_addr, is_write)) return;
    }
    sigaction(SIGSEGV, &guarded().earlier, nullptr);
}

}  // namespace

WriteOnlyMemory::WriteOnlyMemory(void* target, size_t size)
    : target_(static_cast<std::byte*>(target)),
      size_(size),
      pages_(static_cast<std::byte*>(mmap(nullptr, size, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0))),
      readable_(static_cast<std::byte*>(mremap(pages_, 0, size, MREMAP_MAYMOVE))) {
    std::memcpy(pages_, target, size);
    mprotect(pages_, size, PROT_NONE);
    const std::lock_guard lock(guarded().mutex);
    guarded().all.insert(this);
}

WriteOnlyMemory::~WriteOnlyMemory() {
    const std::lock_guard lock(guarded().mutex);
    guarded().all.erase(this);
    munmap(pages_, size_);
    munmap(const_cast<std::byte*>(readable_), size_);
}

void WriteOnlyMemory::close_page(size_t page) const {
    mprotect(pages_ + page * page_size, page_size, PROT_NONE);
}

bool WriteOnlyMemory::open_page_at(const void* address, bool is_write) {
    const size_t offset = reinterpret_cast<uintptr_t>(address) - reinterpret_cast<uintptr_t>(pages_);
    if (offset >= size_) return false;
    if (!is_write) {
        complain("a read of memory that was mapped for writing alone");
        _exit(1);
    }
    if (written_.size() >= open_pages) close_page(written_[written_.size() - open_pages]);
    written_.push_back(offset / page_size);
    mprotect(pages_ + written_.back() * page_size, page_size, PROT_READ | PROT_WRITE);
    return true;
}

size_t WriteOnlyMemory::commit() {
    for (size_t i = 1; i <= std::min(open_pages, written_.size()); ++i) close_page(written_[written_.size() - i]);
    const std::set<size_t> pages(written_.begin(), written_.end());
    written_.clear();
    for (const size_t page : pages) {
        const size_t offset = page * page_size;
        std::memcpy(target_ + offset, readable_ + offset, std::min(page_size, size_ - offset));
    }
    return pages.size() * page_size;
}

}  // namespace brume::strict
