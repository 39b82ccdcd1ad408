#pragma once

// Numbers in the player's settings, for C and C++.

#define BRUME_CLOCK_RATES "frames a second from 0.01 to 10000, such as 60 or 59.94"

// Digits with at most one point, or else 0. strtod would follow the program's locale.
static inline double brume_parse_decimal(const char* text) {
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
    return divisor == 0 ? digits : digits / divisor;
}

// The value of --fixed-clock, or 0 for a wrong one.
static inline double brume_clock_parse_rate(const char* text) {
    const double rate = brume_parse_decimal(text);
    return rate >= 0.01 && rate <= 10000 ? rate : 0;
}
