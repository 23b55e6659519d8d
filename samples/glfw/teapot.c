/* A teapot made of circles strung along Bezier curves, and a wire cube. */
#include "teapot.h"

#include <GL/gl.h>
#include <math.h>

enum { RINGS = 12, SLICES = 24 };

typedef struct {
  float x, y, radius;
} Circle;

typedef struct {
  int upright; /* Whether the circles lie flat, as on a potter's wheel, or turn with the curve. */
  Circle controls[4];
} Part;

static const Part kParts[] = {
    {1, {{0, -0.75f, 0}, {0, -0.75f, 0.3f}, {0, -0.75f, 0.6f}, {0, -0.7f, 0.72f}}},                    /* base */
    {1, {{0, -0.7f, 0.72f}, {0, -0.5f, 1.2f}, {0, 0, 0.95f}, {0, 0.45f, 0.7f}}},                       /* body */
    {1, {{0, 0.45f, 0.7f}, {0, 0.55f, 0.6f}, {0, 0.52f, 0.1f}, {0, 0.62f, 0.08f}}},                    /* lid */
    {1, {{0, 0.62f, 0.08f}, {0, 0.7f, 0.1f}, {0, 0.82f, 0.3f}, {0, 0.82f, 0}}},                        /* knob */
    {0, {{0.8f, -0.3f, 0.24f}, {1.4f, -0.3f, 0.2f}, {1.1f, 0.3f, 0.08f}, {1.55f, 0.45f, 0.08f}}},      /* spout */
    {0, {{-0.7f, 0.25f, 0.07f}, {-1.7f, 0.4f, 0.07f}, {-1.6f, -0.2f, 0.07f}, {-0.9f, -0.45f, 0.07f}}}, /* handle */
};

static Circle circleAt(const Part* part, float t) {
  const float s = 1 - t;
  const float weights[4] = {s * s * s, 3 * s * s * t, 3 * s * t * t, t * t * t};
  Circle sum = {0, 0, 0};
  for (int i = 0; i < 4; i++) {
    sum.x += weights[i] * part->controls[i].x;
    sum.y += weights[i] * part->controls[i].y;
    sum.radius += weights[i] * part->controls[i].radius;
  }
  return sum;
}

static void surfacePoint(const Part* part, int ring, int slice) {
  const float t = (float)ring / RINGS;
  const float angle = 6.2831853f * (float)slice / SLICES;
  const Circle here = circleAt(part, t);
  const Circle ahead = circleAt(part, t + 0.01f);

  const float advance = hypotf(ahead.x - here.x, ahead.y - here.y);
  const float axis[2] = {part->upright ? 0 : (ahead.x - here.x) / advance,
                         part->upright ? 1 : (ahead.y - here.y) / advance};
  const float out[3] = {axis[1] * cosf(angle), -axis[0] * cosf(angle), sinf(angle)};

  /* Where the circles grow, the normal leans back along the axis. */
  const float growth = ahead.radius - here.radius;
  const float length = hypotf(advance, growth);
  glNormal3f((out[0] * advance - axis[0] * growth) / length, (out[1] * advance - axis[1] * growth) / length,
             out[2] * advance / length);
  glVertex3f(here.x + here.radius * out[0], here.y + here.radius * out[1], here.radius * out[2]);
}

void drawTeapot(float size) {
  glPushMatrix();
  glScalef(size, size, size);
  for (const Part* part = kParts; part < kParts + sizeof kParts / sizeof *kParts; part++) {
    for (int ring = 0; ring < RINGS; ring++) {
      glBegin(GL_QUAD_STRIP);
      for (int slice = 0; slice <= SLICES; slice++) {
        surfacePoint(part, ring, slice);
        surfacePoint(part, ring + 1, slice);
      }
      glEnd();
    }
  }
  glPopMatrix();
}

/* The three bits of a corner's number say on which side it lies along x, y and z. */
static void cubeCorner(int corner, float half) {
  glVertex3f(corner & 1 ? half : -half, corner & 2 ? half : -half, corner & 4 ? half : -half);
}

void drawWireCube(float size) {
  glBegin(GL_LINES);
  for (int corner = 0; corner < 8; corner++) {
    for (int bit = 1; bit < 8; bit *= 2) {
      if (corner & bit) continue;
      cubeCorner(corner, size / 2);
      cubeCorner(corner | bit, size / 2);
    }
  }
  glEnd();
}
