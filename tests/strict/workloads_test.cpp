#include "bench/workloads.h"
#include "strict/strict_test.h"

namespace brume::test {
namespace {

class Workloads : public StrictTest {};

TEST_F(Workloads, NeverWait) {
    for (const bench::Workload& workload : bench::workloads()) {
        renew_context();
        bench::set_up_scene();
        const bench::DrawFrame draw = workload.load(1);
        const Cost cost = steady_cost([&] { draw(0); }, 4);
        EXPECT_TRUE(never_waits(cost)) << workload.name;
        EXPECT_EQ(cost.stalls, 0) << workload.name;
    }
}

}  // namespace
}  // namespace brume::test
