#include "geometry/mesh_builder.h"

#include <string_view>

namespace brume::geometry {

namespace {

using Call = MeshBuilder::Call;
using state::bit;
using state::Bits;

constexpr AttributeMask position_bit = bit(attribute::position);

// With fewer changes than this, a row of the batch's table for each costs less than a batch of their own.
constexpr size_t least_painted_changes = 32, most_vertices_for_a_change = 32;

bool sets(const Call& call, uint32_t index) {
    return call.kind == Call::attribute && call.which == index;
}

class Compiler {
public:
    explicit Compiler(const std::optional<Vec4>& color = {}) {
        if (!color) return;
        values_[attribute::color] = *color;
        known_ = bit(attribute::color);
    }

    std::vector<MeshBuilder::Piece> compile(std::span<const Call> calls) {
        while (!calls.empty()) {
            const Call& call = calls.front();
            AttributeMask supplied = 0;
            size_t taken = 1;
            if (call.kind == Call::attribute && call.which != attribute::position) {
                set(call);
            } else if (const size_t length = is_open_ ? 0 : whole_primitive(calls, supplied)) {
                add_primitive(calls.first(taken = length), supplied);
            } else {
                settle();
                loose_calls().push_back(call);
                if (call.kind == Call::begin || call.kind == Call::end) {
                    is_open_ = call.kind == Call::begin && is_draw_mode(call.which);
                }
            }
            calls = calls.subspan(taken);
        }
        settle();
        return std::move(pieces_);
    }

private:
    void set(const Call& call) {
        values_[call.which] = call.value;
        known_ |= bit(static_cast<int>(call.which));
        unsettled_ |= bit(static_cast<int>(call.which));
    }

    // The number of calls in the primitive that `calls` starts with; zero if it cannot go into a mesh.
    size_t whole_primitive(std::span<const Call> calls, AttributeMask& supplied) const {
        if (calls[0].kind != Call::begin || !is_draw_mode(calls[0].which)) return 0;
        AttributeMask known = known_ | position_bit;
        for (size_t i = 1; i < calls.size() && !one_of(calls[i].kind, Call::begin, Call::material); ++i) {
            if (calls[i].kind == Call::end) {
                supplied = supplied ? supplied : known;
                return i + 1;
            }
            known |= bit(static_cast<int>(calls[i].which));
            if (calls[i].which != attribute::position) continue;
            if (supplied && supplied != known) return 0;
            supplied = known;
        }
        return 0;
    }

    void add_primitive(std::span<const Call> calls, AttributeMask supplied) {
        const GLenum mode = calls[0].which;
        if (mesh_ && (mesh_->supplied != supplied || mesh_->primitive != primitive_of(mode))) settle();
        if (!mesh_) {
            mesh_ = std::make_shared<Mesh>();
            mesh_->primitive = primitive_of(mode);
            mesh_->supplied = supplied;
        }
        const auto first = static_cast<uint32_t>(mesh_->order.size());
        for (const Call& call : calls.subspan(1, calls.size() - 2)) {
            set(call);
            if (call.which == attribute::position) mesh_->order.push_back(add_vertex());
        }
        const auto count = static_cast<uint32_t>(mesh_->order.size() - first);
        mesh_->parts.push_back({mode, first, count});

        std::vector<uint32_t>& indices = mesh_->indices;
        const size_t used = indices.size();
        indices.resize(used + most_indices(count));
        const uint32_t* const end =
            write_indices(mode, count, &indices[used], [&](uint32_t i) { return mesh_->order[first + i]; });
        indices.resize(end - indices.data());
        mesh_->index_count = indices.size();
    }

    // Gives the index of a vertex with the present values: that of a recent equal one, or of a new one. Only a recent
    // one is worth finding, because only that is still in the driver's cache of transformed vertices.
    uint32_t add_vertex() {
        std::vector<Vec4>& rows = mesh_->rows;
        const uint32_t fresh = mesh_->vertex_count;
        const size_t width = mesh_->rows_per_vertex();
        for (const int index : Bits(mesh_->supplied)) rows.push_back(values_[index]);
        const auto bytes = [&](uint32_t vertex) {
            return std::string_view(reinterpret_cast<const char*>(&rows[vertex * width]), width * sizeof(Vec4));
        };
        uint32_t& recent = recent_[std::hash<std::string_view>()(bytes(fresh)) % recent_.size()];
        if (recent >= fresh || bytes(recent) != bytes(fresh)) return recent = mesh_->vertex_count++;
        rows.resize(rows.size() - width);
        return recent;
    }

    // Closes the mesh, and sees to it that the values set so far become current.
    void settle() {
        for (const int index : Bits(std::exchange(unsettled_, 0) & ~position_bit)) {
            if (mesh_) {
                mesh_->final_values.emplace_back(index, values_[index]);
            } else {
                loose_calls().push_back({values_[index], Call::attribute, static_cast<uint32_t>(index)});
            }
        }
        if (!mesh_) return;
        mesh_->rows.shrink_to_fit();
        mesh_->bounds =
            Bounds::of({mesh_->rows.data(), static_cast<size_t>(mesh_->rows_per_vertex())}, mesh_->vertex_count);
        mesh_->indices.shrink_to_fit();
        pieces_.emplace_back(std::exchange(mesh_, nullptr));
    }

    std::vector<Call>& loose_calls() {
        if (pieces_.empty() || !std::holds_alternative<std::vector<Call>>(pieces_.back())) {
            pieces_.emplace_back(std::vector<Call>());
        }
        return std::get<std::vector<Call>>(pieces_.back());
    }

    std::vector<MeshBuilder::Piece> pieces_;
    std::shared_ptr<Mesh> mesh_;
    state::AttributeValues values_;
    std::array<uint32_t, 1024> recent_{};  // by hash
    bool is_open_ = false;                 // a loose glBegin has had no glEnd yet
    AttributeMask known_ = 0, unsettled_ = 0;
};

}  // namespace

std::shared_ptr<const Mesh> mesh_of(GLenum mode, const ArrayViews& views, std::span<const uint32_t> order) {
    MeshBuilder builder;
    const auto add = [&](int index, uint32_t element) {
        builder.add({views.of[index].at(element), Call::attribute, static_cast<uint32_t>(index)});
    };
    builder.add({{}, Call::begin, mode});
    for (const uint32_t element : order) {
        for (const int index : Bits(views.supplied & ~position_bit)) add(index, element);
        add(attribute::position, element);
    }
    builder.add({{}, Call::end});
    return std::get<0>(builder.take().front());
}

std::vector<MeshBuilder::Piece> MeshBuilder::take() {
    if (calls_.empty()) return {};
    Compiler compiler(color_);
    const auto last =
        std::find_if(calls_.rbegin(), calls_.rend(), [](const Call& call) { return sets(call, attribute::color); });
    if (last != calls_.rend()) color_ = last->value;
    return compiler.compile(std::exchange(calls_, {}));
}

std::optional<MeshBuilder::Painted> MeshBuilder::painted() const {
    const size_t changes = std::ranges::count(calls_, Call::material, &Call::kind);
    if (changes < least_painted_changes) return {};
    Painted painted{};
    std::vector<Call> calls;
    size_t vertices = 0;
    for (const Call& call : calls_) {
        if (call.kind == Call::material) {
            if (painted.colors ? painted.colors != call.which : vertices > 0) return {};
            painted.colors = call.which;
            painted.last_material = call.value;
            calls.push_back({call.value, Call::attribute, attribute::color});
        } else if (sets(call, attribute::color)) {
            painted.last_color = call.value;
        } else {
            vertices += sets(call, attribute::position);
            calls.push_back(call);
        }
    }
    if (vertices > changes * most_vertices_for_a_change) return {};
    for (Piece& piece : Compiler().compile(calls)) {
        auto* const mesh = std::get_if<0>(&piece);
        if (!mesh) return {};
        painted.meshes.push_back(std::move(*mesh));
    }
    return painted;
}

}  // namespace brume::geometry
