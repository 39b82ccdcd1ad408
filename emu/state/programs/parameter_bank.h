#pragma once

#include <cstdint>
#include <cstring>
#include <span>
#include <vector>

#include "base/vec.h"

namespace brume::state {

// The program.env or program.local parameters of ARB programs. Those never set take no room, and read as zero.
class ParameterBank {
public:
    Vec4 get(size_t index) const { return index < values_.size() ? values_[index] : Vec4{}; }
    std::span<const Vec4> values() const { return values_; }

    // `floats` has four for each parameter.
    bool holds(size_t first, std::span<const float> floats) const {
        return first + floats.size() / 4 <= values_.size() &&
               std::memcmp(values_.data() + first, floats.data(), floats.size_bytes()) == 0;
    }

    void store(size_t first, std::span<const float> floats) {
        values_.resize(std::max(values_.size(), first + floats.size() / 4));
        for (size_t i = 0; i < floats.size(); i += 4) {
            values_[first + i / 4] = {floats[i], floats[i + 1], floats[i + 2], floats[i + 3]};
        }
        ++revision_;
    }

    uint64_t revision() const { return revision_; }

private:
    std::vector<Vec4> values_;
    uint64_t revision_ = 0;
};

}  // namespace brume::state
