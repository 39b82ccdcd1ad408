#include "render/program_store.h"

#include <chrono>

#include "base/notice.h"
#include "render/program_cache.h"
#include "render/shader_dump.h"
#include "shader/sources.h"

namespace brume::render {

namespace {

constexpr size_t most_programs = 256;

// Raise it when the same key and shader files come to mean another program.
constexpr int key_version = 4;

std::string_view bytes_of(const ProgramKey& key) {
    return {reinterpret_cast<const char*>(&key), sizeof key};
}

class Stopwatch {
public:
    double seconds() const { return std::chrono::duration<double>(std::chrono::steady_clock::now() - start_).count(); }

private:
    std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
};

std::string describe_stages(const UserStages& stages) {
    const auto name = [](const auto& stage) { return stage ? stage->code.label : "fixed function"; };
    const std::string vertex = name(stages.vertex), fragment = name(stages.fragment);
    return vertex == fragment ? vertex : "vertices: " + vertex + ", fragments: " + fragment;
}

// Points the blocks, samplers and uniforms of shaders/ at their bindings, and leaves the program in use.
void connect(Variant& variant, const ProgramKey& key, const driver::Info& info) {
    const driver::Program& program = variant.program;
    program.use();
    for (GLuint binding = 0; binding < block_names.size(); ++binding) {
        if (program.bind_block(block_names[binding], binding)) variant.blocks |= 1U << binding;
    }
    for (const int unit : state::Bits(key.units_on)) {
        program.set(program.location("brume_sampler" + std::to_string(unit)), unit);
    }
    if (key.pixels) program.set(program.location("brume_pixels"), info.pixel_source_unit());
    variant.run_location = program.location("brume_run");
    variant.numbers.connect(program);
}

}  // namespace

size_t ProgramStore::Hash::operator()(const Id& id) const {
    // The units that are off hold zeros.
    const size_t size = offsetof(ProgramKey, units) + std::bit_width(id.key.units_on) * sizeof(UnitKey);
    uint64_t hash = id.stages[0] * 65599 + id.stages[1];
    for (size_t at = 0; at + sizeof hash <= size; at += sizeof hash) {
        uint64_t word = 0;
        std::memcpy(&word, bytes_of(id.key).data() + at, sizeof word);
        hash = (std::rotl(hash, 23) ^ word) * 0x9e3779b97f4a7c15;
    }
    return static_cast<size_t>(hash ^ hash >> 32);
}

ProgramStore::ProgramStore(driver::Device& device, const Settings& settings, const std::string& application,
                           const DrawTables& tables, Statistics& statistics)
    : device_(device), settings_(settings), tables_(tables), statistics_(statistics) {
    // A dump must show every program, and a binary has no text.
    if (application.empty() || settings.no_cache || !settings.dump_shaders.empty()) return;
    cache_ = std::make_unique<ProgramCache>(
        application + "\n" + device.info.vendor + "\n" + device.info.renderer + "\n" + device.info.version + "\n" +
        std::to_string(shader::sources_fingerprint()) + " " + std::to_string(key_version) + " " +
        std::to_string(tables.transforms.capacity()) + " " + describe(device.caps, device.quirks) +
        (sizeof(void*) == 4 ? " 32-bit" : ""));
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

Variant& ProgramStore::use(const ProgramKey& key, const UserStages& stages, bool& switched) {
    const std::array<uint64_t, 2> serials{stages.vertex ? stages.vertex->serial : 0,
                                          stages.fragment ? stages.fragment->serial : 0};
    switched = !current_ || current_->first.stages != serials || !(current_->first.key == key);
    if (switched) {
        current_ = nullptr;
        if (cache_ && uses_ == 0) read_cache();
        const Id id{key, serials};
        auto found = programs_.find(id);
        if (found == programs_.end()) found = add(id, stages);
        current_ = &*found;
        current_->second.last_use = ++uses_;
        if (current_->second.stand_in) current_->second.stand_in->last_use = ++uses_;
    }
    Variant& variant = current_->second.stand_in ? *current_->second.stand_in : current_->second;
    if (variant.program) variant.program.use();
    return variant;
}

// Highlights and a clip plane or two cost a vertex little, and change nothing when they are zero. A context that has
// needed them builds them into its later programs, each of which then serves up to four keys.
ProgramStore::Programs::iterator ProgramStore::add(const Id& id, const UserStages& stages) {
    if (stages != UserStages{} || id.key.pixels || id.key.assembly) return build(id, stages);
    evict();
    const auto with_extras_of = [&](ProgramKey key, const ProgramKey& other) {
        constexpr uint8_t cheap_planes = 2;
        if (other.lighting && !other.no_specular) key.no_specular = 0;
        if (device_.caps.clip_distance && other.clip_planes <= cheap_planes) {
            key.clip_planes = std::max(key.clip_planes, other.clip_planes);
        }
        return key;
    };
    Id wider = id;
    Variant* stand_in = nullptr;
    for (auto& [other, variant] : programs_) {
        if (!variant.program || other.stages != id.stages) continue;
        if (with_extras_of(id.key, other.key) == other.key) stand_in = &variant;
        wider.key = with_extras_of(wider.key, other.key);
    }
    if (!stand_in && (wider == id || programs_.contains(wider))) return build(id, stages);
    if (!stand_in) stand_in = &build(wider, stages)->second;
    return programs_.emplace(id, Variant{.stand_in = stand_in}).first;
}

driver::Program ProgramStore::link(const ProgramKey& key, const UserStages& stages, std::string& log,
                                   translate::UniformValues* initializers) {
    ProgramSource source = program_source(key, stages.codes(), device_, tables_);
    log += source.log;
    if (!source.log.empty()) return {};
    if (initializers) *initializers = std::move(source.initializers);
    if (!settings_.dump_shaders.empty()) dump_shaders(settings_.dump_shaders, source.text);
    return driver::Program::link(device_, source.text, attribute_locations(key, stages.codes().vertex), log);
}

driver::Program ProgramStore::load_or_link(const ProgramKey& key, const UserStages& stages) {
    const Stopwatch stopwatch;
    const bool is_cacheable = cache_ && stages == UserStages{};
    const auto entry = is_cacheable ? std::ranges::find(cached_, bytes_of(key), &CachedProgram::key) : cached_.end();
    const bool is_known = entry != cached_.end();

    driver::Program program =
        is_known ? driver::Program::load(device_, entry->format, entry->binary) : driver::Program();
    const bool is_from_cache = program || (is_known && entry->binary.empty());
    std::string log;
    if (!program) program = link(key, stages, log);
    if (!program) {
        say_once("the driver refuses a shader, so some draws are skipped: " + log.substr(0, log.find('\n')));
    } else if (is_cacheable && !is_from_cache) {
        CachedProgram fresh{std::string(bytes_of(key))};
        fresh.binary = program.binary(fresh.format);
        cache_->add(fresh);
    }
    ++(is_from_cache ? statistics_.programs_from_cache : statistics_.programs_built);
    (is_from_cache ? statistics_.cache_seconds : statistics_.build_seconds) += stopwatch.seconds();
    return program;
}

ProgramStore::Programs::iterator ProgramStore::build(const Id& id, const UserStages& stages) {
    evict();
    Variant variant{load_or_link(id.key, stages), attribute_locations(id.key, stages.codes().vertex)};
    if (variant.program) {
        connect(variant, id.key, device_.info);
        if (settings_.debug) variant.program.label(describe_stages(stages));
    }
    for (const auto& stage : {stages.vertex, stages.fragment}) {
        if (!stage) continue;
        variant.stages.emplace_back(stage);
        const bool is_shared = stage == stages.fragment && stages.vertex && stages.vertex->uniforms == stage->uniforms;
        if (variant.program && !is_shared) variant.feeds.emplace_back(*stage, variant.program);
    }
    return programs_.emplace(id, std::move(variant)).first;
}

// Drops the variants of shaders that have gone, and at the limit the program that was used longest ago.
void ProgramStore::evict() {
    uint64_t oldest = ~uint64_t{0};
    for (const auto& entry : programs_) oldest = std::min(oldest, entry.second.last_use);
    bool is_full = programs_.size() >= most_programs;
    std::erase_if(programs_, [&](const auto& entry) {
        const Variant& variant = entry.second;
        const bool is_orphan = std::ranges::any_of(variant.stages, [](const auto& stage) { return stage.expired(); });
        if (!is_orphan && !(is_full && variant.last_use == oldest)) return false;
        is_full = false;
        driver::Program(variant.program).destroy();
        return true;
    });
}

void ProgramStore::release() {
    for (auto& entry : programs_) entry.second.program.destroy();
    programs_.clear();
    current_ = nullptr;
}

}  // namespace brume::render
