/* Prints the shader for linear fog. */
#include <brume/shader.h>
#include <stdio.h>

int main(void) {
    brume_shader_options options = BRUME_SHADER_OPTIONS_INIT;
    options.key.mode = BRUME_MODE_LINEAR;
    brume_shader* shader = brume_shader_generate(&options);
    const char* error = brume_shader_error(shader);
    fputs(error ? error : brume_shader_code(shader), stdout);
    brume_shader_destroy(shader);
    return 0;
}
