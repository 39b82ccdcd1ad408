#include "render/program_cache.h"

#include <gtest/gtest.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#include <csignal>
#include <filesystem>
#include <fstream>
#include <functional>

namespace brume::render {
namespace {

namespace fs = std::filesystem;
using Programs = std::vector<CachedProgram>;

CachedProgram program(int number, size_t size = 100) {
    return {"key" + std::string(1, '\0') + std::to_string(number), static_cast<uint32_t>(number),
            std::string(size, static_cast<char>(number))};
}

pid_t start_process(const std::function<bool()>& body) {
    const pid_t child = fork();
    if (child == 0) _exit(body() ? 0 : 1);
    return child;
}

bool succeeded(pid_t child) {
    int status = -1;
    return waitpid(child, &status, 0) == child && status == 0;
}

class Cache : public testing::Test {
protected:
    void SetUp() override {
        std::string pattern = testing::TempDir() + "brume-cache-XXXXXX";
        ASSERT_NE(mkdtemp(pattern.data()), nullptr);
        home_ = pattern;
        setenv("XDG_CACHE_HOME", home_.c_str(), 1);
    }
    void TearDown() override { fs::remove_all(home_); }

    std::vector<fs::path> files() const {
        std::vector<fs::path> found;
        for (const auto& entry : fs::recursive_directory_iterator(home_)) {
            if (!entry.is_directory()) found.push_back(entry.path());
        }
        return found;
    }

    void set_permissions(fs::perms permissions) const {
        fs::permissions(home_, permissions);
        for (const auto& entry : fs::recursive_directory_iterator(home_)) fs::permissions(entry, permissions);
    }

    fs::path home_;
};

TEST_F(Cache, GivesTheNextRunItsProgramsNewestFirst) {
    ProgramCache first_run("game");
    EXPECT_EQ(first_run.load(), Programs{});
    for (const auto& added : {program(1), program(2, 0), program(3), program(1, 7)}) first_run.add(added);
    EXPECT_EQ(ProgramCache("game").load(), (Programs{program(1, 7), program(3), program(2, 0)}));
}

TEST_F(Cache, KeepsIdentitiesApartEvenWhenAFileIsMisplaced) {
    ProgramCache("old driver").add(program(1));
    EXPECT_EQ(ProgramCache("new driver").load(), Programs{});
    const fs::path stale = home_ / "stale";
    fs::rename(files().at(0), stale);
    ProgramCache("new driver").add(program(1));
    for (const fs::path& file : files()) {
        if (file != stale) fs::copy_file(stale, file, fs::copy_options::overwrite_existing);
    }
    EXPECT_EQ(ProgramCache("new driver").load(), Programs{});
}

TEST_F(Cache, SkipsAnEntryDamagedAtAnyByteOrCutAtAnyLength) {
    ProgramCache cache("game");
    cache.add(program(1, 20));
    const fs::path path = files().at(0);
    cache.add(program(2));
    std::string whole(fs::file_size(path), '\0');
    std::ifstream(path, std::ios::binary).read(whole.data(), static_cast<std::streamsize>(whole.size()));
    for (size_t at = 0; at < whole.size(); ++at) {
        std::string flipped = whole;
        flipped[at] ^= 0x10;
        for (const std::string& damaged : {flipped, whole.substr(0, at), whole + std::string(at + 1, '\0')}) {
            std::ofstream(path, std::ios::binary) << damaged;
            ASSERT_EQ(cache.load(), Programs{program(2)}) << "at byte " << at;
        }
    }
    cache.add(program(1, 20));
    EXPECT_EQ(cache.load(), (Programs{program(1, 20), program(2)}));
}

TEST_F(Cache, SkipsWhatIsNotAnOrdinaryEntry) {
    ProgramCache cache("game");
    cache.add(program(1));
    const fs::path folder = files().at(0).parent_path();
    ASSERT_EQ(mkfifo((folder / "pipe.program").c_str(), 0600), 0);
    fs::create_directory(folder / "folder.program");
    fs::create_symlink("nowhere", folder / "link.program");
    std::ofstream(folder / "huge.program").put('x');
    fs::resize_file(folder / "huge.program", 1ULL << 30);
    EXPECT_EQ(cache.load(), Programs{program(1)});
}

TEST_F(Cache, StillLoadsWhenReadOnly) {
    ProgramCache("game").add(program(1));
    set_permissions(static_cast<fs::perms>(0555));
    EXPECT_TRUE(succeeded(start_process([] {
        constexpr uid_t nobody = 65534;  // root ignores permissions
        if (geteuid() == 0 && setuid(nobody) != 0) return false;
        ProgramCache cache("game");
        cache.add(program(2));
        ProgramCache("other game").add(program(3));
        return cache.load() == Programs{program(1)};
    })));
    set_permissions(fs::perms::owner_all);
    EXPECT_EQ(files().size(), 1U);
}

TEST_F(Cache, KeepsTheOldEntryAndLeavesNoLitterWhenTheDiskFills) {
    ProgramCache("game").add(program(1));
    EXPECT_TRUE(succeeded(start_process([] {
        const rlimit room = {1000, 1000};
        if (std::signal(SIGXFSZ, SIG_IGN) == SIG_ERR || setrlimit(RLIMIT_FSIZE, &room) != 0) return false;
        ProgramCache("game").add(program(1, 2000));
        ProgramCache("game").add(program(2, 200000));
        return true;
    })));
    EXPECT_EQ(ProgramCache("game").load(), Programs{program(1)});
    EXPECT_EQ(files().size(), 1U);
}

TEST_F(Cache, HoldsNothingWhereNoFolderCanBeMade) {
    std::ofstream(home_ / "brume").put('x');
    ProgramCache cache("game");
    cache.add(program(1));
    EXPECT_EQ(cache.load(), Programs{});
}

TEST_F(Cache, FallsBackToTheHomeFolder) {
    setenv("XDG_CACHE_HOME", "relative", 1);
    setenv("HOME", home_.c_str(), 1);
    ProgramCache("game").add(program(1));
    EXPECT_TRUE(fs::exists(home_ / ".cache/brume"));
    EXPECT_FALSE(fs::exists("relative"));
}

TEST_F(Cache, ShowsOnlyWholeEntriesWhileTwoProcessesWrite) {
    constexpr int keys = 8;
    const auto write = [](size_t size) {
        ProgramCache cache("game");
        for (int i = 0; i < 25 * keys; ++i) {
            cache.add(program(i % keys, size));
            for (const CachedProgram& seen : cache.load()) {
                const int number = static_cast<int>(seen.format);
                if (seen != program(number, 3000) && seen != program(number, 20000)) return false;
            }
        }
        return true;
    };
    const pid_t first = start_process([&] { return write(3000); });
    const pid_t second = start_process([&] { return write(20000); });
    EXPECT_TRUE(succeeded(first));
    EXPECT_TRUE(succeeded(second));
    EXPECT_EQ(ProgramCache("game").load().size(), size_t{keys});
    EXPECT_EQ(files().size(), size_t{keys});
}

TEST_F(Cache, EvictsAnIdentitysOldestEntriesPastItsLimit) {
    ProgramCache("other game").add(program(0));
    ProgramCache cache("game", {.entries = 16});
    for (int i = 1; i <= 50; ++i) {
        cache.add(program(i));
        ASSERT_LE(files().size(), 17U);
    }
    const Programs kept = cache.load();
    ASSERT_GE(kept.size(), 14U);
    for (size_t i = 0; i < kept.size(); ++i) EXPECT_EQ(kept[i], program(50 - static_cast<int>(i)));
    EXPECT_EQ(ProgramCache("other game").load(), Programs{program(0)});
}

TEST_F(Cache, EvictsTheOldestOfAllIdentitiesPastTheLimitInBytes) {
    constexpr CacheLimits limits = {.total_bytes = 200000};
    for (int i = 0; i < 20; ++i) ProgramCache("game " + std::to_string(i), limits).add(program(i, 30000));
    uint64_t total = 0;
    for (const fs::path& file : files()) total += fs::file_size(file);
    EXPECT_LE(total, limits.total_bytes);
    EXPECT_EQ(ProgramCache("game 0").load(), Programs{});
    EXPECT_EQ(ProgramCache("game 16").load(), Programs{program(16, 30000)});
    const fs::directory_iterator folders(home_ / "brume/programs");
    EXPECT_EQ(static_cast<size_t>(std::distance(folders, {})), files().size());
}

TEST_F(Cache, KeepsOnlyTheKeyOfAProgramThatIsTooLarge) {
    ProgramCache cache("game", {.entry_bytes = 1000});
    cache.add(program(1, 1000));
    EXPECT_EQ(cache.load(), Programs{{.key = program(1).key}});
}

}  // namespace
}  // namespace brume::render
