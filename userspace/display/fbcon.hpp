#pragma once

// What the kernel's console needs of a framebuffer before its text can be seen.

namespace triptych {

/// `fbcon=map:9` keeps the console off the screen by mapping it to a framebuffer that is not there.
/// If that is so for this console, this maps them all to the first one.
void map_consoles_to_a_framebuffer(int console);

/// Under `fbcon=map:9` the kernel maps no later framebuffer either. This leaves a process behind
/// that does, until a GPU's own driver has the console. Call it with no other thread running.
void keep_consoles_mapped();

/// Gives each framebuffer the console's 16 colours. fbcon loads them only in text mode and while
/// DRM has no master, and until then they are all black.
void load_console_colors(int terminal);

}  // namespace triptych
