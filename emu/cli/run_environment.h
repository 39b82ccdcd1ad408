#pragma once

// The environment in which `brume run` starts a program. On trouble, each function throws std::runtime_error.

namespace brume::cli {

// Checks, without becoming its client, that there is a display to draw on.
void require_display();

// Whether the 32-bit vendor is installed beside the 64-bit one.
bool has_x86_vendor();

// Makes libglvnd load brume, and tells brume which vendors the user had chosen.
void select_brume_vendor(bool preload);

// Puts the fixed clock in front of libc's.
void preload_fixed_clock();

}  // namespace brume::cli
