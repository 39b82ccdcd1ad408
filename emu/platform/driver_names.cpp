#include "platform/driver_names.h"

#include "api/images/image_area.h"

namespace brume::platform {
namespace {

template <class Table>
unsigned driver_name(api::ShareGroup& group, Table api::SharedImages::*table, unsigned name) {
    const std::lock_guard lock(group.areas_mutex);
    const auto object = group.images ? (*group.images.*table).find(name) : nullptr;
    return object ? object->driver_name : 0;
}

}  // namespace

unsigned driver_texture(api::ShareGroup& group, unsigned name) noexcept {
    return driver_name(group, &api::SharedImages::textures, name);
}

unsigned driver_renderbuffer(api::ShareGroup& group, unsigned name) noexcept {
    return driver_name(group, &api::SharedImages::renderbuffers, name);
}

}  // namespace brume::platform
