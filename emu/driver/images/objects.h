#pragma once

// The image objects that the contexts of a share group have in common.

#include <memory>

#include "driver/images/sampling.h"
#include "driver/shared_objects.h"
#include "state/images/texture.h"

namespace brume::driver {

class SharedImage {
public:
    SharedImage(const SharedImage&) = delete;
    SharedImage& operator=(const SharedImage&) = delete;

    const GLuint name;
    const GLuint driver_name;
    std::atomic<bool> lost_name = false;  // deleted, and alive only where it is still bound or attached

    // Grows with each change, and no two objects ever have the same. A context that saw an older one binds the object
    // again, which is what makes a driver show one context's changes to another.
    uint64_t revision() const { return revision_.load(std::memory_order_relaxed); }
    void touch() {
        static std::atomic<uint64_t> latest = 0;
        revision_.store(++latest, std::memory_order_relaxed);
    }

protected:
    SharedImage(GLuint own_name, GLuint name_in_driver, SharedObjects::Kind kind, std::shared_ptr<SharedObjects> shared)
        : name(own_name), driver_name(name_in_driver), kind_(kind), shared_(std::move(shared)) {
        touch();
    }
    ~SharedImage() { shared_->retire(kind_, driver_name); }

private:
    std::atomic<uint64_t> revision_;
    SharedObjects::Kind kind_;
    std::shared_ptr<SharedObjects> shared_;
};

// What follows from a change is worked out at once, so that threads which only draw with a texture never write to it.
struct TextureObject : SharedImage, state::Texture {
    TextureObject(GLuint own_name, GLuint name_in_driver, state::TextureTarget kind,
                  state::TextureTarget target_in_driver, std::shared_ptr<SharedObjects> shared)
        : SharedImage(own_name, name_in_driver, SharedObjects::texture, std::move(shared)),
          Texture(kind),
          in_driver(state::TextureParameters::initial(target_in_driver)) {}

    Sampling sampled_as;
    state::TextureParameters in_driver;
};

struct Renderbuffer : SharedImage {
    Renderbuffer(GLuint own_name, GLuint name_in_driver, std::shared_ptr<SharedObjects> shared)
        : SharedImage(own_name, name_in_driver, SharedObjects::renderbuffer, std::move(shared)) {}

    state::TextureImage image;
    int samples = 0, samples_asked = 0;
};

using TexturePointer = std::shared_ptr<TextureObject>;
using RenderbufferPointer = std::shared_ptr<Renderbuffer>;

}  // namespace brume::driver
