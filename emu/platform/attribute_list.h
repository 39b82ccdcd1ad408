#pragma once

#include <array>
#include <cstddef>
#include <optional>

namespace brume::platform {

// The name and value pairs of a GLX or EGL context request, ended by `terminator`. A later value replaces an earlier
// one.
template <int terminator>
class AttributeList {
public:
    AttributeList() { words_.fill(terminator); }

    explicit AttributeList(const int* words) : AttributeList() {
        for (; words && words[0] != terminator; words += 2) set(words[0], words[1]);
    }

    std::optional<int> get(int name) const {
        const size_t at = find(name);
        return at < size_ ? std::optional(words_[at + 1]) : std::nullopt;
    }

    void set(int name, int value) {
        const size_t at = find(name);
        if (at == 2 * max_names) {
            complete_ = false;
            return;
        }
        words_[at] = name;
        words_[at + 1] = value;
        if (at == size_) size_ += 2;
    }

    void remove(int name) {
        const size_t at = find(name);
        if (at == size_) return;
        size_ -= 2;
        words_[at] = words_[size_];
        words_[at + 1] = words_[size_ + 1];
        words_[size_] = terminator;
    }

    // False if it was given more names than either window system knows, so that some must be wrong.
    bool is_complete() const { return complete_; }

    const int* data() const { return words_.data(); }

private:
    static constexpr size_t max_names = 64;

    size_t find(int name) const {
        size_t at = 0;
        while (at < size_ && words_[at] != name) at += 2;
        return at;
    }

    std::array<int, 2 * max_names + 1> words_{};
    size_t size_ = 0;
    bool complete_ = true;
};

}  // namespace brume::platform
