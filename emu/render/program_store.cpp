#include "render/program_store.h"

#include <chrono>

#include "base/notice.h"
#include "render/debug_group.h"
#include "render/driver.h"
#include "render/program_cache.h"
#include "render/shader_dump.h"
#include "shader/sources.h"

namespace brume::render {

namespace {

constexpr size_t most_programs = 256;

// Raise it when the same key and shader files come to mean another program.
constexpr int key_version = 1;

std::string_view bytes_of(const ProgramKey& key) {
    return {reinterpret_cast<const char*>(&key), sizeof key};
}

class Stopwatch {
public:
    double seconds() const { return std::chrono::duration<double>(std::chrono::steady_clock::now() - start_).count(); }

private:
    std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
};

}  // namespace

size_t ProgramStore::Hash::operator()(const Id& id) const {
    return std::hash<std::string_view>()(bytes_of(id.key)) + id.stages[0] * 65599 + id.stages[1];
}

ProgramStore::ProgramStore(Driver& gl, const Settings& settings, const std::string& application,
                           const DrawTables& tables, Statistics& statistics)
    : gl_(gl), settings_(settings), tables_(tables), statistics_(statistics) {
    // A dump must show every program, and a binary has no text.
    if (application.empty() || settings.no_cache || !settings.dump_shaders.empty()) return;
    cache_ = std::make_unique<ProgramCache>(
        application + "\n" + gl.info.vendor + "\n" + gl.info.renderer + "\n" + gl.info.version + "\n" +
        std::to_string(shader::sources_fingerprint()) + " " + std::to_string(key_version) + " " +
        std::to_string(tables.transforms.capacity()) + " " + std::to_string(gl.ARB_get_program_binary));
}

ProgramStore::~ProgramStore() = default;

// A binary is quick to load when it is first needed. A bare key is built at the first draw, before play; a context
// that only probes the driver pays for neither.
void ProgramStore::read_cache() {
    cached_ = cache_->load();
    std::erase_if(cached_, [](const CachedProgram& entry) { return entry.key.size() != sizeof(ProgramKey); });
    for (size_t i = 0; i < std::min(cached_.size(), most_programs); ++i) {
        if (!cached_[i].binary.empty()) continue;
        Id id{};
        std::memcpy(&id.key, cached_[i].key.data(), sizeof id.key);
        if (!programs_.contains(id)) build(id, {});
    }
}

Program& ProgramStore::use(const ProgramKey& key, const UserStages& stages, bool& switched) {
    const std::array<uint64_t, 2> serials{stages.vertex ? stages.vertex->serial : 0,
                                          stages.fragment ? stages.fragment->serial : 0};
    switched = !current_ || current_->first.stages != serials || !(current_->first.key == key);
    if (switched) {
        current_ = nullptr;
        if (cache_ && uses_ == 0) read_cache();
        const Id id{key, serials};
        auto found = programs_.find(id);
        if (found == programs_.end()) found = build(id, stages);
        current_ = &*found;
        current_->second.last_use = ++uses_;
        gl_.UseProgram(current_->second.name);
    }
    return current_->second;
}

GLuint ProgramStore::link(const ProgramKey& key, const UserStages& stages, std::string& log) {
    const StageCode* const vertex = code_of(stages.vertex);
    const std::vector<ShaderText> shaders = program_source(key, vertex, code_of(stages.fragment), tables_);
    if (!settings_.dump_shaders.empty()) dump_shaders(settings_.dump_shaders, shaders);
    return link_program(gl_, shaders, attribute_locations(key, vertex), log);
}

GLuint ProgramStore::load_or_link(const ProgramKey& key, const UserStages& stages) {
    const Stopwatch stopwatch;
    const bool is_cacheable = cache_ && stages == UserStages{};
    const auto entry = is_cacheable ? std::ranges::find(cached_, bytes_of(key), &CachedProgram::key) : cached_.end();
    const bool is_known = entry != cached_.end();

    GLuint name = is_known ? load_program(gl_, entry->format, entry->binary) : 0;
    const bool is_from_cache = name != 0 || (is_known && entry->binary.empty());
    std::string log;
    if (!name) name = link(key, stages, log);
    if (!name) {
        say_once("the driver refuses a shader, so some draws are skipped: " + log.substr(0, log.find('\n')));
    } else if (is_cacheable && !is_from_cache) {
        CachedProgram fresh{std::string(bytes_of(key))};
        fresh.binary = program_binary(gl_, name, fresh.format);
        cache_->add(fresh);
    }
    ++(is_from_cache ? statistics_.programs_from_cache : statistics_.programs_built);
    (is_from_cache ? statistics_.cache_seconds : statistics_.build_seconds) += stopwatch.seconds();
    return name;
}

ProgramStore::Programs::iterator ProgramStore::build(const Id& id, const UserStages& stages) {
    evict();
    Program program{0, attribute_locations(id.key, code_of(stages.vertex))};
    program.name = load_or_link(id.key, stages);
    if (program.name) {
        program.blocks = connect_program(gl_, program.name, id.key);
        program.numbers.connect(gl_, program.name);
        if (gl_.has_labels) gl_.label(GL_PROGRAM, program.name, describe_stages(stages));
    }
    for (const auto& stage : {stages.vertex, stages.fragment}) {
        if (!stage) continue;
        program.stages.emplace_back(stage);
        const bool is_fed = stage == stages.fragment && stages.vertex && stages.vertex->uniforms == stage->uniforms;
        if (program.name && !is_fed) program.feeds.push_back(stage->connect(gl_, program.name));
    }
    return programs_.emplace(id, std::move(program)).first;
}

// Drops the variants of shaders that have gone, and at the limit the program that was used longest ago.
void ProgramStore::evict() {
    uint64_t oldest = ~uint64_t{0};
    for (const auto& entry : programs_) oldest = std::min(oldest, entry.second.last_use);
    bool is_full = programs_.size() >= most_programs;
    std::erase_if(programs_, [&](const auto& entry) {
        const Program& program = entry.second;
        const bool is_orphan = std::ranges::any_of(program.stages, [](const auto& stage) { return stage.expired(); });
        if (!is_orphan && !(is_full && program.last_use == oldest)) return false;
        is_full = false;
        gl_.DeleteProgram(program.name);
        return true;
    });
}

void ProgramStore::release() {
    gl_.UseProgram(0);
    for (const auto& entry : programs_) gl_.DeleteProgram(entry.second.name);
    programs_.clear();
    current_ = nullptr;
}

}  // namespace brume::render
