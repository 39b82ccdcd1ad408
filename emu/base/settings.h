#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace brume {

enum class FogDistanceOverride { none, plane, radial, vertex };
enum class DriverChoice { any, core, es };

// What the player chose. `brume run` turns each flag into the variable named here.
struct Settings {
    float fog_scale = 1;                                           // BRUME_FOG_SCALE
    bool no_fog = false;                                           // BRUME_NO_FOG
    FogDistanceOverride fog_distance = FogDistanceOverride::none;  // BRUME_FOG_DISTANCE
    bool fog_dither = false;                                       // BRUME_FOG_DITHER
    bool debug = false;                                            // BRUME_DEBUG
    bool clamp_to_edge = false;                                    // BRUME_CLAMP_TO_EDGE
    bool stats = false;                                            // BRUME_STATS
    bool no_cache = false;                                         // BRUME_NO_CACHE
    bool no_merge = false;                                         // BRUME_NO_MERGE: one driver draw for each draw
    bool plain_driver = false;                                     // BRUME_PLAIN_DRIVER: use no optional extension
    int max_extension_year = 9999;                                 // BRUME_MAX_EXTENSION_YEAR
    int gl_version = 21;                                           // BRUME_GL_VERSION, as 10 * major + minor
    std::string dump_shaders;                                      // BRUME_DUMP_SHADERS
    DriverChoice driver = DriverChoice::any;                       // BRUME_DRIVER
    std::vector<std::string> disabled;                             // BRUME_DISABLE: capabilities of the driver
    std::vector<std::string> quirks;                               // BRUME_QUIRKS: bugs to work around on any driver

    // A wrong value is reported once, and leaves the default.
    static Settings from_environment();

    bool operator==(const Settings&) const = default;
};

struct FrameRange {
    int first;
    int last;
};
using FrameList = std::vector<FrameRange>;

// Whether desktop OpenGL has such a version.
bool is_gl_version(int major, int minor);

// The readers behind the variables, which `brume run` also checks its flags with. Empty means a wrong value.
std::optional<int> parse_number(std::string_view text);
std::optional<bool> parse_switch(std::string_view text);
std::optional<float> parse_fog_scale(std::string_view text);
std::optional<int> parse_extension_year(std::string_view text);
std::optional<int> parse_gl_version(std::string_view text);
std::optional<FrameList> parse_frame_list(std::string_view text);  // "10,200-205"
std::vector<std::string> parse_names(const std::string& text);     // "s3tc,norm16"

// What some of them expect, for a message.
constexpr const char* fog_scales = "a number from 0.000001 to 1000000, such as 2 or 0.5";
constexpr const char* extension_years = "a year, such as 2001, or none";
constexpr const char* gl_versions = "an OpenGL version, such as 1.5";

// Of ASCII letters only, whatever the program's locale.
std::string lower_case(std::string text);

// The items of a list such as PATH, without the empty ones.
std::vector<std::string> split_list(std::string_view text, std::string_view separators);

// Where variables come from. A platform that has another source replaces it before the first one is read.
std::string process_variable(const char* name);
inline std::string (*read_variable)(const char* name) = process_variable;

// A variable's value, or "" if it is not set.
std::string environment_text(const char* name);

// Whether a variable is set to 1, true, yes or on.
bool environment_switch(const char* name);

}  // namespace brume
