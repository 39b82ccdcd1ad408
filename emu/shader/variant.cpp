#include "shader/variant.h"

namespace brume::shader {

Variant normalised(Variant variant) {
    fog::Key& key = variant.key;
    if (key.mode == fog::Mode::off || variant.is_dynamic()) key = {.mode = key.mode};
    if (key.source == fog::Source::coord) key.distance = {};
    if (key.mode == fog::Mode::off || variant.color_index) variant.dither = false;
    return variant;
}

std::vector<Variant> all_variants() {
    std::vector<Variant> variants;
    for (size_t mode = 0; mode < mode_words.size(); ++mode) {
        for (size_t source = 0; source < source_words.size(); ++source) {
            for (size_t distance = 0; distance < distance_words.size(); ++distance) {
                const fog::Key key = {static_cast<fog::Mode>(mode), static_cast<fog::Source>(source),
                                      static_cast<fog::Distance>(distance)};
                for (const Variant& variant : {Variant{key}, {key, false, true}, {key, true, false}}) {
                    if (variant == normalised(variant)) variants.push_back(variant);
                }
            }
        }
    }
    return variants;
}

std::string name_of(const Variant& variant) {
    const fog::Key& key = variant.key;
    std::string name = word(mode_words, key.mode);
    if (key.mode != fog::Mode::off && !variant.is_dynamic()) {
        name += "-" + word(source_words, key.source);
        if (key.source == fog::Source::depth) name += "-" + word(distance_words, key.distance);
    }
    return name + "-" + word(color_words, variant.color_index) + (variant.dither ? "-dither" : "");
}

}  // namespace brume::shader
