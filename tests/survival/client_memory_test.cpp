// Brume reads and writes no byte of a program's memory that the call does not name. The scripted tests keep all their
// data against a guard page too; these are the layouts that chance would seldom reach.

#include <algorithm>
#include <cstring>

#include "support/guarded_bytes.h"
#include "support/rendered_test.h"

namespace brume::test {
namespace {

constexpr std::array<std::array<int, 4>, 3> big_triangle{{{-1, -1, 0, 1}, {3, -1, 0, 1}, {-1, 3, 0, 1}}};

class ClientMemory : public RenderedTest {
protected:
    // Draws at once, and again through a list.
    template <class Draw>
    static testing::AssertionResult covers_with(const Color& color, const Draw& draw) {
        glClear(GL_COLOR_BUFFER_BIT);
        draw();
        if (auto result = pixel_is(0, 0, color); !result) return result;
        glClear(GL_COLOR_BUFFER_BIT);
        glNewList(1, GL_COMPILE);
        draw();
        glEndList();
        glCallList(1);
        return pixel_is(0, 0, color) << " from a list";
    }

    template <class T>
    static void check_arrays_of(GLenum type, T full) {
        for (const int components : {2, 3, 4}) {
            for (const size_t gap : {0, 1, 5}) {
                const size_t stride = (components + gap) * sizeof(T), length = 2 * stride + components * sizeof(T);
                const GuardedBytes positions(length), colors(length);
                for (size_t i = 0; i < 3; ++i) {
                    std::copy_n(big_triangle[i].data(), components, reinterpret_cast<T*>(&positions[i * stride]));
                    std::fill_n(reinterpret_cast<T*>(&colors[i * stride]), components, full);
                }
                glEnableClientState(GL_VERTEX_ARRAY);
                glVertexPointer(2, GL_INT, sizeof big_triangle[0], big_triangle.data());
                if (sizeof(T) > 1 && std::is_signed_v<T>) glVertexPointer(components, type, stride, positions.data());
                glDisableClientState(GL_COLOR_ARRAY);
                glColor4dv(white.data());
                if (components > 2) {
                    glColorPointer(components, type, stride, colors.data());
                    glEnableClientState(GL_COLOR_ARRAY);
                }
                check_every_draw_call();
            }
        }
    }

    template <class Index>
    static void check_indices_of(GLenum type) {
        const GuardedBytes indices(3 * sizeof(Index));
        std::memcpy(indices.data(), std::array<Index, 3>{2, 0, 1}.data(), indices.size());
        EXPECT_TRUE(covers_with(white, [&] { glDrawElements(GL_TRIANGLES, 3, type, indices.data()); }));
        // Games give ranges far wider than their arrays.
        EXPECT_TRUE(covers_with(white, [&] { glDrawRangeElements(GL_TRIANGLES, 0, 60000, 3, type, indices.data()); }));
    }

    static void check_every_draw_call() {
        EXPECT_TRUE(covers_with(white, [] { glDrawArrays(GL_TRIANGLES, 0, 3); }));
        EXPECT_TRUE(covers_with(white, [] {
            glBegin(GL_TRIANGLES);
            for (int i = 0; i < 3; ++i) glArrayElement(i);
            glEnd();
        }));
        check_indices_of<GLubyte>(GL_UNSIGNED_BYTE);
        check_indices_of<GLushort>(GL_UNSIGNED_SHORT);
        check_indices_of<GLuint>(GL_UNSIGNED_INT);
    }
};

TEST_F(ClientMemory, ArraysEndAtTheirLastComponent) {
    check_arrays_of<GLbyte>(GL_BYTE, INT8_MAX);
    check_arrays_of<GLubyte>(GL_UNSIGNED_BYTE, UINT8_MAX);
    check_arrays_of<GLshort>(GL_SHORT, INT16_MAX);
    check_arrays_of<GLushort>(GL_UNSIGNED_SHORT, UINT16_MAX);
    check_arrays_of<GLint>(GL_INT, INT32_MAX);
    check_arrays_of<GLuint>(GL_UNSIGNED_INT, UINT32_MAX);
    check_arrays_of<GLfloat>(GL_FLOAT, 1);
    check_arrays_of<GLdouble>(GL_DOUBLE, 1);
}

TEST_F(ClientMemory, ElementsBeforeTheFirstAreNotRead) {
    const size_t page = sysconf(_SC_PAGESIZE);
    const GuardedBytes array(2 * page);
    std::memcpy(&array[page], big_triangle.data(), sizeof big_triangle);
    mprotect(array.data(), page, PROT_NONE);
    glEnableClientState(GL_VERTEX_ARRAY);
    glVertexPointer(4, GL_INT, 0, array.data());
    const auto first = static_cast<GLuint>(page / sizeof big_triangle[0]);
    const std::array indices{first + 1, first + 2, first};
    EXPECT_TRUE(covers_with(white, [&] { glDrawArrays(GL_TRIANGLES, first, 3); }));
    EXPECT_TRUE(covers_with(white, [&] { glDrawElements(GL_TRIANGLES, 3, GL_UNSIGNED_INT, indices.data()); }));
}

TEST_F(ClientMemory, PagesBetweenElementsAreNotRead) {
    const size_t page = sysconf(_SC_PAGESIZE);
    const GuardedBytes array(6 * page);
    for (size_t i = 0; i < 3; ++i) {
        std::memcpy(&array[2 * i * page], &big_triangle[i], sizeof big_triangle[i]);
        mprotect(&array[(2 * i + 1) * page], page, PROT_NONE);
    }
    glEnableClientState(GL_VERTEX_ARRAY);
    glVertexPointer(4, GL_INT, 2 * page, array.data());
    check_every_draw_call();

    glVertexPointer(4, GL_INT, 0, array.data());
    const auto step = static_cast<GLuint>(2 * page / sizeof big_triangle[0]);
    const std::array indices{0u, step, 2 * step};
    EXPECT_TRUE(covers_with(white, [&] { glDrawElements(GL_TRIANGLES, 3, GL_UNSIGNED_INT, indices.data()); }));
}

TEST_F(ClientMemory, PagesInsideADenseDrawAreNotRead) {
    const size_t page = sysconf(_SC_PAGESIZE);
    const GuardedBytes array(3 * page);
    std::memcpy(&array[page - sizeof big_triangle], big_triangle.data(), sizeof big_triangle);
    std::memcpy(&array[2 * page], big_triangle.data(), sizeof big_triangle);
    mprotect(&array[page], page, PROT_NONE);
    glEnableClientState(GL_VERTEX_ARRAY);
    glVertexPointer(4, GL_INT, 0, array.data());

    const auto in_a_page = static_cast<GLuint>(page / sizeof big_triangle[0]);
    std::vector<GLuint> indices;
    for (GLuint i = 0; i < 3 * in_a_page; ++i) indices.push_back((i / 3 % 2 ? in_a_page - 3 : 2 * in_a_page) + i % 3);
    const auto draw = [&] { glDrawElements(GL_TRIANGLES, indices.size(), GL_UNSIGNED_INT, indices.data()); };
    EXPECT_TRUE(covers_with(white, draw));
    glPolygonMode(GL_BACK, GL_LINE);  // takes the slow way
    EXPECT_TRUE(covers_with(white, draw));
}

TEST_F(ClientMemory, DisabledArraysAndEmptyDrawsReadNothing) {
    const GuardedBytes nothing(0);
    glEnableClientState(GL_VERTEX_ARRAY);
    glVertexPointer(4, GL_INT, 0, nothing.data());
    glDrawArrays(GL_TRIANGLES, 0, 0);
    glDrawElements(GL_TRIANGLES, 0, GL_UNSIGNED_INT, nothing.data());
    glCallLists(0, GL_INT, nothing.data());
    glDrawPixels(0, 4, GL_RGBA, GL_FLOAT, nothing.data());
    glBitmap(4, 0, 0, 0, 0, 0, nothing.data());
    glReadPixels(0, 0, 0, 4, GL_RGBA, GL_FLOAT, nothing.data());
    glVertexPointer(4, GL_INT, 0, big_triangle.data());
    glColorPointer(4, GL_FLOAT, 0, nothing.data());
    check_every_draw_call();
}

TEST_F(ClientMemory, IndicesPastTheEndOfABufferReadNothingBeyondIt) {
    glBindBuffer(GL_ARRAY_BUFFER, 1);
    glBufferData(GL_ARRAY_BUFFER, sizeof big_triangle, big_triangle.data(), GL_STATIC_DRAW);
    glEnableClientState(GL_VERTEX_ARRAY);
    glVertexPointer(4, GL_INT, 0, nullptr);
    glDrawElements(GL_TRIANGLES, 3, GL_UNSIGNED_INT, std::array{0u, 1u << 24, UINT32_MAX}.data());
    glDrawArrays(GL_QUADS, 1 << 24, 4);
    glGetError();  // OpenGL leaves the outcome open
    check_every_draw_call();
}

TEST_F(ClientMemory, ImagesEndWithoutTheLastRowsPadding) {
    constexpr size_t width = 3, height = 3, skipped = 2;
    const std::array<std::pair<GLenum, size_t>, 4> formats{
        {{GL_LUMINANCE, 1}, {GL_LUMINANCE_ALPHA, 2}, {GL_BGR, 3}, {GL_RGBA, 4}}};
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_REPLACE);
    glColor4dv(red.data());
    glWindowPos2i(0, 0);
    for (const auto& entry : formats) {
        for (const size_t alignment : {1, 4, 8}) {
            const GLenum format = entry.first;
            const size_t row = (skipped + width) * entry.second, pitch = (row + alignment - 1) / alignment * alignment;
            for (const GLenum name : {GL_PACK_ALIGNMENT, GL_UNPACK_ALIGNMENT}) glPixelStorei(name, alignment);
            for (const GLenum name : {GL_PACK_ROW_LENGTH, GL_UNPACK_ROW_LENGTH}) glPixelStorei(name, skipped + width);
            for (const GLenum name : {GL_PACK_SKIP_PIXELS, GL_UNPACK_SKIP_PIXELS}) glPixelStorei(name, skipped);
            const GuardedBytes image((height - 1) * pitch + row);
            std::ranges::fill(image, 255);
            glDrawPixels(width, height, format, GL_UNSIGNED_BYTE, image.data());
            glTexImage2D(GL_TEXTURE_2D, 0, GL_LUMINANCE_ALPHA, width, height, 0, format, GL_UNSIGNED_BYTE,
                         image.data());
            glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, width, height, format, GL_UNSIGNED_BYTE, image.data());

            std::ranges::fill(image, 7);
            glReadPixels(0, 0, width, height, format, GL_UNSIGNED_BYTE, image.data());
            EXPECT_EQ(std::ranges::count(image, 255), width * height * entry.second);
            std::ranges::fill(image, 7);
            glGetTexImage(GL_TEXTURE_2D, 0, format, GL_UNSIGNED_BYTE, image.data());
            EXPECT_EQ(std::ranges::count(image, 7), image.size() - width * height * entry.second);
        }
    }
}

TEST_F(ClientMemory, BitmapsEndAtTheirLastBit) {
    glWindowPos2i(0, 0);
    for (const int width : {1, 8, 9, 31}) {
        const GuardedBytes bits(4 + (width + 7) / 8);
        std::ranges::fill(bits, 255);
        EXPECT_TRUE(covers_with(white, [&] { glBitmap(width, 2, 0, 0, 0, 0, bits.data()); }));
    }
}

}  // namespace
}  // namespace brume::test
