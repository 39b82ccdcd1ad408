#pragma once

#include "render/user_stage.h"
#include "state/programs/parameter_bank.h"
#include "translate/arb/program.h"

namespace brume::render {

std::shared_ptr<const UserStage> make_arb_stage(translate::Stage stage, GLuint name,
                                                translate::arb::Translation translation,
                                                std::shared_ptr<const state::ParameterBank> locals);

}  // namespace brume::render
