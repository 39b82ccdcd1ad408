#pragma once

#include <optional>

#include "driver/buffer_object.h"
#include "state/vertex_array.h"

namespace brume::geometry {

using BufferPointer = std::shared_ptr<driver::BufferObject>;

struct ClientArray {
    state::ArrayFormat format;
    const void* pointer = nullptr;  // an offset, with a buffer
    BufferPointer buffer;

    // Gives nothing if element `last` lies outside the buffer or the address space, or the array is null.
    std::optional<state::ArrayView> view(size_t last) const {
        const uint64_t end = uint64_t{last} * format.step() + format.element_bytes();
        if (!buffer && (!pointer || end != static_cast<size_t>(end))) return {};
        if (!buffer) return state::ArrayView{static_cast<const std::byte*>(pointer), format};
        const auto offset = reinterpret_cast<size_t>(pointer);
        const std::span bytes = buffer->bytes();
        if (offset > bytes.size() || end > bytes.size() - offset) return {};
        return state::ArrayView{bytes.data() + offset, format};
    }
};

// The arrays, by attribute. Generic array 0 has its own place here, and stands in for the position while it is enabled.
struct VertexArrays {
    state::AttributeMask enabled = 0;
    std::array<ClientArray, state::attribute::count> arrays;
    BufferPointer elements;

    VertexArrays() {
        for (int i = 0; i < state::attribute::count; ++i) arrays[i].format = state::default_array_format(i);
    }

    state::AttributeMask supplied() const {
        constexpr auto generic0 = state::bit(state::attribute::generic0);
        return enabled & generic0 ? (enabled ^ generic0) | state::bit(state::attribute::position) : enabled;
    }

    const ClientArray& source_of(int attribute) const {
        const bool is_generic =
            attribute == state::attribute::position && (enabled & state::bit(state::attribute::generic0));
        return arrays[is_generic ? state::attribute::generic0 : attribute];
    }
};

}  // namespace brume::geometry
