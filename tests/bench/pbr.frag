// The shading of host/engine/shade/pbr.kernel.c, with all five maps and the neutral tone map.
uniform sampler2D color_map, finish_map, normal_map, occlusion_map, emissive_map;
uniform sampler2D irradiance, specular_albedo;
uniform sampler3D radiance;
uniform vec3 eye, to_lights[2], light_colors[2], surroundings_gain;
uniform mat3 surroundings_from_world;
in vec3 place, smooth_normal;
in vec2 uv;
in vec4 smooth_tangent;
out vec4 color;

// llvmpipe filters plain bytes more quickly than sRGB ones.
vec3 linear(vec3 c) { return c * (c * (c * 0.305 + 0.682) + 0.013); }

vec3 encoded(vec3 c) {
  vec3 root = sqrt(c);
  return max(min(c * 12.92, 0.04), (0.733 * c + 1.4294) * root - (0.2577 * c + 0.8692) * c - 0.0359);
}

// The outermost texels lie on the edges.
vec2 inset(vec2 at, float side) { return (at * (side - 1) + 0.5) / side; }

vec2 octahedral(vec3 direction) {
  vec3 d = surroundings_from_world * direction;
  vec2 at = d.xz / dot(abs(d), vec3(1));
  return (d.y < 0 ? (1 - abs(at.yx)) * sign(at) : at) * 0.5 + 0.5;
}

vec3 neutral(vec3 c) {
  float least = min(min(c.r, c.g), min(c.b, 0.08));
  c -= least - 6.25 * least * least;
  float peak = max(max(c.r, c.g), c.b), lowered = 1 - 0.0576 / (peak - 0.52);
  return peak > 0.76 ? mix(vec3(lowered), c * lowered / peak, 1 / (0.15 * (peak - lowered) + 1)) : c;
}

void main() {
  vec3 n = normalize(smooth_normal), v = normalize(eye - place);
  vec3 t = normalize(smooth_tangent.xyz - n * dot(smooth_tangent.xyz, n));
  vec3 bend = texture(normal_map, uv).rgb * 2 - 1;
  n = normalize(t * bend.x + cross(n, t) * sign(smooth_tangent.w) * bend.y + n * bend.z);
  if (!gl_FrontFacing) n = -n;

  vec3 base = linear(texture(color_map, uv).rgb), finish = texture(finish_map, uv).rgb;
  float roughness = finish.g, metallic = finish.b, to_eye = clamp(dot(n, v), 1e-4, 1);
  vec3 bounced = mix(reflect(-v, n), n, roughness * roughness * roughness);
  vec3 highlight = texture(radiance, vec3(inset(octahedral(bounced), RADIANCE_SIDE),
                                          (roughness * 7 + 0.5) / 8)).rgb;
  vec3 diffuse = texture(irradiance, inset(octahedral(n), IRRADIANCE_SIDE)).rgb;
  vec2 terms = texture(specular_albedo, inset(vec2(sqrt(to_eye), roughness), ALBEDO_SIDE)).xy;
  float lost = 1 / (terms.x + terms.y) - 1, coat = (0.04 * terms.x + terms.y) * (1 + 0.04 * lost);
  vec3 metal = (base * terms.x + terms.y) * (1 + base * lost);
  vec3 sum = mix(highlight * coat + diffuse * base * (1 - coat), highlight * metal, metallic) *
             surroundings_gain * texture(occlusion_map, uv).r;

  float alpha = max(roughness * roughness, 0.002), squared = alpha * alpha;
  for (int i = 0; i < 2; i++) {
    vec3 h = normalize(to_lights[i] + v);
    float to_source = max(dot(n, to_lights[i]), 0), cosine = dot(n, h);
    float width = 1 + cosine * cosine * (squared - 1);
    float smith = to_source * sqrt(mix(to_eye * to_eye, 1, squared)) +
                  to_eye * sqrt(mix(to_source * to_source, 1, squared));
    float specular = 0.5 * squared / (width * width * smith);
    float grazing = 1 - max(dot(to_lights[i], h), 0), fifth = grazing * grazing;
    fifth *= fifth * grazing;
    float fresnel = mix(0.04, 1, fifth);
    sum += (base * mix(1 - fresnel, (1 - fifth) * specular, metallic) +
            mix(fresnel, fifth, metallic) * specular) * to_source * light_colors[i];
  }
  color = vec4(encoded(neutral(sum + linear(texture(emissive_map, uv).rgb))), 1);
}
