#include "api/driver_names.h"

#include "api/images/image_area.h"

namespace brume::api {
namespace {

template <class Table>
unsigned driver_name(ShareGroup& group, Table SharedImages::*table, unsigned name) {
    const std::lock_guard lock(group.areas_mutex);
    const auto object = group.images ? (*group.images.*table).find(name) : nullptr;
    return object ? object->driver_name : 0;
}

}  // namespace

unsigned driver_texture(ShareGroup& group, unsigned name) noexcept {
    return driver_name(group, &SharedImages::textures, name);
}

unsigned driver_renderbuffer(ShareGroup& group, unsigned name) noexcept {
    return driver_name(group, &SharedImages::renderbuffers, name);
}

}  // namespace brume::api
