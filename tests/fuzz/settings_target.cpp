#include "base/run_options.h"
#include "base/settings_file.h"
#include "base/text_encoding.h"
#include "target.h"

using namespace brume;

int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
    const auto variables = read_settings_file({reinterpret_cast<const char*>(data), size});
    size_t known = 0;
    for (const RunOption& option : run_options()) {
        const auto found = variables.find(option.variable());
        if (found == variables.end()) continue;
        ++known;
        const std::string& value = found->second;
        require(option.fault(value, {}).empty(), "a value that the flag would refuse: " + value);
        require(value.find('\0') == std::string::npos && decode_text("=" + value) == "=" + value, "not UTF-8");
    }
    require(known == variables.size(), "a variable that is no option");
    return 0;
}
