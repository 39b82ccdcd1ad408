#include "platform/request.h"

#include <array>

#include "platform/exit_report.h"
#include "platform/run_settings.h"

namespace brume::platform {
namespace {

bool needs_legacy_functions(const ContextRequest& request) {
    if (request.forward_compatible || request.profile == Profile::embedded) return false;
    // There are no profiles before 3.0. A 3.0 context has the legacy functions, and a 3.1 context need not.
    if (request.major < 3) return true;
    if (request.major == 3 && request.minor == 0) return request.profile != Profile::core;
    return request.profile == Profile::compatibility;
}

}  // namespace

Profile profile_of(std::optional<int> mask) {
    if (mask == 1) return Profile::core;
    return mask == 2 ? Profile::compatibility : Profile::unstated;
}

Provider provider_for(const ContextRequest& request) {
    const RunSettings& settings = run_settings();
    // The driver gives the right error for a version that does not exist.
    if (settings.native || !is_gl_version(request.major, request.minor)) return Provider::driver;
    if (!needs_legacy_functions(request)) return Provider::driver;
    if (10 * request.major + request.minor <= settings.layer.gl_version) return Provider::layer;
    report_refusal();
    return Provider::nobody;
}

std::span<const DriverApi> driver_apis() {
    static constexpr std::array both{DriverApi::core, DriverApi::es};
    switch (run_settings().layer.driver) {
        case DriverChoice::core: return std::span(both).first(1);
        case DriverChoice::es: return std::span(both).last(1);
        default: return both;
    }
}

const char* unfit_driver_problem() {
    switch (run_settings().layer.driver) {
        case DriverChoice::core: return "the driver does not offer OpenGL 3.3 core, which brume was told to use";
        case DriverChoice::es: return "the driver does not offer OpenGL ES 3.0, which brume was told to use";
        default: return "the driver does not offer OpenGL 3.3 core or OpenGL ES 3.0, which brume needs";
    }
}

void report_missing_apis() noexcept {
    report_unfit_driver(unfit_driver_problem());
}

}  // namespace brume::platform
