#pragma once

#include "driver/images/images.h"
#include "driver/images/stencil_writer.h"
#include "geometry/batcher.h"
#include "geometry/images/bitmap_atlas.h"

namespace brume::geometry {

// Pixel rectangles, to and from the framebuffer. The arguments have been checked, and the raster position is valid.
class PixelDrawer {
public:
    PixelDrawer(Batcher& batcher, driver::Images& images);

    state::PixelTransfer transfer;

    void draw_bitmap(const state::ImageView& bitmap, float x_origin, float y_origin);
    void draw(const state::ImageView& pixels);
    void copy(const state::Region& source, state::PixelKind kind);
    void read(state::Offset from, const state::ImageTarget& pixels);

    void release();

private:
    state::Extent drawable_area() const;
    state::PixelPlacement raster_placement() const;
    void add_rectangle(Primitive kind, GLuint texture, state::Region texels, const state::PixelPlacement& placement);
    void draw_from_sheet(const state::ImageView& pixels, const state::PixelPlacement& placement);
    void draw_tiles(const state::ImageView& pixels, const state::PixelPlacement& placement, bool is_bitmap);
    void draw_tile(const state::ImageView& pixels, const state::PixelPlacement& placement);
    void read_raw(state::Offset from, const state::ImageTarget& pixels, const state::PixelTransfer* applied);
    state::Image read_indices(const state::Region& source);

    Batcher& batcher_;
    driver::Images& images_;

    BitmapAtlas atlas_;
    driver::ScratchTexture source_;
    driver::StencilWriter stencil_writer_;

    // Small rectangles that follow each other share a texture, and so a draw.
    driver::ScratchTexture sheet_;
    Shelves sheet_room_;
    uint64_t batches_before_sheet_ = 0;
};

}  // namespace brume::geometry
