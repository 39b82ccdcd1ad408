// The 64-bit `brume run`, with 32-bit programs.

#include <gtest/gtest.h>

#include <algorithm>
#include <filesystem>

#include "picture/png.h"
#include "support/process.h"

namespace brume::test {
namespace {

namespace fs = std::filesystem;

std::string program(const char* name) {
    return fs::path(own_path()).replace_filename(name);
}

std::string& brume_in(Words& command) {
    return *(std::ranges::find(command, "run") - 1);
}

fs::path native_tree() {
    Words command = under_brume({});
    return fs::path(brume_in(command)).parent_path().parent_path();
}

std::string fogged(int bits) {
    return std::to_string(bits) + " 2.1 191,0,64\n";
}

// Complaints are no less wrong than a wrong pixel.
std::string all_output(const Words& command) {
    const Outcome outcome = run(command);
    EXPECT_EQ(outcome.status, 0);
    return outcome.out + outcome.err;
}

Words both_kinds(const std::string& arguments, const std::string& first = ":") {
    return {"sh", "-c", first + "; \"$0\" " + arguments + " && \"$1\" " + arguments, program("draws_fog"),
            native_tree() / "tests/platform/programs/draws_fog"};
}

// A copy of the command and its libraries, as under_brume would start it.
Words from_copy(const fs::path& tree, Words command) {
    fs::create_directories(tree / "bin");
    fs::create_directories(tree / "lib");
    if (!fs::exists(tree / "bin/brume")) {
        fs::copy(native_tree() / "bin/brume", tree / "bin");
        fs::copy(native_tree() / "lib/brume", tree / "lib/brume",
                 fs::copy_options::recursive | fs::copy_options::copy_symlinks);
    }
    brume_in(command) = tree / "bin/brume";
    return command;
}

TEST(X86, AProgramGetsBrumeThroughGlxAndEgl) {
    EXPECT_EQ(all_output(under_brume({program("draws_fog"), "glx", "egl"})), fogged(32) + fogged(32));
    EXPECT_EQ(all_output(under_brume(under_brume({program("draws_fog"), "glx"}))), fogged(32));
}

TEST(X86, AScriptStartsBothKindsThoughItResetsOneList) {
    const std::string expected = fogged(32) + fogged(32) + fogged(64) + fogged(64);
    const std::string own_path = std::getenv("LD_LIBRARY_PATH") ? std::getenv("LD_LIBRARY_PATH") : "";
    for (const char* first : {":", "unset LD_PRELOAD", "export LD_LIBRARY_PATH=\"$OWN_PATH\""}) {
        EXPECT_EQ(all_output(under_brume(both_kinds("glx egl", first), {}, {"OWN_PATH=" + own_path})), expected)
            << first;
    }
}

TEST(X86, BothKindsGetTheFixedClock) {
    EXPECT_EQ(all_output(under_brume(both_kinds("glx time"), {"--fixed-clock=0.5"})),
              fogged(32) + "1000000004\n" + fogged(64) + "1000000004\n");
}

TEST(X86, FramesAreCaptured) {
    for (const char* way : {"glx", "egl"}) {
        const ScratchFolder folder;
        EXPECT_EQ(all_output(under_brume({program("draws_fog"), way}, {"--capture=2", "--capture-dir", folder.path()})),
                  fogged(32));
        const picture::Picture frame = picture::read_png(folder.path() + "/frame-000002.png");
        EXPECT_EQ(std::vector<int>(frame.at(3, 3), frame.at(3, 3) + 4), std::vector<int>({191, 0, 64, 255})) << way;
    }
}

TEST(X86, WorksFromAMovedTree) {
    const ScratchFolder folder;
    EXPECT_EQ(all_output(from_copy(folder.path() + "/my games: $new", under_brume(both_kinds("glx")))),
              fogged(32) + fogged(64));
}

TEST(X86, WithoutItsVendorOneLineSaysHowToGetIt) {
    const ScratchFolder folder;
    const Words direct = from_copy(folder.path(), under_brume({program("draws_fog"), "glx", "egl"}));
    fs::remove_all(folder.path() + "/lib/brume/i686");
    const Words script = from_copy(folder.path(), under_brume(both_kinds("glx egl"), {"--fixed-clock=60"}));
    for (const Words& command : {direct, script}) {
        const Outcome outcome = run(command);
        EXPECT_TRUE(outcome.out.starts_with("32 3.3 ")) << outcome.out;
        EXPECT_EQ(outcome.out.ends_with(fogged(64)), command == script) << outcome.out;
        EXPECT_EQ(std::ranges::count(outcome.err, '\n'), 1) << outcome.err;
        EXPECT_NE(outcome.err.find("scripts/install-x86"), std::string::npos) << outcome.err;
    }
    // A helper without OpenGL has nothing to say.
    EXPECT_EQ(all_output(from_copy(folder.path(), under_brume({"env", program("helper")}))), "");
}

}  // namespace
}  // namespace brume::test
