#include "platform/glx/x_display.h"

#include <pthread.h>

#include <atomic>

// Last, for its min and max macros.
#include <X11/Xlibint.h>

namespace brume::platform {
namespace {

Bool catch_error(Display*, xReply* reply, char*, int, XPointer thread) {
    return reply->generic.type == X_Error && pthread_equal(*reinterpret_cast<pthread_t*>(thread), pthread_self());
}

std::atomic<void (*)(Display*)> close_handler = nullptr;

int display_closing(Display* display, XExtCodes*) {
    close_handler.load()(display);
    return 0;
}

void send(Display* display, int request, int code, bool is_glx_code, XID resource) {
    int opcode = 0;
    int first_event = 0;
    int first_error = 0;
    if (!XQueryExtension(display, "GLX", &opcode, &first_event, &first_error)) return;
    xError error{};
    error.type = X_Error;
    error.errorCode = static_cast<BYTE>(is_glx_code ? first_error + code : code);
    error.resourceID = resource;
    error.majorCode = static_cast<CARD8>(opcode);
    error.minorCode = static_cast<CARD16>(request);
    LockDisplay(display);
    error.sequenceNumber = static_cast<CARD16>(display->request);
    _XError(display, &error);
    UnlockDisplay(display);
}

}  // namespace

void without_x_errors(Display* display, Callback<void> action) {
    // Errors from the program's earlier requests are still its own.
    XSync(display, False);
    pthread_t thread = pthread_self();
    _XAsyncHandler handler{nullptr, catch_error, reinterpret_cast<XPointer>(&thread)};
    LockDisplay(display);
    handler.next = display->async_handlers;
    display->async_handlers = &handler;
    UnlockDisplay(display);

    action();

    XSync(display, False);
    LockDisplay(display);
    _XDeqAsyncHandler(display, &handler);
    UnlockDisplay(display);
}

void raise_x_error(Display* display, int request, int code, XID resource) {
    send(display, request, code, false, resource);
}

void raise_glx_error(Display* display, int request, int glx_code) {
    send(display, request, glx_code, true, 0);
}

void on_display_close(Display* display, void (*closed)(Display*)) noexcept {
    close_handler = closed;
    bool watched = false;
    LockDisplay(display);
    for (const _XExtension* extension = display->ext_procs; extension; extension = extension->next) {
        watched = watched || extension->close_display == display_closing;
    }
    UnlockDisplay(display);
    if (watched) return;
    if (const XExtCodes* codes = XAddExtension(display)) XESetCloseDisplay(display, codes->extension, display_closing);
}

}  // namespace brume::platform
