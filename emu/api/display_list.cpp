#include "api/display_list.h"

#include "api/vertex_calls.h"

namespace brume::api {

namespace {

using geometry::MeshBuilder;

void play(Context& context, const geometry::Mesh& mesh) {
    context.call = "glCallList";
    if (const Error error = context.check_begin()) {
        context.report("glBegin", error);
    } else {
        context.mesh_drawer.draw(mesh);
    }
    for (const auto& [index, value] : mesh.final_values) context.state.current[index] = value;
}

// Draws the meshes under glColorMaterial. Gives false, and does nothing, where that would not look the same.
bool play(Context& context, const MeshBuilder::Painted& painted) {
    state::State& state = context.state;
    context.call = "glCallList";
    if (!state.on<GL_LIGHTING>() || state.tracked_colors() || state.index_mode || context.check_begin() ||
        context.renderer.user_stages() != render::UserStages{} || context.batcher.feedback.is_active()) {
        return false;
    }
    constexpr int row = state::find_capability(GL_COLOR_MATERIAL);
    context.change(dirty::key | dirty::material);
    const struct Restore {
        state::State& state;
        state::Shading shading;
        Vec4 color;
        ~Restore() {
            state.enables.rows[row] = 0;
            state.shading = shading;
            state.current[attribute::color] = color;
            state.dirty |= dirty::key | dirty::material;
        }
    } restore{state, state.shading, painted.last_color.value_or(state.current[attribute::color])};
    state.enables.rows[row] = 1;
    for (const GLenum face : {GL_FRONT, GL_BACK, GL_FRONT_AND_BACK}) {
        for (const GLenum name : {GL_AMBIENT, GL_DIFFUSE, GL_SPECULAR, GL_EMISSION, GL_AMBIENT_AND_DIFFUSE}) {
            if (state::material_colors(face, name) == painted.colors) state.shading = {state.shading.model, face, name};
        }
    }
    for (const auto& mesh : painted.meshes) play(context, *mesh);
    context.flush();
    state.materials.set_colors(painted.colors, painted.last_material);
    return true;
}

}  // namespace

void ListCompiler::start(GLuint name, GLenum mode) {
    name_ = name;
    mode_ = mode;
}

void ListCompiler::record_meshes() {
    std::optional<MeshBuilder::Painted> painted = meshes_.painted();
    const auto first = static_cast<std::ptrdiff_t>(list_.commands.size());
    for (MeshBuilder::Piece& piece : meshes_.take()) {
        if (auto* const mesh = std::get_if<0>(&piece)) {
            const geometry::Mesh* const kept = list_.meshes.emplace_back(std::move(*mesh)).get();
            list_.commands.emplace_back([kept](Context& context) { play(context, *kept); });
        } else {
            list_.commands.emplace_back([calls = std::get<1>(std::move(piece))](Context& context) {
                for (const MeshBuilder::Call& call : calls) execute(context, call);
            });
        }
    }
    if (!painted) return;
    std::vector plain(std::move_iterator(list_.commands.begin() + first), std::move_iterator(list_.commands.end()));
    list_.commands.resize(first);
    list_.commands.emplace_back([painted = std::move(*painted), plain = std::move(plain)](Context& context) {
        if (play(context, painted)) return;
        for (const DisplayList::Command& command : plain) command(context);
    });
}

void ListCompiler::record(std::function<void(Context&)> command) {
    if (is_abandoned_) return;
    record_meshes();
    list_.commands.push_back(std::move(command));
}

void ListCompiler::record(std::string_view name, std::function<void(Context&)> command) {
    record(std::move(command));
    if (name.starts_with("glCallList") || name == "glPopAttrib") meshes_.forget_color();
}

std::shared_ptr<DisplayList> ListCompiler::finish() {
    if (is_abandoned_) throw std::bad_alloc();
    record_meshes();
    return std::make_shared<DisplayList>(std::move(list_));
}

void ListCompiler::abandon() noexcept {
    is_abandoned_ = is_compiling();
    list_ = {};
    meshes_ = {};
}

void ListCaller::refresh(Context& context) {
    const uint64_t generation = context.share_group->lists.generation();
    if (generation == generation_ || depth_ > 0 || context.is_inside_begin) return;
    context.flush();
    known_.clear();
    generation_ = generation;
}

void ListCaller::forget(Context& context, GLuint name) {
    if (const auto found = known_.find(name); found != known_.end()) {
        context.flush();
        known_.erase(found);
        context.mesh_drawer.note_drawn_list_deleted();
    }
    // If that was the only change, the other lists are still what they were.
    if (context.share_group->lists.generation() == generation_ + 1) ++generation_;
}

void ListCaller::call(Context& context, GLuint name) {
    if (depth_ >= state::max_list_nesting) return;
    refresh(context);
    auto found = known_.find(name);
    if (found == known_.end()) {
        const auto list = context.share_group->lists.find(name);
        if (!list) return;
        found = known_.emplace(name, Known{list->commands, list}).first;
    }
    struct Nesting {
        int& depth;
        ~Nesting() { --depth; }
    } const nesting{++depth_};
    for (const auto& command : found->second.commands) command(context);
}

}  // namespace brume::api
