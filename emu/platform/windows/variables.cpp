// The C library gives variables in the system's code page, which lacks most letters. opengl32.dll has its own reader.

#include "base/settings.h"
#include "platform/windows/win32.h"

namespace brume::platform {
namespace {

[[gnu::constructor]] void read_variables_as_unicode() {
    read_variable = process_variable;
}

}  // namespace
}  // namespace brume::platform
