// The vertex shader of a batch, whose vertices the CPU has finished. The locations are those of `Output`.

layout(location = 0) in vec4 aPosition;
layout(location = 1) in vec4 aColor;
layout(location = 2) in vec4 aBackColorOrShapeCoord;
layout(location = 3) in vec4 aSecondary;
layout(location = 4) in vec4 aBackSecondary;
layout(location = 5) in vec4 aExtra;
layout(location = 6) in vec4 aClipDistances0;
layout(location = 7) in vec4 aClipDistances1;
#define DECLARE_INPUT(n) layout(location = FINISHED_TEX_COORD_##n) in vec4 aTexCoord##n;
FOR_EACH_UNIT(DECLARE_INPUT)

void main() {
  setPosition(aPosition, aExtra.y);
  vColor = aColor;
#if TWO_SIDED
  vBackColor = aBackColorOrShapeCoord;
#endif
#if COLOR_SUM
  vSecondary = aSecondary.rgb;
#endif
#if COLOR_SUM && TWO_SIDED
  vBackSecondary = aBackSecondary.rgb;
#endif
#if FOG_MODE
  vFog = aExtra.x;
#endif
#if SHAPE
  vShapeCoord = aBackColorOrShapeCoord;
#endif
#define PASS_TEX_COORD(n) vTexCoord##n = aTexCoord##n;
  FOR_EACH_UNIT(PASS_TEX_COORD)
#define PASS_DISTANCE(n) gl_ClipDistance[n] = (n < 4 ? aClipDistances0 : aClipDistances1)[n % 4];
  FOR_EACH_CLIP_PLANE(PASS_DISTANCE)
}
