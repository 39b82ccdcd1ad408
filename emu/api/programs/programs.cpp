#include "api/programs/programs.h"

#include "base/notice.h"
#include "render/programs/translated_stage.h"

namespace brume::api {

namespace {

std::shared_ptr<SharedPrograms> shared_programs(ShareGroup& group) {
    const std::lock_guard lock(group.areas_mutex);
    if (!group.programs) group.programs = std::make_shared<SharedPrograms>();
    return group.programs;
}

}  // namespace

std::unique_ptr<Area> make_programs(Context& context) {
    return std::make_unique<Programs>(context);
}

void explain_failure(const Context& context, std::string_view log) {
    if (!context.config.settings.debug) return;
    log.remove_prefix(log.find("ERROR") == log.npos ? 0 : log.find("ERROR"));
    say(std::string(context.call).append(": ").append(log.substr(0, log.find('\n'))));
}

std::optional<size_t> arb_index(GLenum target) {
    if (!one_of(target, GL_VERTEX_PROGRAM_ARB, GL_FRAGMENT_PROGRAM_ARB)) return {};
    return target == GL_FRAGMENT_PROGRAM_ARB;
}

Programs::Programs(Context& context)
    : shared(shared_programs(*context.share_group)),
      limits(render::shader_limits(context.device.info)),
      context_(context) {
    for (size_t i = 0; i < arb.size(); ++i) {
        arb[i].bound = arb[i].unnamed = std::make_shared<ArbProgram>(ArbProgram{0, static_cast<translate::Stage>(i)});
    }
}

Programs::~Programs() {
    const std::lock_guard lock(shared->mutex);
    if (current) shared->drop_user(*current);
}

bool Programs::query(GLenum name, Answer& answer) {
    switch (name) {
        case GL_CURRENT_PROGRAM: return answer.set(current ? current->name : 0);
        case GL_MAX_VERTEX_UNIFORM_COMPONENTS: return answer.set(limits.vertex_uniform_components);
        case GL_MAX_FRAGMENT_UNIFORM_COMPONENTS: return answer.set(limits.fragment_uniform_components);
        case GL_MAX_VARYING_FLOATS: return answer.set(limits.varying_floats);
        case GL_PROGRAM_ERROR_POSITION_ARB: return answer.set(error_position);
        default: return false;
    }
}

std::optional<bool> Programs::is_enabled(GLenum name) {
    const std::optional<size_t> index = arb_index(name);
    if (!index) return {};
    return arb[*index].is_enabled;
}

bool Programs::set_enabled(GLenum name, bool on) {
    const std::optional<size_t> index = arb_index(name);
    if (index && std::exchange(arb[*index].is_enabled, on) != on) choose_stages();
    return index.has_value();
}

const char* Programs::text(GLenum name) {
    return name == GL_PROGRAM_ERROR_STRING_ARB ? error_text.c_str() : nullptr;
}

Restore Programs::push_attrib(GLbitfield groups) {
    if (!(groups & GL_ENABLE_BIT)) return {};
    return [vertex = arb[0].is_enabled, fragment = arb[1].is_enabled](Context& context) {
        context.programs->set_enabled(GL_VERTEX_PROGRAM_ARB, vertex);
        context.programs->set_enabled(GL_FRAGMENT_PROGRAM_ARB, fragment);
    };
}

Error Programs::check_draw() {
    if (lacks_arb_text_) return invalid_operation("an ARB program is enabled but has no text");
    // Like Mesa, forgive a program that never gave any of its samplers a unit.
    const state::UniformTable* uniforms = executable ? executable->uniforms.get() : nullptr;
    if (uniforms && uniforms->has_set_sampler() && uniforms->samplers_clash()) {
        return invalid_operation("samplers of two types use one texture unit");
    }
    return {};
}

// A GLSL stage comes before an ARB program, and that before fixed function.
void Programs::choose_stages() {
    render::UserStages stages = executable ? executable->stages : render::UserStages{};
    bool lacks_text = false;
    const auto fall_back = [&](std::shared_ptr<const render::UserStage>& stage, const ArbTarget& target) {
        if (stage || !target.is_enabled) return;
        const std::lock_guard lock(shared->mutex);
        stage = target.bound->code;
        lacks_text |= !stage;
    };
    fall_back(stages.vertex, arb[0]);
    fall_back(stages.fragment, arb[1]);
    if (stages == context_.renderer.user_stages() && lacks_text == lacks_arb_text_) return;
    context_.change(dirty::key | dirty::textures);
    context_.renderer.set_user_stages(std::move(stages));
    lacks_arb_text_ = lacks_text;
}

}  // namespace brume::api
