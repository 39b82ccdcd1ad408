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

}  // namespace

void ListCompiler::start(GLuint name, GLenum mode) {
    name_ = name;
    mode_ = mode;
}

void ListCompiler::record_meshes() {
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
}

void ListCompiler::record(std::function<void(Context&)> command) {
    if (is_abandoned_) return;
    record_meshes();
    list_.commands.push_back(std::move(command));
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
