#pragma once

#include <atomic>
#include <memory>
#include <utility>

namespace brume::driver {

// A value for each context that uses a shared object, by the context's slot (see SharedObjects). Any thread may look
// one up, with no lock.
template <class T>
class PerContext {
public:
    PerContext() = default;
    PerContext(const PerContext&) = delete;
    PerContext& operator=(const PerContext&) = delete;
    ~PerContext() {
        for (const Node* node = others_; node;) delete std::exchange(node, node->next);
    }

    // Only the context that has the slot may ask for it.
    T& operator[](int slot) { return slot == 0 ? first_ : other(slot); }

    template <class Visit>
    void for_each(Visit visit) {
        visit(first_);
        for (Node* node = others_; node; node = node->next) visit(node->value);
    }

private:
    struct Node {
        int slot;
        Node* next;
        T value{};
    };

    T& other(int slot) {
        for (Node* node = others_; node; node = node->next) {
            if (node->slot == slot) return node->value;
        }
        auto* const fresh = new Node{slot, others_};
        while (!others_.compare_exchange_weak(fresh->next, fresh)) continue;
        return fresh->value;
    }

    T first_{};
    std::atomic<Node*> others_ = nullptr;
};

}  // namespace brume::driver
