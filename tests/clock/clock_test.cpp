// The fixed clock, from the outside. At 50 Hz a step is 20 ms.

#include <gtest/gtest.h>

#include <array>
#include <ctime>
#include <fstream>
#include <iterator>
#include <sstream>

#include "support/process.h"

namespace brume::test {
namespace {

constexpr const char* clock_user = PROGRAMS "uses_clocks";
constexpr const char* one_copy = "LD_PRELOAD=" BUILD_TREE "lib/brume/libbrume_clock.so";
constexpr const char* two_copies =
    "LD_PRELOAD=" BUILD_TREE "lib/brume/libbrume_clock.so:" PROGRAMS "libclock_second_copy.so";
constexpr std::array sleeps = {
    "usleep",    "sleep_for",          "poll",  "select", "clock_nanosleep", "wall_condition", "monotonic_condition",
    "semaphore", "condition_variable", "future"};

std::string fixed(Words actions, const std::string& rate = "50") {
    actions.insert(actions.begin(), clock_user);
    const Outcome outcome = run(under_brume(actions, {"--fixed-clock", rate}));
    EXPECT_EQ(outcome.status, 0);
    EXPECT_EQ(outcome.err, "");
    return outcome.out;
}

// Without `brume run`.
Outcome preloaded(const char* copies, const std::string& rate, const Words& actions) {
    Words command = {"env", "ASAN_OPTIONS=verify_asan_link_order=0", copies, "BRUME_FIXED_CLOCK=" + rate, clock_user};
    command.insert(command.end(), actions.begin(), actions.end());
    return run(command);
}

std::string clocks_after(long milliseconds) {
    std::string line = std::to_string(1000000000 + milliseconds / 1000);
    for (const auto& [count, epoch] : {std::pair{6, 1000000000000L}, {5, 10000L}, {5, 0L}}) {
        for (int i = 0; i < count; ++i) line += " " + std::to_string(epoch + milliseconds);
    }
    return line + "\n";
}

testing::AssertionResult is_real_date(const std::string& seconds) {
    static const long earliest = std::time(nullptr) - 3600;
    if (std::stol(seconds) > earliest) return testing::AssertionSuccess();
    return testing::AssertionFailure() << seconds << " is long ago";
}

TEST(FixedClock, EveryClockTakesOneStepForEachFrame) {
    EXPECT_EQ(fixed({"clocks", "clocks", "frame", "clocks", "frame", "frame", "clocks"}),
              clocks_after(0) + clocks_after(0) + clocks_after(20) + clocks_after(60));
}

TEST(FixedClock, TheRateMayBeAFractionAndStepsDoNotDrift) {
    EXPECT_EQ(fixed({"frame", "clocks"}, "0.4"), clocks_after(2500));
    Words second(60, "frame");
    second.emplace_back("clocks");
    EXPECT_EQ(fixed(second, "60"), clocks_after(1000));
}

TEST(FixedClock, APauseInEachFrameAddsNothing) {
    for (const std::string sleep : sleeps) EXPECT_EQ(fixed({"pause=" + sleep}), "20 20 20 ") << sleep;
}

TEST(FixedClock, AWaitForTheClockEndsAtTheFirstStepThatWillDo) {
    for (const std::string sleep : sleeps) EXPECT_EQ(fixed({"limit=" + sleep}), "60 60 60 ") << sleep;
    for (const char* way : {"spin", "nap", "events=1", "events=7"}) EXPECT_EQ(fixed({way}), "60 60 60 ") << way;
}

TEST(FixedClock, ACalibrationAndALongDelayTakeTime) {
    EXPECT_EQ(fixed({"elapsed", "sleep=5", "elapsed", "frame", "sleep=200", "elapsed"}), "0 20 240 ");
}

TEST(FixedClock, ADeadlineIsAsFarOffAsTheProgramMeant) {
    for (const std::string sleep : sleeps) EXPECT_EQ(fixed({"blocks=" + sleep}), "blocked") << sleep;
    EXPECT_EQ(fixed({"blocks=timerfd"}), "blocked");
}

TEST(FixedClock, DriversHaveRealTimeAndDoNotMoveIt) {
    EXPECT_TRUE(is_real_date(fixed({"driver_time"})));
    EXPECT_EQ(fixed({"slow_driver"}), "20 20 20 ");
}

TEST(FixedClock, AnotherThreadMovesItOnlyWhenTheDrawingOneWaits) {
    EXPECT_EQ(fixed({"busy_thread"}), "20 20 20 ");
    EXPECT_EQ(fixed({"timer_thread"}), "40 40 40 ");
    EXPECT_EQ(fixed({"fork"}), "60 ");
}

TEST(FixedClock, TwoCopiesAreOne) {
    EXPECT_EQ(preloaded(two_copies, "50", {"frame", "clocks", "limit=semaphore", "blocks=future"}).out,
              clocks_after(20) + "60 60 60 blocked");
    EXPECT_TRUE(is_real_date(preloaded(two_copies, "50", {"driver_time"}).out));
}

TEST(FixedClock, WithoutARateItPassesThrough) {
    const Outcome outcome = preloaded(one_copy, "", {"frame", "clocks"});
    EXPECT_EQ(outcome.err, "");
    std::istringstream values(outcome.out);
    std::string value;
    values >> value;
    EXPECT_TRUE(is_real_date(value));
    for (int i = 0; i < 6 && values >> value; ++i) EXPECT_TRUE(is_real_date(value.substr(0, value.size() - 3))) << i;
    for (const std::string sleep : sleeps) EXPECT_EQ(preloaded(one_copy, "", {"blocks=" + sleep}).out, "blocked");
    EXPECT_EQ(preloaded(one_copy, "", {"dlerror"}).out, "kept");
    EXPECT_EQ(run(under_brume({"printenv", "LD_PRELOAD"})).out.find("libbrume_clock"), std::string::npos);
}

TEST(FixedClock, AWrongFlagStopsTheRun) {
    for (const std::string rate : {"0", "fast", "60Hz", "1.2.3", ".", "nan", "0.001", "10001"}) {
        const Outcome outcome = run(under_brume({"echo", "ran"}, {"--fixed-clock", rate}));
        EXPECT_EQ(outcome.status, 2) << rate;
        EXPECT_EQ(outcome.out, "") << rate;
        EXPECT_NE(outcome.err.find("--fixed-clock cannot be '" + rate + "'"), std::string::npos) << outcome.err;
    }
}

TEST(FixedClock, AWrongVariableIsReportedOnceAndIgnored) {
    const Words script = {"env", clock_user, "time"};
    for (const Outcome& outcome :
         {preloaded(two_copies, "fast", {"time"}),
          run(under_brume(script, {}, {"BRUME_FIXED_CLOCK=fast", "ASAN_OPTIONS=verify_asan_link_order=0"}))}) {
        EXPECT_TRUE(outcome.err.starts_with("brume: BRUME_FIXED_CLOCK=fast is ignored")) << outcome.err;
        EXPECT_EQ(outcome.err.find('\n'), outcome.err.size() - 1) << outcome.err;
        EXPECT_TRUE(is_real_date(outcome.out));
    }
}

TEST(FixedClock, LaunchScriptsKeepWorking) {
    const auto script = [](const std::string& text) {
        return run(under_brume({"bash", "-c", text}, {}, {"BRUME_FIXED_CLOCK=50"})).out;
    };
    EXPECT_EQ(script("timeout 0.1 sleep 600; echo $?; " + std::string(clock_user) + " time"), "124\n1000000000 ");
    EXPECT_EQ(script("for i in {1..20}; do ((SECONDS)) && echo over && break; sleep 0.2; done"), "over\n");
    EXPECT_TRUE(is_real_date(script("date +%s")));
}

// The bytes of frames 3 and 8.
Words captures(Words options) {
    const ScratchFolder folder;
    options.insert(options.end(), {"--capture", "3,8", "--capture-dir", folder.path()});
    EXPECT_EQ(run(under_brume({PROGRAMS "moving_scene"}, options)).status, 0);
    Words files;
    for (const std::string& path : folder.files()) {
        std::ifstream file(path, std::ios::binary);
        files.emplace_back(std::istreambuf_iterator<char>(file), std::istreambuf_iterator<char>());
    }
    return files;
}

TEST(FixedClock, CapturesOfAMovingSceneRepeat) {
    const Words first = captures({"--fixed-clock", "60"});
    ASSERT_EQ(first.size(), 2U);
    EXPECT_TRUE(first[0] != first[1]);
    EXPECT_TRUE(first == captures({"--fixed-clock", "60"}));
    EXPECT_TRUE(captures({}) != captures({}));
}

}  // namespace
}  // namespace brume::test
