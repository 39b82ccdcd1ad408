#pragma once

namespace brume {

// While one lives, brume is calling a toolkit, whose own calls are the driver's business: brume's GLX functions leave
// them alone, and their errors are not reported.
class ToolkitCall {
public:
    ToolkitCall() noexcept { ++depth_; }
    ToolkitCall(const ToolkitCall&) = delete;
    ToolkitCall& operator=(const ToolkitCall&) = delete;
    ~ToolkitCall() { --depth_; }

    static bool is_under_way() noexcept { return depth_ > 0; }

private:
    static inline thread_local int depth_ = 0;
};

}  // namespace brume
