// <brume/fog.h>. It uses nothing of the C++ run-time library, so that brume::fog needs only the C one.

#include <brume/fog.h>

#include <algorithm>
#include <bit>
#include <cmath>
#include <cstdlib>
#include <limits>
#include <new>

#include "fog/equations.h"
#include "fog/fog_state.h"

namespace core = brume::fog;

struct brume_fog {
    core::FogState state;
    brume_fog_block block = std::bit_cast<brume_fog_block>(state.block());

    // As of the last brume_fog_take_changes.
    bool asked = false;
    core::Key known_key;
    core::Block known_block{};
};

namespace {

core::FogState state_of(const brume_fog* fog) {
    return fog != nullptr ? fog->state : core::FogState{};
}

core::Block block_of(const brume_fog* fog) {
    return std::bit_cast<core::Block>(*brume_fog_get_block(fog));
}

void refresh(brume_fog& fog) {
    fog.block = std::bit_cast<brume_fog_block>(fog.state.block());
}

template <class Value>
uint32_t set(brume_fog* fog, uint32_t name, Value value) {
    if (fog == nullptr) return BRUME_INVALID_VALUE;
    const core::Error error = fog->state.set(name, value);
    refresh(*fog);
    return static_cast<uint32_t>(error);
}

using IntLimits = std::numeric_limits<int32_t>;

int32_t nearest_integer(double value) {
    if (std::isnan(value)) return 0;
    return static_cast<int32_t>(std::round(std::clamp<double>(value, IntLimits::min(), IntLimits::max())));
}

}  // namespace

brume_fog* brume_fog_create(void) {
    void* memory = std::malloc(sizeof(brume_fog));
    return memory != nullptr ? new (memory) brume_fog : nullptr;
}

void brume_fog_destroy(brume_fog* fog) {
    std::free(fog);
}

void brume_fog_copy(brume_fog* to, const brume_fog* from) {
    if (to == nullptr) return;
    to->state = state_of(from);
    refresh(*to);
}

void brume_fog_enable(brume_fog* fog, int enabled) {
    if (fog == nullptr) return;
    fog->state.set_enabled(enabled != 0);
    refresh(*fog);
}

int brume_fog_is_enabled(const brume_fog* fog) {
    return state_of(fog).enabled() ? 1 : 0;
}

uint32_t brume_fogf(brume_fog* fog, uint32_t name, float value) {
    return set(fog, name, value);
}

uint32_t brume_fogi(brume_fog* fog, uint32_t name, int32_t value) {
    return set(fog, name, value);
}

uint32_t brume_fogfv(brume_fog* fog, uint32_t name, const float* values) {
    return set(fog, name, values);
}

uint32_t brume_fogiv(brume_fog* fog, uint32_t name, const int32_t* values) {
    return set(fog, name, values);
}

uint32_t brume_fog_getfv(const brume_fog* fog, uint32_t name, float* values) {
    if (values == nullptr) return BRUME_INVALID_VALUE;
    return state_of(fog).get(name, values) != 0 ? BRUME_NO_ERROR : BRUME_INVALID_ENUM;
}

uint32_t brume_fog_getiv(const brume_fog* fog, uint32_t name, int32_t* values) {
    if (values == nullptr) return BRUME_INVALID_VALUE;
    float stored[4];
    const int count = state_of(fog).get(name, stored);
    const double scale = name == BRUME_FOG_COLOR ? IntLimits::max() : 1;
    for (int i = 0; i < count; ++i) values[i] = nearest_integer(stored[i] * scale);
    return count != 0 ? BRUME_NO_ERROR : BRUME_INVALID_ENUM;
}

brume_fog_key brume_fog_get_key(const brume_fog* fog) {
    const core::Key key = state_of(fog).key();
    return {static_cast<uint8_t>(key.mode), static_cast<uint8_t>(key.source), static_cast<uint8_t>(key.distance), 0};
}

const brume_fog_block* brume_fog_get_block(const brume_fog* fog) {
    static constexpr brume_fog_block disabled = {.curve = {0, 0, 1, 0}};
    return fog != nullptr ? &fog->block : &disabled;
}

unsigned brume_fog_take_changes(brume_fog* fog) {
    if (fog == nullptr) return 0;
    const core::Key key = fog->state.key();
    const core::Block block = block_of(fog);
    unsigned changes = 0;
    if (!fog->asked || key != fog->known_key) changes |= BRUME_FOG_KEY_CHANGED;
    if (!fog->asked || block != fog->known_block) changes |= BRUME_FOG_BLOCK_CHANGED;
    fog->asked = true;
    fog->known_key = key;
    fog->known_block = block;
    return changes;
}

float brume_fog_distance(const brume_fog* fog, const float eye[3], float coord) {
    constexpr float origin[3] = {};
    return core::distance(block_of(fog), eye != nullptr ? eye : origin, coord);
}

float brume_fog_factor(const brume_fog* fog, float c) {
    return core::factor(block_of(fog), c);
}

void brume_fog_blend(const brume_fog* fog, float c, float rgb[3]) {
    if (rgb != nullptr) core::blend(block_of(fog), c, rgb);
}

float brume_fog_blend_index(const brume_fog* fog, float c, float index) {
    return core::blend_index(block_of(fog), c, index);
}

float brume_fog_opaque_distance(const brume_fog* fog, float visible) {
    return core::opaque_distance(block_of(fog), visible);
}
