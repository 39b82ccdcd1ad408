#pragma once

#include <unordered_map>

#include "render/fragment_numbers.h"
#include "render/program_source.h"
#include "render/programs/stage_feed.h"
#include "render/statistics.h"

namespace brume::render {

class ProgramCache;
struct CachedProgram;

struct Variant {
    driver::Program program;  // none if it could not be built; draws with it are skipped
    driver::ProgramInputs inputs;
    uint32_t blocks = 0;  // a bit for each BlockBinding
    GLint run_location = -1;
    FragmentNumbers numbers;
    std::vector<StageFeed> feeds;
    std::vector<std::weak_ptr<const UserStage>> stages;
    uint64_t last_use = 0, fed_at = 0;
    Variant* stand_in = nullptr;  // draws in its place; used later than this one, so evicted later
};

// A context's programs by key. Each is built once, and the fixed-function ones are kept on disk between runs.
class ProgramStore {
public:
    // An empty `application` turns the disk cache off.
    ProgramStore(driver::Device& device, const Settings& settings, const std::string& application,
                 const DrawTables& tables, Statistics& statistics);
    ~ProgramStore();

    // Puts the program in use. Sets `switched` if the last call gave another.
    Variant& use(const ProgramKey& key, const UserStages& stages, bool& switched);

    // A program that is not stored, for the caller to inspect and delete.
    driver::Program link(const ProgramKey& key, const UserStages& stages, std::string& log,
                         translate::UniformValues* initializers = nullptr);

    void release();

private:
    struct Id {
        ProgramKey key;
        std::array<uint64_t, 2> stages;

        bool operator==(const Id&) const = default;
    };
    struct Hash {
        size_t operator()(const Id& id) const;
    };
    using Programs = std::unordered_map<Id, Variant, Hash>;

    Programs::iterator build(const Id& id, const UserStages& stages);
    Programs::iterator add(const Id& id, const UserStages& stages);
    driver::Program load_or_link(const ProgramKey& key, const UserStages& stages);
    void read_cache();
    void evict();

    driver::Device& device_;
    const Settings& settings_;
    const DrawTables& tables_;
    Statistics& statistics_;
    std::unique_ptr<ProgramCache> cache_;
    std::vector<CachedProgram> cached_;
    Programs programs_;
    Programs::value_type* current_ = nullptr;
    uint64_t uses_ = 0;
};

}  // namespace brume::render
