#include <set>

#include "api/fixed/calls.h"
#include "render/programs/compiler.h"

namespace brume::api {

namespace {

struct Extension {
    const char* name;
    int year;
    bool driver::Caps::*needs;
};

// Oldest first: a game that cuts the string short keeps the extensions that it can know.
constexpr auto extensions = std::to_array<Extension>({
#include "extensions.inc"
});

bool needs_compiler(std::string_view name) {
    return std::ranges::any_of(std::array{"_program", "_shader", "_shading"},
                               [&](const char* word) { return name.find(word) != std::string_view::npos; });
}

bool is_advertised(const Context& context, const Extension& extension) {
    if (!render::compiler.is_linked && needs_compiler(extension.name)) return false;
    return extension.year <= context.config.settings.max_extension_year &&
           (!extension.needs || context.device.caps.*extension.needs);
}

std::string extension_string(const Context& context) {
    std::string text;
    for (const Extension& extension : extensions) {
        if (is_advertised(context, extension)) text.append(extension.name).append(" ");
    }
    const std::string& further = context.config.further_extensions;
    return further.empty() ? text : text + further + " ";
}

std::optional<std::string> describe(const Context& context, GLenum name) {
    const int version = std::min(context.config.settings.gl_version, render::compiler.is_linked ? 21 : 15);
    switch (name) {
        case GL_VENDOR: return context.device.info.vendor;
        case GL_RENDERER: return "brume on " + context.device.info.renderer;
        case GL_VERSION:
            return std::to_string(version / 10) + "." + std::to_string(version % 10) + " brume " BRUME_VERSION;
        case GL_SHADING_LANGUAGE_VERSION: return version == 21 ? "1.20" : "1.10";
        case GL_EXTENSIONS: return extension_string(context);
        default: return {};
    }
}

// Programs keep these strings after their context has gone, so they are never freed.
const char* interned(const std::string& text) {
    struct Pool {
        std::mutex mutex;
        std::set<std::string> texts;
    };
    static auto& pool = *new Pool;
    const std::lock_guard lock(pool.mutex);
    return pool.texts.insert(text).first->c_str();
}

}  // namespace

bool has_extension(const Context& context, const char* name) noexcept {
    return std::ranges::any_of(extensions, [&](const Extension& extension) {
        return std::string_view(extension.name) == name && is_advertised(context, extension);
    });
}

const GLubyte* get_string(Context& context, GLenum name) {
    const std::optional<std::string> fixed = describe(context, name);
    const char* const text = fixed ? interned(*fixed) : context.programs->text(name);
    if (!text) context.report(invalid_enum("not a string"));
    return reinterpret_cast<const GLubyte*>(text);
}

}  // namespace brume::api
