#pragma once

#include "driver/device.h"
#include "driver/images/packing.h"

namespace brume::driver {

// A 2D texture of one context's own, read with texelFetch. Made when first filled.
class ScratchTexture {
public:
    explicit ScratchTexture(Device& device) : device_(device), gl_(device.gl()) {}

    GLuint name() const { return name_; }

    // `pixels` may have no bytes. May change the name.
    void assign(GLenum internal_format, const state::ImageView& pixels, const state::Conversion& how = {});
    // After `assign`.
    void write(state::Offset offset, const state::ImageView& pixels);
    // From the framebuffer that is bound for reading, by a driver that converts formats.
    void copy(GLenum internal_format, const state::Region& source);

    void bind_to(int unit) const { device_.bind_own_texture(unit, name_); }
    void release();

private:
    void edit();
    void drop_texture();

    Device& device_;
    Gl& gl_;
    GLuint name_ = 0;
    std::vector<GLuint> spare_names_;  // asking for one makes a threaded driver wait
    Format format_;
};

// The same memory, with each index, stencil or depth taken for a red component.
state::ImageView as_red(state::ImageView pixels);

}  // namespace brume::driver
