// The instructions, texture targets and options of assembly programs, and the GLSL of each.
#pragma once

#include <string_view>

namespace legacygl::shading::arb {

/// The operands are vectors (v), scalars (s), an extended swizzle (x) and a texture (t). The GLSL finds them in a, b
/// and c, and what several instructions need in the functions of kPrelude.
struct Opcode {
  std::string_view name;
  std::string_view stages;
  std::string_view operands;
  std::string_view glsl;
};

inline constexpr Opcode kOpcodes[] = {
    {"ABS", "vf", "v", "abs(a)"},
    {"ADD", "vf", "vv", "a + b"},
    {"ARL", "v", "s", "int(clamp(floor(a.x), -65536.0, 65536.0))"},
    {"CMP", "f", "vvv",
     "vec4(a.x < 0.0 ? b.x : c.x, a.y < 0.0 ? b.y : c.y, a.z < 0.0 ? b.z : c.z, a.w < 0.0 ? b.w : c.w)"},
    {"COS", "f", "s", "vec4(cos(a.x))"},
    {"DP3", "vf", "vv", "vec4(dot(a.xyz, b.xyz))"},
    {"DP4", "vf", "vv", "vec4(dot(a, b))"},
    {"DPH", "vf", "vv", "vec4(dot(a.xyz, b.xyz) + b.w)"},
    {"DST", "vf", "vv", "vec4(1.0, a.y * b.y, a.z, b.w)"},
    {"EX2", "vf", "s", "vec4(exp2(a.x))"},
    {"EXP", "v", "s", "vec4(exp2(floor(a.x)), fract(a.x), exp2(a.x), 1.0)"},
    {"FLR", "vf", "v", "floor(a)"},
    {"FRC", "vf", "v", "fract(a)"},
    {"KIL", "f", "v", "killed || any(lessThan(a, vec4(0.0)))"},
    {"LG2", "vf", "s", "vec4(log2(a.x))"},
    {"LIT", "vf", "v",
     "vec4(1.0, max(a.x, 0.0), a.x > 0.0 ? power(max(a.y, 0.0), clamp(a.w, -128.0, 128.0)) : 0.0, 1.0)"},
    {"LOG", "v", "s", "logarithm(abs(a.x))"},
    {"LRP", "f", "vvv", "mix(c, b, a)"},
    {"MAD", "vf", "vvv", "a * b + c"},
    {"MAX", "vf", "vv", "max(a, b)"},
    {"MIN", "vf", "vv", "min(a, b)"},
    {"MOV", "vf", "v", "a"},
    {"MUL", "vf", "vv", "a * b"},
    {"POW", "vf", "ss", "vec4(power(a.x, b.x))"},
    {"RCP", "vf", "s", "vec4(1.0 / a.x)"},
    {"RSQ", "vf", "s", "vec4(inversesqrt(abs(a.x)))"},
    {"SCS", "f", "s", "vec4(cos(a.x), sin(a.x), 0.0, 1.0)"},
    {"SGE", "vf", "vv", "vec4(greaterThanEqual(a, b))"},
    {"SIN", "f", "s", "vec4(sin(a.x))"},
    {"SLT", "vf", "vv", "vec4(lessThan(a, b))"},
    {"SUB", "vf", "vv", "a - b"},
    {"SWZ", "vf", "x", "a"},
    {"TEX", "f", "vt", ""},
    {"TXB", "f", "vt", ""},
    {"TXP", "f", "vt", ""},
    {"XPD", "vf", "vv", "vec4(cross(a.xyz, b.xyz), 1.0)"},
};

inline constexpr std::string_view kPrelude =
    "float power(float x, float y) { return y == 0.0 ? 1.0 : pow(x, y); }\n"
    "vec4 logarithm(float x) { float e = floor(log2(x)); return vec4(e, x / exp2(e), log2(x), 1.0); }\n"
    "void main() {\nvec4 a, b, c;\nbool killed = false;\n";

struct Target {
  std::string_view name;
  std::string_view sampler;
  std::string_view lookup;
  std::string_view coordinates;
};

inline constexpr Target kTargets[] = {
    {"1D", "sampler1D", "texture1D", "x"},
    {"2D", "sampler2D", "texture2D", "xy"},
    {"3D", "sampler3D", "texture3D", "xyz"},
    {"CUBE", "samplerCube", "textureCube", "xyz"},
    {"RECT", "sampler2DRect", "texture2DRect", "xy"},
    {"SHADOW1D", "sampler1DShadow", "shadow1D", "xyz"},
    {"SHADOW2D", "sampler2DShadow", "shadow2D", "xyz"},
    {"SHADOWRECT", "sampler2DRectShadow", "shadow2DRect", "xyz"},
};

/// A program may have only one of a group's options.
struct Option {
  std::string_view name;
  std::string_view stages;
  std::string_view group;
  std::string_view glsl = {};
  std::string_view extension = {};
};

inline constexpr std::string_view kConventions = "GL_ARB_fragment_coord_conventions";
inline constexpr Option kOptions[] = {
    {"ARB_position_invariant", "v", "invariant"},
    {"ARB_fog_linear", "f", "fog", "(gl_Fog.end - gl_FogFragCoord) * gl_Fog.scale"},
    {"ARB_fog_exp", "f", "fog", "exp(-gl_Fog.density * gl_FogFragCoord)"},
    {"ARB_fog_exp2", "f", "fog", "exp(-gl_Fog.density * gl_Fog.density * gl_FogFragCoord * gl_FogFragCoord)"},
    {"ARB_precision_hint_fastest", "f", "precision"},
    {"ARB_precision_hint_nicest", "f", "precision"},
    {"ARB_fragment_program_shadow", "f", "shadow"},
    {"ARB_draw_buffers", "f", "buffers"},
    {"ATI_draw_buffers", "f", "old buffers"},
    {"ARB_fragment_coord_origin_upper_left", "f", "origin", "origin_upper_left", kConventions},
    {"ARB_fragment_coord_pixel_center_integer", "f", "centre", "pixel_center_integer", kConventions},
};

}  // namespace legacygl::shading::arb
