#include "render/shader_dump.h"

#include <atomic>
#include <fstream>
#include <utility>

#include "base/notice.h"
#include "base/utf8_path.h"

namespace brume::render {

void dump_shaders(const std::string& folder, const driver::ProgramText& text) {
    static std::atomic<int> programs_dumped = 0;
    std::string number = std::to_string(++programs_dumped);
    number.insert(0, 4 - std::min<size_t>(number.size(), 4), '0');
    std::error_code ignored;  // a folder that cannot be made shows below, as a file that cannot be written
    std::filesystem::create_directories(utf8_path(folder), ignored);

    for (const auto& [ending, stage] : {std::pair{".vert", &text.vertex}, {".frag", &text.fragment}}) {
        if (!(std::ofstream(utf8_path(folder) / (number + ending)) << *stage << std::flush)) {
            say_once("cannot write shaders to " + folder);
        }
    }
}

}  // namespace brume::render
