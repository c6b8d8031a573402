import { PREFIX } from '../drawing/stand-in.js';
import { LAB_TO_LMS, LMS_TO_RGB } from '../values/color.js';
import { ALL_AXES } from './axes.js';
import { CELLS, WIDTH } from './table.js';

// Each name of ours starts with @, which becomes the prefix. Even a local needs it, as a user's define could replace it.
// `Tables` says what the clocks hold.
const before = (): string => /* glsl */ `
uniform highp sampler2D @positionTable, @quaternionTable, @scaleTable, @colorTable;
uniform highp vec4 @clocks[12];
mat4 @matrix;
vec3 @tint;

highp vec4 @texel(highp sampler2D @data, highp int @i) {
  return texelFetch(@data, ivec2(@i & ${WIDTH - 1}, @i >> ${Math.log2(WIDTH)}), 0);
}

// The axes of this instance that a state's plan leaves out, as bits.
int @leftOut(highp sampler2D @data, int @state) {
  highp ivec4 @places = ivec4(@clocks[3 * @state + 2]);
  if (gl_InstanceID >= @places.z) return ${ALL_AXES};
  return int(@texel(@data, @places.x + gl_InstanceID * @places.y).z);
}

// The ends of this instance's present segment, and the eased progress between them.
highp float @segment(highp sampler2D @data, int @state, out highp vec4 @from, out highp vec4 @to) {
  highp vec4 @clock = @clocks[3 * @state], @rhythm = @clocks[3 * @state + 1], @places = @clocks[3 * @state + 2];
  highp int @record = int(@places.x) + gl_InstanceID * int(@places.y);
  highp vec2 @time = @clock.xy - @texel(@data, @record).xy;
  if (@time.y < 0.0) @time += vec2(-1.0, @rhythm.x);
  highp float @progress = 0.0;
  if (@time.x >= 0.0) {
    highp float @phase = @time.x > @clock.z || @time.y >= @rhythm.y ? 1.0 : @time.y / @rhythm.y;
    if ((int(min(@time.x, @clock.z) * @rhythm.z + @clock.w) & 1) == 1) @phase = 1.0 - @phase;
    highp int @row = int(@texel(@data, min(int(@phase * ${CELLS}.0), ${CELLS - 1})).x);
    highp vec4 @line = @texel(@data, @row);
    while (@line.x <= @phase && ++@row < int(@places.x)) @line = @texel(@data, @row);
    @progress = @line.y + (@phase - @line.x) * @line.z;
    @record += 2 * int(@line.w);
  }
  @from = @texel(@data, @record + 1);
  @to = @texel(@data, @record + 2);
  return @progress;
}

vec3 @vector(highp sampler2D @data, int @state) {
  highp vec4 @from, @to;
  highp float @progress = @segment(@data, @state, @from, @to);
  return @from.xyz + (@to.xyz - @from.xyz) * @progress;
}

vec4 @turn() {
  highp vec4 @from, @to;
  highp float @progress = @segment(@quaternionTable, 1, @from, @to);
  if (@clocks[5].w == 1.0) {
    // Half angles, brought near 0 where a GPU's sine is good.
    highp vec3 @halves = mod(0.5 * mix(@from.xyz, @to.xyz, @progress) + ${Math.PI}, ${2 * Math.PI}) - ${Math.PI};
    vec3 @c = cos(@halves), @s = sin(@halves);
    return normalize(vec4(@s * @c.yzx * @c.zxy + vec3(1, -1, 1) * @c * @s.yzx * @s.zxy, @c.x * @c.y * @c.z - @s.x * @s.y * @s.z));
  }
  // acos is coarse near 1 on a GPU, and so is sin near 0.
  float @angle = 2.0 * atan(length(@to - @from), length(@to + @from));
  vec2 @weights = vec2(1.0 - @progress, @progress);
  if (@angle > 0.05) @weights = sin(@weights * @angle);
  return normalize(@weights.x * @from + @weights.y * @to);
}

mat3 @axes(vec4 @q) {
  vec3 @d = 2.0 * @q.xyz;
  return mat3(
    1.0 - @d.y * @q.y - @d.z * @q.z, @d.x * @q.y + @d.z * @q.w, @d.x * @q.z - @d.y * @q.w,
    @d.x * @q.y - @d.z * @q.w, 1.0 - @d.x * @q.x - @d.z * @q.z, @d.y * @q.z + @d.x * @q.w,
    @d.x * @q.z + @d.y * @q.w, @d.y * @q.z - @d.x * @q.w, 1.0 - @d.x * @q.x - @d.y * @q.y);
}

// Spaces: 0 srgb-linear, 1 srgb, 2 oklab, 3 oklch.
vec3 @decode(vec3 @c, float @space) {
  if (@space == 3.0) @c.yz = max(@c.y, 0.0) * vec2(cos(@c.z), sin(@c.z));
  if (@space >= 2.0) {
    @c = @c * mat3(${LAB_TO_LMS.join(', ')});
    @c = (@c * @c * @c) * mat3(${LMS_TO_RGB.join(', ')});
  }
  @c = max(@c, 0.0);
  return @space == 1.0 ? mix(@c / 12.92, pow((@c + 0.055) / 1.055, vec3(2.4)), step(0.04045, @c)) : @c;
}

void @instance() {
  @matrix = instanceMatrix;
  int @kept = @leftOut(@positionTable, 0);
  if (@kept != ${ALL_AXES}) @matrix[3].xyz = mix(@vector(@positionTable, 0), @matrix[3].xyz, bvec3(@kept & ivec3(1, 2, 4)));
  // Whichever of the two is not animated has a plan that stands still.
  bool @turns = @leftOut(@quaternionTable, 1) == 0, @grows = @leftOut(@scaleTable, 2) == 0;
  if (@turns || @grows) {
    // A plan leaves out the instances that were added after it was made, and these keep their own.
    mat3 @basis = mat3(@matrix);
    vec3 @own = max(vec3(length(@basis[0]), length(@basis[1]), length(@basis[2])), 1e-18);
    if (determinant(@basis) < 0.0) @own.x = -@own.x;
    mat3 @rotation = @turns ? @axes(@turn()) : mat3(@basis[0] / @own.x, @basis[1] / @own.y, @basis[2] / @own.z);
    vec3 @size = @grows ? @vector(@scaleTable, 2) : @own;
    for (int @i = 0; @i < 3; @i++) @matrix[@i].xyz = @rotation[@i] * @size[@i];
  }
  #ifdef USE_INSTANCING_COLOR
    @tint = @leftOut(@colorTable, 3) == 0 ? @decode(@vector(@colorTable, 3), @clocks[10].w) : instanceColor;
  #endif
}

#define instanceMatrix @matrix
// Without three's own instance colours, the name is free for an attribute of the user's.
#ifdef USE_INSTANCING_COLOR
  #define instanceColor @tint
#endif
#define main @inner
`;

const AFTER = /* glsl */ `
#undef main

void main() {
  @instance();
  @inner();
}
`;

/**
 * A vertex shader in which `instanceMatrix` and `instanceColor` are the animated ones. They are replaced by
 * name, so three's chunks and the user's own code need no change. It must agree with `evaluate`.
 */
export function animateVertexShader(source: string): string {
  return before().replaceAll('@', PREFIX) + source + AFTER.replaceAll('@', PREFIX);
}
