// One diffuse light, with no sRGB arithmetic: less than the viewer does.
uniform sampler2D color_map;
uniform vec3 light;
uniform float least_light;
in vec3 smooth_normal;
in vec2 uv;
out vec4 color;

void main() {
  color = vec4(vec3(max(abs(dot(normalize(smooth_normal), light)), least_light)), 1);
#ifdef TEXTURED
  color.rgb *= texture(color_map, uv).rgb;
#endif
}
