#pragma once

// What `brume run` can tell about a program from its file.

#include <string>

namespace brume::cli {

// The file that a shell would run for `name`, or "".
std::string find_program(const std::string& name);

struct ProgramFacts {
    std::string obstacle;             // why brume cannot get under it; empty if nothing says so
    bool loads_our_libraries = true;  // or might start a program that does
    bool accepts_preload = true;
};

ProgramFacts inspect_program(const std::string& path);

}  // namespace brume::cli
