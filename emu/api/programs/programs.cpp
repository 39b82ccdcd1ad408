#include "api/area.h"

namespace brume::api {

std::unique_ptr<Area> make_programs(Context& /*context*/) {
    return std::make_unique<Area>();
}

}  // namespace brume::api
