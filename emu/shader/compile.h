#pragma once

#include "shader/generate.h"
#include "shader/module.h"

namespace brume::shader {

// shaders/fog_kit.frag as SPIR-V, with the request's choices fixed and the code for other choices gone.
Words compile(const Request& request);

}  // namespace brume::shader
