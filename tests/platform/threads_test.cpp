#include <sys/wait.h>
#include <unistd.h>

#include <barrier>
#include <future>
#include <thread>

#include "platform/scene.h"

namespace brume::test {
namespace {

constexpr int workers = 3;
constexpr int rounds = 20;

using Threads = RenderedTest;

template <class Work>
void on_each_worker(Work work) {
    std::vector<std::jthread> threads;
    threads.reserve(workers);
    for (int worker = 0; worker < workers; ++worker) threads.emplace_back(work, worker);
}

TEST_F(Threads, EachThreadHasItsOwnContextAndState) {
    std::barrier together(workers);
    on_each_worker([&](int worker) {
        const GlContext own;
        draw_fogged_quad();
        for (int round = 0; round < rounds; ++round) {
            const float end = 1.0F + worker + round % 3;
            glFogf(GL_FOG_END, end);
            together.arrive_and_wait();
            draw_quad(-0.5F);
            EXPECT_TRUE(pixel_is(1, 1, {1 - 0.5 / end, 0, 0.5 / end, 1}));
        }
    });
    EXPECT_FALSE(glIsEnabled(GL_FOG));
}

TEST_F(Threads, SharingContextsDrawTheSameListAndTextureWhileEachMakesItsOwn) {
    const GLuint shared_texture = make_texture({0, 255, 0, 255});
    const GLuint shared_list = glGenLists(1);
    glNewList(shared_list, GL_COMPILE);
    draw_quad();
    glEndList();
    glFinish();

    std::barrier together(workers);
    on_each_worker([&](int worker) {
        const GlContext own({}, &context());
        glEnable(GL_TEXTURE_2D);
        together.arrive_and_wait();
        for (int round = 0; round < rounds; ++round) {
            glBindTexture(GL_TEXTURE_2D, shared_texture);
            glCallList(shared_list);
            EXPECT_TRUE(pixel_is(1, 1, green));

            const auto shade = static_cast<uint8_t>(60 * worker + round);
            const GLuint texture = make_texture({shade, 0, 0, 255});
            const GLuint list = glGenLists(1);
            glNewList(list, GL_COMPILE);
            glBindTexture(GL_TEXTURE_2D, texture);
            glCallList(shared_list);
            glEndList();
            glCallList(list);
            EXPECT_TRUE(pixel_is(1, 1, {shade / 255.0, 0, 0, 1}));
            glDeleteLists(list, 1);
            glDeleteTextures(1, &texture);
        }
        EXPECT_TRUE(error_is(GL_NO_ERROR));
    });
}

TEST_F(Threads, ALoaderThreadFeedsOneThatDraws) {
    std::array<std::promise<GLuint>, rounds> lists;
    std::array<std::future<GLuint>, rounds> loaded;
    for (int round = 0; round < rounds; ++round) loaded[round] = lists[round].get_future();
    const std::jthread loader([&] {
        const GlContext own({}, &context());
        for (int round = 0; round < rounds; ++round) {
            const GLuint texture = make_texture({0, 0, static_cast<uint8_t>(10 * round), 255});
            const GLuint list = glGenLists(1);
            glNewList(list, GL_COMPILE);
            glBindTexture(GL_TEXTURE_2D, texture);
            draw_quad();
            glEndList();
            glFinish();
            lists[round].set_value(list);
        }
    });
    glEnable(GL_TEXTURE_2D);
    for (int round = 0; round < rounds; ++round) {
        glCallList(loaded[round].get());
        EXPECT_TRUE(centre_is({0, 0, 10 * round / 255.0, 1}));
    }
}

TEST_F(Threads, AContextMovesBetweenThreadsWithItsStateAndItsPendingDraws) {
    draw_fogged_quad();
    for (int round = 0; round < rounds; ++round) {
        GlContext::release_current();
        std::jthread([&] {
            context().make_current();
            EXPECT_TRUE(centre_is(fogged_red));
            glColor3f(0, 1, 0);
            draw_quad();
            GlContext::release_current();
        }).join();
        context().make_current();
        EXPECT_TRUE(centre_is(green));
        glColor3f(1, 0, 0);
        draw_quad(-0.25F);
    }
}

TEST_F(Threads, CallsFromAThreadWithNoContextGoNowhere) {
    std::jthread([] {
        draw_fogged_quad();
        EXPECT_EQ(gl_version(), "");
    }).join();
    EXPECT_FALSE(glIsEnabled(GL_FOG));
    EXPECT_TRUE(centre_is(clear_black));
}

TEST_F(Threads, AThreadCanEndWithItsContextCurrent) {
    std::unique_ptr<GlContext> abandoned;
    std::jthread([&] {
        abandoned = std::make_unique<GlContext>(ContextOptions{}, &context());
        draw_fogged_quad();
    }).join();
    abandoned.reset();
    context().make_current();
    EXPECT_TRUE(is_layered());
}

TEST_F(Threads, AChildProcessLeavesItsParentsBatchAlone) {
    draw_fogged_quad();
    const pid_t child = fork();
    if (child == 0) {
        execlp("true", "true", nullptr);
        _exit(1);
    }
    int status = -1;
    EXPECT_EQ(waitpid(child, &status, 0), child);
    EXPECT_EQ(status, 0);
    EXPECT_TRUE(centre_is(fogged_red));
}

}  // namespace
}  // namespace brume::test
