#include "driver/mesh_arena.h"

namespace brume::driver {

void MeshArena::place(Device& device, Place& place, std::span<const std::byte> vertices, size_t stride,
                      std::span<const uint32_t> indices) {
    // The vertices start at a multiple of their stride, so that meshes differ only in their base vertex.
    if (!place.vertices.buffer()) vertices_.take(device, place.vertices, stride + vertices.size());
    if (!place.indices.buffer()) indices_.take(device, place.indices, indices.size_bytes());
    auto base = static_cast<uint32_t>((place.vertices.offset() + stride - 1) / stride);
    place.vertices.write(device, base * stride, vertices);

    std::vector<uint32_t> rebased;
    if (!device.caps.base_vertex) {
        for (const uint32_t index : indices) rebased.push_back(index + base);
        indices = rebased;
        base = 0;
    }
    place.indices.write(device, place.indices.offset(), std::as_bytes(indices));
    place.run = {static_cast<uint32_t>(indices.size()), place.indices.offset(), static_cast<GLint>(base)};
}

}  // namespace brume::driver
