#include "geometry/transforms.hpp"

#include <numbers>

#include <glm/geometric.hpp>
#include <glm/matrix.hpp>

#include "geometry/lanes.hpp"

namespace legacygl {
namespace {

bool isAffine(const Mat4& m) { return m[0][3] == 0 && m[1][3] == 0 && m[2][3] == 0 && m[3][3] == 1; }

Lanes cross(Lanes a, Lanes b) {
  const auto yzx = [](Lanes v) { return __builtin_shufflevector(v, v, 1, 2, 0, 3); };
  return yzx(a * yzx(b) - yzx(a) * b);
}

/// Turns column `first` towards column `second`.
void rotateColumns(Mat4& matrix, int first, int second, float sine, float cosine) {
  const Lanes a = load(matrix[first]);
  const Lanes b = load(matrix[second]);
  store(matrix[first], a * cosine + b * sine);
  store(matrix[second], b * cosine - a * sine);
}

}  // namespace

Vec3 unit(const Vec3& vector) {
  const float length = glm::length(vector);
  return length > 0 ? vector / length : vector;
}

void translate(Mat4& matrix, const Vec3& by) {
  const LaneMatrix m(matrix);
  store(matrix[3], m.x * by.x + m.y * by.y + m.z * by.z + m.w);
}

void scale(Mat4& matrix, const Vec3& by) {
  for (int column = 0; column < 3; ++column) store(matrix[column], load(matrix[column]) * by[column]);
}

void rotate(Mat4& matrix, float degrees, const Vec3& axis) {
  if (degrees == 0) return;
  const auto radians = static_cast<float>(degrees * std::numbers::pi / 180);
  const float s = std::sin(radians);
  const float c = std::cos(radians);
  for (int main = 0; main < 3; ++main) {
    const int first = (main + 1) % 3;
    const int second = (main + 2) % 3;
    if (axis[main] != 0 && axis[first] == 0 && axis[second] == 0) {
      return rotateColumns(matrix, first, second, axis[main] < 0 ? -s : s, c);
    }
  }
  const float length = std::sqrt(axis.x * axis.x + axis.y * axis.y + axis.z * axis.z);
  if (length <= 1e-4F) return;
  const float x = axis.x / length;
  const float y = axis.y / length;
  const float z = axis.z / length;
  const float t = 1 - c;
  const LaneMatrix m(matrix);
  store(matrix[0], m.x * (t * (x * x) + c) + m.y * (t * (x * y) + z * s) + m.z * (t * (z * x) - y * s));
  store(matrix[1], m.x * (t * (x * y) - z * s) + m.y * (t * (y * y) + c) + m.z * (t * (y * z) + x * s));
  store(matrix[2], m.x * (t * (z * x) + y * s) + m.y * (t * (y * z) - x * s) + m.z * (t * (z * z) + c));
}

Mat4 frustumMatrix(const ViewVolume& volume) {
  const Vec3 low(volume.left, volume.bottom, volume.zNear);
  const Vec3 high(volume.right, volume.top, volume.zFar);
  const Vec3 size = high - low;
  const Vec3 offset = (high + low) / size;
  return {{2 * low.z / size.x, 0, 0, 0},
          {0, 2 * low.z / size.y, 0, 0},
          {offset.x, offset.y, -offset.z, -1},
          {0, 0, -(2 * high.z * low.z) / size.z, 0}};
}

Mat4 orthoMatrix(const ViewVolume& volume) {
  const Vec3 low(volume.left, volume.bottom, volume.zNear);
  const Vec3 high(volume.right, volume.top, volume.zFar);
  const Vec3 size = high - low;
  return {{2 / size.x, 0, 0, 0}, {0, 2 / size.y, 0, 0}, {0, 0, -2 / size.z, 0}, {-(high + low) / size, 1}};
}

Mat4 invert(const Mat4& matrix) {
  const glm::dmat4 exact(matrix);
  return glm::determinant(exact) == 0 ? Mat4(1) : Mat4(glm::inverse(exact));
}

Mat4 normalMatrix(const Mat4& modelview) {
  if (!isAffine(modelview)) return glm::transpose(invert(modelview));
  const LaneMatrix m(modelview);
  const Lanes first = cross(m.y, m.z);
  const Lanes terms = first * m.x;
  const float determinant = terms[0] + terms[1] + terms[2];
  Mat4 result(1);
  if (!(std::abs(determinant) >= 1e-25F)) return result;
  const float reciprocal = 1 / determinant;
  store(result[0], first * reciprocal);
  store(result[1], cross(m.z, m.x) * reciprocal);
  store(result[2], cross(m.x, m.y) * reciprocal);
  return result;
}

Vec4 transformPlane(const Mat4& modelview, const Vec4& plane) { return plane * invert(modelview); }

}  // namespace legacygl
