#pragma once

// The uniform blocks of shaders/, and the tables from which each draw of a batch takes its row.

#include <vector>

#include "render/program_key.h"

namespace brume::render {

enum BlockBinding {
    transforms_block,
    fogs_block,
    materials_block,
    lights_block,
    units_block,
    raster_block,
    palette_block,
    vertices_block
};
constexpr auto block_names =
    std::to_array<const char*>({"BrumeTransforms", "BrumeFogs", "BrumeMaterials", "BrumeLights", "BrumeUnits",
                                "BrumeRaster", "BrumePalette", "BrumeVertices"});
static_assert(block_names.size() == driver::block_bindings);

struct TransformRow {
    state::Mat4 modelview_projection, modelview;
    std::array<Vec4, 3> normal;
    Vec4 unused;  // the shader reads three mat4
};

struct FogRow {
    FogRow() = default;
    explicit FogRow(const state::State& state);

    fog::Mode mode() const { return static_cast<fog::Mode>(static_cast<int>(color_and_mode.w)); }
    bool operator==(const FogRow&) const = default;

    Vec4 color_and_mode;  // in colour-index mode the index stands for the colour
    Vec4 curve;
};

template <class Row>
class Table {
public:
    // A vertex names its row in one byte.
    explicit Table(size_t block_size) : rows_(std::min<size_t>(block_size / sizeof(Row), 256)) {}

    int capacity() const { return static_cast<int>(rows_.size()); }
    int size() const { return size_; }
    int room() const { return capacity() - size_; }
    const Row* data() const { return rows_.data(); }

    // A new last row; or the only one, if no draw has used the table yet.
    Row& add(bool keep_others) {
        is_uploaded = false;
        is_announced = false;
        size_ = keep_others ? size_ + 1 : 1;
        return rows_[size_ - 1];
    }

    // Until there are `count` rows.
    void repeat_last(int count) {
        for (; size_ < count; ++size_) rows_[size_] = rows_[size_ - 1];
        is_uploaded &= size_ == 1;
    }

    // After a batch: the last row is still the current state.
    void keep_last() {
        if (size_ == 1) return;
        const Row last = rows_[size_ - 1];
        add(false) = last;
    }

    bool is_uploaded = false;
    bool is_announced = false;  // a program's own shaders have heard of the last row

private:
    std::vector<Row> rows_;
    int size_ = 1;
};

struct DrawTables {
    explicit DrawTables(size_t block_size)
        : transforms(block_size),
          fogs(block_size),
          materials(block_size),
          vertex_rows(static_cast<int>(block_size / sizeof(Vec4))) {}

    Table<TransformRow> transforms;
    Table<FogRow> fogs;
    Table<state::Materials> materials;
    int vertex_rows;  // that a block of vertices holds
};

struct LightsBlock {
    struct Light {
        Vec4 ambient, diffuse, specular, position, spot, attenuation;
    };

    explicit LightsBlock(const state::State& state);

    Vec4 scene_ambient;
    std::array<Light, state::max_lights> lights;
};

struct UnitsBlock {
    struct Unit {
        state::Mat4 matrix;
        std::array<Vec4, 4> planes;
    };

    explicit UnitsBlock(const state::State& state);

    std::array<Unit, state::max_texture_units> units;
};

struct RasterBlock {
    RasterBlock(const state::State& state, const driver::DrawTarget& target, bool clip_position);

    std::array<Vec4, state::max_clip_planes> clip_planes;
    Vec4 viewport, point_size, point_attenuation;
    float outline_slope, outline_constant;
    float line_width;
    float line_stipple_factor;
    int32_t line_stipple_pattern;
    alignas(16) state::PolygonStipple polygon_stipple;
};

}  // namespace brume::render
