#pragma once

#include <string>
#include <vector>

namespace brume::test {

using Words = std::vector<std::string>;

struct Outcome {
    int status = 0;  // the exit status, or 128 plus the signal
    std::string out;
    std::string err;
};

// Runs a command, with no shell, to its end. Throws std::runtime_error if it cannot be started.
Outcome run(const Words& command);

// The command that runs `program` under `brume run OPTIONS` on a driver that offers only OpenGL 3.3 core.
// `environment` holds further NAME=value words.
Words under_brume(const Words& program, const Words& options = {}, const Words& environment = {});

std::string own_path();

// A new empty folder, removed with all that it then holds.
class ScratchFolder {
public:
    ScratchFolder();
    ~ScratchFolder();
    ScratchFolder(const ScratchFolder&) = delete;
    ScratchFolder& operator=(const ScratchFolder&) = delete;

    const std::string& path() const { return path_; }
    Words files() const;  // whole paths, sorted

private:
    std::string path_;
};

}  // namespace brume::test
