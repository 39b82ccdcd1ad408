#include "camera.h"

#include <brume/gl.h>

#include <algorithm>
#include <cmath>
#include <glm/common.hpp>
#include <glm/trigonometric.hpp>

#include "terrain.h"

namespace viewer {

glm::vec3 Camera::forward() const {
    const float level = std::cos(glm::radians(pitch));
    return {level * std::sin(glm::radians(yaw)), std::sin(glm::radians(pitch)), -level * std::cos(glm::radians(yaw))};
}

glm::vec3 Camera::right() const {
    return {std::cos(glm::radians(yaw)), 0, std::sin(glm::radians(yaw))};
}

void Camera::turn(float rightward, float upward) {
    yaw = std::remainder(yaw + rightward, 360.0F);
    pitch = std::clamp(pitch + upward, -89.0F, 89.0F);
}

void Camera::fly(glm::vec3 step) {
    constexpr float clearance = 8;
    constexpr glm::vec3 bounds{Terrain::reach, 2000, Terrain::reach};
    position = glm::clamp(position + step.x * right() + glm::vec3(0, step.y, 0) + step.z * forward(), -bounds, bounds);
    position.y = std::max(position.y, clearance + std::max(0.0F, ground_height({position.x, position.z})));
}

void Camera::load_matrices(float aspect) const {
    constexpr double nearest = 3;
    constexpr double top = half_height * nearest;
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    glFrustum(-top * aspect, top * aspect, -top, top, nearest, 60000);
    glMatrixMode(GL_MODELVIEW);
    glLoadIdentity();
    glRotatef(-pitch, 1, 0, 0);
    glRotatef(yaw, 0, 1, 0);
    glTranslatef(-position.x, -position.y, -position.z);
}

}  // namespace viewer
