// Vertices reach the driver with no read of mapped memory, no wait, and no bytes but those that changed.

#include <cstring>
#include <thread>

#include "strict/strict_test.h"

namespace brume::test {
namespace {

constexpr GLsizeiptr megabyte = 1 << 20;

struct Corner {
    float x, y;
    Pixel color;
};

// 300 vertices in 3,600 bytes, too many to be streamed. They cover the window.
using Sheet = std::array<Corner, 300>;

Sheet sheet_of(uint8_t level) {
    Sheet sheet{};
    for (size_t i = 0; i < sheet.size(); ++i)
        sheet[i] = {i % 3 == 1 ? 3.F : -1.F, i % 3 == 2 ? 3.F : -1.F, {level, 0, 0, 255}};
    return sheet;
}

Color shade(int level) {
    return {level / 255.0, 0, 0, 1};
}

class Buffers : public StrictTest {
protected:
    static constexpr int updates = 100;

    static void use_buffer() {
        glBindBuffer(GL_ARRAY_BUFFER, 1);
        glVertexPointer(2, GL_FLOAT, sizeof(Corner), nullptr);
        glColorPointer(4, GL_UNSIGNED_BYTE, sizeof(Corner), reinterpret_cast<void*>(offsetof(Corner, color)));
        glEnableClientState(GL_VERTEX_ARRAY);
        glEnableClientState(GL_COLOR_ARRAY);
    }

    static void orphan() { glBufferData(GL_ARRAY_BUFFER, megabyte, nullptr, GL_STREAM_DRAW); }

    static void write_sheet(int place, int level) {
        glBufferSubData(GL_ARRAY_BUFFER, place * GLintptr{sizeof(Sheet)}, sizeof(Sheet), sheet_of(level).data());
    }

    // Into a column of its own, so that the picture shows what each draw read.
    static void draw_sheet(int place, int column) {
        glViewport(column % size, 0, 1, size);
        glDrawArrays(GL_TRIANGLES, place * GLint{Sheet().size()}, Sheet().size());
    }

    template <class Frame>
    void check_columns(const Frame& frame) {
        frame();
        for (int i = updates - size; i < updates; ++i) EXPECT_TRUE(pixel_is(i % size, 0, shade(i), 0));
    }
};

TEST_F(Buffers, LongStripsAreNotReadBack) {
    const auto frame = [] {
        for (int strip = 0; strip < 256; ++strip) {
            glColor3ub(strip, 0, 0);
            glBegin(GL_TRIANGLE_STRIP);
            for (int i = 0; i < 514; ++i) glVertex2f(static_cast<float>(i >> 1) / 128 - 1, i % 2 ? 1 : -1);
            glEnd();
        }
    };
    EXPECT_TRUE(never_waits(steady_cost(frame, 4)));
    frame();
    EXPECT_TRUE(rectangle_is(0, 0, size, size, red));
}

TEST_F(Buffers, APrimitiveWhoseMaterialChangesIsNotReadBack) {
    glEnable(GL_LIGHTING);
    glLightModelfv(GL_LIGHT_MODEL_AMBIENT, std::array<float, 4>{}.data());
    glBegin(GL_TRIANGLES);
    for (const auto& emission : {std::array<float, 4>{1, 0, 0, 1}, {0, 1, 0, 1}}) {
        glMaterialfv(GL_FRONT, GL_EMISSION, emission.data());
        for (const Corner& corner : sheet_of(0)) glVertex2f(corner.x, corner.y);
    }
    glEnd();
    EXPECT_TRUE(centre_is(green));
}

TEST_F(Buffers, AnIdleSharedContextCostsNothing) {
    const GlContext idle({}, &context());
    context().make_current();
    use_buffer();
    const auto updating = [] {
        for (int i = 0; i < updates; ++i) {
            glBufferData(GL_ARRAY_BUFFER, sizeof(Sheet), sheet_of(i).data(), GL_STREAM_DRAW);
            draw_sheet(0, i);
        }
    };
    EXPECT_TRUE(never_waits(steady_cost(updating)));
    check_columns(updating);

    EXPECT_TRUE(never_waits(steady_cost([] {
        for (int i = 0; i < 50; ++i) {
            glNewList(1, GL_COMPILE);
            glBegin(GL_POINTS);
            for (int point = 0; point < 200; ++point) glVertex2i(point, i);
            glEnd();
            glEndList();
            glCallList(1);
            glDeleteLists(1, 1);
        }
    })));
}

TEST_F(Buffers, EachSharingContextSeesEveryWrite) {
    use_buffer();
    orphan();
    write_sheet(0, 10);
    write_sheet(1, 20);
    draw_sheet(0, 0);
    for (int round = 1; round <= 3; ++round) {
        write_sheet(1, 20 + round);
        glFinish();
        std::thread([&] {
            const GlContext other({}, &context());
            use_buffer();
            draw_sheet(0, 0);
            draw_sheet(1, 1);
            EXPECT_TRUE(pixel_is(0, 0, shade(9 + round), 0));
            EXPECT_TRUE(pixel_is(1, 0, shade(20 + round), 0));
            write_sheet(0, 10 + round);
        }).join();
        draw_sheet(0, 0);
        EXPECT_TRUE(pixel_is(0, 0, shade(10 + round), 0));
    }
}

TEST_F(Buffers, OrphaningIsKept) {
    use_buffer();
    const auto frame = [] {
        for (int i = 0; i < updates; ++i) {
            orphan();
            write_sheet(0, i);
            draw_sheet(0, i);
        }
    };
    const Cost cost = steady_cost(frame);
    EXPECT_TRUE(never_waits(cost));
    EXPECT_EQ(cost.stalls, 0);
    EXPECT_LT(cost.buffer_bytes, 2 * updates * sizeof(Sheet));
    check_columns(frame);
}

TEST_F(Buffers, OfAMappingOnlyWhatIsDrawnIsSent) {
    use_buffer();
    for (const bool orphans : {true, false}) {
        const auto frame = [&] {
            for (int i = 0; i < updates; ++i) {
                if (orphans) orphan();
                static_cast<Sheet*>(glMapBuffer(GL_ARRAY_BUFFER, GL_WRITE_ONLY))[i] = sheet_of(i);
                glUnmapBuffer(GL_ARRAY_BUFFER);
                draw_sheet(i, i);
            }
        };
        const Cost cost = steady_cost(frame);
        EXPECT_TRUE(never_waits(cost));
        EXPECT_EQ(cost.stalls, 0);
        EXPECT_LT(cost.buffer_bytes, 3 * updates * sizeof(Sheet));
        check_columns(frame);
    }
}

TEST_F(Buffers, AppendingWithoutSynchronizationDoesNotStall) {
    use_buffer();
    orphan();
    const auto frame = [] {
        for (int i = 0; i < updates; ++i) {
            const GLbitfield care = i == 0 ? GL_MAP_INVALIDATE_BUFFER_BIT : GL_MAP_UNSYNCHRONIZED_BIT;
            void* const place =
                glMapBufferRange(GL_ARRAY_BUFFER, i * GLintptr{sizeof(Sheet)}, sizeof(Sheet), GL_MAP_WRITE_BIT | care);
            *static_cast<Sheet*>(place) = sheet_of(i);
            glUnmapBuffer(GL_ARRAY_BUFFER);
            draw_sheet(i, i);
        }
    };
    const Cost cost = steady_cost(frame);
    EXPECT_EQ(cost.stalls, 0);
    EXPECT_LT(cost.buffer_bytes, 2 * updates * sizeof(Sheet));
    check_columns(frame);
}

TEST_F(Buffers, ManyDrawsFromOneMappingMakeFewUploads) {
    use_buffer();
    orphan();
    const auto frame = [] {
        auto* const sheets = static_cast<Sheet*>(glMapBuffer(GL_ARRAY_BUFFER, GL_WRITE_ONLY));
        for (int i = 0; i < updates; ++i) sheets[i] = sheet_of(i);
        glUnmapBuffer(GL_ARRAY_BUFFER);
        for (int i = 0; i < updates; ++i) draw_sheet(i, i);
    };
    EXPECT_LT(steady_cost(frame).buffer_writes, updates / 5);
    check_columns(frame);
}

TEST_F(Buffers, TheBytesBetweenTwoUpdatesAreNotSent) {
    use_buffer();
    glBufferData(GL_ARRAY_BUFFER, megabyte, std::vector<char>(megabyte).data(), GL_DYNAMIC_DRAW);
    const Cost cost = steady_cost([] {
        write_sheet(0, 1);
        write_sheet(280, 2);
        draw_sheet(0, 0);
    });
    EXPECT_LT(cost.buffer_bytes, 3 * sizeof(Sheet));
}

TEST_F(Buffers, AChangingSizeIsNoReasonToAsk) {
    use_buffer();
    EXPECT_TRUE(never_waits(steady_cost([] {
        for (int i = 0; i < 10; ++i) {
            glBufferData(GL_ARRAY_BUFFER, megabyte + i, nullptr, GL_STREAM_DRAW);
            write_sheet(0, i);
            draw_sheet(0, i);
        }
    })));
}

}  // namespace
}  // namespace brume::test
