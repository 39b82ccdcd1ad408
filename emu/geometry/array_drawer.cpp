#include "geometry/array_drawer.h"

namespace brume::geometry {

namespace {

using state::Bits;

// Below this, converting vertices costs less than the driver call that merging saves.
constexpr uint32_t most_streamed_indices = 48;

// Gaps up to this are copied along with the elements; beyond it the bytes between may well be someone else's.
constexpr size_t widest_strand = 256;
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
    return format.type != GL_DOUBLE && format.step() <= widest_strand && format.step() >= format.element_bytes() &&
           misalignment == 0;
}

render::AttributeFormat driver_format(const state::ArrayFormat& format, GLuint buffer, size_t offset) {
    return {
        buffer,           format.type, offset, static_cast<GLsizei>(format.step()), static_cast<uint8_t>(format.size),
        format.normalized};
}

}  // namespace

bool ArrayDrawer::draw(GLenum mode, const VertexArrays& arrays, const Indices& indices) {
    wanted_ = batcher_.attributes_for(primitive_of(mode));
    views_.supplied = arrays.supplied() & wanted_;

    bool is_direct = indices.count > most_streamed_indices && views_.supplied && !Batcher::needs_elements(wanted_);
    size_t widest_client_step = 0;
    for (const int index : Bits(views_.supplied)) {
        const ClientArray& array = arrays.source_of(index);
        is_direct = is_direct && suits_driver(array.format, array.pointer);
        if (!array.buffer) widest_client_step = std::max<size_t>(widest_client_step, array.format.step());
    }

    const IndexRange range = indices.range();
    if (!find_views(arrays, range.most)) return false;
    // A dense draw is copied as one block, but never across a page that the program may not have.
    const bool is_sparse =
        range.size() > 2 * size_t{indices.count} + 16 || indices.may_skip_a_page(range, widest_client_step);
    if (is_direct && widest_client_step == 0) {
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

// Quads and polygons become a list of triangles. Any other draw is left as it is.
Indices ArrayDrawer::as_core_indices(GLenum& mode, const Indices& indices) {
    if (is_core_mode(mode)) return indices;
    if (listed_.size() < most_indices(indices.count)) listed_.resize(most_indices(indices.count));
    indices.widen(0, order_);
    const uint32_t* const end =
        write_indices(mode, indices.count, listed_.data(), [this](uint32_t i) { return order_[i]; });
    mode = GL_TRIANGLES;
    return {static_cast<uint32_t>(end - listed_.data()), reinterpret_cast<const std::byte*>(listed_.data())};
}

void ArrayDrawer::draw_from_buffers(GLenum mode, const VertexArrays& arrays, const Indices& given, IndexRange range) {
    const render::Renderer& renderer = batcher_.renderer();
    const auto resident = [&](render::BufferObject& buffer, const ByteRange& needed) {
        return buffer.resident(renderer.driver(), renderer.slot(), needed,
                               [this] { batcher_.flush("a change of buffer contents"); });
    };
    std::array<render::AttributeFormat, attribute::count>& formats = buffer_formats_;
    for (const int index : Bits(views_.supplied)) {
        const ClientArray& array = arrays.source_of(index);
        const auto offset = reinterpret_cast<size_t>(array.pointer);
        const size_t step = array.format.step();
        const ByteRange read{offset + range.least * step, offset + range.most * step + array.format.element_bytes()};
        formats[index] = driver_format(array.format, resident(*array.buffer, read), offset);
    }

    const Indices indices = as_core_indices(mode, given);
    GLuint index_buffer = 0;
    size_t index_offset = indices.data && arrays.elements ? given.data - arrays.elements->bytes().data() : 0;
    if (indices.data && indices.data == given.data && arrays.elements &&
        index_offset % Indices::size_of(indices.type) == 0) {
        index_buffer = resident(*arrays.elements, {index_offset, index_offset + indices.bytes()});
    } else if (indices.data) {
        if (!ring_.fits(indices.bytes(), sizeof(uint32_t))) batcher_.flush("a full batch");
        index_offset = ring_.reserve(indices.bytes(), sizeof(uint32_t));
        ring_.write(index_offset, indices.data, indices.bytes());
        index_buffer = ring_.buffer();
    }

    batcher_.add_run(
        mode, views_.supplied, {indices.count, index_offset, static_cast<GLint>(indices.data ? 0 : indices.first)},
        [&](const render::Draw& pending) {
            for (const int index : Bits(views_.supplied)) {
                if (pending.source.formats[index] != formats[index]) return false;
            }
            return pending.index_buffer == index_buffer && pending.index_type == indices.type;
        },
        [&](render::Draw& draw) {
            draw.index_buffer = index_buffer;
            draw.index_type = indices.type;
            if (arrays.elements) batcher_.hold(arrays.elements);
            for (const int index : Bits(views_.supplied)) {
                draw.source.formats[index] = formats[index];
                batcher_.hold(arrays.source_of(index).buffer);
            }
        });
}

// Gives whether the arrays have the format of the chunk, and leaves their format there.
bool ArrayDrawer::find_strands() {
    std::array<uint8_t, attribute::count> strand_of{};
    strand_count_ = 0;
    for (const int index : Bits(views_.supplied)) {
        const auto& [data, format] = views_.of[index];
        const Strand own{data, format.step(), format.element_bytes()};
        int s = 0;
        for (; s < strand_count_; ++s) {
            Strand& strand = strands_[s];
            const auto from = reinterpret_cast<size_t>(strand.data), own_from = reinterpret_cast<size_t>(data);
            const size_t width = std::max(from + strand.width, own_from + own.width) - std::min(from, own_from);
            if (strand.stride != own.stride || width > own.stride || (from - own_from) % 4 != 0) continue;
            strand = {own_from < from ? data : strand.data, own.stride, width};
            break;
        }
        if (s == strand_count_) strands_[strand_count_++] = own;
        strand_of[index] = s;
    }

    bool is_same = std::exchange(chunk_.supplied, views_.supplied) == views_.supplied;
    for (const int index : Bits(views_.supplied)) {
        const auto& [data, format] = views_.of[index];
        const render::AttributeFormat now = driver_format(format, 0, data - strands_[strand_of[index]].data);
        is_same = is_same && chunk_.formats[index] == now && chunk_.strand_of[index] == strand_of[index];
        chunk_.formats[index] = now;
        chunk_.strand_of[index] = strand_of[index];
    }
    return is_same;
}

// A chunk starts as large as its first draw, and doubles for as long as the format stays.
void ArrayDrawer::start_chunk(size_t vertices, size_t index_bytes, bool is_same_format) {
    size_t vertex_size = 0;
    for (int s = 0; s < strand_count_; ++s) vertex_size += strands_[s].stride;
    const size_t wanted = is_same_format ? 2 * chunk_.vertex_capacity : 0;
    const size_t times =
        std::clamp<size_t>(wanted / vertices, 1, most_chunk_bytes / (vertices * vertex_size + index_bytes) + 1);
    const size_t capacity = vertices * times;

    size_t size = 0;
    for (int s = 0; s < strand_count_; ++s) {
        chunk_.strand_offsets[s] = size;
        size += round_up(capacity * strands_[s].stride);
    }
    chunk_.vertex_capacity = chunk_.vertices_used = 0;
    const size_t index_size = round_up(index_bytes) * times;
    const size_t offset = ring_.reserve(size + index_size, 64);
    for (int s = 0; s < strand_count_; ++s) chunk_.strand_offsets[s] += offset;
    chunk_.lap = ring_.lap();
    chunk_.vertex_capacity = capacity;
    chunk_.index_offset = offset + size;
    chunk_.index_end = chunk_.index_offset + index_size;
}

void ArrayDrawer::draw_from_copy(GLenum mode, const Indices& given, IndexRange range) {
    const Indices indices = as_core_indices(mode, given);
    const size_t vertices = range.size();
    const size_t index_bytes = indices.data ? indices.bytes() : 0;
    const bool is_same_format = find_strands();
    if (!is_same_format || chunk_.lap != ring_.lap() || chunk_.vertices_used + vertices > chunk_.vertex_capacity ||
        chunk_.index_offset + index_bytes > chunk_.index_end) {
        batcher_.flush(is_same_format ? "a full batch" : "a change of array format");
        start_chunk(vertices, index_bytes, is_same_format);
    }

    for (int s = 0; s < strand_count_; ++s) {
        const auto& [data, stride, width] = strands_[s];
        ring_.write(chunk_.strand_offsets[s] + chunk_.vertices_used * stride, data + range.least * stride,
                    (vertices - 1) * stride + width);
    }
    if (indices.data) ring_.write(chunk_.index_offset, indices.data, index_bytes);
    const size_t first_vertex = chunk_.vertices_used - (indices.data ? range.least : 0);
    const render::Run run{indices.count, chunk_.index_offset, static_cast<GLint>(first_vertex)};
    chunk_.vertices_used += vertices;
    chunk_.index_offset += round_up(index_bytes);

    const auto format_of = [this](int index) {
        render::AttributeFormat format = chunk_.formats[index];
        format.buffer = ring_.buffer();
        format.offset += chunk_.strand_offsets[chunk_.strand_of[index]];
        return format;
    };
    const GLuint index_buffer = indices.data ? ring_.buffer() : 0;
    batcher_.add_run(
        mode, views_.supplied, run,
        [&](const render::Draw& pending) {
            const int any = *Bits(views_.supplied);
            return pending.source.formats[any] == format_of(any) && pending.index_buffer == index_buffer &&
                   pending.index_type == indices.type;
        },
        [&](render::Draw& draw) {
            draw.index_buffer = index_buffer;
            draw.index_type = indices.type;
            for (const int index : Bits(views_.supplied)) draw.source.formats[index] = format_of(index);
        });
}

}  // namespace brume::geometry
