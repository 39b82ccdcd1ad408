#pragma once

#include <functional>
#include <string_view>
#include <unordered_map>

#include "base/name_table.h"
#include "geometry/mesh_builder.h"

namespace brume::api {

class Context;

struct DisplayList {
    using Command = std::function<void(Context&)>;

    std::vector<Command> commands;
    std::vector<std::shared_ptr<const geometry::Mesh>> meshes;  // a command with a bare pointer needs no heap block
};

// The list that a context is compiling.
class ListCompiler {
public:
    GLuint name() const { return name_; }
    GLenum mode() const { return mode_; }
    bool is_compiling() const { return name_ != 0; }

    void start(GLuint name, GLenum mode);
    void record(const geometry::MeshBuilder::Call& call) {
        if (!is_abandoned_) meshes_.add(call);
    }
    void record(std::function<void(Context&)> command);
    void record(std::string_view name, std::function<void(Context&)> command);
    std::shared_ptr<DisplayList> finish();

    // For when memory has run out: frees what was recorded, records no more, and makes `finish` fail.
    void abandon() noexcept;

private:
    void record_meshes();

    GLuint name_ = 0;
    GLenum mode_ = 0;
    bool is_abandoned_ = false;
    DisplayList list_;
    geometry::MeshBuilder meshes_;
};

// A context's view of the shared lists, which it reads without a lock. It also keeps a list alive while its meshes are
// pending, whatever another thread deletes.
class ListCaller {
public:
    void call(Context& context, GLuint name);

    // For a list that this context has just replaced or deleted.
    void forget(Context& context, GLuint name);

    // Lets go of lists that other contexts have replaced or deleted.
    void refresh(Context& context);

private:
    // A call of a list is mostly cache misses, so its commands are one step from its name.
    struct Known {
        std::span<const DisplayList::Command> commands;
        std::shared_ptr<DisplayList> owner;
    };

    std::unordered_map<GLuint, Known> known_;
    uint64_t generation_ = 0;
    int depth_ = 0;
};

}  // namespace brume::api
