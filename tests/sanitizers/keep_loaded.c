// Preloaded by the `address` test preset. LeakSanitizer takes all that an unloaded driver kept for a leak, and can no
// longer tell whose it was.

__attribute__((visibility("default"))) int dlclose(void* library) {
    (void)library;
    return 0;
}
