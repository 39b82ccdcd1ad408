#pragma once

#include <optional>
#include <variant>

#include "geometry/mesh.h"

namespace brume::geometry {

// Collects the vertex calls of a display list, and compiles each run of them into as few meshes as it allows.
class MeshBuilder {
public:
    struct Call {
        enum Kind : uint8_t { attribute, begin, end, material };

        Vec4 value;
        Kind kind = attribute;
        uint32_t which = 0;  // the attribute, the mode, or a state::MaterialMask
    };

    // A call is left as it is if it is not in a whole primitive, or if its primitive sets an attribute only after the
    // first vertex, and so needs the value that is current when the list is called.
    using Piece = std::variant<std::shared_ptr<const Mesh>, std::vector<Call>>;

    // A run that sets the same colours of the material every few vertices, as meshes that carry them as their colour.
    struct Painted {
        std::vector<std::shared_ptr<const Mesh>> meshes;
        state::MaterialMask colors;
        Vec4 last_material;
        std::optional<Vec4> last_color;
    };

    void add(const Call& call) { calls_.push_back(call); }

    // The run so far, if it is of that kind.
    std::optional<Painted> painted() const;

    // Ends the run, because another kind of command follows or the list ends.
    std::vector<Piece> take();

    // For when a command follows that may set the current colour.
    void forget_color() { color_.reset(); }

private:
    std::optional<Vec4> color_;  // left by earlier runs. Meshes that carry it can share a draw, whatever it is
    std::vector<Call> calls_;
};

// One primitive, of the arrays' elements in that order.
std::shared_ptr<const Mesh> mesh_of(GLenum mode, const ArrayViews& views, std::span<const uint32_t> order);

}  // namespace brume::geometry
