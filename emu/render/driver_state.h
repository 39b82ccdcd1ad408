#pragma once

#include <optional>

#include "render/program_key.h"

namespace brume::render {

// The state that the driver applies by itself. Remembers what it last set, and sends only differences.
class DriverState {
public:
    explicit DriverState(Driver& gl) : gl_(gl) {}

    // What differs from draw to draw although the program's state does not.
    struct Shape {
        bool is_pixels = false;
        bool is_filled_polygon = true;
        bool is_thin_line = true;
        uint8_t faces = front_faces | back_faces;
        uint8_t clip_planes = 0;

        bool operator==(const Shape&) const = default;
    };

    void mark_changed() { shape_.reset(); }
    void apply(const state::State& state, const Shape& shape) {
        if (shape_ != shape) apply_changes(state, shape);
    }
    // For a clear, which minds no shape.
    void apply(const state::State& state) { apply(state, shape_.value_or(Shape{})); }

    void forget();

    // A pixel rectangle may lie anywhere, so it is drawn through a square viewport of this size: a power of two, to
    // keep its corners exact.
    int pixel_viewport_size() const;

private:
    struct Values {
        uint32_t switches = 0;
        state::Viewport viewport;
        state::Box scissor;
        state::Blend blend;
        state::DepthTest depth;
        std::array<state::StencilFace, 2> stencil;
        state::ColorWrites writes;
        state::SampleCoverage coverage;
        GLenum cull_face = 0, front_face = 0, sprite_origin = 0;
        std::array<float, 2> offset{};
    };

    Values wanted(const state::State& state, const Shape& shape) const;
    void apply_changes(const state::State& state, const Shape& shape);
    void apply_constants();

    Driver& gl_;
    std::optional<Shape> shape_;
    std::optional<Values> applied_;
};

}  // namespace brume::render
