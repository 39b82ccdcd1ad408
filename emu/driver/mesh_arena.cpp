#include "driver/mesh_arena.h"

#include "driver/gl.h"

namespace brume::driver {

void MeshArena::place(Device& device, Place& place, std::span<const std::byte> vertices, size_t stride,
                      std::span<const uint32_t> indices) {
    const Gl& gl = device.gl();
    const auto write = [&](const Arena::Piece& piece, size_t offset, std::span<const std::byte> bytes) {
        device.note_upload(bytes.size());
        gl.BindBuffer(GL_COPY_WRITE_BUFFER, piece.buffer());
        gl.BufferSubData(GL_COPY_WRITE_BUFFER, static_cast<GLintptr>(offset), static_cast<GLsizeiptr>(bytes.size()),
                         bytes.data());
    };
    // The vertices start at a multiple of their stride, so that meshes differ only in their base vertex.
    if (!place.vertices.buffer()) vertices_.take(device, place.vertices, stride + vertices.size());
    if (!place.indices.buffer()) indices_.take(device, place.indices, indices.size_bytes());
    auto base = static_cast<uint32_t>((place.vertices.offset() + stride - 1) / stride);
    write(place.vertices, base * stride, vertices);

    std::vector<uint32_t> rebased;
    if (!gl.caps.base_vertex) {
        for (const uint32_t index : indices) rebased.push_back(index + base);
        indices = rebased;
        base = 0;
    }
    write(place.indices, place.indices.offset(), std::as_bytes(indices));
    place.run = {static_cast<uint32_t>(indices.size()), place.indices.offset(), static_cast<GLint>(base)};
}

}  // namespace brume::driver
