#pragma once

#include <brume/gl_enums.h>

#include <array>
#include <atomic>
#include <cstdint>
#include <limits>
#include <map>
#include <memory>
#include <mutex>
#include <utility>

namespace brume {

// Objects by the names that a program knows, safe to share between threads. A name can be taken and have no object yet.
template <class Object>
class NameTable {
public:
    using Pointer = std::shared_ptr<Object>;

    // Takes `count` names in a row and gives the first, or zero if there is no such run.
    GLuint reserve(GLuint count = 1) {
        const std::lock_guard lock(mutex_);
        const GLuint first = free_run(count);
        if (first == 0) return 0;
        try {
            for (GLuint i = 0; i < count; ++i) objects_.emplace_hint(objects_.end(), first + i, nullptr);
        } catch (const std::bad_alloc&) {
            objects_.erase(objects_.lower_bound(first), objects_.upper_bound(first + (count - 1)));
            throw;
        }
        return first;
    }

    bool is_taken(GLuint name) const {
        const std::lock_guard lock(mutex_);
        return objects_.contains(name);
    }

    Pointer find(GLuint name) const {
        const std::lock_guard lock(mutex_);
        const auto found = objects_.find(name);
        return found == objects_.end() ? nullptr : found->second;
    }

    template <class Make>
    Pointer find_or_make(GLuint name, Make make) {
        const std::lock_guard lock(mutex_);
        Pointer& object = objects_[name];
        if (!object) object = make();
        return object;
    }

    // These two give back the object that lost the name, so that it is destroyed outside the lock.
    Pointer put(GLuint name, Pointer object) {
        const std::lock_guard lock(mutex_);
        std::swap(objects_[name], object);
        if (object) ++generation_;
        return object;
    }

    Pointer remove(GLuint name) {
        const std::lock_guard lock(mutex_);
        auto node = objects_.extract(name);
        if (!node) return nullptr;
        ++generation_;
        return std::move(node.mapped());
    }

    // The lowest taken name that is `name` or above; zero if there is none.
    GLuint next_taken(GLuint name) const {
        const std::lock_guard lock(mutex_);
        const auto found = objects_.lower_bound(name);
        return found == objects_.end() ? 0 : found->first;
    }

    // Changes whenever a name loses its object, so that a context can cache look-ups without the lock.
    uint64_t generation() const { return generation_.load(std::memory_order_acquire); }

private:
    GLuint free_run(GLuint count) const {
        const GLuint last = objects_.empty() ? 0 : objects_.rbegin()->first;
        if (std::numeric_limits<GLuint>::max() - last >= count) return last + 1;
        GLuint before = 0;
        for (const auto& entry : objects_) {
            if (entry.first - before > count) return before + 1;
            before = entry.first;
        }
        return 0;
    }

    mutable std::mutex mutex_;
    std::map<GLuint, Pointer> objects_;
    std::atomic<uint64_t> generation_ = 0;
};

// One context's view of a shared table, which it reads without the lock.
template <class Object>
class KnownNames {
public:
    using Pointer = std::shared_ptr<Object>;

    // `name` is not zero. The result is valid until the next call.
    template <class Make>
    const Pointer& find_or_make(NameTable<Object>& table, GLuint name, Make make) {
        refresh(table);
        Known& known = known_[name % known_.size()];
        if (known.name != name) {
            known = {name, table.find_or_make(name, make)};
            is_empty_ = false;
        }
        return known.object;
    }

    // Lets go of objects that may have lost their names.
    void refresh(const NameTable<Object>& table) {
        if (std::exchange(generation_, table.generation()) != generation_) clear();
    }
    void clear() {
        if (!std::exchange(is_empty_, true)) known_.fill({});
    }

private:
    struct Known {
        GLuint name = 0;
        Pointer object;
    };

    std::array<Known, 512> known_;
    bool is_empty_ = true;
    uint64_t generation_ = 0;
};

}  // namespace brume
