#include "platform/read_window.h"

#include <GL/gl.h>
#include <GL/glext.h>

#include <cstdio>
#include <functional>
#include <stdexcept>
#include <string_view>
#include <vector>

namespace brume::platform {
namespace {

// Sets state for the read, and puts it all back, last first.
class Borrowed {
public:
    explicit Borrowed(const Loader& load) : load_(load) { undo_.reserve(32); }
    Borrowed(const Borrowed&) = delete;
    Borrowed& operator=(const Borrowed&) = delete;
    ~Borrowed() {
        for (auto step = undo_.rbegin(); step != undo_.rend(); ++step) (*step)();
    }

    template <class Function>
    Function* function(const char* name) const {
        const api::Proc found = load_(name);
        if (!found) throw std::runtime_error(std::string("the driver has no ") + name);
        return reinterpret_cast<Function*>(found);
    }

    GLint integer(GLenum name) const {
        GLint value = 0;
        function<decltype(glGetIntegerv)>("glGetIntegerv")(name, &value);
        return value;
    }

    std::string_view text(GLenum name) const {
        const GLubyte* value = function<decltype(glGetString)>("glGetString")(name);
        return value ? reinterpret_cast<const char*>(value) : "";
    }

    void unbind(const char* binder, GLenum target, GLenum binding) {
        auto* bind = function<void APIENTRY(GLenum, GLuint)>(binder);
        undo_.emplace_back([bind, target, old = integer(binding)] { bind(target, old); });
        bind(target, 0);
    }

    void store(GLenum name, GLint value) {
        auto* set = function<decltype(glPixelStorei)>("glPixelStorei");
        undo_.emplace_back([set, name, old = integer(name)] { set(name, old); });
        set(name, value);
    }

    void transfer(GLenum name, GLfloat value) {
        auto* set = function<decltype(glPixelTransferf)>("glPixelTransferf");
        GLfloat old = 0;
        function<decltype(glGetFloatv)>("glGetFloatv")(name, &old);
        undo_.emplace_back([set, name, old] { set(name, old); });
        set(name, value);
    }

    void read_from(GLenum buffer) {
        auto* set = function<decltype(glReadBuffer)>("glReadBuffer");
        undo_.emplace_back([set, old = integer(GL_READ_BUFFER)] { set(old); });
        set(buffer);
    }

private:
    const Loader& load_;
    std::vector<std::function<void()>> undo_;
};

struct Version {
    bool embedded = false;
    int number = 0;  // 10 * major + minor
};

Version version_of(const Borrowed& gl) {
    const std::string_view text = gl.text(GL_VERSION);
    const size_t digits = text.find_first_of("123456789");
    if (digits == std::string_view::npos || digits + 2 >= text.size()) throw std::runtime_error("no context");
    return {text.starts_with("OpenGL ES"), 10 * (text[digits] - '0') + (text[digits + 2] - '0')};
}

bool has_pixel_transfer(const Borrowed& gl, Version version) {
    if (version.embedded) return false;
    if (version.number < 30) return true;
    if (gl.integer(GL_CONTEXT_FLAGS) & GL_CONTEXT_FLAG_FORWARD_COMPATIBLE_BIT) return false;
    if (version.number < 32) return version.number == 30;
    return gl.integer(GL_CONTEXT_PROFILE_MASK) & GL_CONTEXT_COMPATIBILITY_PROFILE_BIT;
}

void select_window(Borrowed& gl, Version version) {
    const auto has = [&gl](const char* name) { return gl.text(GL_EXTENSIONS).find(name) != std::string_view::npos; };
    if (version.number >= 30 || (!version.embedded && has("GL_ARB_framebuffer_object"))) {
        gl.unbind("glBindFramebuffer", GL_DRAW_FRAMEBUFFER, GL_DRAW_FRAMEBUFFER_BINDING);
        gl.unbind("glBindFramebuffer", GL_READ_FRAMEBUFFER, GL_READ_FRAMEBUFFER_BINDING);
    } else if (version.embedded && version.number >= 20) {
        gl.unbind("glBindFramebuffer", GL_FRAMEBUFFER, GL_FRAMEBUFFER_BINDING);
    } else if (has("GL_EXT_framebuffer_object")) {
        gl.unbind("glBindFramebufferEXT", GL_FRAMEBUFFER, GL_FRAMEBUFFER_BINDING);
    }
    // A toolkit that scales the picture keeps a framebuffer object in the window's place.
    if (version.number >= 30 && gl.integer(GL_READ_FRAMEBUFFER_BINDING) != 0) return;
    if (!version.embedded) {
        gl.read_from(gl.integer(GL_DOUBLEBUFFER) ? GL_BACK : GL_FRONT);
    } else if (version.number >= 30) {
        gl.read_from(GL_BACK);
    }
}

void pack_plainly(Borrowed& gl, Version version) {
    gl.store(GL_PACK_ALIGNMENT, 4);
    if (!version.embedded || version.number >= 30) {
        for (const GLenum name : {GL_PACK_ROW_LENGTH, GL_PACK_SKIP_ROWS, GL_PACK_SKIP_PIXELS}) gl.store(name, 0);
    }
    if (version.number >= (version.embedded ? 30 : 21)) {
        gl.unbind("glBindBuffer", GL_PIXEL_PACK_BUFFER, GL_PIXEL_PACK_BUFFER_BINDING);
    }
    if (!has_pixel_transfer(gl, version)) return;
    for (const GLenum name : {GL_RED_SCALE, GL_GREEN_SCALE, GL_BLUE_SCALE}) gl.transfer(name, 1);
    for (const GLenum name : {GL_RED_BIAS, GL_GREEN_BIAS, GL_BLUE_BIAS, GL_MAP_COLOR}) gl.transfer(name, 0);
}

}  // namespace

bool has_fit_version(const Loader& load) noexcept {
    try {
        const Version version = version_of(Borrowed(load));
        return version.number >= (version.embedded ? 30 : 33);
    } catch (const std::exception&) {
        return false;
    }
}

bool draws_to_only_buffer(const Loader& load, bool is_double_buffered) noexcept {
    try {
        const Borrowed gl(load);
        if (version_of(gl).embedded) return !is_double_buffered && gl.integer(GL_FRAMEBUFFER_BINDING) == 0;
        return !gl.integer(GL_DOUBLEBUFFER) && gl.integer(GL_DRAW_BUFFER) < GL_COLOR_ATTACHMENT0 &&
               gl.integer(GL_DRAW_BUFFER) != GL_NONE;
    } catch (const std::exception&) {
        return false;
    }
}

picture::Picture read_window(int width, int height, const Loader& load) {
    picture::Picture frame(width, height);
    Borrowed gl(load);
    const Version version = version_of(gl);
    select_window(gl, version);
    pack_plainly(gl, version);
    auto* read_pixels = gl.function<decltype(glReadPixels)>("glReadPixels");
    read_pixels(0, 0, width, height, GL_RGBA, GL_UNSIGNED_BYTE, frame.rgba.data());
    frame.flip_rows();
    frame.make_opaque();
    return frame;
}

}  // namespace brume::platform
