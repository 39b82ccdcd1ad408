#pragma once

#include "api/display_list.h"
#include "driver/buffer_object.h"

namespace brume::api {

struct SharedImages;
struct SharedPrograms;

// The objects that contexts have in common.
struct ShareGroup {
    const std::shared_ptr<driver::SharedObjects> objects = std::make_shared<driver::SharedObjects>();
    driver::MeshArena meshes{objects};
    NameTable<driver::BufferObject> buffers;

    // Made by the group's first context, under the mutex.
    std::mutex areas_mutex;
    std::shared_ptr<SharedImages> images;
    std::shared_ptr<SharedPrograms> programs;

    NameTable<DisplayList> lists;

    // A binding that is restored from an attribute stack does not bring back a deleted buffer.
    std::shared_ptr<driver::BufferObject> unless_deleted(const std::shared_ptr<driver::BufferObject>& buffer) {
        return buffer && buffers.find(buffer->name) == buffer ? buffer : nullptr;
    }
};

}  // namespace brume::api
