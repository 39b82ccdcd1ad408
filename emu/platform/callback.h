#pragma once

namespace brume::platform {

// A parameter that refers to the caller's lambda. A std::function would copy it, and could throw through the window
// system's C functions for lack of memory.
template <class Result>
class Callback {
public:
    template <class Function>
    Callback(const Function& function) noexcept
        : function_(&function),
          call_([](const void* kept) -> Result { return (*static_cast<const Function*>(kept))(); }) {}

    Result operator()() const { return call_(function_); }

private:
    const void* function_;
    Result (*call_)(const void*);
};

}  // namespace brume::platform
