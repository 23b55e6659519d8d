// The fixed-function fragment stage, and the rasterisation that a core profile dropped.

uniform vec4 uFogColor;
uniform vec4 uFog;        // Linear fog's scale and bias, and the density.
uniform vec4 uAlphaTest;  // The reference in steps of the colour buffer, and the number of steps.
uniform vec4 uStencilBit;
uniform vec4 uStipple[16];  // Each number is half a row.
uniform sampler2D uImage;

// Where glDrawBuffer names several buffers, some drivers want an output for each.
layout(location = 0) out vec4 fragmentColors[COLOR_BUFFERS];

#if POLYGON_STIPPLE
bool inStipple() {
  ivec2 at = ivec2(gl_FragCoord.xy) & 31;
  int part = 2 * at.y + at.x / 16;
  return HAS(int(uStipple[part / 4][part % 4]), 15 - at.x % 16);
}
#endif

#if FOG_MODE
float fogFactor() {
  float thickness = uFog.z * vFog;
  if (FOG_MODE == 1) return vFog * uFog.x + uFog.y;
  return exp(FOG_MODE == 2 ? -thickness : -thickness * thickness);
}
#endif

#if ALPHA_FAILS
// ALPHA_FAILS has a bit for each of less, equal and greater. The comparison is in fixed point (section 4.1.4).
bool failsAlphaTest(float alpha) {
  float steps = roundEven(saturate(alpha) * uAlphaTest.y);
  return HAS(ALPHA_FAILS, 0) && steps < uAlphaTest.x || HAS(ALPHA_FAILS, 1) && steps == uAlphaTest.x ||
         HAS(ALPHA_FAILS, 2) && steps > uAlphaTest.x;
}
#endif

void main() {
#if POLYGON_STIPPLE
  if (!inStipple()) discard;
#endif

#if TWO_SIDED
  vec4 color = gl_FrontFacing ? vColor : vBackColor;
#else
  vec4 color = vColor;
#endif

#if SHAPE >= SHAPE_BITMAP
  vec4 pixel = texelFetch(uImage, ivec2(vShapeCoord.xy), 0);
#endif
#if SHAPE == SHAPE_BITMAP
  if (pixel.r == 0.0) discard;
#elif SHAPE == SHAPE_COLOR_IMAGE
  color = pixel;
#elif SHAPE == SHAPE_DEPTH_IMAGE
  gl_FragDepth = pixel.r;
#elif SHAPE == SHAPE_STENCIL_IMAGE
  if ((int(pixel.r * 255.0 + 0.5) & int(uStencilBit.x)) != int(uStencilBit.x)) discard;
#endif

#if TEXTURE_UNITS
  color = applyTextures(color);
#endif
#if COLOR_SUM && TWO_SIDED
  color.rgb = saturate(color.rgb + (gl_FrontFacing ? vSecondary : vBackSecondary));
#elif COLOR_SUM
  color.rgb = saturate(color.rgb + vSecondary);
#endif
#if FOG_MODE
  color.rgb = mix(uFogColor.rgb, color.rgb, saturate(fogFactor()));
#endif

#if SHAPE == SHAPE_SMOOTH_LINE
  // The offsets across and along the line, and the reach of each.
  vec2 cover = saturate(vShapeCoord.zw - abs(vShapeCoord.xy));
  color.a *= cover.x * min(cover.y, 2.0 * vShapeCoord.w - 1.0);
#elif POINTS == POINTS_SMOOTH
  // The outermost pixel fades, linearly in the square of the distance.
  vec2 offset = 2.0 * gl_PointCoord - 1.0;
  float squared = dot(offset, offset);
  float core = (1.0 - 2.0 / vPointSize) * (1.0 - 2.0 / vPointSize);
  if (squared > 1.0) discard;
  if (squared > core) color.a *= (1.0 - squared) / (1.0 - core);
#elif POINTS == POINTS_ROUND
  if (length(2.0 * gl_PointCoord - 1.0) > 1.0) discard;
#endif

#if ALPHA_FAILS
  if (failsAlphaTest(color.a)) discard;
#endif
  for (int i = 0; i < COLOR_BUFFERS; ++i) fragmentColors[i] = color;
}
