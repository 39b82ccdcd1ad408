#pragma once

// The parts of the strict driver, each a list of functions that stand in front of Mesa's.

#include <string>
#include <vector>

#include "strict/controls.h"
#include "support/gl.h"

namespace brume::strict {

struct Hook {
    const char* name;
    void* function;
};
using Hooks = std::vector<Hook>;

Hooks buffer_hooks();
Hooks limit_hooks();
Hooks rounding_hooks();

// Frees what a context's mappings took.
void forget_buffers_of(const void* context);

inline Controls controls;

void* mesa_function(const char* name);
const void* current_context();
void count_query(const char* name);

// Fails the test, through its output.
void complain(const std::string& fault);

// What every draw does first.
void prepare_buffers_for_draw();
void check_uniform_blocks();

}  // namespace brume::strict

#define MESA(name)                                                                                          \
    [] {                                                                                                    \
        static const auto found = reinterpret_cast<decltype(&(name))>(brume::strict::mesa_function(#name)); \
        return found;                                                                                       \
    }()

// `function` takes the place of Mesa's.
#define INSTEAD(name, function)                                       \
    brume::strict::Hook {                                             \
#name, reinterpret_cast < void*>(decltype(&(name)){function}) \
    }

// `look` sees the arguments, and Mesa's function runs after it.
#define BEFORE(name, look)                   \
    INSTEAD(name, ([](auto... given) {       \
                (look)(given...);            \
                return MESA(name)(given...); \
            }))
