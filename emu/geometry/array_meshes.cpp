#include "geometry/array_meshes.h"

#include "geometry/mesh_builder.h"

namespace brume::geometry {

namespace {

using state::Bits;

// A larger draw pays for its own driver call, unless it has to be cut into triangles.
constexpr uint32_t most_merged_indices = 1536, most_cut_indices = 1 << 16;

// Of CPU memory. The driver holds about as much again.
constexpr size_t most_bytes = 32 << 20;
constexpr size_t bytes_of_an_entry = 256;

constexpr uint64_t mix(uint64_t hash, uint64_t value) {
    return (std::rotl(hash, 23) ^ value) * 0x9e3779b97f4a7c15;
}

uint64_t number_of(const void* pointer) {
    return reinterpret_cast<uintptr_t>(pointer);
}

}  // namespace

const ArrayMeshes::Known* ArrayMeshes::find(GLenum mode, const VertexArrays& arrays, const driver::Indices& indices) {
    if (!(arrays.supplied() & state::bit(attribute::position)) || (indices.data && !arrays.elements)) return nullptr;
    uint64_t hash = mix(number_of(indices.data) + mode, uint64_t{indices.first} << 32 | indices.count);
    std::array<Source, attribute::count> sources;
    uint32_t count = 0;
    for (const int index : Bits(arrays.enabled)) {
        const auto& [format, pointer, buffer] = arrays.arrays[index];
        if (!buffer || buffer->is_new_and_small()) return nullptr;
        const uint32_t kind = format.type << 8 | format.size << 1 | format.normalized;
        sources[count++] = {buffer->revision(), number_of(pointer), uint64_t{kind} << 32 | uint32_t(format.stride)};
        hash = mix(hash, (number_of(buffer.get()) << 16) + number_of(pointer) + index);
    }
    ++draws_;
    auto found = entries_.find(hash);
    if (found == entries_.end()) {
        if (!make_room()) return nullptr;
        found = entries_.try_emplace(hash).first;
        bytes_ += bytes_of_an_entry;
    }
    Entry& entry = found->second;
    entry.last_use = draws_;

    const Command command{
        mode,           indices.type, indices.first,           indices.count,
        arrays.enabled, count,        number_of(indices.data), indices.data ? arrays.elements->revision() : 0};
    if (!has_same_bytes(entry.command, command) ||
        std::memcmp(entry.sources.data(), sources.data(), count * sizeof(Source)) != 0) {
        return renew(entry, command, sources.data(), arrays, indices) ? &entry.known : nullptr;
    }
    // A buffer that is filled in each frame, and drawn in a few passes, soon stops getting meshes.
    if (!entry.known.mesh && ++entry.repeats == 1U << std::min(4 * entry.wasted, 20U))
        make_mesh(entry, arrays, indices);
    return &entry.known;
}

bool ArrayMeshes::renew(Entry& entry, const Command& command, const Source* sources, const VertexArrays& arrays,
                        const driver::Indices& indices) {
    if (entry.known.mesh) {
        batcher_.flush("a change of buffer contents");
        bytes_ -= std::exchange(entry.bytes, 0);
        ++entry.wasted;
    }
    entry.command = {};
    entry.repeats = 0;
    entry.known = {indices.range()};
    for (const int index : Bits(arrays.supplied())) {
        if (!arrays.source_of(index).view(entry.known.range.most)) return false;
    }
    entry.sources.assign(sources, sources + command.source_count);
    entry.command = command;
    return true;
}

void ArrayMeshes::make_mesh(Entry& entry, const VertexArrays& arrays, const driver::Indices& indices) {
    const bool is_cut = entry.command.mode >= GL_QUADS;
    if (indices.count > (is_cut ? most_cut_indices : most_merged_indices)) return;
    // These may feed the position, and the driver normalises them to other bits, so two passes would differ in depth.
    for (const int index : Bits(arrays.enabled)) {
        if (index >= attribute::generic0 && arrays.arrays[index].format.normalized) return;
    }
    if (!make_room()) {
        entry.repeats = 0;
        return;
    }
    ArrayViews views{arrays.supplied()};
    for (const int index : Bits(views.supplied))
        views.of[index] = *arrays.source_of(index).view(entry.known.range.most);
    std::vector<uint32_t> order;
    indices.widen(0, order);
    entry.known.mesh = mesh_of(entry.command.mode, views, order);
    const Mesh& mesh = *entry.known.mesh;
    entry.bytes =
        sizeof mesh + mesh.rows.size() * sizeof(Vec4) + (order.size() + mesh.indices.size()) * sizeof(uint32_t);
    bytes_ += entry.bytes;
}

// When it is full, forgets what has not been drawn since the last time that it looked.
bool ArrayMeshes::make_room() {
    if (bytes_ < most_bytes) return true;
    if (draws_ - last_sweep_ < 8 * entries_.size()) return false;
    batcher_.flush("a full batch");
    std::erase_if(entries_, [this](const auto& entry) {
        if (entry.second.last_use > last_sweep_) return false;
        bytes_ -= bytes_of_an_entry + entry.second.bytes;
        return true;
    });
    last_sweep_ = draws_;
    return bytes_ < most_bytes;
}

}  // namespace brume::geometry
