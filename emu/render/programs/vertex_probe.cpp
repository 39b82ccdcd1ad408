#include "render/programs/vertex_probe.h"

#include "base/notice.h"
#include "render/driver.h"
#include "shader/sources.h"

namespace brume::render {

namespace {

// Laid out as shaders/programs/vertex_probe.glsl writes it.
struct ProbedVertex {
    Vec4 position, clip_vertex;
    Vec4 front_color, back_color, secondary_color;
    Vec4 fog_coord;
    std::array<Vec4, state::max_texture_units> texcoords;
};

}  // namespace

void VertexProbe::build(Driver& gl, const UserStage& stage) {
    if (!buffer_) {
        gl.GenVertexArrays(1, &vertex_array_);
        gl.GenBuffers(1, &buffer_);
        gl.BindBuffer(GL_COPY_WRITE_BUFFER, buffer_);
        gl.BufferData(GL_COPY_WRITE_BUFFER, sizeof(ProbedVertex), nullptr, GL_STREAM_READ);
    }
    const std::string version = "#version 330 core\n";
    std::vector<ShaderText> shaders{
        {GL_VERTEX_SHADER, version + std::string(shader::source("programs/vertex_probe.glsl"))},
        {GL_FRAGMENT_SHADER, version + "void main() {}\n"}};
    for (const std::string& unit : stage.code.units) shaders.push_back({GL_VERTEX_SHADER, version + unit});
    inputs_ = attribute_locations({}, &stage.code);
    gl.DeleteProgram(program_);
    std::string log;
    program_ = link_program(gl, shaders, inputs_, log, "brume_probed");
    serial_ = stage.serial;
    if (!program_)
        return say_once("the driver cannot read back a vertex shader's results: " + log.substr(0, log.find('\n')));
    gl.UseProgram(program_);
    feed_ = stage.connect(gl, program_);
}

state::ProcessedVertex VertexProbe::run(Driver& gl, const UserStage& stage, const state::State& state,
                                        ImageBinder& images, const state::AttributeValues& attributes) {
    if (stage.serial != serial_) build(gl, stage);
    if (!program_) return {};

    gl.UseProgram(program_);
    feed_->upload(gl, state, images, state::dirty::all);
    gl.BindVertexArray(vertex_array_);
    for (const AttributeLocation& input : inputs_) gl.VertexAttrib4fv(input.location, &attributes[input.attribute].x);
    gl.BindBufferBase(GL_TRANSFORM_FEEDBACK_BUFFER, 0, buffer_);
    gl.Enable(GL_RASTERIZER_DISCARD);
    gl.BeginTransformFeedback(GL_POINTS);
    gl.DrawArrays(GL_POINTS, 0, 1);
    gl.EndTransformFeedback();
    gl.Disable(GL_RASTERIZER_DISCARD);
    ProbedVertex vertex{};
    gl.GetBufferSubData(GL_TRANSFORM_FEEDBACK_BUFFER, 0, sizeof vertex, &vertex);
    gl.BindBufferBase(GL_TRANSFORM_FEEDBACK_BUFFER, 0, 0);

    const Vec4 eye =
        stage.code.writes_clip_vertex ? vertex.clip_vertex : inverse(state.projection.top) * vertex.position;
    return {eye,
            vertex.position,
            {vertex.front_color, vertex.back_color},
            vertex.secondary_color,
            vertex.texcoords,
            vertex.fog_coord.x};
}

void VertexProbe::release(Driver& gl) {
    gl.DeleteProgram(program_);
    gl.DeleteVertexArrays(1, &vertex_array_);
    gl.DeleteBuffers(1, &buffer_);
    *this = {};
}

}  // namespace brume::render
