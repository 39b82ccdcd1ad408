#pragma once

#include <list>
#include <map>
#include <memory>
#include <span>

#include "render/shared_driver.h"

namespace brume::render {

// Resident driver memory for the geometry of display lists. Lists share large pages, so that one call can draw many.
class MeshArena {
    struct Page {
        int slot = 0;  // of the context that draws from it
        GLuint buffer = 0;
        size_t size = 0;
        std::map<size_t, size_t> holes;  // size by offset
    };

public:
    // Vertices, then 32-bit indices. Empty until `place` fills it; gives its room back when destroyed.
    class Place {
    public:
        Place() = default;
        Place(const Place&) = delete;
        Place& operator=(const Place&) = delete;
        ~Place();

        bool is_filled() const { return buffer != 0; }

        GLuint buffer = 0;
        GLint base_vertex = 0;
        size_t index_offset = 0;

    private:
        friend MeshArena;
        MeshArena* arena_ = nullptr;
        std::list<Page>::iterator page_;
        size_t offset_ = 0, size_ = 0;
    };

    explicit MeshArena(std::shared_ptr<SharedDriver> shared) : shared_(std::move(shared)) {}

    void place(Driver& gl, int slot, Place& place, std::span<const std::byte> vertices, size_t stride,
               std::span<const uint32_t> indices);

private:
    void take(Driver& gl, int slot, Place& place, size_t size);
    void give_back(const Place& place) noexcept;

    std::shared_ptr<SharedDriver> shared_;
    std::mutex mutex_;
    std::list<Page> pages_;
};

}  // namespace brume::render
