#include "base/settings_file.h"

#include <gtest/gtest.h>

#include <fstream>
#include <set>
#include <sstream>

#include "base/run_options.h"
#include "base/settings.h"

namespace brume {
namespace {

using namespace std::string_literals;
using Variables = std::map<std::string, std::string>;

std::string source_file(const std::string& path) {
    std::ostringstream bytes;
    bytes << std::ifstream(BRUME_SOURCE_DIR "/" + path, std::ios::binary).rdbuf();
    return bytes.str();
}

struct Reading {
    Variables variables;
    std::string said;
};

Reading read(const std::string& bytes) {
    const std::string capabilities[] = {"s3tc", "lod_bias"};
    testing::internal::CaptureStderr();
    Variables variables = read_settings_file(bytes, capabilities);
    return {std::move(variables), testing::internal::GetCapturedStderr()};
}

Variables read_clean(const std::string& bytes) {
    const Reading reading = read(bytes);
    EXPECT_EQ(reading.said, "");
    return reading.variables;
}

std::string utf16(std::u16string_view text, bool big_endian) {
    std::string bytes;
    for (const char16_t unit : text) {
        bytes += static_cast<char>(big_endian ? unit >> 8 : unit);
        bytes += static_cast<char>(big_endian ? unit : unit >> 8);
    }
    return bytes;
}

TEST(SettingsFile, FormatOneOpens) {
    const Variables expected{{"BRUME_FOG_SCALE", "1.5"},
                             {"BRUME_NO_FOG", "0"},
                             {"BRUME_FOG_DISTANCE", "radial"},
                             {"BRUME_FOG_DITHER", "1"},
                             {"BRUME_CLAMP_TO_EDGE", "1"},
                             {"BRUME_GL_VERSION", "1.3"},
                             {"BRUME_MAX_EXTENSION_YEAR", "none"},
                             {"BRUME_DRIVER", "core"},
                             {"BRUME_DISABLE", "s3tc,lod_bias"},
                             {"BRUME_NO_CACHE", "1"},
                             {"BRUME_STATS", "0"},
                             {"BRUME_DUMP_SHADERS", R"(C:\Spiele\Nebel ; Dunst # 1)"},
                             {"BRUME_CAPTURE", "10,200-205"},
                             {"BRUME_CAPTURE_DIR", R"(C:\Jeux\Été €\Shots #2)"},
                             {"BRUME_FIXED_CLOCK", "59.94"},
                             {"BRUME_NATIVE", "0"}};
    for (const char* name : {"format-1.ini", "format-1-utf16.ini", "format-1-ansi.ini"}) {
        EXPECT_EQ(read_clean(source_file("tests/settings/"s + name)), expected) << name;
    }
}

TEST(SettingsFile, AFolderMayHoldAnyUnicode) {
    const Variables expected{{"BRUME_CAPTURE_DIR", "Туман 霧 🌫"}};
    EXPECT_EQ(read_clean("capture-dir = Туман 霧 🌫"), expected);
    const std::u16string_view marked = u"\uFEFFcapture-dir = Туман 霧 🌫\r\n";
    for (const bool big_endian : {false, true}) {
        EXPECT_EQ(read_clean(utf16(marked, big_endian)), expected);
        EXPECT_EQ(read_clean(utf16(marked.substr(1), big_endian)), expected);
    }
    // Half a surrogate pair, and half a unit.
    EXPECT_EQ(read_clean(utf16(u"capture-dir=\xD83C", false) + "x").at("BRUME_CAPTURE_DIR"), "\uFFFD\uFFFD");
}

TEST(SettingsFile, AWrongLineIsReportedByNumberAndChangesNothing) {
    for (const std::string& line : {"fog-scal = 3"s,
                                    "fog-scale 3"s,
                                    "fog-scale"s,
                                    "= 3"s,
                                    "[fog"s,
                                    "fog-scale = 0"s,
                                    "fog-scale = -1"s,
                                    "fog-scale = nan"s,
                                    "fog-scale = inf"s,
                                    "fog-scale = 1.000,5"s,
                                    "fog-scale = \"3"s,
                                    "fog-scale = '3' 4"s,
                                    "fog-scale = 3\0004"s,
                                    "debug = maybe"s,
                                    "driver = metal"s,
                                    "disable = s3tc,fog"s,
                                    "capture = 10 200"s,
                                    "gl-version = 1.9"s,
                                    "fixed-clock = 0"s,
                                    "max-extension-year = 99"s}) {
        const Reading reading = read("fog-scale = 2\r\n\n; comment\r" + line + "\nstats");
        EXPECT_EQ(reading.variables, (Variables{{"BRUME_FOG_SCALE", "2"}, {"BRUME_STATS", "1"}})) << line;
        EXPECT_TRUE(reading.said.starts_with("brume: brume.ini line 4: ")) << line << reading.said;
        EXPECT_EQ(reading.said.find('\n'), reading.said.size() - 1) << reading.said;
    }
}

TEST(SettingsFile, AFilePastTheLimitIsRefused) {
    std::string bytes = "debug";
    bytes.resize(max_settings_file_size, '\n');
    EXPECT_EQ(read_clean(bytes).size(), 1U);
    const Reading reading = read(bytes + "\n");
    EXPECT_TRUE(reading.variables.empty());
    EXPECT_NE(reading.said.find("larger than 64 KiB"), std::string::npos) << reading.said;
    EXPECT_TRUE(read_clean("").empty());
}

TEST(SettingsFile, TheShippedFileHasEveryOptionAtItsDefault) {
    const std::string shipped = source_file("emu/platform/wgl/brume.ini");
    EXPECT_TRUE(read_clean(shipped).empty());

    std::set<std::string> named;
    std::string uncommented;
    std::istringstream lines(shipped);
    for (std::string line; std::getline(lines, line);) {
        if (!line.starts_with(';') || line.starts_with("; ")) continue;
        named.insert(line.substr(1, line.find(' ') - 1));
        uncommented += line.substr(1) + "\n";
    }
    std::set<std::string> all;
    for (const RunOption& option : run_options()) all.emplace(option.name);
    EXPECT_EQ(named, all);

    static Variables variables;
    variables = read_clean(uncommented);
    read_variable = [](const char* name) { return variables[name]; };
    EXPECT_TRUE(Settings::from_environment() == Settings{});
    EXPECT_FALSE(environment_switch("BRUME_NATIVE"));
    variables = read_clean("fog-scale = 1,5\nno-fog\nmax-extension-year = none");
    EXPECT_TRUE(Settings::from_environment() == (Settings{.fog_scale = 1.5F, .no_fog = true}));
    read_variable = process_variable;
}

}  // namespace
}  // namespace brume
