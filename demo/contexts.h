#pragma once

#include <brume/gl.h>

#include <memory>
#include <vector>

namespace viewer {

// Two legacy contexts that take turns on the driver's current one: one RGBA, one colour-index.
class Contexts {
public:
    // `config` names the loader.
    explicit Contexts(const brume_gl_config& config);

    void use_rgba();
    void use_palette(const std::vector<uint8_t>& palette);
    void end_frame();

private:
    struct Closer {
        void operator()(brume_gl* gl) const { brume_gl_destroy(gl); }
    };

    brume_gl_config config_;
    std::unique_ptr<brume_gl, Closer> indexed_;
    std::unique_ptr<brume_gl, Closer> rgba_;
};

}  // namespace viewer
