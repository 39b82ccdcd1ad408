#include "support/process.h"

#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <cstdio>
#include <cstring>
#include <filesystem>
#include <memory>
#include <stdexcept>

namespace brume::test {
namespace {

using File = std::unique_ptr<FILE, int (*)(FILE*)>;

File temporary_file() {
    File file(std::tmpfile(), std::fclose);
    if (!file) throw std::runtime_error("cannot make a temporary file");
    return file;
}

std::string contents(FILE* file) {
    std::fseek(file, 0, SEEK_END);
    std::string text(std::ftell(file), '\0');
    std::rewind(file);
    text.resize(std::fread(text.data(), 1, text.size(), file));
    return text;
}

}  // namespace

Outcome run(const Words& command) {
    std::vector<char*> arguments;
    for (const std::string& word : command) arguments.push_back(const_cast<char*>(word.c_str()));
    arguments.push_back(nullptr);

    const File out = temporary_file(), err = temporary_file();
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_adddup2(&actions, fileno(out.get()), STDOUT_FILENO);
    posix_spawn_file_actions_adddup2(&actions, fileno(err.get()), STDERR_FILENO);
    pid_t child = 0;
    const int error = posix_spawnp(&child, arguments[0], &actions, nullptr, arguments.data(), environ);
    posix_spawn_file_actions_destroy(&actions);
    if (error) throw std::runtime_error("cannot start " + command[0] + ": " + std::strerror(error));

    int status = 0;
    while (waitpid(child, &status, 0) < 0 && errno == EINTR) continue;
    return {WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status), contents(out.get()), contents(err.get())};
}

Words under_brume(const Words& program, const Words& options, const Words& environment) {
    Words command{"env", "MESA_GL_VERSION_OVERRIDE=3.3FC", "MESA_GLSL_VERSION_OVERRIDE=330"};
    for (const Words& part : {environment, Words{BRUME_COMMAND, "run"}, options, Words{"--"}, program}) {
        command.insert(command.end(), part.begin(), part.end());
    }
    return command;
}

std::string own_path() {
    return std::filesystem::read_symlink("/proc/self/exe");
}

ScratchFolder::ScratchFolder() : path_(std::filesystem::temp_directory_path() / "brume-test-XXXXXX") {
    if (!mkdtemp(path_.data())) throw std::runtime_error("cannot make " + path_);
}

ScratchFolder::~ScratchFolder() {
    std::error_code ignored;
    std::filesystem::remove_all(path_, ignored);
}

Words ScratchFolder::files() const {
    Words paths;
    for (const auto& entry : std::filesystem::recursive_directory_iterator(path_)) {
        if (entry.is_regular_file()) paths.push_back(entry.path());
    }
    std::sort(paths.begin(), paths.end());
    return paths;
}

}  // namespace brume::test
