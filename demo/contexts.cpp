#include "contexts.h"

#include <stdexcept>

namespace viewer {
namespace {

brume_gl* make_legacy_context(brume_gl_config config, const std::vector<uint8_t>& palette) {
    config.palette = palette.data();
    config.palette_size = palette.size() / 3;
    brume_gl* gl = brume_gl_create(&config);
    if (!gl) throw std::runtime_error(brume_gl_error());
    return gl;
}

}  // namespace

Contexts::Contexts(const brume_gl_config& config) : config_(config), rgba_(make_legacy_context(config, {})) {}

void Contexts::use_rgba() {
    if (indexed_) brume_gl_leave(indexed_.get());
    brume_gl_enter(rgba_.get());
}

void Contexts::use_palette(const std::vector<uint8_t>& palette) {
    brume_gl_leave(rgba_.get());
    if (!indexed_) indexed_.reset(make_legacy_context(config_, palette));
    brume_gl_enter(indexed_.get());
    brume_gl_set_palette(indexed_.get(), 0, palette.size() / 3, palette.data());
}

void Contexts::end_frame() {
    brume_gl_end_frame(rgba_.get());
}

}  // namespace viewer
