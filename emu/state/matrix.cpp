#include "state/matrix.h"

#include <numbers>

namespace brume::state {

Mat4 transposed(const Mat4& m) {
    const auto& [a, b, c, d] = m.columns;
    return {{{{a.x, b.x, c.x, d.x}, {a.y, b.y, c.y, d.y}, {a.z, b.z, c.z, d.z}, {a.w, b.w, c.w, d.w}}}};
}

// Gauss-Jordan elimination with partial pivoting, in double precision.
Mat4 inverse(const Mat4& m) {
    std::array<std::array<double, 8>, 4> rows{};
    for (int r = 0; r < 4; ++r) {
        for (int c = 0; c < 4; ++c) rows[r][c] = m.columns[c][r];
        rows[r][4 + r] = 1;
    }
    for (int c = 0; c < 4; ++c) {
        int pivot = c;
        for (int r = c + 1; r < 4; ++r) {
            if (std::abs(rows[r][c]) > std::abs(rows[pivot][c])) pivot = r;
        }
        std::swap(rows[c], rows[pivot]);
        const double divisor = rows[c][c];
        if (divisor == 0) return {};
        for (double& value : rows[c]) value /= divisor;
        for (int r = 0; r < 4; ++r) {
            const double factor = r == c ? 0 : rows[r][c];
            for (int k = 0; k < 8; ++k) rows[r][k] -= factor * rows[c][k];
        }
    }
    Mat4 result;
    for (int i = 0; i < 16; ++i) result.columns[i / 4][i % 4] = static_cast<float>(rows[i % 4][4 + i / 4]);
    return result;
}

std::array<Vec4, 3> normal_matrix(const Mat4& modelview) {
    const auto& [a, b, c, d] = modelview.columns;
    const Vec4 first = cross(b, c);
    const float determinant = dot3(a, first);
    const bool is_affine = a.w == 0 && b.w == 0 && c.w == 0;
    if (is_affine && std::isnormal(determinant)) {
        const float scale = 1 / determinant;
        return {first * scale, cross(c, a) * scale, cross(a, b) * scale};
    }
    const Mat4 whole = transposed(inverse(modelview));
    return {whole.columns[0], whole.columns[1], whole.columns[2]};
}

float normal_scale(const std::array<Vec4, 3>& normal_matrix) {
    const float length = length3(normal_matrix[2]);
    return length > 0 ? 1 / length : 1;
}

Vec4 transform_plane(const Vec4& plane, const Mat4& m) {
    return transposed(inverse(m)) * plane;
}

Mat4 rotation(float degrees, float x, float y, float z) {
    const float length = length3({x, y, z, 0});
    if (!(length > 0)) return {};
    const auto radians = static_cast<float>(degrees * (std::numbers::pi / 180));
    const float s = std::sin(radians);
    const float c = std::cos(radians);
    const Vec4 u{x / length, y / length, z / length, 0};
    const Vec4 v = u * (1 - c);
    // Written so that a turn about one axis leaves that axis exactly as it was.
    const auto diagonal = [c](float part) { return part * part + c * (1 - part * part); };
    return {{{{diagonal(u.x), u.x * v.y + u.z * s, u.x * v.z - u.y * s, 0},
              {u.x * v.y - u.z * s, diagonal(u.y), u.y * v.z + u.x * s, 0},
              {u.x * v.z + u.y * s, u.y * v.z - u.x * s, diagonal(u.z), 0},
              {0, 0, 0, 1}}}};
}

Mat4 frustum(double left, double right, double bottom, double top, double z_near, double z_far) {
    const double width = right - left, height = top - bottom, depth = z_far - z_near;
    std::array<double, 16> m{};
    m[0] = 2 * z_near / width;
    m[5] = 2 * z_near / height;
    m[8] = (right + left) / width;
    m[9] = (top + bottom) / height;
    m[10] = -(z_far + z_near) / depth;
    m[11] = -1;
    m[14] = -2 * z_far * z_near / depth;
    return Mat4::from(m.data());
}

Mat4 ortho(double left, double right, double bottom, double top, double z_near, double z_far) {
    const double width = right - left, height = top - bottom, depth = z_far - z_near;
    std::array<double, 16> m{};
    m[0] = 2 / width;
    m[5] = 2 / height;
    m[10] = -2 / depth;
    m[12] = -(right + left) / width;
    m[13] = -(top + bottom) / height;
    m[14] = -(z_far + z_near) / depth;
    m[15] = 1;
    return Mat4::from(m.data());
}

}  // namespace brume::state
