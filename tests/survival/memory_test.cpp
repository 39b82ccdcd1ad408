// Memory stays flat over a long run, and running out of it is an error and no more.

#include <malloc.h>
#include <sys/resource.h>
#include <unistd.h>

#include <cstdlib>
#include <fstream>
#include <random>
#include <span>

#include "support/rendered_test.h"

namespace brume::test {
namespace {

constexpr size_t megabyte = size_t{1} << 20;

struct Footprint {
    size_t mapped = 0;
    size_t resident = 0;
};

Footprint footprint() {
    glFinish();
    malloc_trim(0);
    Footprint pages;
    std::ifstream("/proc/self/statm") >> pages.mapped >> pages.resident;
    const size_t page = sysconf(_SC_PAGESIZE);
    return {pages.mapped * page, pages.resident * page};
}

class MemoryCap {
public:
    explicit MemoryCap(size_t headroom) {
        getrlimit(RLIMIT_AS, &before_);
        const rlimit capped{footprint().mapped + headroom, before_.rlim_max};
        setrlimit(RLIMIT_AS, &capped);
    }
    ~MemoryCap() { setrlimit(RLIMIT_AS, &before_); }

private:
    rlimit before_{};
};

class OutOfMemory : public RenderedTest {
protected:
    template <class Exhaust>
    void check(const Exhaust& exhaust) {
        draw_quad();  // the driver's compiler would not survive the cap
        {
            const MemoryCap cap(64 * megabyte);
            exhaust();
            EXPECT_TRUE(error_is(GL_OUT_OF_MEMORY));
        }
        glColor4dv(green.data());
        draw_quad();
        EXPECT_TRUE(rectangle_is(0, 0, size, size, green));
    }
};

TEST_F(OutOfMemory, InAListOfVertices) {
    check([] {
        glNewList(1, GL_COMPILE);
        glBegin(GL_POINTS);
        for (int i = 0; i < 20'000'000; ++i) glVertex3i(i, 0, 0);
        glEnd();
        glEndList();
    });
}

TEST_F(OutOfMemory, InAListOfCommands) {
    check([] {
        glNewList(1, GL_COMPILE);
        for (int i = 0; i < 10'000'000; ++i) glRotated(i, 0, 0, 1);
        glEndList();
    });
}

TEST_F(OutOfMemory, InAListOfImages) {
    const std::vector<Pixel> image(megabyte);
    check([&] {
        glNewList(1, GL_COMPILE);
        for (int i = 0; i < 100; ++i) glDrawPixels(1024, 1024, GL_RGBA, GL_UNSIGNED_BYTE, image.data());
        glEndList();
    });
}

TEST_F(OutOfMemory, ForABuffer) {
    check([] {
        glBindBuffer(GL_ARRAY_BUFFER, 1);
        glBufferData(GL_ARRAY_BUFFER, 512 * megabyte, nullptr, GL_STATIC_DRAW);
    });
}

TEST_F(OutOfMemory, ForATexture) {
    check([] { glTexImage2D(GL_TEXTURE_2D, 0, GL_LUMINANCE16_ALPHA16, 8192, 8192, 0, GL_RGBA, GL_FLOAT, nullptr); });
}

class Soak : public RenderedTest {
protected:
    void make_and_delete_objects() {
        GLuint texture = 0, buffer = 0;
        glGenTextures(1, &texture);
        glBindTexture(GL_TEXTURE_2D, texture);
        glTexParameteri(GL_TEXTURE_2D, GL_GENERATE_MIPMAP, GL_TRUE);
        glTexImage2D(GL_TEXTURE_2D, 0, GL_LUMINANCE, 32, 32, 0, GL_LUMINANCE, GL_UNSIGNED_BYTE, bytes_.data());
        glGenBuffers(1, &buffer);
        glBindBuffer(GL_ARRAY_BUFFER, buffer);
        glBufferData(GL_ARRAY_BUFFER, bytes_.size(), bytes_.data(), GL_STATIC_DRAW);
        glVertexPointer(2, GL_SHORT, 0, nullptr);
        glEnableClientState(GL_VERTEX_ARRAY);
        for (GLubyte& byte : std::span(bytes_).first(32)) byte = engine_();  // a glyph never seen before

        const GLuint list = glGenLists(1);
        glNewList(list, GL_COMPILE);
        draw_quad();
        glDrawArrays(GL_TRIANGLES, 30, 900);
        glEndList();
        glCallList(list);
        glDrawArrays(GL_TRIANGLES, 30, 900);
        glPushAttrib(GL_ENABLE_BIT);
        for (const GLenum capability : switches) glDisable(capability);
        glWindowPos2i(0, 0);
        glBitmap(8, 8, 0, 0, 0, 0, bytes_.data());
        glPopAttrib();

        glDeleteLists(list, 1);
        glDeleteBuffers(1, &buffer);
        glDeleteTextures(1, &texture);
    }

    // Choices that take a program of their own. With `novel` there are millions of them; without, eight.
    void choose_state(bool novel) {
        const uint32_t bits = engine_() & (novel ? UINT32_MAX : 7);
        for (size_t i = 0; i < switches.size(); ++i) (bits >> i & 1 ? glEnable : glDisable)(switches[i]);
        glFogf(GL_FOG_DENSITY, static_cast<float>(engine_() % 1000) / 1000);
    }

    void play(int frames, int novelty_period) {
        for (int frame = 0; frame < frames; ++frame) {
            glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
            choose_state(novelty_period && frame % novelty_period == 0);
            make_and_delete_objects();
            context().swap_buffers();
            if (frame % 100 != 0) continue;
            const GlContext visitor({}, frame % 200 ? &context() : nullptr);
            make_and_delete_objects();
            context().make_current();
        }
    }

private:
    static constexpr std::array<GLenum, 22> switches{
        GL_FOG,           GL_TEXTURE_2D,     GL_LIGHTING,       GL_LIGHT0,        GL_LIGHT1,
        GL_LIGHT2,        GL_LIGHT3,         GL_LIGHT4,         GL_LIGHT5,        GL_LIGHT6,
        GL_LIGHT7,        GL_NORMALIZE,      GL_COLOR_MATERIAL, GL_COLOR_SUM,     GL_CLIP_PLANE0,
        GL_CLIP_PLANE1,   GL_CLIP_PLANE2,    GL_TEXTURE_GEN_S,  GL_TEXTURE_GEN_T, GL_TEXTURE_GEN_R,
        GL_TEXTURE_GEN_Q, GL_POLYGON_STIPPLE};

    std::mt19937 engine_{1};
    std::array<GLubyte, 4096> bytes_{};
};

// No new state after the start, because the store of programs takes long to fill. A ring buffer may still gain a block
// now and then, when the driver lags; a leak shows in every stretch, so the least growth is what counts.
TEST_F(Soak, LeaksNothingFromFrameToFrame) {
    constexpr int frames = 600;
    const auto allocated = [] {
        glFinish();
        const struct mallinfo2 heap = mallinfo2();
        return static_cast<int64_t>(heap.uordblks + heap.hblkhd);
    };
    play(frames, 0);
    int64_t least_growth = INT64_MAX;
    for (int stretch = 0; stretch < 5; ++stretch) {
        const int64_t before = allocated();
        play(frames, 0);
        least_growth = std::min(least_growth, allocated() - before);
    }
    std::printf("least growth in %d frames: %jd bytes\n", frames, intmax_t{least_growth});
    EXPECT_LT(least_growth, 128 * frames);
}

TEST_F(Soak, HoldsMemoryFlatThroughNewState) {
    if (!std::getenv("BRUME_TEST_LONG")) GTEST_SKIP() << "takes minutes: set BRUME_TEST_LONG=1";
    constexpr int half = 50000, novelty_period = 20;
    play(half, novelty_period);
    const size_t before = footprint().resident;
    play(half, novelty_period);
    const size_t after = footprint().resident;
    std::printf("resident after %d frames: %zu KB, after %d: %zu KB\n", half, before >> 10, 2 * half, after >> 10);
    EXPECT_LT(after, before + before / 20);
}

}  // namespace
}  // namespace brume::test
