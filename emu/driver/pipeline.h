#pragma once

#include <optional>
#include <vector>

#include "driver/caps.h"
#include "state/state.h"

namespace brume::driver {

constexpr uint8_t front_faces = 1, back_faces = 2;

// What differs from draw to draw although the program's state does not.
struct Shape {
    bool is_pixels = false;
    bool is_filled_polygon = true;
    bool is_thin_line = true;
    uint8_t faces = front_faces | back_faces;
    uint8_t clip_distances = 0;

    bool operator==(const Shape&) const = default;
};

// The state that the driver applies by itself. Remembers what it last set, and sends only differences.
class Pipeline {
public:
    explicit Pipeline(Gl& gl) : gl_(gl) {}

    void mark_changed() { shape_.reset(); }
    void mark_switched() { is_switched_ = true; }
    void apply(const state::State& state, const Shape& shape) {
        if (shape_ != shape || is_switched_) apply_changes(state, shape);
    }
    // For a clear or a blit, which minds no shape.
    void apply(const state::State& state) { apply(state, shape_.value_or(Shape{})); }

    void forget();

    // Sets what brume never changes.
    void apply_constants() const;

    // As last applied; none while the test is off.
    std::optional<state::Box> scissor_box() const;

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

    uint32_t wanted_switches(const state::State& state, const Shape& shape) const;
    Values wanted(const state::State& state, const Shape& shape) const;
    void apply_changes(const state::State& state, const Shape& shape);
    void apply_switches(uint32_t wanted) const;

    Gl& gl_;
    std::optional<Shape> shape_;
    bool is_switched_ = false;
    std::optional<Values> applied_;
};

// Whether a draw has both faces, with another stencil reference or mask for each.
bool has_separate_stencil_masks(const state::State& state, const Shape& shape);

// All that brume gives to this driver's glEnable or glDisable.
std::vector<GLenum> driver_switches(const Gl& gl);

}  // namespace brume::driver
