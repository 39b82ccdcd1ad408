#include "geometry/array_drawer.h"

#include "base/sizes.h"

namespace brume::geometry {

namespace {

using state::Bits;

// Below this, converting vertices costs less than the driver call that merging saves.
constexpr uint32_t most_streamed_indices = 48;

// Gaps up to this are copied along with the elements; beyond it the bytes between may well be someone else's.
// WebGL takes no wider stride either.
constexpr size_t widest_stride = 255;
constexpr size_t most_chunk_bytes = 256 << 10;

constexpr size_t round_up(size_t size) {
    return (size + 15) & ~size_t{15};
}

bool is_core_mode(GLenum mode) {
    return mode < GL_QUADS;
}

// Drivers are slow or wrong with doubles and with data that is not aligned.
bool suits_driver(const state::ArrayFormat& format, const void* start) {
    const size_t misalignment = (reinterpret_cast<size_t>(start) | format.step()) & (format.component_bytes() - 1);
    return format.type != GL_DOUBLE && format.step() <= widest_stride && format.step() >= format.element_bytes() &&
           misalignment == 0;
}

driver::AttributeFormat driver_format(const state::ArrayFormat& format, GLuint buffer, size_t offset) {
    return {
        buffer,           format.type, offset, static_cast<GLsizei>(format.step()), static_cast<uint8_t>(format.size),
        format.normalized};
}

}  // namespace

bool ArrayDrawer::draw(GLenum mode, const VertexArrays& arrays, const Indices& indices) {
    const ArrayMeshes::Known* const known = meshes_.find(mode, arrays, indices);
    if (known && known->mesh) {
        mesh_drawer_.draw(*known->mesh);
        return true;
    }
    wanted_ = batcher_.attributes_for(primitive_of(mode));
    views_.supplied = arrays.supplied() & wanted_;

    bool is_direct =
        indices.count > most_streamed_indices && views_.supplied && batcher_.may_be_direct(views_.supplied);
    size_t widest_copied_step = 0;
    for (const int index : Bits(views_.supplied)) {
        const ClientArray& array = arrays.source_of(index);
        is_direct = is_direct && suits_driver(array.format, array.pointer);
        if (array.buffer && !array.buffer->is_new_and_small()) continue;
        widest_copied_step = std::max<size_t>(widest_copied_step, array.format.step());
    }
    for (const int index : Bits(known ? 0 : arrays.enabled)) {
        if (const BufferPointer& buffer = arrays.arrays[index].buffer) buffer->note_drawn();
    }

    const IndexRange range = known ? known->range : indices.range();
    if (!find_views(arrays, range.most)) return false;
    // A dense draw is copied as one block, but never across a page that the program may not have.
    const bool is_sparse =
        range.size() > 2 * size_t{indices.count} + 16 || indices.may_skip_a_page(range, widest_copied_step);
    if (is_direct && widest_copied_step == 0) {
        draw_from_buffers(mode, arrays, indices, range);
    } else if (is_direct && !is_sparse) {
        draw_from_copy(mode, indices, range);
    } else {
        stream(mode, indices, range, is_sparse);
    }
    return true;
}

bool ArrayDrawer::find_views(const VertexArrays& arrays, size_t last) {
    for (const int index : Bits(views_.supplied)) {
        const auto view = arrays.source_of(index).view(last);
        if (!view) return false;
        views_.of[index] = *view;
    }
    return true;
}

void ArrayDrawer::stream(GLenum mode, const Indices& indices, IndexRange range, bool is_sparse) {
    const state::AttributeValues& current = batcher_.state().current;
    const bool gathers = indices.data && (is_sparse || range.size() >= indices.count);
    if (indices.data) indices.widen(gathers ? 0 : range.least, order_);
    batcher_.begin(mode);
    if (gathers) {
        stream_vertices(batcher_.stream, wanted_, views_, current, order_.data(), 0, indices.count);
    } else {
        stream_vertices(batcher_.stream, wanted_, views_, current, nullptr, range.least, range.size());
    }
    return indices.data && !gathers ? batcher_.end(order_) : batcher_.end();
}

// Quads and polygons become a list of triangles, outlines a list of lines, and no index may restart a primitive.
// Any other draw is left as it is.
Indices ArrayDrawer::as_core_indices(GLenum& mode, const Indices& indices, IndexRange range) {
    if (batcher_.way() == Way::outlines) {
        if (indices.data) indices.widen(0, order_);
        const Primitives::Part part{std::exchange(mode, GL_LINES), indices.data ? 0 : indices.first, indices.count};
        const std::span edges = batcher_.edges_of({{&part, 1}, indices.data ? order_.data() : nullptr});
        return {static_cast<uint32_t>(edges.size()), reinterpret_cast<const std::byte*>(edges.data())};
    }
    if (is_core_mode(mode)) {
        const bool may_restart = indices.data && range.most == (indices.type == GL_UNSIGNED_BYTE ? 0xFF : 0xFFFF);
        if (!may_restart || device_.caps.optional_restart) return indices;
        indices.widen(0, order_);
        return {indices.count, reinterpret_cast<const std::byte*>(order_.data())};
    }
    if (listed_.size() < most_indices(indices.count)) listed_.resize(most_indices(indices.count));
    indices.widen(0, order_);
    const uint32_t* const end =
        write_indices(mode, indices.count, listed_.data(), [this](uint32_t i) { return order_[i]; });
    mode = GL_TRIANGLES;
    return {static_cast<uint32_t>(end - listed_.data()), reinterpret_cast<const std::byte*>(listed_.data())};
}

// A run of vertices needs none.
driver::IndexStream::Written ArrayDrawer::write_indices_once(const Indices& indices, GLint base) {
    if (!indices.data) return {0, indices.type, {indices.count, 0, base + static_cast<GLint>(indices.first)}};
    if (!index_ring_.fits(indices)) batcher_.flush("a full batch");
    return index_ring_.write(indices, base);
}

void ArrayDrawer::draw_from_buffers(GLenum mode, const VertexArrays& arrays, const Indices& given, IndexRange range) {
    const auto resident = [&](driver::BufferObject& buffer, driver::Holds holds, const ByteRange& needed) {
        return buffer.resident(device_, holds, needed, [this] { batcher_.flush("a change of buffer contents"); });
    };
    std::array<driver::AttributeFormat, attribute::count>& formats = buffer_formats_;
    for (const int index : Bits(views_.supplied)) {
        const ClientArray& array = arrays.source_of(index);
        const auto offset = reinterpret_cast<size_t>(array.pointer);
        const size_t step = array.format.step();
        const ByteRange read{offset + range.least * step, offset + range.most * step + array.format.element_bytes()};
        formats[index] = driver_format(array.format, resident(*array.buffer, driver::Holds::data, read), offset);
    }

    const Indices indices = as_core_indices(mode, given, range);
    const size_t offset = indices.data && arrays.elements ? given.data - arrays.elements->bytes().data() : 0;
    const bool is_resident =
        indices.data && indices.data == given.data && arrays.elements && offset % Indices::size_of(indices.type) == 0;
    const driver::IndexStream::Written written =
        is_resident ? driver::IndexStream::Written{resident(*arrays.elements, driver::Holds::indices,
                                                            {offset, offset + indices.bytes()}),
                                                   indices.type,
                                                   {indices.count, offset, 0}}
                    : write_indices_once(indices, 0);

    batcher_.add_run(
        mode, views_.supplied, written.run,
        [&](const render::Draw& pending) {
            for (const int index : Bits(views_.supplied)) {
                if (pending.source.formats[index] != formats[index]) return false;
            }
            return pending.index_buffer == written.buffer && pending.index_type == written.type;
        },
        [&](render::Draw& draw) {
            draw.index_buffer = written.buffer;
            draw.index_type = written.type;
            draw.source.whole = {};
            if (arrays.elements) batcher_.hold(arrays.elements);
            for (const int index : Bits(views_.supplied)) {
                draw.source.formats[index] = formats[index];
                batcher_.hold(arrays.source_of(index).buffer);
            }
        });
}

// Gives whether the arrays have the format of the chunk, and leaves their format there.
bool ArrayDrawer::find_records() {
    std::array<uint8_t, attribute::count> record_of{};
    record_count_ = 0;
    for (const int index : Bits(views_.supplied)) {
        const auto& [data, format] = views_.of[index];
        const Record own{data, format.step(), format.element_bytes()};
        int s = 0;
        for (; s < record_count_; ++s) {
            Record& record = records_[s];
            const auto from = reinterpret_cast<size_t>(record.data), own_from = reinterpret_cast<size_t>(data);
            const size_t width = std::max(from + record.width, own_from + own.width) - std::min(from, own_from);
            if (record.stride != own.stride || width > own.stride || (from - own_from) % 4 != 0) continue;
            record = {own_from < from ? data : record.data, own.stride, width};
            break;
        }
        if (s == record_count_) records_[record_count_++] = own;
        record_of[index] = s;
    }

    bool is_same = std::exchange(chunk_.supplied, views_.supplied) == views_.supplied;
    for (const int index : Bits(views_.supplied)) {
        const auto& [data, format] = views_.of[index];
        const driver::AttributeFormat now = driver_format(format, 0, data - records_[record_of[index]].data);
        is_same = is_same && chunk_.formats[index] == now && chunk_.record_of[index] == record_of[index];
        chunk_.formats[index] = now;
        chunk_.record_of[index] = record_of[index];
    }
    return is_same;
}

// A chunk starts as large as its first draw, and doubles for as long as the format stays.
void ArrayDrawer::start_chunk(size_t vertices, bool is_same_format) {
    size_t vertex_size = 0;
    for (int s = 0; s < record_count_; ++s) vertex_size += records_[s].stride;
    const size_t draw_size = checked_size(uint64_t{vertices} * vertex_size);
    const size_t wanted = is_same_format ? 2 * chunk_.vertex_capacity : 0;
    const size_t times = std::clamp<size_t>(wanted / vertices, 1, most_chunk_bytes / draw_size + 1);
    const size_t capacity = vertices * times;

    size_t size = 0;
    for (int s = 0; s < record_count_; ++s) {
        chunk_.record_offsets[s] = size;
        size += round_up(capacity * records_[s].stride);
    }
    chunk_.vertex_capacity = chunk_.vertices_used = 0;
    const size_t offset = ring_.reserve(size, 64);
    for (int s = 0; s < record_count_; ++s) chunk_.record_offsets[s] += offset;
    chunk_.lap = ring_.lap();
    chunk_.vertex_capacity = capacity;
}

void ArrayDrawer::draw_from_copy(GLenum mode, const Indices& given, IndexRange range) {
    const Indices indices = as_core_indices(mode, given, range);
    const size_t vertices = range.size();
    const bool is_same_format = find_records();
    if (!is_same_format || chunk_.lap != ring_.lap() || chunk_.vertices_used + vertices > chunk_.vertex_capacity) {
        batcher_.flush(is_same_format ? "a full batch" : "a change of array format");
        start_chunk(vertices, is_same_format);
    }

    for (int s = 0; s < record_count_; ++s) {
        const auto& [data, stride, width] = records_[s];
        ring_.write(chunk_.record_offsets[s] + chunk_.vertices_used * stride, data + range.least * stride,
                    (vertices - 1) * stride + width);
    }
    const driver::IndexStream::Written written =
        write_indices_once(indices, static_cast<GLint>(chunk_.vertices_used - range.least));
    chunk_.vertices_used += vertices;

    const auto format_of = [this](int index) {
        driver::AttributeFormat format = chunk_.formats[index];
        format.buffer = ring_.buffer();
        format.offset += chunk_.record_offsets[chunk_.record_of[index]];
        return format;
    };
    batcher_.add_run(
        mode, views_.supplied, written.run,
        [&](const render::Draw& pending) {
            const int any = *Bits(views_.supplied);
            return pending.source.formats[any] == format_of(any) && pending.index_buffer == written.buffer &&
                   pending.index_type == written.type;
        },
        [&](render::Draw& draw) {
            draw.index_buffer = written.buffer;
            draw.index_type = written.type;
            draw.source.whole = {};
            for (const int index : Bits(views_.supplied)) draw.source.formats[index] = format_of(index);
        });
}

}  // namespace brume::geometry
