#pragma once

#include <list>
#include <map>
#include <memory>
#include <span>

#include "driver/device.h"

namespace brume::driver {

// Resident driver memory, handed out in pieces of large pages.
class Arena {
    struct Page {
        int slot = 0;  // of the context that draws from it
        GLuint buffer = 0;
        size_t size = 0;
        std::map<size_t, size_t> holes;  // size by offset
        size_t untouched = 0;            // no piece has ever lain from here on
    };

public:
    // Empty until `take` fills it; gives its room back when destroyed.
    class Piece {
    public:
        Piece() = default;
        Piece(const Piece&) = delete;
        Piece& operator=(const Piece&) = delete;
        ~Piece();

        GLuint buffer() const { return buffer_; }
        size_t offset() const { return offset_; }

        // Once, for `bytes` from `offset` in the buffer. It makes the driver wait only in room that was used before.
        void write(Device& device, size_t offset, std::span<const std::byte> bytes) const;

    private:
        friend Arena;
        GLuint buffer_ = 0;
        size_t offset_ = 0, size_ = 0;
        bool is_untouched_ = false;
        Arena* arena_ = nullptr;
        std::list<Page>::iterator page_;
    };

    Arena(std::shared_ptr<SharedObjects> shared, Holds holds) : shared_(std::move(shared)), holds_(holds) {}

    void take(Device& device, Piece& piece, size_t size);

private:
    void give_back(const Piece& piece) noexcept;

    std::shared_ptr<SharedObjects> shared_;
    Holds holds_;
    std::mutex mutex_;
    std::list<Page> pages_;
};

}  // namespace brume::driver
