/* The shapes that GLUT would provide, for programs that have no GLUT. Both are drawn with glBegin. */
#pragma once

void drawTeapot(float size);
void drawWireCube(float size);
