uniform mat4 clip_from_world;
layout(location = 0) in vec3 position;
layout(location = 1) in vec3 normal;
layout(location = 2) in vec2 texcoord;
layout(location = 3) in vec4 tangent;
out vec3 place, smooth_normal;
out vec2 uv;
out vec4 smooth_tangent;

void main() {
  place = position, smooth_normal = normal, smooth_tangent = tangent;
  uv = vec2(texcoord.x, 1 - texcoord.y);
  gl_Position = clip_from_world * vec4(position, 1);
}
