#pragma once

#include <vector>

#include "base/error.h"
#include "base/vec.h"

namespace brume::state {

// Column by column, as OpenGL stores it.
struct Mat4 {
    std::array<Vec4, 4> columns{{{1, 0, 0, 0}, {0, 1, 0, 0}, {0, 0, 1, 0}, {0, 0, 0, 1}}};

    template <class T>
    static Mat4 from(const T* values) {
        Mat4 matrix;
        for (int i = 0; i < 16; ++i) matrix.columns[i / 4][i % 4] = static_cast<float>(values[i]);
        return matrix;
    }

    bool operator==(const Mat4&) const = default;
};

inline Vec4 operator*(const Mat4& m, const Vec4& v) {
    return m.columns[0] * v.x + m.columns[1] * v.y + m.columns[2] * v.z + m.columns[3] * v.w;
}

inline Mat4 operator*(const Mat4& a, const Mat4& b) {
    return {{a * b.columns[0], a * b.columns[1], a * b.columns[2], a * b.columns[3]}};
}

Mat4 transposed(const Mat4& m);

// The identity for a singular matrix.
Mat4 inverse(const Mat4& m);

// The inverse transpose of the upper 3x3, as columns.
std::array<Vec4, 3> normal_matrix(const Mat4& modelview);

// What GL_RESCALE_NORMAL multiplies a transformed normal by.
float normal_scale(const std::array<Vec4, 3>& normal_matrix);

// A plane given in the space before `m`, in the space after it.
Vec4 transform_plane(const Vec4& plane, const Mat4& m);

Mat4 rotation(float degrees, float x, float y, float z);
Mat4 frustum(double left, double right, double bottom, double top, double z_near, double z_far);
Mat4 ortho(double left, double right, double bottom, double top, double z_near, double z_far);

class MatrixStack {
public:
    Mat4 top;

    int depth() const { return static_cast<int>(below_.size()) + 1; }
    void push() { below_.push_back(top); }

    // A pop is two steps, so that the change of `top` can go the way of every other.
    const Mat4& saved() const { return below_.back(); }
    void drop_saved() { below_.pop_back(); }

private:
    std::vector<Mat4> below_;
};

}  // namespace brume::state
