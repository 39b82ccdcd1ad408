// Stands in for libFuzzer: runs the target once on each file named.

#include <fstream>
#include <iterator>
#include <vector>

#include "target.h"

int main(int count, char** paths) {
    require(count > 1, "no inputs");
    for (int i = 1; i < count; ++i) {
        std::ifstream file(paths[i], std::ios::binary);
        require(file.good(), std::string("cannot read ") + paths[i]);
        std::fprintf(stderr, "%s\n", paths[i]);
        const std::vector<uint8_t> bytes(std::istreambuf_iterator<char>(file), {});
        LLVMFuzzerTestOneInput(bytes.data(), bytes.size());
    }
}
