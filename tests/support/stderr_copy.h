#pragma once

#include <string>

namespace brume::test {

// What has gone to stderr since the first call, or the last one that was told to `forget`.
std::string stderr_text(bool forget);

}  // namespace brume::test
