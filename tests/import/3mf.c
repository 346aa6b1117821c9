#include <string.h>

#include "import/images.h"
#include "import/loading.h"
#include "import/packing.h"

static const ph_vec3 RED = {1, 0, 0}, GREEN = {0, 1, 0}, BLUE = {0, 0, 1};

#define LOAD(...) load_file(ZIP("m.3mf", __VA_ARGS__))
static mesh load_file(file_path path) { return load_path(path.text); }

static double volume_of(const mesh *solid) {
  double volume = 0;
  for (uint32_t i = 0; i < solid->triangle_count; i++)
    volume += ph_vec3_dot(area_vector(solid, i), solid->positions[solid->triangles[i].a]) / 3;
  return volume;
}

static double area_in(const mesh *solid, ph_vec3 color) {
  double area = 0;
  for (uint32_t i = 0; i < solid->triangle_count; i++)
    if (is_near(material_of(solid, i).color, color, 1e-6f))
      area += ph_vec3_length(area_vector(solid, i));
  return area;
}

Test(format_3mf, transforms_compose_and_a_mirror_keeps_the_outside) {
  mesh solid = LOAD({ROOT, MODEL(OBJECT(1, TETRAHEDRON(""))
                                     OBJECT(2, "<components><component objectid='1' transform='0 2 "
                                               "0 -1 0 0 0 0 1 0 0 3'/></components>"),
                                 "<item objectid='2' transform='-1 0 0 0 1 0 0 0 1 1 0 0'/>")});
  cr_expect(is_near(solid.low, (ph_vec3){1, 0, 3}, 0) &&
            is_near(solid.high, (ph_vec3){2, 2, 4}, 0));
  cr_expect_float_eq(volume_of(&solid), 2 / 6.0, 1e-6);
  cr_expect(is_near(solid.up, (ph_vec3){0, 0, 1}, 0));
  cr_expect_eq(solid.metres_per_unit, 0.001);
  cr_expect_str_empty(warnings);
  mesh_free(&solid);
}

Test(format_3mf, the_relationships_name_the_root_and_ids_belong_to_their_part) {
  mesh solid =
      LOAD({"decoy.model", MODEL("", "")},
           {"_rels/.rels", "<Relationships><Relationship Target='/3d/My%20Root.model' "
                           "Type='x/3dmodel'/></Relationships>"},
           {"3D/my root.model",
            "<model unit='inch'><resources><object id='1'><components>"
            "<component p:path='/3D/a.model' objectid='1'/></components></object></resources>"
            "<build>" ITEM(1) "</build></model>"},
           {"3D/a.model", MODEL(OBJECT(1, TETRAHEDRON("")), ITEM(1))});
  cr_expect_eq(solid.triangle_count, 4);
  cr_expect_eq(solid.metres_per_unit, 0.0254);
  mesh_free(&solid);
}

/* Large enough for elements to straddle the blocks that are inflated. */
static char *strip_text(const char *vertex, const char *triangle, const char *ending) {
  enum { COUNT = 30000 };
  char *text;
  size_t size;
  FILE *to = open_memstream(&text, &size);
  fputs("<model><resources><object id='1'><mesh><vertices>\n", to);
  for (int i = 0; i < COUNT; i++) fprintf(to, vertex, (i - i % 2) * 0.0625, i % 2, i % 7 * -1e-3);
  fputs("</vertices><triangles>\n", to);
  for (int i = 2; i < COUNT; i++) fprintf(to, triangle, i - 2, i - 1, i);
  fprintf(to, "%s</triangles></mesh></object></resources><build>" ITEM(1) "</build></model>",
          ending);
  fclose(to);
  return text;
}

#define PLAIN_VERTEX "  <vertex x=\"%g\" y=\"%d\" z=\"%g\" />\r\n"
#define PLAIN_TRIANGLE "  <triangle v1=\"%d\" v2=\"%d\" v3=\"%d\"/>\n"

Test(format_3mf, any_spelling_reads_like_the_plain_one_and_lines_are_counted) {
  char *plain = strip_text(PLAIN_VERTEX, PLAIN_TRIANGLE,
                           "<!-- > <triangle v1=\"0\" v2=\"1\" v3=\"2\"/> -->"
                           "<![CDATA[ > <triangle v1=\"0\" v2=\"1\" v3=\"2\"/> ]]>");
  char *odd = strip_text("<c:vertex z='%3$g' x = ' %1$g ' y='&#48;%2$d'></c:vertex>",
                         "<triangle v3='%3$d' v2='%2$d' v1='%1$d'/>", "");
  char *broken =
      strip_text(PLAIN_VERTEX, PLAIN_TRIANGLE, "<triangle v1=\"0\" v2=\"1\" v3=\"30000\"/>");
  mesh clean = LOAD({ROOT, plain});
  cr_expect_eq(clean.triangle_count, 29998);
  expect_twins(&clean, LOAD({ROOT, odd}), "odd spelling");
  file_path path = ZIP("m.3mf", {ROOT, broken});
  expect_load_failure(path.text, ROOT ":60001: vertex index 30000 is out of range");
  mesh_free(&clean);
  free(plain);
  free(odd);
  free(broken);
}

Test(format_3mf, a_broken_file_gives_the_part_the_line_and_the_cause) {
  const char *cases[][2] = {
      {"<model><resources>\n<object", ROOT ":2: the part is truncated"},
      {"<model>\n\n<a></b></model>", ROOT ":3: this is not valid XML"},
      {"<!DOCTYPE model [<!ENTITY a 'b'>]><model/>", "3MF allows no DOCTYPE"},
      {"<model xmlns:d='urn:displacement' requiredextensions='d'/>",
       "extension 'd' (urn:displacement)"},
      {MODEL(OBJECT(1, "<mesh><vertices><vertex x=\"1\" y=\"nan\" z=\"0\"/></vertices></mesh>"),
             ""),
       ROOT ":2: y=\"nan\" is not a finite number"},
      {MODEL(OBJECT(1, TETRAHEDRON("")), "<item objectid='1' transform='1 0 0'/>"),
       ":3: transform="},
      {MODEL(OBJECT(1, TETRAHEDRON("")), ITEM(2)), "object 2 is used, but not defined"},
      {MODEL(OBJECT(1, TETRAHEDRON("")), ""), "its build lists no objects"},
      {MODEL("", "<item objectid='1' p:path='/gone.model'/>"), "the part '/gone.model' is missing"},
      {MODEL(OBJECT(1, "<components><component objectid='1'/></components>"), ITEM(1)),
       "object 1 is a component of itself"},
      {MODEL(OBJECT(1, "<bo:booleanshape/>"), ITEM(1)),
       "<bo:booleanshape>, in object 1, is not drawn"},
  };
  for (size_t i = 0; i < COUNT(cases); i++) {
    file_path path = ZIP("m.3mf", {ROOT, cases[i][0]});
    expect_load_failure(path.text, cases[i][1]);
  }
}

#define BASES                                                                                      \
  "<basematerials id='5'><base displaycolor='#FF0000'/><base "                                     \
  "displaycolor='#0000ff33'/></basematerials>"
#define COLORS                                                                                     \
  "<m:colorgroup id='6'><m:color color='#00FF00'/><m:color color='#0000FF80'/></m:colorgroup>"

Test(format_3mf, a_triangle_has_its_own_property_or_its_objects) {
  mesh solid = LOAD(
      {ROOT, MODEL(BASES "<object id='1' pid='5' pindex='0'>" TETRAHEDRON(" p1=\"1\"") "</object>",
                   ITEM(1))});
  cr_expect(is_near(material_of(&solid, 0).color, BLUE, 0));
  cr_expect_float_eq(material_of(&solid, 0).opacity, 0.2, 1e-6);
  cr_expect(is_near(material_of(&solid, 3).color, RED, 0));
  mesh_free(&solid);

  solid = LOAD({ROOT, MODEL(COLORS OBJECT(1, TETRAHEDRON(" pid=\"6\" p1=\"0\" p2=\"1\" p3=\"0\"")),
                            ITEM(1))});
  cr_expect_arr_eq(&solid.colors[solid.triangles[0].a], &((ph_rgba8){0, 255, 0, 255}), 4);
  cr_expect_arr_eq(&solid.colors[solid.triangles[0].b], &((ph_rgba8){0, 0, 255, 255}), 4);
  cr_expect_arr_eq(&solid.colors[solid.triangles[1].a], &((ph_rgba8){255, 255, 255, 255}), 4);
  mesh_free(&solid);

  solid = LOAD({ROOT, MODEL(COLORS OBJECT(1, TETRAHEDRON(" pid=\"6\" p1=\"2\"")), ITEM(1))});
  expect_warning("the property group 6 has no entry 2");
  mesh_free(&solid);
}

Test(format_3mf, composites_and_layers_mix_in_linear_light) {
  mesh solid = LOAD(
      {ROOT,
       MODEL(BASES COLORS
             "<m:compositematerials id='7' matid='5' matindices='0 1'><m:composite values='0.25 "
             "0.75'/></m:compositematerials>"
             "<m:multiproperties id='8' pids='5 6'><m:multi pindices='0 1'/></m:multiproperties>"
             "<object id='1' pid='7' pindex='0'>" TETRAHEDRON(" pid=\"8\" p1=\"0\"") "</object>",
             ITEM(1))});
  cr_expect(is_near(material_of(&solid, 0).color, (ph_vec3){0.5f, 0, 0.5f}, 0.01f));
  cr_expect(is_near(material_of(&solid, 1).color, (ph_vec3){0.25f, 0, 0.75f}, 0.01f));
  mesh_free(&solid);
}

Test(format_3mf, a_texture_with_alpha_lies_over_the_layer_below) {
  size_t size;
  file_path image = quartered_png("a.png");
  char *png = read_whole_file(image.text, &size);
  const char *text = MODEL(
      BASES
      "<m:texture2d id='2' path='/a.png' tilestyleu='mirror'/>"
      "<m:texture2dgroup id='3' texid='2'><m:tex2coord u='0.25' v='1'/></m:texture2dgroup>"
      "<m:multiproperties id='8' pids='5 3'><m:multi pindices='0 0'/></m:multiproperties>" OBJECT(
          1, TETRAHEDRON(" pid=\"8\" p1=\"0\"")),
      ITEM(1));
  mesh solid = LOAD({ROOT, text}, {"a.png", png, size});
  cr_assert_eq(solid.triangle_count, 5);
  cr_expect(is_near(material_of(&solid, 0).color, RED, 0));
  mesh_material decal = material_of(&solid, 1);
  cr_assert(decal.maps[MAP_COLOR]);
  cr_expect(decal.alpha_mode == PH_ALPHA_BLEND && decal.maps[MAP_COLOR]->wrap_u == PH_WRAP_MIRROR);
  ph_vec3 corner = solid.positions[solid.triangles[1].a];
  cr_expect(corner.z < 0 && corner.z > -1e-3f);
  cr_expect_eq(solid.texcoords[solid.triangles[1].a].x, 0.25f);
  mesh_free(&solid);

  solid = LOAD({ROOT, text});
  expect_warning("cannot read the texture '/a.png'");
  mesh_free(&solid);
  free(png);
}

#define BAMBU_COLORS                                                                               \
  {"Metadata/project_settings.config",                                                             \
   "{\"default_filament_colour\": [\"#123456\"],\n"                                                \
   "\"filament_colour\": [\n\"#FF0000\",\n\"#00FF00\",\n\"#0000FF\"\n], \"z\": \"#FFFFFF\"}"}

Test(format_3mf, bambu_parts_have_their_filaments_and_modifiers_are_left_out) {
  mesh solid = LOAD(
      {ROOT,
       MODEL(OBJECT(1, TETRAHEDRON("")) OBJECT(
                 2, "<components>"
                    "<component objectid='1'/><component objectid='1' transform='9 0 0 0 9 0 0 0 9 "
                    "0 0 0'/>"
                    "<component objectid='1' transform='1 0 0 0 1 0 0 0 1 2 0 0'/></components>"),
             ITEM(2) "<item objectid='1' printable='0' transform='9 0 0 0 9 0 0 0 9 0 0 0'/>")},
      {"Metadata/model_settings.config",
       "<config><object id='2'><metadata key='extruder' value='2'/>"
       "<part id='1' subtype='normal_part'/><part id='1' subtype='negative_part'/>"
       "<part id='1' subtype='normal_part'><metadata key='extruder' "
       "value='3'/></part></object></config>"},
      BAMBU_COLORS);
  cr_assert_eq(solid.triangle_count, 8);
  cr_expect(is_near(solid.high, (ph_vec3){3, 1, 1}, 0));
  cr_expect(is_near(material_of(&solid, 0).color, GREEN, 0) &&
            is_near(material_of(&solid, 4).color, BLUE, 0));
  expect_warning("negative volumes are left out");
  expect_warning("not to be printed are left out");
  mesh_free(&solid);
}

Test(format_3mf, prusa_volumes_are_ranges_and_an_extruders_colour_outranks_its_filaments) {
  mesh solid = LOAD({ROOT, MODEL(OBJECT(1, TETRAHEDRON("")), ITEM(1))},
                    {"Metadata/Slic3r_PE_model.config",
                     "<config><object id='1'><volume firstid='0' lastid='0'/>"
                     "<volume firstid='1' lastid='2'><metadata key='volume_type' "
                     "value='SupportBlocker'/></volume>"
                     "<volume firstid='3' lastid='3'><metadata key='extruder' "
                     "value='2'/></volume></object></config>"},
                    {"Metadata/Slic3r_PE.config",
                     "; extruder_colour = \"\";#0000FF\n; filament_colour = #FF0000;#00FF00\n"});
  cr_assert_eq(solid.triangle_count, 2);
  cr_expect(is_near(material_of(&solid, 0).color, RED, 0) &&
            is_near(material_of(&solid, 1).color, BLUE, 0));
  cr_expect_str_empty(warnings);
  mesh_free(&solid);
}

Test(format_3mf, curas_blockers_are_left_out) {
  mesh solid = LOAD(
      {ROOT, MODEL(OBJECT(1, TETRAHEDRON("")) OBJECT(
                       2, TETRAHEDRON(
                              "") "<metadatagroup><metadata "
                                  "name='cura:anti_overhang_mesh'>True</metadata></metadatagroup>"),
                   ITEM(1) ITEM(2))});
  cr_expect_eq(solid.triangle_count, 4);
  mesh_free(&solid);
}

static int count_edges(const mesh *solid, ph_vec3 from, ph_vec3 to) {
  int count = 0;
  for (uint32_t i = 0; i < 3 * solid->triangle_count; i++) {
    const uint32_t *corners = &solid->triangles[i / 3].a;
    count += is_near(solid->positions[corners[i % 3]], from, 0) &&
             is_near(solid->positions[corners[(i + 1) % 3]], to, 0);
  }
  return count;
}

/* From the end: four children. The middle one has filament 2, two are bare, and the one at the first
 * corner has filament 3, which takes two digits. */
Test(format_3mf, paint_cuts_a_triangle_and_leaves_the_mesh_closed) {
  mesh solid =
      LOAD({ROOT, MODEL(OBJECT(1, TETRAHEDRON(" paint_color=\"0C0083\"")), ITEM(1))}, BAMBU_COLORS);
  cr_expect_float_eq(area_in(&solid, GREEN), 0.125, 1e-6);
  cr_expect_float_eq(area_in(&solid, BLUE), 0.125, 1e-6);
  cr_expect_float_eq(volume_of(&solid), 1 / 6.0, 1e-6);
  for (uint32_t i = 0; i < solid.triangle_count; i++) {
    ph_triangle t = solid.triangles[i];
    const ph_vec3 *p = solid.positions;
    cr_expect(count_edges(&solid, p[t.b], p[t.a]) == 1 &&
              count_edges(&solid, p[t.c], p[t.b]) == 1 && count_edges(&solid, p[t.a], p[t.c]) == 1);
    if (is_near(material_of(&solid, i).color, BLUE, 0))
      cr_expect(is_near(p[t.a], (ph_vec3){0, 0, 0}, 0));
  }
  cr_expect_str_empty(warnings);
  mesh_free(&solid);
}

Test(format_3mf, beams_and_the_slices_of_a_coarse_mesh_are_lines) {
  mesh lines = LOAD(
      {ROOT,
       MODEL(OBJECT(1,
                    "<mesh><vertices><vertex x='0' y='0' z='0'/><vertex x='0' y='0' "
                    "z='1'/></vertices>"
                    "<b:beamlattice><b:beams><b:beam v1='0' "
                    "v2='1'/></b:beams></b:beamlattice></mesh>") "<s:slicestack id='2'><s:sliceref "
                                                                 "slicestackid='1' "
                                                                 "slicepath='/2D/a.model'/></"
                                                                 "s:slicestack>"
                                                                 "<object id='3' "
                                                                 "s:slicestackid='2'>" TETRAHEDRON(
                                                                     "") "</object>",
             ITEM(1) ITEM(3))},
      {"2D/a.model",
       MODEL("<s:slicestack id='1'><s:slice ztop='3'><s:vertices><s:vertex x='0' y='0'/>"
             "<s:vertex x='2' y='0'/><s:vertex x='0' y='1'/></s:vertices><s:polygon "
             "startv='0'><s:segment v2='1'/>"
             "<s:segment v2='2'/><s:segment v2='0'/></s:polygon></s:slice></s:slicestack>",
             "")});
  cr_expect(lines.triangle_count == 0 && lines.points.segment_count == 4);
  cr_expect(is_near(lines.high, (ph_vec3){2, 1, 3}, 0));
  expect_warning("drawn as lines");
  expect_warning("object 3 is drawn as the outlines of its slices");
  mesh_free(&lines);
}
