#include "render/mesh_arena.h"

#include <algorithm>

#include "render/driver.h"

namespace brume::render {

namespace {

// A draw from another page must point every attribute anew, so even the first holds all the lists of a small game.
constexpr size_t first_page_size = 4 << 20;
constexpr size_t full_page_size = 8 << 20;

}  // namespace

MeshArena::Place::~Place() {
    if (arena_) arena_->give_back(*this);
}

void MeshArena::place(Driver& gl, int slot, Place& place, std::span<const std::byte> vertices, size_t stride,
                      std::span<const uint32_t> indices) {
    const std::lock_guard lock(mutex_);
    // The vertices start at a multiple of their stride, so that meshes differ only in their base vertex.
    take(gl, slot, place, stride + vertices.size() + indices.size_bytes());
    const size_t first_vertex = (place.offset_ + stride - 1) / stride;
    place.buffer = place.page_->buffer;
    place.base_vertex = static_cast<GLint>(first_vertex);
    place.index_offset = first_vertex * stride + vertices.size();

    gl.BindBuffer(GL_COPY_WRITE_BUFFER, place.buffer);
    gl.BufferSubData(GL_COPY_WRITE_BUFFER, static_cast<GLintptr>(first_vertex * stride),
                     static_cast<GLsizeiptr>(vertices.size()), vertices.data());
    gl.BufferSubData(GL_COPY_WRITE_BUFFER, static_cast<GLintptr>(place.index_offset),
                     static_cast<GLsizeiptr>(indices.size_bytes()), indices.data());
}

void MeshArena::take(Driver& gl, int slot, Place& place, size_t size) {
    const auto take_from = [&](std::list<Page>::iterator page) {
        const auto hole = std::ranges::find_if(page->holes, [&](const auto& found) { return found.second >= size; });
        if (hole == page->holes.end()) return false;
        auto node = page->holes.extract(hole);
        place.arena_ = this;
        place.page_ = page;
        place.offset_ = node.key();
        place.size_ = size;
        node.key() += size;
        node.mapped() -= size;
        if (node.mapped() > 0) page->holes.insert(std::move(node));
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
    gl.GenBuffers(1, &fresh.front().buffer);
    gl.BindBuffer(GL_COPY_WRITE_BUFFER, fresh.front().buffer);
    gl.label(GL_BUFFER, fresh.front().buffer, "display lists");
    gl.BufferData(GL_COPY_WRITE_BUFFER, static_cast<GLsizeiptr>(page_size), nullptr, GL_STATIC_DRAW);
    try {
        gl.check_allocation(page_size);
    } catch (const std::bad_alloc&) {
        shared_->retire(SharedDriver::buffer, fresh.front().buffer);
        throw;
    }
    pages_.splice(pages_.begin(), fresh);
    take_from(pages_.begin());
}

void MeshArena::give_back(const Place& place) noexcept {
    try {
        const std::lock_guard lock(mutex_);
        auto& holes = place.page_->holes;
        auto hole = holes.emplace(place.offset_, place.size_).first;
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
        const Page& page = *place.page_;
        if (hole->second == page.size &&
            (page.size > first_page_size || std::ranges::count(pages_, page.slot, &Page::slot) > 1)) {
            shared_->retire(SharedDriver::buffer, page.buffer);
            pages_.erase(place.page_);
        }
    } catch (const std::exception&) {
        // With no memory to note the hole, it stays unused.
    }
}

}  // namespace brume::render
