#pragma once

#include <span>
#include <vector>

#include "base/params.h"
#include "state/vertex_processing.h"

namespace brume::geometry {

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

    void add_primitive(GLenum mode, const state::VertexProcessor& processor,
                       std::span<const state::ProcessedVertex> vertices, const std::vector<bool>& edge_flags);
    void add_raster_hit(const state::RasterPosition& raster);

    // For GL_BITMAP_TOKEN, GL_DRAW_PIXEL_TOKEN and GL_COPY_PIXEL_TOKEN.
    void add_pixels(GLenum token);
    void add_marker(float value);

private:
    struct Corner {
        state::ProcessedVertex vertex;
        bool starts_edge = true;
    };

    void add_point(const state::VertexProcessor& processor, const state::ProcessedVertex& vertex);
    void add_line(const state::VertexProcessor& processor, state::ProcessedVertex from, state::ProcessedVertex to,
                  bool resets);
    void add_polygon(const state::VertexProcessor& processor, std::vector<Corner> corners, bool resets);
    void add_token(GLenum token);
    void add_vertex(const state::ProcessedVertex& vertex, bool is_back = false);
    void add_vertex(const Vec4& window, const Vec4& color, const Vec4& texcoord);

    const state::State& state_;
    GLenum mode_ = GL_RENDER;
    GLint hit_count_ = 0;
    bool has_hit_ = false;
    float least_depth_ = 1, most_depth_ = 0;
};

}  // namespace brume::geometry
