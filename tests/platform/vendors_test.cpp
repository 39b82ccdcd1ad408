// `brume run` among other libglvnd vendors, and beside a game's own libraries.

#include <gtest/gtest.h>

#include <filesystem>
#include <fstream>

#include "support/process.h"

namespace brume::test {
namespace {

constexpr const char* brume_command = BUILD_TREE "bin/brume";
constexpr const char* egl_probe = PROGRAMS "names_vendors";
constexpr const char* glx_probe = PROGRAMS "looks_up_gl";
constexpr const char* mock_path = "LD_LIBRARY_PATH=" PROGRAMS;
constexpr const char* on_mock = "mock, ES mock, core mock, legacy 2.1\n";
constexpr const char* on_mesa = "Mesa, ES Mesa, core Mesa, legacy 2.1\n";

Words joined(std::initializer_list<Words> parts) {
    Words words;
    for (const Words& part : parts) words.insert(words.end(), part.begin(), part.end());
    return words;
}

// The mock comes before Mesa, as NVIDIA does on a hybrid laptop.
class Vendors : public testing::Test {
protected:
    Vendors() {
        install("50_mesa", "libEGL_mesa.so.0");
        install("10_mock", "libGLX_mock.so.0");
    }

    std::string file(const std::string& name) const { return folder_.path() + "/" + name + ".json"; }

    void install(const std::string& name, const std::string& library) const {
        std::ofstream(file(name)) << R"({"file_format_version": "1.0.0", "ICD": {"library_path": ")" << library
                                  << "\"}}";
    }

    Outcome alone(const Words& program, const Words& environment = {}) const {
        return run(joined({{"env", mock_path, "__EGL_VENDOR_LIBRARY_DIRS=" + folder_.path()}, environment, program}));
    }

    // `env` stands for a launch script, so the program's words may begin with variables.
    Outcome layered(const Words& program, const Words& environment = {}, const Words& options = {}) const {
        return alone(joined({{brume_command, "run"}, options, {"--", "env"}, program}), environment);
    }

    ScratchFolder folder_;
};

TEST_F(Vendors, EachEglDisplayGetsTheFirstVendorThatServesIt) {
    const Words program{egl_probe, "x11", "default", "device", "x11"};
    const std::string expected = std::string(on_mesa) + on_mock + on_mesa + on_mesa;
    const Outcome outcome = layered(program);
    EXPECT_EQ(outcome.out + outcome.err, expected);
    EXPECT_EQ(layered(joined({{"LD_PRELOAD="}, program})).out, expected);
    EXPECT_EQ(layered(joined({{brume_command, "run", "--", "env"}, program})).out, expected);
}

TEST_F(Vendors, NativeChangesNoneOfLibglvndsChoices) {
    const Words program{egl_probe, "x11", "default", "device"};
    const std::string expected = alone(program).out;
    ASSERT_TRUE(expected.starts_with("Mesa, ES Mesa")) << expected;
    EXPECT_EQ(layered(program, {}, {"--native"}).out, expected);
}

TEST_F(Vendors, TheProgramSeesEveryVendorsExtensionsAndDevicesOnce) {
    const Words program{egl_probe, "extensions", "devices"};
    const std::string expected = alone(program).out;
    ASSERT_NE(expected.find("EGL_MOCK_platform"), std::string::npos);
    ASSERT_NE(expected.find("platform_x11"), std::string::npos);
    EXPECT_EQ(layered(program).out, expected);
}

TEST_F(Vendors, BrokenAndRepeatedEglVendorsArePassedOver) {
    install("01_absent", "libEGL_absent.so.0");
    install("02_no_vendor", "libm.so.6");
    install("20_mock_again", PROGRAMS "libGLX_mock.so.0");
    std::ofstream(file("03_cut_short")) << "{";
    const Outcome outcome = layered({egl_probe, "default", "x11"});
    EXPECT_EQ(outcome.out + outcome.err, std::string(on_mock) + on_mesa);
}

TEST_F(Vendors, AFifthEglVendorRunsWithoutBrume) {
    for (const std::string name : {"11", "12", "13"}) {
        const std::string library = folder_.path() + "/" + name + ".so";
        std::filesystem::copy(PROGRAMS "libGLX_mock.so.0", library);
        install(name, library);
    }
    const Outcome outcome = layered({egl_probe, "default", "x11"});
    EXPECT_EQ(outcome.out, on_mock + alone({egl_probe, "x11"}).out);
    EXPECT_EQ(outcome.err,
              "brume: there are more than four EGL drivers: the displays of the later ones run without brume\n");
}

TEST_F(Vendors, TheUsersOrderOfEglVendorsCounts) {
    for (const std::string variable : {"__EGL_VENDOR_LIBRARY_FILENAMES=", "BRUME_EGL_VENDOR_FILES="}) {
        EXPECT_EQ(layered({egl_probe, "default"}, {variable + file("50_mesa") + ":" + file("10_mock")}).out, on_mesa);
    }
}

TEST_F(Vendors, SaysOnceWhenNoEglVendorServesADisplay) {
    const Outcome outcome = layered({egl_probe, "x11", "x11"}, {"__EGL_VENDOR_LIBRARY_FILENAMES=" + file("10_mock")});
    EXPECT_EQ(outcome.out, "no display\nno display\n");
    EXPECT_EQ(outcome.err, "brume: no EGL driver serves a display that the program asked for\n");
}

TEST_F(Vendors, StandsOnTheGlxVendorThatTheUserOrALauncherChose) {
    const std::string expected = "mock 2.1 191,0,64\n";
    for (const char* choice : {"__GLX_VENDOR_LIBRARY_NAME=mock", "__GLX_FORCE_VENDOR_LIBRARY_0=mock"}) {
        EXPECT_EQ(layered({glx_probe, "glx"}, {choice}).out, expected) << choice;
        EXPECT_EQ(layered({brume_command, "run", "--", glx_probe, "glx"}, {choice}).out, expected) << choice;
        const Outcome launched = layered({choice, glx_probe, "glx"});
        EXPECT_EQ(launched.out + launched.err, expected) << choice;
    }
    EXPECT_EQ(layered({"LD_PRELOAD=", glx_probe, "glx"}, {"BRUME_GLX_VENDOR=mock"}).out, expected);
}

// With both lists reset, it is in the position of a 32-bit or set-ID program.
TEST_F(Vendors, AChildThatCannotLoadBrumeKeepsTheUsersGlxVendor) {
    for (const char* choice : {"__GLX_VENDOR_LIBRARY_NAME=mock", "__GLX_FORCE_VENDOR_LIBRARY_0=mock"}) {
        const std::string expected = alone({glx_probe, "glx"}, {choice}).out;
        ASSERT_TRUE(expected.starts_with("mock ")) << expected;
        EXPECT_EQ(layered({"LD_PRELOAD=", mock_path, glx_probe, "glx"}, {choice}).out, expected) << choice;
        EXPECT_EQ(layered({"LD_PRELOAD=", glx_probe, "glx"}, {choice}).out, expected) << choice;
    }
}

TEST_F(Vendors, AChildThatCannotLoadBrumeKeepsTheEglVendors) {
    const Words program{egl_probe, "default", "x11"};
    EXPECT_EQ(layered(joined({{"LD_PRELOAD=", mock_path}, program})).out, alone(program).out);
}

TEST_F(Vendors, AVendorsLibraryThatServesAsAVulkanDriverIsNoBypass) {
    for (const char* driver : {"libGLX_mock.so.0", "libEGL_mesa.so.0"}) {
        const Outcome outcome = layered({egl_probe, driver});
        EXPECT_EQ(outcome.out + outcome.err, "opened\n") << driver;
    }
}

// It stops short of a context, for which Mesa's own compiler needs a recent libstdc++.
TEST_F(Vendors, StartsBesideAGamesOldLibstdcxx) {
    if (!HAS_STATIC_RUNTIME) GTEST_SKIP() << "this build has the shared libstdc++";
    const Words program{egl_probe, "extensions"};
    const std::string old_first = "LD_LIBRARY_PATH=" PROGRAMS "old_runtime:" PROGRAMS;
    const std::string expected = alone(program, {old_first}).out;
    ASSERT_NE(expected.find("EGL_MOCK_platform"), std::string::npos);
    const Outcome set_inside = layered(joined({{old_first}, program}));
    EXPECT_EQ(set_inside.out + set_inside.err, expected);
    const Outcome set_outside = layered(program, {old_first});
    EXPECT_EQ(set_outside.out + set_outside.err, expected);
}

}  // namespace
}  // namespace brume::test
