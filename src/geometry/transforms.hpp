// The matrices of glRotate, glFrustum and their kin. The order of operations is chosen to round as Mesa does, so that
// coplanar surfaces fight in the same places.
#pragma once

#include "state/math.hpp"

namespace legacygl {

struct ViewVolume {
  double left, right, bottom, top, zNear, zFar;
};

/// A zero vector stays zero.
Vec3 unit(const Vec3& vector);

/// Each multiplies `matrix` on the right.
void translate(Mat4& matrix, const Vec3& by);
void scale(Mat4& matrix, const Vec3& by);
void rotate(Mat4& matrix, float degrees, const Vec3& axis);

Mat4 frustumMatrix(const ViewVolume& volume);
Mat4 orthoMatrix(const ViewVolume& volume);

/// The identity if `matrix` is singular.
Mat4 invert(const Mat4& matrix);

/// The inverse transpose, in the upper left 3 by 3.
Mat4 normalMatrix(const Mat4& modelview);

/// Takes a plane from object to eye coordinates.
Vec4 transformPlane(const Mat4& modelview, const Vec4& plane);

}  // namespace legacygl
