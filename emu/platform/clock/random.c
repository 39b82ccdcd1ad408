// A seed from the fixed clock is of no use if the driver draws from the same sequence in some runs. Mesa 25 does, when
// it makes its shader cache.

#include <stdlib.h>

#include "platform/clock/callers.h"
#include "platform/clock/next.h"
#include "platform/clock/timeline.h"

EXPORTED int rand(void) {
    if (!brume_clock_is_fixed() || !brume_clock_needs_real_time(CALLER)) return NEXT(rand)();
    unsigned seed = (unsigned)brume_clock_real(CLOCK_MONOTONIC);
    return rand_r(&seed);
}
