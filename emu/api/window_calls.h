#pragma once

// The window systems' functions that reach into a context's state. Each needs the driver's context current.

#include "api/session.h"

namespace brume::api {

// For glXCopyContext and wglCopyContext: puts into a context what was saved from another.
using SavedState = std::function<void(Context&)>;

// `groups` are glPushAttrib's.
SavedState save_state(Context& context, uint32_t groups) noexcept;
// For a context that takes another's place. Needs no current driver context.
SavedState save_all_but_objects(Context& context);
void restore_state(Context& context, const SavedState& saved) noexcept;

// Whether the program has named any.
bool has_objects(ShareGroup& group) noexcept;

enum class SurfaceTexture { two_d, rectangle };

// For glXBindTexImageEXT and its kind: `driver_call` gives an image to the driver's bound texture, or takes it away.
void change_bound_texture(Context& context, SurfaceTexture target, const std::function<void()>& driver_call) noexcept;

}  // namespace brume::api
