#include "state/images/mipmap.h"

namespace brume::state {

Image box_filtered(const ImageView& finer, Extent size) {
    Image coarser(finer.format, size);
    const size_t components = finer.format.components;
    // Along an axis that does not shrink, both halves of the box are the same texel.
    const auto source = [](int at, int half, int from, int to) { return from == to ? at : 2 * at + half; };
    for (int z = 0; z < size.depth; ++z) {
        for (int y = 0; y < size.height; ++y) {
            auto* const out = reinterpret_cast<float*>(coarser.target().row(y, z));
            for (int corner = 0; corner < 8; ++corner) {
                const auto* const in =
                    reinterpret_cast<const float*>(finer.row(source(y, corner >> 1 & 1, finer.size.height, size.height),
                                                             source(z, corner >> 2, finer.size.depth, size.depth)));
                for (int x = 0; x < size.width; ++x) {
                    const size_t from = source(x, corner & 1, finer.size.width, size.width);
                    for (size_t c = 0; c < components; ++c) out[x * components + c] += in[from * components + c] / 8;
                }
            }
        }
    }
    return coarser;
}

}  // namespace brume::state
