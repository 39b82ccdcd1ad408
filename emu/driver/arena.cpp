#include "driver/arena.h"

#include <algorithm>

#include "driver/gl.h"

namespace brume::driver {

namespace {

// A draw from another page must point every attribute anew, so even the first holds all the lists of a small game.
constexpr size_t first_page_size = 4 << 20;
constexpr size_t full_page_size = 8 << 20;

}  // namespace

Arena::Piece::~Piece() {
    if (arena_) arena_->give_back(*this);
}

void Arena::Piece::write(Device& device, size_t offset, std::span<const std::byte> bytes) const {
    if (bytes.empty()) return;
    const Gl& gl = device.gl();
    device.note_upload(bytes.size());
    gl.BindBuffer(GL_COPY_WRITE_BUFFER, buffer_);
    if (is_untouched_) return gl.write_unsynchronized(offset, bytes.data(), bytes.size());
    gl.BufferSubData(GL_COPY_WRITE_BUFFER, static_cast<GLintptr>(offset), static_cast<GLsizeiptr>(bytes.size()),
                     bytes.data());
}

void Arena::take(Device& device, Piece& piece, size_t size) {
    const std::lock_guard lock(mutex_);
    const int slot = device.slot();
    const auto take_from = [&](std::list<Page>::iterator page) {
        auto& holes = page->holes;
        const bool is_untouched = page->size - page->untouched >= size;
        const auto hole = is_untouched
                              ? std::prev(holes.end())
                              : std::ranges::find_if(holes, [&](const auto& one) { return one.second >= size; });
        if (hole == holes.end()) return false;
        const size_t offset = is_untouched ? page->untouched : hole->first, end = hole->first + hole->second;
        if (offset + size < end) holes.emplace(offset + size, end - offset - size);
        if ((hole->second = offset - hole->first) == 0) holes.erase(hole);
        page->untouched = std::max(page->untouched, offset + size);
        piece.arena_ = this;
        piece.page_ = page;
        piece.buffer_ = page->buffer;
        piece.offset_ = offset;
        piece.size_ = size;
        piece.is_untouched_ = is_untouched;
        return true;
    };
    size_t total = 0;
    for (auto page = pages_.begin(); page != pages_.end(); ++page) {
        if (page->slot != slot) continue;
        if (take_from(page)) return;
        total += page->size;
    }

    const size_t page_size = std::max(size, std::clamp(2 * total, first_page_size, full_page_size));
    std::list<Page> fresh{{slot, 0, page_size, {{0, page_size}}}};
    fresh.front().buffer = device.new_buffer(holds_, "display lists");
    const Gl& gl = device.gl();
    gl.BufferData(GL_COPY_WRITE_BUFFER, static_cast<GLsizeiptr>(page_size), nullptr, GL_STATIC_DRAW);
    try {
        gl.check_allocation(page_size);
    } catch (const std::bad_alloc&) {
        shared_->retire(SharedObjects::buffer, fresh.front().buffer);
        throw;
    }
    pages_.splice(pages_.begin(), fresh);
    take_from(pages_.begin());
}

void Arena::give_back(const Piece& piece) noexcept {
    try {
        const std::lock_guard lock(mutex_);
        auto& holes = piece.page_->holes;
        auto hole = holes.emplace(piece.offset_, piece.size_).first;
        const auto joins_next = [&](auto at) {
            const auto next = std::next(at);
            if (next == holes.end() || at->first + at->second != next->first) return false;
            at->second += next->second;
            holes.erase(next);
            return true;
        };
        joins_next(hole);
        if (hole != holes.begin()) {
            const auto before = std::prev(hole);
            if (joins_next(before)) hole = before;
        }
        // A context's only page stays, for programs that make and delete a list in each frame.
        const Page& page = *piece.page_;
        if (hole->second == page.size &&
            (page.size > first_page_size || std::ranges::count(pages_, page.slot, &Page::slot) > 1)) {
            shared_->retire(SharedObjects::buffer, page.buffer);
            pages_.erase(piece.page_);
        }
    } catch (const std::exception&) {
        // With no memory to note the hole, it stays unused.
    }
}

}  // namespace brume::driver
