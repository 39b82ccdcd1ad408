#include "render/shader_dump.h"

#include <atomic>
#include <filesystem>
#include <fstream>
#include <utility>

#include "base/notice.h"

namespace brume::render {

void dump_shaders(const std::string& folder, const std::vector<ShaderText>& shaders) {
    static std::atomic<int> programs_dumped = 0;
    std::string number = std::to_string(++programs_dumped);
    number.insert(0, 4 - std::min<size_t>(number.size(), 4), '0');
    std::error_code ignored;  // a folder that cannot be made shows below, as a file that cannot be written
    std::filesystem::create_directories(folder, ignored);

    GLenum last_stage = GL_NONE;
    int unit = 0;
    for (const auto& [stage, text] : shaders) {
        unit = stage == std::exchange(last_stage, stage) ? unit + 1 : 0;
        std::string name = number;
        if (unit > 0) name.append(".").append(std::to_string(unit));
        name += stage == GL_VERTEX_SHADER ? ".vert" : stage == GL_GEOMETRY_SHADER ? ".geom" : ".frag";
        if (!(std::ofstream(std::filesystem::path(folder) / name) << text << std::flush)) {
            say_once("cannot write shaders to " + folder);
        }
    }
}

}  // namespace brume::render
