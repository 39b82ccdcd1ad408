#pragma once

// What the generated entry points wrap around a handler: list recording, the Begin/End check, and error reporting.

#include "api/context.h"
#include "api/routing.h"

namespace brume::api {

void report_exception(Context& context, const char* name) noexcept;
void reject_null(Context& context, const char* name) noexcept;

template <class T>
struct KeptItems {
    std::vector<std::remove_const_t<T>> copy;
    std::ptrdiff_t count;  // as given, so that a wrong one fails when the list is called

    operator Items<T>() const { return {copy.empty() ? nullptr : copy.data(), count}; }
};

// An argument as a display list holds it. A type that points at the caller's memory has `owned()`, which copies that.
template <class T>
auto keep(const T& argument) {
    static_assert(!std::is_pointer_v<T>, "a display list must not keep the caller's pointer");
    if constexpr (requires { argument.owned(); }) {
        return argument.owned();
    } else {
        return argument;
    }
}

template <class T>
KeptItems<T> keep(const Items<T>& argument) {
    return {{argument.begin(), argument.end()}, argument.count};
}

template <bool is_legal_inside_begin, auto handler, class... Arguments>
void run(Context& context, const char* name, Arguments&&... arguments) {
    context.call = name;
    if (!is_legal_inside_begin && context.is_inside_begin) [[unlikely]]
        return context.report(name, inside_begin);
    if (const Error error = handler(context, std::forward<Arguments>(arguments)...)) [[unlikely]]
        context.report(name, error);
}

template <bool is_legal_inside_begin, auto handler, class... Arguments>
[[gnu::noinline]] void record(Context& context, const char* name, const Arguments&... arguments) {
    context.compiler.record(name, [name, ... kept = keep(arguments)](Context& caller) {
        run<is_legal_inside_begin, handler>(caller, name, kept...);
    });
}

template <bool is_listed, bool is_legal_inside_begin, auto handler, class... Arguments>
void call(Context& context, const char* name, Arguments&&... arguments) {
    if (context.is_diverted) [[unlikely]] {
        ++context.renderer.statistics.calls;
        if constexpr (is_listed) {
            if (context.compiler.is_compiling()) record<is_legal_inside_begin, handler>(context, name, arguments...);
            if (context.compiler.mode() == GL_COMPILE) return;
        }
    }
    run<is_legal_inside_begin, handler>(context, name, std::forward<Arguments>(arguments)...);
}

// For a command with a result. Its handler reports its own errors.
template <auto handler, class... Arguments>
auto ask(Context& context, const char* name, Arguments&&... arguments) {
    using Result = decltype(handler(context, std::forward<Arguments>(arguments)...));
    context.call = name;
    ++context.renderer.statistics.calls;
    if (!context.is_inside_begin) return handler(context, std::forward<Arguments>(arguments)...);
    context.report(name, inside_begin);
    return Result{};
}

}  // namespace brume::api
