#pragma once

#include <cstddef>
#include <vector>

namespace brume::strict {

// Stands for a write-only mapping. No processor has write-only pages, so all are closed but the last two written: a
// write opens a page, and a read of a closed one ends the process.
class WriteOnlyMemory {
public:
    WriteOnlyMemory(void* target, size_t size);
    WriteOnlyMemory(const WriteOnlyMemory&) = delete;
    WriteOnlyMemory& operator=(const WriteOnlyMemory&) = delete;
    ~WriteOnlyMemory();

    void* address() const { return pages_; }

    // Closes every page, and copies those that were written to the target. Gives their size.
    size_t commit();

    // For the signal handler. False if the address is not in this memory.
    bool open_page_at(const void* address, bool is_write);

private:
    void close_page(size_t page) const;

    std::byte* target_;
    size_t size_;
    std::byte* pages_;
    const std::byte* readable_;  // the same pages again
    std::vector<size_t> written_;
};

}  // namespace brume::strict
