#include "driver/buffer_object.h"

#include <algorithm>
#include <cstring>

#include "driver/gl.h"

namespace brume::driver {

BufferObject::~BufferObject() {
    copies_.for_each([this](const Copy& copy) { shared_->retire(SharedObjects::buffer, copy.name); });
}

void BufferObject::assign(size_t size, const void* data) {
    if (size != size_ || !bytes_) {
        // calloc, because untouched pages of a large buffer then cost nothing.
        auto* const fresh = static_cast<std::byte*>(std::calloc(std::max<size_t>(size, 1), 1));
        if (!fresh) throw std::bad_alloc();
        bytes_.reset(fresh);
        size_ = size;
    }
    orphan();
    if (!data) return;
    std::memmove(bytes_.get(), data, size);
    mark_written(0, size);
}

void BufferObject::revise() {
    static std::atomic<uint64_t> last = 0;
    revision_.store(last.fetch_add(1, std::memory_order_relaxed) + 1, std::memory_order_relaxed);
}

void BufferObject::orphan() {
    constexpr size_t small_size = 16 << 10;
    is_new_and_small_.store(size_ <= small_size, std::memory_order_relaxed);
    revise();
    const std::lock_guard lock(mutex_);
    defined_ = {};
    copies_.for_each([](Copy& copy) {
        copy.is_whole = false;
        copy.is_orphaned = true;
        copy.stale.clear();
    });
}

void BufferObject::mark_written(size_t offset, size_t size, Write how) {
    const std::lock_guard lock(mutex_);
    revise();
    const ByteRange written{offset, offset + size};
    defined_ = defined_.joined(written);
    last_write_ = how;
    copies_.for_each([&](Copy& copy) {
        copy.is_whole = false;
        copy.stale.add(written);
        copy.asked = 0;
    });
}

bool BufferObject::lacks(Copy& copy, const ByteRange& needed) {
    const std::lock_guard lock(mutex_);
    copy.asked = std::min(copy.asked + needed.size(), size_);
    return copy.is_orphaned || copy.stale.overlaps(needed);
}

void BufferObject::allocate(Gl& gl, Copy& copy, const void* data) const {
    gl.BufferData(GL_COPY_WRITE_BUFFER, static_cast<GLsizeiptr>(size_), data, usage);
    if (size_ > copy.largest) gl.check_allocation(size_);
    copy.largest = std::max(copy.largest, size_);
    copy.is_orphaned = false;
    copy.sent = {};
}

void BufferObject::upload(Device& device, Holds holds, Copy& copy, const ByteRange& needed) {
    Gl& gl = device.gl();
    const std::lock_guard lock(mutex_);
    if (!copy.name) {
        // The first copy has heard of every write, and another only of those since it first drew.
        if (&copy != &copies_[0]) copy.stale.add(defined_);
        copy.name = device.new_buffer(holds, "buffer", name);
    }
    const ByteRange whole{0, size_};
    const bool is_on_demand = last_write_ == Write::mapped;
    // The margin grows with what has been drawn, so that many small draws make few uploads.
    const size_t margin = is_on_demand ? copy.asked / 2 : size_;
    const ByteRange window{needed.begin - std::min(needed.begin, margin),
                           needed.end + std::min(size_ - needed.end, margin)};

    gl.BindBuffer(GL_COPY_WRITE_BUFFER, copy.name);
    const bool keeps_nothing = copy.stale.holds(whole);
    if (keeps_nothing && window == whole) {
        allocate(gl, copy, bytes_.get());
        device.note_upload(size_);
        copy.sent = copy.stale.take(whole);
    } else if (keeps_nothing || copy.is_orphaned) {
        allocate(gl, copy, nullptr);
    }
    for (ByteRange piece; !(piece = copy.stale.take(window)).empty();) {
        const std::byte* const data = bytes_.get() + piece.begin;
        device.note_upload(piece.size());
        if (is_on_demand && !piece.overlaps(copy.sent)) {
            gl.write_unsynchronized(piece.begin, data, piece.size());
        } else {
            gl.BufferSubData(GL_COPY_WRITE_BUFFER, static_cast<GLintptr>(piece.begin),
                             static_cast<GLsizeiptr>(piece.size()), data);
        }
        copy.sent = copy.sent.joined(piece);
    }
    copy.is_whole = copy.stale.empty();
}

}  // namespace brume::driver
