#include "driver/host_state.h"

#include <optional>
#include <utility>

#include "driver/host_values.h"
#include "driver/images/formats.h"
#include "driver/program.h"
#include "state/images/texture_target.h"

namespace brume::driver {
namespace host {

class Textures {
public:
    explicit Textures(const Gl& gl) : active_(gl.integer(GL_ACTIVE_TEXTURE)), units_(gl.info.spare_unit() + 1) {
        for (GLuint u = 0; u < units_.size(); ++u) units_[u] = read_unit(gl, u);
    }

    // Brume uses few units in a frame, and a query costs a driver less than a binding does.
    void restore(const Gl& gl) const {
        for (GLuint u = 0; u < units_.size(); ++u) {
            const Unit now = read_unit(gl, u);
            for (size_t t = 0; t < now.textures.size(); ++t) {
                const GLint texture = units_[u].textures[t];
                if (texture != now.textures[t]) gl.BindTexture(state::target_traits[t].name, texture);
            }
            if (units_[u].sampler != now.sampler) gl.BindSampler(u, units_[u].sampler);
        }
        gl.ActiveTexture(active_);
    }

    // A sampler object would override the parameters of brume's textures.
    void unbind_samplers(const Gl& gl) const {
        for (GLuint u = 0; u < units_.size(); ++u) {
            if (units_[u].sampler != 0) gl.BindSampler(u, 0);
        }
    }

private:
    struct Unit {
        std::array<GLint, state::texture_target_count> textures;
        GLint sampler;
    };

    static Unit read_unit(const Gl& gl, GLuint number) {
        gl.ActiveTexture(GL_TEXTURE0 + number);
        Unit unit{.sampler = gl.integer(GL_SAMPLER_BINDING)};
        for (size_t t = 0; t < unit.textures.size(); ++t) {
            const auto target = static_cast<state::TextureTarget>(t);
            if (driver_target(target, gl.caps) == target) unit.textures[t] = gl.integer(traits(target).binding);
        }
        return unit;
    }

    GLint active_;
    std::vector<Unit> units_;
};

class Buffers {
public:
    explicit Buffers(const Gl& gl) : feedback_(read_range(gl, feedback_target, 0)) {
        for (size_t i = 0; i < targets.size(); ++i) names_[i] = gl.integer(targets[i].binding);
        for (GLuint i = 0; i < blocks_.size(); ++i) blocks_[i] = read_range(gl, uniform_target, i);
    }

    void restore(const Gl& gl) const {
        for (GLuint i = 0; i < blocks_.size(); ++i) bind_range(gl, GL_UNIFORM_BUFFER, i, blocks_[i]);
        bind_range(gl, GL_TRANSFORM_FEEDBACK_BUFFER, 0, feedback_);
        for (size_t i = 0; i < targets.size(); ++i) gl.BindBuffer(targets[i].name, names_[i]);
    }

    static void reset(const Gl& gl) {
        for (const Target& target : targets) gl.BindBuffer(target.name, 0);
    }

private:
    struct Target {
        GLenum name, binding, start, size;
    };
    struct Range {
        GLint buffer;
        GLint64 start, size;
    };

    static constexpr Target uniform_target{GL_UNIFORM_BUFFER, GL_UNIFORM_BUFFER_BINDING, GL_UNIFORM_BUFFER_START,
                                           GL_UNIFORM_BUFFER_SIZE};
    static constexpr Target feedback_target{GL_TRANSFORM_FEEDBACK_BUFFER, GL_TRANSFORM_FEEDBACK_BUFFER_BINDING,
                                            GL_TRANSFORM_FEEDBACK_BUFFER_START, GL_TRANSFORM_FEEDBACK_BUFFER_SIZE};
    static constexpr auto targets = std::to_array<Target>({{GL_ARRAY_BUFFER, GL_ARRAY_BUFFER_BINDING},
                                                           {GL_COPY_READ_BUFFER, GL_COPY_READ_BUFFER},
                                                           {GL_COPY_WRITE_BUFFER, GL_COPY_WRITE_BUFFER},
                                                           {GL_PIXEL_PACK_BUFFER, GL_PIXEL_PACK_BUFFER_BINDING},
                                                           {GL_PIXEL_UNPACK_BUFFER, GL_PIXEL_UNPACK_BUFFER_BINDING},
                                                           uniform_target,
                                                           feedback_target});

    static Range read_range(const Gl& gl, const Target& target, GLuint index) {
        Range range{};
        gl.GetIntegeri_v(target.binding, index, &range.buffer);
        gl.GetInteger64i_v(target.start, index, &range.start);
        gl.GetInteger64i_v(target.size, index, &range.size);
        return range;
    }

    static void bind_range(const Gl& gl, GLenum target, GLuint index, const Range& range) {
        if (range.buffer == 0 || range.size == 0) return gl.BindBufferBase(target, index, range.buffer);
        gl.BindBufferRange(target, index, range.buffer, range.start, range.size);
    }

    std::array<GLint, targets.size()> names_{};
    std::array<Range, block_bindings> blocks_{};
    Range feedback_;
};

class Bindings {
public:
    explicit Bindings(const Gl& gl)
        : program_(gl.integer(GL_CURRENT_PROGRAM)),
          vertex_array_(gl.integer(GL_VERTEX_ARRAY_BINDING)),
          draw_framebuffer_(gl.integer(GL_DRAW_FRAMEBUFFER_BINDING)),
          read_framebuffer_(gl.integer(GL_READ_FRAMEBUFFER_BINDING)),
          renderbuffer_(gl.integer(GL_RENDERBUFFER_BINDING)) {
        // A compatibility profile has no current value for the first attribute.
        first_attribute_ = !gl.info.is_embedded && !(gl.integer(GL_CONTEXT_PROFILE_MASK) & GL_CONTEXT_CORE_PROFILE_BIT);
        // A strict driver answers only while a vertex array is bound.
        GLuint spare = 0;
        if (vertex_array_ == 0) {
            gl.GenVertexArrays(1, &spare);
            gl.BindVertexArray(spare);
        }
        for (GLuint i = first_attribute_; i < attributes_.size(); ++i) {
            gl.GetVertexAttribfv(i, GL_CURRENT_VERTEX_ATTRIB, attributes_[i].data());
        }
        if (spare != 0) gl.DeleteVertexArrays(1, &spare);
    }

    void restore(const Gl& gl) const {
        // A program that the host deleted while it was in use went when brume took another.
        gl.UseProgram(gl.IsProgram(program_) ? program_ : 0);
        gl.BindVertexArray(vertex_array_);
        gl.BindFramebuffer(GL_DRAW_FRAMEBUFFER, draw_framebuffer_);
        gl.BindFramebuffer(GL_READ_FRAMEBUFFER, read_framebuffer_);
        gl.BindRenderbuffer(GL_RENDERBUFFER, renderbuffer_);
        for (GLuint i = first_attribute_; i < attributes_.size(); ++i) gl.VertexAttrib4fv(i, attributes_[i].data());
    }

private:
    GLint program_, vertex_array_, draw_framebuffer_, read_framebuffer_, renderbuffer_;
    GLuint first_attribute_;
    std::array<std::array<GLfloat, 4>, state::max_generic_attributes> attributes_{};
};

// The choice among the driver's own front and back buffers. It needs framebuffer 0 bound.
class WindowBuffers {
public:
    explicit WindowBuffers(const Gl& gl) : read_(gl.integer(GL_READ_BUFFER)) {
        for (GLuint i = 0; i < draw_.size(); ++i) draw_[i] = gl.integer(GL_DRAW_BUFFER0 + i);
    }

    // Sets the driver's choice to this one, which becomes what the driver had.
    void exchange(const Gl& gl) {
        const WindowBuffers found(gl);
        if (read_ != found.read_) gl.ReadBuffer(read_);
        if (draw_ != found.draw_ && draw_ == Names{draw_[0]}) {
            gl.set_draw_buffer(draw_[0]);
        } else if (draw_ != found.draw_) {
            gl.DrawBuffers(draw_.size(), draw_.data());
        }
        *this = found;
    }

private:
    using Names = std::array<GLenum, 4>;  // left and right, front and back

    GLenum read_;
    Names draw_{};
};

// Each side hears only of its own errors.
struct DebugOutput {
    bool enabled = false;
    bool synchronous = false;
    void* callback = nullptr;
    void* user = nullptr;

    void exchange(const Gl& gl) {
        if (!gl.KHR_debug) return;
        DebugOutput found{gl.IsEnabled(GL_DEBUG_OUTPUT) != 0, gl.IsEnabled(GL_DEBUG_OUTPUT_SYNCHRONOUS) != 0};
        gl.GetPointerv(GL_DEBUG_CALLBACK_FUNCTION, &found.callback);
        gl.GetPointerv(GL_DEBUG_CALLBACK_USER_PARAM, &found.user);
        if (enabled != found.enabled) gl.set_enabled(GL_DEBUG_OUTPUT, enabled);
        if (synchronous != found.synchronous) gl.set_enabled(GL_DEBUG_OUTPUT_SYNCHRONOUS, synchronous);
        if (callback != found.callback || user != found.user) {
            gl.DebugMessageCallback(reinterpret_cast<GLDEBUGPROC>(callback), user);
        }
        *this = found;
    }
};

// Brume reads the driver's error flag to learn that memory ran out, which would swallow an error of the host's.
class PendingError {
public:
    explicit PendingError(const Gl& gl) : code_(gl.GetError()) {}

    // There is no setter, so make a mistake of the same kind, unheard.
    void restore(const Gl& gl) const {
        gl.GetError();
        if (code_ == GL_NO_ERROR) return;
        const bool is_heard = gl.KHR_debug && gl.IsEnabled(GL_DEBUG_OUTPUT);
        if (is_heard) gl.Disable(GL_DEBUG_OUTPUT);
        if (code_ == GL_INVALID_ENUM) {
            gl.Enable(GL_NONE);
        } else if (code_ == GL_INVALID_VALUE) {
            gl.LineWidth(0);
        } else {
            gl.BindVertexArray(~0U);
        }
        if (is_heard) gl.Enable(GL_DEBUG_OUTPUT);
    }

private:
    GLenum code_;
};

struct Snapshot {
    explicit Snapshot(const Gl& gl)
        : error(gl),
          switches(gl),
          rasterizer(gl),
          fragment_ops(gl),
          desktop_values(gl),
          pixel_store(gl),
          textures(gl),
          buffers(gl),
          bindings(gl) {}

    void restore(const Gl& gl) const {
        switches.restore(gl);
        rasterizer.restore(gl);
        fragment_ops.restore(gl);
        desktop_values.restore(gl);
        pixel_store.restore(gl);
        textures.restore(gl);
        buffers.restore(gl);
        bindings.restore(gl);
        error.restore(gl);
    }

    PendingError error;
    host::Switches switches;
    host::Rasterizer rasterizer;
    host::FragmentOps fragment_ops;
    host::DesktopValues desktop_values;
    host::PixelStore pixel_store;
    Textures textures;
    Buffers buffers;
    Bindings bindings;
};

}  // namespace host

using namespace host;

struct HostState::Saved {
    std::optional<Snapshot> host;  // while the driver is borrowed

    // Brume sets these two when told to and keeps no copy, so they hold the values of whichever side is waiting.
    std::optional<WindowBuffers> window_buffers;
    DebugOutput debug_output;
};

HostState::HostState(const Loader& load)
    : gl_(std::make_unique<Gl>(load, Settings{})),
      saved_(std::make_unique<Saved>()),
      window_(gl_->integer(GL_DRAW_FRAMEBUFFER_BINDING)) {}

HostState::~HostState() = default;

void HostState::borrow() {
    const Gl& gl = *gl_;
    Snapshot& host = saved_->host.emplace(gl);
    saved_->debug_output.exchange(gl);
    gl.BindFramebuffer(GL_FRAMEBUFFER, 0);
    host.fragment_ops.reread_stencil_references(gl);
    if (!saved_->window_buffers) saved_->window_buffers.emplace(gl);
    saved_->window_buffers->exchange(gl);

    if (!gl.IsFramebuffer(window_)) window_ = 0;  // the host has deleted it
    gl.BindFramebuffer(GL_FRAMEBUFFER, window_);
    gl.BindVertexArray(0);
    if (!gl.info.is_embedded) gl.PointParameterf(GL_POINT_FADE_THRESHOLD_SIZE, 1);
    gl.Disable(GL_RASTERIZER_DISCARD);
    host.textures.unbind_samplers(gl);
    host::PixelStore::reset(gl);
    Buffers::reset(gl);
}

void HostState::give_back() {
    if (!saved_->host || !saved_->window_buffers) return;
    const Gl& gl = *gl_;
    gl.BindFramebuffer(GL_FRAMEBUFFER, 0);
    saved_->window_buffers->exchange(gl);
    saved_->host->restore(gl);
    saved_->debug_output.exchange(gl);
    saved_->host.reset();
}

bool HostState::set_window(unsigned framebuffer) {
    if (framebuffer != 0 && !gl_->IsFramebuffer(framebuffer)) return false;
    window_ = framebuffer;
    if (saved_->host) gl_->BindFramebuffer(GL_FRAMEBUFFER, window_);
    return true;
}

}  // namespace brume::driver
