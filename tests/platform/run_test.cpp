// `brume run`, from the outside.

#include <elf.h>
#include <gtest/gtest.h>

#include <algorithm>
#include <csignal>
#include <filesystem>
#include <fstream>

#include "picture/png.h"
#include "support/process.h"

namespace brume::test {
namespace {

namespace fs = std::filesystem;

constexpr const char* command_path = BUILD_TREE "bin/brume";
constexpr const char* probe = PROGRAMS "looks_up_gl";
constexpr const char* fogged = "2.1 191,0,64\n";

Outcome run_brume(const Words& program, const Words& options = {}, const Words& environment = {}) {
    return run(under_brume(program, options, environment));
}

bool has(const std::string& text, const std::string& part) {
    return text.find(part) != std::string::npos;
}

testing::AssertionResult says_one_line(const Outcome& outcome, int status, const std::string& part) {
    const bool one_line = outcome.err.starts_with("brume: ") && std::ranges::count(outcome.err, '\n') == 1;
    if (outcome.status == status && one_line && has(outcome.err, part)) return testing::AssertionSuccess();
    return testing::AssertionFailure() << "status " << outcome.status << ", and: " << outcome.err;
}

std::string write_program(const ScratchFolder& folder, const std::string& bytes) {
    std::string path = folder.path() + "/program";
    std::ofstream(path) << bytes;
    fs::permissions(path, fs::perms::owner_all);
    return path;
}

Words old_driver() {
    return {"MESA_GL_VERSION_OVERRIDE=3.1", "MESA_GLES_VERSION_OVERRIDE=2.0"};
}

Words es_driver() {
    return {"MESA_GL_VERSION_OVERRIDE=0.1", "MESA_GLES_VERSION_OVERRIDE=3.0"};
}

TEST(Run, TakesEsWhereThereIsNoCoreProfile) {
    for (const char* way : {"glx", "egl", "glfw", "glfw-egl"}) {
        const Outcome outcome = run_brume({probe, way}, {}, es_driver());
        EXPECT_EQ(outcome.out, fogged) << way;
        EXPECT_EQ(outcome.err, "") << way;
        EXPECT_TRUE(says_one_line(run_brume({probe, way}, {"--driver=core"}, es_driver()), 1, "told to use")) << way;
    }
}

TEST(Run, AFlagChoosesTheDriversApi) {
    for (const char* way : {"glx", "egl"}) {
        for (const auto& [api, version] : {std::pair{"es", "#version 300 es"}, {"any", "#version 330 core"}}) {
            const ScratchFolder folder;
            const Words options{"--driver", api, "--no-cache", "--dump-shaders", folder.path()};
            EXPECT_EQ(run_brume({probe, way}, options).out, fogged);
            std::string line;
            std::getline(std::ifstream(fs::directory_iterator(folder.path())->path()), line);
            EXPECT_EQ(line, version) << way;
        }
    }
}

TEST(Run, ReachesProgramsThatLookGlUpAndThatCloseAndReopenIt) {
    for (const char* way : {"glx", "glx-global", "egl", "glfw", "glfw-egl"}) {
        const Outcome outcome = run_brume({probe, way, way});
        EXPECT_EQ(outcome.out, std::string(fogged) + fogged) << way;
        EXPECT_EQ(outcome.err, "") << way;
    }
    EXPECT_EQ(run_brume({probe, "glx", "egl", "glx"}).out, std::string(fogged) + fogged + fogged);
}

TEST(Run, PassesOnStatusSignalsAndArguments) {
    EXPECT_EQ(run_brume({"sh", "-c", "exit 42"}).status, 42);
    EXPECT_EQ(run_brume({"sh", "-c", "kill -TERM $$"}).status, 128 + SIGTERM);
    EXPECT_EQ(run_brume({"printf", "[%s]", "--help", "--", "a b", ""}).out, "[--help][--][a b][]");
    EXPECT_EQ(run({command_path, "run", "--gl-version", "1.5", "echo", "--debug"}).out, "--debug\n");
}

TEST(Run, EachFlagBecomesItsVariable) {
    const ScratchFolder folder;
    const std::string shaders = folder.path() + "/new/shaders";
    const Words flags{"--fog-distance=radial",
                      "--fog-dither",
                      "--clamp-to-edge",
                      "--gl-version=1.2",
                      "--max-extension-year=2001",
                      "--no-cache",
                      "--debug",
                      "--stats",
                      "--native",
                      "--capture=3",
                      "--capture-dir",
                      folder.path(),
                      "--dump-shaders",
                      shaders};
    const std::string variables = run_brume({"env"}, flags, {"BRUME_FOG_DISTANCE=plane"}).out;
    for (const std::string& setting : Words{"FOG_DISTANCE=radial", "FOG_DITHER=1", "CLAMP_TO_EDGE=1", "GL_VERSION=1.2",
                                            "MAX_EXTENSION_YEAR=2001", "NO_CACHE=1", "DEBUG=1", "STATS=1", "NATIVE=1",
                                            "CAPTURE=3", "CAPTURE_DIR=" + folder.path(), "DUMP_SHADERS=" + shaders}) {
        EXPECT_TRUE(has(variables, "BRUME_" + setting + "\n")) << setting;
    }
    EXPECT_TRUE(fs::is_directory(shaders));
}

TEST(Run, FlagsReachTheLayer) {
    const ScratchFolder folder;
    const Outcome outcome = run_brume({probe, "glx"}, {"--gl-version=1.3", "--dump-shaders", folder.path()});
    EXPECT_EQ(outcome.out, "1.3 191,0,64\n");
    EXPECT_FALSE(folder.files().empty());
}

TEST(Run, StatisticsComeOnceAtExitEvenWithAContextCurrent) {
    const Outcome outcome = run_brume({probe, "exit"}, {"--stats"});
    EXPECT_EQ(outcome.status, 0);
    EXPECT_EQ(outcome.out, fogged);
    const std::string first_line = outcome.err.substr(0, outcome.err.find('\n'));
    EXPECT_TRUE(has(outcome.err, "draws")) << outcome.err;
    EXPECT_EQ(outcome.err.rfind(first_line), 0U) << outcome.err;
}

// With no cache, the driver needs its compiler for the last batch.
Outcome exit_with_a_batch_pending(const std::string& way, const ScratchFolder& shaders) {
    return run_brume({probe, way}, {"--no-cache", "--dump-shaders", shaders.path()}, {"MESA_SHADER_CACHE_DISABLE=1"});
}

TEST(Run, TheLastBatchIsDrawnBeforeExitHandlersRun) {
    for (const std::string way : {"pending", "pending-egl", "pending-flush", "pending-flush-egl"}) {
        const ScratchFolder shaders;
        const Outcome outcome = exit_with_a_batch_pending(way, shaders);
        EXPECT_EQ(outcome.status, 0) << way;
        EXPECT_EQ(outcome.out + outcome.err, has(way, "flush") ? fogged : "") << way;
        EXPECT_FALSE(shaders.files().empty()) << way;
    }
}

TEST(Run, NeitherAForkedChildNorASignalHandlerDrawsTheLastBatch) {
    for (const std::string way : {"pending-child", "pending-child-egl", "pending-signal", "pending-signal-egl"}) {
        const ScratchFolder shaders;
        const Outcome outcome = exit_with_a_batch_pending(way, shaders);
        EXPECT_EQ(outcome.status, has(way, "signal") ? SIGINT : 0) << way;
        EXPECT_EQ(shaders.files(), Words{}) << way;
    }
}

TEST(Run, StatisticsComeBeforeASignalEndsTheProgram) {
    const Outcome outcome = run_brume({probe, "terminated"}, {"--stats"});
    EXPECT_EQ(outcome.status, 128 + SIGTERM);
    EXPECT_TRUE(has(outcome.err, "draws")) << outcome.err;
}

TEST(Run, WrongUsageIsOneLineAndStatusTwo) {
    EXPECT_TRUE(says_one_line(run_brume({"true"}, {"--fog-distance=far"}), 2, "plane, radial or vertex"));
    for (const std::string scale : {"0", "-2", "nan", "inf", "2x", "1000001"}) {
        EXPECT_TRUE(says_one_line(run_brume({"true"}, {"--fog-scale=" + scale}), 2, "such as 2 or 0.5")) << scale;
    }
    EXPECT_TRUE(says_one_line(run_brume({"true"}, {"--gl-version=7"}), 2, "--gl-version"));
    EXPECT_TRUE(says_one_line(run_brume({"true"}, {"--max-extension-year=soon"}), 2, "--max-extension-year"));
    EXPECT_TRUE(says_one_line(run_brume({"true"}, {"--capture=0"}), 2, "--capture"));
    EXPECT_TRUE(says_one_line(run_brume({"true"}, {"--capture-dir=."}), 2, "needs --capture"));
    EXPECT_TRUE(says_one_line(run_brume({"true"}, {"--dump-shaders=/dev/null/x"}), 2, "/dev/null/x"));
    EXPECT_TRUE(says_one_line(run_brume({"true"}, {"--fogg"}), 2, "--fogg"));
    EXPECT_TRUE(says_one_line(run_brume({}), 2, "name a program"));
    EXPECT_TRUE(says_one_line(run({command_path, "walk"}), 2, "run"));
}

TEST(Run, SaysWhatItCannotStart) {
    const ScratchFolder folder;
    EXPECT_TRUE(says_one_line(run_brume({"no-such-game"}), 127, "no-such-game"));
    EXPECT_TRUE(says_one_line(run_brume({folder.path()}), 126, folder.path()));
    EXPECT_TRUE(says_one_line(run_brume({write_program(folder, "#!/no/such/shell\n")}), 126, "interpreter"));
    EXPECT_TRUE(says_one_line(run_brume({probe}, {}, {"DISPLAY=", "WAYLAND_DISPLAY="}), 2, "no display"));
    EXPECT_TRUE(says_one_line(run_brume({probe}, {}, {"DISPLAY=:59431", "WAYLAND_DISPLAY="}), 2, ":59431"));
    for (const char* way : {"glx", "egl", "glfw"}) {
        EXPECT_TRUE(says_one_line(run_brume({probe, way}, {}, old_driver()), 1, "3.3")) << way;
    }
}

TEST(Run, AnOldDriverIsAFailureEvenIfTheProgramCarriesOn) {
    const Outcome outcome = run_brume({probe, "2.0"}, {}, old_driver());
    EXPECT_TRUE(says_one_line(outcome, 2, "3.3"));
    EXPECT_EQ(outcome.out, "refused\n");
    EXPECT_EQ(run_brume({probe, "2.0"}, {"--native"}, old_driver()).status, 0);
}

TEST(Run, MentionsARefusedVersionOnlyIfTheProgramDoesNotFallBack) {
    EXPECT_TRUE(says_one_line(run_brume({probe, "3.0"}), 0, "above OpenGL 2.1"));
    const Outcome outcome = run_brume({probe, "3.0", "glfw"});
    EXPECT_EQ(outcome.out + outcome.err, std::string("refused\n") + fogged);
}

TEST(Run, NeedsNoDisplayOnASurfacelessEglPlatform) {
    EXPECT_EQ(run_brume({probe, "egl"}, {}, {"DISPLAY=", "EGL_PLATFORM=surfaceless"}).out, fogged);
}

TEST(Run, SaysWhatItCannotGetUnder) {
    EXPECT_TRUE(says_one_line(run_brume({PROGRAMS "is_static"}), 0, "statically linked"));
    EXPECT_TRUE(says_one_line(run_brume({PROGRAMS "has_own_gl"}), 0, "libGL of its own"));
    EXPECT_TRUE(says_one_line(run_brume({"sh", "-c", "\"$0\"", PROGRAMS "has_own_gl"}), 0, "libGL of its own"));
    const char* own_gl_first = "LD_LIBRARY_PATH=" OWN_GL;
    EXPECT_TRUE(says_one_line(run_brume({"env", own_gl_first, probe, "close"}), 0, "libGL of its own"));
    EXPECT_EQ(run_brume({probe, "close"}).err, "");
    const ScratchFolder folder;
    const std::string file = folder.path() + "/vendor.json";
    std::ofstream(file) << R"({"file_format_version": "1.0.0", "ICD": {"library_path": "libEGL_mesa.so.0"}})";
    const std::string own_vendor = "__EGL_VENDOR_LIBRARY_FILENAMES=" + file;
    EXPECT_TRUE(says_one_line(run_brume({"env", own_vendor, probe, "egl"}), 0, "chose a libglvnd vendor"));
    const std::string forked = run_brume({"env", own_vendor, probe, "exit-egl"}).err;
    EXPECT_TRUE(has(forked, "chose a libglvnd vendor"));
    EXPECT_EQ(forked.find("brume: "), forked.rfind("brume: ")) << forked;

    std::string header = std::string(ELFMAG) + char{ELFCLASS32};
    header.resize(sizeof(Elf32_Ehdr));
    EXPECT_TRUE(has(run_brume({write_program(folder, header)}).err, "32-bit"));
}

TEST(Run, SurvivesLaunchScriptsAndItself) {
    const ScratchFolder folder;
    const std::string script = write_program(folder, "#!/bin/sh\nexport \"$1\"\ncd /\nexec \"$2\" glx egl\n");
    const std::string twice = std::string(fogged) + fogged;
    EXPECT_EQ(run_brume({script, "LD_LIBRARY_PATH=./lib", probe}).out, twice);
    EXPECT_EQ(run_brume({script, "LD_PRELOAD=", probe}).out, twice);
    EXPECT_EQ(run_brume(under_brume({probe, "glx", "egl"})).out, twice);
}

TEST(Run, StandsOnTheVendorThatTheUserChose) {
    const ScratchFolder folder;
    const std::string file = folder.path() + "/vendor.json";
    std::ofstream(file) << R"({"file_format_version": "1.0.0", "ICD": {"library_path": "libEGL_absent.so.0"}})";
    const Outcome outcome = run_brume({probe, "egl"}, {}, {"__EGL_VENDOR_LIBRARY_FILENAMES=" + file});
    EXPECT_TRUE(says_one_line(outcome, 1, "no EGL driver"));
    EXPECT_TRUE(has(run_brume({"env"}, {}, {"__GLX_VENDOR_LIBRARY_NAME=other"}).out, "BRUME_GLX_VENDOR=other\n"));
    // As libglvnd does, it asks the X server when that one is not installed.
    EXPECT_EQ(run_brume({probe, "glx"}, {}, {"__GLX_VENDOR_LIBRARY_NAME=absent"}).out, fogged);
}

TEST(Run, WorksFromAMovedTree) {
    const ScratchFolder folder;
    const fs::path tree = folder.path() + "/my games: $new";
    fs::create_directories(tree / "bin");
    fs::copy(command_path, tree / "bin");
    const Words command{tree / "bin/brume", "run", "--", "env", "LD_LIBRARY_PATH=", probe, "glx", "egl"};
    EXPECT_TRUE(says_one_line(run(command), 2, "is missing"));
    fs::create_directories(tree / "lib/brume");
    fs::copy(BUILD_TREE "lib/brume", tree / "lib/brume");
    EXPECT_EQ(run(command).out, std::string(fogged) + fogged);
}

void expect_frame(const std::string& path, int frame, bool legacy) {
    const picture::Picture picture = picture::read_png(path);
    ASSERT_EQ(std::pair(picture.width, picture.height), std::pair(40, 30));
    const auto at = [&](int y) { return std::vector<int>(picture.at(39, y), picture.at(39, y) + 4); };
    const std::vector<int> cleared{0, 50 * frame, 0, 255};
    EXPECT_EQ(at(0), cleared);
    EXPECT_EQ(at(29), legacy ? std::vector<int>({255, 0, 0, 255}) : cleared);
}

TEST(Capture, SavesTheNumberedFramesOfAnyContextAndDisturbsNoState) {
    for (const std::string way : {"frames", "frames-egl", "frames-core", "frames-es"}) {
        for (const bool native : {false, true}) {
            SCOPED_TRACE(way + (native ? " --native" : ""));
            const ScratchFolder folder;
            const Words options{"--capture", "2,4-5", "--capture-dir", folder.path()};
            Words command = under_brume({probe, way}, options);
            if (native) {
                command = {command_path, "run", "--native", "--", probe, way};
                command.insert(command.begin() + 2, options.begin(), options.end());
            }
            const Outcome outcome = run(command);
            EXPECT_EQ(outcome.status, 0);
            EXPECT_EQ(outcome.out + outcome.err, "");
            ASSERT_EQ(folder.files().size(), 3U);
            // GLFW swaps once itself, as it makes the window.
            for (const int frame : {2, 4, 5}) {
                expect_frame(folder.path() + "/frame-00000" + std::to_string(frame) + ".png", frame - 1,
                             way == "frames" || way == "frames-egl");
            }
        }
    }
}

TEST(Capture, SaysWhenTheProgramEndsTooSoon) {
    const ScratchFolder folder;
    const Outcome outcome = run_brume({probe, "frames"}, {"--capture", "2,200", "--capture-dir", folder.path()});
    EXPECT_TRUE(says_one_line(outcome, 0, "frame 200"));
}

TEST(Run, NativeLeavesTheDriversOwnProfile) {
    const Outcome outcome = run({command_path, "run", "--native", "--", probe, "glx", "egl"});
    EXPECT_EQ(outcome.out, run({probe, "glx", "egl"}).out);
    EXPECT_FALSE(outcome.out.starts_with("2.1"));
}

}  // namespace
}  // namespace brume::test
