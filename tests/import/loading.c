#include "import/loading.h"

#include <string.h>

#include "viewer/mapping.h"

char warnings[4096];

static void catch_warning(const ph_host *host, const char *text) {
  (void)host;
  size_t used = strlen(warnings);
  snprintf(warnings + used, sizeof warnings - used, "%s\n", text);
}

services test_services(void) {
  services lent;
  failure why;
  cr_assert(services_open(&lent, 1, PH_CPU_BASELINE, &why));
  lent.host.warn = catch_warning;
  lent.mapper = &GUARDED_MAPPER;
  warnings[0] = '\0';
  return lent;
}

bool try_load(mesh *loaded, const char *path, failure *why) {
  services lent = test_services();
  bool ok = mesh_load(loaded, path, &lent, why);
  services_close(&lent);
  return ok;
}

mesh load_path(const char *path) {
  mesh loaded;
  failure why = {""};
  bool ok = try_load(&loaded, path, &why);
  cr_assert(ok, "%s", why.text);
  return loaded;
}

mesh load_text(const char *name, const char *text) {
  file_path path = scratch_text(name, text);
  return load_path(path.text);
}

void expect_load_failure(const char *path, const char *wanted) {
  mesh loaded;
  failure why = {""};
  cr_expect_not(try_load(&loaded, path, &why), "loaded, in spite of: %s", wanted);
  cr_expect(strstr(why.text, path) == why.text && strstr(why.text, wanted), "'%s' lacks '%s'",
            why.text, wanted);
  cr_expect_str_empty(warnings);
  mesh_free(&loaded);
}

static bool vertices_match(const mesh *a, uint32_t i, const mesh *b, uint32_t j) {
  return is_near(a->positions[i], b->positions[j], 0) &&
         is_near(a->normals[i], b->normals[j], 1e-6f);
}

void expect_twins(const mesh *clean, mesh other, const char *label) {
  bool same = clean->triangle_count == other.triangle_count;
  for (uint32_t i = 0; same && i < clean->triangle_count; i++) {
    ph_triangle s = clean->triangles[i], t = other.triangles[i];
    same = vertices_match(clean, s.a, &other, t.a) && vertices_match(clean, s.b, &other, t.b) &&
           vertices_match(clean, s.c, &other, t.c);
  }
  cr_expect(same, "differs from its clean twin: %s", label);
  mesh_free(&other);
}

ph_vec3 area_vector(const mesh *loaded, uint32_t triangle) {
  ph_triangle t = loaded->triangles[triangle];
  const ph_vec3 *p = loaded->positions;
  return ph_vec3_scale(ph_vec3_cross(ph_vec3_sub(p[t.b], p[t.a]), ph_vec3_sub(p[t.c], p[t.a])),
                       0.5f);
}

double total_area(const mesh *loaded) {
  double area = 0;
  for (uint32_t i = 0; i < loaded->triangle_count; i++)
    area += ph_vec3_length(area_vector(loaded, i));
  return area;
}

mesh_material material_of(const mesh *loaded, uint32_t triangle) {
  cr_assert(loaded->material_count > 0);
  return loaded->materials[loaded->triangle_materials ? loaded->triangle_materials[triangle] : 0];
}

void expect_warning(const char *wanted) {
  cr_expect(strstr(warnings, wanted), "'%s' lacks '%s'", warnings, wanted);
}

mesh load_with_material(const char *statements) {
  char text[256];
  snprintf(text, sizeof text, "newmtl a\n%s\n", statements);
  scratch_text("m.mtl", text);
  return load_text("m.obj", "mtllib m.mtl\nusemtl a\n" THREE_VERTICES
                            "vt 0 0\nvt 1 0\nvt 0 1\nf 1/1 2/2 3/3\n");
}
