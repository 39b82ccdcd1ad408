#pragma once

#include <brume/shader.h>

#include <memory>
#include <stdexcept>
#include <string>

namespace brume::test {

// The code, or the error as an exception.
inline std::string generated(const brume_shader_options* options) {
    const std::unique_ptr<brume_shader, decltype(&brume_shader_destroy)> shader(brume_shader_generate(options),
                                                                                brume_shader_destroy);
    if (const char* error = brume_shader_error(shader.get())) throw std::invalid_argument(error);
    return {brume_shader_code(shader.get()), brume_shader_size(shader.get())};
}

}  // namespace brume::test
