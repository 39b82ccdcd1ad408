// The GLU helpers that nearly every legacy program uses. The system's GLU would send their calls past brume.

#include <brume/gl.h>

#include <array>
#include <cmath>
#include <numbers>

namespace {

using Vector = std::array<double, 3>;

constexpr GLint glu_invalid_value = 100901;

Vector cross(const Vector& a, const Vector& b) {
    return {a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]};
}

Vector normalized(const Vector& v) {
    const double length = std::hypot(v[0], v[1], v[2]);
    return length == 0 ? v : Vector{v[0] / length, v[1] / length, v[2] / length};
}

}  // namespace

void brume_gluOrtho2D(GLdouble left, GLdouble right, GLdouble bottom, GLdouble top) {
    glOrtho(left, right, bottom, top, -1, 1);
}

// Not through glFrustum, which refuses the near plane of zero that some programs give.
void brume_gluPerspective(GLdouble degrees, GLdouble aspect, GLdouble z_near, GLdouble z_far) {
    const double slope = std::tan(degrees * std::numbers::pi / 360);
    if (slope == 0 || aspect == 0 || z_near == z_far) return;
    std::array<double, 16> matrix{};
    matrix[0] = 1 / (slope * aspect);
    matrix[5] = 1 / slope;
    matrix[10] = (z_far + z_near) / (z_near - z_far);
    matrix[11] = -1;
    matrix[14] = 2 * z_far * z_near / (z_near - z_far);
    glMultMatrixd(matrix.data());
}

void brume_gluLookAt(GLdouble eye_x, GLdouble eye_y, GLdouble eye_z, GLdouble at_x, GLdouble at_y, GLdouble at_z,
                     GLdouble up_x, GLdouble up_y, GLdouble up_z) {
    const Vector back = normalized({eye_x - at_x, eye_y - at_y, eye_z - at_z});
    const Vector right = normalized(cross({up_x, up_y, up_z}, back));
    const Vector up = cross(back, right);
    std::array<double, 16> matrix{};
    for (size_t column = 0; column < 3; ++column) {
        matrix[4 * column] = right[column];
        matrix[4 * column + 1] = up[column];
        matrix[4 * column + 2] = back[column];
    }
    matrix[15] = 1;
    glMultMatrixd(matrix.data());
    glTranslated(-eye_x, -eye_y, -eye_z);
}

void brume_gluPickMatrix(GLdouble x, GLdouble y, GLdouble width, GLdouble height, GLint* viewport) {
    if (width <= 0 || height <= 0 || !viewport) return;
    glTranslated((viewport[2] - 2 * (x - viewport[0])) / width, (viewport[3] - 2 * (y - viewport[1])) / height, 0);
    glScaled(viewport[2] / width, viewport[3] / height, 1);
}

GLint brume_gluBuild2DMipmaps(GLenum target, GLint components, GLsizei width, GLsizei height, GLenum format,
                              GLenum type, const void* pixels) {
    if (width < 1 || height < 1) return glu_invalid_value;
    if (target == GL_PROXY_TEXTURE_2D) {
        glTexImage2D(target, 0, components, width, height, 0, format, type, pixels);
        return 0;
    }
    const bool is_face = target >= GL_TEXTURE_CUBE_MAP_POSITIVE_X && target <= GL_TEXTURE_CUBE_MAP_NEGATIVE_Z;
    const GLenum texture = is_face ? GL_TEXTURE_CUBE_MAP : target;
    GLint generated = GL_FALSE;
    glGetTexParameteriv(texture, GL_GENERATE_MIPMAP, &generated);
    glTexParameteri(texture, GL_GENERATE_MIPMAP, GL_TRUE);
    glTexImage2D(target, 0, components, width, height, 0, format, type, pixels);
    glTexParameteri(texture, GL_GENERATE_MIPMAP, generated);
    return 0;
}
