/* What the programs of scenes share.
 * Usage: PROGRAM SCENE [SCALE [FRAMES]]; with no argument, it lists its scenes.
 * It draws for ever, or FRAMES frames and then prints the seconds that a frame of the second half took.
 * Every scene moves, and SCALE multiplies the number of things that it draws. */
#pragma once

#include <GL/glut.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

enum { WIDTH = 512, HEIGHT = 384 };

struct Scene {
  const char* name;
  void (*draw)(void);
};

static int frame, lastFrame, scale = 1;
static void (*draw)(void);

static inline float noise(unsigned i) {
  i = (i ^ (i >> 15)) * 2246822519u + 374761393u;
  i = (i ^ (i >> 13)) * 3266489917u;
  return (i >> 8) / 16777216.f;
}

static inline void color(int i) {
  glColor3f(.3f + .7f * noise(3 * i), .3f + .7f * noise(3 * i + 1), .3f + .7f * noise(3 * i + 2));
}

static inline void view2d(void) {
  glMatrixMode(GL_PROJECTION);
  glLoadIdentity();
  gluOrtho2D(0, WIDTH, 0, HEIGHT);
  glMatrixMode(GL_MODELVIEW);
  glLoadIdentity();
}

static inline void view3d(void) {
  glMatrixMode(GL_PROJECTION);
  glLoadIdentity();
  glFrustum(-4, 4, -3, 3, 5, 80);
  glMatrixMode(GL_MODELVIEW);
  glLoadIdentity();
  gluLookAt(1, 2.5, 14, 0, 0, 0, 0, 1, 0);
  glRotatef(frame, 0, 1, 0);
  glEnable(GL_DEPTH_TEST);
  glEnable(GL_CULL_FACE);
  glEnable(GL_LIGHTING);
  glEnable(GL_LIGHT0);
}

static inline void place(int i) {
  glTranslatef(12 * noise(5 * i) - 6, 12 * noise(5 * i + 1) - 6, 12 * noise(5 * i + 2) - 6);
  glRotatef(frame + i, 1, 1, 1);
}

static inline void cube(void) {
  static const float corner[4][2] = {{-1, -1}, {1, -1}, {1, 1}, {-1, 1}};
  glBegin(GL_QUADS);
  for (int face = 0; face < 6; face++) {
    int axis = face / 2;
    float side = face % 2 ? 1 : -1, normal[3] = {0}, at[3];
    normal[axis] = side;
    glNormal3fv(normal);
    for (int k = 0; k < 4; k++) {
      at[axis] = .07f * side;
      at[(axis + 1) % 3] = .07f * side * corner[k][0];
      at[(axis + 2) % 3] = .07f * corner[k][1];
      glVertex3fv(at);
    }
  }
  glEnd();
}

/* Once the driver has caught up. */
static inline double seconds(void) {
  struct timespec now;
  glFinish();
  clock_gettime(CLOCK_MONOTONIC, &now);
  return now.tv_sec + now.tv_nsec * 1e-9;
}

static inline void display(void) {
  glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
  draw();
  glutSwapBuffers();
  static double halfTime;
  if (++frame == lastFrame / 2) halfTime = seconds();
  int timedFrames = frame - frame / 2;
  if (frame == lastFrame) printf("%f\n", (seconds() - halfTime) / timedFrames), exit(0);
}

/* The last of `scenes` has no name. */
static inline int showScene(int argc, char** argv, const struct Scene* scenes, void (*makeObjects)(void)) {
  for (; scenes->name; scenes++) {
    if (argc < 2) {
      puts(scenes->name);
    } else if (!strcmp(argv[1], scenes->name)) {
      draw = scenes->draw;
    }
  }
  if (!draw) return argc > 1;
  if (argc > 2) scale = atoi(argv[2]);
  if (argc > 3) lastFrame = atoi(argv[3]);
  glutInit(&argc, argv);
  glutInitDisplayMode(GLUT_DOUBLE | GLUT_RGB | GLUT_DEPTH);
  glutInitWindowSize(WIDTH, HEIGHT);
  glutCreateWindow("scenes");
  makeObjects();
  glutDisplayFunc(display);
  glutIdleFunc(glutPostRedisplay);
  glutMainLoop();
  return 0;
}
