#include "shader/generate.h"

namespace brume::shader {

Variant normalised(Variant variant) {
    fog::Key& key = variant.key;
    if (key.mode == fog::Mode::off || key.mode == fog::Mode::dynamic) key = {.mode = key.mode};
    if (key.source == fog::Source::coord) key.distance = {};
    if (key.mode == fog::Mode::off || variant.color_index) variant.dither = false;
    return variant;
}

}  // namespace brume::shader
