#pragma once

#include <variant>

#include "geometry/mesh.h"

namespace brume::geometry {

// Collects the vertex calls of a display list, and compiles each run of them into as few meshes as it allows.
class MeshBuilder {
public:
    struct Call {
        enum Kind : uint8_t { attribute, begin, end };

        Vec4 value;
        Kind kind = attribute;
        uint32_t which = 0;  // the attribute, or the mode
    };

    // A call is left as it is if it is not in a whole primitive, or if its primitive sets an attribute only after the
    // first vertex, and so needs the value that is current when the list is called.
    using Piece = std::variant<std::shared_ptr<const Mesh>, std::vector<Call>>;

    void add(const Call& call) { calls_.push_back(call); }

    // Ends the run, because another kind of command follows or the list ends.
    std::vector<Piece> take();

private:
    std::vector<Call> calls_;
};

// One primitive, of the arrays' elements in that order.
std::shared_ptr<const Mesh> mesh_of(GLenum mode, const ArrayViews& views, std::span<const uint32_t> order);

}  // namespace brume::geometry
