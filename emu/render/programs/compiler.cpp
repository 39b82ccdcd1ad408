#include "render/programs/compiler.h"

namespace brume::render {

const Compiler compiler{true, translate::glsl::compile, link_glsl, translate::arb::translate, translate::cross_compile};

// The name by which a page's link asks for this file.
extern "C" const int brume_compiler = 1;

}  // namespace brume::render
