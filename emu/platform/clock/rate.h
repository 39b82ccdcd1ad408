#pragma once

// The value of --fixed-clock, for C and C++.

#define BRUME_CLOCK_RATES "frames a second from 0.01 to 10000, such as 60 or 59.94"

// 0 for a wrong value. strtod would follow the program's locale.
static inline double brume_clock_parse_rate(const char* text) {
    double digits = 0;
    double divisor = 0;  // until the point
    for (; *text; ++text) {
        if (*text == '.' && divisor == 0) {
            divisor = 1;
        } else if (*text >= '0' && *text <= '9') {
            digits = digits * 10 + (*text - '0');
            divisor *= 10;
        } else {
            return 0;
        }
    }
    const double rate = divisor == 0 ? digits : digits / divisor;
    return rate >= 0.01 && rate <= 10000 ? rate : 0;
}
