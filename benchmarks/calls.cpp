// What single calls cost the program. Run it on a driver that draws nothing, as `benchmarks/run --calls` does.
#include <GL/glut.h>
#include <benchmark/benchmark.h>

namespace {

void triangle() {
  glBegin(GL_TRIANGLES);
  glVertex2f(0, 0);
  glVertex2f(0.01F, 0);
  glVertex2f(0, 0.01F);
  glEnd();
}

/// With its share of the transform and the upload.
void vertex(benchmark::State& state) {
  constexpr int kBlock = 300;
  while (state.KeepRunningBatch(kBlock)) {
    glBegin(GL_TRIANGLES);
    for (int i = 0; i < kBlock; ++i) glVertex3f(static_cast<float>(i) / kBlock, 0.5F, 0);
    glEnd();
  }
}

void litVertexWithNormal(benchmark::State& state) {
  constexpr int kBlock = 300;
  glPushAttrib(GL_ENABLE_BIT);
  glEnable(GL_LIGHTING);
  glEnable(GL_LIGHT0);
  while (state.KeepRunningBatch(kBlock)) {
    glBegin(GL_TRIANGLES);
    for (int i = 0; i < kBlock; ++i) {
      glNormal3f(0, 0.6F, 0.8F);
      glVertex3f(static_cast<float>(i) / kBlock, 0.5F, 0);
    }
    glEnd();
  }
  glPopAttrib();
}

void translate(benchmark::State& state) {
  for (float step = 0.25F; state.KeepRunning(); step = -step) glTranslatef(step, 0, 0);
  glLoadIdentity();
}

void pushRotatePop(benchmark::State& state) {
  while (state.KeepRunning()) {
    glPushMatrix();
    glRotatef(30, 1, 1, 1);
    glPopMatrix();
  }
}

void movedTriangle(benchmark::State& state) {
  while (state.KeepRunning()) {
    glPushMatrix();
    glTranslatef(0.5F, 0, 0);
    triangle();
    glPopMatrix();
  }
}

void enableDisable(benchmark::State& state) {
  while (state.KeepRunning()) {
    glEnable(GL_BLEND);
    glDisable(GL_BLEND);
  }
}

void triangleInPushedState(benchmark::State& state) {
  while (state.KeepRunning()) {
    glPushAttrib(GL_ENABLE_BIT | GL_COLOR_BUFFER_BIT);
    glEnable(GL_BLEND);
    triangle();
    glPopAttrib();
  }
}

/// The worst case: each triangle is a batch.
void triangleInNewState(benchmark::State& state) {
  for (bool blends = true; state.KeepRunning(); blends = !blends) {
    (blends ? glEnable : glDisable)(GL_BLEND);
    triangle();
  }
  glDisable(GL_BLEND);
}

BENCHMARK(vertex);
BENCHMARK(litVertexWithNormal);
BENCHMARK(translate);
BENCHMARK(pushRotatePop);
BENCHMARK(movedTriangle);
BENCHMARK(enableDisable);
BENCHMARK(triangleInPushedState);
BENCHMARK(triangleInNewState);

}  // namespace

int main(int argc, char** argv) {
  benchmark::Initialize(&argc, argv);
  glutInit(&argc, argv);
  glutInitDisplayMode(GLUT_DOUBLE | GLUT_DEPTH);
  glutCreateWindow("calls");
  benchmark::RunSpecifiedBenchmarks();
}
