#pragma once

#include <span>
#include <vector>

#include "base/params.h"
#include "geometry/elements.h"
#include "state/vertex_processing.h"

namespace brume::geometry {

// The box around some positions.
struct Bounds {
    Vec4 least, most;
    bool is_known = false;  // every position is finite, with a w of 1

    static Bounds of(Column positions, uint32_t count);
};

// Selection and feedback: primitives are transformed and clipped on the CPU, and written to the program's buffer.
class Feedback {
public:
    explicit Feedback(const state::State& state) : state_(state) {}

    // The program's buffer. Counts what does not fit, too.
    template <class T>
    struct Output {
        T* data = nullptr;
        size_t size = 0, used = 0;
        bool is_set = false;

        void add(T value) {
            if (used < size) data[used] = value;
            ++used;
        }
    };

    Output<GLuint> hits;
    Output<GLfloat> tokens;
    GLenum token_type = GL_2D;
    std::vector<GLuint> names;

    GLenum mode() const { return mode_; }
    bool is_active() const { return mode_ != GL_RENDER; }

    // Gives what glRenderMode returns.
    GLint switch_mode(GLenum mode);

    // Call it before `names` changes.
    void close_hit();

    // Whether a vertex is written with more than its place, and what it must bring under fixed function.
    bool has_colors() const { return mode_ == GL_FEEDBACK && token_type >= GL_3D_COLOR; }
    state::AttributeMask attributes() const;

    // Whether fixed function would clip away all that lies within the bounds.
    bool misses(const Bounds& bounds);

    // The vertices of the next elements come one by one, or as positions alone. That gives false if all are outside
    // one plane.
    void clear_vertices() { vertex_count_ = 0; }
    void take_vertex(const state::ProcessedVertex& vertex);
    bool take_positions(Column positions, uint32_t count);
    void add_elements(Primitive primitive, std::span<const Element> elements);

    void add_raster_hit(const state::RasterPosition& raster);

    // For GL_BITMAP_TOKEN, GL_DRAW_PIXEL_TOKEN and GL_COPY_PIXEL_TOKEN.
    void add_pixels(GLenum token);
    void add_marker(float value);

private:
    struct Vertex {
        Vec4 eye, clip;
        std::array<Vec4, 2> colors;
        Vec4 texcoord;
        uint32_t outside = 0;  // the planes
        bool starts_edge = true;

        Vertex toward(const Vertex& other, float share) const;
    };

    bool has_outlines() const { return state_.polygon.modes != std::array<GLenum, 2>{GL_FILL, GL_FILL}; }
    void add_line(uint32_t planes, bool resets);
    void clip_polygon(uint32_t planes);
    void add_polygon(bool is_back, bool resets);
    void add_token(GLenum token);
    void add_vertex(const Vertex& vertex, bool is_back = false);
    void add_vertex(const Vec4& window, const Vec4& color, const Vec4& texcoord);

    const state::State& state_;
    GLenum mode_ = GL_RENDER;
    GLint hit_count_ = 0;
    bool has_hit_ = false;
    float least_depth_ = 1, most_depth_ = 0;
    std::vector<Vertex> vertices_;
    size_t vertex_count_ = 0;
    std::vector<Vertex> corners_, kept_;  // of the element at hand
};

}  // namespace brume::geometry
